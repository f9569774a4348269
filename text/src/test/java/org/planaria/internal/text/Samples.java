package org.planaria.internal.text;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.planaria.core.Column;
import org.planaria.core.MultiwordToken;
import org.planaria.core.Sentence;
import org.planaria.core.SentenceReader;
import org.planaria.internal.storage.Fields;
import org.planaria.models.Annotator;
import org.planaria.models.Parser;
import org.planaria.models.Stage;
import org.planaria.text.Tokenizer;
import org.planaria.train.TrainOptions;
import org.planaria.train.Trainer;

/** A model of the sample treebank, and a reader of spacing that follows the CoNLL-U rules. */
final class Samples {
  static final List<Sentence> TREEBANK;
  static final Parser TAGGING;
  static final Parser WHOLE;

  /** The tokeniser of {@link #WHOLE}. */
  static final Annotator NEW;

  /** That and a tokeniser of format version 1. */
  static final List<Annotator> OLD_AND_NEW;

  private static final Pattern ESCAPE = Pattern.compile("\\\\(u....|.)");

  static {
    try {
      TREEBANK = SentenceReader.readAll(Path.of("../samples/train.conllu"));
      TAGGING =
          new Trainer(TrainOptions.defaults().withTagger(true).withEpochs(1))
              .train(TREEBANK, List.of());
      WHOLE = Tokenizer.train(TAGGING, TREEBANK);
      NEW = Annotator.of(WHOLE).upTo(Stage.TOKENS);
      Path old = Path.of("../cli/src/test/resources/models/v1/text.plm");
      OLD_AND_NEW = List.of(Annotator.load(old).upTo(Stage.TOKENS), NEW);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Samples() {}

  /** Bars part tokens, a trailing ~ means no space after, and a=b+c is a multiword token. */
  static List<Sentence> treebank(String... lines) {
    List<Sentence> sentences = new ArrayList<>();
    for (int i = 0; i < 5 * lines.length; i++) {
      Sentence.Builder sentence = Sentence.builder();
      for (String token : lines[i % lines.length].split("\\|", -1)) {
        String misc = token.endsWith("~") ? "SpaceAfter=No" : "";
        List<String> parts = List.of(token.replace("~", "").split("[=+]", -1));
        if (parts.size() == 1) {
          sentence.word(parts.get(0)).misc(misc);
        } else {
          sentence.multiwordToken(parts.get(0), parts.size() - 1, misc);
          parts.subList(1, parts.size()).forEach(sentence::word);
        }
      }
      sentences.add(sentence.build());
    }
    return sentences;
  }

  /** A token as written, with its MISC column. */
  record Surface(String form, String misc) {
    String value(String key, String otherwise) {
      for (String entry : Fields.split(misc, '|')) {
        if (entry.startsWith(key + "=")) {
          return ESCAPE
              .matcher(entry.substring(key.length() + 1))
              .replaceAll(escape -> Matcher.quoteReplacement(unescaped(escape.group(1))));
        }
      }
      return otherwise;
    }
  }

  private static String unescaped(String code) {
    return code.length() > 1
        ? Character.toString(Integer.parseInt(code.substring(1), 16))
        : String.valueOf(" \t\r\n".charAt("strn".indexOf(code)));
  }

  static List<Surface> tokens(List<Sentence> sentences) {
    List<Surface> tokens = new ArrayList<>();
    for (Sentence sentence : sentences) {
      for (int word = 1, last = 1; word <= sentence.size(); word = ++last) {
        Surface token = new Surface(sentence.form(word), sentence.get(Column.MISC, word));
        for (MultiwordToken multiword : sentence.multiwordTokens()) {
          if (multiword.first() == word) {
            token = new Surface(multiword.form(), multiword.misc());
            last = multiword.last();
          }
        }
        tokens.add(token);
      }
    }
    return tokens;
  }

  static String rebuild(List<Sentence> sentences) {
    StringBuilder text = new StringBuilder();
    for (Surface token : tokens(sentences)) {
      String usual = token.value("SpaceAfter", "").equals("No") ? "" : " ";
      text.append(token.value("SpacesBefore", "")).append(token.form());
      text.append(token.value("SpacesAfter", usual));
    }
    return text.toString();
  }

  /** Each sentence's words, with bars between them. */
  static List<String> words(List<Sentence> sentences) {
    List<String> all = new ArrayList<>();
    for (Sentence sentence : sentences) {
      List<String> words = new ArrayList<>();
      for (int word = 1; word <= sentence.size(); word++) {
        words.add(sentence.form(word));
      }
      all.add(String.join("|", words));
    }
    return all;
  }
}
