package org.planaria.internal.cli.arguments;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kohsuke.args4j.Option;
import org.planaria.internal.conll.TextFile;
import org.planaria.internal.modelfile.ModelFile;
import org.planaria.internal.models.Model;
import org.planaria.internal.options.OptionGroup;
import org.planaria.internal.options.Range;
import org.planaria.models.Annotator;
import org.planaria.models.Stage;

/** How a model is to run, and the user's own word lists. Python's {@code load} takes these too. */
public final class AnnotatorOptions implements OptionGroup {
  static final String ABBREVIATIONS = "Keep these abbreviations whole; one a line";

  private static final int MAX_THREADS = 1024;

  @Option(name = "--split-tokens", usage = "Split ready-made tokens such as don't into their words")
  private boolean splitTokens;

  @Option(name = "--threads", metaVar = "N", usage = "Threads to use (default: all cores)")
  @Range(min = 1, max = MAX_THREADS)
  private int threads = Runtime.getRuntime().availableProcessors();

  @Option(name = "--abbreviations", metaVar = "FILE", usage = ABBREVIATIONS)
  private List<Path> abbreviations = new ArrayList<>();

  @Option(
      name = "--lexicon",
      metaVar = "FILE",
      usage = "Your own words, which win: lines of form, lemma, UPOS and perhaps features")
  private @Nullable Path lexicon;

  public int threads() {
    return threads;
  }

  /** Loads enough of the named model, or for null the default one, to reach a stage. */
  public Annotator load(@Nullable Path model, Stage last) throws IOException {
    List<String> listed = readAbbreviations(abbreviations);
    ModelFile file = ModelOption.read(model);
    // A lexicon is checked against the tagger.
    boolean tokensAlone = last == Stage.TOKENS && lexicon == null;
    Annotator annotator = Annotator.of(tokensAlone ? Model.tokenizerOf(file) : file);
    if (!abbreviations.isEmpty()) {
      annotator = annotator.withAbbreviations(listed);
    }
    if (lexicon != null) {
      annotator = annotator.withLexicon(lexicon);
    }
    return annotator.withSplitTokens(splitTokens);
  }

  /** Keeps an output from replacing the lists. */
  void spare(Outputs outputs) {
    for (Path file : abbreviations) {
      outputs.sparing(file);
    }
    outputs.sparing(lexicon);
  }

  /** Reads lists of abbreviations, without the comments that # starts. */
  static List<String> readAbbreviations(List<Path> files) throws IOException {
    List<String> entries = new ArrayList<>();
    for (Path file : files) {
      for (String line : TextFile.read(file).lines().toList()) {
        int comment = line.indexOf('#');
        String entry = (comment < 0 ? line : line.substring(0, comment)).strip();
        if (!entry.isEmpty()) {
          entries.add(entry);
        }
      }
    }
    return entries;
  }
}
