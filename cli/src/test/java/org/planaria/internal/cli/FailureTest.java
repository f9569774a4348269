package org.planaria.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.file.NoSuchFileException;
import java.util.List;
import java.util.concurrent.ExecutionException;
import org.junit.jupiter.api.Test;
import org.planaria.core.DataException;

class FailureTest {
  @Test
  void aWrappedCauseIsFound() {
    assertThat(Failure.of(new ExecutionException(new DataException("a.conllu", 3, "no head"))))
        .isEqualTo(new Failure(1, "a.conllu:3: no head"));
    assertThat(Failure.of(new UncheckedIOException(new NoSuchFileException("x"))))
        .isEqualTo(new Failure(1, "x: no such file or folder"));
  }

  @Test
  void aFullHeapGetsAdvice() {
    assertThat(Failure.of(new OutOfMemoryError()).message()).contains("JAVA_OPTS=-Xmx");
  }

  @Test
  void aFullDiskIsAFailure() {
    assertThat(Failure.of(new IOException("No space left on device")).status()).isEqualTo(1);
  }

  @Test
  void aClosedPipeEndsQuietly() throws IOException {
    Pipe pipe = Pipe.open();
    pipe.source().close();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    try (OutputStream out = Channels.newOutputStream(pipe.sink())) {
      Terminal terminal = new Terminal(InputStream.nullInputStream(), out, err, false, false);
      assertThat(Main.run(List.of("--help"), terminal)).isZero();
    }
    assertThat(err.size()).isZero();
  }

  @Test
  void aMistypedCommandGetsASuggestion() {
    assertThat(Run.of("prase"))
        .isEqualTo(
            new Run(
                2,
                "",
                "planaria: unknown command 'prase'; did you mean 'parse'? (see 'planaria --help')\n"));
    assertThat(Run.of("evaluate").err()).contains("did you mean 'eval'?");
    assertThat(Run.of("--verison").err()).contains("did you mean '--version'?");
    assertThat(Run.of().status()).isEqualTo(2);
  }
}
