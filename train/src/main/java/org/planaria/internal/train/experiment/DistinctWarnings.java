package org.planaria.internal.train.experiment;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.planaria.train.TrainListener;

/** Passes on each warning once, since all models of a treebank have the same to say about it. */
class DistinctWarnings implements TrainListener {
  private final Set<String> given = ConcurrentHashMap.newKeySet();
  private final TrainListener listener;

  DistinctWarnings(TrainListener listener) {
    this.listener = listener;
  }

  @Override
  public void warning(String message) {
    if (given.add(message)) {
      listener.warning(message);
    }
  }
}
