package org.planaria.internal.models;

import org.jspecify.annotations.Nullable;
import org.planaria.core.DataException;
import org.planaria.internal.confidence.Calibration;
import org.planaria.internal.ensemble.TreeModels;
import org.planaria.internal.modelfile.ModelFile;
import org.planaria.internal.modelfile.SectionReader;
import org.planaria.internal.parsing.TreeModel;
import org.planaria.internal.tagger.TaggerModel;

/** The parts of a model file, decoded. Immutable. */
public final class Model {
  /** The section that holds the {@link TreeModel}. */
  public static final String PARSER = "parser";

  /** The section that holds the {@link Calibration}. */
  public static final String CALIBRATION = "calibration";

  /** The section that holds the {@link TaggerModel}, if there is one. */
  public static final String TAGGER = "tagger";

  private final ModelFile file;
  private final TreeModel parser;
  private final @Nullable TaggerModel tagger;

  /** Decodes a file. */
  public Model(ModelFile file) {
    this.file = file;
    SectionReader in = file.section(PARSER);
    try {
      parser = TreeModels.read(in);
      tagger = file.has(TAGGER) ? TaggerModel.read(file.section(TAGGER)) : null;
    } catch (DataException fault) {
      // The readers of its templates and systems do not know which file those are in.
      throw fault.source().equals(file.source()) ? fault : in.damaged("in " + fault.getMessage());
    }
  }

  /** The file, with the sections that other modules read. */
  public ModelFile file() {
    return file;
  }

  /** The parser proper. */
  public TreeModel parser() {
    return parser;
  }

  /** The tagger and lemmatiser, if the model has them. */
  public @Nullable TaggerModel tagger() {
    return tagger;
  }

  /** The confidence curve, which is read only when it is wanted. */
  public Calibration calibration() {
    return Calibration.read(file.section(CALIBRATION));
  }
}
