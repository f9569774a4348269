package org.planaria.internal.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class TextPeerTest {
  @Test
  void aSliceIsScaledUpAndStartUpIsChargedOnce() {
    assertThat(TextPeer.wholeSeconds(5, 35, 100_000, 2_000_000)).isEqualTo(605);
    assertThat(TextPeer.wholeSeconds(5, 35, 100_000, 100_000)).isEqualTo(35);
  }

  @Test
  void aSliceThatTookNoTimeGivesNoFigure() {
    assertThatThrownBy(() -> TextPeer.wholeSeconds(5, 5, 100, 2000))
        .hasMessageContaining("one sentence took as long as 100 words");
  }
}
