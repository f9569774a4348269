package org.planaria.internal.conll;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.planaria.core.Format;
import org.planaria.core.ReadOptions;
import org.planaria.core.Sentence;
import org.planaria.core.SentenceReader;
import org.planaria.core.SentenceWriter;

/** Made-up treebanks, and short ways to read and write them. */
public final class Fixtures {
  public static final ReadOptions QUIET = ReadOptions.defaults().withWarnings(message -> {});

  public static final String CLEAN =
      tabs(
          """
          1 Renée Renée PROPN NNP Number=Sing 2 nsubj _ _
          2 paints paint VERB VBZ Tense=Pres 0 root _ _
          3 façades façade NOUN NNS Number=Plur 2 obj _ _

          1 It it PRON PRP _ 2 nsubj _ _
          2 dries dry VERB VBZ Tense=Pres 0 root _ _

          """);

  static final String RICH =
      "# sent_id = s1\n# text = Vamos ao mar\n"
          + tabs(
              """
              0.1 nós nós PRON _ _ _ _ 1:nsubj _
              1 Vamos ir VERB _ _ 0 root 0:root _
              2-3 ao _ _ _ _ _ _ _ Gloss=to.the
              2 a a ADP _ _ 4 case 4:case _
              3 o o DET _ _ 4 det 0.1:dep|4:det _
              4 mar mar NOUN _ _ 1 obl 1:obl:a SpaceAfter=No

              """);

  private Fixtures() {}

  static String tabs(String spaced) {
    return spaced.replace(' ', '\t');
  }

  /** One sentence in which each word depends on the one before. */
  public static String chain(int words) {
    StringBuilder text = new StringBuilder();
    for (int word = 1; word <= words; word++) {
      text.append(tabs(word + " w w X X _ " + (word - 1) + " dep _ _\n"));
    }
    return text.append('\n').toString();
  }

  public static InputStream stream(String text) {
    return new ByteArrayInputStream(text.getBytes(UTF_8));
  }

  /** Hands out bytes in pieces of random size, as a pipe may. */
  public static InputStream trickle(byte[] bytes, Random random, int mostAtOnce) {
    return new ByteArrayInputStream(bytes) {
      @Override
      public synchronized int read(byte[] target, int offset, int length) {
        return super.read(target, offset, Math.min(length, 1 + random.nextInt(mostAtOnce)));
      }

      @Override
      public synchronized int available() {
        return 0;
      }
    };
  }

  static List<Sentence> read(String text) throws IOException {
    return read(stream(text), QUIET);
  }

  static List<Sentence> read(byte[] bytes, ReadOptions options) throws IOException {
    return read(new ByteArrayInputStream(bytes), options);
  }

  static List<Sentence> read(InputStream in, ReadOptions options) throws IOException {
    List<Sentence> sentences = new ArrayList<>();
    try (SentenceReader reader = SentenceReader.open(in, "in", options)) {
      for (Sentence next = reader.read(); next != null; next = reader.read()) {
        sentences.add(next);
      }
    }
    return sentences;
  }

  static String write(List<Sentence> sentences) throws IOException {
    return write(sentences, null);
  }

  static String write(List<Sentence> sentences, Format format) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (SentenceWriter writer =
        format == null ? SentenceWriter.open(out) : SentenceWriter.open(out, format)) {
      for (Sentence sentence : sentences) {
        writer.write(sentence);
      }
    }
    return out.toString(UTF_8);
  }
}
