package org.planaria.internal.train;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import org.planaria.core.Sentence;
import org.planaria.internal.modelfile.SectionWriter;
import org.planaria.internal.models.GeneralModel;
import org.planaria.internal.models.Model;
import org.planaria.internal.models.WordFrequencies;
import org.planaria.internal.train.ModelDraft.Topic;
import org.planaria.internal.train.data.Continuation;
import org.planaria.models.Stage;
import org.planaria.train.TrainListener;
import org.planaria.train.TrainOptions;

/**
 * The last stage of training. It records the model's domain, and keeps the model that training
 * continued as a {@link GeneralModel} if that had another domain.
 *
 * <p>Smaller steps would not do in its place. Where a new domain has other conventions, they lose
 * as much of the gain there as they save elsewhere.
 */
final class Adaptation {
  /** A domain is new if half of its treebank claims this share of the other half's words. */
  private static final double LEAST_CLAIMED = 0.7;

  private Adaptation() {}

  /** Adds the stage's sections to a model. */
  static void addTo(
      ModelDraft model, List<Sentence> treebank, TrainOptions options, TrainListener listener)
      throws IOException {
    WordFrequencies words = WordFrequencies.of(treebank);
    Model earlier = Continuation.earlier(options);
    if (earlier != null && !options.forgetting()) {
      WordFrequencies known = WordFrequencies.of(earlier);
      GeneralModel kept = earlier.general();
      boolean sameParts = earlier.has(Stage.TAGS) || !options.tagger();
      if (sameParts && kept == null && isNewDomain(treebank, words, known)) {
        keep(earlier, model, listener);
      } else {
        words = words.plus(known);
        if (sameParts && kept != null) {
          keep(kept.model(), model, listener);
        }
      }
    }
    model.add(WordFrequencies.SECTION, SectionWriter.bytesOf(words::write));
  }

  /** A treebank as large as the earlier one makes a general model by itself. */
  private static boolean isNewDomain(
      List<Sentence> treebank, WordFrequencies words, WordFrequencies known) {
    List<Sentence> tested = DevSet.every(2, treebank);
    if (words.total() >= known.total() || tested.isEmpty()) {
      return false;
    }
    WordFrequencies others =
        WordFrequencies.of(DevSet.every(2, treebank.subList(1, treebank.size())));
    long claimed =
        tested.stream().filter(one -> others.claims(one, known)).mapToLong(Sentence::size).sum();
    return claimed >= LEAST_CLAIMED * tested.stream().mapToLong(Sentence::size).sum();
  }

  private static void keep(Model general, ModelDraft model, TrainListener listener)
      throws IOException {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    general.file().write(file);
    model.add(
        GeneralModel.SECTION, SectionWriter.bytesOf(out -> out.writeBytes(file.toByteArray())));
    model.facts(Topic.SCORES).put("other domains", "left to the general model, which it keeps");
    listener.note("the treebank is of a new domain, so the general model is kept for other text");
  }
}
