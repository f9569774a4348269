package org.planaria.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.kohsuke.args4j.Argument;
import org.kohsuke.args4j.Option;
import org.planaria.core.Sentence;
import org.planaria.eval.Convention;
import org.planaria.eval.Metric;
import org.planaria.internal.cli.arguments.ColourOption;
import org.planaria.internal.cli.arguments.ComparedFiles;
import org.planaria.internal.cli.arguments.InputOptions;
import org.planaria.internal.cli.arguments.Outputs;
import org.planaria.internal.cli.arguments.Selection;
import org.planaria.internal.cli.console.Table;
import org.planaria.internal.cli.console.Terminal;
import org.planaria.internal.conll.Input;
import org.planaria.internal.eval.Alignment;
import org.planaria.internal.eval.AttachmentScorer;
import org.planaria.internal.eval.TreeClass;
import org.planaria.internal.input.FormatDoubt;
import org.planaria.internal.input.Inputs;
import org.planaria.internal.input.TextOrTreebanks;
import org.planaria.internal.options.Range;
import org.planaria.internal.options.Usage;
import org.planaria.internal.options.UsageException;
import org.planaria.internal.streams.AtomicOutput;
import org.planaria.internal.tokenizer.TextReading;
import org.planaria.internal.transitions.Derivation;
import org.planaria.internal.transitions.TransitionSystem;
import org.planaria.internal.view.Errors;
import org.planaria.internal.view.HtmlPage;
import org.planaria.internal.view.Picture;
import org.planaria.internal.view.SvgDrawing;
import org.planaria.internal.view.TextDrawing;

/** {@code planaria view}: draws trees in the terminal, as SVG or as an HTML page. */
final class ViewCommand implements Command {
  private enum Medium {
    TEXT,
    SVG,
    HTML
  }

  private static final int DEFAULT_WIDTH = 100;
  private static final String NOT_PROSE =
      " looks like JSON or a table, but is read as prose; to draw its texts, pipe in the output of"
          + " 'planaria parse --input-format jsonl' or csv";

  @Argument private List<Path> paths = new ArrayList<>();

  @Option(
      name = "--output",
      aliases = "-o",
      metaVar = "FILE",
      usage = "Write here; .svg and .html set the format")
  private @Nullable Path output;

  @Option(name = "--format", usage = "What to draw (default: text)")
  private @Nullable Medium format;

  @Option(
      name = "--sentence",
      aliases = "-s",
      metaVar = "WHICH",
      usage = "Only these: numbers such as 3,10-12, or a sent_id; may be repeated")
  private List<String> sentence = new ArrayList<>();

  @Option(
      name = "--class",
      metaVar = "CLASS",
      usage = "Only trees in a class of 'stats', such as not-planar")
  private List<TreeClass> treeClass = new ArrayList<>();

  @Option(name = "--gold", metaVar = "FILE", usage = "Mark the errors against these trees")
  private @Nullable Path gold;

  @Option(name = "--errors", usage = "Only sentences with errors")
  private boolean errorsOnly;

  @Option(name = "--convention", usage = EvalCommand.CONVENTION_HELP)
  private @Nullable Convention convention;

  @Option(
      name = "--system",
      metaVar = "NAME|FILE",
      usage = "Let the page step through this system's oracle")
  private @Nullable String system;

  @Option(
      name = "--model",
      aliases = "-m",
      metaVar = "MODEL",
      usage = "Parse the input first; the page steps through the derivation")
  private @Nullable Path model;

  @Option(name = "--enhanced", usage = "Draw the graph in the DEPS column")
  private boolean enhanced;

  @Option(
      name = "--direction",
      metaVar = "ltr|rtl",
      usage = "Word order in SVG and HTML (default: by script)")
  private @Nullable String direction;

  @Option(
      name = "--width",
      metaVar = "N",
      usage = "Columns of text; a wider sentence runs down (default: $COLUMNS or 100)")
  @Range(min = 1, max = 100_000)
  private int width;

  private final ColourOption colour = new ColourOption();
  private final InputOptions input = new InputOptions();

