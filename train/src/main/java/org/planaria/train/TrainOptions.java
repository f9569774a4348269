package org.planaria.train;

import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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
    LIBLINEAR,
    /** A small recurrent network, which serves any tagger too. */
    NEURAL
  }

  /** The size of a neural model. A larger one is more accurate, and slower. */
  public enum Size {
    /** Two layers, 32 wide in each direction. */
    SMALL,
    /** Two layers, 64 wide. */
    MEDIUM,
    /** Three layers, 128 wide. */
    LARGE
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

  /**
   * One option. It is declared beside its {@code with} method, and {@link OptionRules} says which
   * others it goes with.
   *
   * @param name what error messages call it when it differs from its default
   */
  record OptionKey<T>(String name, @Nullable T byDefault) {}

  private final Map<OptionKey<?>, @Nullable Object> values;

  private TrainOptions(Map<OptionKey<?>, @Nullable Object> values) {
    this.values = values;
  }

  /** Returns the options of the balanced preset. */
  public static TrainOptions defaults() {
    return new TrainOptions(Map.of());
  }

  private <T> TrainOptions with(OptionKey<T> key, @Nullable T value) {
    Map<OptionKey<?>, @Nullable Object> copy = new LinkedHashMap<>(values);
    copy.put(key, value);
    return new TrainOptions(copy);
  }

  @SuppressWarnings("unchecked") // Only with() stores a value, which has its key's type.
  private <T> @Nullable T find(OptionKey<T> key) {
    return (T) values.getOrDefault(key, key.byDefault());
  }

  private <T> T get(OptionKey<T> key) {
    return Objects.requireNonNull(find(key));
  }

  /** The options that differ from their defaults, in the order in which they were set. */
  List<OptionKey<?>> changed() {
    return values.keySet().stream()
        .filter(key -> !Objects.equals(find(key), key.byDefault()))
        .toList();
  }

  static final OptionKey<Preset> PRESET = new OptionKey<>("a preset", Preset.BALANCED);

  /** Sets the defaults of the other options. */
  public TrainOptions withPreset(Preset value) {
    return with(PRESET, value);
  }

  /** Returns what {@link #withPreset} set. */
  public Preset preset() {
    return get(PRESET);
  }

  static final OptionKey<String> SYSTEM = new OptionKey<>("a transition system", null);

  /**
   * Names a built-in transition system, or the file that defines one; null leaves it to the preset.
   */
  public TrainOptions withSystem(@Nullable String value) {
    return with(SYSTEM, value);
  }

  /** Returns what {@link #withSystem} set. */
  public @Nullable String system() {
    return find(SYSTEM);
  }

  static final OptionKey<Algorithm> LEARNER =
      new OptionKey<>("another learner than the perceptron", Algorithm.PERCEPTRON);

  /** Chooses the learner. */
  public TrainOptions withLearner(Algorithm value) {
    return with(LEARNER, value);
  }

  /** Returns what {@link #withLearner} set. */
  public Algorithm learner() {
    return get(LEARNER);
  }

  static final OptionKey<Size> SIZE = new OptionKey<>("a size", Size.MEDIUM);

  /** Chooses the size of a {@linkplain Algorithm#NEURAL neural} model. The default is medium. */
  public TrainOptions withSize(Size value) {
    return with(SIZE, value);
  }

  /** Returns what {@link #withSize} set. */
  public Size size() {
    return get(SIZE);
  }

  static final OptionKey<Integer> BEAM = new OptionKey<>("a beam", 0);

  /** Sets the beam width; above 1 the perceptron trains globally. 0 leaves it to the preset. */
  public TrainOptions withBeam(int value) {
    OptionRules.require(
        value >= 0 && value <= ParseOptions.MAX_BEAM,
        "the beam width must be from 1 to " + ParseOptions.MAX_BEAM);
    return with(BEAM, value);
  }

  /** Returns what {@link #withBeam} set. */
  public int beam() {
    return get(BEAM);
  }

  static final OptionKey<String> DECODER = new OptionKey<>("an exact decoder", null);

  /** Trains an arc-factored model for this exact decoder, and not a transition parser. */
  public TrainOptions withDecoder(@Nullable String value) {
    return with(DECODER, value);
  }

  /** Returns what {@link #withDecoder} set. */
  public @Nullable String decoder() {
    return find(DECODER);
  }

  static final OptionKey<Integer> PRUNE = new OptionKey<>("pruning", 0);

  /** Keeps this many heads for each word before exact decoding; 0 leaves it to the decoder. */
  public TrainOptions withPrune(int value) {
    OptionRules.require(value >= 0, "the number of heads to keep must not be negative");
    return with(PRUNE, value);
  }

  /** Returns what {@link #withPrune} set. */
  public int prune() {
    return get(PRUNE);
  }

  static final OptionKey<Path> FEATURES = new OptionKey<>("feature templates", null);

  /** Replaces the default feature templates by the sections of this file. */
  public TrainOptions withFeatures(@Nullable Path value) {
    return with(FEATURES, value);
  }

  /** Returns what {@link #withFeatures} set. */
  public @Nullable Path features() {
    return find(FEATURES);
  }

  static final OptionKey<Boolean> PSEUDO_PROJECTIVE =
      new OptionKey<>("pseudo-projective lifting", false);

  /** Lifts crossing arcs for training, and lowers them again after parsing. */
  public TrainOptions withPseudoProjective(boolean value) {
    return with(PSEUDO_PROJECTIVE, value);
  }

  /** Returns what {@link #withPseudoProjective} set. */
  public boolean pseudoProjective() {
    return get(PSEUDO_PROJECTIVE);
  }

  static final OptionKey<LiftEncoding> LIFT_ENCODING =
      new OptionKey<>("an encoding of lifts", LiftEncoding.HEAD);

  /** Chooses the encoding for every parser that is pseudo-projective. The default is the head. */
  public TrainOptions withLiftEncoding(LiftEncoding value) {
    return with(LIFT_ENCODING, value);
  }

  /** Returns what {@link #withLiftEncoding} set. */
  public LiftEncoding liftEncoding() {
    return get(LIFT_ENCODING);
  }

  static final OptionKey<Boolean> RIGHT_TO_LEFT =
      new OptionKey<>("reading from right to left", false);

  /** Reads each sentence from its last word to its first. */
  public TrainOptions withRightToLeft(boolean value) {
    return with(RIGHT_TO_LEFT, value);
  }

  /** Returns what {@link #withRightToLeft} set. */
  public boolean rightToLeft() {
    return get(RIGHT_TO_LEFT);
  }

  static final OptionKey<Boolean> STATIC_ORACLE = new OptionKey<>("a static oracle", false);

  /** Takes only the static oracle's derivation as right, in greedy training and in a beam. */
  public TrainOptions withStaticOracle(boolean value) {
    return with(STATIC_ORACLE, value);
  }

  /** Returns what {@link #withStaticOracle} set. */
  public boolean staticOracle() {
    return get(STATIC_ORACLE);
  }

  static final OptionKey<Boolean> TAGGER = new OptionKey<>("a tagger", false);

  static final OptionKey<Boolean> TOKENIZER = new OptionKey<>("a tokeniser", false);

  /**
   * Adds a tokeniser, and with it a tagger, so that the model takes raw text. It learns from the
   * treebank and from any {@linkplain #withRawText raw text}. Without this, a model keeps the
   * tokeniser of the one that it {@linkplain #withStart continues}.
   */
  public TrainOptions withTokenizer(boolean value) {
    return with(TOKENIZER, value);
  }

  /** Returns what {@link #withTokenizer} set. */
  public boolean tokenizer() {
    return get(TOKENIZER);
  }

  static final OptionKey<List<String>> ABBREVIATIONS = new OptionKey<>("abbreviations", null);

  /** Has the tokeniser keep these whole, as {@link Annotator#withAbbreviations} does. */
  public TrainOptions withAbbreviations(@Nullable Collection<String> value) {
    return with(ABBREVIATIONS, value == null ? null : List.copyOf(value));
  }

  /** Returns what {@link #withAbbreviations} set. */
  public @Nullable List<String> abbreviations() {
    return find(ABBREVIATIONS);
  }

  static final OptionKey<Boolean> PARSER = new OptionKey<>("leaving out the parser", true);

  /**
   * Sets whether the model has a parser, as it does by default. Without one it has a tagger, needs
   * no trees to learn from, and takes none of a parser's options. See {@link Trainer#trainModel}.
   */
  public TrainOptions withParser(boolean value) {
    return with(PARSER, value);
  }

  /** Returns what {@link #withParser} set. */
  public boolean parser() {
    return get(PARSER);
  }

  /** Adds a tagger and a lemmatiser, and trains the parser on their output. */
  public TrainOptions withTagger(boolean value) {
    return with(TAGGER, value);
  }

  /** Returns what {@link #withTagger} set, or true if another option implies a tagger. */
  public boolean tagger() {
    return get(TAGGER) || tokenizer() || !parser();
  }

  static final OptionKey<Boolean> SHORTCUTS = new OptionKey<>("turning shortcuts off", true);

  /**
   * Sets whether a transition parser makes its easy decisions with a few features, and merges the
   * items of its beam. That is the default: it is much faster, and costs under 0.1 LAS on average.
   */
  public TrainOptions withShortcuts(boolean value) {
    return with(SHORTCUTS, value);
  }

  /** Returns what {@link #withShortcuts} set. */
  public boolean shortcuts() {
    return get(SHORTCUTS);
  }

  static final OptionKey<Boolean> LABEL_RULES = new OptionKey<>("label rules", false);

  /**
   * Sets whether a transition parser avoids what its treebank almost never does with labels, such
   * as giving a verb two subjects. By default it does if the model has a tagger.
   */
  public TrainOptions withLabelRules(boolean value) {
    return with(LABEL_RULES, value);
  }

  /** Returns what {@link #withLabelRules} set, or its default. */
  public boolean labelRules() {
    return values.containsKey(LABEL_RULES) ? get(LABEL_RULES) : tagger();
  }

  static final OptionKey<List<Path>> RAW_TEXT = new OptionKey<>("raw text", List.of());
  static final OptionKey<ReadOptions> RAW_TEXT_OPTIONS =
      new OptionKey<>("a way to read raw text", ReadOptions.defaults());

  /**
   * Learns from these files of unlabelled text: word clusters for the tagger and the parser, and
   * abbreviations for a new tokeniser. Each file may be read several times.
   */
  public TrainOptions withRawText(List<Path> files) {
    return withRawText(files, ReadOptions.defaults());
  }

  /**
   * Does the same, and says how to read the files: in which encoding, and who is warned of one that
   * seems not to be prose.
   */
  public TrainOptions withRawText(List<Path> files, ReadOptions reading) {
    return with(RAW_TEXT, List.copyOf(files)).with(RAW_TEXT_OPTIONS, reading);
  }

  /** Returns the files that {@link #withRawText} set. */
  public List<Path> rawText() {
    return get(RAW_TEXT);
  }

  /** Returns how those files are read. */
  public ReadOptions rawTextOptions() {
    return get(RAW_TEXT_OPTIONS);
  }

  static final OptionKey<Boolean> NETWORK = new OptionKey<>("a network", false);

  /**
   * Sets whether a neural network joins the tagger and the parser. It makes them much more accurate
   * on raw text, and much slower. By default it does if the preset is {@link Preset#ACCURATE} with
   * its own systems, and the model is a new one with a tagger and raw text.
   */
  public TrainOptions withNetwork(boolean value) {
    return with(NETWORK, value);
  }

  /** Returns what {@link #withNetwork} set, or its default. */
  public boolean network() {
    boolean usualParsers = system() == null && decoder() == null && start() == null;
    return values.containsKey(NETWORK)
        ? get(NETWORK)
        : preset() == Preset.ACCURATE && usualParsers && tagger() && !rawText().isEmpty();
  }

  static final OptionKey<Annotator> TEACHER = new OptionKey<>("a teacher", null);

  /**
   * Has a model label some of the {@linkplain #withRawText raw text}, from which the new one then
   * learns beside the treebank. The teacher needs a tokeniser, a tagger and a parser.
   */
  public TrainOptions withTeacher(@Nullable Annotator value) {
    return with(TEACHER, value);
  }

  /** Returns what {@link #withTeacher} set. */
  public @Nullable Annotator teacher() {
    return find(TEACHER);
  }

  static final OptionKey<Long> TEACHER_WORDS =
      new OptionKey<>("a limit on the teacher's words", 3_000_000L);

  /** Sets how many words the teacher labels at most. The default is three million. */
  public TrainOptions withTeacherWords(long value) {
    OptionRules.require(value >= 1, "the teacher must label at least one word");
    return with(TEACHER_WORDS, value);
  }

  /** Returns what {@link #withTeacherWords} set. */
  public long teacherWords() {
    return get(TEACHER_WORDS);
  }

  static final OptionKey<List<Path>> SILVER = new OptionKey<>("silver files", List.of());
  static final OptionKey<ReadOptions> SILVER_OPTIONS =
      new OptionKey<>("a way to read silver files", ReadOptions.defaults());

  /**
   * Also learns from these treebanks, or folders of them, which any other parser has labelled. They
   * are read once, and may be larger than memory.
   */
  public TrainOptions withSilver(List<Path> files) {
    return withSilver(files, ReadOptions.defaults());
  }

  /** Does the same, and says how to read the files, such as whether to skip bad sentences. */
  public TrainOptions withSilver(List<Path> files, ReadOptions reading) {
    return with(SILVER, List.copyOf(files)).with(SILVER_OPTIONS, reading);
  }

  /** Returns the files that {@link #withSilver} set. */
  public List<Path> silver() {
    return get(SILVER);
  }

  /** Returns how those files are read. */
  public ReadOptions silverOptions() {
    return get(SILVER_OPTIONS);
  }

  static final OptionKey<Path> LEXICON = new OptionKey<>("a lexicon", null);

  /**
   * Gives the tagger and its lemmatiser a lexicon as evidence. Each line of the file has a form,
   * its lemma, its UPOS and perhaps features, with tabs between them.
   */
  public TrainOptions withLexicon(@Nullable Path value) {
    return with(LEXICON, value);
  }

  /** Returns what {@link #withLexicon} set. */
  public @Nullable Path lexicon() {
    return find(LEXICON);
  }

  static final OptionKey<Path> CLUSTERS = new OptionKey<>("word clusters", null);

  /** Takes the word clusters from a file of Brown clusters, and not from raw text. */
  public TrainOptions withClusters(@Nullable Path value) {
    return with(CLUSTERS, value);
  }

  /** Returns what {@link #withClusters} set. */
  public @Nullable Path clusters() {
    return find(CLUSTERS);
  }

  static final OptionKey<Path> VECTORS = new OptionKey<>("word vectors", null);

  /** Makes the word clusters from vectors in the text format of word2vec, and not from raw text. */
  public TrainOptions withVectors(@Nullable Path value) {
    return with(VECTORS, value);
  }

  /** Returns what {@link #withVectors} set. */
  public @Nullable Path vectors() {
    return find(VECTORS);
  }

  static final OptionKey<Integer> EPOCHS = new OptionKey<>("a number of epochs", 0);

  /** Sets the number of passes over the data; 0 leaves it to the preset. */
  public TrainOptions withEpochs(int value) {
    OptionRules.require(value >= 0, "the number of epochs must not be negative");
    return with(EPOCHS, value);
  }

  /** Returns what {@link #withEpochs} set. */
  public int epochs() {
    return get(EPOCHS);
  }

  static final OptionKey<Long> SEED = new OptionKey<>("a seed", 1L);

  /** Sets the seed. The same data, options and seed give the same model file. */
  public TrainOptions withSeed(long value) {
    return with(SEED, value);
  }

  /** Returns what {@link #withSeed} set. */
  public long seed() {
    return get(SEED);
  }

  static final OptionKey<Integer> THREADS =
      new OptionKey<>("threads", Runtime.getRuntime().availableProcessors());

  /** Sets how many parts of a model train at once. It does not change the result. */
  public TrainOptions withThreads(int value) {
    OptionRules.require(value >= 1, "the number of threads must be at least 1");
    return with(THREADS, value);
  }

  /** Returns what {@link #withThreads} set. */
  public int threads() {
    return get(THREADS);
  }

  static final OptionKey<Parser> START = new OptionKey<>("an earlier model", null);

  /** Continues from this parser, whose system, templates and beam stay as they are. */
  public TrainOptions withStart(@Nullable Parser value) {
    return with(START, value);
  }

  /** Returns what {@link #withStart} set. */
  public @Nullable Parser start() {
    return find(START);
  }

  static final OptionKey<Boolean> FORGETTING = new OptionKey<>("forgetting", false);

  /**
   * Lets a model that {@linkplain #withStart continues} another forget the other's domain. By
   * default, a model that is adapted to a new domain keeps the earlier one for all other text.
   */
  public TrainOptions withForgetting(boolean value) {
    return with(FORGETTING, value);
  }

  /** Returns what {@link #withForgetting} set. */
  public boolean forgetting() {
    return get(FORGETTING);
  }
}
