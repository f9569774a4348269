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
    boolean clusters = ClusterTraining.isWanted(options);
    TemplateFile templates =
        file == null
            ? withDefaults("", "the default templates", clusters)
            : usersTemplates(TextFile.read(file), file.toString(), clusters);
    return new ArcFactoredRecipe(options, algorithm, templates);
  }

  @Override
  public Recipe with(WordClusters clusters) {
    return new ArcFactoredRecipe(options, algorithm, templates.with(clusters));
  }

  @Override
  public List<TemplateFile> templateFiles() {
    return List.of(templates);
  }

  private static TemplateFile usersTemplates(String text, String source, boolean clusters) {
    TemplateFile own = TemplateFile.parse(text, source);
    if (own.section(Section.TRANSITIONS).size() > 0
        || own.section(Section.ARCS).size() + own.section(Section.LABELS).size() == 0) {
      throw new DataException(
          source, "an arc-factored model needs templates under [arcs] or [labels], and no others");
    }
    return withDefaults(text, source, clusters);
  }

  /** Adds the default templates of each section that a text leaves out. */
  private static TemplateFile withDefaults(String text, String source, boolean clusters) {
    TemplateFile own = TemplateFile.parse(text, source);
    String added =
        (own.section(Section.ARCS).size() > 0
                ? ""
                : "[arcs]\n"
                    + DefaultTemplates.resource("arc-factored")
                    + (clusters ? DefaultTemplates.resource("clusters-arcs") : ""))
            + (own.section(Section.LABELS).size() > 0
                ? ""
                : "\n"
                    + DefaultTemplates.resource("labels-rich")
                    + (clusters ? DefaultTemplates.resource("clusters-labels") : ""));
    return added.isEmpty()
        ? own
        : TemplateFile.parse(
            text + "\n" + DefaultTemplates.resource("words") + "\n" + added, source);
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
