package org.planaria.internal.streams;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.planaria.internal.conll.TextFile;

class AtomicOutputTest {
  private static final byte[] NEW = "new".getBytes(UTF_8);

  @TempDir Path folder;

  @Test
  void leavesTheEarlierFileAndNothingElseWithoutACommit() throws IOException {
    Path file = Files.writeString(folder.resolve("out"), "old");
    try (AtomicOutput output = AtomicOutput.open(file)) {
      output.stream().write(new byte[100_000]);
      assertThat(file).hasContent("old");
    }
    AtomicOutput.checkWritable(folder.resolve("other"));
    assertThat(file).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("out");
  }

  @Test
  void removesAbandonedDraftsOfTheSameFileAndNothingElse() throws IOException {
    Path file = folder.resolve("out");
    String[] others = {".out.1.tmp", ".out.x.0123456789abcdef.tmp", ".other.0123456789abcdef.tmp"};
    for (String name : others) {
      Files.createFile(folder.resolve(name));
    }
    try (AtomicOutput running = AtomicOutput.open(file)) {
      Files.createFile(folder.resolve(".out.0123456789abcdef.tmp"));
      AtomicOutput.write(file, NEW);
      running.commit();
    }
    assertThat(folder.toFile().list()).contains(others).contains("out").hasSize(4);
  }

  @Test
  void takesTheLongestName() throws IOException {
    Path file = folder.resolve("n".repeat(255));
    AtomicOutput.write(file, NEW);
    assertThat(file).hasContent("new");
  }

  @Test
  void saysBeforehandWhyAPathCannotBeWritten() {
    assertThatThrownBy(() -> AtomicOutput.checkWritable(folder.resolve("gone/out")))
        .hasMessageEndingWith("out: cannot write: its folder does not exist");
    assertThatThrownBy(() -> AtomicOutput.checkWritable(folder))
        .hasMessageEndingWith("cannot write: it is a folder");
    assertThatThrownBy(() -> AtomicOutput.checkWritable(folder.resolve("n".repeat(300))))
        .hasMessageContaining("cannot write");
  }

  @Test
  @EnabledOnOs({OS.LINUX, OS.MAC})
  void writesThroughLinksAndKeepsPermissions() throws IOException {
    Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("file"));
    AtomicOutput.write(link, new byte[0]);
    Files.setPosixFilePermissions(link, PosixFilePermissions.fromString("rw-------"));
    AtomicOutput.write(link, NEW);
    assertThat(link).isSymbolicLink();
    assertThat(folder.resolve("file")).hasContent("new");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(link)))
        .isEqualTo("rw-------");

    Path loop = Files.createSymbolicLink(folder.resolve("loop"), Path.of("loop"));
    assertThatThrownBy(() -> AtomicOutput.write(loop, NEW)).hasMessageContaining("form a loop");
  }

  @Test
  @Timeout(30)
  @EnabledOnOs({OS.LINUX, OS.MAC})
  void writesIntoANamedPipe() throws Exception {
    Path pipe = folder.resolve("pipe");
    assertThat(new ProcessBuilder("mkfifo", pipe.toString()).start().waitFor()).isZero();
    AtomicOutput.checkWritable(pipe);
    FutureTask<String> reader = new FutureTask<>(() -> TextFile.read(pipe));
    new Thread(reader).start();
    AtomicOutput.write(pipe, NEW);
    assertThat(reader.get()).isEqualTo("new\n");
    assertThat(Files.isRegularFile(pipe)).isFalse();
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void namesADeviceThatIsFull() {
    assertThatThrownBy(() -> AtomicOutput.write(Path.of("/dev/full"), NEW))
        .hasMessageStartingWith("/dev/full: cannot write: ");
  }
}
