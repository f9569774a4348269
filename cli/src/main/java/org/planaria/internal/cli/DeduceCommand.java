package org.planaria.internal.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kohsuke.args4j.Argument;
import org.kohsuke.args4j.Option;
import org.planaria.core.DataException;
import org.planaria.core.Sentence;
import org.planaria.core.Tree;
import org.planaria.internal.chart.Recognizer;
import org.planaria.internal.chart.schemata.Schema;
import org.planaria.internal.chart.schemata.Schemata;
import org.planaria.internal.chart.schemata.UserSchema;
import org.planaria.internal.cli.arguments.InputOptions;
import org.planaria.internal.cli.arguments.Selection;
import org.planaria.internal.cli.console.Terminal;
import org.planaria.internal.cli.reports.DeductionReport;
import org.planaria.internal.cli.reports.SearchErrorTable;
import org.planaria.internal.options.Typos;
import org.planaria.internal.options.Usage;
import org.planaria.internal.options.UsageException;

/** {@code planaria deduce}: runs a parsing schema on a sentence or a treebank. */
final class DeduceCommand implements Command {
  @Argument private List<Path> paths = new ArrayList<>();

  @Option(
      name = "--sentence",
      aliases = "-s",
      metaVar = "WORDS",
      usage = "Run on these words, separated by spaces")
  private @Nullable String words;

  @Option(
      name = "--heads",
      metaVar = "NUMBERS",
      usage = "The gold head of each word of --sentence; 0 is the root")
  private @Nullable String heads;

  @Option(
      name = "--grammar",
      aliases = "-g",
      metaVar = "FILE",
      usage = "D-rules, Gaifman rules or a Link Grammar")
  private @Nullable Path grammar;

  @Option(
      name = "--id",
      metaVar = "WHICH",
      usage = "Only these sentences: numbers such as 3,10-12, or a sent_id")
  private List<String> id = new ArrayList<>();

  @Option(
      name = "--search-errors",
      metaVar = "MODEL",
      usage = "With no schema: show how beam search misses this arc-factored model's optimum")
  private @Nullable Path searchErrors;

  private final InputOptions input = new InputOptions();

  @Override
  public Usage usage() {
    return new Usage(
        "SCHEMA [TREEBANK...] [options]",
        "Runs a parsing schema on the deductive engine. For one sentence it prints the verdict,"
            + " the numbers of items and steps, and a derivation. For a treebank it prints"
            + " coverage. Without --grammar, each sentence's gold tree gives the D-rules; a"
            + " --sentence without --heads permits every arc.\nData-driven schemata: "
            + String.join(", ", Schemata.POLYNOMIAL)
            + ", and the rest of "
            + Schemata.FAMILIES
            + ". For short sentences: "
            + String.join(", ", Schemata.EXPONENTIAL)
            + ".\nWith a grammar: "
            + String.join(", ", Recognizer.GRAMMAR_DRIVEN)
            + ".\nSCHEMA may also be a file with your own steps.",
        "planaria deduce wg1 samples/dev.conllu",
        "planaria deduce samples/one-over.schema samples/dev.conllu",
        "planaria deduce eisner --sentence 'the dog barks' --heads '2 3 0'",
        "planaria deduce lombardo-lesmo -g samples/grammars/english.gaifman -s 'the dog slept'",
        "planaria deduce --search-errors arcs.plm samples/dev.conllu");
  }

  @Override
  public void run(Terminal terminal) throws IOException {
    if (searchErrors != null) {
      if (words != null || heads != null || grammar != null) {
        throw new UsageException("--search-errors takes a model and treebanks, and nothing else");
      }
      SearchErrorTable.print(searchErrors, read(paths, terminal), terminal);
      return;
    }
    usage().checkCount(paths, 1, Integer.MAX_VALUE);
    List<Path> files = paths.subList(1, paths.size());
    if (words != null && (!id.isEmpty() || !files.isEmpty())) {
      throw new UsageException("give either --sentence or a treebank");
    }
    if (heads != null && (grammar != null || words == null)) {
      throw new UsageException("--heads goes with --sentence, and not with --grammar");
    }
    Recognizer recognizer = recognizer(paths.get(0).toString(), terminal);
    List<Sentence> sentences = words != null ? List.of(typed(words)) : read(files, terminal);
    if (sentences.size() == 1) {
      DeductionReport.ofSentence(recognizer, sentences.get(0), terminal);
    } else {
      DeductionReport.ofTreebank(recognizer, sentences, terminal);
    }
  }

