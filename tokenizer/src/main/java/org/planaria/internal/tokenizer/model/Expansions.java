package org.planaria.internal.tokenizer.model;

import java.util.ArrayList;
import java.util.List;
import org.planaria.internal.modelfile.SectionReader;
import org.planaria.internal.modelfile.SectionWriter;

/**
 * The multiword tokens of format versions 1 and 2. A token's hash or that of its ending proposes
 * one rule, and a classifier decides from the context whether it applies.
 *
 * @param candidates gives the number of a rule, counting from 1
 */
public record Expansions(List<Expansion> rules, Candidates candidates, Classifier classifier)
    implements Multiwords {

  @Override
  public List<String> words(
      List<Token> sentence, int at, Line text, Line scratch, Features features) {
    return applies(sentence, at, features)
        ? rules.get(sentence.get(at).expansion - 1).apply(text, scratch)
        : List.of();
  }

  /** Tells whether a token has a rule that suits its context. */
  public boolean applies(List<Token> sentence, int at, Features features) {
    Token token = sentence.get(at);
    int number = token.expansion;
    if (number == 0 || !rules.get(number - 1).fits(token.length)) {
      return false;
    }
    Token previous = at > 0 ? sentence.get(at - 1) : Token.NONE;
    Token next = at + 1 < sentence.size() ? sentence.get(at + 1) : Token.NONE;
    features
        .start(0)
        .add(number)
        .add(token.hash)
        .add(token.hash, token.shape)
        .add(number, token.shape)
        .add(number, token.suffix4)
        .add(token.hash, previous.hash)
        .add(token.hash, next.hash)
        .add(token.hash, next.suffix1)
        .add(token.hash, next.suffix2)
        .add(number, next.shape);
    return classifier.holds(features, token.start);
  }

  public static List<Expansion> readRules(SectionReader in) {
    List<Expansion> rules = new ArrayList<>();
    for (int left = in.readCount(Integer.BYTES); left > 0; left--) {
      rules.add(Expansion.read(in));
    }
    return rules;
  }

  public static Candidates readCandidates(SectionReader in, List<Expansion> rules) {
    return Candidates.read(in, rules.size(), Candidates.Others.NONE);
  }

  static Expansions read(SectionReader in) {
    List<Expansion> rules = readRules(in);
    return new Expansions(
        rules, readCandidates(in, rules), LinearClassifier.read(in, /* sparse= */ false));
  }

  @Override
  public void write(SectionWriter out) {
    out.writeInt(rules.size());
    rules.forEach(rule -> rule.write(out));
    candidates.write(out);
    ((LinearClassifier) classifier).write(out, /* sparse= */ false);
  }
}
