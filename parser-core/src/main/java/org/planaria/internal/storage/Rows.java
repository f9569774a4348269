package org.planaria.internal.storage;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.planaria.internal.storage.RawSentence.STRIDE;
import static org.planaria.internal.storage.RawSentence.TAG_COLUMNS;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.planaria.core.Column;

/**
 * What a sentence is made of: lines of UTF-8, and the offsets of its words' fields.
 *
 * <p>Every line ends in a line feed, and is a comment or has ten fields that are not empty. A parse
 * is kept beside the bytes and spliced in on writing, so that attaching one copies nothing.
 */
public final class Rows {
  /** Readable bytes after the last line, so that any field can be read eight bytes at a time. */
  static final int PADDING = 8;

  /** No word is longer, and composing takes quadratic time in a run of accents. */
  private static final int LONGEST_COMPOSED = 10_000;

  private static final int LEMMA = 2;
  private static final int HEAD = 6;
  private static final int DEPS = 8;

  /**
   * Where a sentence came from.
   *
   * @param line its first line, or 0
   * @param wordLine the line of its first word, or 0 if words have no lines of their own
   * @param foreign its fields as written, if the file's columns are not the usual ten
   */
  public record Origin(String source, long line, long wordLine, @Nullable ForeignRows foreign) {}

  public final byte[] bytes;
  final int start;
  final int end;
  public final int[] offsets;
  private final Origin origin;
  private final @Nullable Parse parse;

  /** Null until it is needed. Threads may race to set it, as they all compute the same. */
  private @Nullable Rows normalised;

  /** Whether the fields are known to be composed and trimmed already. */
  private final boolean normal;

  @SuppressWarnings("ArrayRecordComponent") // Nothing compares or changes one.
  private record Parse(int[] heads, int[] labelIds, LabelTable labels) {}

  public Rows(byte[] bytes, int start, int end, int[] offsets, boolean normal, Origin origin) {
    this(bytes, start, end, offsets, normal, origin, null);
  }

  private Rows(
      byte[] bytes,
      int start,
      int end,
      int[] offsets,
      boolean normal,
      Origin origin,
      @Nullable Parse parse) {
    this.bytes = bytes;
    this.start = start;
    this.end = end;
    this.offsets = offsets;
    this.normal = normal;
    this.origin = origin;
    this.parse = parse;
  }

  /** Indexes lines that already have the form that this class keeps. */
  public static Rows of(ByteSink text, Origin origin) {
    return index(text, origin, null);
  }

  /** Takes such lines with their offsets, if no field has a space at either end. */
  public static Rows ofTrimmed(ByteSink text, int[] offsets, boolean ascii, Origin origin) {
    byte[] bytes = text.toArray(PADDING);
    boolean normal = ascii || Utf8.isComposed(bytes, offsets[0], text.size());
    return new Rows(bytes, 0, text.size(), offsets, normal, origin);
  }

  private static Rows index(ByteSink text, Origin origin, @Nullable Parse parse) {
    byte[] bytes = text.toArray(PADDING);
    int[] offsets = new int[16 * STRIDE];
    int used = 0;
    boolean normal = true;
    int at = 0;
    while (at < text.size()) {
      if (!isWord(bytes, at)) {
        at = Lines.end(bytes, at) + 1;
        continue;
      }
      if (used == offsets.length) {
        offsets = Arrays.copyOf(offsets, 2 * used);
      }
      offsets[used++] = at;
      for (int column = 0; column < Fields.COLUMNS; column++) {
        int from = at;
        while (bytes[at] != '\t' && bytes[at] != '\n') {
          at++;
        }
        normal &= bytes[from] != ' ' && bytes[at - 1] != ' ' && Utf8.isComposed(bytes, from, at);
        offsets[used++] = ++at;
      }
    }
    return new Rows(bytes, 0, text.size(), Arrays.copyOf(offsets, used), normal, origin, parse);
  }

  private static boolean isWord(byte[] bytes, int lineStart) {
    int at = lineStart;
    while (bytes[at] >= '0' && bytes[at] <= '9') {
      at++;
    }
    return bytes[at] == '\t';
  }

