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
import org.planaria.internal.parsing.Decoder;
import org.planaria.internal.parsing.DecoderOptions;
import org.planaria.internal.parsing.Guidelines;
import org.planaria.internal.parsing.Labels;
import org.planaria.internal.parsing.RankedParse;
import org.planaria.internal.parsing.TreeRepair;
import org.planaria.internal.search.BeamSearch;
import org.planaria.internal.search.Search;
import org.planaria.internal.search.SearchSettings;
import org.planaria.internal.search.TransitionScorer;
import org.planaria.internal.storage.RawSentence;
import org.planaria.internal.transitions.Derivation;
import org.planaria.internal.transitions.TransitionSystem;
import org.planaria.internal.transitions.machine.Configuration;
import org.planaria.internal.transitions.machine.Labeler;
import org.planaria.internal.transitions.transform.PseudoProjective;

/** Runs a {@link TransitionModel}: searches for a derivation, and makes a tree of its arcs. */
final class TransitionDecoder implements Decoder {
  /** Many derivations give the same tree, so a list of n needs a beam several times as wide. */
  private static final int ITEMS_PER_TREE = 4;

  /** A voter drops beam items this many margins behind. They seldom win. */
  private static final double VOTER_LAG = 5;

  private final TransitionDesign design;
  private final Labels labels;
  private final int width;
  private final Scorer scorer;

  /** The scorer's view of the transitions that the search gets. */
  private final TransitionScorer transitions;

  private final @Nullable TreeRepair repair;
  private final @Nullable Guidelines guidelines;
  private final Joiner joiner;
  private final Search search;

  /** The labels that record a pseudo-projective lift. */
  private final boolean[] encoded;

  private final @Nullable GraphOutput graphs;

  TransitionDecoder(TransitionModel model, DecoderOptions options) {
    design = model.design();
    labels = model.labels();
    width = options.beam() > 0 ? options.beam() : design.beam();
    encoded = new boolean[labels.size()];
    for (int id = 0; design.pseudoProjective() && id < encoded.length; id++) {
      encoded[id] = !PseudoProjective.plainLabel(labels.name(id)).equals(labels.name(id));
    }
    TransitionSystem system = design.system();
    scorer = model.scoring().newScorer(design, labels, width, options.noise());
    repair = model.rules().any() ? new TreeRepair(model.rules(), labels, encoded) : null;
    guidelines =
        repair != null && model.scoring().followsGuidelines() ? Guidelines.of(labels) : null;
    joiner = new Joiner(scorer);
    graphs = system.buildsGraphs() ? new GraphOutput(design, labels, joiner, scorer) : null;

    boolean approximate = model.scoring().allowsApproximateSearch() && !options.noise().any();
    boolean nearestOnly = approximate && options.voter() && system.hasSites() && width == 1;
    transitions = nearestOnly ? new NearestSitesOnly(scorer) : scorer;
    SearchSettings settings =
        design.searchSettings(width).merging(approximate && !system.hasSites());
    search =
        (options.voter() && design.global() ? settings.withLag(VOTER_LAG) : settings)
            .newSearch(system, labels.singleRoot());
  }

  /** After a move, has easy-first score the nearest sites again and keep the others' scores. */
  private record NearestSitesOnly(TransitionScorer scorer) implements TransitionScorer {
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
  public void prepare(List<Sentence> batch) {
    scorer.prepare(batch);
  }

  @Override
  public Sentence parse(Sentence sentence, @Nullable Tree given) {
    scorer.load(sentence);
    if (given == null) {
      return finish(sentence, search.run(sentence.size(), transitions, scorer));
    }
    GuidedScorer guide = new GuidedScorer(design, labels, given, transitions, scorer);
    return finish(sentence, search.run(sentence.size(), guide, guide));
  }

  @Override
  public List<RankedParse> best(Sentence sentence, int count, @Nullable Tree given) {
    if (given == null) {
      return best(sentence, count, transitions, scorer);
    }
    GuidedScorer guide = new GuidedScorer(design, labels, given, transitions, scorer);
    return best(sentence, count, guide, guide);
  }

  private List<RankedParse> best(
      Sentence sentence, int count, TransitionScorer by, Labeler naming) {
    scorer.load(sentence);
    Map<Tree, RankedParse> found = new LinkedHashMap<>();
    Consumer<BeamSearch> collect =
        beam -> {
          beam.run(sentence.size(), by, naming, null);
          for (int rank = 0; rank < beam.size(); rank++) {
            Sentence parse = finish(sentence, beam.configuration(rank));
            found.putIfAbsent(parse.tree(), new RankedParse(parse, beam.item(rank).score()));
          }
        };
    if (search instanceof BeamSearch own) {
      collect.accept(own);
    }
    if (found.size() < count) {
      int items = (int) Math.min(SearchSettings.MAX_WIDTH, (long) count * ITEMS_PER_TREE);
      collect.accept(beam(ranking(Math.max(width, items))));
    }
    // Where derivations of one tree fill the beam, each of its arcs is barred in turn.
    Tree first = found.keySet().iterator().next();
    int size = sentence.size();
    boolean crowded = found.size() < count;
    for (int word = 1; crowded && word <= Math.min(size, count * ITEMS_PER_TREE); word++) {
      int head = design.position(first.head(word), size);
      int dependent = design.position(word, size);
      joiner.bar(head, dependent);
      collect.accept(beam(ranking(width).without(head, dependent)));
    }
    joiner.bar(0, 0);
    return found.values().stream()
        .sorted(Comparator.comparingDouble(parse -> -parse.score()))
        .limit(count)
        .toList();
  }

  /** A beam for a list of parses. It never merges items, as each may lead to another tree. */
  private SearchSettings ranking(int items) {
    return new SearchSettings(
        items, width == 1 ? SearchSettings.Gain.REGRET : design.searchSettings(items).gain());
  }

  private BeamSearch beam(SearchSettings settings) {
    return new BeamSearch(design.system(), labels.singleRoot(), settings);
  }

  @Override
  public Derivation trace(Sentence sentence) {
    scorer.load(sentence);
    List<Derivation.Action> actions = new ArrayList<>();
    // Only a beam keeps its history. With one item, it makes the moves of a greedy search.
    BeamSearch beam = search instanceof BeamSearch own ? own : beam(ranking(1));
    Configuration last =
        DerivationRecorder.record(beam, sentence.size(), transitions, scorer, actions);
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
      joiner.join(configuration, scorer);
    }
    int size = sentence.size();
    int[] heads = new int[size + 1];
    int[] ids = new int[size + 1];
    for (int node = 1; node <= size; node++) {
      int head = configuration.head(node);
      int word = design.position(node, size);
      heads[word] = design.position(head, size);
      ids[word] = head == 0 ? scorer.label(configuration, 0, node) : configuration.label(node);
    }
    if (repair != null) {
      FinalScores scores = new FinalScores(configuration);
      repair.repair(heads, ids, scores);
      if (guidelines != null) {
        repair.follow(guidelines, sentence, heads, ids, scores);
      }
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
      return scorer.labelScores(
          configuration, design.position(head, size), design.position(dependent, size));
    }
  }
}
