package org.planaria.internal.storage;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import org.junit.jupiter.api.Test;

class Utf8Test {
  @Test
  void acceptsJustWhatTheJdkDecodes() {
    int[] tails = {0x0A, 0x7F, 0x80, 0xBF, 0xC0};
    for (int lead = 0x80; lead < 0x100; lead++) {
      for (int second = 0x7F; second <= 0xC0; second++) {
        for (int third : tails) {
          for (int fourth : tails) {
            byte[] bytes = {(byte) lead, (byte) second, (byte) third, (byte) fourth, '\n'};
            boolean decodes = Arrays.equals(new String(bytes, UTF_8).getBytes(UTF_8), bytes);
            assertThat(Utf8.firstMalformed(bytes, 0, 4) < 0).isEqualTo(decodes);
          }
        }
      }
    }
  }

  @Test
  void callsStableOnlyWhatNormalisingLeavesAlone() {
    Set<Integer> joiners = new HashSet<>();
    for (int code = 0x80; code < 0x20000; code++) {
      String parts = Normalizer.normalize(Character.toString(code), Normalizer.Form.NFD);
      parts.codePoints().skip(1).forEach(joiners::add);
    }
    int stable = 0;
    for (int code = 0x80; code < 0x20000; code++) {
      String text = Character.toString(code);
      if (Character.getType(code) != Character.SURROGATE
          && Utf8.isStable(text.getBytes(UTF_8), 0)) {
        stable++;
        // Any combining mark would be moved before U+0345, which has the highest class.
        assertThat(Normalizer.isNormalized("1\u0345" + text, Normalizer.Form.NFC)).isTrue();
        assertThat(joiners.contains(code)).as("U+%04X", code).isFalse();
      }
    }
    assertThat(stable).isGreaterThan(30_000);
  }
}
