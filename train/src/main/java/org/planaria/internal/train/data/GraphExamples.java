package org.planaria.internal.train.data;

import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.planaria.core.Arc;
import org.planaria.core.Sentence;
import org.planaria.internal.parsing.Labels;
import org.planaria.internal.transitionparser.GraphGold;
import org.planaria.internal.transitionparser.GraphLabel;
import org.planaria.internal.transitionparser.TransitionDesign;
import org.planaria.internal.transitions.TransitionSystem;
import org.planaria.internal.transitions.oracle.Goal;
import org.planaria.internal.transitions.oracle.Oracle;

/** Examples for a system that builds graphs, from the DEPS column and the basic tree together. */
public final class GraphExamples implements Examples {
  private final TransitionDesign design;
  private final Labels labels;
  private final IdentityHashMap<Gold, Example> prepared = new IdentityHashMap<>();
  private int liftedArcs;
  private int enhancedArcs;
  private int droppedArcs;

  /** Prepares the whole trees. The ids of the labels in {@code base} stay as they are. */
  public GraphExamples(TransitionDesign design, List<Gold> golds, Labels base) {
    this.design = design;
    Labels.Builder builder = new Labels.Builder(base);
    IdentityHashMap<Gold, GraphGold> graphs = new IdentityHashMap<>();
    for (Gold gold : golds) {
      builder.addRoots((int) Arrays.stream(gold.tree().heads()).filter(head -> head == 0).count());
      if (gold.isWhole()) {
        GraphGold graph = fit(gold);
        graphs.put(gold, graph);
        graph.arcs().forEach(arc -> builder.add(arc.head(), arc.label()));
        count(gold, graph);
      } else {
        for (int word = 1; word <= gold.tree().size(); word++) {
          if (gold.tree().head(word) >= 0) {
            builder.add(gold.tree().head(word), GraphLabel.inBoth(gold.tree().label(word)).name());
          }
        }
      }
    }
    labels = builder.build();
    graphs.forEach((gold, graph) -> prepared.put(gold, example(gold.sentence(), graph, labels)));
  }

  private GraphGold fit(Gold gold) {
    return GraphGold.of(design, gold.sentence(), gold.tree());
  }

  private void count(Gold gold, GraphGold graph) {
    int size = gold.tree().size();
    for (Arc arc : graph.tree()) {
      int head = gold.tree().head(design.position(arc.dependent(), size));
      liftedArcs += design.position(head, size) == arc.head() ? 0 : 1;
    }
    int enhanced = gold.sentence().enhancedArcs().size();
    enhancedArcs += enhanced;
    droppedArcs += enhanced == 0 ? 0 : graph.unreached().size();
  }

  @Override
  public Labels labels() {
    return labels;
  }

  @Override
  public Example of(Gold gold) {
    Example example = prepared.get(gold);
    return example == null ? example(gold.sentence(), fit(gold), labels) : example;
  }

  @Override
  public List<String> notes() {
    String name = design.system().name();
    return List.of(
        "lifted " + liftedArcs + " basic arcs to fit " + name,
        enhancedArcs == 0
            ? "the treebank has no DEPS, so the model will copy its trees to that column"
            : "left out " + droppedArcs + " of " + enhancedArcs + " enhanced arcs to fit " + name);
  }

  private static Example example(Sentence sentence, GraphGold graph, Labels labels) {
    int[] heads = new int[sentence.size() + 1];
    graph.tree().forEach(arc -> heads[arc.dependent()] = arc.head());
    Map<Long, Integer> ids = new HashMap<>();
    for (Arc arc : graph.arcs()) {
      int id = labels.id(arc.label());
      if (id >= 0 && labels.choices(arc.head()).allows(id)) {
        ids.put(Goal.key(arc.head(), arc.dependent()), id);
      }
    }
    return new Fitted(sentence, heads, graph.arcs(), ids);
  }

  @SuppressWarnings("ArrayRecordComponent") // Examples are never compared.
  private record Fitted(Sentence sentence, int[] heads, List<Arc> arcs, Map<Long, Integer> ids)
      implements Example {
    @Override
    public int label(int head, int dependent) {
      return ids.getOrDefault(Goal.key(head, dependent), -1);
    }

    @Override
    public Oracle oracle(TransitionSystem system) {
      return system.oracle(sentence.size(), arcs);
    }
  }
}
