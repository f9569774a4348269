package org.planaria.internal.train.neural;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.planaria.internal.modelfile.SectionReader;
import org.planaria.internal.modelfile.SectionWriter;
import org.planaria.internal.neural.DenseLayer;
import org.planaria.internal.train.learning.Resumable;

/** The gradients of all a network's weights, its learning rate, and their state in a checkpoint. */
final class Optimiser implements Resumable {
  private static final int WARM_UP_STEPS = 200;

  private final List<FeatureGradient> embeddings;
  private final Map<DenseLayer, DenseGradient> layers = new LinkedHashMap<>();
  private int steps;

  Optimiser(FeatureGradient... embeddings) {
    this.embeddings = List.of(embeddings);
  }

  /** Starts to learn a layer. A checkpoint holds the layers in the order in which they came. */
  DenseGradient gradientOf(DenseLayer layer) {
    return layers.computeIfAbsent(layer, DenseGradient::new);
  }

  Collection<DenseGradient> layers() {
    return layers.values();
  }

  /** The rate rises at first, stays for a third of the time, and then falls to zero. */
  float nextRate(float highest, float shareLeft) {
    steps++;
    return highest * Math.min(1, (float) steps / WARM_UP_STEPS) * Math.min(1, 1.5f * shareLeft);
  }

  /** All the numbers that later steps depend on. */
  private List<float[]> state() {
    List<float[]> state = new ArrayList<>();
    embeddings.forEach(table -> state.addAll(table.state()));
    layers().forEach(layer -> layer.parameters.forEach(each -> state.addAll(each.state())));
    return state;
  }

  @Override
  public void save(SectionWriter out) {
    out.writeInt(steps);
    state().forEach(out::writeFloats);
  }

  @Override
  public void restore(SectionReader in) {
    steps = in.readInt();
    for (float[] values : state()) {
      float[] saved = in.readFloats();
      if (saved.length != values.length) {
        throw in.damaged("a matrix of its network has the wrong size");
      }
      System.arraycopy(saved, 0, values, 0, values.length);
    }
    layers().forEach(DenseGradient::refresh);
  }
}