  @Override
  public Usage usage() {
    return new Usage(
        "[INPUT...] [options]",
        "Draws the trees of a treebank or a parse. Raw text is parsed first, by default with the"
            + " ready model en. Arcs that cross go on opposite sides of the"
            + " words. The HTML page is one file that needs no network.",
        "planaria view train.conllu --sentence 12",
        "planaria view parsed.conllu --gold gold.conllu --errors -o errors.html",
        "planaria view train.conllu --system 2-planar -o derivations.html");
  }

  @Override
  public void run(Terminal terminal) throws IOException {
    usage().checkCount(paths, 0, gold != null ? 1 : Integer.MAX_VALUE);
    checkOptions();
    TransitionSystem oracle = system != null ? system(system) : null;
    Path target = Outputs.fileOf(output);
    List<Path> files = InputOptions.corpus(paths, null, terminal);
    if (target != null) {
      Outputs outputs = new Outputs().sparingInputs(files);
      if (gold != null) {
        outputs.sparingTreebanks(List.of(gold));
      }
      outputs.sparing(model).sparingSystem(system).check(target);
    }
    String name =
        paths.isEmpty()
            ? "Standard input"
            : paths.stream()
                .map(p -> String.valueOf(p.getFileName()))
                .collect(Collectors.joining(", "));
    Gallery gallery = new Gallery(oracle, model != null ? new ViewedModel(model) : null);
    Inputs inputs = input.inputs(files, terminal);
    if (gold != null) {
      Path parsed = paths.isEmpty() ? Path.of("-") : paths.get(0);
      ComparedFiles.Source source =
          (path, log, action) ->
              gallery.read(inputs, next -> action.accept(gallery.withTree(next)));
      List<List<Sentence>> both =
          ComparedFiles.read(List.of(gold, parsed), source, input, terminal);
      gallery.compare(both.get(0), both.get(1));
    } else {
      gallery.read(inputs, gallery::add);
    }
    if (gallery.parser != null) {
      gallery.parser.report(medium() == Medium.HTML, terminal);
    }
    gallery.selection.requireAllMatched(name);
    if (gallery.pictures.isEmpty()) {
      terminal.warn("no sentence to draw, out of " + gallery.selection.seen());
    } else if (gallery.pictures.stream().noneMatch(Picture::hasArcs)) {
      terminal.warn(
          "there are no arcs to draw: the " + (enhanced ? "DEPS" : "HEAD") + " column is empty");
    }
    if (target != null) {
      try (AtomicOutput file = AtomicOutput.open(target)) {
        write(gallery, name, false, file.stream());
        file.commit();
      }
    } else {
      write(gallery, name, terminal.outIsTerminal(), terminal.out());
    }
  }

  private void checkOptions() {
    if (gold == null && (errorsOnly || convention != null)) {
      throw new UsageException((errorsOnly ? "--errors" : "--convention") + " needs --gold");
    } else if (gold != null && enhanced) {
      throw new UsageException("--gold marks errors in trees, so it excludes --enhanced");
    } else if (system != null && model != null) {
      throw new UsageException("a model has its own system, so --model excludes --system");
    } else if (medium() != Medium.HTML && system != null) {
      throw new UsageException(
          "--system needs an HTML page; 'planaria trace' prints a derivation as text");
    }
  }

  static TransitionSystem system(String nameOrFile) throws IOException {
    try {
      return TransitionSystem.resolve(nameOrFile);
    } catch (IllegalArgumentException e) {
      throw new UsageException(String.valueOf(e.getMessage()));
    }
  }

  private Medium medium() {
    String file = output != null ? output.toString().toLowerCase(Locale.ROOT) : "";
    if (format != null) {
      return format;
    } else if (file.endsWith(".html") || file.endsWith(".htm")) {
      return Medium.HTML;
    } else if (file.matches(".*\\.(png|jpe?g|pdf)")) {
      throw new UsageException("view writes text, SVG or HTML; convert the SVG to get " + output);
    }
    return file.endsWith(".svg") ? Medium.SVG : Medium.TEXT;
  }

  private void write(Gallery gallery, String name, boolean onTerminal, OutputStream stream)
      throws IOException {
    Writer out = new BufferedWriter(new OutputStreamWriter(stream, UTF_8));
    switch (medium()) {
      case TEXT -> TextDrawing.write(gallery.pictures, columns(), colour.isOn(onTerminal), out);
      case SVG -> SvgDrawing.write(gallery.pictures, out);
      case HTML -> HtmlPage.write(gallery.pictures, name, gallery.summary(), out);
    }
    out.flush();
  }

