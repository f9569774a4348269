package org.planaria.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kohsuke.args4j.Argument;
import org.kohsuke.args4j.Option;
import org.planaria.core.Format;
import org.planaria.core.ReadOptions;
import org.planaria.core.Sentence;
import org.planaria.core.SentenceReader;
import org.planaria.internal.cli.arguments.ColourOption;
import org.planaria.internal.cli.arguments.ParserOnDemand;
import org.planaria.internal.cli.arguments.Streaming;
import org.planaria.internal.cli.console.Terminal;
import org.planaria.internal.cli.reports.MatchCounts;
import org.planaria.internal.cli.reports.MatchReport;
import org.planaria.internal.conll.TextFile;
import org.planaria.internal.options.Usage;
import org.planaria.internal.options.UsageException;
import org.planaria.internal.view.HtmlPage;
import org.planaria.internal.view.Picture;
import org.planaria.search.Match;
import org.planaria.search.Request;

/** {@code planaria search}: lists, draws or counts the matches of a request. */
final class SearchCommand implements Command {
  @Argument private String given = "";

  @Option(name = "--count", usage = "Print only the number of matches")
  private boolean count;

  @Option(name = "--by", metaVar = "KEYS", usage = "Count by values such as V.lemma,O.lemma")
  private List<String> by = new ArrayList<>();

  private final Streaming streaming = new Streaming();
  private final ColourOption colour = new ColourOption();

  @Override
  public Usage usage() {
    return new Usage(
        "REQUEST " + Streaming.SYNOPSIS,
        """
        Prints each match of a request in its sentence. The request is in Grew's syntax, or is a \
        file that holds one. Trees are searched as they are, and other input is parsed first.
        A table has a row for each match, and the other formats have the sentences that match. \
        An output named *.html is a page of their trees.""",
        "planaria search 'pattern { V -[obj]-> O; O [upos=NOUN] }' train.conllu",
        "planaria search 'pattern { N -[amod]-> A }' corpus/ --by A.lemma,N.lemma",
        "planaria search passives.req news.txt -o matches.xlsx");
  }

  @Override
  public void run(Terminal terminal) throws IOException {
    Request request = request();
    Format format = format();
    boolean page = format == null && (streaming.writes(".html") || streaming.writes(".htm"));
    ParserOnDemand trees = streaming.prepareOnDemand(terminal);
    Streaming.Writing writing;
    if (count || !by.isEmpty()) {
      if (page || (format != null && format != Format.TABLE)) {
        throw new UsageException("counts are written as text or as a table");
      }
      MatchCounts counts = counts(request);
      writing =
          out -> {
            trees.run(counts, null, out);
            out.write(counts.render(format == Format.TABLE).getBytes(UTF_8));
          };
    } else if (page) {
      writing = out -> draw(new MatchReport(request, Format.CONLLU, false), trees, out);
    } else {
      boolean coloured = colour.isOn(terminal.outIsTerminal() && !streaming.writesFile());
      writing = out -> trees.run(new MatchReport(request, format, coloured), format, out);
    }
    streaming.write(writing, false, terminal);
  }

  /** Nobody wants matches in context in a file whose name says otherwise. */
  private @Nullable Format format() {
    if (streaming.format() != null) {
      return streaming.format();
    }
    return streaming.writes(".conllu")
        ? Format.CONLLU
        : streaming.writes(".tsv") ? Format.TABLE : null;
  }

  private Request request() throws IOException {
    if (given.contains("{")) {
      return Request.parse(given, "request");
    } else if (given.isEmpty() || !Files.exists(Path.of(given))) {
      throw new UsageException(
          "expected a request such as 'pattern { V -[obj]-> O }', or its file");
    }
    streaming.spare(List.of(given));
    return Request.parse(TextFile.read(Path.of(given)), given);
  }

  private MatchCounts counts(Request request) {
    try {
      return new MatchCounts(
          request,
          by.stream().flatMap(keys -> Stream.of(keys.split(","))).map(String::strip).toList());
    } catch (IllegalArgumentException e) {
      throw new UsageException("--by: " + e.getMessage());
    }
  }

  /** A page is made whole, so the sentences that match are gathered first. */
  private void draw(MatchReport report, ParserOnDemand trees, OutputStream out) throws IOException {
    ByteArrayOutputStream gathered = new ByteArrayOutputStream();
    trees.run(report, Format.CONLLU, gathered);
    List<Picture> pictures = new ArrayList<>();
    try (SentenceReader reader =
        SentenceReader.open(
            new ByteArrayInputStream(gathered.toByteArray()), "matches", ReadOptions.defaults())) {
      for (Sentence next = reader.read(); next != null; next = reader.read()) {
        for (Match match : report.request().find(next)) {
          pictures.add(Picture.ofTree(pictures.size() + 1, next).withMarks(report.marks(match)));
        }
      }
    }
    Writer page = new OutputStreamWriter(out, UTF_8);
    HtmlPage.write(pictures, given, "Matches: " + pictures.size(), page);
    page.flush();
  }
}
