package org.planaria.internal.pipes;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A request, or the reply with the same number, which has one part for each of the request's. A
 * request without parts cancels the earlier one of its number. A long reply is preceded by messages
 * of {@link #PIECE}s.
 *
 * <p>On the wire it is {@link #MARK}, the number, the count of parts, and the kind and length of
 * each part, all big-endian. The parts' UTF-8 follows. The other end is {@code _protocol.py}.
 */
record Message(long number, List<Part> parts) {
  /** Tells a message from anything else that Java may print. */
  static final int MARK = 0xFF504C01;

  /** A part to annotate: running text. */
  static final char TEXT = 'T';

  /** A part to annotate: a line feed after each sentence, and tabs between its words. */
  static final char WORDS = 'W';

  /** A part to annotate: tagged words as CoNLL-U, with offsets. */
  static final char CONLLU = 'C';

  /** An answer: CoNLL-U, with offsets. */
  static final char ANNOTATION = 'A';

  /** The next piece of the annotation of the part in this position. More will follow. */
  static final char PIECE = 'P';

  /** An answer: why this input cannot be annotated. */
  static final char INVALID = 'I';

  /** An answer: why the model can annotate no input of this kind. */
  static final char UNSUPPORTED = 'U';

  @SuppressWarnings("ArrayRecordComponent") // Nothing compares or changes one.
  record Part(char kind, byte[] content) {
    static Part of(char kind, String content) {
      return new Part(kind, content.getBytes(UTF_8));
    }
  }

  /** Returns null when the stream ends, even within a message. */
  static @Nullable Message read(DataInputStream in) throws IOException {
    try {
      if (in.readInt() != MARK) {
        throw new IOException("the input does not come from this version of the Python package");
      }
      long number = in.readLong();
      char[] kinds = new char[in.readInt()];
      int[] lengths = new int[kinds.length];
      for (int i = 0; i < kinds.length; i++) {
        kinds[i] = (char) in.readUnsignedByte();
        lengths[i] = in.readInt();
      }
      List<Part> parts = new ArrayList<>();
      for (int i = 0; i < kinds.length; i++) {
        byte[] bytes = new byte[lengths[i]];
        in.readFully(bytes);
        parts.add(new Part(kinds[i], bytes));
      }
      return new Message(number, parts);
    } catch (EOFException e) {
      return null;
    }
  }

  void write(DataOutputStream out) throws IOException {
    out.writeInt(MARK);
    out.writeLong(number);
    out.writeInt(parts.size());
    for (Part part : parts) {
      out.writeByte(part.kind());
      out.writeInt(part.content().length);
    }
    for (Part part : parts) {
      out.write(part.content());
    }
    out.flush();
  }
}
