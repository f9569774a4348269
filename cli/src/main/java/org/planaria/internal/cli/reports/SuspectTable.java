package org.planaria.internal.cli.reports;

import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import org.planaria.core.Sentence;
import org.planaria.core.Tree;
import org.planaria.internal.cli.console.Table;
import org.planaria.internal.train.experiment.TreebankCheck.Suspect;

/** The report of {@code check}: a row for each suspect arc. */
public record SuspectTable(List<Suspect> suspects) {
  private static final List<String> HEADINGS =
      List.of(
          "Rank,File,Line,Sentence,Word,Head,Label,Model head,Model label,Confidence,Similar,Context"
              .split(",", -1));
  private static final Set<String> FIGURES = Set.of("Rank", "Line", "Confidence", "Similar");

  /** The words shown on each side. */
  private static final int CONTEXT = 6;

  public Table first(int count) {
    Table table = new Table(HEADINGS, column -> FIGURES.contains(HEADINGS.get(column)));
    for (int i = 0; i < Math.min(count, suspects.size()); i++) {
      Suspect suspect = suspects.get(i);
      Sentence sentence = suspect.sentence();
      Tree given = sentence.tree();
      int word = suspect.word();
      table.row(
          List.of(
              i + 1,
              sentence.source(),
              sentence.line(word),
              sentence.id(),
              name(sentence, word),
              name(sentence, given.head(word)),
              given.label(word),
              name(sentence, suspect.parse().head(word)),
              suspect.parse().label(word),
              Table.decimal(suspect.confidence()),
              suspect.similar(),
              context(sentence, word)));
    }
    return table;
  }

  public String legend() {
    return """
        Arcs that the models dispute: %s. Confidence is the probability of the model's arc.
        Similar counts the treebank's arcs that have the tags, label and direction of this one.\
        """
        .formatted(suspects.size());
  }

  private static String name(Sentence sentence, int word) {
    return (word == 0 ? "ROOT" : sentence.form(word)) + " (" + word + ")";
  }

  private static String context(Sentence sentence, int word) {
    StringJoiner text = new StringJoiner(" ");
    for (int i = Math.max(1, word - CONTEXT); i <= Math.min(sentence.size(), word + CONTEXT); i++) {
      text.add(i == word ? "[" + sentence.form(i) + "]" : sentence.form(i));
    }
    return text.toString();
  }
}
