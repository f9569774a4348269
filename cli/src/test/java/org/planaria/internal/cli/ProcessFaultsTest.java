package org.planaria.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What only a real process can meet: signals, a full disk, closed pipes and a small heap. */
@EnabledOnOs({OS.LINUX, OS.MAC})
@Timeout(value = 180, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ProcessFaultsTest {
  private static final String SENTENCE = "1\tGo\tgo\tVERB\tVB\t_\t0\troot\t_\t_\n\n";

  @TempDir static Path shared;
  private static Path model;
  private static Path large;

  @TempDir Path folder;
  private Path earlier;
  private Process process;

  @BeforeAll
  static void prepare() throws IOException {
    model = shared.resolve("model");
    large = Files.writeString(shared.resolve("large"), Files.readString(Run.TRAIN).repeat(40));
    assertThat(Run.of("train", Run.TRAIN, "-o", model, "--preset", "fast").status()).isZero();
  }

  @BeforeEach
  void writeEarlierFile() throws IOException {
    earlier = Files.writeString(folder.resolve("earlier"), "earlier");
  }

  @AfterEach
  void stop() {
    process.destroyForcibly();
  }

  /** Starts the program with a heap of 128 MB, after some shell commands. */
  private void start(String setup, Object... args) throws IOException {
    List<String> command = new ArrayList<>(List.of("sh", "-c", setup + "\nexec \"$@\"", "sh"));
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-Xmx128m", "-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1"));
    command.add("-Dplanaria.kernel=scalar");
    command.addAll(List.of("-XX:-UsePerfData", "-cp", System.getProperty("java.class.path")));
    command.add(Main.class.getName());
    for (Object arg : args) {
      command.add(arg.toString());
    }
    ProcessBuilder builder = new ProcessBuilder(command);
    // Java announces these on standard error.
    builder.environment().keySet().removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS"));
    process = builder.start();
  }

  private String errorsOnExit(int status) throws IOException, InterruptedException {
    String errors = new String(process.getErrorStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(errors).isEqualTo(status);
    return errors;
  }

  private void await(BooleanSupplier condition) throws InterruptedException {
    while (!condition.getAsBoolean()) {
      assertThat(process.isAlive()).isTrue();
      Thread.sleep(10);
    }
  }

  /** Sends a text again and again, and returns normally only if all of a gigabyte is taken. */
  private void flood(String text) throws IOException {
    byte[] bytes = text.repeat(1 + 65_536 / text.length()).getBytes(UTF_8);
    try (OutputStream in = process.getOutputStream()) {
      for (long sent = 0; sent < 1 << 30; sent += bytes.length) {
        in.write(bytes);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"parse", "train"})
  void aFullDiskDamagesNothing(String command) throws Exception {
    // A limit on the size of files fails a write half-way, as a full disk does.
    if (command.equals("parse")) {
      start("ulimit -f 8", "parse", large, "-m", model, "-o", earlier);
    } else {
      start("ulimit -f 8", "train", Run.TRAIN, "--preset", "fast", "-q", "-o", earlier);
    }
    assertThat(errorsOnExit(1)).hasLineCount(1).contains(earlier + ": cannot write: ");
    assertThat(earlier).hasContent("earlier");
    assertThat(folder.toFile().list()).containsExactly("earlier");
  }

  /** Java treats Ctrl-C as it does SIGTERM, which unlike SIGINT no background job ignores. */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aSignalWhileParsingDamagesNothing(boolean kill) throws Exception {
    start("", "parse", "-m", model, "-o", earlier);
    process.getOutputStream().write(Files.readAllBytes(large));
    await(() -> folder.toFile().list().length > 1);
    // Process.destroy would also close the input, and so let the parse finish.
    ProcessHandle handle = process.toHandle();
    assertThat(kill ? handle.destroyForcibly() : handle.destroy()).isTrue();
    assertThat(process.waitFor()).isNotZero();
    assertThat(earlier).hasContent("earlier");
    assertThat(folder.toFile().list()).hasSize(kill ? 2 : 1);

    assertThat(Run.of("parse", Run.DEV, "-m", model, "-o", earlier).status()).isZero();
    assertThat(folder.toFile().list()).containsExactly("earlier");
  }

  @Test
  void theDraftOfARunningProcessIsLeftAlone() throws Exception {
    start("", "parse", "-m", model, "-o", earlier);
    // This is more than a pipe holds, so the process is writing by the time it is taken.
    process.getOutputStream().write(Files.readAllBytes(large));
    assertThat(Run.of("parse", Run.DEV, "-m", model, "-o", earlier).status()).isZero();
    process.getOutputStream().close();
    assertThat(errorsOnExit(0)).isEmpty();
    assertThat(Files.size(earlier)).isGreaterThan(Files.size(large) / 2);
  }

  @ParameterizedTest
  @CsvSource({"/dev/stdout, 1", "/dev/fd/1, 1", "/dev/stderr, 2"})
  void theShellGoesOnWhereTheOutputEnds(String name, int descriptor) throws Exception {
    String script = "exec %1$d>'%2$s'; echo A >&%1$d; \"$@\"; echo B >&%1$d; exit";
    start(script.formatted(descriptor, earlier), "parse", Run.DEV, "-m", model, "-o", name);
    assertThat(errorsOnExit(0)).isEmpty();
    assertThat(earlier)
        .content(UTF_8)
        .isEqualTo("A\n" + Run.of("parse", Run.DEV, "-m", model).out() + "B\n");
  }

  @Test
  void theFileBehindStandardInputIsNotReplaced() throws Exception {
    start("exec <'" + earlier + "'", "view", "-o", earlier);
    assertThat(errorsOnExit(2)).contains("would replace the input");
    assertThat(earlier).hasContent("earlier");
  }

  @Test
  void killedTrainingResumesToTheSameBytes() throws Exception {
    List<Object> train = List.of("train", large, "--preset", "fast", "--epochs", 12, "-q");
    start("", with(train, "-o", earlier, "--checkpoint-every", 0));
    await(() -> Files.exists(Path.of(earlier + ".checkpoint")));
    process.destroyForcibly().waitFor();
    assertThat(earlier).hasContent("earlier");

    assertThat(Run.of(with(train, "-o", earlier, "--resume")).status()).isZero();
    assertThat(Run.of(with(train, "-o", folder.resolve("unbroken"))).status()).isZero();
    assertThat(Files.mismatch(earlier, folder.resolve("unbroken"))).isEqualTo(-1);
  }

  private static Object[] with(List<Object> args, Object... more) {
    List<Object> all = new ArrayList<>(args);
    all.addAll(List.of(more));
    return all.toArray();
  }

  @Test
  void servesAsACoProcessAndEndsQuietlyWhenItsReaderLeaves() throws Exception {
    start("", "parse", "-m", model);
    for (int round = 0; round < 3; round++) {
      process.getOutputStream().write(SENTENCE.replace("0\troot", "_\t_").getBytes(UTF_8));
      process.getOutputStream().flush();
      assertThat(process.getInputStream().readNBytes(SENTENCE.length()))
          .asString(UTF_8)
          .isEqualTo(SENTENCE);
    }
    process.getInputStream().close();
    process.getOutputStream().write(SENTENCE.getBytes(UTF_8));
    process.getOutputStream().flush();
    assertThat(errorsOnExit(0)).isEmpty();
  }

  @Test
  void appendsToTheFileBehindStandardOutput() throws Exception {
    start("exec >>'" + earlier + "'", "parse", Run.DEV, "-m", model, "-o", "/dev/stdout");
    assertThat(errorsOnExit(0)).isEmpty();
    assertThat(earlier)
        .content(UTF_8)
        .isEqualTo("earlier" + Run.of("parse", Run.DEV, "-m", model).out());
  }

  @Test
  void refusesAGigabyteWithoutALineBreakEarly() throws Exception {
    start("", "parse", "-m", model, "--input-format", "conllu");
    assertThatIOException().isThrownBy(() -> flood("x"));
    assertThat(errorsOnExit(1))
        .isEqualTo("planaria: <stdin>:1: the line is over the limit of 1 MB\n");
  }

  @Test
  void streamsALineOfProseThatIsLargerThanTheHeap() throws Exception {
    start("exec >/dev/null", "parse", "--threads", 2);
    byte[] sentence = ("It rains." + " ".repeat(40_000)).getBytes(UTF_8);
    try (OutputStream in = process.getOutputStream()) {
      for (long sent = 0; sent < 130 << 20; sent += sentence.length) {
        in.write(sentence);
      }
    }
    assertThat(errorsOnExit(0)).isEmpty();
  }

  @Test
  void runningOutOfHeapGetsAdvice() throws Exception {
    start("", "train", "-", "-o", earlier);
    assertThatIOException().isThrownBy(() -> flood("# " + "x".repeat(9_999) + "\n" + SENTENCE));
    assertThat(errorsOnExit(1)).hasLineCount(1).contains("out of memory", "-Xmx");
    assertThat(earlier).hasContent("earlier");
  }
}
