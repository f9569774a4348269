package org.planaria.internal.transitionparser;

import org.planaria.core.Tree;
import org.planaria.internal.parsing.Labels;
import org.planaria.internal.search.TransitionScorer;
import org.planaria.internal.transitions.TransitionSystem;
import org.planaria.internal.transitions.machine.Configuration;
import org.planaria.internal.transitions.machine.Labeler;
import org.planaria.internal.transitions.transform.GoldTree;

/**
 * Steers a search towards the arcs of a partial tree, so that the parser's own arcs fit round them.
 * It favours a transition that makes a given arc, and shuns one that rules a given arc out.
 */
final class GuidedScorer implements TransitionScorer, Labeler {
  /** Far more than any score of a model. */
  private static final float FORCE = 1000;

  private final TransitionSystem system;
  private final TransitionScorer scorer;
  private final Labeler labeler;
  private final boolean eager;
  private final boolean bottomUp;
  private final int[] heads;
  private final int[] labelIds;

  /** The given arcs, where a word without one counts as a root. */
  private final GoldTree forest;

  GuidedScorer(
      TransitionDesign design,
      Labels labels,
      Tree given,
      TransitionScorer scorer,
      Labeler labeler) {
    system = design.system();
    this.scorer = scorer;
    this.labeler = labeler;
    eager = system.kind().equals("eager");
    bottomUp = !eager && !system.kind().equals("planar");
    int size = given.size();
    heads = new int[size + 1];
    labelIds = new int[size + 1];
    int[] forestHeads = new int[size + 1];
    for (int node = 1; node <= size; node++) {
      int word = design.position(node, size);
      int head = design.position(given.head(word), size);
      heads[node] = head;
      int id = head < 0 ? -1 : labels.id(given.label(word));
      labelIds[node] = id >= 0 && labels.choices(head).allows(id) ? id : -1;
      forestHeads[node] = Math.max(head, 0);
    }
    forest = new GoldTree(forestHeads);
  }

  @Override
  public void score(Configuration configuration, int legal, float[] scores) {
    scorer.score(configuration, legal, scores);
    for (int rest = legal; rest != 0; rest &= rest - 1) {
      int transition = Integer.numberOfTrailingZeros(rest);
      if (system.addsArc(transition)) {
        int head = system.arcHead(configuration, transition);
        int dependent = system.arcDependent(configuration, transition);
        if (heads[dependent] >= 0 && heads[dependent] != head) {
          scores[transition] -= FORCE;
        } else if (heads[head] == dependent || waitsForChild(configuration, head, dependent)) {
          scores[transition] -= FORCE;
        } else if (heads[dependent] == head && (head > dependent || !bottomUp)) {
          // A bottom-up right arc is not hurried: its dependent may still take words of its own.
          scores[transition] += FORCE;
        } else if (eager && head < dependent && hasChildOnStack(configuration, dependent)) {
          scores[transition] -= FORCE / 2;
        }
      } else if (losesGivenArc(configuration, transition)) {
        scores[transition] -= FORCE / 2;
      }
    }
  }

  /** Whether the arc would take its dependent away before it has all its given children. */
  private boolean waitsForChild(Configuration configuration, int head, int dependent) {
    if (!bottomUp && (head < dependent || system.kind().equals("planar"))) {
      return false;
    }
    return forest.headlessChildren(configuration, dependent, Integer.MAX_VALUE) > 0;
  }

  /** In arc-eager, a headless word to the left of the buffer is always on the stack. */
  private boolean hasChildOnStack(Configuration configuration, int front) {
    return forest.headlessChildren(configuration, front, front) > 0;
  }

  /**
   * In arc-eager, Shift must not take a word past its given head or child on the stack, and Reduce
   * must not drop a word whose given children are still to come.
   */
  private boolean losesGivenArc(Configuration configuration, int transition) {
    if (!eager) {
      return false;
    }
    if (transition == 0) {
      int front = configuration.front();
      return (heads[front] > 0 && heads[front] <= configuration.top())
          || hasChildOnStack(configuration, front);
    }
    int top = configuration.top();
    return top != 0 && forest.childrenFrom(top, configuration.front()) > 0;
  }

  @Override
  public int reach() {
    return scorer.reach();
  }

  @Override
  public int label(Configuration configuration, int head, int dependent) {
    return heads[dependent] == head && labelIds[dependent] >= 0
        ? labelIds[dependent]
        : labeler.label(configuration, head, dependent);
  }
}
