package org.planaria.internal.models;

import java.util.List;
import org.planaria.core.Sentence;
import org.planaria.internal.parsing.Decoder;
import org.planaria.internal.parsing.DecoderOptions;
import org.planaria.internal.parsing.TreeModel;
import org.planaria.internal.transitions.Derivation;
import org.planaria.models.Annotator;
import org.planaria.models.Stage;

/** Shows the derivations that a model chooses. Belongs to one thread. */
public final class Tracer {
  private final Annotator tagger;
  private final List<Decoder> decoders;
  private final List<Decoder> generalDecoders;

  /** Prepares to trace each transition parser in a model, with the model's own beam. */
  public Tracer(Annotator annotator) {
    tagger = annotator.upTo(annotator.has(Stage.TAGS) ? Stage.TAGS : Stage.TOKENS);
    decoders = decodersOf(annotator.model());
    GeneralModel general = annotator.model().general();
    generalDecoders = general == null ? decoders : decodersOf(general.model());
  }

  private static List<Decoder> decodersOf(Model model) {
    return model.parser().members().stream()
        .filter(TreeModel::hasDerivations)
        .map(member -> member.decoder(DecoderOptions.DEFAULTS))
        .toList();
  }

  /** Whether the model has no transition parser. */
  public boolean isEmpty() {
    return decoders.isEmpty();
  }

  /** The derivation of each transition parser in the model. */
  public List<Derivation> trace(Sentence sentence) {
    Sentence tagged = tagger.model().asSeen(tagger.annotate(sentence));
    List<Decoder> chosen = tagger.model().leavesToGeneral(sentence) ? generalDecoders : decoders;
    return chosen.stream().map(decoder -> decoder.trace(tagged)).toList();
  }
}
