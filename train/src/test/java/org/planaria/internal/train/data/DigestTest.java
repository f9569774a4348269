package org.planaria.internal.train.data;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.planaria.core.Column;
import org.planaria.core.ReadOptions;
import org.planaria.core.Sentence;
import org.planaria.core.SentenceReader;
import org.planaria.internal.storage.LabelTable;
import org.planaria.internal.storage.RawSentence;

class DigestTest {
  private static final String TEXT =
      """
      # text = au café
      1-2\tau\t_\t_\t_\t_\t_\t_\t_\t_
      1\tà\tà\tADP\t_\t_\t3\tcase\t_\t_
      2\tle\tle\tDET\t_\t_\t3\tdet\t_\t_
      2.1\tbon\t_\t_\t_\t_\t_\t_\t3:amod\t_
      3\tcafe\u0301 \tcafé\tNOUN\t_\t_\t0\troot\t_\tSpaceAfter=No

      """;

  /** Checkpoints hold this hash, so it must not change. */
  @Test
  void aSentenceHashesAsItsFieldsWithATabAfterEach() throws IOException {
    Sentence read;
    try (SentenceReader reader =
        SentenceReader.open(
            new ByteArrayInputStream(TEXT.getBytes(UTF_8)), "text", ReadOptions.defaults())) {
      read = reader.read();
    }
    Sentence parsed =
        RawSentence.withParse(
            read, new int[] {-1, 0, 1, 1}, new int[4], new LabelTable(List.of("dep")));

    for (Sentence sentence : List.of(read, parsed)) {
      StringBuilder fields = new StringBuilder();
      for (int word = 1; word <= sentence.size(); word++) {
        for (Column column : Column.values()) {
          fields.append(sentence.get(column, word)).append('\t');
        }
      }
      assertThat(new Digest().add(List.of(sentence)).hex())
          .isEqualTo(new Digest().add(fields.toString()).hex());
    }
  }
}
