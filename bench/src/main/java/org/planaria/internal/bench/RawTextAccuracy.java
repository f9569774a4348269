package org.planaria.internal.bench;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.planaria.core.Sentence;
import org.planaria.core.SentenceWriter;
import org.planaria.core.Tree;

/** The sections on the accuracy of models that find their own words and tags. */
final class RawTextAccuracy {
  private RawTextAccuracy() {}

  /** The section on tidy and untidy text. */
  static String measure(Lab lab) {
    MarkdownTable tidy =
        new MarkdownTable(
            "Model", "Sentences", "UPOS", "Features", "Lemmas", "UAS", "LAS", "LAS, English-GUM");
    MarkdownTable untidy =
        new MarkdownTable(
            "Model", "As written", "No capitals", "No final punctuation", "Curly quotes");
    for (RawTextModel model : RawTextModel.of(lab.planaria())) {
      Path gold = lab.corpora().dev(model.treebank());
      EvalResult scores = model.onText(gold);
      tidy.row(model.label());
      for (String metric : List.of("Sentences", "UPOS", "UFeats", "Lemmas", "UAS", "LAS")) {
        tidy.score(scores.get(metric));
      }
      if (model.treebank() == KnownTreebank.ENGLISH) {
        tidy.score(model.onText(lab.corpora().gum()).las());
      }
      List<Path> variants =
          List.of(
              gold,
              rewritten(lab, gold, "lower", RawTextAccuracy::withoutCapitals),
              rewritten(lab, gold, "open", RawTextAccuracy::withoutFinalPunctuation),
              rewritten(lab, gold, "curly", RawTextAccuracy::withCurlyQuotes));
      untidy.row(model.label());
      variants.forEach(file -> untidy.score(model.onWords(file).las()));
    }
    return tidy
        + "\nLAS when the model is given the right sentences and words, but no tags:\n\n"
        + untidy;
  }

  /** The section on languages whose words or sentences are hard to find, beside UDPipe 1. */
  static String languages(Lab lab) {
    MarkdownTable table =
        new MarkdownTable(
            "Treebank", "Words", "UDPipe's", "Sentences", "UDPipe's", "LAS", "UDPipe's");
    List<String> metrics = List.of("Words", "Sentences", "LAS");
    double[] means = new double[2 * metrics.size()];
    Planaria planaria = lab.planaria();
    for (KnownTreebank treebank : KnownTreebank.TOKENISING) {
      Path text = lab.corpora().textOf(treebank);
      String model = Planaria.using(planaria.model(treebank, "--tokenizer"));
      TextPeer udPipe = TextPeer.udPipe(lab, treebank);
      EvalResult ours = planaria.scores(treebank, text, model);
      EvalResult theirs = planaria.score(treebank, udPipe.parsed(text));
      table.row(MarkdownTable.code(treebank.code));
      for (int column = 0; column < means.length; column++) {
        double score = (column % 2 == 0 ? ours : theirs).get(metrics.get(column / 2));
        table.score(score);
        means[column] += score / KnownTreebank.TOKENISING.size();
      }
    }
    table.row("Mean");
    Arrays.stream(means).forEach(table::score);
    return table.toString();
  }

  private static Path rewritten(Lab lab, Path gold, String name, UnaryOperator<Sentence> change) {
    return lab.corpora()
        .work()
        .file(
            name + "-" + gold.getFileName(),
            file ->
                SentenceWriter.writeAll(file, Corpora.read(gold).stream().map(change).toList()));
  }

  private static Sentence withoutCapitals(Sentence sentence) {
    return firstWords(sentence, sentence.size(), form -> form.toLowerCase(Locale.ROOT));
  }

  private static Sentence withCurlyQuotes(Sentence sentence) {
    return firstWords(sentence, sentence.size(), form -> form.replace('\'', '’').replace('"', '”'));
  }

  private static Sentence withoutFinalPunctuation(Sentence sentence) {
    int size = sentence.size();
    while (size > 1 && sentence.upos(size).equals("PUNCT") && isLeaf(sentence.tree(), size)) {
      size--;
    }
    return firstWords(sentence, size, UnaryOperator.identity());
  }

  private static boolean isLeaf(Tree tree, int word) {
    return IntStream.of(tree.heads()).noneMatch(head -> head == word);
  }

  private static Sentence firstWords(Sentence sentence, int size, UnaryOperator<String> spelling) {
    Sentence.Builder words = Sentence.builder();
    for (int word = 1; word <= size; word++) {
      words.word(spelling.apply(sentence.form(word)));
    }
    Tree tree = sentence.tree();
    return words
        .build()
        .withTree(
            Tree.of(Arrays.copyOf(tree.heads(), size + 1), Arrays.copyOf(tree.labels(), size + 1)));
  }
}
