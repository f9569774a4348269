package org.planaria.internal.train.clusters;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.planaria.core.Sentence;
import org.planaria.internal.features.words.Spelling;
import org.planaria.internal.features.words.WordClusters;
import org.planaria.internal.models.ClusterSection;
import org.planaria.internal.models.Model;
import org.planaria.internal.neural.VectorTable;
import org.planaria.internal.tokenizer.model.TokenizerModel;
import org.planaria.internal.train.data.Continuation;
import org.planaria.internal.train.data.Digest;
import org.planaria.internal.train.data.RawText;
import org.planaria.train.TrainListener;
import org.planaria.train.TrainOptions;

/**
 * A run's word clusters, which may be none, and where they came from.
 *
 * @param vectors those for a network, if there is one and the clusters came from raw text
 */
public record ClusterTraining(WordClusters clusters, VectorTable vectors, String origin) {
  private ClusterTraining(WordClusters clusters, String origin) {
    this(clusters, VectorTable.NONE, origin);
  }

  /** Whether the options give a new model clusters. */
  public static boolean isWanted(TrainOptions options) {
    return options.clusters() != null || options.vectors() != null || !options.rawText().isEmpty();
  }

  /** Learns, reads or inherits the clusters that the options ask for. */
  public static ClusterTraining of(
      List<Sentence> treebank,
      TrainOptions options,
      Supplier<TokenizerModel> tokenizer,
      TrainListener listener)
      throws IOException {
    Model earlier = Continuation.earlier(options);
    if (earlier != null) {
      if (isWanted(options)) {
        listener.warning(
            "continuing from a model keeps its features, so the raw text gives no new word clusters");
      }
      return new ClusterTraining(earlier.clusters(), "kept from the earlier model");
    }
    if (!isWanted(options)) {
      return new ClusterTraining(WordClusters.NONE, "");
    }
    ClusterTraining made = make(options, tokenizer, listener);
    made.reportCoverage(treebank, listener);
    return made;
  }

  private static ClusterTraining make(
      TrainOptions options, Supplier<TokenizerModel> tokenizer, TrainListener listener)
      throws IOException {
    Path brown = options.clusters();
    if (brown != null) {
      return new ClusterTraining(BrownClusters.read(brown), "from Brown clusters");
    }
    Path vectors = options.vectors();
    if (vectors != null) {
      listener.note("clustering the vectors of " + vectors);
      return new ClusterTraining(WordVectors.read(vectors, options.threads()), "from word vectors");
    }
    TextClusters text = new TextClusters(new RawText(options, tokenizer.get()), listener);
    WordClusters clusters = text.learn(options.threads());
    return new ClusterTraining(
        clusters,
        options.network() ? text.vectors(clusters) : VectorTable.NONE,
        "from " + text.words() + " words of raw text");
  }

  private void reportCoverage(List<Sentence> treebank, TrainListener listener) {
    long words = 0;
    long known = 0;
    for (Sentence sentence : treebank) {
      for (int word = 1; word <= sentence.size(); word++, words++) {
        known += WordClusters.fine(clusters.find(Spelling.of(sentence.form(word)))) > 0 ? 1 : 0;
      }
    }
    String coverage =
        "the word clusters cover " + 100 * known / Math.max(1, words) + "% of the treebank's words";
    if (2 * known < words) {
      listener.warning(coverage + "; they help only if made from much text in its language");
    } else {
      listener.note(coverage);
    }
  }

  /** Records any clusters in a model's provenance. */
  public void describe(Map<String, String> provenance) {
    if (clusters.exist()) {
      provenance.put(ClusterSection.FACT, clusters.keys().length + " words, " + origin);
      provenance.put(
          "word clusters sha-256", new Digest().add(ClusterSection.bytes(clusters)).hex());
    }
  }
}
