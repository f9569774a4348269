package org.planaria.internal.chart.engine;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.planaria.internal.chart.engine.Antecedent.Equality;
import org.planaria.internal.chart.engine.Antecedent.Field;

/**
 * Deduction steps arranged by the kinds of item that set them off, with the indexes that they need.
 *
 * <p>Each antecedent of a binary step is indexed on exactly the fields that it shares with the
 * other. So the engine meets only pairs that fit, and a step is tried no more often than its
 * variables have values. Immutable.
 */
public final class StepTable {
  /** The items of a kind that satisfy some equalities, looked up by some fields. */
  record IndexShape(int kind, List<Integer> fields, List<Equality> equalities) {}

  /**
   * A place in a step that a new item can take.
   *
   * @param partners the index of the other antecedent, or -1 if the step has none
   * @param key how to make that index's key from the new item
   */
  @SuppressWarnings("ArrayRecordComponent") // Triggers are never compared.
  record Trigger(int step, boolean isFirst, Equality[] equalities, int partners, Field[] key) {}

  final int width;
  final DeductionStep[] steps;

  /** The steps that have no antecedent. */
  final int[] hypotheses;

  final List<IndexShape> indexes;
  final Trigger[][] triggersByKind;
  final int[][] indexesByKind;

  /**
   * Arranges steps.
   *
   * @param kinds the number of kinds of item, which are numbered from 0
   * @param width the length of the longest item, with its kind
   */
  public StepTable(int kinds, int width, List<DeductionStep> steps) {
    this.width = width;
    this.steps = steps.toArray(new DeductionStep[0]);
    hypotheses =
        IntStream.range(0, steps.size())
            .filter(s -> steps.get(s).antecedents().isEmpty())
            .toArray();
    Map<IndexShape, Integer> shapes = new LinkedHashMap<>();
    List<List<Trigger>> triggers = new ArrayList<>();
    for (int kind = 0; kind < kinds; kind++) {
      triggers.add(new ArrayList<>());
    }
    for (int step = 0; step < steps.size(); step++) {
      List<Antecedent> antecedents = steps.get(step).antecedents();
      for (int place = 0; place < antecedents.size(); place++) {
        Antecedent own = antecedents.get(place);
        Equality[] equalities = own.equalities().toArray(new Equality[0]);
        Trigger trigger =
            antecedents.size() == 1
                ? new Trigger(step, true, equalities, -1, new Field[0])
                : join(step, place == 0, own, antecedents.get(1 - place), shapes);
        triggers.get(own.kind()).add(trigger);
      }
    }
    indexes = List.copyOf(shapes.keySet());
    triggersByKind = new Trigger[kinds][];
    indexesByKind = new int[kinds][];
    for (int kind = 0; kind < kinds; kind++) {
      int wanted = kind;
      triggersByKind[kind] = triggers.get(kind).toArray(new Trigger[0]);
      indexesByKind[kind] =
          IntStream.range(0, indexes.size()).filter(i -> indexes.get(i).kind() == wanted).toArray();
    }
  }

  /** Orders the key by the other item's fields, so that more steps can share its index. */
  private static Trigger join(
      int step,
      boolean isFirst,
      Antecedent own,
      Antecedent other,
      Map<IndexShape, Integer> shapes) {
    List<Integer> order = new ArrayList<>(IntStream.range(0, own.key().size()).boxed().toList());
    order.sort(Comparator.comparingInt(k -> other.key().get(k).index()));
    List<Integer> fields = new ArrayList<>();
    List<Field> key = new ArrayList<>();
    for (int k : order) {
      Field mine = own.key().get(k);
      Field theirs = other.key().get(k);
      fields.add(theirs.index());
      key.add(new Field(mine.index(), mine.offset() - theirs.offset()));
    }
    IndexShape shape = new IndexShape(other.kind(), fields, other.equalities());
    int index = shapes.computeIfAbsent(shape, added -> shapes.size());
    return new Trigger(
        step, isFirst, own.equalities().toArray(new Equality[0]), index, key.toArray(new Field[0]));
  }

  static boolean satisfies(int[] item, Equality[] equalities) {
    for (Equality equality : equalities) {
      if (item[equality.index()] != item[equality.other()] + equality.offset()) {
        return false;
      }
    }
    return true;
  }
}
