package org.planaria.internal.bench;

import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;
import org.planaria.core.Sentence;
import org.planaria.core.SentenceReader;
import org.planaria.core.SentenceWriter;
import org.planaria.internal.transitionparser.TransitionModel;
import org.planaria.models.Annotator;
import org.planaria.models.Parser;

/** JMH benchmarks that each take one file through some stages of a greedy parser. */
@State(Scope.Thread)
public class Stages {
  static final String MODEL = "planaria.bench.model";
  static final String INPUT = "planaria.bench.input";
  static final String OUTPUT = "planaria.bench.output";

  private final Path input = Path.of(System.getProperty(INPUT));
  private final Path output = Path.of(System.getProperty(OUTPUT));
  private final byte[] buffer = new byte[1 << 16];
  private final byte[] bytes;
  private final List<Sentence> sentences;
  private final List<Sentence> parsed;
  private final Parser parser;
  private final Replay replay;
  private final Floors floors;

  /** Loads the files that the system properties name. */
  public Stages() {
    try {
      bytes = Files.readAllBytes(input);
      parser = Parser.load(Path.of(System.getProperty(MODEL)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    sentences = Corpora.read(input);
    parsed = sentences.stream().map(parser::parse).toList();
    TransitionModel model = (TransitionModel) Annotator.of(parser).model().parser();
    replay = new Replay(model, sentences);
    floors = new Floors(model, sentences, replay);
  }

  @Benchmark
  public void read(Blackhole sink) throws IOException {
    try (SentenceReader reader = SentenceReader.open(input)) {
      for (Sentence next = reader.read(); next != null; next = reader.read()) {
        sink.consume(next);
      }
    }
  }

  @Benchmark
  public void readFloor(Blackhole sink) throws IOException {
    try (InputStream in = new FileInputStream(input.toFile())) {
      while (in.read(buffer) >= 0) {
        sink.consume(buffer);
      }
    }
  }

  @Benchmark
  public int upToHashing() {
    return replay.upToHashing();
  }

  @Benchmark
  public int upToTransitions() {
    return replay.upToTransitions();
  }

  @Benchmark
  public int upToShortcuts() {
    return replay.upToShortcuts();
  }

  @Benchmark
  public int upToFeatures() {
    return replay.upToFeatures();
  }

  @Benchmark
  public void upToScoring(Blackhole sink) {
    for (Sentence sentence : sentences) {
      sink.consume(parser.parse(sentence));
    }
  }

  @Benchmark
  public int hashingFloor() {
    return floors.hashing();
  }

  @Benchmark
  public int transitionsFloor() {
    return floors.transitions();
  }

  @Benchmark
  public int shortcutsFloor() {
    return floors.shortcuts();
  }

  @Benchmark
  public int featuresFloor() {
    return floors.features();
  }

  @Benchmark
  public int scoringFloor() {
    return floors.scoring();
  }

  /** Some file systems flush a file that was overwritten, and that would measure the disk. */
  private OutputStream newOutput() throws IOException {
    Files.deleteIfExists(output);
    return new FileOutputStream(output.toFile());
  }

  @Benchmark
  public void write() throws IOException {
    try (SentenceWriter writer = SentenceWriter.open(newOutput())) {
      for (Sentence sentence : parsed) {
        writer.write(sentence);
      }
    }
  }

  @Benchmark
  public void writeFloor() throws IOException {
    try (OutputStream out = newOutput()) {
      for (int at = 0; at < bytes.length; at += buffer.length) {
        out.write(bytes, at, Math.min(buffer.length, bytes.length - at));
      }
    }
  }
}
