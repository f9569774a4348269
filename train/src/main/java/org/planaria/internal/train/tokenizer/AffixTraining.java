package org.planaria.internal.train.tokenizer;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.planaria.internal.tokenizer.model.Affixes;
import org.planaria.internal.tokenizer.model.Analysis;
import org.planaria.internal.tokenizer.model.AnalysisFeatures;
import org.planaria.internal.tokenizer.model.Expansion;
import org.planaria.internal.tokenizer.model.Features;
import org.planaria.internal.tokenizer.model.KnownWords;
import org.planaria.internal.tokenizer.model.Line;
import org.planaria.internal.tokenizer.model.Token;

/**
 * Learns to rank the treebank's analysis of each token above the others that rules allow.
 *
 * <p>A contraction that does not spell out its words may look like another word. Treebanks have few
 * such cases, so two kinds are made up. Portuguese "nos" ("us") is also shown at the start of a
 * sentence, where it is nearly always "in the". And "pelo" ("by the", or "fur") is shown whole
 * after a determiner that "by" never follows. Other contexts are too ambiguous to teach that.
 */
final class AffixTraining {
  private final KnownWords heldOut;
  private final KnownWords all;
  private final ClassifierLearner ranker = new ClassifierLearner(new BitSet());
  private final Affixes unranked;
  private final List<GoldText.Written> contractions;
  private final Set<String> contractedForms = new HashSet<>();
  private final UnusedPairs unusedPairs;
  private final Random random = new Random(1);
  private final Line line = new Line();
  private final Features features = new Features();

  private AffixTraining(GoldText gold, AffixRules rules, KnownWords heldOut, KnownWords all) {
    this.heldOut = heldOut;
    this.all = all;
    unranked = new Affixes(rules.rules(), rules.candidates(), heldOut, ranker.fit());
    contractions = gold.tokens.stream().filter(AffixTraining::isContraction).toList();
    contractions.forEach(token -> contractedForms.add(token.form()));
    unusedPairs = new UnusedPairs(contractions.isEmpty() ? List.of() : gold.tokens);
  }

  private static boolean isContraction(GoldText.Written token) {
    return token.words().size() > 1
        && !AffixRules.plain(token.form()).equals(String.join("", plain(token.words())));
  }

  static Affixes learn(GoldText gold, KnownWords heldOut, KnownWords all) {
    AffixRules rules = new AffixRules(gold.tokens);
    AffixTraining training = new AffixTraining(gold, rules, heldOut, all);
    for (int first = 0, place = 0; first < gold.tokens.size(); ) {
      List<Token> sentence = new ArrayList<>();
      do {
        int end = gold.next(gold.tokenStarts, place);
        sentence.add(training.token(gold.text, place, end, place));
        place = end;
      } while (place < gold.text.length && !gold.sentenceStarts.get(place));
      training.learnFrom(sentence, gold.tokens.subList(first, first + sentence.size()));
      first += sentence.size();
    }
    return new Affixes(rules.rules(), rules.candidates(), all, training.ranker.fit());
  }

  private Token token(byte[] text, int from, int to, long place) {
    line.read(text, from, to, place).trimEnd();
    return line.size() == 0 ? Token.NONE : new Token(line, 0, line.size(), unranked.candidates());
  }

  private void learnFrom(List<Token> sentence, List<GoldText.Written> gold) {
    for (int at = 0; at < sentence.size(); at++) {
      GoldText.Written token = gold.get(at);
      if (sentence.get(at).expansion > 0) {
        compare(sentence, at, token.form(), token.words());
        String capitalised = Expansion.recased(token.form(), 1);
        boolean homograph = token.words().size() == 1 && contractedForms.contains(token.form());
        if (homograph && !capitalised.equals(token.form())) {
          showWhole(sentence.subList(at, sentence.size()), 0, capitalised);
        }
      } else if (at > 0 && !contractions.isEmpty() && isDeterminer(sentence.get(at - 1))) {
        GoldText.Written other = contractions.get(random.nextInt(contractions.size()));
        if (unusedPairs.rulesOut(gold.get(at - 1), other)) {
          showWhole(sentence, at, other.form());
        }
      }
    }
  }

  private boolean isDeterminer(Token token) {
    return token.expansion == 0 && all.hasTag(token.spelling, "DET");
  }

  /** Teaches that a form would be one word in the place of a token. */
  private void showWhole(List<Token> sentence, int at, String form) {
    byte[] bytes = form.getBytes(UTF_8);
    List<Token> changed = new ArrayList<>(sentence);
    changed.set(at, token(bytes, 0, bytes.length, sentence.get(at).start));
    compare(changed, at, form, List.of(form));
  }

  private void compare(List<Token> sentence, int at, String form, List<String> words) {
    AnalysisFeatures context = new AnalysisFeatures(sentence, at, heldOut, line, features);
    List<Analysis> analyses = unranked.analyses(form);
    List<String> wanted = plain(words);
    List<Analysis> wrong = new ArrayList<>(analyses);
    wrong.removeIf(analysis -> plain(analysis.words()).equals(wanted));
    for (Analysis right : analyses) {
      if (!wrong.isEmpty() && !wrong.contains(right)) {
        int[] better = context.of(right).toArray();
        wrong.forEach(other -> ranker.prefer(better, context.of(other).toArray()));
        return;
      }
    }
  }

  private static List<String> plain(List<String> words) {
    return words.stream().map(AffixRules::plain).toList();
  }
}
