package org.planaria.internal.records;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Queue;
import org.jspecify.annotations.Nullable;
import org.planaria.core.DataException;
import org.planaria.core.ReadOptions;
import org.planaria.internal.conll.Block;
import org.planaria.internal.conll.Input;
import org.planaria.internal.storage.Fields;

/** Reads one record at a time. A bad one does not keep it from reading the next. */
public abstract sealed class RecordReader permits JsonRecords, CsvRecords {
  /** A record is held whole, because its id may come after its text. */
  static final int LONGEST_RECORD = 16_000_000;

  static final String TOO_LONG = "the record is over the limit of 16 million characters";

  /** Leaves room for escapes on a line of CoNLL-U. */
  private static final int LONGEST_VALUE = 10_000;

  /** What a record holds. An empty id is none, and a blank record has no text. */
  public record Document(String id, String text, Map<String, String> kept) {}

  /** A line or a record as it is written, with its fault if that cannot be read. */
  public record Written(long line, String text, String ending, @Nullable DataException fault) {}

  final Input input;
  final ReadOptions options;
  private final Queue<Block> arrived = new ArrayDeque<>();

  RecordReader(Input input, ReadOptions options) {
    this.input = input;
    this.options = options;
  }

  /** Reads rows of CSV, or else lines of JSON. No library is loaded before this call. */
  public static RecordReader of(Input input, ReadOptions options, boolean csv) {
    return csv ? new CsvRecords(input, options) : new JsonRecords(input, options);
  }

  /** Returns null at the end. */
  public abstract @Nullable Written next() throws IOException;

  /** Returns at least the values that are wanted, by name, or throws {@link DataException}. */
  abstract Map<String, String> values(Written record) throws IOException;

  /** Tells whether the next record has begun to arrive. */
  public boolean hasArrived() {
    return !arrived.isEmpty();
  }

  /** Returns null at the end. Of a line that is over the limit, only enough is kept to tell. */
  final @Nullable Written nextLine() throws IOException {
    StringBuilder start = new StringBuilder();
    if (arrived.isEmpty()) {
      for (String part = input.nextPartOfLine(); part != null; part = input.nextPartOfLine()) {
        if (start.length() <= LONGEST_RECORD) {
          start.append(part);
        }
      }
      Block block = input.nextLines();
      if (block == null) {
        return null;
      }
      arrived.addAll(block.eachLine());
    }
    Block rest = arrived.remove();
    String ending = input.takeEnding(rest.firstLine());
    try {
      return new Written(rest.firstLine(), start + rest.lines().get(0), ending, null);
    } catch (DataException fault) {
      return new Written(rest.firstLine(), start + rest.looseLine(rest.start()), ending, fault);
    }
  }

  /** Takes a record apart, or throws {@link DataException}. */
  public final Document read(Written record) throws IOException {
    if (record.fault() != null) {
      throw record.fault();
    }
    Map<String, String> values = record.text().isBlank() ? Map.of() : values(record);
    Map<String, String> kept = new LinkedHashMap<>();
    options.keepFields().forEach(name -> kept.put(name, forComment(name, values, record)));
    String id = forComment(options.idField(), values, record);
    return new Document(id, values.getOrDefault(options.textField(), ""), kept);
  }

  private String forComment(String name, Map<String, String> values, Written record) {
    String value = values.getOrDefault(name, "");
    if (value.length() > LONGEST_VALUE) {
      throw fault(record, Fields.quoted(name) + " is over the limit of 10,000 characters");
    }
    return value;
  }

  /** Many corpora have no ids, but a field that the user has named should be there. */
  final boolean needsId() {
    return !options.idField().equals(ReadOptions.defaults().idField());
  }

  final DataException fault(Written record, String cause) {
    return new DataException(input.name(), record.line(), cause);
  }
}
