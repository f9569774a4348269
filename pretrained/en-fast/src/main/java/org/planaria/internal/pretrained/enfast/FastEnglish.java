package org.planaria.internal.pretrained.enfast;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.NoSuchFileException;
import org.planaria.models.ReadyModel;

/** A tokeniser, tagger and parser for English that give up some accuracy for speed. */
public final class FastEnglish implements ReadyModel {
  private static final String FILE = "english-fast.plm";

  @Override
  public String name() {
    return "en-fast";
  }

  @Override
  public String language() {
    return "English";
  }

  @Override
  public String licence() {
    return "CC BY-SA 4.0";
  }

  @Override
  public String credit() {
    return "trained on UD English-EWT 2.16, by that treebank's authors, and on Wikipedia";
  }

  @Override
  public InputStream open() throws IOException {
    InputStream in = FastEnglish.class.getResourceAsStream(FILE);
    if (in == null) {
      throw new NoSuchFileException(FILE, null, "missing from the jar of the fast English model");
    }
    return in;
  }
}
