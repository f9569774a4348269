package org.planaria.internal.fuzz;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Map;
import java.util.zip.CRC32C;
import org.planaria.internal.modelfile.ModelFile;

/**
 * A model's content without header or checksum, and with runs of one byte shortened. A fuzzer that
 * changes it thus hits structure rather than empty weight tables, and the result is sealed anew.
 */
final class PackedModel {
  /** Followed by a byte and a three-byte count of its repeats. */
  private static final byte RUN = (byte) 0xF5;

  private static final int RUN_BYTES = 5;
  private static final int LONGEST_RUN = (1 << 24) - 1;
  private static final int HEADER_BYTES = 20;
  private static final int LARGEST_MODEL = 64 << 20;

  private PackedModel() {}

  static byte[] pack(ModelFile model) throws IOException {
    byte[] file = bytes(model);
    int end = file.length - Integer.BYTES;
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    int at = HEADER_BYTES;
    while (at < end) {
      int run = 1;
      while (at + run < end && file[at + run] == file[at] && run < LONGEST_RUN) {
        run++;
      }
      if (run > 2 * RUN_BYTES || file[at] == RUN) {
        packed.write(new byte[] {RUN, file[at], (byte) run, (byte) (run >> 8), (byte) (run >> 16)});
      } else {
        packed.write(file, at, run);
      }
      at += run;
    }
    return packed.toByteArray();
  }

  static byte[] unpack(byte[] packed) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    out.write(bytes(new ModelFile(Map.of(), Map.of())), 0, HEADER_BYTES);
    int at = 0;
    while (at < packed.length && out.size() < LARGEST_MODEL) {
      if (packed[at] == RUN && at + RUN_BYTES <= packed.length) {
        byte[] run = new byte[littleEndian(packed).getInt(at + 1) >>> 8];
        Arrays.fill(run, packed[at + 1]);
        out.write(run);
        at += RUN_BYTES;
      } else {
        out.write(packed[at++]);
      }
    }
    int end = out.size();
    out.write(new byte[Integer.BYTES]);
    byte[] file = out.toByteArray();
    littleEndian(file).putInt(HEADER_BYTES - Integer.BYTES, end - HEADER_BYTES);
    CRC32C checksum = new CRC32C();
    checksum.update(file, 0, end);
    littleEndian(file).putInt(end, (int) checksum.getValue());
    return file;
  }

  private static ByteBuffer littleEndian(byte[] bytes) {
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }

  private static byte[] bytes(ModelFile model) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    model.write(out);
    return out.toByteArray();
  }
}
