package org.planaria.search;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import org.planaria.core.ReadOptions;
import org.planaria.core.Sentence;
import org.planaria.core.SentenceReader;

final class Trees {
  private Trees() {}

  /** Reads rows whose fields are parted by spaces. */
  static Sentence of(String rows) {
    byte[] bytes = (rows.replace(' ', '\t') + "\n").getBytes(UTF_8);
    try (SentenceReader reader =
        SentenceReader.open(new ByteArrayInputStream(bytes), "trees", ReadOptions.defaults())) {
      return Objects.requireNonNull(reader.read());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The words of each match. */
  static List<List<Integer>> find(String text, Sentence sentence) {
    Request request = Request.parse(text, "request");
    return request.find(sentence).stream()
        .map(match -> request.nodes().stream().map(match::word).toList())
        .toList();
  }
}
