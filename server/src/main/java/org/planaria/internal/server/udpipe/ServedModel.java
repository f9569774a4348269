package org.planaria.internal.server.udpipe;

import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.planaria.internal.server.http.Refusal;
import org.planaria.models.Annotator;
import org.planaria.models.ParseOptions;
import org.planaria.models.ReadyModel;
import org.planaria.models.Stage;

/** A loaded model, under the name by which requests ask for it. */
public final class ServedModel {
  private final String name;
  private final String language;
  private final List<String> acknowledgements;
  private final Annotator annotator;

  // An annotator keeps scratch space for each thread, so each variant is made only once.
  private final Map<Stage, Annotator> completing = new EnumMap<>(Stage.class);
  private final Map<Stage, Annotator> retagging = new EnumMap<>(Stage.class);

  /** The language is named in English, or is empty if it is unknown. */
  public ServedModel(
      String name, String language, List<String> acknowledgements, Annotator annotator) {
    this.name = name;
    this.language = language;
    this.acknowledgements = List.copyOf(acknowledgements);
    this.annotator = annotator;
    for (Stage stage : Stage.values()) {
      if (stage == Stage.TOKENS || annotator.has(stage)) {
        Annotator variant = annotator.upTo(stage);
        completing.put(stage, variant);
        if (annotator.has(Stage.TAGS)) {
          retagging.put(stage, variant.with(ParseOptions.defaults().withRetag(true)));
        }
      }
    }
    if (annotator.has(Stage.TOKENS)) {
      // The tokeniser is read on first use. A fault in it must show now, and not to a client.
      annotator.model().tokenizer();
    }
  }

  public static ServedModel load(ReadyModel ready) throws IOException {
    List<String> acknowledgements = List.of(ready.licence() + "; " + ready.credit());
    return new ServedModel(ready.name(), ready.language(), acknowledgements, Annotator.load(ready));
  }

  /** Loads a file, and names it by its file name without {@code .plm}. */
  public static ServedModel load(Path file) throws IOException {
    Annotator annotator = Annotator.load(file);
    String name = String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.plm$", "");
    return new ServedModel(name, "", List.of(), annotator);
  }

  public String name() {
    return name;
  }

  public String language() {
    return language;
  }

  List<String> acknowledgements() {
    return acknowledgements;
  }

  /** The annotator that goes as far as the model can. */
  public Annotator annotator() {
    return annotator;
  }

  /** Throws a {@link Refusal} unless the model has the part that does a stage. */
  void require(Stage stage) {
    if (!annotator.has(stage)) {
      throw Refusal.badRequest("the model " + Refusal.quote(name) + " has no " + partFor(stage));
    }
  }

  /** The annotator for a stage that the model can reach. */
  Annotator upTo(Stage last, boolean retag) {
    return Objects.requireNonNull((retag ? retagging : completing).get(last));
  }

  /** What the protocol calls the part that does a stage. */
  static String partFor(Stage stage) {
    return switch (stage) {
      case TOKENS -> "tokenizer";
      case TAGS -> "tagger";
      case TREES -> "parser";
    };
  }
}
