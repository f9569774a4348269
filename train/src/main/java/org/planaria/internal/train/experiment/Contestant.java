package org.planaria.internal.train.experiment;

import java.io.IOException;
import java.util.Map;
import java.util.TreeMap;
import org.planaria.internal.train.Recipe;
import org.planaria.train.TrainOptions;
import org.planaria.train.Trainer;

/**
 * A variant with one seed, ready to be trained.
 *
 * @param settings everything but the data that decides what the trainer does
 */
record Contestant(Variant variant, TrainOptions options, Trainer trainer, String settings) {
  static Contestant of(Variant variant, TrainOptions common) throws IOException {
    try {
      // A trial is timed by its thread's clock.
      TrainOptions options = variant.applyTo(common).withThreads(1);
      Recipe recipe = Recipe.of(options);
      Map<String, String> settings = new TreeMap<>();
      recipe.describe(settings);
      settings.put("preset", options.preset().name());
      settings.put("epochs", Integer.toString(recipe.epochs()));
      settings.put("seed", Long.toString(options.seed()));
      settings.put(
          "version", String.valueOf(Trainer.class.getPackage().getImplementationVersion()));
      if (options.tagger()) {
        settings.put("tags", "predicted");
      }
      return new Contestant(variant, options, new Trainer(options), settings.toString());
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(variant.fullName() + ": " + e.getMessage(), e);
    }
  }
}
