package org.planaria.internal.text;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.planaria.core.Sentence;
import org.planaria.internal.modelfile.ModelFile;
import org.planaria.internal.modelfile.SectionWriter;
import org.planaria.internal.tokenizer.Classifier;
import org.planaria.internal.tokenizer.Expansion;
import org.planaria.internal.tokenizer.Expansions;
import org.planaria.internal.tokenizer.Features;
import org.planaria.internal.tokenizer.Line;
import org.planaria.internal.tokenizer.Maxent;
import org.planaria.internal.tokenizer.SentenceCutter;
import org.planaria.internal.tokenizer.Token;
import org.planaria.internal.tokenizer.TokenCutter;
import org.planaria.internal.tokenizer.TokenizerModel;
import org.planaria.internal.weights.KeyTable;
import org.planaria.models.Annotator;
import org.planaria.models.Stage;

/** Learns from a treebank's text where tokens and sentences end, and which tokens hold words. */
public final class TokenizerTraining {
  private static final int ONE_TOKEN_IN = 1000;
  private static final int ONE_SENTENCE_IN = 10;
  private static final int FEWEST_TOKENS_OF_A_SUFFIX = 3;
  private static final int ONE_ENDING_IN = 10;

  private final GoldText gold;
  private final List<Token> tokens;

  private TokenizerTraining(GoldText gold) {
    this.gold = gold;
    tokens = gold.tokens;
  }

  /** Returns an annotator whose model also has a tokeniser, in place of any that it had. */
  public static Annotator add(
      Annotator annotator, List<Sentence> treebank, Consumer<String> notes) {
    GoldText gold = new GoldText(treebank);
    if (!gold.hasSpacing) {
      notes.accept(
          "the treebank has no SpaceAfter=No, so the tokeniser assumes the usual spacing around"
              + " punctuation");
    }
    TokenizerModel model = new TokenizerTraining(gold).learn();
    return with(
        annotator,
        SectionWriter.bytesOf(model::write),
        "OpenNLP maximum entropy, from " + gold.tokens.size() + " tokens");
  }

  /** Returns an annotator with the tokeniser of an earlier model, if that has one. */
  public static Annotator inherit(Annotator annotator, Annotator earlier) {
    if (!earlier.has(Stage.TOKENS)) {
      return annotator;
    }
    TokenizerModel model = earlier.model().tokenizer();
    return with(annotator, SectionWriter.bytesOf(model::write), "kept from the earlier model");
  }

  private static Annotator with(Annotator annotator, byte[] section, String origin) {
    ModelFile file = annotator.model().file().withSection(TokenizerModel.SECTION, section);
    Map<String, String> provenance = new LinkedHashMap<>(file.provenance());
    provenance.put("tokenizer", origin);
    return Annotator.of(file.withProvenance(provenance));
  }

  private TokenizerModel learn() {
    long spaced = tokens.stream().filter(token -> token.form().indexOf(' ') > 0).count();
    boolean spacesInTokens = spaced * ONE_TOKEN_IN > tokens.size();
    long unmarked =
        gold.sentenceEnds.stream()
            .filter(i -> i + 1 < tokens.size())
            .filter(i -> SentenceCutter.isUnmarked(tokens.get(i), tokens.get(i + 1)))
            .count();
    boolean unmarkedEnds = unmarked * ONE_SENTENCE_IN > gold.sentenceEnds.cardinality();
    Expansions expansions = expansions();
    return new TokenizerModel(
        spacesInTokens,
        tokenStarts(spacesInTokens),
        unmarkedEnds,
        sentenceEnds(unmarkedEnds),
        expansions,
        multiwords(expansions));
  }

  private Maxent tokenStarts(boolean spacesInTokens) {
    Map<Line, BitSet> starts = new LinkedHashMap<>();
    for (Token token : tokens) {
      starts.computeIfAbsent(token.line, line -> new BitSet()).set(token.from);
    }
    MaxentLearner learner = new MaxentLearner();
    starts.forEach(
        (line, truth) -> new TokenCutter(learner.teacher(truth::get), spacesInTokens).cut(line));
    return learner.fit();
  }

