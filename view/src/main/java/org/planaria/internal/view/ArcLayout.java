package org.planaria.internal.view;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import org.planaria.internal.graph.Crossings;

/**
 * Gives each arc a side of the words and a level. Arcs that cross go to opposite sides, so a
 * 2-planar tree is drawn without a crossing, and the larger share stays above.
 */
final class ArcLayout {
  private final List<Link> links;
  private final boolean[] below;
  private final int[] level;
  private final int[] depth = new int[2];

  /**
   * Lays out a picture's arcs.
   *
   * @param sharedEnds whether all arcs meet a word at one point, so that two which meet at a word
   *     need different levels
   */
  ArcLayout(Picture picture, boolean sharedEnds) {
    links = picture.links();
    below = new boolean[links.size()];
    level = new int[links.size()];
    chooseSides();
    stack(picture.size(), false, sharedEnds);
    stack(picture.size(), true, sharedEnds);
  }

  boolean isBelow(int link) {
    return below[link];
  }

  /** Returns an arc's distance from the words, from 1 up. */
  int level(int link) {
    return level[link];
  }

  /** Returns the highest level on one side, or 0. */
  int depth(boolean side) {
    return depth[side ? 1 : 0];
  }

  private void chooseSides() {
    Crossings crossings =
        Crossings.of(
            links.stream().mapToInt(link -> link.isExtra() ? 0 : link.head()).toArray(),
            links.stream().mapToInt(Link::dependent).toArray());
    BitSet seen = new BitSet();
    for (int start = 0; start < links.size(); start++) {
      if (links.get(start).isExtra()) {
        below[start] = true;
      } else if (!seen.get(start)) {
        preferAbove(split(crossings, start, seen));
      }
    }
    for (int i = 0; i < links.size(); i++) {
      Link link = links.get(i);
      if (link.isRoot() && !link.isExtra()) {
        below[i] = isCovered(link.dependent(), false) && !isCovered(link.dependent(), true);
      }
    }
  }

  /**
   * Walks a component of the crossings graph, and puts each arc where it crosses fewer of those
   * placed so far. That finds the two planes whenever they exist.
   */
  private List<Integer> split(Crossings crossings, int start, BitSet seen) {
    List<Integer> component = new ArrayList<>();
    BitSet placed = new BitSet();
    Deque<Integer> queue = new ArrayDeque<>(List.of(start));
    seen.set(start);
    while (!queue.isEmpty()) {
      int arc = queue.remove();
      int moreAbove = 0;
      for (int other = crossings.next(arc, 0); other >= 0; other = crossings.next(arc, other + 1)) {
        if (placed.get(other)) {
          moreAbove += below[other] ? -1 : 1;
        } else if (!seen.get(other)) {
          seen.set(other);
          queue.add(other);
        }
      }
      below[arc] = moreAbove > 0;
      placed.set(arc);
      component.add(arc);
    }
    return component;
  }

  /** Turns a component over if that leaves fewer arcs below, or as many but non-projective ones. */
  private void preferAbove(List<Integer> component) {
    int moreBelow = 0;
    for (int arc : component) {
      int weight = links.get(arc).kind() == Link.Kind.NON_PROJECTIVE ? 2 : 3;
      moreBelow += below[arc] ? weight : -weight;
    }
    if (moreBelow > 0) {
      component.forEach(arc -> below[arc] = !below[arc]);
    }
  }

  private boolean isCovered(int word, boolean side) {
    for (int i = 0; i < links.size(); i++) {
      if (below[i] == side && links.get(i).first() < word && word < links.get(i).last()) {
        return true;
      }
    }
    return false;
  }

  /** Places short arcs first, each just clear of those under it, and arcs from the root on top. */
  private void stack(int words, boolean side, boolean sharedEnds) {
    List<Integer> order = new ArrayList<>();
    for (int i = 0; i < links.size(); i++) {
      if (below[i] == side) {
        order.add(i);
      }
    }
    order.sort(Comparator.comparingInt(i -> links.get(i).last() - links.get(i).first()));
    int[] heightAfter = new int[words + 1];
    BitSet[] endsAt = new BitSet[words + 1];
    for (int word = 0; word <= words; word++) {
      endsAt[word] = new BitSet(0);
    }
    int highest = 0;
    for (int i : order) {
      Link link = links.get(i);
      if (!link.isRoot()) {
        int free = 1;
        for (int word = link.first(); word < link.last(); word++) {
          free = Math.max(free, heightAfter[word] + 1);
        }
        while (sharedEnds && (endsAt[link.first()].get(free) || endsAt[link.last()].get(free))) {
          free++;
        }
        for (int word = link.first(); word < link.last(); word++) {
          heightAfter[word] = free;
        }
        endsAt[link.first()].set(free);
        endsAt[link.last()].set(free);
        level[i] = free;
        highest = Math.max(highest, free);
      }
    }
    depth[side ? 1 : 0] = highest;
    for (int i : order) {
      if (links.get(i).isRoot()) {
        level[i] = highest + 1;
        depth[side ? 1 : 0] = highest + 1;
      }
    }
  }
}
