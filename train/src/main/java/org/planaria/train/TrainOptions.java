package org.planaria.train;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.planaria.core.ReadOptions;
import org.planaria.models.Annotator;
import org.planaria.models.ParseOptions;
import org.planaria.models.Parser;

/** What a {@link Trainer} trains. Immutable: each {@code with} method returns a changed copy. */
public final class TrainOptions {
  /** A balance of speed and accuracy. */
  public enum Preset {
    /** A greedy parser with few features. */
    FAST,
    /** A greedy parser with rich features. */
    BALANCED,
    /** Several parsers with beams, which vote. */
    ACCURATE
  }

  /** A learner for transition parsers. */
  public enum Algorithm {
    /** An averaged perceptron with a margin. */
    PERCEPTRON,
    /** A support vector machine, solved by LIBLINEAR. */
    LIBLINEAR
  }

  /** What a pseudo-projective parser's labels record of a lift (Nivre and Nilsson 2005). */
  public enum LiftEncoding {
    /** A lifted arc names the label of its true head. */
    HEAD,
    /** A lifted arc is marked as such, and so is each arc on the way down to its true head. */
    PATH,
    /** Both. */
    HEAD_AND_PATH
  }

  private Preset preset = Preset.BALANCED;
  private @Nullable String system;
  private Algorithm learner = Algorithm.PERCEPTRON;
  private int beam;
  private @Nullable String decoder;
  private int prune;
  private @Nullable Path features;
  private boolean pseudoProjective;
  private LiftEncoding liftEncoding = LiftEncoding.HEAD;
  private boolean rightToLeft;
  private boolean staticOracle;
  private boolean tagger;
  private boolean shortcuts = true;
  private @Nullable Boolean labelRules;
  private @Nullable Boolean network;
  private @Nullable Annotator teacher;
  private long teacherWords = 3_000_000;
  private List<Path> rawText = List.of();
  private ReadOptions rawTextOptions = ReadOptions.defaults();
  private @Nullable Path clusters;
  private @Nullable Path vectors;
  private int epochs;
  private long seed = 1;
  private int threads = Runtime.getRuntime().availableProcessors();
  private @Nullable Parser start;

  private TrainOptions() {}

  /** Returns the options of the balanced preset. */
  public static TrainOptions defaults() {
    return new TrainOptions();
  }

  private TrainOptions copy() {
    TrainOptions copy = new TrainOptions();
    copy.preset = preset;
    copy.system = system;
    copy.learner = learner;
    copy.beam = beam;
    copy.decoder = decoder;
    copy.prune = prune;
    copy.features = features;
    copy.pseudoProjective = pseudoProjective;
    copy.liftEncoding = liftEncoding;
    copy.rightToLeft = rightToLeft;
    copy.staticOracle = staticOracle;
    copy.tagger = tagger;
    copy.shortcuts = shortcuts;
    copy.labelRules = labelRules;
    copy.network = network;
    copy.teacher = teacher;
    copy.teacherWords = teacherWords;
    copy.rawText = rawText;
    copy.rawTextOptions = rawTextOptions;
    copy.clusters = clusters;
    copy.vectors = vectors;
    copy.epochs = epochs;
    copy.seed = seed;
    copy.threads = threads;
    copy.start = start;
    return copy;
  }

  /** Sets the defaults of the other options. */
  public TrainOptions withPreset(Preset value) {
    TrainOptions copy = copy();
    copy.preset = value;
    return copy;
  }

  /** Returns what {@link #withPreset} set. */
  public Preset preset() {
    return preset;
  }

  /**
   * Names a built-in transition system, or the file that defines one; null leaves it to the preset.
   */
  public TrainOptions withSystem(@Nullable String value) {
    TrainOptions copy = copy();
    copy.system = value;
    return copy;
  }

  /** Returns what {@link #withSystem} set. */
  public @Nullable String system() {
    return system;
  }

  /** Chooses the learner. */
  public TrainOptions withLearner(Algorithm value) {
    TrainOptions copy = copy();
    copy.learner = value;
    return copy;
  }

  /** Returns what {@link #withLearner} set. */
  public Algorithm learner() {
    return learner;
  }

