package org.planaria.internal.conll;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.planaria.internal.conll.Fixtures.QUIET;
import static org.planaria.internal.conll.Fixtures.chain;
import static org.planaria.internal.conll.Fixtures.read;
import static org.planaria.internal.conll.Fixtures.write;

import java.io.IOException;
import java.io.InputStream;
import org.junit.jupiter.api.Test;
import org.planaria.internal.storage.Limits;

class LimitsTest {
  @Test
  void takesTenThousandWordsAndNoMore() throws IOException {
    assertThat(read(chain(10_000)).get(0).tree().head(10_000)).isEqualTo(9_999);
    assertThatThrownBy(() -> read(chain(10_001)))
        .hasMessage("in:10001: the sentence is over the limit of 10,000 words");
  }

  @Test
  void takesALineOfOneMegabyteAndNoMore() throws IOException {
    String longest = "#".repeat(Limits.LINE_BYTES) + "\n" + chain(1);
    assertThat(write(read(longest.replace("\n", "\r\n")))).isEqualTo(longest);
    assertThatThrownBy(() -> read(chain(1) + "#" + longest))
        .hasMessage("in:3: the line is over the limit of 1 MB");
  }

  @Test
  void refusesEndlessInputSoonAfterTheLimit() {
    Endless line = new Endless("x");
    assertThatThrownBy(() -> read(line, QUIET)).hasMessageContaining("in:1: the line is over");
    assertThat(line.served).isLessThan(2L * Limits.LINE_BYTES);

    Endless sentence = new Endless("a line of words\n");
    assertThatThrownBy(() -> read(sentence, QUIET)).hasMessageContaining("limit of 16 MB");
    assertThat(sentence.served).isLessThan(2L * Limits.SENTENCE_BYTES);

    Endless settings = new Endless("x".repeat(999) + "\n");
    assertThatThrownBy(() -> TextFile.read(settings, "in", QUIET)).hasMessageContaining("16 MB");
  }

  @Test
  void passesOverAnyNumberOfBlankLines() throws IOException {
    String blanks = (" ".repeat(999) + "\n").repeat(17_000);
    assertThat(read(blanks + chain(1) + blanks + chain(2)).get(1).line()).isEqualTo(34_003);
  }

  private static final class Endless extends InputStream {
    private final byte[] pattern;
    long served;

    Endless(String pattern) {
      this.pattern = pattern.getBytes(UTF_8);
    }

    @Override
    public int read() {
      return pattern[(int) (served++ % pattern.length)];
    }

    @Override
    public int read(byte[] target, int offset, int length) {
      for (int i = 0; i < length; i++) {
        target[offset + i] = (byte) read();
      }
      return length;
    }
  }
}
