package org.planaria.internal.cli.reports;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.planaria.core.Arc;
import org.planaria.core.Sentence;
import org.planaria.internal.chart.Recognizer;
import org.planaria.internal.chart.RefusedException;
import org.planaria.internal.chart.engine.DeductionSystem;
import org.planaria.internal.chart.engine.Outcome;
import org.planaria.internal.chart.engine.Proof;
import org.planaria.internal.chart.engine.Semiring;
import org.planaria.internal.cli.console.Progress;
import org.planaria.internal.cli.console.Terminal;
import org.planaria.internal.view.Glyphs;

/** What {@code planaria deduce} prints. */
public final class DeductionReport {
  /** A double holds every whole number below this. */
  private static final double EXACT_COUNTS = 0x1p53;

  private DeductionReport() {}

  public static void ofSentence(Recognizer recognizer, Sentence sentence, Terminal terminal)
      throws IOException {
    Recognizer.Result result = recognizer.run(sentence, Semiring.COUNT);
    Outcome outcome = result.outcome();
    Proof derivation = outcome.derivation();
    row(terminal, "verdict", outcome.accepted() ? "accepted" : "rejected");
    row(terminal, "items", outcome.items());
    row(terminal, "steps", outcome.steps());
    row(terminal, "derivations", count(outcome.value()));
    List<String> unknown = recognizer.unknownWords(sentence);
    if (!unknown.isEmpty()) {
      row(terminal, "unknown words", Glyphs.visible(String.join(" ", unknown)));
    }
    if (derivation == null) {
      return;
    }
    terminal.println("");
    printDerivation(result.system(), derivation, recognizer.arrow(), terminal);
    terminal.println("");
    List<Arc> arcs = new ArrayList<>(result.system().arcs(derivation));
    arcs.sort(Comparator.comparingInt(Arc::dependent).thenComparingInt(Arc::head));
    for (Arc arc : arcs) {
      String ends =
          word(sentence, arc.head()) + recognizer.arrow() + word(sentence, arc.dependent());
      terminal.println(arc.label().isEmpty() ? ends : ends + "  " + arc.label());
    }
  }

  private static String count(double derivations) {
    if (Double.isInfinite(derivations)) {
      return "infinite";
    }
    return String.format(
        Locale.ROOT, derivations < EXACT_COUNTS ? "%.0f" : "about %.3e", derivations);
  }

  private static String word(Sentence sentence, int position) {
    return position == 0 ? "0" : position + " " + Glyphs.visible(sentence.form(position));
  }

  private static void printDerivation(
      DeductionSystem system, Proof derivation, String arrow, Terminal terminal)
      throws IOException {
    List<Proof.Line> lines = derivation.lines();
    List<String> items = lines.stream().map(line -> system.show(line.item())).toList();
    int width = items.stream().mapToInt(String::length).max().orElseThrow();
    for (int k = 0; k < lines.size(); k++) {
      Proof.Line line = lines.get(k);
      String antecedents =
          line.antecedents().stream().map(a -> " " + (a + 1)).collect(Collectors.joining(","));
      String arcs =
          line.arcs().stream()
              .map(arc -> ("  " + arc.head() + arrow + arc.dependent() + " " + arc.label()))
              .map(String::stripTrailing)
              .collect(Collectors.joining());
      terminal.println(
          String.format(
              Locale.ROOT,
              "%4d  %-" + width + "s  %s%s%s",
              k + 1,
              items.get(k),
              line.step(),
              antecedents.isEmpty() ? "" : " from" + antecedents,
              arcs));
    }
  }

  public static void ofTreebank(Recognizer recognizer, List<Sentence> sentences, Terminal terminal)
      throws IOException {
    int accepted = 0;
    int refused = 0;
    long items = 0;
    long steps = 0;
    try (Progress progress = terminal.progress("deducing", sentences.size())) {
      for (Sentence sentence : sentences) {
        try {
          Outcome outcome = recognizer.run(sentence, Semiring.RECOGNITION).outcome();
          items += outcome.items();
          steps += outcome.steps();
          if (outcome.accepted()) {
            accepted++;
          } else {
            terminal.detail("rejected " + sentence.id());
          }
        } catch (RefusedException e) {
          refused++;
          terminal.warn(String.valueOf(e.getMessage()));
        }
        progress.advance(1);
      }
    }
    int tried = sentences.size() - refused;
    row(terminal, "sentences", sentences.size());
    row(terminal, "accepted", accepted);
    row(terminal, "rejected", tried - accepted);
    row(terminal, "refused", refused);
    String coverage =
        tried == 0
            ? "unknown"
            : String.format(Locale.ROOT, "%.2f%%", 100.0 * accepted / tried)
                + (refused > 0 ? " of the " + tried + " that were not refused" : "");
    row(terminal, "coverage", coverage);
    row(terminal, "items", items);
    row(terminal, "steps", steps);
  }

  private static void row(Terminal terminal, String name, Object value) throws IOException {
    terminal.println(String.format(Locale.ROOT, "%-15s%s", name, value));
  }
}
