package org.planaria.internal.models;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.planaria.core.DataException;
import org.planaria.core.Sentence;
import org.planaria.internal.confidence.Calibration;
import org.planaria.internal.ensemble.TreeModels;
import org.planaria.internal.faults.FaultKind;
import org.planaria.internal.faults.KnownFault;
import org.planaria.internal.features.words.PlainForms;
import org.planaria.internal.features.words.WordClusters;
import org.planaria.internal.lexicon.UserLexicon;
import org.planaria.internal.modelfile.ModelFile;
import org.planaria.internal.modelfile.SectionReader;
import org.planaria.internal.neural.voting.CachedNetwork;
import org.planaria.internal.neural.voting.Network;
import org.planaria.internal.neural.voting.NetworkParser;
import org.planaria.internal.neural.voting.NetworkTagger;
import org.planaria.internal.parsing.TreeModel;
import org.planaria.internal.tagger.LinearTaggerModel;
import org.planaria.internal.tagger.TaggerModel;
import org.planaria.internal.tagger.v1.LayeredTaggerModel;
import org.planaria.internal.tagger.v1.OldTaggerModel;
import org.planaria.internal.tokenizer.model.TokenizerModel;
import org.planaria.internal.tokenizer.v1.FirstTokenizer;
import org.planaria.models.Stage;

/**
 * The parts of a model file, decoded: one or more of a tokeniser, a tagger and a parser. Immutable.
 */
public final class Model {
  /** The section that holds the {@link TreeModel}, if there is one. */
  public static final String PARSER = "parser";

  /** The section that holds the {@link Calibration}. */
  public static final String CALIBRATION = "calibration";

  /** The section that holds the {@link TaggerModel}, if there is one. */
  public static final String TAGGER = "tagger";

  private final ModelFile file;
  private final WordClusters clusters;
  private final @Nullable TreeModel parser;
  private final @Nullable TaggerModel tagger;
  private final UserLexicon lexicon;
  private final boolean seesPlainForms;
  private final @Nullable GeneralModel general;
  private volatile @Nullable TokenizerModel tokenizer;

  /** Decodes a file. */
  public Model(ModelFile file) {
    this.file = file;
    lexicon = UserLexicon.NONE;
    seesPlainForms = file.has(PlainForms.SECTION);
    clusters = ClusterSection.read(file);
    boolean parses = file.has(PARSER) || !(file.has(TAGGER) || has(Stage.TOKENS));
    SectionReader in =
        file.section(parses ? PARSER : file.has(TAGGER) ? TAGGER : TokenizerModel.SECTION);
    TreeModel linearParser;
    TaggerModel linearTagger;
    try {
      linearParser = parses ? TreeModels.read(in, clusters) : null;
      linearTagger = file.has(TAGGER) ? readTagger(file.section(TAGGER), clusters) : null;
    } catch (DataException fault) {
      // The readers of its templates and systems do not know which file those are in.
      throw fault.source().equals(file.source()) ? fault : in.damaged("in " + fault.getMessage());
    }
    if (linearParser != null && linearTagger != null && file.has(Network.SECTION)) {
      CachedNetwork reader =
          new CachedNetwork(Network.read(file.section(Network.SECTION), clusters));
      parser = new NetworkParser(reader, linearParser);
      tagger = new NetworkTagger(reader, linearTagger);
    } else {
      parser = linearParser;
      tagger = linearTagger == null && parser != null ? parser.tagger() : linearTagger;
    }
    general = GeneralModel.of(this);
  }

  private Model(ModelFile file, Model parts, UserLexicon lexicon) {
    this.lexicon = lexicon;
    this.file = file;
    seesPlainForms = parts.seesPlainForms;
    clusters = parts.clusters;
    parser = parts.parser;
    tagger = parts.tagger;
    general = parts.general;
  }

