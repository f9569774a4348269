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
import org.planaria.models.Parser;
import org.planaria.models.Stage;
import org.planaria.train.TrainListener;
import org.planaria.train.TrainOptions;

/**
 * One run of training, as its stages: tokeniser, word knowledge, tagger, parser, calibration and
 * adaptation. Each adds its part to the model, or nothing if the options do not ask for that part.
 */
public final class Training {
  private final TrainOptions options;
  private final TrainListener listener;
  private final ModelDraft model = new ModelDraft();

  /** As they were given until the tokeniser is trained, and then as the model will see them. */
  private List<Sentence> treebank;

  private List<Sentence> dev;

  public Training(
      TrainOptions options, List<Sentence> treebank, List<Sentence> dev, TrainListener listener) {
    this.options = options;
    this.treebank = treebank;
    this.dev = dev;
    this.listener = listener;
  }

  /** Checks the data, and trains to the end. */
  public ModelFile run(Recipe recipe, Checkpoint checkpoint) throws IOException {
    describeData(options.parser() ? checkTrees() : Treebank.checkTags(treebank));
    StoredLexicon lexicon = lexicon();
    int version = checkpoint.version();
    ModelFile tokenizer = TokenizerTraining.train(treebank, options, version, listener);
    model.add(Topic.TOKENIZER, tokenizer);
    List<Sentence> written = treebank;
    Supplier<TokenizerModel> forRawText = () -> TokenizerTraining.of(written, version);
    if (seesPlainForms(version)) {
      model.add(PlainForms.SECTION, new byte[0]);
      treebank = treebank.stream().map(PlainForms::of).toList();
      dev = dev.stream().map(PlainForms::of).toList();
    }
    try (SilverData silver = silverData(recipe, checkpoint, forRawText)) {
      ClusterTraining words = wordKnowledge(silver, forRawText);
      WordKnowledge knowledge = new WordKnowledge(words.clusters(), lexicon, version);
      boolean joint = options.parser() && Recipe.isNeural(options);
      TaggerTraining tagger = joint ? TaggerTraining.NONE : tagger(knowledge, silver);
      if (options.parser()) {
        ParserData data = new ParserData(treebank, dev, tagger, silver, knowledge);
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
    boolean newest = hasNewTagger(version) || model.file().has(GeneralModel.SECTION);
    int needed = Math.max(recipe.formatVersion(), tokenizer.version());
    return model.file().withVersion(newest ? ModelFile.VERSION : needed);
  }

  /** A model that training continues goes on seeing words as it did. */
  private boolean seesPlainForms(int version) {
    Parser start = options.start();
    return start == null
        ? hasNewTagger(version)
        : Annotator.of(start).model().file().has(PlainForms.SECTION);
  }

  /** Whether the model may have a tagger that format version 2 has no room for. */
  private boolean hasNewTagger(int version) {
    Parser start = options.start();
    boolean tags = options.tagger() || (start != null && Annotator.of(start).has(Stage.TAGS));
    return tags && version > ModelFile.LINEAR_VERSION;
  }

  /** Returns the sentences that a parser can learn from. */
  private List<Sentence> checkTrees() {
    List<Gold> usable = Treebank.checkTrees(treebank, listener);
    dev.forEach(Sentence::tree);
    return usable.stream().map(Gold::sentence).toList();
  }

  private void describeData(List<Sentence> used) throws IOException {
    Map<String, String> facts = model.facts(Topic.TRAINING_DATA);
    facts.put("seed", String.valueOf(options.seed()));
    Parser start = options.start();
    if (start != null) {
      facts.put(
          "continued from sha-256", new Digest().add(Annotator.of(start).model().file()).hex());
    }
    long words = used.stream().mapToLong(Sentence::size).sum();
    facts.put("training data", used.size() + " sentences, " + words + " words");
    facts.put("training data sha-256", new Digest().add(treebank).hex());
  }

  private StoredLexicon lexicon() throws IOException {
    Path file = options.lexicon();
    if (file == null) {
      return StoredLexicon.NONE;
    }
    StoredLexicon lexicon = LexiconTraining.read(file, treebank, listener);
    Map<String, String> facts = model.facts(Topic.WORD_KNOWLEDGE);
    facts.put("lexicon", lexicon.readings().size() + " forms");
    facts.put("lexicon sha-256", new Digest().add(SectionWriter.bytesOf(lexicon::write)).hex());
    return lexicon;
  }

  /** Gathers the sources of model-labelled sentences. */
  private SilverData silverData(
      Recipe recipe, Checkpoint checkpoint, Supplier<TokenizerModel> tokenizer) throws IOException {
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
                teacher, treebank, options, tokenizer, kept, checkpoint.resume(), listener));
      } catch (IOException | RuntimeException e) {
        new SilverData(sources).close();
        throw e;
      }
    }
    return new SilverData(sources);
  }

  /** What the model knows of words beyond its treebank: the silver data, and word clusters. */
  private ClusterTraining wordKnowledge(SilverData silver, Supplier<TokenizerModel> tokenizer)
      throws IOException {
    ClusterTraining words = ClusterTraining.of(treebank, options, tokenizer, listener);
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
