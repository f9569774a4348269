package org.planaria.internal.tokenizer.model;

import static org.planaria.internal.tokenizer.model.KnownWords.frequency;
import static org.planaria.internal.tokenizer.model.KnownWords.wordClass;
import static org.planaria.internal.weights.KeyTable.mix;

import java.util.List;
import org.planaria.internal.tokenizer.model.Affix.Side;
import org.planaria.internal.weights.KeyTable;

/**
 * Describes the analyses of one token in its sentence. The known words are the main evidence: a
 * split is likely if it leaves a word, and if the tags at its ends suit the neighbours.
 */
public final class AnalysisFeatures {
  private static final int LONG_STEM = 6;
  private static final int EDGE_CHARS = 3;

  /** How many features {@link #addStem} adds. Those of the context are numbered after them. */
  private static final int STEM_FEATURES = 14;

  /** All that the context needs of an analysis: the hashes of its outer words, stem and rules. */
  record Outline(int first, int last, int stem, int rules) {}

  private final KeyTable known;
  private final Line scratch;
  private final Features features;
  private final Token token;
  private final Token previous;
  private final Token next;
  private final int whole;
  private final int before;
  private final int after;

  // The stem of the analysis in hand.
  private int stem;
  private int entry;
  private int length;
  private final int[] stemStart = new int[EDGE_CHARS];
  private final int[] stemEnd = new int[EDGE_CHARS];
  private final int[] hostEdge = new int[EDGE_CHARS];

  // The words at its ends so far, and a hash of all its rules.
  private int first;
  private int last;
  private int rules;

  public AnalysisFeatures(
      List<Token> sentence, int at, KnownWords words, Line scratch, Features features) {
    this.scratch = scratch;
    this.features = features;
    token = sentence.get(at);
    previous = at > 0 ? sentence.get(at - 1) : Token.NONE;
    next = at + 1 < sentence.size() ? sentence.get(at + 1) : Token.NONE;
    known = words.at(token.start);
    whole = known.get(token.spelling);
    before = classOf(previous);
    after = classOf(next);
  }

  private int classOf(Token neighbour) {
    int entry = known.get(neighbour.spelling);
    return entry == 0 ? neighbour.shape : wordClass(entry);
  }

  /** All features. The result holds until the next call. */
  public Features of(Analysis analysis) {
    return addContext(describeAlone(analysis));
  }

  /** Only the features that depend on the sentence. */
  Features ofContext(Outline outline) {
    features.clear();
    return addContext(outline);
  }

  /** Leaves in the features just those that are the same in every sentence. */
  Outline describeAlone(Analysis analysis) {
    String text = analysis.plain();
    stem = analysis.step() == null ? token.spelling : spelling(text);
    entry = known.get(stem);
    length = Math.min(text.length(), LONG_STEM);
    first = stem;
    last = stem;
    rules = 0;
    hashEdge(text, 0, true, stemStart);
    hashEdge(text, 0, false, stemEnd);
    features.start(0);
    // These are three methods since Java takes over a second to compile them as one.
    for (Analysis.Step step = analysis.step(); step != null; step = step.from().step()) {
      addStep(step);
    }
    addStem();
    return new Outline(first, last, stem, rules);
  }

  private void addStep(Analysis.Step step) {
    Affix affix = step.affix();
    boolean prefix = step.side() == Side.PREFIX;
    int word = spelling(affix.word());
    int rule = mix(mix(word, affix.joint()), step.side().seed);
    int inner = prefix ? first : last;
    int[] farEdge = prefix ? stemEnd : stemStart;
    hashEdge(step.from().plain(), affix.cut(), prefix, hostEdge);
    features
        .also(1)
        .add(rule)
        .add(rule, entry)
        .add(rule, frequency(entry), frequency(whole))
        .add(rule, frequency(entry), length)
        .add(word, inner)
        .add(word, wordClass(known.get(inner)))
        .add(rule, hostEdge[0])
        .add(rule, hostEdge[1])
        .add(rule, hostEdge[2])
        .add(rule, farEdge[0])
        .add(rule, farEdge[1])
        .add(affix.joint(), wordClass(known.get(word)))
        .add(affix.joint(), wordClass(entry));
    first = prefix ? word : first;
    last = prefix ? last : word;
    rules = mix(rules, rule);
  }

  private void addStem() {
    int split = rules == 0 ? 0 : 1;
    int share = KnownWords.share(whole);
    features
        .also(2)
        .add(stem)
        .add(share, split)
        .add(share, split, Math.min(whole, 1))
        .add(share, rules)
        .add(entry, split)
        .add(frequency(entry), length)
        .add(frequency(entry), whole, split)
        .add(stemStart[0])
        .add(stemStart[1])
        .add(stemStart[2])
        .add(stemEnd[0])
        .add(stemEnd[1])
        .add(stemEnd[2])
        .add(stemStart[0], stemEnd[0], length);
  }

  private Features addContext(Outline outline) {
    int first = outline.first;
    int last = outline.last;
    int rules = outline.rules;
    int reading = mix(outline.stem, rules);
    return features
        .also(2, STEM_FEATURES)
        .add(wordClass(known.get(first)), before)
        .add(wordClass(known.get(last)), after)
        .add(first, before)
        .add(last, after)
        .add(first, previous.spelling)
        .add(last, next.spelling)
        .add(reading)
        .add(reading, token.shape)
        .add(reading, next.suffix1)
        .add(reading, next.suffix2)
        .add(rules, token.shape)
        .add(rules, before)
        .add(rules, after)
        .add(rules, previous.spelling)
        .add(rules, previous.suffix1)
        .add(rules, next.shape);
  }

  private int spelling(String word) {
    return scratch.read(word).spelling(0, scratch.size());
  }

  /** Hashes the start or the end of a text, with 1, 2 and 3 chars more than some number. */
  private static void hashEdge(String text, int fewest, boolean start, int[] hashes) {
    int hash = 0;
    for (int i = 0; i < fewest + EDGE_CHARS; i++) {
      if (i < text.length()) {
        hash = mix(hash, text.charAt(start ? i : text.length() - 1 - i));
      }
      hashes[Math.max(0, i - fewest)] = hash;
    }
  }
}
