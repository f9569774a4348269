package org.planaria.internal.cli.arguments;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kohsuke.args4j.Option;
import org.planaria.internal.cli.console.Terminal;
import org.planaria.internal.options.OptionGroup;
import org.planaria.internal.options.UsageException;
import org.planaria.models.InputFormat;
import org.planaria.train.TrainOptions;

/** The options with which {@code train} gives a model its tokeniser and its word clusters. */
public final class TokenizerOptions implements OptionGroup {
  @Option(name = "--tokenizer", usage = "Add sentence splitting and tokenising; implies --tagger")
  private boolean wanted;

  @Option(
      name = "--raw-text",
      metaVar = "FILE...",
      usage = "Unlabelled text, from which to learn word clusters and abbreviations")
  private List<Path> rawText = new ArrayList<>();

  @Option(
      name = "--clusters",
      metaVar = "FILE",
      usage = "Take the word clusters from a file of Brown clusters")
  private @Nullable Path clusters;

  @Option(
      name = "--vectors",
      metaVar = "FILE",
      usage = "Make the word clusters from vectors in word2vec's text format")
  private @Nullable Path vectors;

  @Option(
      name = "--lexicon",
      metaVar = "FILE",
      usage = "Evidence for tags and lemmas: lines of form, lemma, UPOS and perhaps features")
  private @Nullable Path lexicon;

  @Option(name = "--abbreviations", metaVar = "FILE", usage = AnnotatorOptions.ABBREVIATIONS)
  private List<Path> abbreviations = new ArrayList<>();

  /** Acts as if {@code --tokenizer} were given. */
  public void requireTokenizer() {
    wanted = true;
  }

  /** Keeps an output from replacing the files that these options name. */
  public void spare(Outputs outputs) throws IOException {
    rawTextFiles().forEach(outputs::sparing);
    outputs.sparing(clusters).sparing(vectors).sparing(lexicon);
    abbreviations.forEach(outputs::sparing);
  }

  private List<Path> rawTextFiles() throws IOException {
    return rawText.isEmpty()
        ? List.of()
        : InputOptions.files(rawText, InputFormat.TEXT, unused -> {});
  }

  /** Adds these options to others, and reads the abbreviations. */
  public TrainOptions addTo(TrainOptions options, InputOptions input, Terminal terminal)
      throws IOException {
    List<Path> files = rawTextFiles();
    if (!files.stream().allMatch(Files::isRegularFile)) {
      throw new UsageException(
          "--raw-text needs files, as it may read them twice; they may be compressed");
    }
    List<String> listed = AnnotatorOptions.readAbbreviations(abbreviations);
    return (abbreviations.isEmpty() ? options : options.withAbbreviations(listed))
        .withTokenizer(wanted)
        .withRawText(files, input.readOptions(terminal))
        .withClusters(clusters)
        .withVectors(vectors)
        .withLexicon(lexicon);
  }
}
