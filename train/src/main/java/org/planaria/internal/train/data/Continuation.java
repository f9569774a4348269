package org.planaria.internal.train.data;

import org.jspecify.annotations.Nullable;
import org.planaria.internal.models.Model;
import org.planaria.models.Annotator;
import org.planaria.models.Parser;
import org.planaria.models.Stage;
import org.planaria.train.TrainOptions;

/** What a run of training takes over from the model that it continues. */
public final class Continuation {
  /** The fact of provenance that names that model. */
  public static final String FACT = "continued from sha-256";

  /** Advice for a resumed run whose model seems to have changed by itself. */
  public static final String IF_READY =
      " (for a ready model of an earlier release, name that release's model file)";

  private Continuation() {}

  /** The model that the options continue, or null if they make a new one. */
  public static @Nullable Model earlier(TrainOptions options) {
    Parser start = options.start();
    return start == null ? null : Annotator.of(start).model();
  }

  /** Whether there is such a model, and it has the part that does a stage. */
  public static boolean inherits(TrainOptions options, Stage stage) {
    Model earlier = earlier(options);
    return earlier != null && earlier.has(stage);
  }

  /** Whether the run's model will have a tagger, new or continued. */
  public static boolean hasTagger(TrainOptions options) {
    return options.tagger() || inherits(options, Stage.TAGS);
  }
}
