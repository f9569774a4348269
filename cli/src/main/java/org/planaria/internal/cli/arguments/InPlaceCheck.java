package org.planaria.internal.cli.arguments;

import java.io.IOException;
import java.io.OutputStream;
import java.util.zip.CRC32C;
import java.util.zip.CheckedOutputStream;
import org.jspecify.annotations.Nullable;
import org.planaria.core.Format;
import org.planaria.internal.conll.Input;
import org.planaria.internal.conll.SentenceSource;
import org.planaria.internal.input.FormatDoubt;
import org.planaria.internal.input.Inputs;
import org.planaria.internal.input.Reading;
import org.planaria.internal.pipeline.Pipeline;

/** Tells whether a file can be replaced by its annotation without loss. */
final class InPlaceCheck {
  private InPlaceCheck() {}

  /** Takes one file, and the format to convert it to, if any. */
  static boolean keepsAll(Reading reading, Inputs file, @Nullable Format format)
      throws IOException {
    // The real run gives the warnings.
    Inputs quiet = Inputs.of(file.files(), file.options().withWarnings(unused -> {}));
    try (Input input = quiet.open(quiet.files().get(0))) {
      if (Reading.hasRecords(reading.format())
          || (reading.format() == null && FormatDoubt.about(input) != null)) {
        return false;
      }
    }
    return format == null || checksum(reading, quiet, format) == checksum(reading, quiet, null);
  }

  private static long checksum(Reading reading, Inputs file, @Nullable Format format)
      throws IOException {
    CRC32C sum = new CRC32C();
    try (SentenceSource source = reading.open(file)) {
      new Pipeline((sentence, out) -> out.accept(sentence), format, file.options())
          .run(source, new CheckedOutputStream(OutputStream.nullOutputStream(), sum), 1);
    }
    return sum.getValue();
  }
}
