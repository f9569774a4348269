package org.planaria.internal.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.planaria.core.DataException;
import org.planaria.core.Format;
import org.planaria.core.ReadOptions;
import org.planaria.core.Sentence;
import org.planaria.core.SentenceReader;
import org.planaria.core.SentenceWriter;
import org.planaria.core.Tree;
import org.planaria.internal.chart.Recognizer;
import org.planaria.internal.chart.engine.Semiring;
import org.planaria.internal.features.TemplateFile;
import org.planaria.internal.io.TextFile;
import org.planaria.internal.transitions.Derivation;
import org.planaria.internal.transitions.TransitionSystem;
import org.planaria.models.ParseOptions;
import org.planaria.models.Parser;
import org.planaria.train.TrainOptions;
import org.planaria.train.Trainer;

/**
 * The readers under test. Each reads some bytes and then uses what it read. It may refuse them with
 * a {@link DataException}; any other exception is a finding.
 */
enum Target {
  TREEBANK {
    @Override
    void use(byte[] input) throws IOException {
      List<Sentence> sentences = read(input);
      List<Sentence> again;
      try {
        again = read(write(sentences, null), QUIET.withEncoding(UTF_8));
      } catch (DataException e) {
        throw new AssertionError("the writer's output is refused", e);
      }
      require(again.size() == sentences.size(), "sentences were lost or gained");
      for (int i = 0; i < again.size(); i++) {
        require(words(again.get(i)).equals(words(sentences.get(i))), "a word changed");
      }
      for (Format format : Format.values()) {
        write(sentences, format);
      }
      for (Sentence sentence : sentences) {
        sentence.enhancedArcs();
        sentence.withTree(sentence.partialTree()).tree();
      }
    }
  },

  TEMPLATES {
    @Override
    void use(byte[] input) throws IOException {
      TemplateFile.parse(text(input), NAME);
      TrainOptions options = QUICK_TRAINING.withFeatures(asFile(input));
      requireTrees(new Trainer(options).train(SENTENCES, List.of()));
    }
  },

  SYSTEM {
    @Override
    void use(byte[] input) throws IOException {
      TransitionSystem system = TransitionSystem.parse(text(input), NAME);
      for (Sentence sentence : SENTENCES) {
        require(Derivation.ofOracle(system, sentence).iterator().hasNext(), "no derivation");
      }
    }
  },

  /** The first byte chooses the kind of grammar. */
  GRAMMAR {
    @Override
    void use(byte[] input) throws IOException {
      if (input.length > 0) {
        String schema = SCHEMATA.get(Math.floorMod(input[0], SCHEMATA.size()));
        Path file = asFile(Arrays.copyOfRange(input, 1, input.length));
        Recognizer.ofGrammar(schema, file).run(SENTENCES.get(0), Semiring.COUNT);
      }
    }
  },

  /** The input is a {@link PackedModel}, so that every change gets past the checksum. */
  MODEL {
    @Override
    void use(byte[] input) throws IOException {
      Parser parser = Parser.load(new ByteArrayInputStream(PackedModel.unpack(input)), NAME);
      requireTrees(parser);
      requireTrees(parser.with(ParseOptions.defaults().withConfidence(true)));
    }
  };

  static final String NAME = "fuzz";
  static final List<String> SCHEMATA = List.of("eisner", "lombardo-lesmo", "sleator-temperley");
  static final TrainOptions QUICK_TRAINING =
      TrainOptions.defaults().withPreset(TrainOptions.Preset.FAST).withEpochs(1).withThreads(1);

  /** The second tree has crossing arcs. */
  static final List<Sentence> SENTENCES =
      List.of(sentence("She saw the man", 2, 0, 4, 2), sentence("a b c", 3, 0, 2));

  private static final ReadOptions QUIET = ReadOptions.defaults().withWarnings(message -> {});

  abstract void use(byte[] input) throws IOException;

  /** Tells whether the input was accepted. */
  final boolean run(byte[] input) throws IOException {
    try {
      use(input);
      return true;
    } catch (DataException refusal) {
      return false;
    }
  }

  private static Sentence sentence(String text, int... heads) {
    Sentence.Builder builder = Sentence.builder();
    int[] allHeads = new int[heads.length + 1];
    String[] labels = new String[allHeads.length];
    int word = 0;
    for (String form : text.split(" ", -1)) {
      builder.word(form, form, "X", "_", "A=B");
      allHeads[word + 1] = heads[word];
      labels[word + 1] = heads[word++] == 0 ? "root" : "dep";
    }
    return builder.build().withTree(Tree.of(allHeads, labels));
  }

  private static void requireTrees(Parser parser) {
    for (Sentence sentence : SENTENCES) {
      Sentence parsed = parser.parse(sentence);
      try {
        parsed.tree();
      } catch (DataException e) {
        throw new AssertionError("the parse is not a tree", e);
      }
    }
  }

  private static void require(boolean condition, String fault) {
    if (!condition) {
      throw new AssertionError(fault);
    }
  }

  private static List<String> words(Sentence sentence) {
    return sentence.toString().lines().filter(line -> !line.startsWith("#")).toList();
  }

  private static List<Sentence> read(byte[] input) throws IOException {
    return read(input, QUIET.withSkipInvalid(true));
  }

  private static List<Sentence> read(byte[] input, ReadOptions options) throws IOException {
    List<Sentence> sentences = new ArrayList<>();
    try (SentenceReader in = SentenceReader.open(new ByteArrayInputStream(input), NAME, options)) {
      for (Sentence next = in.read(); next != null; next = in.read()) {
        sentences.add(next);
      }
    }
    return sentences;
  }

  private static byte[] write(List<Sentence> sentences, Format format) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (SentenceWriter out =
        format == null ? SentenceWriter.open(bytes) : SentenceWriter.open(bytes, format)) {
      for (Sentence sentence : sentences) {
        out.write(sentence);
      }
    }
    return bytes.toByteArray();
  }

  private static String text(byte[] input) throws IOException {
    return TextFile.read(new ByteArrayInputStream(input), NAME, QUIET);
  }

  private static Path asFile(byte[] content) throws IOException {
    Path file = Path.of(System.getProperty("java.io.tmpdir"), NAME + ProcessHandle.current().pid());
    file.toFile().deleteOnExit();
    return Files.write(file, content);
  }
}
