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
import java.util.Set;
import org.planaria.core.DataException;
import org.planaria.core.Format;
import org.planaria.core.ReadOptions;
import org.planaria.core.Sentence;
import org.planaria.core.SentenceReader;
import org.planaria.core.SentenceWriter;
import org.planaria.core.Tree;
import org.planaria.internal.chart.Algorithm;
import org.planaria.internal.chart.BoundedDecoder;
import org.planaria.internal.chart.Recognizer;
import org.planaria.internal.chart.engine.Semiring;
import org.planaria.internal.chart.schemata.Schemata;
import org.planaria.internal.chart.schemata.UserSchema;
import org.planaria.internal.conll.TextFile;
import org.planaria.internal.faults.FaultKind;
import org.planaria.internal.features.templates.TemplateFile;
import org.planaria.internal.input.InputProfile;
import org.planaria.internal.modelfile.ModelFile;
import org.planaria.internal.models.Tracer;
import org.planaria.internal.storage.RawSentence;
import org.planaria.internal.transitions.Analysis;
import org.planaria.internal.transitions.Derivation;
import org.planaria.internal.transitions.TransitionSystem;
import org.planaria.models.Annotator;
import org.planaria.models.ParseOptions;
import org.planaria.models.Parser;
import org.planaria.search.Request;
import org.planaria.text.Tokenizer;
import org.planaria.train.TrainOptions;
import org.planaria.train.Trainer;

/**
 * The readers under test. Each reads some bytes and then uses what it read. It may refuse them with
 * a {@link DataException} that names the input; anything else that is thrown is a finding.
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
        RawSentence.offsets(sentence);
        sentence.enhancedArcs();
        sentence.withTree(sentence.partialTree()).tree();
      }
    }
  },

  /** The first byte chooses the format, and the size of reads. */
  TEXT {
    @Override
    void use(byte[] input) throws IOException {
      if (input.length > 0) {
        TextChecks.parseAndReadBack(input[0] & 0xFF, Arrays.copyOfRange(input, 1, input.length));
      }
    }
  },

  /** Long lines. They have a target of their own, as each takes as long as many short texts. */
  LONG {
    @Override
    void use(byte[] input) throws IOException {
      if (input.length > 0) {
        TextChecks.repeatAndReadBack(input);
      }
    }
  },

  /** Rows of CSV. What is kept of them must leave the CoNLL-U sound. */
  CSV {
    @Override
    void use(byte[] input) throws IOException {
      TextChecks.readRowsAndReadBack(input);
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
      String file = asFile(input).toString();
      if (Analysis.of(file).fault().isEmpty()) {
        TrainOptions options = QUICK_TRAINING.withSystem(file);
        requireTrees(new Trainer(options).train(SENTENCES, List.of()));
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
        Recognizer recognizer =
            Recognizer.GRAMMAR_DRIVEN.contains(schema)
                ? Recognizer.ofGrammar(schema, file)
                : Recognizer.ofDRules(Schemata.named(schema).orElseThrow(), file);
        for (Semiring semiring : Semiring.values()) {
          recognizer.run(SENTENCES.get(0), semiring);
        }
        // Words of the grammar itself get past its lexicon, whatever has become of that.
        Sentence.Builder known = Sentence.builder().source(NAME, 1).word("the");
        Arrays.stream(new String(input, UTF_8).split("\\W+", -1))
            .filter(word -> !word.isEmpty())
            .distinct()
            .filter(word -> recognizer.unknownWords(sentence(word, 0)).isEmpty())
            .limit(5)
            .forEach(known::word);
        recognizer.run(known.build(), Semiring.COUNT);
      }
    }
  },

  SCHEMA {
    @Override
    void use(byte[] input) throws IOException {
      UserSchema written = UserSchema.parse(text(input), NAME, NAME);
      // The check that the reader makes ends at four words.
      Sentence longer = sentence("a b c d e f", 3, 0, 2, 2, 6, 4);
      for (Semiring semiring : Semiring.values()) {
        Recognizer.ofGoldTrees(written.schema()).run(longer, semiring);
        Recognizer.ofAllArcs(written.schema()).run(SENTENCES.get(0), semiring);
      }
      float[] scores = new float[(longer.size() + 1) * (longer.size() + 1)];
      for (int arc = 0; arc < scores.length; arc++) {
        scores[arc] = arc * 5 % 11;
      }
      BoundedDecoder decoder = new BoundedDecoder(Algorithm.of(written), 2, FaultKind.OTHER);
      for (int[] heads : decoder.best(longer, () -> scores, true, 2)) {
        // This throws unless the heads are a tree.
        sentence("a b c d e f", Arrays.copyOfRange(heads, 1, heads.length));
      }
    }
  },

  /** As a user's word list, and then as evidence in training. */
  LEXICON {
    @Override
    void use(byte[] input) throws IOException {
      Path file = asFile(input);
      TrainOptions options =
          TrainOptions.defaults().withParser(false).withThreads(1).withLexicon(file);
      Annotator model = new Trainer(options).trainModel(SENTENCES, List.of());
      Sentence tagged = model.withLexicon(file).annotateTokens(List.of("She", "saw", "geese"));
      require(
          words(read(write(List.of(tagged), null)).get(0)).equals(words(tagged)), "a word changed");
    }
  },

  REQUEST {
    @Override
    void use(byte[] input) throws IOException {
      Request request = Request.parse(text(input), NAME);
      for (Sentence sentence : SENTENCES) {
        request.find(sentence).forEach(match -> request.nodes().forEach(match::phrase));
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
      ModelFile file = Annotator.of(parser).model().file();
      InputProfile.read(file).check(SENTENCES, Set.of());
      Sentence untagged = Sentence.builder().source(NAME, 1).word("Dogs").word("bark").build();
      new Tracer(Annotator.of(parser)).trace(parser.parse(untagged));
      if (file.has("tokenizer")) {
        Tokenizer.of(parser).split("She can't go, I'd say. Ab ab!").forEach(parser::parse);
      }
      parser.best(untagged, 2);
    }
  };

  static final String NAME = "fuzz";
  static final List<String> SCHEMATA =
      List.of("eisner", "lombardo-lesmo", "sleator-temperley", "kahane");
  static final TrainOptions QUICK_TRAINING =
      TrainOptions.defaults().withPreset(TrainOptions.Preset.FAST).withEpochs(1).withThreads(1);

  /** The second tree has crossing arcs. */
  static final List<Sentence> SENTENCES =
      List.of(sentence("She saw the man", 2, 0, 4, 2), sentence("a b c", 3, 0, 2));

  static final ReadOptions QUIET = ReadOptions.defaults().withWarnings(message -> {});

  abstract void use(byte[] input) throws IOException;

  /** Tells whether the input was accepted. */
  final boolean run(byte[] input) throws IOException {
    try {
      use(input);
      return true;
    } catch (DataException refusal) {
      if (!Path.of(refusal.source()).getFileName().toString().startsWith(NAME)) {
        throw new AssertionError("the refusal does not name the input", refusal);
      }
      return false;
    }
  }

  private static Sentence sentence(String text, int... heads) {
    Sentence.Builder builder = Sentence.builder().source(NAME, 1);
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

  static void require(boolean condition, String fault) {
    if (!condition) {
      throw new AssertionError(fault);
    }
  }

  private static List<String> words(Sentence sentence) {
    return sentence.toString().lines().filter(line -> !line.startsWith("#")).toList();
  }

  static List<Sentence> read(byte[] input) throws IOException {
    return read(input, QUIET.withSkipInvalid(true));
  }

  static List<Sentence> read(byte[] input, ReadOptions options) throws IOException {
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