  /** Sets the beam width; above 1 the perceptron trains globally. 0 leaves it to the preset. */
  public TrainOptions withBeam(int value) {
    if (value < 0 || value > ParseOptions.MAX_BEAM) {
      throw new IllegalArgumentException(
          "the beam width must be from 1 to " + ParseOptions.MAX_BEAM);
    }
    TrainOptions copy = copy();
    copy.beam = value;
    return copy;
  }

  /** Returns what {@link #withBeam} set. */
  public int beam() {
    return beam;
  }

  /** Trains an arc-factored model for this exact decoder, and not a transition parser. */
  public TrainOptions withDecoder(@Nullable String value) {
    TrainOptions copy = copy();
    copy.decoder = value;
    return copy;
  }

  /** Returns what {@link #withDecoder} set. */
  public @Nullable String decoder() {
    return decoder;
  }

  /** Keeps this many heads for each word before exact decoding; 0 leaves it to the decoder. */
  public TrainOptions withPrune(int value) {
    if (value < 0) {
      throw new IllegalArgumentException("the number of heads to keep must not be negative");
    }
    TrainOptions copy = copy();
    copy.prune = value;
    return copy;
  }

  /** Returns what {@link #withPrune} set. */
  public int prune() {
    return prune;
  }

  /** Replaces the default feature templates by the sections of this file. */
  public TrainOptions withFeatures(@Nullable Path value) {
    TrainOptions copy = copy();
    copy.features = value;
    return copy;
  }

  /** Returns what {@link #withFeatures} set. */
  public @Nullable Path features() {
    return features;
  }

  /** Lifts crossing arcs for training, and lowers them again after parsing. */
  public TrainOptions withPseudoProjective(boolean value) {
    TrainOptions copy = copy();
    copy.pseudoProjective = value;
    return copy;
  }

  /** Returns what {@link #withPseudoProjective} set. */
  public boolean pseudoProjective() {
    return pseudoProjective;
  }

  /** Chooses the encoding for every parser that is pseudo-projective. The default is the head. */
  public TrainOptions withLiftEncoding(LiftEncoding value) {
    TrainOptions copy = copy();
    copy.liftEncoding = value;
    return copy;
  }

  /** Returns what {@link #withLiftEncoding} set. */
  public LiftEncoding liftEncoding() {
    return liftEncoding;
  }

  /** Reads each sentence from its last word to its first. */
  public TrainOptions withRightToLeft(boolean value) {
    TrainOptions copy = copy();
    copy.rightToLeft = value;
    return copy;
  }

  /** Returns what {@link #withRightToLeft} set. */
  public boolean rightToLeft() {
    return rightToLeft;
  }

  /** Takes only the static oracle's derivation as right, in greedy training and in a beam. */
  public TrainOptions withStaticOracle(boolean value) {
    TrainOptions copy = copy();
    copy.staticOracle = value;
    return copy;
  }

  /** Returns what {@link #withStaticOracle} set. */
  public boolean staticOracle() {
    return staticOracle;
  }

  /** Adds a tagger and a lemmatiser, and trains the parser on their output. */
  public TrainOptions withTagger(boolean value) {
    TrainOptions copy = copy();
    copy.tagger = value;
    return copy;
  }

  /** Returns what {@link #withTagger} set. */
  public boolean tagger() {
    return tagger;
  }

  /**
   * Sets whether a transition parser makes its easy decisions with a few features, and merges the
   * items of its beam. That is the default: it is much faster, and costs under 0.1 LAS on average.
   */
  public TrainOptions withShortcuts(boolean value) {
    TrainOptions copy = copy();
    copy.shortcuts = value;
    return copy;
  }

  /** Returns what {@link #withShortcuts} set. */
  public boolean shortcuts() {
    return shortcuts;
  }

  /**
   * Sets whether a transition parser avoids what its treebank almost never does with labels, such
   * as giving a verb two subjects. By default it does if the model has a tagger.
   */
  public TrainOptions withLabelRules(boolean value) {
    TrainOptions copy = copy();
    copy.labelRules = value;
    return copy;
  }

  /** Returns what {@link #withLabelRules} set, or its default. */
  public boolean labelRules() {
    return labelRules == null ? tagger : labelRules;
  }

  /** Learns word clusters, for the tagger and the parser, from these files of unlabelled text. */
  public TrainOptions withRawText(List<Path> files) {
    return withRawText(files, ReadOptions.defaults());
  }

