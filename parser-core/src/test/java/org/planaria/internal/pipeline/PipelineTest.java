package org.planaria.internal.pipeline;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.planaria.internal.conll.Fixtures.CLEAN;
import static org.planaria.internal.conll.Fixtures.QUIET;
import static org.planaria.internal.conll.Fixtures.chain;
import static org.planaria.internal.conll.Fixtures.stream;
import static org.planaria.internal.conll.Fixtures.trickle;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.planaria.core.DataException;
import org.planaria.core.ReadOptions;
import org.planaria.core.Sentence;
import org.planaria.internal.conll.Input;
import org.planaria.internal.conll.SentenceSource;

@Timeout(60)
class PipelineTest {
  private static final Pipeline.Step COPY = (sentence, out) -> out.accept(sentence);

  /** Refuses sentences without a sound tree, and rewrites the others. */
  private static final Pipeline.Step REWRITE =
      (sentence, out) -> out.accept(sentence.withTree(sentence.tree()));

  private final ByteArrayOutputStream out = new ByteArrayOutputStream();

  private static String varied() {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < 600; i++) {
      text.append("# sent_id = ").append(i).append('\n').append(chain(1 + i * 37 % 130));
    }
    return text.toString();
  }

  private static Input pieces(String text, ReadOptions options) {
    return new Input(trickle(text.getBytes(UTF_8), new Random(4), 5_000), "in", options);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 16})
  void keepsInputOrderAndCopiesInvalidSentences(int threads) throws IOException {
    List<String> warnings = new ArrayList<>();
    ReadOptions options = QUIET.withSkipInvalid(true).withWarnings(warnings::add);
    String text = varied() + "junk\n\n" + chain(1).replace("\t0", "\t1") + varied();
    Pipeline pipeline = new Pipeline(REWRITE, null, options);
    pipeline.run(pieces(text, options), out, threads);
    assertThat(out.toString(UTF_8)).isEqualTo(text);
    assertThat(pipeline.sentences()).isEqualTo(1_200);
    assertThat(warnings).hasSize(3).endsWith("left unparsed 2 invalid sentences");
  }

  @Test
  void offersAStepEachRunOfSoundSentencesBeforeItAppliesIt() throws IOException {
    List<List<Integer>> runs = new ArrayList<>();
    Pipeline.Step step =
        new Pipeline.Step() {
          @Override
          public void apply(Sentence sentence, Consumer<Sentence> sink) {
            throw new IllegalStateException("only the step for a run may be applied");
          }

          @Override
          public Pipeline.Step over(List<Sentence> run) {
            runs.add(run.stream().map(Sentence::size).toList());
            return COPY;
          }
        };
    ReadOptions options = QUIET.withSkipInvalid(true);
    String text = chain(1) + chain(2) + "junk\n\n" + chain(3);
    new Pipeline(step, null, options).run(new Input(stream(text), "in", options), out, 1);
    assertThat(out.toString(UTF_8)).isEqualTo(text);
    assertThat(runs).containsExactly(List.of(1, 2), List.of(3));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 16})
  void stopsAtTheFirstFaultWithAllBeforeItWritten(int threads) {
    Input input = pieces(varied() + "first\n\n" + varied() + "second\n\n", QUIET);
    assertThatThrownBy(() -> new Pipeline(COPY, null, QUIET).run(input, out, threads))
        .isInstanceOf(DataException.class)
        .hasMessageContaining("'first'");
    assertThat(out.toString(UTF_8)).isEqualTo(varied());
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void answersEachSentenceBeforeTheNextArrives(int threads) throws Exception {
    Pipe questions = Pipe.open();
    Pipe answers = Pipe.open();
    Input input = new Input(Channels.newInputStream(questions.source()), "in", QUIET);
    FutureTask<Object> run =
        new FutureTask<>(
            () -> {
              new Pipeline(COPY, null, QUIET)
                  .run(input, Channels.newOutputStream(answers.sink()), threads);
              return null;
            });
    new Thread(run).start();
    try (OutputStream ask = Channels.newOutputStream(questions.sink());
        InputStream hear = Channels.newInputStream(answers.source())) {
      for (String lineEnd : List.of("\n", "\r\n", "\r")) {
        ask.write(chain(3).replace("\n", lineEnd).getBytes(UTF_8));
        assertThat(new String(hear.readNBytes(chain(3).length()), UTF_8)).isEqualTo(chain(3));
      }
      // A fault ends the run although the input stays open.
      ask.write("junk\n\n".getBytes(UTF_8));
      assertThatThrownBy(run::get).hasCauseInstanceOf(DataException.class);
    }
  }

  @Test
  void usesTheCallingThreadAloneWhenAskedForOne() throws IOException {
    List<Thread> threads = new ArrayList<>();
    new Pipeline((sentence, sink) -> threads.add(Thread.currentThread()), null, QUIET)
        .run(new Input(stream(CLEAN), "in", QUIET), out, 1);
    assertThat(threads).hasSize(2).containsOnly(Thread.currentThread());
  }

  @Test
  void runsAsManyBatchesAtOnceAsItHasThreads() throws IOException {
    CountDownLatch together = new CountDownLatch(8);
    Pipeline.Step meet =
        (sentence, sink) -> {
          together.countDown();
          try {
            together.await();
          } catch (InterruptedException e) {
            throw new IllegalStateException(e);
          }
          sink.accept(sentence);
        };
    new Pipeline(meet, null, QUIET).run(pieces(varied(), QUIET), out, 8);
    assertThat(out.toString(UTF_8)).isEqualTo(varied());
  }

  @Test
  void readsOnlyABoundedWayAheadOfItsOutput() {
    AtomicInteger taken = new AtomicInteger();
    SentenceSource endless =
        new SentenceSource() {
          @Override
          public Batch next() throws IOException {
            taken.incrementAndGet();
            return new Input(new ByteArrayInputStream(CLEAN.getBytes(UTF_8)), "in", QUIET).next();
          }

          @Override
          public void close() {}
        };
    OutputStream failing =
        new OutputStream() {
          @Override
          public void write(int value) throws IOException {
            write(new byte[1], 0, 1);
          }

          @Override
          public void write(byte[] bytes, int offset, int length) throws IOException {
            while (taken.get() < 8) {
              Thread.onSpinWait();
            }
            throw new IOException("full");
          }
        };
    assertThatThrownBy(() -> new Pipeline(COPY, null, QUIET).run(endless, failing, 2))
        .hasMessage("full");
    assertThat(taken.get()).isEqualTo(8);
  }
}
