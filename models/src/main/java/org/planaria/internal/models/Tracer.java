package org.planaria.internal.models;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.planaria.core.Sentence;
import org.planaria.internal.ensemble.Ensemble;
import org.planaria.internal.parsing.TreeModel;
import org.planaria.internal.tagger.Tagger;
import org.planaria.internal.tagger.TaggerModel;
import org.planaria.internal.transitionparser.TransitionDecoder;
import org.planaria.internal.transitionparser.TransitionModel;
import org.planaria.internal.transitions.Derivation;
import org.planaria.models.ParseOptions;
import org.planaria.models.Parser;

/** Shows the derivations that a model chooses. Belongs to one thread. */
public final class Tracer {
  private final List<TransitionDecoder> decoders = new ArrayList<>();
  private final @Nullable Tagger tagger;

  /** Prepares to trace each transition parser in a model, with the model's own beam. */
  public Tracer(Parser parser) {
    TaggerModel tags = Parsers.model(parser).tagger();
    tagger = tags == null ? null : new Tagger(tags);
    for (TreeModel member : Ensemble.membersOf(Parsers.model(parser).parser())) {
      if (member instanceof TransitionModel model) {
        decoders.add(model.decoder(ParseOptions.defaults()));
      }
    }
  }

  /** Whether the model has no transition parser. */
  public boolean isEmpty() {
    return decoders.isEmpty();
  }

  /** The derivation of each transition parser in the model. */
  public List<Derivation> trace(Sentence sentence) {
    Sentence tagged = tagger == null ? sentence : tagger.complete(sentence);
    return decoders.stream().map(decoder -> decoder.trace(tagged)).toList();
  }
}