  /** Does the same, and says how to read the files, for instance in which encoding. */
  public TrainOptions withRawText(List<Path> files, ReadOptions reading) {
    TrainOptions copy = copy();
    copy.rawText = List.copyOf(files);
    copy.rawTextOptions = reading;
    return copy;
  }

  /** Returns the files that {@link #withRawText} set. */
  public List<Path> rawText() {
    return rawText;
  }

  /** Returns how those files are read. */
  public ReadOptions rawTextOptions() {
    return rawTextOptions;
  }

  /**
   * Sets whether a neural network joins the tagger and the parser. It makes them much more accurate
   * on raw text, and much slower. By default it does if the preset is {@link Preset#ACCURATE} with
   * its own systems, and the model is a new one with a tagger and raw text.
   */
  public TrainOptions withNetwork(boolean value) {
    TrainOptions copy = copy();
    copy.network = value;
    return copy;
  }

  /** Returns what {@link #withNetwork} set, or its default. */
  public boolean network() {
    boolean usualParsers = system == null && decoder == null && start == null;
    return network != null
        ? network
        : preset == Preset.ACCURATE && usualParsers && tagger && !rawText.isEmpty();
  }

  /**
   * Has a model label some of the {@linkplain #withRawText raw text}, from which the new one then
   * learns beside the treebank. The teacher needs a tokeniser, a tagger and a parser.
   */
  public TrainOptions withTeacher(@Nullable Annotator value) {
    TrainOptions copy = copy();
    copy.teacher = value;
    return copy;
  }

  /** Returns what {@link #withTeacher} set. */
  public @Nullable Annotator teacher() {
    return teacher;
  }

  /** Sets how many words the teacher labels at most. The default is three million. */
  public TrainOptions withTeacherWords(long value) {
    if (value < 1) {
      throw new IllegalArgumentException("the teacher must label at least one word");
    }
    TrainOptions copy = copy();
    copy.teacherWords = value;
    return copy;
  }

  /** Returns what {@link #withTeacherWords} set. */
  public long teacherWords() {
    return teacherWords;
  }

  /** Takes the word clusters from a file of Brown clusters, and not from raw text. */
  public TrainOptions withClusters(@Nullable Path value) {
    TrainOptions copy = copy();
    copy.clusters = value;
    return copy;
  }

  /** Returns what {@link #withClusters} set. */
  public @Nullable Path clusters() {
    return clusters;
  }

  /** Makes the word clusters from vectors in the text format of word2vec, and not from raw text. */
  public TrainOptions withVectors(@Nullable Path value) {
    TrainOptions copy = copy();
    copy.vectors = value;
    return copy;
  }

  /** Returns what {@link #withVectors} set. */
  public @Nullable Path vectors() {
    return vectors;
  }

  /** Sets the number of passes over the data; 0 leaves it to the preset. */
  public TrainOptions withEpochs(int value) {
    if (value < 0) {
      throw new IllegalArgumentException("the number of epochs must not be negative");
    }
    TrainOptions copy = copy();
    copy.epochs = value;
    return copy;
  }

  /** Returns what {@link #withEpochs} set. */
  public int epochs() {
    return epochs;
  }

  /** Sets the seed. The same data, options and seed give the same model file. */
  public TrainOptions withSeed(long value) {
    TrainOptions copy = copy();
    copy.seed = value;
    return copy;
  }

  /** Returns what {@link #withSeed} set. */
  public long seed() {
    return seed;
  }

  /** Sets how many parts of a model train at once. It does not change the result. */
  public TrainOptions withThreads(int value) {
    if (value < 1) {
      throw new IllegalArgumentException("the number of threads must be at least 1");
    }
    TrainOptions copy = copy();
    copy.threads = value;
    return copy;
  }

  /** Returns what {@link #withThreads} set. */
  public int threads() {
    return threads;
  }

  /** Continues from this parser, whose system, templates and beam stay as they are. */
  public TrainOptions withStart(@Nullable Parser value) {
    TrainOptions copy = copy();
    copy.start = value;
    return copy;
  }

  /** Returns what {@link #withStart} set. */
  public @Nullable Parser start() {
    return start;
  }
}
