package org.planaria.internal.models;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.planaria.core.Arc;
import org.planaria.core.Sentence;
import org.planaria.core.Tree;
import org.planaria.internal.features.WordTable;
import org.planaria.internal.io.RawSentence;
import org.planaria.internal.search.BeamSearch;
import org.planaria.internal.search.EasyFirstSearch;
import org.planaria.internal.search.GreedySearch;
import org.planaria.internal.search.Search;
import org.planaria.internal.transitions.Configuration;
import org.planaria.internal.transitions.Derivation;
import org.planaria.internal.transitions.Labeler;
import org.planaria.internal.transitions.PseudoProjective;
import org.planaria.internal.transitions.TransitionSystem;
import org.planaria.models.ScoredParse;

/** Runs a {@link TransitionModel}: searches for a derivation, and makes a tree of its arcs. */
public final class TransitionDecoder implements Decoder {
  /** Many derivations give the same tree, so a list of n needs a beam several times as wide. */
  private static final int ITEMS_PER_TREE = 4;

  private static final int WIDENINGS = 3;

  private final TransitionDesign design;
  private final Labels labels;
  private final int width;
  private final WordTable words;
  private final LinearScorer scorer;
  private final Labeler labeler;
  private final Joiner joiner;
  private final Search search;
  private final @Nullable GraphOutput graphs;

  TransitionDecoder(TransitionModel model, int width) {
    design = model.design();
    labels = model.labels();
    this.width = width;
    words = new WordTable(design.templates());
    scorer = new LinearScorer(design.templates(), words, model.transitionWeights());
    LinearLabeler plain =
        new LinearLabeler(design.templates(), words, model.labelWeights(), labels);
    labeler = width > 1 ? new CachedLabeler(plain) : plain;
    joiner = new Joiner(design.templates(), words, model.arcWeights());
    TransitionSystem system = design.system();
    graphs = system.buildsGraphs() ? new GraphOutput(design, labels, joiner, labeler) : null;
    if (width > 1) {
      search = beam(width);
    } else if (system.hasSites()) {
      search = new EasyFirstSearch(system, labels.singleRoot());
    } else {
      search = new GreedySearch(system, labels.singleRoot());
    }
  }

  private BeamSearch beam(int items) {
    return new BeamSearch(design.system(), labels.singleRoot(), items, !design.global());
  }

  @Override
  public Labels labels() {
    return graphs == null ? labels : graphs.basicLabels();
  }

  @Override
  public Sentence parse(Sentence sentence) {
    words.load(sentence, design.reversed());
    return finish(sentence, search.run(sentence.size(), scorer, labeler));
  }

  @Override
  public Sentence parse(Sentence sentence, Tree given) {
    words.load(sentence, design.reversed());
    GuidedScorer guide = new GuidedScorer(design, labels, given, scorer, labeler);
    return finish(sentence, search.run(sentence.size(), guide, guide));
  }

  @Override
  public List<ScoredParse> best(Sentence sentence, int count) {
    words.load(sentence, design.reversed());
    List<ScoredParse> found = new ArrayList<>();
    int items = Math.max(width, count * ITEMS_PER_TREE);
    for (int attempt = 0; attempt < WIDENINGS && found.size() < count; attempt++) {
      BeamSearch beam = beam(items);
      beam.run(sentence.size(), scorer, labeler, null);
      Set<Tree> seen = new HashSet<>();
      found.clear();
      for (int rank = 0; rank < beam.size() && found.size() < count; rank++) {
        Sentence parse = finish(sentence, beam.configuration(rank));
        if (seen.add(parse.tree())) {
          found.add(new ScoredParse(parse, beam.item(rank).score()));
        }
      }
      items *= ITEMS_PER_TREE;
    }
    return found;
  }

  Derivation trace(Sentence sentence) {
    words.load(sentence, design.reversed());
    List<Derivation.Action> actions = new ArrayList<>();
    Configuration last = Tracer.record(search, sentence.size(), scorer, labeler, actions);
    List<Arc> arcs = Tracer.arcs(last, design, labels);
    Tracer.addMissing(arcs, finish(sentence, last));
    return new Derivation(
        design.system(), sentence.size(), actions, arcs, List.of(), design.reversed());
  }

  private Sentence finish(Sentence sentence, Configuration configuration) {
    if (graphs != null) {
      return graphs.finish(sentence, configuration);
    }
    configuration.breakCycles();
    if (labels.singleRoot() && configuration.headless() > 1) {
      joiner.join(configuration, labeler);
    }
    int size = sentence.size();
    int[] heads = new int[size + 1];
    int[] ids = new int[size + 1];
    for (int node = 1; node <= size; node++) {
      int head = configuration.head(node);
      int word = design.position(node, size);
      heads[word] = design.position(head, size);
      ids[word] = head == 0 ? labeler.label(configuration, 0, node) : configuration.label(node);
    }
    Sentence parsed = RawSentence.withParse(sentence, heads, ids, labels.table());
    return design.pseudoProjective()
        ? parsed.withTree(PseudoProjective.decode(parsed.tree()))
        : parsed;
  }
}