  private Maxent sentenceEnds(boolean unmarkedEnds) {
    MaxentLearner learner = new MaxentLearner();
    SentenceCutter cutter =
        new SentenceCutter(learner.teacher(gold.sentenceEnds::get), unmarkedEnds);
    for (int at = 0; at + 1 < tokens.size(); at++) {
      if (cutter.endsAt(tokens, at) || gold.sentenceEnds.get(at)) {
        cutter.restart();
      }
    }
    return learner.fit();
  }

  private Maxent multiwords(Expansions expansions) {
    MaxentLearner learner = new MaxentLearner();
    Features features = new Features();
    for (int from = 0; from < tokens.size(); ) {
      int to = gold.sentenceEnds.nextSetBit(from) + 1;
      List<List<String>> words = gold.words.subList(from, to);
      Classifier teacher = learner.teacher(at -> words.get(at).size() > 1);
      for (int at = 0; at < words.size(); at++) {
        expansions.words(tokens.subList(from, to), at, teacher, features);
      }
      from = to;
    }
    return learner.fit();
  }

  private Expansions expansions() {
    Map<Integer, List<Expansion>> byToken = new LinkedHashMap<>();
    Map<Integer, List<Expansion>> bySuffix = new LinkedHashMap<>();
    for (int i = 0; i < tokens.size(); i++) {
      Token token = tokens.get(i);
      List<String> words = gold.words.get(i);
      if (words.size() > 1 && words.size() <= Expansion.MAX_WORDS) {
        Expansion rule = Expansion.of(token, words);
        if (!byToken.containsKey(token.hash) && rule.cut() > 0 && rule.cut() < token.length()) {
          bySuffix.computeIfAbsent(token.suffix(rule.cut()), key -> new ArrayList<>()).add(rule);
        }
        byToken.computeIfAbsent(token.hash, key -> new ArrayList<>()).add(rule);
      }
    }
    Map<Integer, Integer> endings = countEndings();
    bySuffix
        .entrySet()
        .removeIf(
            suffix ->
                suffix.getValue().size() < FEWEST_TOKENS_OF_A_SUFFIX
                    || suffix.getValue().size() * ONE_ENDING_IN
                        < endings.getOrDefault(suffix.getKey(), 0));
    Map<Expansion, Integer> numbers = new LinkedHashMap<>();
    KeyTable tokenRules = commonest(byToken, numbers);
    KeyTable suffixRules = commonest(bySuffix, numbers);
    return new Expansions(List.copyOf(numbers.keySet()), tokenRules, suffixRules);
  }

  /** How many different tokens have each ending. */
  private Map<Integer, Integer> countEndings() {
    Map<Integer, Integer> counts = new HashMap<>();
    Set<Integer> seen = new HashSet<>();
    for (Token token : tokens) {
      if (seen.add(token.hash)) {
        for (int i = 1; i < token.length() && i <= Expansions.LONGEST_SUFFIX; i++) {
          counts.merge(token.suffix(i), 1, Integer::sum);
        }
      }
    }
    return counts;
  }

  private static KeyTable commonest(
      Map<Integer, List<Expansion>> seen, Map<Expansion, Integer> numbers) {
    Map<Integer, Integer> table = new HashMap<>();
    seen.forEach(
        (key, rules) -> {
          Map<Expansion, Integer> counts = new LinkedHashMap<>();
          rules.forEach(rule -> counts.merge(rule, 1, Integer::sum));
          Expansion best =
              Collections.max(counts.entrySet(), Map.Entry.comparingByValue()).getKey();
          numbers.putIfAbsent(best, numbers.size() + 1);
          table.put(key, numbers.get(best));
        });
    return KeyTable.of(table);
  }
}
