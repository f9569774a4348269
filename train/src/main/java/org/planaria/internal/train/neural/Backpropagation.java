package org.planaria.internal.train.neural;

import java.util.List;
import org.planaria.internal.neural.Encoder;
import org.planaria.internal.neural.Matrix;
import org.planaria.internal.neural.SentenceBatch;
import org.planaria.internal.neural.Vocabulary;
import org.planaria.internal.neural.voting.Network;
import org.planaria.internal.neural.voting.OutputLayers;
import org.planaria.internal.neural.voting.Scores;

/** Works out the gradient of a whole network on a batch, and moves the weights against it. */
final class Backpropagation {
  /** A word's features are seldom used, so they take longer steps than the layers. */
  private static final float FEATURE_RATE = 4f;

  private final Network network;
  final FeatureGradient features;
  private final EncoderGradient encoder;
  final Optimiser optimiser;
  private final DenseGradient tagParts;
  private final DenseGradient asDependent;
  private final DenseGradient query;
  private final DenseGradient asHead;
  private final DenseGradient labelFromDependent;
  private final DenseGradient labelFromHead;
  private final DenseGradient labels;

  Backpropagation(Network network) {
    this.network = network;
    features = new FeatureGradient(network.encoder().features());
    optimiser = new Optimiser(features);
    encoder = new EncoderGradient(network.encoder(), optimiser::gradientOf);
    OutputLayers outputs = network.outputs();
    tagParts = optimiser.gradientOf(outputs.tagParts());
    asDependent = optimiser.gradientOf(outputs.asDependent());
    query = optimiser.gradientOf(outputs.query());
    asHead = optimiser.gradientOf(outputs.asHead());
    labelFromDependent = optimiser.gradientOf(outputs.labelFromDependent());
    labelFromHead = optimiser.gradientOf(outputs.labelFromHead());
    labels = optimiser.gradientOf(outputs.labels());
  }

  /** Adds the gradient for some examples, the longest first, and returns their loss. */
  double gather(List<NetworkExample> examples, UnitDropout dropout) {
    SentenceBatch batch =
        new SentenceBatch(examples.stream().mapToInt(NetworkExample::size).toArray());
    List<Vocabulary.Word[]> words = examples.stream().map(NetworkExample::words).toList();
    Encoder.Run run = network.encoder().run(batch, words, dropout);
    Scores scores = new Scores(network, run.states());
    Loss loss = new Loss(network, batch, examples, scores);
    Matrix ofWords = encoder.back(batch, run, throughOutputs(run.states(), scores, loss), dropout);
    encoder.toFeatures(batch, words, ofWords, features);
    return loss.total();
  }

  private Matrix throughOutputs(Matrix states, Scores scores, Loss loss) {
    Matrix ofStates = states.blank();
    tagParts.back(states, loss.ofTagParts, ofStates);

    Matrix ofDependent = query.back(scores.asDependent, loss.ofQuery, scores.asDependent.blank());
    asDependent.back(states, whereNotZero(scores.asDependent, ofDependent, 1), ofStates);
    asHead.back(states, whereNotZero(scores.asHead, loss.ofAsHead, 1), ofStates);

    Matrix ofEnds = labels.back(loss.arcEnds, loss.ofLabels, loss.arcEnds.blank());
    whereNotZero(loss.arcEnds, ofEnds, 1);
    labelFromDependent.back(states, scattered(ofEnds, loss.dependents, states.rows), ofStates);
    return labelFromHead.back(states, scattered(ofEnds, loss.heads, states.rows), ofStates);
  }

  /** Scales a gradient in place, and stops it wherever the value was cut off. */
  static Matrix whereNotZero(Matrix values, Matrix gradient, float scale) {
    for (int i = 0; i < gradient.values.length; i++) {
      // No processor could predict a branch here.
      int magnitude = Float.floatToRawIntBits(values.values[i]) & Integer.MAX_VALUE;
      gradient.values[i] *= scale * (-magnitude >>> 31);
    }
    return gradient;
  }

  private static Matrix scattered(Matrix ofArcs, int[] words, int rows) {
    Matrix ofWords = new Matrix(rows, ofArcs.columns);
    for (int arc = 0; arc < words.length; arc++) {
      ofWords.addToRow(words[arc], 1, ofArcs, arc, ofArcs.columns);
    }
    return ofWords;
  }

  /** Moves the weights, and clears the gradient. */
  void step(float highestRate, float shareLeft) {
    float rate = optimiser.nextRate(highestRate, shareLeft);
    features.step(FEATURE_RATE * rate);
    optimiser.layers().forEach(layer -> layer.step(rate));
  }
}
