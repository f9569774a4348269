package org.planaria.internal.spark;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.io.input.BoundedInputStream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;

/**
 * The part of a file that one task parses. Both offsets move on to the next end of a sentence or
 * paragraph by the same rule, so that the pieces of a file neither overlap nor leave a gap.
 *
 * @param byLine whether every line ends a sentence
 */
record Piece(String file, long start, long end, boolean byLine) implements Serializable {
  static final long END_OF_FILE = Long.MAX_VALUE;

  private static final int HEAD_BYTES = 4096;

  /** The signatures of gzip, bzip2, xz and the two orders of UTF-16. */
  private static final List<String> WHOLE_FILE_SIGNATURES =
      List.of("\037\213", "BZh", "\3757zXZ", "\377\376", "\376\377");

  static List<Piece> cut(FileStatus file, long size, boolean byLine, Configuration hadoop)
      throws IOException {
    String name = file.getPath().toString();
    List<Piece> pieces = new ArrayList<>();
    long start = 0;
    if (file.getLen() > size && canBeCut(file.getPath(), hadoop)) {
      for (; file.getLen() - start > size; start += size) {
        pieces.add(new Piece(name, start, start + size, byLine));
      }
    }
    pieces.add(new Piece(name, start, END_OF_FILE, byLine));
    return pieces;
  }

  /** A file is left whole if reading it depends on its first bytes, or if it has no line feeds. */
  private static boolean canBeCut(Path file, Configuration hadoop) throws IOException {
    try (InputStream in = file.getFileSystem(hadoop).open(file)) {
      String head = new String(in.readNBytes(HEAD_BYTES), ISO_8859_1);
      return WHOLE_FILE_SIGNATURES.stream().noneMatch(head::startsWith)
          && !head.contains("\0")
          && !head.contains("global.columns")
          && (head.contains("\n") || !head.contains("\r"));
    }
  }

  Piece wholeFile() {
    return new Piece(file, 0, END_OF_FILE, byLine);
  }

  InputStream open(Configuration hadoop) throws IOException {
    Path path = new Path(file);
    FSDataInputStream in = path.getFileSystem(hadoop).open(path);
    try {
      long from = start == 0 ? 0 : boundary(in, start, end);
      if (from == END_OF_FILE) {
        in.close();
        return InputStream.nullInputStream();
      }
      long to = end == END_OF_FILE ? end : boundary(in, end, END_OF_FILE);
      in.seek(from);
      return BoundedInputStream.builder().setInputStream(in).setMaxCount(to - from).get();
    } catch (IOException e) {
      in.close();
      throw e;
    }
  }

  /** A failure of the file system, which fails the task so that Spark tries it again. */
  UncheckedIOException cannotRead(IOException cause) {
    return new UncheckedIOException(file + ": cannot be read: " + cause.getMessage(), cause);
  }

  /** Counts line ends as the reader does: LF, CR LF, or CR alone. */
  long countLines(Configuration hadoop) throws IOException {
    long lines = 0;
    byte previous = 0;
    byte[] buffer = new byte[1 << 16];
    try (InputStream in = open(hadoop)) {
      for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
        for (int i = 0; i < read; i++) {
          byte next = buffer[i];
          lines += next == '\r' || (next == '\n' && previous != '\r') ? 1 : 0;
          previous = next;
        }
      }
    }
    return lines;
  }

  /**
   * Returns the start of the first line that follows a whole line of content past {@code offset}
   * and then a blank one. A comment is no content, since it belongs to the sentence after it. Blank
   * lines stay with the sentence before them, whose spacing they are.
   *
   * <p>Past {@code limit} the search would only repeat that of the next piece, so it gives up.
   */
  private long boundary(FSDataInputStream stream, long offset, long limit) throws IOException {
    stream.seek(offset);
    InputStream in = new BufferedInputStream(stream);
    boolean afterContent = false;
    boolean afterBlank = false;
    boolean blank = true;
    long lineStart = offset;
    long position = offset;
    for (int next = in.read(); next >= 0; next = in.read()) {
      position++;
      if (next == '\n') {
        afterBlank = blank;
        blank = true;
        lineStart = position;
      } else if (blank && next != ' ' && next != '\t' && next != '\r') {
        if (afterContent && (afterBlank || byLine)) {
          return lineStart;
        } else if (lineStart > limit) {
          break;
        }
        afterContent = lineStart > offset && (next != '#' || byLine);
        blank = false;
      }
    }
    return END_OF_FILE;
  }
}
