package org.planaria.internal.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.planaria.internal.transitions.machine.Configuration;
import org.planaria.internal.transitions.machine.WriteLog;

/**
 * A configuration that moves about the tree of beam items by undoing and redoing their writes. A
 * move costs the length of the path between two items, whatever the length of the sentence.
 */
final class BeamCursor {
  final Configuration configuration;
  Item item;
  private final WriteLog trail;
  private final List<Item> path = new ArrayList<>();

  BeamCursor(Configuration configuration, WriteLog trail, Item start) {
    this.configuration = configuration;
    this.trail = trail;
    item = start;
  }

  void reset(int words, Item start) {
    configuration.record(null);
    configuration.reset(words);
    configuration.record(trail);
    item = start;
  }

  void moveTo(Item target) {
    Item up = item;
    Item down = target;
    while (up != down) {
      if (up.depth >= down.depth) {
        trail.undo(configuration, up.trailFrom, up.trailTo);
        up = Objects.requireNonNull(up.parent);
      } else {
        path.add(down);
        down = Objects.requireNonNull(down.parent);
      }
    }
    while (!path.isEmpty()) {
      Item step = path.remove(path.size() - 1);
      trail.redo(configuration, step.trailFrom, step.trailTo);
    }
    item = target;
  }
}
