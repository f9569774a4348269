package org.planaria.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;
import org.planaria.internal.transitions.TransitionSystem;
import org.planaria.internal.transitions.machine.Configuration;
import org.planaria.internal.transitions.machine.Labeler;
import org.planaria.internal.transitions.machine.WriteLog;

/**
 * Beam search in which items share their history and never copy a configuration.
 *
 * <p>Derivations may differ in length. One that has finished is padded with moves that score 0, so
 * the beam always compares sequences of one length. Since moves and padding add up to that length,
 * a bias on the moves is the same as a score for the padding, and global training learns it. Making
 * items wait for each other at each word scores several points lower.
 */
public final class BeamSearch implements Search {
  private static final int PAD = -2;

  /** Turns margins into log-probabilities for models that were trained one step at a time. */
  public static final double SHARPNESS = 2.5;

  private final TransitionSystem system;
  private final boolean singleRoot;
  private final SearchSettings settings;
  private final WriteLog trail = new WriteLog();
  private final BeamCandidates agenda;
  private final float[] scores = new float[TransitionScorer.ROOM];
  private final List<BeamCursor> cursors = new ArrayList<>();
  private final List<BeamCursor> idle = new ArrayList<>();
  private List<BeamCursor> beam = new ArrayList<>();
  private List<BeamCursor> next = new ArrayList<>();
  private Item[] items = new Item[1];
  private boolean[] taken = new boolean[1];
  private int[] moves = new int[TransitionScorer.ROOM];
  private double[] gains = new double[TransitionScorer.ROOM];
  private double[] losses = new double[TransitionScorer.ROOM];
  private Item start = new Item(null, PAD, 0);
  private int cursorsInUse;
  private int words;

  private long[] signatures = new long[0];

  public BeamSearch(TransitionSystem system, boolean singleRoot, SearchSettings settings) {
    this.system = system;
    this.singleRoot = singleRoot;
    this.settings = settings;
    agenda = new BeamCandidates(settings.width());
  }

  @Override
  public Configuration run(int words, TransitionScorer scorer, Labeler labeler) {
    run(words, scorer, labeler, null);
    return configuration(0);
  }

  /** Searches until every item in the beam has finished. */
  public void run(
      int words, TransitionScorer scorer, Labeler labeler, @Nullable Supervisor supervisor) {
    this.words = words;
    trail.truncate(0);
    idle.clear();
    beam.clear();
    cursorsInUse = 0;
    start = new Item(null, PAD, 0);
    beam.add(spare());
    start.finished = configuration(0).isTerminal();
    start.sites = system.hasSites() ? new SiteScores(configuration(0), scorer) : null;
    for (int steps = 1; !allFinished(); steps++) {
      expand(scorer, supervisor);
      advance(scorer, labeler);
      if (settings.merges() && beam.size() > 1) {
        dropEquivalents();
      }
      if (supervisor != null) {
        supervisor.afterStep().accept(steps);
      }
    }
  }

  /** The number of items in the beam. */
  public int size() {
    return beam.size();
  }

  /** An item of the beam, which is sorted best first. */
  public Item item(int rank) {
    return beam.get(rank).item;
  }

  /** The configuration of an item of the beam. */
  public Configuration configuration(int rank) {
    return beam.get(rank).configuration;
  }

  /** Shows each transition of an item after the first {@code skip}, with its configuration. */
  public void replay(Item item, int skip, ObjIntConsumer<Configuration> visitor) {
    BeamCursor cursor = beam.get(0);
    for (Item step = item; step.depth > skip; step = cursor.item) {
      cursor.moveTo(Objects.requireNonNull(step.parent));
      if (step.move != Moves.STOP) {
        visitor.accept(cursor.configuration, Moves.locate(cursor.configuration, step.move));
      }
    }
  }

  private boolean allFinished() {
    for (int rank = 0; rank < beam.size(); rank++) {
      if (!item(rank).finished) {
        return false;
      }
    }
    return true;
  }

  private void expand(TransitionScorer scorer, @Nullable Supervisor supervisor) {
    SearchSettings.Barred barred = settings.barred();
    agenda.open();
    for (int rank = 0; rank < beam.size(); rank++) {
      Item item = item(rank);
      if (item.finished) {
        agenda.offer(item.score, 0, rank, PAD);
        continue;
      }
      Configuration configuration = configuration(rank);
      int count =
          item.sites == null ? list(configuration, scorer) : list(configuration, item.sites);
      if (settings.gain() != SearchSettings.Gain.SCORE) {
        normalise(count);
      }
      if (supervisor != null) {
        supervisor.losses().write(item, configuration, moves, count, losses);
      }
      for (int i = 0; i < count; i++) {
        if (barred != null
            && (i < count - 1 || agenda.size > 0)
            && makes(configuration, moves[i], barred)) {
          continue;
        }
        double loss = supervisor == null ? 0 : losses[i];
        agenda.offer(item.score + gains[i] + loss, loss, rank, moves[i]);
      }
    }
    agenda.close(settings.lag());
  }

  private boolean makes(Configuration configuration, int move, SearchSettings.Barred arc) {
    if (move == Moves.STOP || !system.addsArc(Moves.transition(move))) {
      return false;
    }
    int transition = Moves.locate(configuration, move);
    return system.arcHead(configuration, transition) == arc.head()
        && system.arcDependent(configuration, transition) == arc.dependent();
  }

