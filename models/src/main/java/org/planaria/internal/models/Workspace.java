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
import org.planaria.internal.parsing.GivenArcs;
import org.planaria.internal.tagger.Tagger;
import org.planaria.internal.tagger.TaggerModel;
import org.planaria.models.ParseOptions;
import org.planaria.models.ScoredParse;

/** One thread's share of a parser: it takes a sentence through the steps that the options ask. */
public final class Workspace {
  private static final String KEY = "Confidence=";

  private final Model model;
  private final ParseOptions options;
  private final Decoder decoder;
  private final @Nullable Tagger tagger;
  private @Nullable Confidence confidence;
  private @Nullable Calibration calibration;

  /** Prepares the decoder, and so checks the options. */
  public Workspace(Model model, ParseOptions options) {
    this.model = model;
    this.options = options;
    decoder = model.parser().decoder(options);
    TaggerModel tags = model.tagger();
    tagger = tags == null ? null : new Tagger(tags);
    if (tagger == null && options.retag()) {
      throw new IllegalArgumentException(
          "--retag needs a model with a tagger; make one with 'planaria train TREEBANK --tagger'");
    }
  }

  /** The sentence as the parser is to see it, with any tags and lemmas that the model adds. */
  private Sentence tag(Sentence sentence) {
    if (tagger == null) {
      return sentence;
    }
    return options.retag() ? tagger.retag(sentence) : tagger.complete(sentence);
  }

  /** Parses a sentence. */
  public Sentence parse(Sentence input) {
    Sentence sentence = tag(input);
    if (sentence.size() == 0) {
      return sentence;
    }
    if (!options.keepHeads()) {
      return annotate(decoder.parse(sentence), null);
    }
    Tree given = sentence.partialTree();
    return annotate(impose(given, decoder.parse(sentence, given)), given);
  }

  /** Parses sentences step by step, so that one step's weights are in the cache at a time. */
  public List<Sentence> parseAll(List<Sentence> inputs) {
    List<Sentence> results = new ArrayList<>(inputs.size());
    if (options.keepHeads() || anyEmpty(inputs)) {
      for (Sentence input : inputs) {
        results.add(parse(input));
      }
    } else {
      List<Sentence> tagged = new ArrayList<>(inputs.size());
      for (Sentence input : inputs) {
        tagged.add(tag(input));
      }
      for (Sentence parse : decoder.parseAll(tagged)) {
        results.add(annotate(parse, null));
      }
    }
    return Collections.unmodifiableList(results);
  }

  private static boolean anyEmpty(List<Sentence> sentences) {
    for (Sentence sentence : sentences) {
      if (sentence.size() == 0) {
        return true;
      }
    }
    return false;
  }

  /** Lists the best parses. */
  public List<ScoredParse> best(Sentence input, int count) {
    Sentence sentence = tag(input);
    if (sentence.size() == 0) {
      return List.of(new ScoredParse(sentence, 0));
    }
    Tree given = options.keepHeads() ? sentence.partialTree() : null;
    List<ScoredParse> parses = new ArrayList<>();
    Set<Tree> seen = new HashSet<>();
    for (ScoredParse parse :
        given == null ? decoder.best(sentence, count) : decoder.best(sentence, count, given)) {
      Sentence parsed = given == null ? parse.sentence() : impose(given, parse.sentence());
      if (seen.add(parsed.tree())) {
        parses.add(new ScoredParse(annotate(parsed, given), parse.score()));
      }
    }
    return List.copyOf(parses);
  }

  /** The probability of each arc of a parsed sentence. */
  public double[] confidence(Sentence parsed) {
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

  private Sentence annotate(Sentence parsed, @Nullable Tree given) {
    if (!options.confidence()) {
      return parsed;
    }
    double[] probabilities = confidence(parsed);
    String[] misc = new String[probabilities.length];
    for (int word = 1; word < misc.length; word++) {
      boolean kept =
          given != null
              && given.head(word) >= 0
              && given.label(word).equals(parsed.get(Column.DEPREL, word));
      misc[word] = withConfidence(parsed.get(Column.MISC, word), kept ? 1 : probabilities[word]);
    }
    return parsed.withColumn(Column.MISC, misc);
  }

  private static String withConfidence(String misc, double probability) {
    StringBuilder result = new StringBuilder();
    for (String entry : misc.split("\\|", -1)) {
      if (!misc.equals("_") && !entry.startsWith(KEY)) {
        result.append(entry).append('|');
      }
    }
    return result.append(KEY).append((double) Math.round(probability * 1000) / 1000).toString();
  }
}
