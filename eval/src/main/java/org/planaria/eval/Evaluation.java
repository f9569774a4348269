package org.planaria.eval;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import org.planaria.core.DataException;
import org.planaria.core.Sentence;
import org.planaria.internal.eval.Alignment;
import org.planaria.internal.eval.AttachmentScorer;
import org.planaria.internal.eval.UniversalScorer;

/**
 * A system's sentences compared with gold ones. Immutable and thread-safe.
 *
 * <pre>{@code
 * Evaluation result = Evaluation.of(gold, parsed);
 * double las = result.las();
 * double recall = result.score(Metric.LR_NP).recall();
 * }</pre>
 *
 * <p>The two sides may split their text into different sentences, tokens and words. They are then
 * aligned as in the CoNLL 2018 shared task. A system word with no head counts as wrong.
 */
public final class Evaluation {
  private final Convention convention;
  private final Alignment alignment;
  private final AttachmentScorer attachments;

  private Evaluation(Alignment alignment, Convention convention) {
    this.convention = convention;
    this.alignment = alignment;
    attachments = new AttachmentScorer(alignment, convention == Convention.CONLLX);
  }

  /** Compares under {@link Convention#CONLL18}. See {@link #of(List, List, Convention)}. */
  public static Evaluation of(List<Sentence> gold, List<Sentence> system) {
    return of(gold, system, Convention.CONLL18);
  }

  /**
   * Compares a system's sentences with gold ones.
   *
   * @throws DataException if a tree is malformed, or if the two sides hold different text; the
   *     message then names the first sentence where they part
   */
  public static Evaluation of(List<Sentence> gold, List<Sentence> system, Convention convention) {
    return new Evaluation(Alignment.of(gold, system), convention);
  }

  /** Returns the convention of the attachment scores. */
  public Convention convention() {
    return convention;
  }

  /** Returns the same comparison under another convention. */
  public Evaluation with(Convention other) {
    return new Evaluation(alignment, other);
  }

  /** Returns the labelled attachment score, as a percentage. */
  public double las() {
    return score(Metric.LAS).f1();
  }

  /** Returns the unlabelled attachment score, as a percentage. */
  public double uas() {
    return score(Metric.UAS).f1();
  }

  /** Returns a metric's counts. Its {@link Score#f1} is the figure to report. */
  public Score score(Metric metric) {

    return switch (metric) {
      case LAS, UAS, LABEL_ACCURACY -> attachments.words(metric);
      case LABELLED_EXACT_MATCH -> attachments.sentences(Metric.LAS);
      case UNLABELLED_EXACT_MATCH -> attachments.sentences(Metric.UAS);
      case LP_NP, LR_NP -> attachments.bySentence(metric).total();
      default -> new UniversalScorer(alignment).score(metric);
    };
  }

  /** Returns the labelled precision and recall of the arcs with each label. */
  public SortedMap<String, Score> byLabel() {
    return attachments.byLabel();
  }

  /** Returns the labelled precision and recall of the arcs of each length; 0 is from the root. */
  public SortedMap<Integer, Score> byArcLength() {
    return attachments.byArcLength();
  }

  /** Describes the first place where the two sides split their text differently, if they do. */
  public Optional<String> firstDifference() {
    return alignment.firstDifference();
  }

  /**
   * Tests whether this system and a second one differ significantly.
   *
   * @param second another system, compared with the same gold words under the same convention
   * @param metric {@link Metric#LAS}, {@link Metric#UAS} or {@link Metric#LABEL_ACCURACY}
   */
  public McNemar mcNemar(Evaluation second, Metric metric) {
    checkComparable(second);
    BitSet first = attachments.rightWords(metric);
    BitSet other = second.attachments.rightWords(metric);
    return AttachmentScorer.mcNemar(first, other);
  }

  /**
   * Tests the same by resampling sentences, which allows for errors that come together. The seed is
   * fixed, so the result is always the same.
   *
   * @param second another system, compared with the same gold words under the same convention
   * @param metric {@link Metric#LAS}, {@link Metric#UAS}, {@link Metric#LP_NP} or {@link
   *     Metric#LR_NP}
   */
  public Bootstrap bootstrap(Evaluation second, Metric metric) {
    checkComparable(second);
    return attachments.bySentence(metric).bootstrap(second.attachments.bySentence(metric));
  }

  private void checkComparable(Evaluation second) {
    if (convention != second.convention || !alignment.sharesGoldWith(second.alignment)) {
      throw new IllegalArgumentException("both systems need the same gold words and convention");
    }
  }
}
