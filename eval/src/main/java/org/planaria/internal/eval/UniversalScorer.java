package org.planaria.internal.eval;

import static org.planaria.internal.eval.Corpus.ROOT;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import org.planaria.core.Arc;
import org.planaria.core.Column;
import org.planaria.eval.Metric;
import org.planaria.eval.Score;
import org.planaria.internal.storage.Fields;

/** The metrics of the CoNLL 2018 and IWPT 2020 shared tasks, other than plain UAS and LAS. */
public final class UniversalScorer {
  private static final Set<String> CONTENT_LABELS =
      names(
          "acl advcl advmod amod appos ccomp compound conj csubj dep discourse dislocated expl"
              + " fixed flat goeswith iobj list nmod nsubj nummod obj obl orphan parataxis"
              + " reparandum root vocative xcomp");
  private static final Set<String> FUNCTION_LABELS = names("aux case cc clf cop det mark");
  private static final Set<String> UNIVERSAL_FEATURES =
      names(
          "Abbr Animacy Aspect Case Definite Degree Evident Foreign Gender Mood NumType Number"
              + " Person Polarity Polite Poss PronType Reflex Tense VerbForm Voice");

  private record Span(int start, int end) {}

  /** An arc between words as the gold side numbers them. */
  private record Edge(int head, int dependent, String label) {}

  private final Alignment alignment;
  private final Corpus gold;
  private final Corpus system;

  /** Scores an alignment. */
  public UniversalScorer(Alignment alignment) {
    this.alignment = alignment;
    gold = alignment.gold();
    system = alignment.system();
  }

  /** Scores one of the metrics that follow no convention. {@link Metric} defines each. */
  public Score score(Metric metric) {
    return switch (metric) {
      case TOKENS -> overlap(spans(gold, gold::opensToken), spans(system, system::opensToken));
      case SENTENCES ->
          overlap(spans(gold, gold::opensSentence), spans(system, system::opensSentence));
      case WORDS -> allWords((g, s) -> true);
      case UPOS -> allWords((g, s) -> same(Column.UPOS, g, s));
      case XPOS -> allWords((g, s) -> same(Column.XPOS, g, s));
      case UFEATS -> allWords(this::sameFeatures);
      case ALL_TAGS -> allWords((g, s) -> sameMorphology(g, s) && same(Column.XPOS, g, s));
      case LEMMAS -> allWords(this::sameLemma);
      case CLAS -> contentArcs((g, s) -> true);
      case MLAS -> mlas();
      case BLEX -> contentArcs(this::sameLemma);
      case ELAS -> enhanced(/* wholeLabels= */ true);
      case EULAS -> enhanced(/* wholeLabels= */ false);
      default -> throw new IllegalArgumentException(metric + " depends on the convention");
    };
  }

  /** Scores the arcs into content words, with their morphology and their function words. */
  private Score mlas() {
    Map<Integer, List<Integer>> inGold = functionWords(gold);
    Map<Integer, List<Integer>> inSystem = functionWords(system);
    return contentArcs(
        (g, s) ->
            sameMorphology(g, s)
                && sameFunctionWords(
                    inGold.getOrDefault(g, List.of()), inSystem.getOrDefault(s, List.of())));
  }

  /** Scores the enhanced graph, leaving out arcs to or from empty nodes. */
  private Score enhanced(boolean wholeLabels) {
    return overlap(
        enhancedArcs(gold, word -> word, wholeLabels),
        enhancedArcs(system, alignment::goldOf, wholeLabels));
  }

  private static List<Edge> enhancedArcs(
      Corpus side, IntUnaryOperator toGold, boolean wholeLabels) {
    List<Edge> arcs = new ArrayList<>();
    for (int s = 0; s < side.sentenceCount(); s++) {
      int base = side.firstWord(s) - 1;
      for (Arc arc : side.sentence(s).enhancedArcs()) {
        int head = toGold.applyAsInt(arc.head() == 0 ? ROOT : base + arc.head());
        int dependent = toGold.applyAsInt(base + arc.dependent());
        String label = wholeLabels ? arc.label() : universalPath(arc.label());
        arcs.add(new Edge(head, dependent, label));
      }
    }
    return arcs;
  }

