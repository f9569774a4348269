package org.planaria.internal.train.tokenizer;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.planaria.core.Sentence;
import org.planaria.internal.conll.Input;
import org.planaria.internal.modelfile.ModelFile;
import org.planaria.internal.modelfile.SectionWriter;
import org.planaria.internal.models.Model;
import org.planaria.internal.tokenizer.CutSentence;
import org.planaria.internal.tokenizer.TextFormat;
import org.planaria.internal.tokenizer.model.Classifier;
import org.planaria.internal.tokenizer.model.Conventions;
import org.planaria.internal.tokenizer.model.Expansions;
import org.planaria.internal.tokenizer.model.KnownWords;
import org.planaria.internal.tokenizer.model.Line;
import org.planaria.internal.tokenizer.model.Multiwords;
import org.planaria.internal.tokenizer.model.Token;
import org.planaria.internal.tokenizer.model.TokenizerModel;
import org.planaria.internal.tokenizer.model.UsageLexicon;
import org.planaria.internal.train.data.Continuation;
import org.planaria.models.Stage;
import org.planaria.train.TrainListener;
import org.planaria.train.TrainOptions;

/** Learns from a treebank's text where tokens and sentences end, and which tokens hold words. */
public final class TokenizerTraining {
  private static final int ONE_TOKEN_IN = 1000;
  private static final int FEWEST_SPACED_TOKENS = 3;
  private static final int ONE_SENTENCE_IN = 10;

  private final GoldText gold;
  private final UsageLexicon lexicon;
  private final int version;
  private final boolean spacesInTokens;
  private final boolean unmarkedEnds;

  private TokenizerTraining(GoldText gold, WordCounts counts, int version) {
    this.gold = gold;
    counts.add(gold);
    lexicon = counts.lexicon();
    this.version = version;
    long spaced = gold.tokens.stream().filter(token -> token.form().indexOf(' ') > 0).count();
    spacesInTokens =
        spaced * ONE_TOKEN_IN > gold.tokens.size()
            || (version == TokenizerModel.VERSION && spaced >= FEWEST_SPACED_TOKENS);
    long unmarked = gold.firstTokens.stream().filter(this::isUnmarked).count();
    unmarkedEnds = unmarked * ONE_SENTENCE_IN > gold.firstTokens.cardinality();
  }

  /**
   * The tokeniser's stage of training. Returns a file with only the tokeniser's sections and
   * provenance: those of a new one, or else of the model that the run continues, or none.
   *
   * @param version the format version to train for, which is 2 only in a run that a release began
   */
  public static ModelFile train(
      List<Sentence> treebank, TrainOptions options, int version, TrainListener listener)
      throws IOException {
    ModelFile file = new ModelFile(Map.of(), Map.of());
    Model earlier = Continuation.earlier(options);
    if (earlier != null && earlier.has(Stage.TOKENS)) {
      for (String section : List.of(TokenizerModel.SECTION, TokenizerModel.ABBREVIATIONS)) {
        file = file.withSectionOf(earlier.file(), section);
      }
      int kept = Math.max(file.version(), TokenizerModel.versionOf(file));
      file = withOrigin(file, "kept from the earlier model").withVersion(kept);
    }
    if (options.tokenizer()) {
      WordCounts counts = countRawText(options, listener);
      listener.note("training the tokeniser");
      file = add(file, treebank, counts, version, listener::warning);
    }
    List<String> abbreviations = options.abbreviations();
    return abbreviations == null ? file : TokenizerModel.withAbbreviations(file, abbreviations);
  }

  private static WordCounts countRawText(TrainOptions options, TrainListener listener)
      throws IOException {
    WordCounts counts = new WordCounts();
    for (Path file : options.rawText()) {
      try (Input text = Input.open(file, options.rawTextOptions())) {
        long before = counts.words();
        counts.add(text);
        listener.note("counted " + (counts.words() - before) + " words of " + text.name());
      }
    }
    return counts;
  }

