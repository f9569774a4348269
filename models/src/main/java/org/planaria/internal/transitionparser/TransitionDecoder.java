package org.planaria.internal.transitionparser;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.planaria.core.Arc;
import org.planaria.core.Sentence;
import org.planaria.core.Tree;
import org.planaria.internal.features.WordTable;
import org.planaria.internal.features.templates.TemplateFile;
import org.planaria.internal.parsing.CachedLabeler;
import org.planaria.internal.parsing.Decoder;
import org.planaria.internal.parsing.Labels;
import org.planaria.internal.parsing.LinearLabeler;
import org.planaria.internal.parsing.TreeRepair;
import org.planaria.internal.search.BeamSearch;
import org.planaria.internal.search.Scorer;
import org.planaria.internal.search.Search;
import org.planaria.internal.storage.RawSentence;
import org.planaria.internal.transitions.Derivation;
import org.planaria.internal.transitions.TransitionSystem;
import org.planaria.internal.transitions.machine.Configuration;
import org.planaria.internal.transitions.machine.Labeler;
import org.planaria.internal.transitions.transform.PseudoProjective;
import org.planaria.models.ParseOptions;
import org.planaria.models.ScoredParse;

/** Runs a {@link TransitionModel}: searches for a derivation, and makes a tree of its arcs. */
public final class TransitionDecoder implements Decoder {
  /** Many derivations give the same tree, so a list of n needs a beam several times as wide. */
  private static final int ITEMS_PER_TREE = 4;

  private final TransitionDesign design;
  private final Labels labels;
  private final int width;
  private final WordTable words;
  private final Scorer scorer;
  private final Labeler labeler;
  private final LinearLabeler plain;
  private final @Nullable TreeRepair repair;
  private final Joiner joiner;
  private final Search search;

  /** The labels that record a pseudo-projective lift. */
  private final boolean[] encoded;

  private final @Nullable GraphOutput graphs;

  TransitionDecoder(TransitionModel model, int width, double lag) {
    design = model.design();
    labels = model.labels();
    this.width = width;
    encoded = new boolean[labels.size()];
    for (int id = 0; design.pseudoProjective() && id < encoded.length; id++) {
      encoded[id] = !PseudoProjective.plainLabel(labels.name(id)).equals(labels.name(id));
    }
    words = new WordTable(design.templates());
    TemplateFile templates = design.templates();
    Shortcuts shortcuts = model.shortcuts();
    TransitionSystem system = design.system();
    Scorer full = new LinearScorer(templates, words, model.transitionWeights());
    Scorer greedy = shortcuts.scorer(templates, words, full);
    boolean nearSighted = Double.isFinite(lag) && shortcuts.any() && system.hasSites();
    scorer = width > 1 ? full : nearSighted ? new NearSighted(greedy) : greedy;
    repair = model.rules().any() ? new TreeRepair(model.rules(), labels, encoded) : null;
    plain = new LinearLabeler(templates, words, model.labelWeights(), labels);
    labeler =
        shortcuts.labeler(templates, words, labels, width > 1 ? new CachedLabeler(plain) : plain);
    joiner = new Joiner(templates, words, model.arcWeights());
    graphs = system.buildsGraphs() ? new GraphOutput(design, labels, joiner, labeler) : null;
    search = design.search(labels.singleRoot(), width);
    if (search instanceof BeamSearch beam) {
      if (shortcuts.any() && !system.hasSites()) {
        beam.merge();
      }
      if (design.global()) {
        beam.narrow(lag);
      }
    }
  }

  private BeamSearch beam(int items) {
    return new BeamSearch(design.system(), labels.singleRoot(), items, !design.global());
  }

  private record NearSighted(Scorer scorer) implements Scorer {
    @Override
    public void score(Configuration configuration, int legal, float[] scores) {
      scorer.score(configuration, legal, scores);
    }

    @Override
    public int reach() {
      return Math.min(1, scorer.reach());
    }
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
    return best(sentence, count, scorer, labeler);
  }

  @Override
  public List<ScoredParse> best(Sentence sentence, int count, Tree given) {
    GuidedScorer guide = new GuidedScorer(design, labels, given, scorer, labeler);
    return best(sentence, count, guide, guide);
  }

  private List<ScoredParse> best(Sentence sentence, int count, Scorer by, Labeler naming) {
    words.load(sentence, design.reversed());
    Map<Tree, ScoredParse> found = new LinkedHashMap<>();
    Consumer<BeamSearch> collect =
        beam -> {
          beam.run(sentence.size(), by, naming, null);
          for (int rank = 0; rank < beam.size(); rank++) {
            Sentence parse = finish(sentence, beam.configuration(rank));
            found.putIfAbsent(parse.tree(), new ScoredParse(parse, beam.item(rank).score()));
          }
        };
    if (search instanceof BeamSearch own) {
      collect.accept(own);
    }
    if (found.size() < count) {
      int items = (int) Math.min(ParseOptions.MAX_BEAM, (long) count * ITEMS_PER_TREE);
      collect.accept(ranking(Math.max(width, items)));
    }
    // Where derivations of one tree fill the beam, each of its arcs is barred in turn.
    Tree first = found.keySet().iterator().next();
    int size = sentence.size();
    boolean crowded = found.size() < count;
    for (int word = 1; crowded && word <= Math.min(size, count * ITEMS_PER_TREE); word++) {
      int head = design.position(first.head(word), size);
      int dependent = design.position(word, size);
      joiner.bar(head, dependent);
      collect.accept(ranking(width).without(head, dependent));
    }
    joiner.bar(0, 0);
    return found.values().stream()
        .sorted(Comparator.comparingDouble(parse -> -parse.score()))
        .limit(count)
        .toList();
  }

  private BeamSearch ranking(int items) {
    return width == 1
        ? new BeamSearch(design.system(), labels.singleRoot(), items, true).byRegret()
        : beam(items);
  }

  public Derivation trace(Sentence sentence) {
    words.load(sentence, design.reversed());
    List<Derivation.Action> actions = new ArrayList<>();
    Configuration last =
        DerivationRecorder.record(search, sentence.size(), scorer, labeler, actions);
    List<Arc> arcs = DerivationRecorder.arcs(last, design, labels);
    DerivationRecorder.addMissing(arcs, finish(sentence, last));
    return new Derivation(
        design.system(), sentence.size(), actions, arcs, List.of(), design.reversed());
  }

  private boolean anyLifted(int[] ids) {
    boolean any = false;
    for (int word = 1; design.pseudoProjective() && word < ids.length; word++) {
      any |= encoded[ids[word]];
    }
    return any;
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
    if (repair != null) {
      repair.repair(heads, ids, new FinalScores(configuration));
    }
    Sentence parsed = RawSentence.withParse(sentence, heads, ids, labels.table());
    return anyLifted(ids) ? parsed.withTree(PseudoProjective.decode(parsed.tree())) : parsed;
  }

  /** Label scores in a derivation's last configuration, by the words' places in the sentence. */
  private final class FinalScores implements TreeRepair.LabelScorer {
    private final Configuration configuration;

    FinalScores(Configuration configuration) {
      this.configuration = configuration;
    }

    @Override
    public float[] scores(int head, int dependent) {
      int size = configuration.words();
      return plain.scores(
          configuration, design.position(head, size), design.position(dependent, size));
    }
  }
}
