package org.planaria.internal.train.learning;

import org.planaria.internal.modelfile.SectionReader;
import org.planaria.internal.modelfile.SectionWriter;

/** A part of training that a checkpoint can hold. */
public interface Resumable {
  /** Writes everything that later epochs depend on. */
  void save(SectionWriter out);

  /** Returns to a saved state. */
  void restore(SectionReader in);
}
