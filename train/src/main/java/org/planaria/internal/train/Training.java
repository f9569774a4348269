package org.planaria.internal.train;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.planaria.core.Sentence;
import org.planaria.internal.confidence.Calibration;
import org.planaria.internal.features.templates.TemplateFile;
import org.planaria.internal.features.words.PlainForms;
import org.planaria.internal.lemmatizer.StoredLexicon;
import org.planaria.internal.modelfile.ModelFile;
import org.planaria.internal.modelfile.SectionWriter;
import org.planaria.internal.models.ClusterSection;
import org.planaria.internal.models.GeneralModel;
import org.planaria.internal.models.Model;
import org.planaria.internal.tagger.Tagger;
import org.planaria.internal.tokenizer.model.TokenizerModel;
import org.planaria.internal.train.ModelDraft.Topic;
import org.planaria.internal.train.clusters.ClusterTraining;
import org.planaria.internal.train.data.Continuation;
import org.planaria.internal.train.data.Digest;
import org.planaria.internal.train.data.Gold;
import org.planaria.internal.train.data.Treebank;
import org.planaria.internal.train.distillation.Distillation;
import org.planaria.internal.train.distillation.SilverData;
import org.planaria.internal.train.distillation.SilverFiles;
import org.planaria.internal.train.tagger.LexiconTraining;
import org.planaria.internal.train.tagger.TaggerTraining;
import org.planaria.internal.train.tagger.WordKnowledge;
import org.planaria.internal.train.tokenizer.TokenizerTraining;
import org.planaria.models.Annotator;
import org.planaria.train.TrainListener;
import org.planaria.train.TrainOptions;

/**
 * One run of training, as its stages: tokeniser, word knowledge, tagger, parser, calibration and
 * adaptation. Each adds its part to the model, or nothing if the options do not ask for that part.
 */
public final class Training {
  private final TrainOptions options;
  private final Checkpoint checkpoint;
  private final TrainListener listener;
  private final ModelDraft model = new ModelDraft();

  /** The format that the run trains for. */
  private final int version;

  /** The treebank as it was given. */
  private final List<Sentence> written;

  /** The treebank and the dev data as the model will see them. */
  private final List<Sentence> treebank;

  private final List<Sentence> dev;

  public Training(
      TrainOptions options,
      List<Sentence> treebank,
      List<Sentence> dev,
      Checkpoint checkpoint,
      TrainListener listener)
      throws IOException {
    this.options = options;
    this.checkpoint = checkpoint;
    this.listener = listener;
    version = checkpoint.version();
    written = treebank;
    this.treebank = asSeen(treebank);
    this.dev = asSeen(dev);
  }

