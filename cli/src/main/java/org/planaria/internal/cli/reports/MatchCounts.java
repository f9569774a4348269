package org.planaria.internal.cli.reports;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.planaria.core.Sentence;
import org.planaria.internal.cli.console.Table;
import org.planaria.internal.conll.SentenceTable;
import org.planaria.internal.pipeline.Pipeline;
import org.planaria.internal.storage.ByteSink;
import org.planaria.search.Match;
import org.planaria.search.Request;

/** Counts matches by the values of some keys, or with no key all together. */
public final class MatchCounts implements Pipeline.Report {
  private final Request request;
  private final List<String> keys;
  private final List<Function<Match, String>> readers;
  private final Map<List<String>, Long> counts = new ConcurrentHashMap<>();

  public MatchCounts(Request request, List<String> keys) {
    this.request = request;
    this.keys = keys;
    this.readers = keys.stream().map(request::key).toList();
    if (keys.isEmpty()) {
      counts.put(List.of(), 0L);
    }
  }

  @Override
  public String header() {
    return keys.stream().map(key -> key + "\t").collect(Collectors.joining()) + "count";
  }

  @Override
  public void encode(Sentence sentence, ByteSink out) {
    for (Match match : request.find(sentence)) {
      List<String> values = new ArrayList<>();
      readers.forEach(reader -> values.add(reader.apply(match)));
      counts.merge(values, 1L, Long::sum);
    }
  }

  private static int compare(List<String> one, List<String> other) {
    int order = 0;
    for (int key = 0; order == 0 && key < one.size(); key++) {
      order = one.get(key).compareTo(other.get(key));
    }
    return order;
  }

  /** The most frequent come first. They are aligned for people, unless they are to be a table. */
  public String render(boolean asTable) {
    if (keys.isEmpty() && !asTable) {
      return counts.get(keys) + "\n";
    }
    List<Map.Entry<List<String>, Long>> rows = new ArrayList<>(counts.entrySet());
    rows.sort(
        Map.Entry.<List<String>, Long>comparingByValue(Comparator.reverseOrder())
            .thenComparing(Map.Entry::getKey, MatchCounts::compare));
    if (asTable) {
      StringBuilder text = new StringBuilder(header() + "\n");
      for (Map.Entry<List<String>, Long> row : rows) {
        row.getKey().forEach(value -> text.append(SentenceTable.cell(value)).append('\t'));
        text.append(row.getValue()).append('\n');
      }
      return text.toString();
    }
    Table table = new Table(keys.size(), List.of(header().split("\t")));
    rows.forEach(
        row -> table.row(Stream.concat(row.getKey().stream(), Stream.of(row.getValue())).toList()));
    return table.text();
  }
}
