package org.planaria.internal.lemmatizer;

import static org.planaria.internal.weights.KeyTable.mix;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.planaria.internal.features.words.Spelling;
import org.planaria.internal.features.words.WordClusters;
import org.planaria.internal.weights.KeyedLists;

/**
 * The lemmas that a new word may have, and the features by which a perceptron ranks them (Müller et
 * al. 2015). They are the word itself, what the edits of similar words and any lexicon make of it,
 * and known lemmas that differ from those in one letter of the stem. Model files depend on the
 * features.
 */
public final class LemmaCandidates {
  /** A stem changes within this many letters of its end. */
  public static final int STEM_REACH = 3;

  /** The lead that training demands of the right candidate. */
  private static final float MARGIN = 1;

  /** A lead of less than this is little more than a guess. */
  private static final float CLOSE = MARGIN / 4;

  private static final int LONGEST_SUFFIX = 5;

  /** Stands for the number of an edit that only the lexicon has. */
  private static final int IRREGULAR = -1;

  /**
   * @param number that of the edit among the lemmatiser's, before any change of the stem
   * @param change the letter of the stem and the one that replaces it, or 0
   */
  private record Candidate(Edit edit, int number, int change) {}

  private final Lemmatizer lemmatizer;
  private final TaggedWord tagged;
  private final Spelling word;
  private final @Nullable Edit own;
  private final StoredLexicon lexicon;
  private final WordClusters clusters;

  /** What the lexicon has for the word. */
  private final int[] readings;

  private final List<Candidate> candidates = new ArrayList<>();

  /** In training, {@code own} is the word's right edit, whose lemma it must not vouch for. */
  public LemmaCandidates(Lemmatizer lemmatizer, TaggedWord tagged, @Nullable Edit own) {
    this.lemmatizer = lemmatizer;
    this.tagged = tagged;
    this.own = own;
    word = tagged.spelling();
    LemmaEvidence evidence = lemmatizer.evidence();
    clusters = evidence == null ? WordClusters.NONE : evidence.clusters();
    lexicon = lemmatizer.lexicon();
    readings = lexicon.readingsOf(Spelling.hash(word.lower()));
    candidates.add(new Candidate(Edit.NONE, 0, 0));
    for (int number : lemmatizer.general().get(LemmaKeys.ofKind(word, tagged.upos()))) {
      Edit edit = lemmatizer.edits().get(number);
      if (edit.kept(word) > 0) {
        candidates.add(new Candidate(edit, number, 0));
      }
    }
    if (evidence != null) {
      addListed();
      addStemChanges(evidence.stemChanges());
    }
  }

  private void addListed() {
    for (int reading : readings) {
      Edit edit = lexicon.edit(reading);
      // Hashes can collide, so the edit may not fit.
      if (lexicon.tag(reading).upos().equals(tagged.name().upos())
          && edit.kept(word) >= 0
          && indexOf(edit) < 0) {
        candidates.add(new Candidate(edit, IRREGULAR, 0));
      }
    }
  }

  /** Looks for lemmas such as "swim" for "swam", unless a plainer candidate is a known lemma. */
  private void addStemChanges(KeyedLists stemChanges) {
    for (Candidate plain : candidates) {
      if (isKnown(plain.edit)) {
        return;
      }
    }
    String lower = word.lower();
    for (Candidate plain : List.copyOf(candidates)) {
      Edit edit = plain.edit;
      int end = lower.length() - edit.suffix().length();
      for (int at = Math.max(edit.prefix().length() + 1, end - STEM_REACH); at < end; at++) {
        char letter = lower.charAt(at);
        for (int other : stemChanges.get(LemmaKeys.ofStemChange(letter, tagged.upos()))) {
          String ending = (char) other + lower.substring(at + 1, end) + edit.ending();
          Edit changed = new Edit(edit.prefix(), lower.substring(at), ending);
          if (Character.isLetter(other) && isKnown(changed) && indexOf(changed) < 0) {
            candidates.add(new Candidate(changed, plain.number, mix(letter, other)));
          }
        }
      }
    }
  }