  /** Where empty nodes were collapsed, a label is a path such as {@code conj:and>obj}. */
  private static String universalPath(String label) {
    return String.join(
        ">", Arrays.stream(label.split(">", -1)).map(Fields::withoutSubtype).toList());
  }

  private List<Span> spans(Corpus side, IntPredicate opens) {
    List<Span> spans = new ArrayList<>();
    int first = 0;
    for (int word = 1; word <= side.size(); word++) {
      if (word == side.size() || opens.test(word)) {
        boolean inText = alignment.hasSameText();
        spans.add(inText ? new Span(side.start(first), side.end(word - 1)) : new Span(first, word));
        first = word;
      }
    }
    return spans;
  }

  /** Matches items one to one. */
  private static <T> Score overlap(List<T> expected, List<T> found) {
    Map<T, Integer> unmatched = new HashMap<>();
    for (T item : expected) {
      unmatched.merge(item, 1, Integer::sum);
    }
    long correct = 0;
    for (T item : found) {
      correct += unmatched.merge(item, -1, Integer::sum) >= 0 ? 1 : 0;
    }
    return new Score(correct, expected.size(), found.size(), correct);
  }

  private Score allWords(Alignment.Agreement agreement) {
    return alignment.score(word -> true, word -> true, agreement);
  }

  private Score contentArcs(Alignment.Agreement also) {
    return alignment.score(
        word -> CONTENT_LABELS.contains(gold.universalLabel(word)),
        word -> CONTENT_LABELS.contains(system.universalLabel(word)),
        (g, s) -> alignment.sameHead(g, s) && sameLabel(g, s) && also.holds(g, s));
  }

  private static Map<Integer, List<Integer>> functionWords(Corpus side) {
    Map<Integer, List<Integer>> byHead = new HashMap<>();
    for (int word = 0; word < side.size(); word++) {
      if (FUNCTION_LABELS.contains(side.universalLabel(word))) {
        byHead.computeIfAbsent(side.head(word), head -> new ArrayList<>()).add(word);
      }
    }
    return byHead;
  }

  private boolean sameFunctionWords(List<Integer> expected, List<Integer> found) {
    boolean same = expected.size() == found.size();
    for (int i = 0; same && i < expected.size(); i++) {
      int g = expected.get(i);
      int s = found.get(i);
      same = alignment.goldOf(s) == g && sameLabel(g, s) && sameMorphology(g, s);
    }
    return same;
  }

  private boolean sameLabel(int g, int s) {
    return gold.universalLabel(g).equals(system.universalLabel(s));
  }

  private boolean sameMorphology(int g, int s) {
    return same(Column.UPOS, g, s) && sameFeatures(g, s);
  }

  private boolean sameFeatures(int g, int s) {
    return same(Column.FEATS, g, s)
        || universalFeatures(gold, g).equals(universalFeatures(system, s));
  }

  private static Set<String> universalFeatures(Corpus side, int word) {
    Set<String> features = new HashSet<>();
    for (String feature : side.get(Column.FEATS, word).split("\\|", -1)) {
      if (UNIVERSAL_FEATURES.contains(feature.split("=", 2)[0])) {
        features.add(feature);
      }
    }
    return features;
  }

  private boolean sameLemma(int g, int s) {
    return gold.get(Column.LEMMA, g).equals("_") || same(Column.LEMMA, g, s);
  }

  private boolean same(Column column, int g, int s) {
    String expected = gold.get(column, g);
    String found = system.get(column, s);
    return expected.equals(found) || Fields.composed(expected).equals(Fields.composed(found));
  }

  private static Set<String> names(String spaced) {
    return Set.of(spaced.split(" ", -1));
  }
}