  private Recognizer recognizer(String name, Terminal terminal) throws IOException {
    if (Recognizer.GRAMMAR_DRIVEN.contains(name)) {
      if (grammar == null) {
        throw new UsageException(name + " needs --grammar; see the examples in samples/grammars");
      }
      return Recognizer.ofGrammar(name, grammar);
    }
    Optional<Schema> builtIn = Schemata.named(name);
    Schema schema = builtIn.isPresent() ? builtIn.get() : fromFile(name, terminal);
    if (grammar != null) {
      return Recognizer.ofDRules(schema, grammar);
    }
    return words != null && heads == null
        ? Recognizer.ofAllArcs(schema)
        : Recognizer.ofGoldTrees(schema);
  }

  /** An incomplete schema still runs, since this command is the way to find what it lacks. */
  private static Schema fromFile(String file, Terminal terminal) throws IOException {
    UserSchema written = UserSchema.read(file).orElseThrow(() -> unknown(file));
    written.incompleteness().ifPresent(fault -> terminal.warn(String.valueOf(fault.getMessage())));
    return written.schema();
  }

  private static UsageException unknown(String name) {
    if (name.equals("mst")) {
      return new UsageException(
          "mst builds every tree, but not by deduction; use it with train or parse --decoder");
    }
    List<String> names =
        Stream.of(Schemata.POLYNOMIAL, Schemata.EXPONENTIAL, Recognizer.GRAMMAR_DRIVEN)
            .flatMap(List::stream)
            .toList();
    return new UsageException(
        "no schema or file is called '" + name + "'" + Typos.hint(name, names));
  }

  private List<Sentence> read(List<Path> files, Terminal terminal) throws IOException {
    boolean needsTrees = grammar == null && searchErrors == null;
    List<Sentence> all =
        needsTrees ? input.readTrees(files, terminal) : input.readAll(files, terminal);
    String source = files.isEmpty() ? "<stdin>" : files.get(0).toString();
    if (all.isEmpty()) {
      throw new DataException(source, "there are no sentences");
    }
    Selection selection = new Selection(id);
    List<Sentence> chosen = all.stream().filter(selection::includes).toList();
    if (!selection.unmatched().isEmpty()) {
      throw new DataException(source, "no sentence " + String.join(", ", selection.unmatched()));
    }
    return chosen;
  }

  private Sentence typed(String text) {
    List<String> forms = split(text, "[\\s\\p{Z}]+");
    if (forms.isEmpty()) {
      throw new UsageException("--sentence has no words");
    }
    Sentence.Builder builder = Sentence.builder().source("--sentence", 0).comment("sent_id = 1");
    forms.forEach(builder::word);
    return heads != null ? builder.build().withTree(tree(forms.size())) : builder.build();
  }

  private Tree tree(int size) {
    List<String> numbers = split("0 " + heads, "[\\s,]+");
    if (numbers.size() != size + 1 || !numbers.stream().allMatch(n -> n.matches("[0-9]{1,9}"))) {
      throw new UsageException("--heads needs one number for each of the " + size + " words");
    }
    try {
      return Tree.of(
          numbers.stream().mapToInt(Integer::parseInt).toArray(),
          numbers.stream().map(number -> "dep").toArray(String[]::new));
    } catch (IllegalArgumentException e) {
      throw new UsageException("--heads is not a tree: " + e.getMessage());
    }
  }

  private static List<String> split(String text, String separator) {
    return Stream.of(text.split(separator)).filter(part -> !part.isEmpty()).toList();
  }
}
