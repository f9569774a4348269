package org.planaria.internal.train.data;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.planaria.core.Column;
import org.planaria.core.DataException;
import org.planaria.core.Sentence;
import org.planaria.core.Tree;
import org.planaria.internal.parsing.Decoder;
import org.planaria.internal.parsing.GivenArcs;
import org.planaria.internal.parsing.Labels;
import org.planaria.internal.storage.WordColumns;
import org.planaria.internal.tagger.Tagger;
import org.planaria.internal.transitions.transform.Lifting;
import org.planaria.train.TrainListener;

/** The sentences of a treebank that a learner can use. */
public final class Treebank {
  private Treebank() {}

  /** The sentences in which some word has a head. */
  public static List<Gold> usable(List<Sentence> sentences) {
    return sentences.stream()
        .map(sentence -> new Gold(sentence, sentence.partialTree()))
        .filter(gold -> gold.annotated() > 0)
        .toList();
  }

  /**
   * Checks a treebank for a parser, and returns what is {@link #usable}.
   *
   * @throws DataException if a tree is malformed, or no word depends on another
   */
  public static List<Gold> checkTrees(List<Sentence> sentences, TrainListener listener) {
    List<Gold> golds = usable(sentences);
    if (golds.stream().noneMatch(Treebank::hasArcBetweenWords)) {
      throw new DataException(
          sentences.isEmpty() ? "the treebank" : sentences.get(0).source(),
          "no usable trees: "
              + (sentences.isEmpty() ? "it has no sentences" : "no word has another word in HEAD"));
    }
    if (golds.size() < sentences.size()) {
      listener.note(
          "passed over " + (sentences.size() - golds.size()) + " sentences without heads");
    }
    long partial = golds.stream().filter(gold -> !gold.isWhole()).count();
    if (partial > 0) {
      listener.note(partial + " sentences are partly annotated; the parser fills in the rest");
    }
    warnOfMissingLabels(golds, listener);
    return golds;
  }

  private static boolean hasArcBetweenWords(Gold gold) {
    return IntStream.of(gold.tree().heads()).anyMatch(head -> head > 0);
  }

  /** Checks a corpus for a tagger alone, which ignores its heads, and returns it. */
  public static List<Sentence> checkTags(List<Sentence> corpus) {
    if (corpus.isEmpty()) {
      throw new DataException("the corpus", "nothing to learn: it has no sentences");
    } else if (corpus.stream().noneMatch(Treebank::hasTags)) {
      throw new DataException(
          corpus.get(0).source(), "nothing to learn: LEMMA, UPOS, XPOS and FEATS are all empty");
    }
    return corpus;
  }

  private static boolean hasTags(Sentence sentence) {
    return Tagger.COLUMNS.stream().anyMatch(column -> WordColumns.hasValues(sentence, column));
  }

  /** Judges each file by its arcs between words, since a root often has a label all the same. */
  private static void warnOfMissingLabels(List<Gold> golds, TrainListener listener) {
    Map<String, Boolean> labelled = new LinkedHashMap<>();
    for (Gold gold : golds) {
      Sentence sentence = gold.sentence();
      for (int word = 1;
          word <= sentence.size() && !labelled.getOrDefault(sentence.source(), false);
          word++) {
        if (gold.tree().head(word) > 0) {
          labelled.put(sentence.source(), !sentence.get(Column.DEPREL, word).strip().equals("_"));
        }
      }
    }
    labelled.values().removeIf(Boolean::booleanValue);
    for (String source : labelled.keySet()) {
      listener.warning(source + ": the DEPREL column is empty, so the model learns _ as a label");
    }
  }

  /** Fills the gaps of a partial tree with the best guess of the parser so far. */
  public static Gold complete(Gold gold, Decoder decoder) {
    if (gold.isWhole()) {
      return gold;
    }
    Tree guess = decoder.parse(gold.sentence(), gold.tree()).tree();
    return new Gold(gold.sentence(), GivenArcs.impose(gold.tree(), guess, decoder.labels()));
  }

  /** Refuses more labels than a weight table can score. */
  public static void checkLabels(Labels labels, List<Gold> golds) {
    if (labels.size() > Labels.MAX) {
      throw new DataException(
          golds.get(0).sentence().source(),
          "the treebank has " + labels.size() + " labels, over the limit of " + Labels.MAX);
    }
  }

  /** How many arcs must be lifted to make the whole trees projective. */
  public static long lifts(List<Gold> golds) {
    long lifts = 0;
    for (Gold gold : golds) {
      if (gold.isWhole()) {
        int[] heads = gold.tree().heads();
        int[] lifted = Lifting.projective(heads);
        for (int word = 1; word < heads.length; word++) {
          lifts += lifted[word] == heads[word] ? 0 : 1;
        }
      }
    }
    return lifts;
  }

  public static long words(List<Gold> golds) {
    return golds.stream().mapToLong(gold -> gold.tree().size()).sum();
  }
}
