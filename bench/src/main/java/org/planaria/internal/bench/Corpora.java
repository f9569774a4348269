package org.planaria.internal.bench;

import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.planaria.core.Column;
import org.planaria.core.Sentence;
import org.planaria.core.SentenceReader;

/** The treebanks' files, and the inputs that are made from them. */
record Corpora(Path treebanks, UnseenText unseen, UnseenText unseenPortuguese, WorkFolder work) {
  static final int LARGE_WORDS = 2_000_000;
  static final int JOINED_WORDS = 500_000;
  static final int SENTENCE_WORDS = 18;

  Path train(KnownTreebank treebank) {
    return treebanks.resolve(treebank.fileName("train"));
  }

  Path dev(KnownTreebank treebank) {
    return treebanks.resolve(treebank.fileName("dev"));
  }

  /** A file in CoNLL-X, which MaltParser needs. Where the two are compared, both get this. */
  Path conllx(Path file) {
    return conllx(file.getFileName() + ".conll", () -> read(file));
  }

  /** The same with UPOS, case and verb form as the tag, which suits an inflected language. */
  Path inflectedConllx(Path file) {
    return conllx(file.getFileName() + ".case.conll", () -> read(file), Corpora::inflectedTag);
  }

  /** Two million tagged words that no model has seen. */
  Path large() {
    return conllx("unseen.conll", () -> unseen.last(LARGE_WORDS));
  }

  /** The English training part ten times over. */
  Path tenfold() {
    return work.file(
        "tenfold.conllu",
        file -> Files.writeString(file, Files.readString(train(KnownTreebank.ENGLISH)).repeat(10)));
  }

  Path oneSentence() {
    return conllx("one.conll", () -> List.of(typicalSentence()));
  }

  Path oneRawSentence() {
    return text("one.txt", () -> List.of(typicalSentence()));
  }

  /** The words of {@link #large} as running text. */
  Path largeText() {
    return text("unseen-large.txt", () -> unseen.last(LARGE_WORDS));
  }

  /** As many words of Portuguese. */
  Path largePortugueseText() {
    return text("unseen-large-pt.txt", () -> unseenPortuguese.last(LARGE_WORDS));
  }

  /** Some running text, and the number of words that it has in {@link #large}. */
  record Slice(Path text, int words) {}

  /** The first sentences of {@link #largeText}, with at least so many words. */
  Slice leadingText(int words) {
    List<Sentence> all = unseen.last(LARGE_WORDS);
    int end = 0;
    int count = 0;
    while (count < words) {
      count += all.get(end++).size();
    }
    List<Sentence> first = all.subList(0, end);
    return new Slice(text("unseen-first-" + words + ".txt", () -> first), count);
  }

  /** The development part as running text, a paragraph to a line. */
  Path textOf(Path gold) {
    return text(gold.getFileName() + ".txt", () -> read(gold));
  }

  /**
   * The same as its writers would space it. Chinese has nothing between sentences. Thai has a
   * space, which its treebank leaves out.
   */
  Path textOf(KnownTreebank treebank) {
    String between = treebank == KnownTreebank.CHINESE ? "" : " ";
    return text(treebank.fileName("dev") + ".txt", between, () -> read(dev(treebank)));
  }

  /** The development part of English-GUM, on which nothing is ever trained. */
  Path gum() {
    return treebanks.resolve("en_gum-dev.conllu");
  }

  /** Unseen tagged words, cut anew into sentences of one length. */
  Path joined(int length) {
    return work.file(
        "unseen-" + length + ".conll",
        file -> {
          int words = 0;
          try (Writer out = Files.newBufferedWriter(file)) {
            for (Sentence sentence : unseen.last(JOINED_WORDS)) {
              for (int i = 1; i <= sentence.size() && words < JOINED_WORDS; i++) {
                out.write(row(sentence, i, words % length + 1, plainTag(sentence, i), "_\t_"));
                out.write(++words % length == 0 ? "\n" : "");
              }
            }
          }
        });
  }

  private Path conllx(String name, Supplier<List<Sentence>> source) {
    return conllx(name, source, Corpora::plainTag);
  }

  private Path conllx(
      String name, Supplier<List<Sentence>> source, BiFunction<Sentence, Integer, String> tag) {
    return work.file(
        name,
        file -> {
          try (Writer out = Files.newBufferedWriter(file)) {
            for (Sentence sentence : source.get()) {
              for (int i = 1; i <= sentence.size(); i++) {
                String arc = sentence.get(Column.HEAD, i) + "\t" + sentence.get(Column.DEPREL, i);
                out.write(row(sentence, i, i, tag.apply(sentence, i), arc));
              }
              out.write('\n');
            }
          }
        });
  }

  private static String plainTag(Sentence sentence, int word) {
    return sentence.xpos(word).equals("_") ? sentence.upos(word) : sentence.xpos(word);
  }

  private static String inflectedTag(Sentence sentence, int word) {
    return Stream.of(sentence.feats(word).split("\\|", -1))
        .filter(feature -> feature.startsWith("Case=") || feature.startsWith("VerbForm="))
        .reduce(sentence.upos(word), (tag, feature) -> tag + "+" + feature);
  }

  /** MaltParser's features read only {@code tag}, and neither UPOS nor FEATS. */
  private static String row(Sentence sentence, int word, int id, String tag, String arc) {
    return String.join(
        "\t",
        Integer.toString(id),
        sentence.form(word),
        sentence.lemma(word),
        sentence.upos(word),
        tag,
        sentence.feats(word),
        arc,
        "_\t_\n");
  }

  private Path text(String name, Supplier<List<Sentence>> source) {
    return text(name, " ", source);
  }

  private Path text(String name, String between, Supplier<List<Sentence>> source) {
    return work.file(
        name,
        file -> {
          StringBuilder text = new StringBuilder();
          for (Sentence sentence : source.get()) {
            if (!text.isEmpty()) {
              boolean paragraph =
                  sentence.comments().stream().anyMatch(line -> line.matches("# new(par|doc).*"));
              text.append(paragraph ? "\n\n" : between);
            }
            text.append(sentence.comment("text"));
          }
          Files.writeString(file, text.append('\n'));
        });
  }

  private Sentence typicalSentence() {
    return read(dev(KnownTreebank.ENGLISH)).stream()
        .filter(sentence -> sentence.size() == SENTENCE_WORDS)
        .findFirst()
        .orElseThrow();
  }

  static List<Sentence> read(Path file) {
    return WorkFolder.unchecked(() -> SentenceReader.readAll(file));
  }
}