  public int size() {
    return offsets.length / STRIDE;
  }

  public Origin origin() {
    return origin;
  }

  public String field(Column column, int word) {
    if (parse != null && column == Column.HEAD) {
      return parse.heads[word] < 0 ? Fields.EMPTY : Integer.toString(parse.heads[word]);
    }
    if (parse != null && column == Column.DEPREL) {
      return parse.labels.label(parse.labelIds[word]);
    }
    int slot = (word - 1) * STRIDE + column.index();
    return text(offsets[slot], offsets[slot + 1] - 1);
  }

  /** The fields of all words in UTF-8, with a tab after each. */
  public byte[] allFields() {
    if (parse != null) {
      return of(spliced(), origin).allFields();
    }
    ByteSink text = new ByteSink(end - start);
    for (int slot = 0; slot < offsets.length; slot += STRIDE) {
      text.add(bytes, offsets[slot], offsets[slot + STRIDE - 1] - 1).add('\t');
    }
    return text.toArray(0);
  }

  /** A word's HEAD without making a String, or -1 unless it is plainly 0 or a word's number. */
  public int head(int word) {
    if (parse != null) {
      return parse.heads[word];
    }
    int head = 0;
    for (int at = offsets[(word - 1) * STRIDE + HEAD]; bytes[at] != '\t'; at++) {
      head = 10 * head + bytes[at] - '0';
      if (bytes[at] < '0' || bytes[at] > '9' || head > size()) {
        return -1;
      }
    }
    return head;
  }

  public long lineOf(int word) {
    if (origin.wordLine() == 0) {
      return origin.line();
    }
    return origin.wordLine() + Lines.count(bytes, offsets[0], offsets[(word - 1) * STRIDE]);
  }

  public List<String> comments() {
    return List.copyOf(linesBesideWords(true));
  }

  /** Returns the fields of the multiword tokens and empty nodes. */
  public List<String[]> otherRows() {
    List<String[]> rows = new ArrayList<>();
    for (String line : linesBesideWords(false)) {
      rows.add(Fields.split(line, '\t').toArray(new String[0]));
    }
    return rows;
  }

  private List<String> linesBesideWords(boolean comments) {
    List<String> lines = new ArrayList<>();
    int slot = 0;
    int at = start;
    while (at < end) {
      if (slot < offsets.length && at == offsets[slot]) {
        slot += STRIDE;
        at = offsets[slot - 1];
      } else {
        int lineEnd = Lines.end(bytes, at);
        if ((bytes[at] == '#') == comments) {
          lines.add(text(at, lineEnd));
        }
        at = lineEnd + 1;
      }
    }
    return lines;
  }

  public Rows withParse(int[] heads, int[] labelIds, LabelTable labels) {
    return new Rows(bytes, start, end, offsets, normal, origin, new Parse(heads, labelIds, labels));
  }

  public Rows withColumn(Column column, String[] values) {
    if (parse != null && (column == Column.HEAD || column == Column.DEPREL)) {
      return of(spliced(), origin).withColumn(column, values);
    }
    ByteSink text = new ByteSink(end - start + 16 * size());
    int copied = start;
    for (int word = 1; word <= size(); word++) {
      int slot = (word - 1) * STRIDE + column.index();
      text.add(bytes, copied, offsets[slot]).add(Fields.checked(values[word]));
      copied = offsets[slot + 1] - 1;
    }
    return index(text.add(bytes, copied, end), origin, parse);
  }

