package org.planaria.internal.features;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.planaria.internal.features.words.WordClusters;

class WordClustersTest {
  @Test
  void theyAnswerAsAMapDoesHoweverTheKeysAreSpread() {
    Random random = new Random(1);
    for (int round = 0; round < 200; round++) {
      int crowding = round % 2 == 0 ? 0 : random.nextInt(32);
      int centre = round % 3 == 0 ? Integer.MAX_VALUE : random.nextInt();
      Map<Integer, Integer> fine = new HashMap<>();
      Map<Integer, Integer> entries = new HashMap<>();
      for (int i = 0; i < round; i++) {
        int key = centre + (random.nextInt() >> crowding);
        fine.put(key, i + 1);
        entries.put(key, WordClusters.entry(i, 0, 0));
      }
      WordClusters clusters = WordClusters.of(entries);
      assertThat(WordClusters.fine(clusters.find(centre))).isEqualTo(fine.getOrDefault(centre, 0));
      for (int key : fine.keySet()) {
        for (int near : new int[] {key - 1, key, key + 1, ~key}) {
          assertThat(WordClusters.fine(clusters.find(near))).isEqualTo(fine.getOrDefault(near, 0));
        }
      }
    }
  }
}
