package org.planaria.internal.tokenizer.model;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.planaria.internal.weights.KeyTable.mix;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.planaria.internal.features.words.WordKey;
import org.planaria.internal.modelfile.SectionReader;
import org.planaria.internal.modelfile.SectionWriter;
import org.planaria.internal.tokenizer.model.Affix.Side;
import org.planaria.internal.tokenizer.model.AnalysisFeatures.Outline;
import org.planaria.internal.weights.KeyTable;
import org.planaria.internal.weights.WordCache;

/**
 * Splits multiword tokens. Rules take words off a token one by one, first from its end and then
 * from its start, which gives every {@link Analysis}. A linear model ranks those, among them the
 * token as one word, since Portuguese "nos" and English "its" may be either.
 */
public final class Affixes implements Multiwords {
  /** A longer token is one word. With the next limit, that bounds the time for each. */
  private static final int LONGEST_TOKEN = 64;

  private static final int MOST_ANALYSES = 64;
  private static final int FILTER_BITS = 14;
  private static final int REMEMBERED_TOKENS = 1 << 13;

  /** An analysis, with the part of its score that is the same in every sentence. */
  private record Reading(List<String> words, Outline outline, int score) {}

  /** A token's readings, or none if it can only be one word. */
  private static final class Readings extends WordCache.Entry {
    final List<Reading> all;

    Readings(long key, byte[] form, List<Reading> all) {
      super(key, form);
      this.all = all;
    }
  }

  private final List<Affix> rules;
  private final Candidates candidates;
  private final KnownWords known;
  private final LinearClassifier ranker;

  /** For each key, the number of its first rule, counting from 1. */
  private final KeyTable firstRules;

  /** A bit for the top bits of each key, which spares most affixes a look at the table. */
  private final BitSet filter = new BitSet();

  private final WordCache<Readings> remembered = new WordCache<>(REMEMBERED_TOKENS);

  /** Takes rules among which those with the same key are neighbours. */
  public Affixes(
      List<Affix> rules, Candidates candidates, KnownWords known, LinearClassifier ranker) {
    this.rules = rules;
    this.candidates = candidates;
    this.known = known;
    this.ranker = ranker;
    Map<Integer, Integer> numbers = new HashMap<>();
    for (int i = 0; i < rules.size(); i++) {
      numbers.putIfAbsent(rules.get(i).key(), i + 1);
      filter.set(rules.get(i).key() >>> -FILTER_BITS);
    }
    firstRules = KeyTable.of(numbers);
  }

  @Override
  public Candidates candidates() {
    return candidates;
  }

  @Override
  public List<String> words(
      List<Token> sentence, int at, Line token, Line scratch, Features features) {
    String text = token.text(0, token.size());
    AnalysisFeatures describer = new AnalysisFeatures(sentence, at, known, scratch, features);
    byte[] form = text.getBytes(UTF_8);
    long key = WordKey.of(Arrays.copyOf(form, form.length + Long.BYTES), 0, form.length);
    Readings readings = remembered.get(key, form, 0, form.length);
    if (readings == null) {
      readings = new Readings(key, form, readingsOf(text, describer, features));
      remembered.put(readings);
    }
    List<String> best = List.of();
    int bestScore = Integer.MIN_VALUE;
    for (Reading reading : readings.all) {
      int score = reading.score + ranker.score(describer.ofContext(reading.outline));
      if (score > bestScore) {
        best = reading.words;
        bestScore = score;
      }
    }
    return best;
  }

  private List<Reading> readingsOf(String token, AnalysisFeatures describer, Features features) {
    List<Analysis> analyses = analyses(token);
    List<Reading> all = new ArrayList<>();
    if (analyses.size() > 1) {
      for (Analysis analysis : analyses) {
        List<String> words = analysis.step() == null ? List.of() : analysis.words();
        Outline outline = describer.describeAlone(analysis);
        all.add(new Reading(words, outline, ranker.score(features)));
      }
    }
    return all;
  }

  /** All ways to read a token, by their number of words. The first leaves it whole. */
  public List<Analysis> analyses(String token) {
    List<Analysis> all = new ArrayList<>();
    all.add(Analysis.of(token));
    int done = 0;
    for (int words = 1; words < MAX_WORDS && token.length() <= LONGEST_TOKEN; words++) {
      for (int found = all.size(); done < found; done++) {
        addShorter(all.get(done), all);
      }
    }
    return all;
  }

  private void addShorter(Analysis host, List<Analysis> all) {
    String text = host.plain();
    if (host.step() == null || host.step().side() != Side.PREFIX) {
      int hash = Side.SUFFIX.seed;
      for (int at = text.length() - 1; at >= 0; at--) {
        hash = mix(hash, text.charAt(at));
        apply(at == 0 ? ~hash : hash, host, Side.SUFFIX, 0, all);
      }
      for (int from = 1; from < text.length(); from++) {
        if (Line.isSign(text.charAt(from))) {
          hash = Side.INFIX.seed;
          for (int at = from; at < text.length() - 1; at++) {
            hash = mix(hash, text.charAt(at));
            apply(hash, host, Side.INFIX, from, all);
          }
        }
      }
    }
    int hash = Side.PREFIX.seed;
    for (int at = 0; at < text.length(); at++) {
      hash = mix(hash, text.charAt(at));
      apply(at == text.length() - 1 ? ~hash : hash, host, Side.PREFIX, 0, all);
    }
  }

  /** Adds what each rule with a key makes of a host. A suffix finds its own start. */
  private void apply(int key, Analysis host, Side side, int start, List<Analysis> all) {
    if (!filter.get(key >>> -FILTER_BITS)) {
      return;
    }
    int length = host.plain().length();
    for (int i = firstRules.get(key) - 1; i >= 0 && i < rules.size(); i++) {
      Affix rule = rules.get(i);
      if (rule.key() != key || all.size() == MOST_ANALYSES) {
        return;
      } else if (rule.cut() <= length - start) {
        Analysis next = host.without(side, rule, side == Side.SUFFIX ? length - rule.cut() : start);
        if (next.isWellFormed()) {
          all.add(next);
        }
      }
    }
  }

  static Affixes read(SectionReader in, KnownWords known) {
    List<Affix> rules = new ArrayList<>();
    for (int left = in.readCount(Integer.BYTES); left > 0; left--) {
      rules.add(Affix.read(in));
    }
    Candidates candidates = Candidates.read(in, 1, in.readEnum(Candidates.Others.values()));
    return new Affixes(rules, candidates, known, LinearClassifier.read(in, /* sparse= */ true));
  }

  @Override
  public void write(SectionWriter out) {
    out.writeInt(rules.size());
    rules.forEach(rule -> rule.write(out));
    out.writeEnum(candidates.others());
    candidates.write(out);
    ranker.write(out, /* sparse= */ true);
  }
}
