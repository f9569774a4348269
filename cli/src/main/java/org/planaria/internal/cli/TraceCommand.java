package org.planaria.internal.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.kohsuke.args4j.Argument;
import org.kohsuke.args4j.Option;
import org.planaria.core.Arc;
import org.planaria.core.Sentence;
import org.planaria.internal.cli.arguments.InputOptions;
import org.planaria.internal.cli.arguments.ModelOption;
import org.planaria.internal.cli.arguments.Selection;
import org.planaria.internal.cli.console.Table;
import org.planaria.internal.cli.console.Terminal;
import org.planaria.internal.input.Inputs;
import org.planaria.internal.models.Tracer;
import org.planaria.internal.options.Range;
import org.planaria.internal.options.Usage;
import org.planaria.internal.options.UsageException;
import org.planaria.internal.transitions.Derivation;
import org.planaria.internal.transitions.Derivation.Snapshot;
import org.planaria.internal.transitions.TransitionSystem;
import org.planaria.internal.view.Glyphs;
import org.planaria.models.Annotator;

/** Prints sentences' derivations, a transition a line. */
final class TraceCommand implements Command {
  private static final int DEFAULT_WORDS = 3;

  @Argument private List<Path> paths = new ArrayList<>();

  @Option(
      name = "--system",
      metaVar = "NAME|FILE",
      usage = "Follow the oracle of this transition system")
  private @Nullable String system;

  @Option(name = "--model", aliases = "-m", metaVar = "MODEL", usage = ModelOption.USAGE)
  private @Nullable Path model;

  @Option(
      name = "--sentence",
      aliases = "-s",
      metaVar = "WHICH",
      usage = "Numbers such as 3,10-12, or a sent_id (default: 1)")
  private List<String> sentences = new ArrayList<>();

  @Option(
      name = "--words",
      metaVar = "N",
      usage = "Words shown of each stack and the buffer (default: " + DEFAULT_WORDS + ")")
  @Range(min = 1)
  private int shown = DEFAULT_WORDS;

  private final InputOptions input = new InputOptions();

  @Override
  public Usage usage() {
    return new Usage(
        "[FILE] [--system NAME|FILE | -m MODEL] [options]",
        "Prints how a sentence is derived: at each step the stacks, the buffer, the transition,"
            + " its elementary chain and the arcs that it adds. With --system the oracle derives"
            + " the sentence's own tree. With -m the model parses the sentence; each voter of a combined model has its own derivation.\n"
            + "Words are shown as form/ID, $ ends the buffer, and * marks the active stack.",
        "planaria trace samples/train.conllu --system 2-planar --sentence 3",
        "planaria trace samples/dev.conllu -m my.plm");
  }

  @Override
  public void run(Terminal terminal) throws IOException {
    usage().checkCount(paths, 0, 1);
    if (system != null && model != null) {
      throw new UsageException("give either --system, for the oracle, or -m, for a model");
    }
    Annotator annotator = system != null ? null : ModelOption.load(model);
    Function<Sentence, List<Derivation>> derive = annotator == null ? oracle() : tracer(annotator);
    Selection selection = new Selection(sentences.isEmpty() ? List.of("1") : sentences);
    List<Sentence> selected = new ArrayList<>();
    Consumer<Sentence> select =
        sentence -> {
          if (selection.includes(sentence)) {
            selected.add(sentence);
          }
        };
    if (annotator == null) {
      input.forEach(paths, terminal, select);
    } else {
      Inputs inputs = input.inputs(InputOptions.corpus(paths, null, terminal), terminal);
      annotator.reading().open(inputs).forEach(inputs.options(), select);
    }
    String gap = "";
    for (Sentence sentence : selected) {
      for (Derivation derivation : derive.apply(sentence)) {
        terminal.print(gap);
        print(sentence, derivation, terminal);
        gap = "\n";
      }
    }
    selection.requireAllMatched(paths.isEmpty() ? "<stdin>" : paths.get(0).toString());
  }

  private Function<Sentence, List<Derivation>> oracle() throws IOException {
    TransitionSystem resolved = ViewCommand.system(Objects.requireNonNull(system));
    return sentence -> List.of(Derivation.ofOracle(resolved, sentence));
  }

  private Function<Sentence, List<Derivation>> tracer(Annotator annotator) {
    Tracer tracer = new Tracer(annotator);
    if (tracer.isEmpty()) {
      throw new UsageException(model + " is not a transition parser, so it has no derivations");
    }
    return tracer::trace;
  }

  private void print(Sentence words, Derivation derivation, Terminal terminal) throws IOException {
    int stacks = derivation.system().stacks();
    List<String> header = new ArrayList<>(List.of("step"));
    for (int stack = 1; stack <= stacks; stack++) {
      header.add(stacks == 1 ? "stack" : "stack " + stack);
    }
    header.addAll(List.of("buffer", "transition", "chain", "arc"));
    Table table = new Table(header.size(), header);
    Set<Arc> unbuilt = new LinkedHashSet<>(derivation.arcs());
    int step = 0;
    for (Snapshot snapshot : derivation) {
      table.row(row(++step, snapshot, words));
      snapshot.added().forEach(unbuilt::remove);
    }
    terminal.println(
        "# "
            + Glyphs.visible(words.id())
            + ", "
            + derivation.system().name()
            + (derivation.reversed() ? ", right to left" : ""));
    terminal.print(table.text());
    for (Arc arc : unbuilt) {
      terminal.println((arc.head() == 0 ? "root: " : "added afterwards: ") + arc(arc, words));
    }
    for (Arc arc : derivation.unreached()) {
      terminal.println("out of the system's reach: " + arc(arc, words));
    }
  }

  private List<String> row(int number, Snapshot snapshot, Sentence words) {
    List<String> row = new ArrayList<>();
    row.add(snapshot.transition().isEmpty() ? "end" : Integer.toString(number));
    for (int i = 0; i < snapshot.stacks().size(); i++) {
      List<Integer> stack = snapshot.stacks().get(i);
      int hidden = Math.max(0, stack.size() - shown);
      String mark = snapshot.stacks().size() == 1 ? "" : i == snapshot.activeStack() ? "*" : " ";
      row.add(
          mark
              + "["
              + (hidden > 0 ? "... " : "")
              + nodes(stack.subList(hidden, stack.size()), words)
              + "]");
    }
    List<Integer> buffer = snapshot.buffer();
    String front = nodes(buffer.subList(0, Math.min(shown, buffer.size())), words);
    row.add("[" + front + (buffer.size() > shown ? " ..." : "") + "]");
    row.add(snapshot.transition());
    row.add(snapshot.chain());
    row.add(
        snapshot.added().stream().map(arc -> arc(arc, words)).collect(Collectors.joining(", ")));
    return row;
  }

  private static String nodes(List<Integer> nodes, Sentence words) {
    return nodes.stream().map(node -> node(node, words)).collect(Collectors.joining(" "));
  }

  private static String node(int node, Sentence words) {
    return node > words.size() ? "$" : Glyphs.visible(words.form(node)) + "/" + node;
  }

  private static String arc(Arc arc, Sentence words) {
    String head = arc.head() == 0 ? "0" : node(arc.head(), words);
    return head + " -" + Glyphs.visible(arc.label()) + "-> " + node(arc.dependent(), words);
  }
}
