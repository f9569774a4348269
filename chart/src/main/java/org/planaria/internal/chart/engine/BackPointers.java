package org.planaria.internal.chart.engine;

import gnu.trove.map.hash.TIntIntHashMap;
import gnu.trove.map.hash.TIntObjectHashMap;
import gnu.trove.stack.array.TIntArrayStack;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.planaria.core.Arc;

/** For each item, the step, antecedents and arcs of the derivation that the engine keeps. */
final class BackPointers {
  static final int NONE = -1;

  private static final int STEP = 0;
  private static final int FIRST = 1;
  private static final int SECOND = 2;
  private static final int HEAD = 3;
  private static final int DEPENDENT = 4;
  private static final int STRIDE = 5;

  /** About what a list of links and its place in the map take. */
  private static final int LINK_BYTES = 96;

  private final Allocator allocator;
  private final TIntObjectHashMap<List<Arc>> links = new TIntObjectHashMap<>();
  private int[] rows = new int[0];

  BackPointers(Allocator allocator) {
    this.allocator = allocator;
  }

  void set(int item, int step, int first, int second, int head, int dependent) {
    int row = item * STRIDE;
    if (row >= rows.length) {
      rows = allocator.grow(rows, Math.max(64 * STRIDE, 2 * row));
    }
    rows[row + STEP] = step;
    rows[row + FIRST] = first;
    rows[row + SECOND] = second;
    rows[row + HEAD] = head;
    rows[row + DEPENDENT] = dependent;
  }

  void setLinks(int item, List<Arc> made) {
    allocator.charge(0, LINK_BYTES);
    links.put(item, made);
  }

  int firstAntecedent(int item) {
    return rows[item * STRIDE + FIRST];
  }

  /** Lists an item's derivation in postorder. An item that is used twice has one line. */
  Proof derivation(int finalItem, Chart chart, StepTable table) {
    List<Proof.Line> lines = new ArrayList<>();
    TIntIntHashMap lineOf = new TIntIntHashMap();
    TIntArrayStack stack = new TIntArrayStack();
    stack.push(finalItem);
    while (stack.size() > 0) {
      int item = stack.peek();
      int first = rows[item * STRIDE + FIRST];
      int second = rows[item * STRIDE + SECOND];
      if (first != NONE && !lineOf.containsKey(first)) {
        stack.push(first);
      } else if (second != NONE && !lineOf.containsKey(second)) {
        stack.push(second);
      } else {
        lineOf.put(stack.pop(), lines.size());
        lines.add(line(item, lineOf, chart, table));
      }
    }
    return new Proof(lines);
  }

  private Proof.Line line(int item, TIntIntHashMap lineOf, Chart chart, StepTable table) {
    int row = item * STRIDE;
    int[] fields = IntStream.range(0, table.width).map(k -> chart.field(item, k)).toArray();
    List<Integer> antecedents = new ArrayList<>();
    for (int place = FIRST; place <= SECOND && rows[row + place] != NONE; place++) {
      antecedents.add(lineOf.get(rows[row + place]));
    }
    List<Arc> arcs = links.containsKey(item) ? links.get(item) : List.of();
    if (rows[row + HEAD] != NONE) {
      arcs = List.of(new Arc(rows[row + HEAD], rows[row + DEPENDENT], ""));
    }
    int step = rows[row + STEP];
    return new Proof.Line(table.steps[step].name(), step, fields, antecedents, arcs);
  }
}
