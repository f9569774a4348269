package org.planaria.internal.train.neural;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.planaria.internal.neural.DenseLayer;
import org.planaria.internal.neural.Encoder;
import org.planaria.internal.neural.Matrix;
import org.planaria.internal.neural.SentenceBatch;
import org.planaria.internal.neural.Vocabulary;
import org.planaria.internal.neural.voting.Network;
import org.planaria.internal.neural.voting.OutputLayers;
import org.planaria.internal.neural.voting.Scores;

/**
 * Works out the gradient of a {@link Network}'s cross-entropy on a batch, and moves the weights
 * against it.
 */
final class Backpropagation {
  /** A word's features are seldom used, so they take longer steps than the layers. */
  private static final float FEATURE_RATE = 4f;

  /** A batch with its states and scores, and the gradient of the states so far. */
  private record Pass(
      List<NetworkExample> examples,
      SentenceBatch batch,
      Matrix states,
      Scores scores,
      Matrix ofStates) {}

  /** An arc that has a label, by the rows of its ends. */
  private record Arc(int head, int dependent, int label) {}

  private final Network network;
  private final OutputLayers outputs;
  final FeatureGradient features;
  private final EncoderGradient encoder;
  final Optimiser optimiser;
  final CrossEntropy entropy = new CrossEntropy();

  Backpropagation(Network network) {
    this.network = network;
    outputs = network.outputs();
    features = new FeatureGradient(network.encoder().features());
    optimiser = new Optimiser(features);
    encoder = new EncoderGradient(network.encoder(), optimiser::gradientOf);
    // A checkpoint holds the layers in this order.
    List.of(
            outputs.tagParts(),
            outputs.asDependent(),
            outputs.query(),
            outputs.asHead(),
            outputs.labelFromDependent(),
            outputs.labelFromHead(),
            outputs.labels())
        .forEach(optimiser::gradientOf);
  }

  /** Adds the gradient for some examples, the longest first. */
  void gather(List<NetworkExample> examples, UnitDropout dropout) {
    SentenceBatch batch =
        new SentenceBatch(examples.stream().mapToInt(NetworkExample::size).toArray());
    List<Vocabulary.Word[]> words = examples.stream().map(NetworkExample::words).toList();
    Encoder.Run run = network.encoder().run(batch, words, dropout);
    Matrix states = run.states();
    Pass pass = new Pass(examples, batch, states, new Scores(network, states), states.blank());
    throughTags(pass);
    throughHeads(pass);
    throughLabels(pass);
    encoder.toFeatures(batch, words, encoder.back(batch, run, pass.ofStates, dropout), features);
  }

  private void throughTags(Pass pass) {
    Matrix ofParts = pass.scores.tagParts.blank();
    for (int sentence = 0; sentence < pass.examples.size(); sentence++) {
      int[] tags = pass.examples.get(sentence).tags();
      for (int word = 1; word < tags.length; word++) {
        if (tags[word] >= 0) {
          judgeTag(pass.scores, pass.batch.row(sentence, word), tags[word], ofParts);
        }
      }
    }
    toStates(pass, outputs.tagParts(), ofParts);
  }

  private void judgeTag(Scores scores, int row, int right, Matrix ofParts) {
    float[] errors = entropy.errors(scores.tags(row), right);
    for (int tag = 0; tag < errors.length; tag++) {
      if (errors[tag] != 0) {
        for (int part : network.tags().parts(tag)) {
          ofParts.values[row * ofParts.columns + part] += errors[tag];
        }
      }
    }
  }

  private void throughHeads(Pass pass) {
    Scores scores = pass.scores;
    Matrix ofQuery = scores.query.blank();
    Matrix ofAsHead = scores.asHead.blank();
    for (int sentence = 0; sentence < pass.examples.size(); sentence++) {
      int[] heads = pass.examples.get(sentence).heads();
      for (int word = 1; word < heads.length; word++) {
        if (heads[word] >= 0) {
          judgeHead(pass, sentence, word, ofQuery, ofAsHead);
        }
      }
    }
    Matrix ofAsDependent = scores.asDependent.blank();
    optimiser.gradientOf(outputs.query()).back(scores.asDependent, ofQuery, ofAsDependent);
    toStates(pass, outputs.asDependent(), whereNotZero(scores.asDependent, ofAsDependent, 1));
    toStates(pass, outputs.asHead(), whereNotZero(scores.asHead, ofAsHead, 1));
  }

  private void judgeHead(Pass pass, int sentence, int word, Matrix ofQuery, Matrix ofAsHead) {
    int[] heads = pass.examples.get(sentence).heads();
    int row = pass.batch.row(sentence, word);
    float[] rivals = new float[heads.length];
    for (int head = 0; head < heads.length; head++) {
      rivals[head] =
          head == word
              ? Float.NEGATIVE_INFINITY
              : pass.scores.arc(pass.batch.row(sentence, head), row, Scores.distance(head, word));
    }
    float[] errors = entropy.errors(rivals, heads[word]);
    int width = ofAsHead.columns;
    for (int head = 0; head < heads.length; head++) {
      if (errors[head] != 0) {
        int headRow = pass.batch.row(sentence, head);
        ofQuery.addToRow(row, errors[head], pass.scores.asHead, headRow, width);
        ofQuery.values[row * ofQuery.columns + width + Scores.distance(head, word)] += errors[head];
        ofAsHead.addToRow(headRow, errors[head], pass.scores.query, row, width);
      }
    }
  }

  private void throughLabels(Pass pass) {
    List<Arc> arcs = new ArrayList<>();
    for (int sentence = 0; sentence < pass.examples.size(); sentence++) {
      NetworkExample example = pass.examples.get(sentence);
      for (int word = 1; word <= example.size(); word++) {
        if (example.heads()[word] >= 0 && example.labels()[word] >= 0) {
          int head = pass.batch.row(sentence, example.heads()[word]);
          arcs.add(new Arc(head, pass.batch.row(sentence, word), example.labels()[word]));
        }
      }
    }
    int[] heads = arcs.stream().mapToInt(Arc::head).toArray();
    int[] dependents = arcs.stream().mapToInt(Arc::dependent).toArray();
    Matrix ends = pass.scores.arcEnds(heads, dependents);
    Matrix all = pass.scores.labels(ends);
    Matrix ofLabels = all.blank();
    int count = network.labels().size();
    for (int arc = 0, at = 0; arc < arcs.size(); arc++, at += all.columns) {
      float[] rivals = Arrays.copyOfRange(all.values, at, at + count);
      System.arraycopy(entropy.errors(rivals, arcs.get(arc).label), 0, ofLabels.values, at, count);
    }
    Matrix ofEnds = optimiser.gradientOf(outputs.labels()).back(ends, ofLabels, ends.blank());
    whereNotZero(ends, ofEnds, 1);
    toStates(pass, outputs.labelFromDependent(), scattered(ofEnds, dependents, pass.states.rows));
    toStates(pass, outputs.labelFromHead(), scattered(ofEnds, heads, pass.states.rows));
  }

  /** Goes back through a layer that read the states. */
  private void toStates(Pass pass, DenseLayer layer, Matrix ofOutput) {
    optimiser.gradientOf(layer).back(pass.states, ofOutput, pass.ofStates);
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
