package org.planaria.internal.text;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import opennlp.tools.ml.maxent.quasinewton.QNTrainer;
import opennlp.tools.ml.model.AbstractModel;
import opennlp.tools.ml.model.Event;
import opennlp.tools.ml.model.OnePassDataIndexer;
import opennlp.tools.util.ObjectStreamUtils;
import opennlp.tools.util.TrainingParameters;
import org.planaria.internal.tokenizer.Classifier;
import org.planaria.internal.tokenizer.Maxent;
import org.planaria.internal.weights.KeyTable;

/** Collects a treebank's answers to one kind of question, and has OpenNLP fit a model to them. */
final class MaxentLearner {
  private static final String YES = "yes";
  private static final String NO = "no";
  private static final int ITERATIONS = 100;
  private static final double L1_COST = 0.05;
  private static final double L2_COST = 0.1;

  private final List<Event> events = new ArrayList<>();
  private final Map<Integer, String> predicates = new HashMap<>();
  private int yeses;

  /** A judge that answers as {@code truth} does for each place, and keeps the example. */
  Classifier teacher(IntPredicate truth) {
    return (features, place) -> {
      String[] context = new String[features.size()];
      for (int i = 0; i < context.length; i++) {
        context[i] = predicates.computeIfAbsent(features.get(i), String::valueOf);
      }
      boolean answer = truth.test(place);
      events.add(new Event(answer ? YES : NO, context));
      yeses += answer ? 1 : 0;
      return answer;
    };
  }

  Maxent fit() {
    Map<Integer, Integer> weights = new HashMap<>();
    if (yeses == events.size()) {
      // OpenNLP needs both outcomes. With one, every feature speaks for it.
      predicates.keySet().forEach(feature -> weights.put(feature, 1));
    } else if (yeses > 0) {
      AbstractModel model = train();
      predicates.forEach(
          (feature, predicate) -> {
            double[] chances = model.eval(new String[] {predicate});
            double odds = chances[model.getIndex(YES)] / chances[model.getIndex(NO)];
            long weight = Math.round(StrictMath.log(odds) * Maxent.SCALE);
            if (weight != 0) {
              weights.put(
                  feature, (int) Math.max(-Maxent.MAX_WEIGHT, Math.min(Maxent.MAX_WEIGHT, weight)));
            }
          });
    }
    return new Maxent(KeyTable.of(weights));
  }

  private AbstractModel train() {
    TrainingParameters parameters = new TrainingParameters();
    parameters.put(TrainingParameters.ALGORITHM_PARAM, QNTrainer.MAXENT_QN_VALUE);
    parameters.put(TrainingParameters.CUTOFF_PARAM, 1);
    parameters.put(QNTrainer.L1COST_PARAM, L1_COST);
    parameters.put(QNTrainer.L2COST_PARAM, L2_COST);
    OnePassDataIndexer indexer = new OnePassDataIndexer();
    indexer.init(parameters, new HashMap<>());
    try {
      indexer.index(ObjectStreamUtils.createObjectStream(events));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    QNTrainer trainer = new QNTrainer();
    trainer.init(parameters, new HashMap<>());
    return trainer.trainModel(ITERATIONS, indexer);
  }
}
