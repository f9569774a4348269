package org.planaria.internal.features.extraction;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** The branch-free functions against their plain meanings. */
class RelationsTest {
  @Test
  void orderDistanceAndNeighbours() {
    int[] bucketStarts = {1, 2, 3, 4, 5, 6, 8, 11, 16, 21};
    for (int a = 0; a <= 30; a++) {
      assertThat(Relations.after(a, 30)).isEqualTo(a == 0 || a == 30 ? a : a + 1);
      assertThat(Relations.before(a, 30)).isEqualTo(a == 0 ? 0 : a - 1);
      for (int b = 0; b <= 30; b++) {
        int order = a == 0 || b == 0 ? 0 : Integer.compare(b, a);
        int gap = Math.abs(a - b);
        long bucket = Arrays.stream(bucketStarts).filter(start -> start <= gap).count();
        assertThat(Relations.order(a, b)).isEqualTo(order);
        assertThat(Relations.distance(a, b)).isEqualTo(order * bucket);
      }
    }
  }

  @Test
  void sameHoldsAtTheEndsOfTheRange() {
    int[] values = {Integer.MIN_VALUE, -1, 0, 1, Integer.MAX_VALUE};
    for (int a : values) {
      for (int b : values) {
        assertThat(Relations.same(a, b)).isEqualTo(a == b ? 1 : 0);
      }
    }
  }

  @Test
  void agreeJudgesEachByteAlone() {
    int[] values = {0, 1, 0x7f, 0x80, 0xff};
    Random random = new Random(1);
    for (int i = 0; i < 2000; i++) {
      int a = 0;
      int b = 0;
      int expected = 0;
      for (int part = 0; part < 4; part++) {
        int x = values[random.nextInt(values.length)];
        int y = values[random.nextInt(values.length)];
        a = (a << 8) | x;
        b = (b << 8) | y;
        expected = (expected << 8) | (x == 0 || y == 0 ? 0 : x == y ? 1 : 3);
      }
      assertThat(Relations.agree(a, b)).isEqualTo(expected);
    }
  }

  @Test
  void betweenCountsUpToTwoMarkedWords() {
    for (int marks = 0; marks < 64; marks++) {
      for (int a = 0; a < 6; a++) {
        for (int b = a; b < 6; b++) {
          int expected = Math.min(2, Integer.bitCount(marks & ((1 << b) - 1) & (-2 << a)));
          assertThat(Relations.between(count(marks, a), count(marks, b))).isEqualTo(expected);
          assertThat(Relations.between(count(marks, b), count(marks, a))).isEqualTo(expected);
        }
      }
    }
  }

  private static int count(int marks, int word) {
    return 2 * Integer.bitCount(marks & ((1 << word) - 1)) + ((marks >> word) & 1);
  }
}
