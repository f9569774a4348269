package org.planaria.internal.eval;

import java.util.EnumMap;
import java.util.Map;
import java.util.Set;
import org.planaria.internal.graph.Projectivity;

/** Running counts of a treebank's trees by structural class. */
public final class TreebankStatistics {
  private final Map<TreeClass, Long> counts = new EnumMap<>(TreeClass.class);
  private long trees;
  private long words;
  private long nonProjectiveArcs;

  /** Counts one tree, and returns its classes. */
  public Set<TreeClass> add(int[] heads) {
    trees++;
    words += heads.length - 1;
    nonProjectiveArcs += Projectivity.countNonProjectiveArcs(heads);
    Set<TreeClass> classes = TreeClass.of(heads);
    classes.forEach(treeClass -> counts.merge(treeClass, 1L, Long::sum));
    return classes;
  }

  /** Counts all the trees of another treebank. */
  public void addAll(TreebankStatistics other) {
    trees += other.trees;
    words += other.words;
    nonProjectiveArcs += other.nonProjectiveArcs;
    other.counts.forEach((treeClass, count) -> counts.merge(treeClass, count, Long::sum));
  }

  /** Returns the number of trees. */
  public long trees() {
    return trees;
  }

  /** Returns the number of words, which is also that of arcs. */
  public long words() {
    return words;
  }

  /** Returns the number of non-projective arcs. */
  public long nonProjectiveArcs() {
    return nonProjectiveArcs;
  }

  /** Returns the number of trees in a class. */
  public long count(TreeClass treeClass) {
    return counts.getOrDefault(treeClass, 0L);
  }
}
