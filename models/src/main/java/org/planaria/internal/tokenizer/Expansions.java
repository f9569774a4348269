package org.planaria.internal.tokenizer;

import static org.planaria.internal.weights.KeyTable.mix;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.planaria.internal.modelfile.SectionReader;
import org.planaria.internal.modelfile.SectionWriter;
import org.planaria.internal.weights.KeyTable;

/**
 * The rules for multiword tokens. A token's hash or that of its ending proposes a rule, and a judge
 * decides from the context, since Portuguese "nos" and English "its" may also be single words.
 *
 * @param byToken the number of a rule, counting from 1, for each multiword token of the treebank
 * @param bySuffix the same for endings that make new ones, such as "-se" and "'s"
 */
public record Expansions(List<Expansion> rules, KeyTable byToken, KeyTable bySuffix) {
  public static final int LONGEST_SUFFIX = 8;

  /** The words of a sentence's token, or null if it is one word. */
  public @Nullable List<String> words(
      List<Token> sentence, int at, Classifier judge, Features features) {
    Token token = sentence.get(at);
    int number = byToken.get(token.hash);
    int bySuffixAlone = 0;
    for (int i = 1, hash = 0; i < token.length() && i <= LONGEST_SUFFIX; i++) {
      hash = mix(hash, token.line.code(token.to - i));
      int found = bySuffix.get(hash);
      bySuffixAlone = found > 0 ? found : bySuffixAlone;
    }
    number = number > 0 ? number : bySuffixAlone;
    if (number == 0 || !rules.get(number - 1).fits(token)) {
      return null;
    }
    Token previous = at > 0 ? sentence.get(at - 1) : Token.NONE;
    Token next = at + 1 < sentence.size() ? sentence.get(at + 1) : Token.NONE;
    features
        .start(0)
        .add(number)
        .add(token.hash)
        .add(token.hash, token.shape)
        .add(number, token.shape)
        .add(number, token.suffix(4))
        .add(token.hash, previous.hash)
        .add(token.hash, next.hash)
        .add(token.hash, next.suffix(1))
        .add(token.hash, next.suffix(2))
        .add(number, next.shape);
    return judge.holds(features, at) ? rules.get(number - 1).apply(token) : null;
  }

  static Expansions read(SectionReader in) {
    List<Expansion> rules = new ArrayList<>();
    for (int left = in.readCount(Integer.BYTES); left > 0; left--) {
      rules.add(Expansion.read(in));
    }
    return new Expansions(
        rules, KeyTable.read(in, 1, rules.size()), KeyTable.read(in, 1, rules.size()));
  }

  void write(SectionWriter out) {
    out.writeInt(rules.size());
    rules.forEach(rule -> rule.write(out));
    byToken.write(out);
    bySuffix.write(out);
  }
}
