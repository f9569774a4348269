package org.planaria.internal.models;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.planaria.core.Column;
import org.planaria.core.Sentence;
import org.planaria.core.Tree;
import org.planaria.internal.confidence.Calibration;
import org.planaria.internal.confidence.Confidence;
import org.planaria.internal.parsing.Decoder;
import org.planaria.internal.parsing.DecoderOptions;
import org.planaria.internal.parsing.GivenArcs;
import org.planaria.internal.parsing.RankedParse;
import org.planaria.internal.storage.Fields;
import org.planaria.internal.storage.RawSentence;
import org.planaria.models.ScoredParse;

/**
 * Gives tagged sentences their trees, with the given arcs and confidence that the options ask for.
 * Belongs to one thread.
 */
final class ParsingStage {
  private static final String KEY = "Confidence=";

  private final Model model;
  private final DecoderOptions options;
  private final boolean marksConfidence;
  private final Decoder decoder;
  private @Nullable Confidence confidence;
  private @Nullable Calibration calibration;

  /** Prepares the decoder, and so checks the options. */
  ParsingStage(Model model, DecoderOptions options, boolean marksConfidence) {
    this.marksConfidence = marksConfidence;
    this.model = model;
    this.options = options;
    decoder = model.parser().decoder(options);
  }

  /** Parses a sentence. */
  Sentence parse(Sentence sentence) {
    if (!options.keepHeads()) {
      return markConfidence(decoder.parse(sentence), null);
    }
    Tree given = sentence.partialTree();
    return markConfidence(impose(given, decoder.parse(sentence, given)), given);
  }

  /** Parses sentences together, where the decoder gains by that. */
  List<Sentence> parseAll(List<Sentence> inputs) {
    List<Sentence> results = new ArrayList<>(inputs.size());
    if (options.keepHeads()) {
      for (Sentence input : inputs) {
        results.add(parse(input));
      }
    } else {
      for (Sentence parse : decoder.parseAll(inputs)) {
        results.add(markConfidence(parse, null));
      }
    }
    return Collections.unmodifiableList(results);
  }

  /** Lists the best parses. */
  List<ScoredParse> best(Sentence sentence, int count) {
    Tree given = options.keepHeads() ? sentence.partialTree() : null;
    List<ScoredParse> parses = new ArrayList<>();
    Set<Tree> seen = new HashSet<>();
    for (RankedParse parse : decoder.best(sentence, count, given)) {
      Sentence parsed = given == null ? parse.sentence() : impose(given, parse.sentence());
      if (seen.add(parsed.tree())) {
        parses.add(new ScoredParse(markConfidence(parsed, given), parse.score()));
      }
    }
    return List.copyOf(parses);
  }

  /** The probability of each arc of a parsed sentence. */
  double[] confidence(Sentence parsed) {
    if (confidence == null || calibration == null) {
      confidence = new Confidence(model.parser(), options);
      calibration = model.calibration();
    }
    int[] agreement = confidence.agreement(parsed);
    double[] probabilities = new double[agreement.length];
    for (int word = 1; word < agreement.length; word++) {
      probabilities[word] = calibration.probability(agreement[word]);
    }
    return probabilities;
  }

  private Sentence impose(Tree given, Sentence parsed) {
    return parsed.withTree(GivenArcs.impose(given, parsed.tree(), decoder.labels()));
  }

  private Sentence markConfidence(Sentence parsed, @Nullable Tree given) {
    if (!marksConfidence) {
      return parsed;
    }
    double[] probabilities = confidence(parsed);
    String[] misc = new String[probabilities.length];
    double sum = 0;
    for (int word = 1; word < misc.length; word++) {
      boolean kept =
          given != null
              && given.head(word) >= 0
              && given.label(word).equals(parsed.get(Column.DEPREL, word));
      double probability = kept ? 1 : probabilities[word];
      misc[word] = withConfidence(parsed.get(Column.MISC, word), probability);
      sum += probability;
    }
    return RawSentence.withCommentValue(
        parsed.withColumn(Column.MISC, misc), Fields.CONFIDENCE, rounded(sum / parsed.size()));
  }

  private static String withConfidence(String misc, double probability) {
    StringBuilder result = new StringBuilder();
    for (String entry : misc.split("\\|", -1)) {
      if (!misc.equals("_") && !entry.startsWith(KEY)) {
        result.append(entry).append('|');
      }
    }
    return result.append(KEY).append(rounded(probability)).toString();
  }

  private static String rounded(double probability) {
    return Double.toString((double) Math.round(probability * 1000) / 1000);
  }
}
