package org.planaria.internal.models;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.jspecify.annotations.Nullable;
import org.planaria.core.Sentence;
import org.planaria.internal.modelfile.ModelFile;
import org.planaria.internal.modelfile.SectionReader;

/**
 * The model from which another was adapted to a new domain. The adapted one keeps it for all other
 * text, and so forgets nothing.
 *
 * @param words those of the general model's treebank
 * @param domain those of the treebank of the new domain
 */
public record GeneralModel(Model model, WordFrequencies words, WordFrequencies domain) {
  /** The section that holds the general model's whole file. */
  public static final String SECTION = "general model";

  /** Reads the one that an adapted model keeps, if it does. */
  static @Nullable GeneralModel of(Model adapted) {
    if (!adapted.file().has(SECTION)) {
      return null;
    }
    SectionReader in = adapted.file().section(SECTION);
    ModelFile file;
    try {
      file = ModelFile.read(new ByteArrayInputStream(in.readBytes()), adapted.file().source());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    if (file.has(SECTION)) {
      throw in.damaged("its general model has another");
    }
    Model general = new Model(file);
    return new GeneralModel(general, WordFrequencies.of(general), WordFrequencies.of(adapted));
  }

  /** Whether a sentence is left to this model. */
  boolean takes(Sentence sentence) {
    return !domain.claims(sentence, words);
  }
}
