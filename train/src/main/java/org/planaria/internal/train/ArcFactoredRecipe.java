package org.planaria.internal.train;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.planaria.core.DataException;
import org.planaria.internal.arcfactored.ArcFactoredModel;
import org.planaria.internal.chart.Algorithm;
import org.planaria.internal.conll.TextFile;
import org.planaria.internal.features.templates.DefaultTemplates;
import org.planaria.internal.features.templates.TemplateFile;
import org.planaria.internal.features.templates.TemplateFile.Section;
import org.planaria.internal.features.words.WordClusters;
import org.planaria.internal.parsing.DecoderOptions;
import org.planaria.internal.parsing.ExactOptions;
import org.planaria.internal.parsing.Labels;
import org.planaria.internal.train.clusters.ClusterTraining;
import org.planaria.internal.train.data.Digest;
import org.planaria.internal.train.data.Gold;
import org.planaria.internal.train.data.Treebank;
import org.planaria.internal.train.distillation.SilverData;
import org.planaria.internal.train.learning.Learner;
import org.planaria.internal.train.tagger.WordKnowledge;
import org.planaria.train.TrainOptions;

/** The recipe for an {@link ArcFactoredModel}. */
record ArcFactoredRecipe(TrainOptions options, Algorithm algorithm, TemplateFile templates)
    implements Recipe {
  private static final int EPOCHS = 10;

  static ArcFactoredRecipe of(TrainOptions options, String decoder) throws IOException {
    Algorithm algorithm = Algorithm.resolve(decoder);
    Path file = options.features();
    String text = file == null ? "" : TextFile.read(file);
    String source = file == null ? "the default templates" : file.toString();
    TemplateFile own = TemplateFile.parse(text, source);
    boolean arcs = own.section(Section.ARCS).size() > 0;
    boolean labels = own.section(Section.LABELS).size() > 0;
    if (file != null && (own.section(Section.TRANSITIONS).size() > 0 || !(arcs || labels))) {
      throw new DataException(
          source, "an arc-factored model needs templates under [arcs] or [labels], and no others");
    } else if (arcs && labels) {
      return new ArcFactoredRecipe(options, algorithm, own);
    }
    // A section that the text leaves out gets its default templates.
    boolean clusters = ClusterTraining.isWanted(options);
    text += "\n" + DefaultTemplates.resource("words") + "\n";
    if (!arcs) {
      text += "[arcs]\n" + DefaultTemplates.resource("arc-factored");
      text += clusters ? DefaultTemplates.resource("clusters-arcs") : "";
    }
    if (!labels) {
      text += "\n" + DefaultTemplates.resource("labels-rich");
      text += clusters ? DefaultTemplates.resource("clusters-labels") : "";
    }
    return new ArcFactoredRecipe(options, algorithm, TemplateFile.parse(text, source));
  }

  @Override
  public Recipe with(WordClusters clusters) {
    return new ArcFactoredRecipe(options, algorithm, templates.with(clusters));
  }

  @Override
  public List<TemplateFile> templateFiles() {
    return List.of(templates);
  }

  @Override
  public int epochs() {
    return options.epochs() > 0 ? options.epochs() : EPOCHS;
  }

  /** A costly schema could refuse dev sentences, so its array decoder scores them. */
  @Override
  public DecoderOptions scoring() {
    return DecoderOptions.of(
        0, new ExactOptions(algorithm.relaxation().name(), 0, "split", null), false);
  }

  @Override
  public List<Learner> learners(
      List<Gold> golds, SilverData silver, WordKnowledge words, Consumer<String> notes) {
    Labels.Builder builder = new Labels.Builder(Labels.NONE);
    golds.forEach(gold -> builder.add(gold.tree(), gold.blankIsLabel()));
    Labels labels = builder.build();
    Treebank.checkLabels(labels, golds);
    if (!algorithm.isArrayDecoder()) {
      int limit = algorithm.maxWords(options.prune() > 0);
      notes.accept(
          "%s will take sentences of up to %s words; dev data is scored with %s"
              .formatted(algorithm.name(), limit, algorithm.relaxation().name()));
    }
    return List.of(
        new ArcFactoredLearner(
            this,
            labels,
            Treebank.words(golds) + silver.with(SilverData.Trait.FROM_FILES).words()));
  }

  @Override
  public void describe(Map<String, String> provenance) {
    provenance.put("learner", "perceptron");
    provenance.put(
        "decoder",
        algorithm.name() + (options.prune() > 0 ? ", " + options.prune() + " heads kept" : ""));
    String schema = algorithm.text();
    if (schema != null) {
      provenance.put("schema sha-256", new Digest().add(schema).hex());
    }
    provenance.put("dev data decoded with", algorithm.relaxation().name());
    provenance.put("templates sha-256", new Digest().add(templates.text()).hex());
  }
}