  /**
   * Returns a model file with a new tokeniser, in place of any that it had.
   *
   * @param counts the counts from unlabelled text, to which those of the treebank's text are added
   */
  public static ModelFile add(
      ModelFile file, List<Sentence> treebank, WordCounts counts, Consumer<String> notes) {
    return add(file, treebank, counts, TokenizerModel.VERSION, notes);
  }

  private static ModelFile add(
      ModelFile file,
      List<Sentence> treebank,
      WordCounts counts,
      int version,
      Consumer<String> notes) {
    GoldText gold = new GoldText(treebank, version);
    if (!gold.hasSpacing) {
      notes.accept(
          "the treebank has no SpaceAfter=No, so the tokeniser assumes the usual spacing around"
              + " punctuation");
    }
    String origin = "from " + gold.tokens.size() + " tokens";
    origin += counts.words() > 0 ? " and " + counts.words() + " words of raw text" : "";
    TokenizerModel model = new TokenizerTraining(gold, counts, version).learn();
    byte[] section = SectionWriter.bytesOf(model::write);
    ModelFile added = withOrigin(file.withSection(TokenizerModel.SECTION, section), origin);
    return added.withVersion(Math.max(file.version(), version));
  }

  /** The tokeniser of a treebank alone, which cuts text into words as the treebank does. */
  public static TokenizerModel of(List<Sentence> treebank, int version) {
    return new TokenizerTraining(new GoldText(treebank, version), new WordCounts(), version)
        .learn();
  }

  private static ModelFile withOrigin(ModelFile file, String origin) {
    Map<String, String> provenance = new LinkedHashMap<>(file.provenance());
    provenance.put("tokenizer", origin);
    return file.withProvenance(provenance);
  }

  /** Tells whether a token and the one before it are plain words in lower case. */
  private boolean isUnmarked(int token) {
    if (token == 0 || token == gold.tokens.size()) {
      return false;
    }
    Line line = new Line();
    line.read(gold.tokens.get(token - 1).form() + gold.tokens.get(token).form());
    return line.skip(Line.SMALL, 0) == line.size();
  }

  /** Fits the classifiers in turn, each on the text as those before it segment it. */
  private TokenizerModel learn() {
    KnownWordsTraining words = new KnownWordsTraining(gold);
    KnownWords heldOut = words.heldOut();
    KnownWords known = words.all();
    ClassifierLearner tokens = new ClassifierLearner(gold.tokenStarts);
    ClassifierLearner sentences = new ClassifierLearner(gold.sentenceStarts);
    ClassifierLearner expansions = new ClassifierLearner(gold.multiwordStarts);
    Multiwords multiwords =
        version == TokenizerModel.VERSION
            ? AffixTraining.learn(gold, heldOut, known)
            : ExpansionTraining.learn(gold.tokens, expansions);
    gold.cut(
        model(tokens, sentences, heldOut, multiwords, false), TextFormat.LINES, gold.lineStarts);
    Classifier tokenStarts = tokens.fit();
    TokenizerModel cutting = model(tokenStarts, sentences, heldOut, multiwords, false);
    gold.cut(cutting, TextFormat.TEXT, gold.paragraphStarts);
    List<CutSentence> cut = gold.cut(cutting, TextFormat.LINES, gold.sentenceStarts);
    if (multiwords instanceof Expansions unfitted) {
      multiwords = ExpansionTraining.fit(unfitted, cut, expansions);
    }
    return model(tokenStarts, sentences.fit(), known, multiwords, partsLastStop(cut));
  }

  private boolean partsLastStop(List<CutSentence> sentences) {
    int votes = 0;
    for (CutSentence sentence : sentences) {
      Token last = sentence.tokens().get(sentence.tokens().size() - 1);
      if (last.role == Token.Role.ABBREVIATION) {
        votes += gold.tokenStarts.get((int) last.end - 1) ? 1 : -1;
      }
    }
    return votes > 0;
  }

  private TokenizerModel model(
      Classifier tokens,
      Classifier sentences,
      KnownWords known,
      Multiwords multiwords,
      boolean partsLastStop) {
    return new TokenizerModel(
        version,
        new Conventions(spacesInTokens, unmarkedEnds, partsLastStop),
        lexicon,
        tokens,
        sentences,
        known,
        multiwords);
  }
}
