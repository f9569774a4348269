package org.planaria.internal.chart.engine;

import static org.planaria.internal.chart.engine.BackPointers.NONE;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.planaria.core.Arc;
import org.planaria.internal.chart.engine.StepTable.Trigger;

/**
 * One run of a deduction system on a sentence.
 *
 * <p>An item leaves the agenda once, when its value is final, and then meets the finished items
 * that fit it. A schema states no order for this. Under recognition any order will do. Under scores
 * the best item goes first and the run ends at the first final item (Knuth's generalisation of
 * Dijkstra's algorithm), which is exact because {@link ArcScores} makes every weight at most 0. For
 * counting, a first pass finds how many steps infer each item, and in the second an item waits for
 * them all.
 *
 * <p>The single-root constraint is also the engine's: a hidden last field marks items that hold an
 * arc from 0, and no step may bring two such arcs together.
 */
public final class Engine implements Consequents {
  /** The item that every final item infers. */
  private static final int GOAL_KIND = -1;

  private final StepTable table;
  private final ArcScores arcs;
  private final Semiring semiring;
  private final long maxSteps;
  private final Allocator allocator;
  private final Chart chart;
  private final Agenda agenda;
  private final BackPointers backPointers;

  /** Each is made for its first item, as a large schema has thousands and uses few. */
  private final @Nullable Index[] indexes;

  private double[] values = new double[0];
  private int[] awaited = new int[0];

  /** In counting's second pass, an item waits for every step that inferred it in the first. */
  private boolean summing;

  private int goal = NONE;
  private long steps;
  private long trials;

  // The step under way.
  private final int rootField;
  private final int[] trigger;
  private final int[] partner;
  private final int[] key;
  private final int[] consequent;
  private int step;
  private int first;
  private int second;
  private double product;
  private int roots;

  private Engine(
      StepTable table, ArcScores arcs, Semiring semiring, long maxSteps, Allocator allocator) {
    this.table = table;
    this.arcs = arcs;
    this.semiring = semiring;
    this.maxSteps = maxSteps;
    this.allocator = allocator;
    rootField = table.width;
    int width = table.width + 1;
    chart = new Chart(width, allocator);
    agenda = new Agenda(allocator);
    backPointers = new BackPointers(allocator);
    indexes = new Index[table.indexes.size()];
    trigger = new int[width];
    partner = new int[width];
    key = new int[width];
    consequent = new int[width];
  }

  /** Runs a system within the default budget. */
  public static Outcome run(DeductionSystem system, ArcScores arcs, Semiring semiring) {
    return run(system, arcs, semiring, Budget.DEFAULT);
  }

  /**
   * Runs a system.
   *
   * @throws OverBudgetException rather than spend more than the budget
   */
  public static Outcome run(
      DeductionSystem system, ArcScores arcs, Semiring semiring, Budget budget) {
    try (Allocator allocator = new Allocator(budget.bytes())) {
      Outcome outcome =
          new Engine(system.steps(), arcs, semiring, budget.steps(), allocator).solve();
      Proof derivation = outcome.derivation();
      if (derivation != null) {
        system.check(derivation, arcs.words());
      }
      return outcome;
    }
  }

  private Outcome solve() {
    deduce();
    if (goal == NONE) {
      return new Outcome(semiring.zero, chart.size(), steps, trials, null);
    }
    Proof derivation = backPointers.derivation(backPointers.firstAntecedent(goal), chart, table);
    long stepsTaken = steps;
    long trialsMade = trials;
    double value =
        switch (semiring) {
          case RECOGNITION -> values[goal];
          case BEST -> values[goal] + arcs.ceiling();
          case COUNT -> count();
        };
    return new Outcome(value, chart.size() - 1, stepsTaken, trialsMade, derivation);
  }

  /** The goal waits for ever if it rests on an item that takes part in its own derivation. */
  private double count() {
    summing = true;
    steps = 0;
    trials = 0;
    Arrays.fill(values, semiring.zero);
    deduce();
    return awaited[goal] == 0 ? values[goal] : Double.POSITIVE_INFINITY;
  }

  private void deduce() {
    for (Index index : indexes) {
      if (index != null) {
        index.clear();
      }
    }
    for (int hypothesis : table.hypotheses) {
      product = semiring.one;
      roots = 0;
      apply(hypothesis, NONE, NONE, trigger, partner);
    }
    while (!agenda.isEmpty()) {
      int item = agenda.poll();
      if (item != goal) {
        finish(item);
      } else if (semiring == Semiring.BEST) {
        return;
      }
    }
  }

