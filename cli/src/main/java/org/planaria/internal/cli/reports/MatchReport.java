package org.planaria.internal.cli.reports;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.planaria.core.Format;
import org.planaria.core.Sentence;
import org.planaria.internal.conll.Json;
import org.planaria.internal.conll.SentenceEncoder;
import org.planaria.internal.conll.SentenceJson;
import org.planaria.internal.conll.SentenceTable;
import org.planaria.internal.pipeline.Pipeline;
import org.planaria.internal.storage.ByteSink;
import org.planaria.internal.storage.Fields;
import org.planaria.internal.storage.WordColumns;
import org.planaria.internal.view.Glyphs;
import org.planaria.internal.view.Picture;
import org.planaria.search.Match;
import org.planaria.search.Request;

/** Lists the matches in each sentence. A null format shows each one in its context. */
public record MatchReport(Request request, @Nullable Format format, boolean coloured)
    implements Pipeline.Report {
  @Override
  public String header() {
    StringJoiner header = new StringJoiner("\t").add("doc_id").add("sent_id");
    request
        .nodes()
        .forEach(node -> header.add("#.id\t#.form\t#.lemma\t#.phrase".replace("#", node)));
    return header.add("text").toString();
  }

  @Override
  public void encode(Sentence sentence, ByteSink out) {
    List<Match> matches = request.find(sentence);
    if (format == null || format == Format.TABLE) {
      matches.forEach(match -> out.add(format == null ? context(match) : row(match)).add('\n'));
    } else if (!matches.isEmpty() && format == Format.JSON) {
      out.add(json(sentence, matches)).add('\n');
    } else if (!matches.isEmpty()) {
      SentenceEncoder.encodeReadable(sentence, format, out);
    }
  }

  /** The words of a match, each with the names of its nodes. */
  public Map<Integer, String> marks(Match match) {
    Map<Integer, String> marks = new HashMap<>();
    request.nodes().forEach(node -> marks.merge(match.word(node), node, (a, b) -> a + "," + b));
    return marks;
  }

  private String context(Match match) {
    Sentence sentence = match.sentence();
    // The sentences of a text are merely numbered, which would not help to find them.
    boolean named = Fields.number(sentence.id()) < 0;
    String place = named ? sentence.id() : sentence.source() + ":" + sentence.line();
    StringBuilder line = new StringBuilder(paint("2", Glyphs.visible(place) + ":")).append(' ');
    Map<Integer, String> marks = marks(match);
    String[] shares = WordColumns.written(sentence, word -> marks.getOrDefault(word, ""));
    for (int word = 1; word < shares.length; word++) {
      String share = Glyphs.visible(shares[word]);
      if (marks.containsKey(word)) {
        line.append(paint("1;31", "[" + marks.get(word) + " " + share.strip() + "]"));
        line.append(share.endsWith(" ") ? " " : "");
      } else {
        line.append(share);
      }
    }
    return line.toString().stripTrailing();
  }

  private String paint(String style, String text) {
    return coloured ? "\033[" + style + "m" + text + "\033[0m" : text;
  }

  private String row(Match match) {
    StringJoiner row = new StringJoiner("\t").add(SentenceTable.cell(match.sentence().id()));
    for (String node : request.nodes()) {
      int word = match.word(node);
      row.add(Integer.toString(word));
      row.add(SentenceTable.cell(word == 0 ? null : match.sentence().form(word)));
      row.add(SentenceTable.cell(word == 0 ? null : match.sentence().lemma(word)));
      row.add(SentenceTable.cell(match.phrase(node)));
    }
    return row.add(SentenceTable.cell(Picture.text(match.sentence()))).toString();
  }

  private String json(Sentence sentence, List<Match> matches) {
    Json json = SentenceJson.begin(sentence).name("matches").beginArray();
    for (Match match : matches) {
      json.beginObject();
      request.nodes().forEach(node -> json.name(node).value(match.word(node)));
      json.endObject();
    }
    return json.endArray().endObject().toString();
  }
}