  /** Checks the data, and trains to the end. */
  public ModelFile run(Recipe recipe) throws IOException {
    describeData(options.parser() ? checkTrees() : Treebank.checkTags(written));
    StoredLexicon lexicon = lexicon();
    ModelFile tokenizer = TokenizerTraining.train(written, options, version, listener);
    model.add(Topic.TOKENIZER, tokenizer);
    if (seesPlainForms()) {
      model.add(PlainForms.SECTION, new byte[0]);
    }
    try (SilverData silver = silverData(recipe)) {
      ClusterTraining words = wordKnowledge(silver);
      WordKnowledge knowledge = new WordKnowledge(words.clusters(), lexicon, version);
      boolean joint = options.parser() && Recipe.isNeural(options);
      TaggerTraining tagger = joint ? TaggerTraining.NONE : tagger(knowledge, silver);
      if (options.parser()) {
        ParserData data =
            new ParserData(treebank, dev, tagger, silver, knowledge, recipe.buildsGraphs());
        Calibration heldOut =
            new ParserTraining(recipe, data, words, model, listener).run(checkpoint);
        calibrate(recipe, heldOut);
      }
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
    if (options.parser() && version == ModelFile.VERSION) {
      Adaptation.addTo(model, written, options, listener);
    }
    return model.file().withVersion(oldestVersion(recipe, tokenizer));
  }

  /** The oldest version of the format that can hold the finished model. */
  private int oldestVersion(Recipe recipe, ModelFile tokenizer) {
    boolean neural = recipe.templateFiles().stream().anyMatch(TemplateFile::hasNeuralHeading);
    return neural || hasNewTagger() || model.file().has(GeneralModel.SECTION)
        ? ModelFile.VERSION
        : Math.max(ModelFile.LINEAR_VERSION, tokenizer.version());
  }

  /** Whether the model may have a tagger that format version 2 has no room for. */
  private boolean hasNewTagger() {
    return Continuation.hasTagger(options) && version > ModelFile.LINEAR_VERSION;
  }

  /** A model that training continues goes on seeing words as it did. */
  private boolean seesPlainForms() {
    Model earlier = Continuation.earlier(options);
    return earlier == null ? hasNewTagger() : earlier.file().has(PlainForms.SECTION);
  }

  private List<Sentence> asSeen(List<Sentence> sentences) {
    return seesPlainForms() ? sentences.stream().map(PlainForms::of).toList() : sentences;
  }

  private TokenizerModel rawTextTokenizer() {
    return TokenizerTraining.of(written, version);
  }

  /** Returns the sentences that a parser can learn from. */
  private List<Sentence> checkTrees() {
    List<Gold> usable = Treebank.checkTrees(written, listener);
    dev.forEach(Sentence::tree);
    return usable.stream().map(Gold::sentence).toList();
  }

  private void describeData(List<Sentence> used) throws IOException {
    Map<String, String> facts = model.facts(Topic.TRAINING_DATA);
    facts.put("seed", String.valueOf(options.seed()));
    Model earlier = Continuation.earlier(options);
    if (earlier != null) {
      facts.put(Continuation.FACT, new Digest().add(earlier.file()).hex());
    }
    long words = used.stream().mapToLong(Sentence::size).sum();
    facts.put("training data", used.size() + " sentences, " + words + " words");
    facts.put("training data sha-256", new Digest().add(written).hex());
  }

  private StoredLexicon lexicon() throws IOException {
    Path file = options.lexicon();
    if (file == null) {
      return StoredLexicon.NONE;
    }
    StoredLexicon lexicon = LexiconTraining.read(file, written, listener);
    Map<String, String> facts = model.facts(Topic.WORD_KNOWLEDGE);
    facts.put("lexicon", lexicon.readings().size() + " forms");
    facts.put("lexicon sha-256", new Digest().add(SectionWriter.bytesOf(lexicon::write)).hex());
    return lexicon;
  }

  /** Gathers the sources of model-labelled sentences. */
  private SilverData silverData(Recipe recipe) throws IOException {
    List<SilverData.Source> sources = new ArrayList<>();
    // The files come first, so that a fault in them wastes none of a teacher's work.
    if (!options.silver().isEmpty()) {
      Supplier<Tagger> filler = () -> TaggerTraining.filler(treebank, options, listener);
      sources.add(SilverFiles.read(treebank, options, recipe.buildsGraphs(), filler, listener));
    }
    Annotator teacher = options.teacher();
    if (teacher != null) {
      Path kept =
          checkpoint.file() == null ? null : Checkpoint.labelledTextBeside(checkpoint.file());
      try {
        sources.add(
            Distillation.label(
                teacher,
                treebank,
                options,
                this::rawTextTokenizer,
                kept,
                checkpoint.resume(),
                listener));
      } catch (IOException | RuntimeException e) {
        new SilverData(sources).close();
        throw e;
      }
    }
    return new SilverData(sources);
  }

  /** What the model knows of words beyond its treebank: the silver data, and word clusters. */
  private ClusterTraining wordKnowledge(SilverData silver) throws IOException {
    ClusterTraining words = ClusterTraining.of(treebank, options, this::rawTextTokenizer, listener);
    silver.describe(model.facts(Topic.WORD_KNOWLEDGE));
    words.describe(model.facts(Topic.WORD_KNOWLEDGE));
    if (words.clusters().exist()) {
      model.add(ClusterSection.NAME, ClusterSection.bytes(words.clusters()));
    }
    return words;
  }

  private TaggerTraining tagger(WordKnowledge words, SilverData silver) {
    TaggerTraining tagger =
        TaggerTraining.of(
            treebank, options, words, silver.without(SilverData.Trait.UNTAGGED), listener);
    model.facts(Topic.TAGGER).putAll(tagger.facts());
    TaggerTraining.score(tagger.model(), dev, model.facts(Topic.TAGGER));
    if (tagger.model() != null) {
      model.add(Model.TAGGER, SectionWriter.bytesOf(tagger.model()::write));
    }
    return tagger;
  }

  /**
   * Scores the finished model on any dev data, and calibrates its confidence there.
   *
   * @param heldOut the calibration on held-out training data, which stands in for dev data
   */
  private void calibrate(Recipe recipe, @Nullable Calibration heldOut) {
    Model finished = model.load();
    TaggerTraining.score(finished.tagger(), dev, model.facts(Topic.TAGGER));
    DevSet tagged = new DevSet(dev, recipe).taggedBy(finished.tagger());
    Map<String, String> facts = model.facts(Topic.SCORES);
    if (!dev.isEmpty()) {
      facts.put("dev LAS", String.format(Locale.ROOT, "%.2f", tagged.las(finished.parser())));
    }
    facts.put(
        "confidence calibrated on",
        !dev.isEmpty() ? "dev data" : heldOut != null ? "held-out training data" : "nothing");
    Calibration calibration = heldOut != null ? heldOut : tagged.calibrate(finished.parser());
    model.add(Model.CALIBRATION, SectionWriter.bytesOf(calibration::write));
  }
}