  private boolean isKnown(Edit edit) {
    return uses(edit, tagged.upos()) > 0
        || lexicon.casesOf(edit.hashOfLemma(word), tagged.name().upos()) > 0;
  }

  /** How many other words of the treebank have the lemma that an edit gives. */
  private int uses(Edit edit, int upos) {
    int uses = lemmatizer.lemmas().get(LemmaKeys.ofLemma(edit.hashOfLemma(word), upos));
    return edit.isSame(own) ? uses - 1 : uses;
  }

  public int size() {
    return candidates.size();
  }

  /** The place of the candidate with this edit, or -1. */
  public int indexOf(Edit edit) {
    for (int i = 0; i < candidates.size(); i++) {
      if (candidates.get(i).edit.isSame(edit)) {
        return i;
      }
    }
    return -1;
  }

  /**
   * The edit of the best candidate. The word stays as it is in a tie. A lemma that no source
   * attests gives way to a known one that is not far behind, or if it is a close guess, to the word
   * itself.
   */
  Edit best() {
    int best = 0;
    float highest = Float.NEGATIVE_INFINITY;
    float second = highest;
    float[] scores = new float[size()];
    for (int i = 0; size() > 1 && i < size(); i++) {
      float score = lemmatizer.score(features(i));
      scores[i] = score;
      second = Math.max(second, Math.min(score, highest));
      if (score > highest) {
        best = i;
        highest = score;
      }
    }
    Edit edit = candidates.get(best).edit;
    // A treebank has too few irregular words to teach that the lexicon wins over an unknown lemma,
    // and raw text also attests misspellings such as "tomatoe".
    for (Candidate candidate : candidates) {
      if (listing(candidate.edit) == 2 && !isKnown(edit)) {
        return candidate.edit;
      }
    }
    if (best == 0 || !isInvented(edit)) {
      return edit;
    }
    return bestOfKnownLemmas(scores, highest - MARGIN, highest - second < CLOSE ? Edit.NONE : edit);
  }

  /** The best edit above a score that gives a known lemma, without a change of the stem. */
  private Edit bestOfKnownLemmas(float[] scores, float least, Edit otherwise) {
    Edit best = otherwise;
    float highest = least;
    for (int i = 1; i < size(); i++) {
      Candidate candidate = candidates.get(i);
      if (scores[i] > highest && candidate.change == 0 && isKnown(candidate.edit)) {
        best = candidate.edit;
        highest = scores[i];
      }
    }
    return best;
  }

  /** A treebank alone lacks too many lemmas to tell. */
  private boolean isInvented(Edit edit) {
    int lemma = edit.hashOfLemma(word);
    return (clusters.exist() || !lexicon.isEmpty())
        && uses(edit, LemmaKeys.ANY_UPOS) == 0
        && lexicon.casesOf(lemma, null) == 0
        && WordClusters.fine(clusters.find(lemma)) == 0;
  }

  /** The features of a candidate. */
  public int[] features(int index) {
    Candidate candidate = candidates.get(index);
    int upos = tagged.upos();
    int known = Math.min(2, uses(candidate.edit, upos));
    int atAll = Math.min(1, uses(candidate.edit, LemmaKeys.ANY_UPOS));
    int kept = candidate.edit.kept(word);
    int withUpos = mix(candidate.number, upos);
    int withTag = mix(candidate.number, tagged.tag());
    int[] features = new int[9 + 2 * LONGEST_SUFFIX];
    int count = 0;
    for (int length = 1; length <= LONGEST_SUFFIX; length++) {
      int suffix = word.suffix(length + 1);
      features[count++] = mix(withUpos, suffix);
      features[count++] = mix(withTag, length < 4 ? suffix : length - 4);
    }
    features[count++] = mix(withUpos, 0);
    features[count++] = mix(withUpos + 1, word.prefix(3));
    features[count++] = mix(withUpos + 2, word.capitals());
    features[count++] = mix(withUpos + 3, Math.min(8, kept));
    features[count++] = mix(withUpos + 4, known);
    features[count++] = mix(upos + 5, known * 2 + atAll);
    features[count++] = mix(6, known);
    features[count++] = mix(7, atAll);
    features[count++] = mix(8, Math.min(1, known) * 16 + Math.min(5, kept));
    if (lemmatizer.evidence() == null) {
      return features;
    }
    int[] more = existence(candidate, known > 0 ? 2 : atAll);
    int[] all = Arrays.copyOf(features, count + more.length);
    System.arraycopy(more, 0, all, count, more.length);
    return all;
  }