  /** Replaces LEMMA, UPOS, XPOS and FEATS in one copy; see {@link RawSentence#withTags}. */
  Rows withTags(byte[][] fields) {
    int length = end - start;
    for (int i = 0; i < fields.length; i++) {
      int slot = i / TAG_COLUMNS * STRIDE + LEMMA + i % TAG_COLUMNS;
      int old = offsets[slot + 1] - 1 - offsets[slot];
      length = Math.addExact(length, fields[i] == null ? 0 : fields[i].length - old);
    }
    byte[] text = new byte[Math.addExact(length, PADDING)];
    int[] moved = new int[offsets.length];
    boolean stillNormal = normal;
    int copied = start;
    int at = 0;
    for (int slot = 0, next = 0; slot < offsets.length; slot += STRIDE) {
      moved[slot] = offsets[slot] + at - copied;
      moved[slot + 1] = offsets[slot + 1] + at - copied;
      System.arraycopy(bytes, copied, text, at, offsets[slot + LEMMA] - copied);
      at += offsets[slot + LEMMA] - copied;
      for (int column = slot + LEMMA; column < slot + HEAD; column++) {
        moved[column] = at;
        byte[] field = fields[next++];
        int size = field == null ? offsets[column + 1] - 1 - offsets[column] : field.length;
        System.arraycopy(
            field == null ? bytes : field, field == null ? offsets[column] : 0, text, at, size);
        at += size;
        text[at++] = '\t';
      }
      stillNormal &= Utf8.isComposed(text, moved[slot + LEMMA], moved[slot + LEMMA + 1]);
      copied = offsets[slot + HEAD];
      for (int column = slot + HEAD; column < slot + STRIDE; column++) {
        moved[column] = offsets[column] + at - copied;
      }
    }
    System.arraycopy(bytes, copied, text, at, end - copied);
    return new Rows(text, 0, length, moved, stillNormal, origin, parse);
  }

  /** Puts a comment in place of the first with the given key, or else after the others. */
  public Rows withComment(String line, @Nullable String key) {
    int at = start;
    int rest = start;
    while (bytes[at] == '#') {
      rest = Lines.end(bytes, at) + 1;
      if (key != null && Fields.commentValue(text(at, rest), key) != null) {
        break;
      }
      at = rest;
    }
    ByteSink text = new ByteSink(end - start + line.length() + 1);
    text.add(bytes, start, at).add(line).add('\n').add(bytes, rest, end);
    return index(text, origin, parse);
  }

  /** Returns the words with their fields composed and trimmed: nearly always these very rows. */
  Rows normalised() {
    return normal ? this : normalisedCopy();
  }

  private Rows normalisedCopy() {
    Rows copy = normalised;
    if (copy == null) {
      ByteSink text = new ByteSink(end - start);
      for (int slot = 0; slot < offsets.length; slot += STRIDE) {
        for (int column = 0; column < Fields.COLUMNS; column++) {
          addNormalised(offsets[slot + column], offsets[slot + column + 1] - 1, text);
          text.add(column == Fields.COLUMNS - 1 ? '\n' : '\t');
        }
      }
      copy = of(text, origin);
      normalised = copy;
    }
    return copy;
  }

  private void addNormalised(int fieldStart, int fieldEnd, ByteSink text) {
    int from = fieldStart;
    int to = fieldEnd;
    while (to - from > 1 && bytes[from] == ' ') {
      from++;
    }
    while (to - from > 1 && bytes[to - 1] == ' ') {
      to--;
    }
    if (to - from > LONGEST_COMPOSED || Utf8.isComposed(bytes, from, to)) {
      text.add(bytes, from, to);
    } else {
      text.add(Normalizer.normalize(text(from, to), Normalizer.Form.NFC));
    }
  }

  /** Appends the lines, copying everything from one word's DEPS to the next one's HEAD at once. */
  public void appendTo(ByteSink out) {
    int copied = start;
    if (parse != null) {
      for (int word = 1, slot = 0; slot < offsets.length; word++, slot += STRIDE) {
        byte[] label = parse.labels.bytes(parse.labelIds[word]);
        out.add(bytes, copied, offsets[slot + HEAD]);
        out.addHead(parse.heads[word]).add('\t').add(label, 0, label.length);
        copied = offsets[slot + DEPS] - 1;
      }
    }
    out.add(bytes, copied, end);
  }

  private ByteSink spliced() {
    ByteSink text = new ByteSink(end - start + 16 * size());
    appendTo(text);
    return text;
  }

  private String text(int from, int to) {
    return new String(bytes, from, to - from, UTF_8);
  }

  @Override
  public String toString() {
    return spliced().toString();
  }
}
