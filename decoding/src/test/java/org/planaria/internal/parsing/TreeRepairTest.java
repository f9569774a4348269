package org.planaria.internal.parsing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.planaria.core.Tree;

class TreeRepairTest {
  /** A verb has one subject and any number of adjuncts, which alone have dependents. */
  private static final Tree GOLD =
      Tree.of(
          new int[] {0, 2, 0, 2, 2, 4, 4, 2},
          new String[] {"_", "subject", "top", "adjunct", "adjunct", "adjunct", "stop", "stop"});

  private static final Labels LABELS = labels();
  private static final LabelRules RULES = LabelRules.learn(LABELS, Collections.nCopies(200, GOLD));
  private static final int SUBJECT = LABELS.id("subject");
  private static final int ADJUNCT = LABELS.id("adjunct");
  private static final int STOP = LABELS.id("stop");
  private static final int TOP = LABELS.id("top");

  private final TreeRepair repair = new TreeRepair(RULES, LABELS, new boolean[LABELS.size()]);

  private static Labels labels() {
    Labels.Builder builder = new Labels.Builder(Labels.NONE);
    builder.add(GOLD, false);
    return builder.build();
  }

  /** Each word prefers the label that it has, by its own margin. */
  private static TreeRepair.LabelScorer preferring(int[] ids, float... margins) {
    int[] own = ids.clone();
    return (head, word) -> {
      float[] scores = new float[LABELS.size()];
      scores[own[word]] = margins[word];
      return scores;
    };
  }

  @Test
  void rulesNeedEvidence() {
    assertThat(RULES.rivals(SUBJECT)).isEqualTo(LabelRules.setOf(SUBJECT));
    assertThat(RULES.rivals(ADJUNCT)).isZero();
    assertThat(RULES.barredBelow(STOP)).isEqualTo(-1);
    assertThat(RULES.barredBelow(ADJUNCT)).isZero();
    assertThat(LabelRules.learn(LABELS, Collections.nCopies(10, GOLD)).any()).isFalse();
  }

  @Test
  void aRareSubtypeHasTheRivalsOfItsMainTypeUnlessItWasSeenWithThem() {
    List<Tree> trees = new ArrayList<>(Collections.nCopies(200, GOLD));
    trees.add(Tree.of(new int[] {0, 2, 0}, new String[] {"_", "subject:pass", "top"}));
    trees.add(
        Tree.of(new int[] {0, 3, 3, 0}, new String[] {"_", "subject:outer", "subject", "top"}));
    Labels.Builder builder = new Labels.Builder(Labels.NONE);
    trees.forEach(tree -> builder.add(tree, false));
    Labels labels = builder.build();
    LabelRules rules = LabelRules.learn(labels, trees);
    long subject = LabelRules.setOf(labels.id("subject"));
    int passive = labels.id("subject:pass");
    assertThat(rules.rivals(passive) & LabelRules.setOf(passive)).isNotZero();
    assertThat(rules.rivals(passive) & subject).isNotZero();
    assertThat(rules.rivals(labels.id("subject:outer")) & subject).isZero();
  }

  @Test
  void theLessCertainOfTwoSubjectsGivesWay() {
    int[] heads = {0, 3, 3, 0};
    int[] ids = {0, SUBJECT, SUBJECT, TOP};
    repair.repair(heads, ids, preferring(ids, 0, 1, 2, 0));
    assertThat(ids).containsExactly(0, ADJUNCT, SUBJECT, TOP);
    assertThat(heads).containsExactly(0, 3, 3, 0);
  }

  @Test
  void aCertainLeafHandsOnItsDependentsAndADoubtfulOneKeepsThem() {
    int[] heads = {0, 0, 1, 2, 1, 4};
    int[] ids = {0, TOP, STOP, ADJUNCT, STOP, ADJUNCT};
    repair.repair(heads, ids, preferring(ids, 0, 0, 5, 0, 0.1f, 0));
    assertThat(heads).containsExactly(0, 0, 1, 1, 1, 4);
    assertThat(ids).containsExactly(0, TOP, STOP, ADJUNCT, ADJUNCT, ADJUNCT);
  }

  @Test
  void anyProjectiveTreeBecomesOneThatObeys() {
    Random random = new Random(1);
    int changed = 0;
    for (int round = 0; round < 2000; round++) {
      int[] heads = new int[2 + random.nextInt(15)];
      int[] ids = new int[heads.length];
      float[] margins = new float[heads.length];
      attach(heads, 1, heads.length, 0, random);
      for (int word = 1; word < heads.length; word++) {
        ids[word] = heads[word] == 0 ? TOP : new int[] {SUBJECT, ADJUNCT, STOP}[random.nextInt(3)];
        margins[word] = random.nextFloat(3);
      }
      changed += repair.obeys(heads, ids) ? 0 : 1;
      repair.repair(heads, ids, preferring(ids, margins));
      assertThat(Arrays.stream(heads).skip(1).filter(head -> head == 0)).hasSize(1);
      for (int word = 1; word < heads.length; word++) {
        int head = heads[word];
        assertThat(head == 0 || ids[head] == TOP || ids[head] == ADJUNCT).isTrue();
        for (int other = 1; other < word; other++) {
          boolean rivals = ids[other] == ids[word] && ids[word] != ADJUNCT;
          assertThat(heads[other] == head && rivals).isFalse();
          assertThat(cross(word, head, other, heads[other])).isFalse();
        }
      }
    }
    assertThat(changed).isGreaterThan(1000);
  }

  private static void attach(int[] heads, int from, int to, int head, Random random) {
    for (int start = from; start < to; ) {
      int end = head == 0 ? to : random.nextInt(start, to) + 1;
      int word = random.nextInt(start, end);
      heads[word] = head;
      attach(heads, start, word, word, random);
      attach(heads, word + 1, end, word, random);
      start = end;
    }
  }

  private static boolean cross(int a, int b, int c, int d) {
    return (long) (c - a) * (c - b) * (d - a) * (d - b) < 0;
  }
}
