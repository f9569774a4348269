package org.planaria.internal.eval;

import static org.assertj.core.api.Assertions.assertThat;
import static org.planaria.internal.eval.TreeClass.GAP_DEGREE_1;
import static org.planaria.internal.eval.TreeClass.HEAD_SPLIT;
import static org.planaria.internal.eval.TreeClass.HEAD_SPLIT_ONE_INHERIT;
import static org.planaria.internal.eval.TreeClass.ILL_NESTED;
import static org.planaria.internal.eval.TreeClass.NON_PROJECTIVE;
import static org.planaria.internal.eval.TreeClass.NOT_2_PLANAR;
import static org.planaria.internal.eval.TreeClass.NOT_3_PLANAR;
import static org.planaria.internal.eval.TreeClass.NOT_4_PLANAR;
import static org.planaria.internal.eval.TreeClass.NOT_PLANAR;
import static org.planaria.internal.eval.TreeClass.ONE_INHERIT;
import static org.planaria.internal.eval.TreeClass.SEVERAL_ROOTS;
import static org.planaria.internal.eval.TreeClass.STRONGLY_ILL_NESTED;
import static org.planaria.internal.eval.TreeClass.WELL_NESTED;
import static org.planaria.internal.eval.TreeClass.WELL_NESTED_GAP_1;
import static org.planaria.internal.eval.TreeClass.ZERO_INHERIT;

import org.junit.jupiter.api.Test;

class TreeClassTest {
  @Test
  void aCoveredRootIsNonProjectiveButPlanar() {
    assertThat(TreeClass.of(new int[] {0, 2, 0, 1}))
        .containsExactlyInAnyOrder(
            NON_PROJECTIVE,
            GAP_DEGREE_1,
            WELL_NESTED,
            WELL_NESTED_GAP_1,
            HEAD_SPLIT,
            ONE_INHERIT,
            HEAD_SPLIT_ONE_INHERIT,
            ZERO_INHERIT);
  }

  @Test
  void fourArcsThatAllCrossNeedFourPlanes() {
    assertThat(TreeClass.of(new int[] {0, 0, 0, 0, 0, 1, 2, 3, 4}))
        .contains(NOT_PLANAR, NOT_2_PLANAR, NOT_3_PLANAR, ILL_NESTED, SEVERAL_ROOTS)
        .doesNotContain(NOT_4_PLANAR, HEAD_SPLIT);
  }

  @Test
  void findsAStronglyIllNestedTree() {
    assertThat(TreeClass.of(new int[] {0, 10, 10, 10, 10, 0, 2, 4, 1, 3, 5}))
        .contains(STRONGLY_ILL_NESTED);
  }
}