  private int columns() {
    String columns = System.getenv().getOrDefault("COLUMNS", "");
    if (width > 0) {
      return width;
    }
    return columns.matches("[1-9][0-9]{0,4}") ? Integer.parseInt(columns) : DEFAULT_WIDTH;
  }

  /** Collects the pictures of the sentences that the options select. */
  private final class Gallery {
    private final Selection selection = new Selection(sentence);
    private final List<Picture> pictures = new ArrayList<>();
    private final @Nullable TransitionSystem oracle;
    private @Nullable ViewedModel parser;
    private final boolean onPage = medium() == Medium.HTML;
    private @Nullable Errors errors;
    private String scores = "";
    private boolean inText;

    Gallery(@Nullable TransitionSystem oracle, @Nullable ViewedModel parser) {
      this.oracle = oracle;
      this.parser = parser;
    }

    /** Gives an action each sentence as it is in the input, and returns how many were skipped. */
    long read(Inputs inputs, Consumer<Sentence> action) throws IOException {
      return new TextOrTreebanks(inputs) {
        @Override
        protected boolean isText(Input opened) throws IOException {
          inText = super.isText(opened);
          if (inText && FormatDoubt.about(opened) != null) {
            inputs.options().warnings().accept(opened.name() + NOT_PROSE);
          }
          return inText;
        }

        @Override
        protected TextReading reading() throws IOException {
          // Text has no trees, so without a model of the user's the bundled one parses it.
          parser = parser == null ? new ViewedModel(null) : parser;
          return parser.annotator.reading().text();
        }
      }.forEach(inputs.options(), action);
    }

    /** Parses the sentence just read, unless it is from a treebank and no model was named. */
    Sentence withTree(Sentence given) {
      return parser != null && (inText || model != null) ? parser.parse(given) : given;
    }

    void compare(List<Sentence> expected, List<Sentence> found) {
      Convention rules = Objects.requireNonNullElse(convention, Convention.CONLL18);
      Alignment alignment = Alignment.of(expected, found);
      AttachmentScorer scorer = new AttachmentScorer(alignment, rules == Convention.CONLLX);
      errors = new Errors(alignment, scorer);
      scores =
          " · LAS "
              + Table.decimal(scorer.words(Metric.LAS).f1())
              + " · UAS "
              + Table.decimal(scorer.words(Metric.UAS).f1())
              + " ("
              + rules.name().toLowerCase(Locale.ROOT)
              + ")";
      found.forEach(this::add);
    }

    void add(Sentence given) {
      if (!selection.includes(given)) {
        return;
      }
      int number = selection.seen();
      // Sentences that are compared with gold were parsed before they were aligned.
      Sentence next = errors != null ? given : withTree(given);
      if (!treeClass.isEmpty() && !TreeClass.of(next.tree().heads()).containsAll(treeClass)) {
        return;
      }
      Optional<Derivation> derivation = derivation(next);
      boolean buildsGraph = derivation.filter(steps -> steps.system().buildsGraphs()).isPresent();
      Picture picture;
      if (errors != null) {
        picture = errors.mark(Picture.ofTree(number, next), number - 1);
      } else if (enhanced || (buildsGraph && !next.enhancedArcs().isEmpty())) {
        picture = Picture.ofEnhancedGraph(number, next);
      } else {
        picture = Picture.ofTree(number, next);
      }
      if (!errorsOnly || picture.errors() > 0) {
        picture = derivation.map(picture::withDerivation).orElse(picture);
        pictures.add(direction != null ? picture.withDirection(direction.equals("rtl")) : picture);
      }
    }

    private Optional<Derivation> derivation(Sentence next) {
      if (oracle != null) {
        return Optional.of(Derivation.ofOracle(oracle, next));
      }
      return parser != null && onPage ? parser.derivation(next) : Optional.empty();
    }

    String summary() {
      int read = selection.seen();
      String count = (pictures.size() < read ? pictures.size() + " of " : "") + read;
      return count
          + (read == 1 ? " sentence" : " sentences")
          + scores
          + (oracle == null ? "" : " · " + oracle.name());
    }
  }
}