  /**
   * A file's tokeniser alone, if it has one. Decoding the rest would slow a run that ends there.
   */
  public static ModelFile tokenizerOf(ModelFile file) {
    return file.has(TokenizerModel.SECTION)
        ? file.only(Set.of(TokenizerModel.SECTION, TokenizerModel.ABBREVIATIONS))
        : file;
  }

  /** Tells the kinds apart. A tagger of format version 1 starts with a length, never below 0. */
  private static TaggerModel readTagger(SectionReader in, WordClusters clusters) {
    return switch (in.rest().readInt()) {
      case LinearTaggerModel.KIND -> LinearTaggerModel.read(in, clusters);
      case LayeredTaggerModel.KIND -> LayeredTaggerModel.read(in);
      default -> new OldTaggerModel(in);
    };
  }

  /** The same model, whose tokeniser also knows some abbreviations. */
  public Model withAbbreviations(Collection<String> abbreviations) {
    require(Stage.TOKENS);
    return new Model(TokenizerModel.withAbbreviations(file, abbreviations), this, lexicon);
  }

  /** The same model, over whose tagger a user's lexicon wins. */
  public Model withLexicon(Path words) throws IOException {
    require(Stage.TAGS);
    return new Model(file, this, lexicon.with(words, Objects.requireNonNull(tagger)));
  }

  /** The user's lexicon, which may be empty. It is no part of the file. */
  UserLexicon lexicon() {
    return lexicon;
  }

  /** The file, with the sections that other modules read. */
  public ModelFile file() {
    return file;
  }

  /** Whether the model has the part that does a stage. */
  public boolean has(Stage stage) {
    return stage == Stage.TOKENS
        ? file.has(TokenizerModel.SECTION)
        : stage == Stage.TAGS ? tagger != null : parser != null;
  }

  /** Throws {@link DataException} unless the model has the part that does a stage. */
  public void require(Stage stage) {
    if (!has(stage)) {
      throw lackOf(stage);
    }
  }

  DataException lackOf(Stage stage) {
    return switch (stage) {
      case TOKENS ->
          new KnownFault(file.source(), 0, "the input is raw text, but ", FaultKind.NO_TOKENIZER);
      case TAGS -> new KnownFault(file.source(), 0, "", FaultKind.NO_TAGGER);
      case TREES -> new KnownFault(file.source(), 0, "", FaultKind.NO_PARSER);
    };
  }

  /** The parser proper, which the model must have. */
  public TreeModel parser() {
    require(Stage.TREES);
    return Objects.requireNonNull(parser);
  }

  /** The tokeniser, which the model must have. It is read when the first raw text turns up. */
  public TokenizerModel tokenizer() {
    TokenizerModel known = tokenizer;
    if (known == null) {
      require(Stage.TOKENS);
      SectionReader in = file.section(TokenizerModel.SECTION);
      known =
          TokenizerModel.versionOf(file) > 1 ? TokenizerModel.read(in) : FirstTokenizer.read(in);
      known = known.withAbbreviationsOf(file).withPhrases(lexicon.phrases());
      tokenizer = known;
    }
    return known;
  }

  /** The tagger and lemmatiser, if the model has them. */
  public @Nullable TaggerModel tagger() {
    return tagger;
  }

  /** The model that this one was adapted from, if it keeps that for text of other domains. */
  public @Nullable GeneralModel general() {
    return general;
  }

  /** Whether a sentence is left to the {@link #general} model. */
  boolean leavesToGeneral(Sentence sentence) {
    return general != null && general.takes(sentence);
  }

  /** A sentence as its tagger and parser see it. */
  Sentence asSeen(Sentence sentence) {
    return seesPlainForms ? PlainForms.of(sentence) : sentence;
  }

  /** The word clusters that the tagger and the parser read. */
  public WordClusters clusters() {
    return clusters;
  }

  /** The confidence curve, which is read only when it is wanted. */
  public Calibration calibration() {
    return Calibration.read(file.section(CALIBRATION));
  }
}
