package org.planaria.internal.models;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.planaria.core.Sentence;
import org.planaria.internal.features.words.Spelling;
import org.planaria.internal.modelfile.SectionReader;
import org.planaria.internal.modelfile.SectionWriter;
import org.planaria.internal.tagger.Lexicon;
import org.planaria.internal.tagger.LinearTaggerModel;
import org.planaria.internal.weights.KeyTable;

/**
 * How often the commonest words of a model's treebank occur, by their hashes. It tells text of one
 * domain from that of another.
 *
 * @param total the number of words in the treebank, or 0 if nothing is known of them
 * @param fewest the count of the rarest word that is kept
 */
public record WordFrequencies(KeyTable counts, long total, int fewest) {
  public static final String SECTION = "word frequencies";

  private static final int MOST_WORDS = 4000;

  /** A word with this share of a general text is mostly a function word, found in any domain. */
  private static final double COMMON = 0.001;

  /** A sentence with little evidence either way belongs to the domain. */
  private static final double LEAST_LOG_RATIO = -1;

  /** Counts the words of a treebank. */
  public static WordFrequencies of(List<Sentence> treebank) {
    Map<String, int[]> forms = new HashMap<>();
    long total = 0;
    for (Sentence sentence : treebank) {
      total += sentence.size();
      for (int word = 1; word <= sentence.size(); word++) {
        forms.computeIfAbsent(sentence.form(word), form -> new int[1])[0]++;
      }
    }
    Map<Integer, Integer> counts = new HashMap<>();
    forms.forEach((form, uses) -> counts.merge(key(form), uses[0], Integer::sum));
    return commonest(counts, total);
  }

  /** Reads those of a model. An older model has none, but its tagger's lexicon has counts. */
  public static WordFrequencies of(Model model) {
    if (model.file().has(SECTION)) {
      SectionReader in = model.file().section(SECTION);
      return commonest(KeyTable.read(in, 1, Integer.MAX_VALUE).entries(), in.readLong());
    }
    Map<Integer, Integer> counts = new HashMap<>();
    long total = 0;
    if (model.tagger() instanceof LinearTaggerModel tagger) {
      Lexicon lexicon = tagger.design().lexicon();
      for (int key : lexicon.entries().keys()) {
        for (int entry : lexicon.entries().get(key)) {
          counts.merge(key, Lexicon.usesOf(entry), Integer::sum);
          total += Lexicon.usesOf(entry);
        }
      }
    }
    // The lexicon has each word twice: as it is spelled, and in lower case.
    return commonest(counts, total / 2, 2 * MOST_WORDS);
  }

  private static WordFrequencies commonest(Map<Integer, Integer> counts, long total) {
    return commonest(counts, total, MOST_WORDS);
  }

  private static WordFrequencies commonest(Map<Integer, Integer> counts, long total, int most) {
    Map<Integer, Integer> kept =
        counts.entrySet().stream()
            .sorted(
                Map.Entry.<Integer, Integer>comparingByValue()
                    .thenComparing(Map.Entry.comparingByKey())
                    .reversed())
            .limit(most)
            .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
    int fewest = kept.values().stream().min(Integer::compare).orElse(1);
    return new WordFrequencies(KeyTable.of(kept), total, fewest);
  }

  private static int key(String form) {
    return Lexicon.wordKey(Spelling.of(form));
  }

  /** Those of both treebanks together. */
  public WordFrequencies plus(WordFrequencies other) {
    Map<Integer, Integer> sums = counts.entries();
    other.counts.entries().forEach((key, count) -> sums.merge(key, count, Integer::sum));
    return commonest(sums, total + other.total);
  }

  /**
   * Whether a sentence is likelier in this domain than in a general one, by naive Bayes. A small
   * treebank lacks most words of its own domain, so its frequencies are averaged with the general.
   */
  public boolean claims(Sentence sentence, WordFrequencies general) {
    double logRatio = 0;
    for (int word = 1; word <= sentence.size(); word++) {
      int key = key(sentence.form(word));
      int uses = general.counts.get(key);
      double usual = Math.max(uses, general.fewest / 2.0) / (double) general.total;
      double ratio = (1 + counts.get(key) / (usual * (double) total)) / 2;
      logRatio +=
          StrictMath.log(uses > COMMON * (double) general.total ? Math.min(1, ratio) : ratio);
    }
    return logRatio >= LEAST_LOG_RATIO;
  }

  /** Writes the section. */
  public void write(SectionWriter out) {
    counts.write(out);
    out.writeLong(total);
  }
}