  private void finish(int item) {
    chart.read(item, trigger);
    for (int index : table.indexesByKind[trigger[0]]) {
      Index target = indexes[index];
      if (target == null) {
        target = new Index(table.indexes.get(index), chart, allocator);
        indexes[index] = target;
      }
      target.offer(item, trigger);
    }
    for (Trigger place : table.triggersByKind[trigger[0]]) {
      if (!StepTable.satisfies(trigger, place.equalities())) {
        continue;
      }
      if (place.partners() == NONE) {
        product = values[item];
        roots = trigger[rootField];
        apply(place.step(), item, NONE, trigger, partner);
      } else {
        join(item, place);
      }
    }
  }

  private void join(int item, Trigger place) {
    Index index = indexes[place.partners()];
    if (index == null) {
      return;
    }
    for (int k = 0; k < place.key().length; k++) {
      key[k] = trigger[place.key()[k].index()] + place.key()[k].offset();
    }
    for (int entry = index.find(key); entry != 0; entry = index.next(entry)) {
      int other = index.item(entry);
      chart.read(other, partner);
      product = semiring.times(values[item], values[other]);
      roots = trigger[rootField] + partner[rootField];
      if (place.isFirst()) {
        apply(place.step(), item, other, trigger, partner);
      } else if (other != item) {
        apply(place.step(), other, item, partner, trigger);
      }
    }
  }

  private void apply(int number, int firstItem, int secondItem, int[] a, int[] b) {
    spend(1);
    step = number;
    first = firstItem;
    second = secondItem;
    table.steps[number].inference().apply(a, b, this);
  }

  @Override
  public void spend(int choices) {
    trials += choices;
    if (trials + steps > maxSteps) {
      throw new OverBudgetException("more than " + maxSteps + " deduction steps");
    }
  }

  @Override
  public ArcScores arcs() {
    return arcs;
  }

  @Override
  public void derive(int... item) {
    infer(item, roots, product, NONE, NONE);
  }

  @Override
  public void attach(int head, int dependent, int... item) {
    if (arcs.permits(head, dependent)) {
      int held = head == 0 && arcs.singleRoot() ? roots + 1 : roots;
      double value = semiring.times(product, semiring.weight(arcs, head, dependent));
      infer(item, held, value, head, dependent);
    }
  }

  @Override
  public void link(List<Arc> links, int... item) {
    int known = chart.size();
    derive(item);
    if (chart.size() > known && !links.isEmpty()) {
      backPointers.setLinks(known, links);
    }
  }

  @Override
  public void predict(int... item) {
    steps++;
    int number = intern(item, 0);
    if (values[number] == semiring.zero) {
      values[number] = semiring.one;
      backPointers.set(number, step, NONE, NONE, NONE, NONE);
      agenda.offer(number, 0);
    }
  }

  @Override
  public void accept() {
    goal = intern(new int[] {GOAL_KIND}, 0);
    add(goal, product, NONE, NONE);
  }

  private void infer(int[] item, int rootArcs, double value, int head, int dependent) {
    if (rootArcs <= 1) {
      steps++;
      add(intern(item, rootArcs), value, head, dependent);
    }
  }

  private int intern(int[] item, int rootArcs) {
    for (int k = 0; k < rootField; k++) {
      consequent[k] = k < item.length ? item[k] : 0;
    }
    consequent[rootField] = rootArcs;
    int number = chart.intern(consequent);
    if (number == values.length) {
      values = allocator.grow(values, chart.capacity());
      Arrays.fill(values, number, values.length, semiring.zero);
      if (semiring == Semiring.COUNT) {
        awaited = allocator.grow(awaited, values.length);
      }
    }
    return number;
  }

  /** Adds the value of one more derivation to an item's. */
  private void add(int item, double value, int head, int dependent) {
    double old = values[item];
    if (summing) {
      values[item] = semiring.plus(old, value);
      if (--awaited[item] == 0) {
        agenda.offer(item, 0);
      }
      return;
    }
    if (semiring == Semiring.COUNT) {
      awaited[item]++;
    }
    // While counting, the first pass leaves every value at one, and so only recognises.
    if (value > old) {
      values[item] = value;
      backPointers.set(item, step, first, second, head, dependent);
      agenda.offer(item, semiring == Semiring.BEST ? value : 0);
    }
  }
}
