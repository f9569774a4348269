package org.planaria.internal.pretrained.pt;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.NoSuchFileException;
import org.planaria.models.ReadyModel;

/** A tokeniser, tagger and parser for Portuguese. */
public final class Portuguese implements ReadyModel {
  private static final String FILE = "portuguese.plm";

  @Override
  public String name() {
    return "pt";
  }

  @Override
  public String language() {
    return "Portuguese";
  }

  @Override
  public String licence() {
    return "CC BY-SA 4.0";
  }

  @Override
  public String credit() {
    return "trained on UD Portuguese-Bosque, by that treebank's authors, and on ELTeC-por";
  }

  @Override
  public InputStream open() throws IOException {
    InputStream in = Portuguese.class.getResourceAsStream(FILE);
    if (in == null) {
      throw new NoSuchFileException(FILE, null, "missing from the jar of the Portuguese model");
    }
    return in;
  }
}
