package org.planaria.internal.transitions;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.planaria.internal.transitions.definition.Move;
import org.planaria.internal.transitions.definition.Step;

/** The plain twin of the machine: lists and a set of arcs, changed one step at a time. */
final class Literal {
  /** Each stack, top first. */
  final List<List<Integer>> stacks = new ArrayList<>();

  final List<Integer> buffer = new ArrayList<>();
  final Set<List<Integer>> arcs = new HashSet<>();
  final Set<Integer> shifted = new HashSet<>();
  private final int words;
  int active;
  private int switches;

  Literal(int words, int stackCount, boolean endMarker) {
    this.words = words;
    IntStream.rangeClosed(1, endMarker ? words + 1 : words).forEach(buffer::add);
    IntStream.range(0, stackCount).forEach(i -> stacks.add(new ArrayList<>()));
  }

  /** Returns the configuration after the steps, or null if one does not apply. */
  Literal after(List<Step> steps) {
    Literal next = new Literal(words, 0, false);
    stacks.forEach(stack -> next.stacks.add(new ArrayList<>(stack)));
    next.buffer.clear();
    next.buffer.addAll(buffer);
    next.arcs.addAll(arcs);
    next.shifted.addAll(shifted);
    next.active = active;
    next.switches = switches;
    return steps.stream().allMatch(next::apply) ? next : null;
  }

  private boolean apply(Step step) {
    List<Integer> stack = stacks.get(active);
    Integer s = stack.size() > step.depth() ? stack.get(step.depth()) : null;
    Integer b = buffer.isEmpty() ? null : buffer.get(0);
    boolean over = stack.contains(words + 1);
    boolean both = s != null && b != null && b <= words;
    switches = step.move() == Move.SW ? switches + 1 : 0;
    if (over || !allows(step, s, b)) {
      return false;
    }
    return switch (step.move()) {
      case SH -> b != null && shift();
      case UN -> s != null && unshift(stack);
      case RE -> s != null && stack.remove(s);
      case LA -> both && arcs.add(List.of(b, s));
      case RA -> both && arcs.add(List.of(s, b));
      case SW -> {
        active = (active + 1) % stacks.size();
        yield switches < stacks.size();
      }
      case XC -> both && s < b && stack.set(0, buffer.set(0, s)) != null;
      case RS -> {
        stack.clear();
        IntStream.range(1, b).forEach(word -> stack.add(0, word));
        yield true;
      }
    };
  }

  private boolean shift() {
    int b = buffer.remove(0);
    stacks.forEach(stack -> stack.add(0, b));
    shifted.add(Math.min(b, words));
    return true;
  }

  private boolean unshift(List<Integer> stack) {
    buffer.add(0, stack.remove(0));
    return true;
  }

  private boolean allows(Step step, Integer s, Integer b) {
    boolean both = s != null && b != null;
    return (!step.requires(Step.S_HAS_HEAD) || (s != null && hasHead(s)))
        && (!step.requires(Step.S_HEADLESS) || (s != null && !hasHead(s)))
        && (!step.requires(Step.B_HAS_HEAD) || (b != null && hasHead(b)))
        && (!step.requires(Step.B_HEADLESS) || (b != null && !hasHead(b)))
        && (!step.requires(Step.APART) || (both && !connected(s, b)))
        && (!step.requires(Step.NO_CYCLE)
            || (both && !(step.move() == Move.LA ? dominates(s, b) : dominates(b, s))))
        && (!step.requires(Step.UNLINKED)
            || (both && !arcs.contains(List.of(s, b)) && !arcs.contains(List.of(b, s))));
  }

  private boolean hasHead(int word) {
    return arcs.stream().anyMatch(arc -> arc.get(1) == word);
  }

  private boolean dominates(int from, int to) {
    Set<Integer> reached = new HashSet<>(Set.of(from));
    for (int round = 0; round < words; round++) {
      for (List<Integer> arc : arcs) {
        if (reached.contains(arc.get(0))) {
          reached.add(arc.get(1));
        }
      }
    }
    return reached.contains(to);
  }

  private boolean connected(int from, int to) {
    Set<Integer> reached = new HashSet<>(Set.of(from));
    for (int round = 0; round < words; round++) {
      for (List<Integer> arc : arcs) {
        if (reached.contains(arc.get(0)) || reached.contains(arc.get(1))) {
          reached.addAll(arc);
        }
      }
    }
    return reached.contains(to);
  }
}
