package org.planaria.internal.models;

import org.planaria.internal.modelfile.ModelFile;

/** The parts of a model file, decoded. Immutable. */
public final class Model {
  /** The section that holds the {@link TreeModel}. */
  public static final String PARSER = "parser";

  /** The section that holds the {@link Calibration}. */
  public static final String CALIBRATION = "calibration";

  private final ModelFile file;
  private final TreeModel parser;

  /** Decodes a file. */
  public Model(ModelFile file) {
    this.file = file;
    parser = TreeModels.read(file.section(PARSER));
  }

  /** The file, with the sections that other modules read. */
  public ModelFile file() {
    return file;
  }

  /** The parser proper. */
  public TreeModel parser() {
    return parser;
  }

  /** The confidence curve, which is read only when it is wanted. */
  public Calibration calibration() {
    return Calibration.read(file.section(CALIBRATION));
  }
}
