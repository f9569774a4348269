package org.planaria.internal.graph;

import java.util.Arrays;

/**
 * A division of arcs into k planes, within each of which no two cross. That is a k-colouring of the
 * {@link Crossings}: exact for k up to 2, and a bounded search from 3 on, where the problem is
 * NP-complete.
 */
public final class Planes {
  /** The default bound of the search, in looks at an arc. */
  private static final long DEFAULT_BOUND = 20_000_000;

  private static final int NO_PLANE = -1;

  private final Crossings crossings;
  private final int count;
  private final int[] plane;
  private final Verdict verdict;
  private long stepsLeft;

  /** Gives up after about {@code bound} steps. */
  Planes(Crossings crossings, int count, long bound) {
    if (count < 1) {
      throw new IllegalArgumentException("at least one plane is needed, not " + count);
    }
    this.crossings = crossings;
    this.count = count;
    stepsLeft = bound;
    plane = new int[crossings.size()];
    Arrays.fill(plane, NO_PLANE);
    verdict = count <= 2 ? alternate() : search();
  }

  /** Tries to divide the arcs into k planes within the default bound. */
  public static Planes colour(Crossings crossings, int k) {
    return new Planes(crossings, k, DEFAULT_BOUND);
  }

  /** Whether the arcs fit the planes. */
  public Verdict verdict() {
    return verdict;
  }

  /**
   * Returns an arc's plane, from 0 to k - 1. An arc that crosses nothing is in plane 0.
   *
   * @throws IllegalStateException unless the verdict is yes
   */
  public int plane(int arc) {
    if (verdict != Verdict.YES) {
      throw new IllegalStateException("no division into " + count + " planes was found");
    }
    return plane[arc];
  }

  /** With two planes, one arc's plane settles those of its whole component. */
  private Verdict alternate() {
    int[] queue = new int[plane.length];
    int taken = 0;
    int added = 0;
    for (int start = 0; start < plane.length; start++) {
      if (plane[start] == NO_PLANE) {
        plane[start] = 0;
        queue[added++] = start;
      }
      while (taken < added) {
        int arc = queue[taken++];
        for (int other = first(arc); other >= 0; other = crossings.next(arc, other + 1)) {
          if (count == 1 || plane[other] == plane[arc]) {
            return Verdict.NO;
          }
          if (plane[other] == NO_PLANE) {
            plane[other] = 1 - plane[arc];
            queue[added++] = other;
          }
        }
      }
    }
    return Verdict.YES;
  }

  private Verdict search() {
    // An arc with fewer than k crossings fits whatever the others do, so it is set aside. In real
    // trees that leaves almost nothing to search.
    int[] aside = new int[plane.length];
    boolean[] seen = new boolean[plane.length];
    int setAside = peel(aside, seen);
    boolean undecided = false;
    int[] queue = new int[plane.length];
    for (int start = 0; start < plane.length; start++) {
      if (!seen[start]) {
        Verdict part = backtrack(component(start, seen, queue));
        if (part == Verdict.NO) {
          return part;
        }
        undecided |= part == Verdict.UNDECIDED;
      }
    }
    if (undecided) {
      return Verdict.UNDECIDED;
    }
    for (int i = setAside - 1; i >= 0; i--) {
      plane[aside[i]] = lowestFreePlane(aside[i], 0);
    }
    return Verdict.YES;
  }

  private int peel(int[] aside, boolean[] seen) {
    int[] degree = new int[plane.length];
    int added = 0;
    for (int arc = 0; arc < plane.length; arc++) {
      degree[arc] = crossings.degree(arc);
      if (degree[arc] < count) {
        seen[arc] = true;
        aside[added++] = arc;
      }
    }
    for (int taken = 0; taken < added; taken++) {
      int arc = aside[taken];
      for (int other = first(arc); other >= 0; other = crossings.next(arc, other + 1)) {
        if (!seen[other] && --degree[other] < count) {
          seen[other] = true;
          aside[added++] = other;
        }
      }
    }
    return added;
  }

  /**
   * Lists a component with each arc after as many of its neighbours as possible (maximum
   * cardinality search), so that a clash shows early.
   */
  private int[] component(int start, boolean[] seen, int[] queue) {
    int[] placedNeighbours = new int[plane.length];
    int added = 0;
    seen[start] = true;
    queue[added++] = start;
    for (int taken = 0; taken < added; taken++) {
      int best = taken;
      for (int i = taken + 1; i < added; i++) {
        if (placedNeighbours[queue[i]] > placedNeighbours[queue[best]]) {
          best = i;
        }
      }
      int arc = queue[best];
      queue[best] = queue[taken];
      queue[taken] = arc;
      for (int other = first(arc); other >= 0; other = crossings.next(arc, other + 1)) {
        placedNeighbours[other]++;
        if (!seen[other]) {
          seen[other] = true;
          queue[added++] = other;
        }
      }
    }
    return Arrays.copyOf(queue, added);
  }

  private Verdict backtrack(int[] order) {
    // Planes are interchangeable, so an arc tries only one that no earlier arc has used.
    int[] used = new int[order.length + 1];
    int depth = 0;
    while (depth >= 0 && depth < order.length) {
      if (stepsLeft <= 0) {
        return Verdict.UNDECIDED;
      }
      int arc = order[depth];
      int free = lowestFreePlane(arc, plane[arc] + 1);
      if (free < count && free <= used[depth]) {
        plane[arc] = free;
        used[depth + 1] = Math.max(used[depth], free + 1);
        depth++;
      } else {
        plane[arc] = NO_PLANE;
        depth--;
      }
    }
    return depth < 0 ? Verdict.NO : Verdict.YES;
  }

  private int lowestFreePlane(int arc, int from) {
    int candidate = from;
    int other = first(arc);
    while (other >= 0 && candidate < count) {
      stepsLeft--;
      if (plane[other] == candidate) {
        candidate++;
        other = first(arc);
      } else {
        other = crossings.next(arc, other + 1);
      }
    }
    return candidate;
  }

  private int first(int arc) {
    return crossings.next(arc, 0);
  }
}
