package org.planaria.internal.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.kohsuke.args4j.Argument;
import org.kohsuke.args4j.Option;
import org.planaria.core.DataException;
import org.planaria.core.Sentence;
import org.planaria.internal.cli.arguments.InputOptions;
import org.planaria.internal.cli.console.Table;
import org.planaria.internal.cli.console.Terminal;
import org.planaria.internal.conll.Json;
import org.planaria.internal.eval.Punctuation;
import org.planaria.internal.eval.TreeClass;
import org.planaria.internal.eval.TreebankStatistics;
import org.planaria.internal.options.Usage;
import org.planaria.internal.options.ValueHandler;
import org.planaria.internal.view.Glyphs;
import org.planaria.internal.view.Picture;

/** {@code planaria stats}: counts or lists a treebank's trees by structural class. */
final class StatsCommand implements Command {
  private static final Pattern HYPHEN_AND_NEXT = Pattern.compile("-(.)");

  @Argument private List<Path> paths = new ArrayList<>();

  @Option(
      name = "--list",
      metaVar = "CLASS",
      usage = "List the sentences in a class; if repeated, those in all of them")
  private List<TreeClass> list = new ArrayList<>();

  @Option(name = "--no-punctuation", usage = "Remove punctuation from each tree first")
  private boolean noPunctuation;

  @Option(name = "--json", usage = "Print one JSON object")
  private boolean json;

  private final InputOptions input = new InputOptions();

  @Override
  public Usage usage() {
    return new Usage(
        "[TREEBANK...] [options]",
        "Counts trees by projectivity, planes, gap degree and nesting, for each file and in all."
            + "\nClasses: "
            + String.join(", ", ValueHandler.wordsOf(TreeClass.class))
            + ".",
        "planaria stats train.conllu",
        "planaria stats train.conllu --list not-2-planar");
  }

  @Override
  public void run(Terminal terminal) throws IOException {
    List<Path> files = InputOptions.treebanks(paths);
    Map<String, TreebankStatistics> byFile = new LinkedHashMap<>();
    TreebankStatistics total = new TreebankStatistics();
    List<Sentence> listed = new ArrayList<>();
    for (Path file : new LinkedHashSet<>(files)) {
      TreebankStatistics counts = new TreebankStatistics();
      input.forEach(
          List.of(file),
          terminal,
          sentence -> {
            int[] heads =
                noPunctuation ? Punctuation.headsWithout(sentence) : sentence.tree().heads();
            if (heads.length > 1 && counts.add(heads).containsAll(list) && !list.isEmpty()) {
              listed.add(sentence);
            }
          });
      if (counts.trees() == 0) {
        throw new DataException(
            file.toString(), noPunctuation ? "no trees with more than punctuation" : "no trees");
      }
      byFile.put(file.toString(), counts);
      total.addAll(counts);
    }
    for (TreeClass undecided : TreeClass.values()) {
      if (undecided.isUndecided() && total.count(undecided) > 0) {
        terminal.warn(
            "the search reached its bound on %s of the trees, so some counts are lower bounds;"
                    .formatted(total.count(undecided))
                + " --list %s names them".formatted(undecided.id()));
      }
    }
    if (json) {
      terminal.println(json(byFile, total, listed).toString());
    } else if (!list.isEmpty()) {
      for (Sentence sentence : listed) {
        String place = sentence.source() + ":" + sentence.line();
        Stream<String> fields = Stream.of(place, sentence.id(), Picture.text(sentence));
        terminal.println(String.join("\t", fields.map(Glyphs::visible).toList()));
      }
    } else {
      terminal.print(text(byFile, total));
    }
  }

  private static String text(Map<String, TreebankStatistics> byFile, TreebankStatistics total) {
    List<String> headings = new ArrayList<>(List.of(""));
    List<TreebankStatistics> columns = new ArrayList<>(byFile.values());
    List<String> names =
        byFile.keySet().stream().map(file -> String.valueOf(Path.of(file).getFileName())).toList();
    headings.addAll(names.stream().distinct().count() == names.size() ? names : byFile.keySet());
    if (columns.size() > 1) {
      headings.add("Total");
      columns.add(total);
    }
    Table table = new Table(1, headings);
    table.row(row("Words", columns, counts -> cell(counts.words(), 0)));
    table.row(row("Non-projective arcs", columns, c -> cell(c.nonProjectiveArcs(), c.words())));
    table.row(row("Trees", columns, counts -> cell(counts.trees(), 0)));
    for (TreeClass treeClass : TreeClass.values()) {
      if (!treeClass.isUndecided() || total.count(treeClass) > 0) {
        table.row(row(treeClass.heading(), columns, c -> cell(c.count(treeClass), c.trees())));
      }
    }
    return table.text();
  }

  private static List<String> row(
      String heading, List<TreebankStatistics> columns, Function<TreebankStatistics, String> cell) {
    return Stream.concat(Stream.of(heading), columns.stream().map(cell)).toList();
  }

  /** A count, and its share of a whole unless that is 0. */
  private static String cell(long count, long whole) {
    String share = whole == 0 ? "" : Table.decimal(100.0 * (double) count / (double) whole) + "%";
    return " " + count + " ".repeat(8 - share.length()) + share;
  }

  private Json json(
      Map<String, TreebankStatistics> byFile, TreebankStatistics total, List<Sentence> listed) {
    Json out = new Json().beginObject();
    addCounts(out, total);
    out.name("files").beginArray();
    byFile.forEach(
        (file, counts) -> {
          addCounts(out.beginObject().name("file").value(file), counts);
          out.endObject();
        });
    out.endArray();
    if (!list.isEmpty()) {
      out.name("sentences").beginArray();
      for (Sentence sentence : listed) {
        out.beginObject().name("file").value(sentence.source()).name("line").value(sentence.line());
        out.name("id").value(sentence.id()).name("text").value(Picture.text(sentence)).endObject();
      }
      out.endArray();
    }
    return out.endObject();
  }

  private static void addCounts(Json out, TreebankStatistics counts) {
    out.name("trees").value(counts.trees()).name("words").value(counts.words());
    out.name("nonProjectiveArcs").value(counts.nonProjectiveArcs());
    for (TreeClass treeClass : TreeClass.values()) {
      String key =
          HYPHEN_AND_NEXT
              .matcher(treeClass.id())
              .replaceAll(m -> m.group(1).toUpperCase(Locale.ROOT));
      out.name(key).value(counts.count(treeClass));
    }
  }
}