  private int list(Configuration configuration, TransitionScorer scorer) {
    int legal = system.legal(configuration, singleRoot);
    scorer.score(configuration, legal, scores);
    int count = 0;
    for (; legal != 0; legal &= legal - 1) {
      moves[count] = Integer.numberOfTrailingZeros(legal);
      gains[count] = scores[moves[count]];
      count++;
    }
    return count;
  }

  private int list(Configuration configuration, SiteScores sites) {
    if (moves.length < 2 * words) {
      moves = new int[2 * words];
      gains = new double[2 * words];
      losses = new double[2 * words];
    }
    int count = 0;
    if (!singleRoot) {
      moves[count++] = Moves.STOP;
    }
    for (int at = SiteScores.next(configuration, 0);
        at != 0;
        at = SiteScores.next(configuration, at)) {
      moves[count++] = Moves.of(at, 0);
      moves[count++] = Moves.of(at, 1);
    }
    for (int i = 0; i < count; i++) {
      gains[i] = sites.of(moves[i]);
    }
    return count;
  }

  private void normalise(int count) {
    double highest = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < count; i++) {
      highest = Math.max(highest, gains[i]);
    }
    double sum = 0;
    for (int i = 0; i < count; i++) {
      gains[i] = SHARPNESS * (gains[i] - highest);
      sum += StrictMath.exp(gains[i]);
    }
    double log = settings.gain() == SearchSettings.Gain.REGRET ? 0 : StrictMath.log(sum);
    for (int i = 0; i < count; i++) {
      gains[i] -= log;
    }
  }

  /**
   * Makes the chosen moves. An item's first successor takes over its configuration. Any other
   * successor reuses that of an item which has dropped out of the beam.
   */
  private void advance(TransitionScorer scorer, Labeler labeler) {
    if (items.length < beam.size()) {
      items = new Item[2 * beam.size()];
      taken = new boolean[items.length];
    }
    Arrays.fill(taken, 0, beam.size(), true);
    for (int i = 0; i < agenda.size; i++) {
      taken[agenda.parents[i]] = false;
    }
    for (int rank = 0; rank < beam.size(); rank++) {
      items[rank] = item(rank);
      if (taken[rank]) {
        idle.add(beam.get(rank));
      }
    }
    next.clear();
    for (int i = 0; i < agenda.size; i++) {
      int rank = agenda.parents[i];
      BeamCursor cursor = taken[rank] ? spare() : beam.get(rank);
      taken[rank] = true;
      next.add(cursor);
      if (agenda.moves[i] != PAD) {
        Item parent = items[rank];
        Item child = new Item(parent, agenda.moves[i], agenda.scores[i]);
        child.loss = parent.loss + agenda.losses[i];
        child.arcs = parent.arcs;
        cursor.moveTo(parent);
        make(child, parent.sites, cursor.configuration, scorer, labeler);
        cursor.item = child;
      }
    }
    for (int rank = 0; rank < beam.size(); rank++) {
      // History stays, but the scores of sites would take memory quadratic in the sentence.
      if (items[rank] != beam.get(rank).item) {
        items[rank].sites = null;
      }
    }
    List<BeamCursor> old = beam;
    beam = next;
    next = old;
  }

  private void make(
      Item item,
      @Nullable SiteScores sites,
      Configuration configuration,
      TransitionScorer scorer,
      Labeler labeler) {
    item.finished = true;
    if (item.move == Moves.STOP) {
      return;
    }
    int head = 0;
    if (sites != null) {
      head = SiteScores.head(configuration, item.move);
      int site = Moves.site(item.move);
      item.arcs += hash(head, head == site ? configuration.next(site) : site);
    }
    item.trailFrom = trail.size();
    Moves.make(system, configuration, item.move, labeler);
    item.trailTo = trail.size();

    item.finished = configuration.isTerminal();
    if (sites != null && !item.finished) {
      item.sites = new SiteScores(sites);
      item.sites.update(configuration, scorer, head);
      trail.truncate(item.trailTo);
    }
  }

  private static long hash(int head, int dependent) {
    long hash = ((long) head << 32 | dependent) * 0x9e3779b97f4a7c15L;
    return (hash ^ hash >>> 32) * 0xbf58476d1ce4e5b9L;
  }

  private void dropEquivalents() {
    if (signatures.length < beam.size()) {
      signatures = new long[2 * beam.size()];
    }
    int kept = 0;
    for (int rank = 0; rank < beam.size(); rank++) {
      BeamCursor cursor = beam.get(rank);
      signatures[kept] = system.hasSites() ? cursor.item.arcs : cursor.configuration.signature();
      int first = 0;
      while (signatures[first] != signatures[kept]) {
        first++;
      }
      if (first == kept) {
        beam.set(kept++, cursor);
      } else {
        idle.add(cursor);
      }
    }
    while (beam.size() > kept) {
      beam.remove(beam.size() - 1);
    }
  }

  private BeamCursor spare() {
    if (!idle.isEmpty()) {
      return idle.remove(idle.size() - 1);
    }
    if (cursorsInUse == cursors.size()) {
      cursors.add(new BeamCursor(system.newConfiguration(), trail, start));
    }
    BeamCursor cursor = cursors.get(cursorsInUse++);
    cursor.reset(words, start);
    return cursor;
  }
}
