package org.planaria.internal.train.experiment;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import org.planaria.core.DataException;
import org.planaria.core.Format;
import org.planaria.core.Sentence;
import org.planaria.core.SentenceReader;
import org.planaria.core.SentenceWriter;
import org.planaria.internal.streams.AtomicOutput;
import org.planaria.internal.train.Checkpoint;
import org.planaria.internal.train.Recipe;
import org.planaria.internal.train.data.Digest;
import org.planaria.models.ParseOptions;
import org.planaria.models.Parser;
import org.planaria.train.TrainListener;
import org.planaria.train.TrainOptions;

/**
 * One contestant trained and tested on one split. Its files in the results folder are named by a
 * hash of all that decides the parse, so a stale result is never taken for a current one. The parse
 * is kept and not its scores, so that another baseline or convention needs no new training.
 */
record Trial(Dataset.Split split, Contestant contestant, Path folder) {
  /** A model, and the time that it took, which is NaN if its training was resumed. */
  record Trained(Parser parser, double seconds) {}

  /** The parsed test set, and how fast it was made. */
  record Result(List<Sentence> parsed, double wordsPerSecond, double trainingSeconds) {}

  private static final Duration CHECKPOINT_INTERVAL = Duration.ofMinutes(1);
  private static final long TIMING_NANOS = Duration.ofSeconds(1).toNanos();
  private static final int TIMING_PASSES = 30;
  private static final int NAME_LENGTH = 60;
  private static final String PARSE = ".conllu";
  private static final String CHECKPOINT = ".checkpoint";
  private static final String RECORD = ".properties";

  String name() {
    String variant = contestant.variant().fullName();
    long seed = contestant.options().seed();
    return split.name + ", " + variant + (seed == 1 ? "" : ", seed " + seed);
  }

  /** Equal for trials that can share a model: a network learns the same whatever the beam. */
  List<?> modelKey() {
    Variant variant = contestant.variant();
    TrainOptions options = contestant.options();
    return List.of(split, Recipe.isNeural(options) ? variant.name() : variant, options.seed());
  }

  private Path file(String suffix) {
    String stem = split.name + "." + contestant.variant().fullName();
    stem = stem.replaceAll("[^A-Za-z0-9_+.-]", "_");
    stem = stem.substring(0, Math.min(stem.length(), NAME_LENGTH));
    String hash = new Digest().add(contestant.settings()).add(split.hash).hex().substring(0, 16);
    return folder.resolve(stem + "." + hash + suffix);
  }

  void checkWritable() throws IOException {
    AtomicOutput.checkWritable(file(PARSE));
  }

  /** Returns what an earlier run left, unless it is missing or damaged. */
  Optional<Result> stored() throws IOException {
    Properties stored = new Properties();
    try (Reader in = Files.newBufferedReader(file(RECORD), UTF_8)) {
      stored.load(in);
      List<Sentence> parsed = SentenceReader.readAll(file(PARSE));
      if (!treeHash(parsed).equals(stored.getProperty("trees"))) {
        return Optional.empty();
      }
      return Optional.of(
          new Result(
              parsed,
              Double.parseDouble(stored.getProperty("wordsPerSecond", "")),
              Double.parseDouble(stored.getProperty("trainingSeconds", ""))));
    } catch (NoSuchFileException
        | CharacterCodingException
        | DataException
        | IllegalArgumentException e) {
      return Optional.empty();
    }
  }

  /** The test set has no say in training. */
  Trained train(boolean resume, TrainListener listener) throws IOException {
    boolean resumed = resume && Files.isRegularFile(file(CHECKPOINT));
    long start = cpuNanos();
    Parser parser =
        contestant
            .trainer()
            .withListener(listener)
            .withCheckpoint(file(CHECKPOINT), CHECKPOINT_INTERVAL, resumed)
            .train(split.train, List.of());
    return new Trained(parser, resumed ? Double.NaN : (cpuNanos() - start) / 1e9);
  }

  /** Parses the test set, and stores the result. */
  Result test(Trained model, TrainListener listener) throws IOException {
    TrainOptions options = contestant.options();
    ParseOptions how = ParseOptions.defaults().withRetag(options.tagger());
    Parser parser =
        model.parser().with(Recipe.isNeural(options) ? how.withBeam(options.beam()) : how);
    // The first passes run before the compiler has finished, so the fastest one counts.
    List<Sentence> parsed = new ArrayList<>();
    long fastest = Long.MAX_VALUE;
    long spent = 0;
    for (int pass = 0; pass < TIMING_PASSES && spent < TIMING_NANOS; pass++) {
      parsed.clear();
      long before = cpuNanos();
      for (Sentence sentence : split.test) {
        parsed.add(parser.parse(sentence));
      }
      long nanos = Math.max(1, cpuNanos() - before);
      fastest = Math.min(fastest, nanos);
      spent += nanos;
    }
    double words = parsed.stream().mapToLong(Sentence::size).sum();
    Result result = new Result(parsed, words * 1e9 / (double) fastest, model.seconds());
    store(result);
    Checkpoint.delete(file(CHECKPOINT), listener);
    return result;
  }

  private void store(Result result) throws IOException {
    SentenceWriter.writeAll(file(PARSE), result.parsed(), Format.CONLLU);
    Properties stored = new Properties();
    stored.setProperty("settings", contestant.settings());
    stored.setProperty("data", split.hash);
    stored.setProperty("trees", treeHash(result.parsed()));
    stored.setProperty("wordsPerSecond", Double.toString(result.wordsPerSecond()));
    stored.setProperty("trainingSeconds", Double.toString(result.trainingSeconds()));
    StringWriter text = new StringWriter();
    stored.store(text, null);
    AtomicOutput.write(file(RECORD), text.toString().getBytes(UTF_8));
  }

  private static String treeHash(List<Sentence> sentences) {
    Digest digest = new Digest();
    sentences.forEach(sentence -> digest.add(sentence.tree().toString()));
    return digest.hex();
  }

  /** The processor time of this thread, which trials that run beside it hardly disturb. */
  private static long cpuNanos() {
    ThreadMXBean threads = ManagementFactory.getThreadMXBean();
    return threads.isCurrentThreadCpuTimeSupported()
        ? threads.getCurrentThreadCpuTime()
        : System.nanoTime();
  }
}
