package org.planaria.internal.weights;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.planaria.internal.modelfile.SectionReader;
import org.planaria.internal.modelfile.SectionWriter;

/** An immutable map from hashes to short lists of numbers. Equal lists are kept once. */
public final class KeyedLists {
  /** Has no keys. */
  public static final KeyedLists NONE = of(Map.of());

  private final KeyTable numbers;

  /** List 0 is the empty one, for unknown keys. */
  private final int[][] lists;

  public KeyedLists(KeyTable numbers, int[][] lists) {
    this.numbers = numbers;
    this.lists = lists;
  }

  /** Copies a map whose keys come from {@link KeyTable#mix}. */
  public static KeyedLists of(Map<Integer, List<Integer>> entries) {
    Map<List<Integer>, Integer> distinct = new HashMap<>();
    Map<Integer, Integer> numbers = new HashMap<>();
    List<int[]> lists = new ArrayList<>(List.of(new int[0]));
    for (Map.Entry<Integer, List<Integer>> entry : new TreeMap<>(entries).entrySet()) {
      numbers.put(entry.getKey(), number(entry.getValue(), distinct, lists));
    }
    return new KeyedLists(KeyTable.of(numbers), lists.toArray(new int[0][]));
  }

  /**
   * The same for many keys, in little memory. It sorts the array.
   *
   * @param pairs a key in each high half, and one of its numbers in the low half. A list gets its
   *     {@code longest} lowest numbers, each once
   */
  public static KeyedLists ofPairs(long[] pairs, int longest) {
    Arrays.sort(pairs);
    Map<List<Integer>, Integer> distinct = new HashMap<>();
    List<int[]> lists = new ArrayList<>(List.of(new int[0]));
    IntStream.Builder keys = IntStream.builder();
    IntStream.Builder numbers = IntStream.builder();
    for (int at = 0; at < pairs.length; ) {
      int key = (int) (pairs[at] >> Integer.SIZE);
      List<Integer> list = new ArrayList<>();
      for (; at < pairs.length && pairs[at] >> Integer.SIZE == key; at++) {
        if (list.isEmpty() || (pairs[at] != pairs[at - 1] && list.size() < longest)) {
          list.add((int) pairs[at]);
        }
      }
      keys.add(key);
      numbers.add(number(list, distinct, lists));
    }
    KeyTable table = new KeyTable(keys.build().toArray(), numbers.build().toArray());
    return new KeyedLists(table, lists.toArray(new int[0][]));
  }

  /** The place of a list among the distinct ones, to which it is added if it is new. */
  private static int number(
      List<Integer> list, Map<List<Integer>, Integer> distinct, List<int[]> lists) {
    return distinct.computeIfAbsent(
        list,
        unused -> {
          lists.add(list.stream().mapToInt(Integer::intValue).toArray());
          return lists.size() - 1;
        });
  }

  /** The number of keys. */
  public int size() {
    return numbers.size();
  }

  /** The keys that have a list, in order. */
  public Iterable<Integer> keys() {
    return numbers.entries().keySet();
  }

  /** The list of a key, which is empty if it has none. Callers must not change it. */
  public int[] get(int key) {
    return lists[numbers.get(key)];
  }

  /** Reads lists of at most {@code longest} numbers, each from 0 to {@code limit - 1}. */
  public static KeyedLists read(SectionReader in, int longest, int limit) {
    int[] flat = in.readInts();
    List<int[]> lists = new ArrayList<>(List.of(new int[0]));
    for (int at = 0; at < flat.length; ) {
      int length = flat[at++];
      if (length < 0 || length > Math.min(longest, flat.length - at)) {
        throw in.damaged("a list has the length " + length);
      }
      int[] list = new int[length];
      for (int i = 0; i < length; i++) {
        list[i] = flat[at++];
        if (list[i] < 0 || list[i] >= limit) {
          throw in.damaged("a list holds the number " + list[i]);
        }
      }
      lists.add(list);
    }
    return new KeyedLists(KeyTable.read(in, 1, lists.size() - 1), lists.toArray(new int[0][]));
  }

  /** Writes the lists. */
  public void write(SectionWriter out) {
    IntStream.Builder flat = IntStream.builder();
    for (int i = 1; i < lists.length; i++) {
      flat.add(lists[i].length);
      IntStream.of(lists[i]).forEach(flat);
    }
    out.writeInts(flat.build().toArray());
    numbers.write(out);
  }
}
