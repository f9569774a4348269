package org.planaria.internal.cli.console;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import org.junit.jupiter.api.Test;

class ProgressTest {
  private final ByteArrayOutputStream err = new ByteArrayOutputStream();

  private Terminal terminal(boolean interactive) {
    return new Terminal(
        InputStream.nullInputStream(), OutputStream.nullOutputStream(), err, false, interactive);
  }

  @Test
  void aLogGetsOccasionalPlainLines() {
    try (Progress progress = terminal(false).progress("Training", 100)) {
      for (int second = 1; second <= 12; second++) {
        progress.update(second, SECONDS.toNanos(second));
      }
    }
    assertThat(err.toString(UTF_8))
        .isEqualTo("Training: 5%, 1 min 35 s left\nTraining: 10%, 1 min 30 s left\n");
  }

  @Test
  void aMessageOnATerminalReplacesTheBar() {
    Terminal terminal = terminal(true);
    terminal.progress("Training", 2).update(1, SECONDS.toNanos(3));
    terminal.note("Epoch 1");
    assertThat(err.toString(UTF_8))
        .matches("\r\\[#{12}-{12}] Training: 50%, 3 s left\r +\rEpoch 1\n");
  }

  @Test
  void quietLeavesOnlyWarnings() {
    Terminal terminal = terminal(true);
    terminal.setVerbosity(Terminal.Verbosity.QUIET);
    terminal.progress("Training", 2).update(1, SECONDS.toNanos(30));
    terminal.note("note");
    terminal.detail("detail");
    terminal.warn("odd tags");
    assertThat(err.toString(UTF_8)).isEqualTo("planaria: warning: odd tags\n");
  }
}
