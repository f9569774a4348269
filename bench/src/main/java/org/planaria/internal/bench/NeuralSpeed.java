package org.planaria.internal.bench;

import static org.planaria.internal.bench.Corpora.LARGE_WORDS;

import java.nio.file.Path;
import java.util.List;
import org.planaria.internal.bench.WorkFolder.Timing;

/** The section on how threads and the Vector API change the small neural model's speed. */
record NeuralSpeed(Lab lab, Corpora.Slice slice) {
  private static final String MODEL = "-m en-fast";
  private static final String HEAP = "-Xmx256m";
  private static final int KERNEL_WORDS = 500_000;

  static String measure(Lab lab) {
    return new NeuralSpeed(lab, lab.corpora().leadingText(KERNEL_WORDS)).table();
  }

  private String table() {
    lab.work().timeInTurn(List.of(onSlice("vector"), onSlice("scalar")));
    WorkFolder.requireSameBytes(sliceOutput("vector"), sliceOutput("scalar"));
    double vector = wholeSeconds("vector");
    double scalar = wholeSeconds("scalar");
    Path text = lab.corpora().largeText();
    double one = lab.seconds(lab.planaria().huge(text, MODEL, HEAP));
    double two = lab.seconds(lab.planaria().huge(text, MODEL + " --threads 2", HEAP));

    MarkdownTable table = new MarkdownTable("`en-fast`", "Words a second", "Against the row above");
    table.row("20 million words in a 256 MB heap").speed(10 * LARGE_WORDS, one);
    table.row("The same with two threads").speed(10 * LARGE_WORDS, two).ratio(one / two);
    table.row("Two million words").speed(LARGE_WORDS, vector);
    table.row("The same without the Vector API").speed(LARGE_WORDS, scalar).ratio(vector / scalar);
    return table.toString();
  }

  private double wholeSeconds(String kernel) {
    Path sentence = lab.corpora().oneRawSentence();
    double start = lab.seconds(parsing(sentence, kernel, lab.work().path("timed.out")));
    return TextPeer.wholeSeconds(start, lab.seconds(onSlice(kernel)), slice.words(), LARGE_WORDS);
  }

  private Timing onSlice(String kernel) {
    return parsing(slice.text(), kernel, sliceOutput(kernel));
  }

  /** It is kept, so that a run which reuses the timings still compares the kernels. */
  private Path sliceOutput(String kernel) {
    return lab.work().path(kernel + MODEL + ".out");
  }

  private Timing parsing(Path input, String kernel, Path output) {
    return lab.planaria().parsing(input, MODEL, "-Dplanaria.kernel=" + kernel, output);
  }
}