  /**
   * Features of where a lemma is attested, and of how it ends. Most tell the word itself from a
   * changed one.
   */
  private int[] existence(Candidate candidate, int inTreebank) {
    int lemma = candidate.edit.hashOfLemma(word);
    int inLexicon =
        Math.min(1, lexicon.casesOf(lemma, tagged.name().upos()))
            + Math.min(1, lexicon.casesOf(lemma, null));
    String text = candidate.edit.apply(word, Casing.LOWER);
    int cluster = clusters.find(lemma);
    int inText = Math.min(1, WordClusters.fine(cluster));
    int attested = Math.max(inText, Math.max(inTreebank, inLexicon));
    int listed = listing(candidate.edit);
    int same = candidate.edit.isSame(Edit.NONE) ? 1 : 0;
    int upos = tagged.upos();
    int tag = tagged.tag();
    return new int[] {
      mix(9, inLexicon),
      mix(10, inLexicon * 2 + same),
      mix(11, listed * 2 + same),
      mix(12, attested),
      mix(13, attested * 2 + same),
      mix(14, inText),
      mix(15, candidate.change),
      mix(upos + 16, inLexicon),
      mix(upos + 17, listed * 2 + same),
      mix(upos + 18, inText),
      mix(upos + 19, WordClusters.coarse(cluster)),
      mix(upos + 20, WordClusters.fine(cluster)),
      mix(tag + 21, listed * 2 + same),
      mix(tag + 22, attested * 2 + same),
      mix(tag + 23, candidate.change),
      mix(upos + 24, ending(text, 2)),
      mix(upos + 25, ending(text, 3)),
      mix(upos + 26, ending(text, 4))
    };
  }

  private static int ending(String text, int length) {
    return Spelling.hash(0, text, Math.max(0, text.length() - length), text.length());
  }

  /** The {@link Casing} of the lemma that an edit gives. There must be evidence. */
  int casing(Edit edit) {
    int best = Casing.LOWER;
    float highest = Float.NEGATIVE_INFINITY;
    for (int casing = 0; casing < Casing.COUNT; casing++) {
      float score = lemmatizer.score(casingFeatures(edit, casing));
      if (score > highest) {
        best = casing;
        highest = score;
      }
    }
    return best;
  }

  /** The features that tell "Dutch" from "Tall" at the start of a sentence. */
  public int[] casingFeatures(Edit edit, int casing) {
    int lemma = edit.hashOfLemma(word);
    int kind = mix(casing + 30, word.capitals());
    int withUpos = mix(kind, tagged.upos());
    int inText = WordClusters.capitals(clusters.find(lemma));
    int inLexicon = lexicon.casesOf(lemma, tagged.name().upos());
    return new int[] {
      mix(withUpos, 0),
      mix(kind, tagged.tag()),
      mix(withUpos + 1, inText),
      mix(withUpos + 2, inLexicon),
      mix(withUpos + 3, lexicon.casesOf(lemma, null)),
      mix(withUpos + 4, Math.min(1, uses(edit, tagged.upos()))),
      mix(withUpos + 5, word.shape()),
      mix(withUpos + 6, word.suffix(3)),
      mix(casing + 40, inText),
      mix(casing + 50, inLexicon)
    };
  }

  /** 2 if the lexicon has the word with this lemma and tag, 1 if its features differ, or else 0. */
  private int listing(Edit edit) {
    int grade = 0;
    for (int reading : readings) {
      Tag listed = lexicon.tag(reading);
      if (lexicon.edit(reading).isSame(edit) && listed.upos().equals(tagged.name().upos())) {
        grade = Math.max(grade, tagged.name().agreesWith(listed) ? 2 : 1);
      }
    }
    return grade;
  }
}
