package org.planaria.internal.chart.engine;

/**
 * The items that wait to be combined, highest priority first: a binary heap that holds each item
 * once. Where priorities are equal, every operation takes constant time.
 */
final class Agenda {
  private final Allocator allocator;
  private int[] items = new int[0];
  private double[] priorities = new double[0];

  /** For each item, its place in the heap, which starts at 1, or 0 if it is not waiting. */
  private int[] places = new int[0];

  private int size;

  Agenda(Allocator allocator) {
    this.allocator = allocator;
  }

  boolean isEmpty() {
    return size == 0;
  }

  /** Adds an item, or raises its priority. */
  void offer(int item, double priority) {
    if (item >= places.length) {
      places = allocator.grow(places, Math.max(64, 2 * item));
    }
    if (size + 1 >= items.length) {
      items = allocator.grow(items, Math.max(64, 2 * items.length));
      priorities = allocator.grow(priorities, items.length);
    }
    int place = places[item] == 0 ? ++size : places[item];
    for (; place > 1 && priorities[place / 2] < priority; place /= 2) {
      put(place, items[place / 2], priorities[place / 2]);
    }
    put(place, item, priority);
  }

  int poll() {
    int top = items[1];
    int last = items[size];
    double priority = priorities[size--];
    int place = 1;
    for (int child = 2; child <= size; child = 2 * place) {
      if (child < size && priorities[child + 1] > priorities[child]) {
        child++;
      }
      if (priorities[child] <= priority) {
        break;
      }
      put(place, items[child], priorities[child]);
      place = child;
    }
    put(place, last, priority);
    places[top] = 0;
    return top;
  }

  private void put(int place, int item, double priority) {
    items[place] = item;
    priorities[place] = priority;
    places[item] = place;
  }
}
