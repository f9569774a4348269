package org.planaria.internal.view;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.planaria.core.Arc;
import org.planaria.internal.transitions.Derivation;
import org.planaria.internal.transitions.Derivation.Snapshot;

/**
 * One step of a derivation, and how the configuration differs after it. Keeping only differences
 * makes a derivation's size linear in the length of its sentence.
 *
 * @param chain the elementary transitions of the step
 * @param active which stack is active
 * @param added the arcs that the step adds
 * @param changes one for each stack, and then one for the buffer, seen as a stack with its front on
 *     top
 */
record Frame(String transition, String chain, int active, List<Arc> added, List<Change> changes) {
  /** A stack that keeps some of its bottom items and gains others above them. */
  record Change(int kept, List<Integer> pushed) {}

  /** Returns the start, each transition, and a last step for arcs that no transition adds. */
  static List<Frame> of(Derivation derivation) {
    List<Frame> frames = new ArrayList<>();
    Set<List<Integer>> built = new HashSet<>();
    List<List<Integer>> empty = Collections.nCopies(derivation.system().stacks(), List.of());
    Snapshot before = new Snapshot(empty, 0, List.of(), "Start", "", List.of());
    for (Snapshot after : derivation) {
      List<Arc> added = new ArrayList<>();
      for (Arc arc : before.added()) {
        // The node after the last word stands for the root.
        int head = arc.head() > derivation.words() ? 0 : arc.head();
        if (arc.dependent() <= derivation.words()) {
          built.add(List.of(head, arc.dependent()));
          added.add(new Arc(head, arc.dependent(), arc.label()));
        }
      }
      String chain = before.chain().equals(before.transition()) ? "" : before.chain();
      frames.add(
          new Frame(
              before.transition(), chain, after.activeStack(), added, changes(before, after)));
      before = after;
    }
    List<Arc> rest = new ArrayList<>(derivation.arcs());
    rest.removeIf(arc -> built.contains(List.of(arc.head(), arc.dependent())));
    if (!rest.isEmpty()) {
      String why = "the arcs that no transition adds";
      frames.add(new Frame("Finish", why, before.activeStack(), rest, changes(before, before)));
    }
    return frames;
  }

  private static List<Change> changes(Snapshot before, Snapshot after) {
    List<Change> changes = new ArrayList<>();
    for (int stack = 0; stack < after.stacks().size(); stack++) {
      changes.add(change(before.stacks().get(stack), after.stacks().get(stack)));
    }
    changes.add(change(frontLast(before.buffer()), frontLast(after.buffer())));
    return changes;
  }

  private static Change change(List<Integer> before, List<Integer> after) {
    int kept = 0;
    while (kept < Math.min(before.size(), after.size())
        && before.get(kept).equals(after.get(kept))) {
      kept++;
    }
    return new Change(kept, List.copyOf(after.subList(kept, after.size())));
  }

  private static List<Integer> frontLast(List<Integer> buffer) {
    List<Integer> reversed = new ArrayList<>(buffer);
    Collections.reverse(reversed);
    return reversed;
  }
}
