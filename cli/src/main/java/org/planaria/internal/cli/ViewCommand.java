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
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.planaria.core.DataException;
import org.planaria.core.Sentence;
import org.planaria.eval.Convention;
import org.planaria.eval.Metric;
import org.planaria.internal.conll.Input;
import org.planaria.internal.conll.InputFiles;
import org.planaria.internal.eval.Alignment;
import org.planaria.internal.eval.AttachmentScorer;
import org.planaria.internal.eval.TreeClass;
import org.planaria.internal.streams.AtomicOutput;
import org.planaria.internal.tokenizer.TextFormat;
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

  private final Options options =
      new Options(
          "[INPUT...] [options]",
          "Draws the trees of a treebank or a parse. Raw text is parsed first, by default with the"
              + " bundled English model. Arcs that cross go on opposite sides of the"
              + " words. The HTML page is one file that needs no network.",
          "planaria view train.conllu --sentence 12",
          "planaria view parsed.conllu --gold gold.conllu --errors -o errors.html",
          "planaria view train.conllu --system 2-planar -o derivations.html");
  private final Option<Path> output =
      options.output("FILE", "Write here; .svg and .html set the format");
  private final Option<Medium> format =
      options.choice("--format", Medium.values(), "What to draw (default text)");
  private final Option<String> sentence =
      options.text(
          "-s --sentence",
          "WHICH",
          "Only these: numbers such as 3,10-12, or a sent_id; may be repeated");
  private final Option<TreeClass> treeClass =
      StatsCommand.classOption(
          options, "--class", "Only trees in a class of 'stats', such as not-planar");
  private final Option<Path> gold =
      options.path("--gold", "FILE", "Mark the errors against these trees");
  private final Option<String> errorsOnly = options.flag("--errors", "Only sentences with errors");
  private final Option<Convention> convention = EvalCommand.conventionOption(options);
  private final Option<String> system =
      options.text("--system", "NAME|FILE", "Let the page step through this system's oracle");
  private final Option<Path> model =
      options.path(
          "-m --model", "MODEL", "Parse the input first; the page steps through the derivation");
  private final Option<String> enhanced =
      options.flag("--enhanced", "Draw the graph in the DEPS column");
  private final Option<String> direction =
      options.choice(
          "--direction", List.of("ltr", "rtl"), "Word order in SVG and HTML (default: by script)");
  private final Option<Integer> width =
      options.integer(
          "--width",
          "N",
          1,
          100_000,
          "Columns of text; a wider sentence runs down (default $COLUMNS or 100)");
  private final Option<String> colour =
      options.choice(
          "--color", List.of("auto", "always", "never"), "Colour in text (default auto)");
  private final InputOptions input = new InputOptions(options);

  @Override
  public Options options() {
    return options;
  }

  @Override
  public void run(Terminal terminal) throws IOException {
    List<Path> paths = options.paths(0, gold.isGiven() ? 1 : Integer.MAX_VALUE);
    checkOptions();
    TransitionSystem oracle = system.isGiven() ? system(system.get()) : null;
    Path target = Outputs.fileOf(output);
    if (target != null) {
      Outputs outputs = new Outputs().sparingTreebanks(paths);
      if (gold.isGiven()) {
        outputs.sparingTreebanks(gold.all());
      }
      outputs.sparing(model.all()).sparingSystems(system.all()).check(target);
    }
    String name =
        paths.isEmpty()
            ? "Standard input"
            : paths.stream()
                .map(p -> String.valueOf(p.getFileName()))
                .collect(Collectors.joining(", "));
    ViewedModel parser = model.isGiven() ? new ViewedModel(model.get()) : null;
    UnaryOperator<Sentence> prepare = parser == null ? UnaryOperator.identity() : parser::parse;
    Gallery gallery = new Gallery(oracle, parser);
    if (gold.isGiven()) {
      Path parsed = paths.isEmpty() ? Path.of("-") : paths.get(0);
      List<List<Sentence>> files =
          ComparedFiles.read(List.of(gold.get(), parsed), prepare, input, terminal);
      gallery.compare(files.get(0), files.get(1));
    } else {
      gallery.readAll(paths, terminal);
    }
    if (gallery.parser != null) {
      gallery.parser.report(medium() == Medium.HTML, terminal);
    }
    if (!gallery.selection.unmatched().isEmpty()) {
      String missing = gallery.selection.unmatched().iterator().next();
      throw new DataException(name, "no sentence '" + missing + "' among " + gallery.read);
    } else if (gallery.pictures.isEmpty()) {
      terminal.warn("no sentence to draw, out of " + gallery.read);
    } else if (gallery.pictures.stream().noneMatch(Picture::hasArcs)) {
      terminal.warn(
          "there are no arcs to draw: the "
              + (enhanced.isGiven() ? "DEPS" : "HEAD")
              + " column is empty");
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
    if (!gold.isGiven() && (errorsOnly.isGiven() || convention.isGiven())) {
      throw new UsageException(
          (errorsOnly.isGiven() ? "--errors" : "--convention") + " needs --gold");
    } else if (gold.isGiven() && enhanced.isGiven()) {
      throw new UsageException("--gold marks errors in trees, so it excludes --enhanced");
    } else if (system.isGiven() && model.isGiven()) {
      throw new UsageException("a model has its own system, so --model excludes --system");
    } else if (medium() != Medium.HTML && system.isGiven()) {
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
    String file = output.isGiven() ? output.get().toString().toLowerCase(Locale.ROOT) : "";
    if (format.isGiven()) {
      return format.get();
    } else if (file.endsWith(".html") || file.endsWith(".htm")) {
      return Medium.HTML;
    } else if (file.matches(".*\\.(png|jpe?g|pdf)")) {
      throw new UsageException(
          "view writes text, SVG or HTML; convert the SVG to get " + output.get());
    }
    return file.endsWith(".svg") ? Medium.SVG : Medium.TEXT;
  }

  private void write(Gallery gallery, String name, boolean onTerminal, OutputStream stream)
      throws IOException {
    Writer out = new BufferedWriter(new OutputStreamWriter(stream, UTF_8));
    switch (medium()) {
      case TEXT -> TextDrawing.write(gallery.pictures, columns(), isColoured(onTerminal), out);
      case SVG -> SvgDrawing.write(gallery.pictures, out);
      case HTML -> HtmlPage.write(gallery.pictures, name, gallery.summary(), out);
    }
    out.flush();
  }

  private int columns() {
    String columns = System.getenv().getOrDefault("COLUMNS", "");
    return width.orElse(
        columns.matches("[1-9][0-9]{0,4}") ? Integer.parseInt(columns) : DEFAULT_WIDTH);
  }

  private boolean isColoured(boolean onTerminal) {
    return colour.orElse("auto").equals("auto")
        ? onTerminal && System.getenv().getOrDefault("NO_COLOR", "").isEmpty()
        : colour.get().equals("always");
  }

  /** Collects the pictures of the sentences that the options select. */
  private final class Gallery {
    private final Selection selection = new Selection(sentence.all());
    private final List<Picture> pictures = new ArrayList<>();
    private final @Nullable TransitionSystem oracle;
    private @Nullable ViewedModel parser;
    private final boolean onPage = medium() == Medium.HTML;
    private @Nullable Errors errors;
    private String scores = "";
    private int read;

    Gallery(@Nullable TransitionSystem oracle, @Nullable ViewedModel parser) {
      this.oracle = oracle;
      this.parser = parser;
    }

    /** Text has no trees, so without a model of the user's the bundled one parses it. */
    void readAll(List<Path> paths, Terminal terminal) throws IOException {
      List<Path> files = InputOptions.files(paths, InputFiles.TREEBANK_SUFFIXES);
      var source =
          new TextOrTreebanks(files, input, terminal) {
            boolean inTreebank;

            @Override
            boolean isText(Input opened) throws IOException {
              inTreebank = !super.isText(opened);
              return !inTreebank;
            }

            @Override
            TextReading reading() throws IOException {
              parser = parser == null ? new ViewedModel(null) : parser;
              return TextReading.of(parser.parser, TextFormat.TEXT);
            }
          };
      input.forEach(
          source,
          terminal,
          next -> {
            ViewedModel active = source.inTreebank && !model.isGiven() ? null : parser;
            add(next, active == null ? UnaryOperator.identity() : active::parse);
          });
    }

    void compare(List<Sentence> expected, List<Sentence> found) {
      Convention rules = convention.orElse(Convention.CONLL18);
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
      found.forEach(next -> add(next, UnaryOperator.identity()));
    }

    void add(Sentence given, UnaryOperator<Sentence> prepare) {
      int number = ++read;
      if (!selection.includes(number, given)) {
        return;
      }
      Sentence next = prepare.apply(given);
      if (treeClass.isGiven() && !TreeClass.of(next.tree().heads()).containsAll(treeClass.all())) {
        return;
      }
      Optional<Derivation> derivation = derivation(next);
      boolean buildsGraph = derivation.filter(steps -> steps.system().buildsGraphs()).isPresent();
      Picture picture;
      if (errors != null) {
        picture = errors.mark(Picture.ofTree(number, next), number - 1);
      } else if (enhanced.isGiven() || (buildsGraph && !next.enhancedArcs().isEmpty())) {
        picture = Picture.ofEnhancedGraph(number, next);
      } else {
        picture = Picture.ofTree(number, next);
      }
      if (!errorsOnly.isGiven() || picture.errors() > 0) {
        picture = derivation.map(picture::withDerivation).orElse(picture);
        pictures.add(
            direction.isGiven() ? picture.withDirection(direction.get().equals("rtl")) : picture);
      }
    }

    private Optional<Derivation> derivation(Sentence next) {
      if (oracle != null) {
        return Optional.of(Derivation.ofOracle(oracle, next));
      }
      return parser != null && onPage ? parser.derivation(next) : Optional.empty();
    }

    String summary() {
      String count = (pictures.size() < read ? pictures.size() + " of " : "") + read;
      return count
          + (read == 1 ? " sentence" : " sentences")
          + scores
          + (oracle == null ? "" : " · " + oracle.name());
    }
  }
}
