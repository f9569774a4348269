package org.planaria.internal.features.words;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Locale;
import org.planaria.core.Column;
import org.planaria.internal.storage.Fields;

/** Hashes of column text. Model files depend on these values, so they must never change. */
public final class TextHash {
  static final VarHandle LONGS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
  private static final long MULTIPLIER = 0x9e3779b97f4a7c15L;
  private static final long HIGH_BITS = 0x8080808080808080L;
  private static final long ONES = 0x0101010101010101L;

  private TextHash() {}

  /**
   * Hashes bytes eight at a time; eight bytes past {@code to} must be readable.
   *
   * @param fold all ones to read ASCII capitals as small letters, or else 0
   * @return a hash whose lowest bit is set if the text is not ASCII
   */
  public static long of(byte[] bytes, int from, int to, long fold) {
    long hash = (long) to - from;
    long seen = 0;
    int at = from;
    for (; to - at > 8; at += 8) {
      long chunk = (long) LONGS.get(bytes, at);
      seen |= chunk;
      hash = mix(hash, chunk, fold);
    }
    long last = (long) LONGS.get(bytes, at) & -1L >>> ((8 - (to - at)) * 8);
    hash = mix(hash, to == from ? 0 : last, fold) * MULTIPLIER;
    return hash << 1 | -((seen | last) & HIGH_BITS) >>> 63 | (seen | last) >>> 63;
  }

  private static long mix(long hash, long chunk, long fold) {
    long ascii = chunk & ~HIGH_BITS;
    long capitals = (ascii + ONES * (0x80 - 'A')) & ~(ascii + ONES * (0x7f - 'Z')) & ~chunk;
    long mixed = (hash ^ (chunk | (capitals & HIGH_BITS & fold) >>> 2)) * MULTIPLIER;
    return mixed ^ mixed >>> 29;
  }

  /** The slot value for a hash. */
  public static int value(long hash) {
    return (int) (hash >>> 32);
  }

  /** The slot value for a text as it stands. */
  public static int value(String text) {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    return value(of(Arrays.copyOf(bytes, bytes.length + 8), 0, bytes.length, 0));
  }

  /** The value of an attribute, from the column's text: the plain twin of {@link ColumnReader}. */
  public static int value(Attribute.Text attribute, String raw) {
    String text = Fields.composed(attribute.normalised() ? Normalisation.of(raw) : raw);
    Attribute.Part part = attribute.part();
    if (part.isCluster()) {
      // The text alone is in no cluster.
      return 0;
    }
    if (part == Attribute.Part.SHAPE) {
      return value(shape(text));
    }
    if (part == Attribute.Part.FEATURE) {
      return feature(text, attribute.argument());
    }
    if (ignoresCase(attribute.column())) {
      text = text.toLowerCase(Locale.ROOT);
    }
    if (part == Attribute.Part.WHOLE) {
      return value(text);
    }
    int length =
        Math.min(Integer.parseInt(attribute.argument()), text.codePointCount(0, text.length()));
    return value(
        part == Attribute.Part.PREFIX
            ? text.substring(0, text.offsetByCodePoints(0, length))
            : text.substring(text.offsetByCodePoints(text.length(), -length)));
  }

  static boolean ignoresCase(Column column) {
    return column == Column.FORM || column == Column.LEMMA;
  }

  /** The value of {@code name=value} in a list divided by bars, or 0. */
  private static int feature(String features, String name) {
    for (int from = 0; from < features.length(); ) {
      int bar = features.indexOf('|', from);
      int to = bar < 0 ? features.length() : bar;
      if (features.regionMatches(true, from, name, 0, name.length())
          && features.startsWith("=", from + name.length())) {
        return value(features.substring(from + name.length() + 1, to));
      }
      from = to + 1;
    }
    return 0;
  }

  /** The classes of the first few runs of characters: "Xx-9" for "Covid-19". */
  private static String shape(String text) {
    StringBuilder shape = new StringBuilder();
    int previous = -1;
    for (int i = 0; i < text.length() && shape.length() < 5; ) {
      int c = text.codePointAt(i);
      i += Character.charCount(c);
      int kind =
          Character.isUpperCase(c)
              ? 'X'
              : Character.isLetter(c) ? 'x' : Character.isDigit(c) ? '9' : c;
      if (kind != previous) {
        shape.appendCodePoint(kind);
      }
      previous = kind;
    }
    return shape.toString();
  }
}
