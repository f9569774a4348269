package org.planaria.internal.train;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.planaria.core.Column;
import org.planaria.core.Sentence;
import org.planaria.core.Tree;
import org.planaria.internal.parsing.Decoder;
import org.planaria.internal.tagger.TaggerModel;
import org.planaria.internal.train.data.Gold;
import org.planaria.internal.train.data.Treebank;
import org.planaria.internal.train.distillation.SilverData;
import org.planaria.internal.train.tagger.TaggerTraining;
import org.planaria.internal.train.tagger.WordKnowledge;

/** What a parser learns from and is scored on, with the tags that it will meet when it parses. */
final class ParserData {
  private static final int HELD_OUT_WORDS = 5_000;
  private static final int HELD_OUT_SHARE = 20;

  final List<Sentence> treebank;
  final List<Sentence> dev;
  final SilverData silver;
  final WordKnowledge words;
  final @Nullable TaggerModel tagger;

  /** Each tree once, with the treebank's own tags. */
  final List<Gold> withGoldTags;

  /**
   * Each tree with jack-knifed tags, if a tagger made any, and then {@link #withGoldTags}. Learning
   * from both helps on predicted tags as well as on gold ones.
   */
  final List<Gold> examples;

  /** Whether the parser builds graphs, and whether the treebank has DEPS for it to learn. */
  private final boolean graphs;

  private final boolean learnsDeps;

  ParserData(
      List<Sentence> treebank,
      List<Sentence> dev,
      TaggerTraining tagging,
      SilverData silver,
      WordKnowledge words,
      boolean graphs) {
    this.words = words;
    this.treebank = treebank;
    this.dev = dev;
    this.silver = silver;
    tagger = tagging.model();
    withGoldTags = Treebank.usable(treebank);
    examples = new ArrayList<>(Treebank.usable(tagging.jackKnifed()));
    examples.addAll(withGoldTags);
    this.graphs = graphs;
    learnsDeps = graphs && withGoldTags.stream().anyMatch(Gold::hasDeps);
  }

  /** Each tree once, with the tags that the parser will meet. */
  List<Gold> trees() {
    return examples.subList(0, withGoldTags.size());
  }

  /** A twentieth of the whole trees, or fewer, taken evenly from all over the treebank. */
  List<Gold> heldOut() {
    long step = Math.max(HELD_OUT_SHARE, Treebank.words(trees()) / HELD_OUT_WORDS);
    return DevSet.every((int) step, trees()).stream().filter(Gold::isWhole).toList();
  }

  /** The examples without some of the {@link #trees}, whichever tags they have. */
  List<Gold> examplesWithout(List<Gold> trees) {
    Predicate<Gold> leftOut = memberOf(trees);
    return IntStream.range(0, examples.size())
        .filter(i -> !leftOut.test(examples.get(i % withGoldTags.size())))
        .mapToObj(examples::get)
        .toList();
  }

  /** Those of some examples that have the treebank's own tags. */
  List<Gold> withGoldTags(List<Gold> some) {
    return some.stream().filter(memberOf(withGoldTags)).toList();
  }

  private static Predicate<Gold> memberOf(List<Gold> golds) {
    Set<Gold> set = Collections.newSetFromMap(new IdentityHashMap<>());
    set.addAll(golds);
    return set::contains;
  }

  /** Whether some silver sentences may have gaps for a parser to fill. */
  boolean silverNeedsGuesses() {
    return (learnsDeps ? silver : silver.with(SilverData.Trait.PARTIAL)).blocks() > 0;
  }

  /**
   * Makes a block of silver sentences into examples, with all that the treebank's trees have.
   * Without a parser to fill their gaps, it leaves out sentences with any.
   */
  List<Gold> prepare(List<Sentence> block, @Nullable Decoder guesser) {
    List<Gold> prepared = new ArrayList<>();
    for (Sentence tagged : TaggerTraining.retag(tagger, block)) {
      Sentence sentence = graphs && !learnsDeps ? tagged.withEnhancedArcs(List.of()) : tagged;
      Gold gold = new Gold(sentence, sentence.partialTree());
      boolean lacksDeps = learnsDeps && !gold.hasDeps();
      if (guesser != null) {
        gold = Treebank.complete(gold, guesser);
        prepared.add(lacksDeps ? withGuessedDeps(gold, guesser) : gold);
      } else if (gold.isWhole() && !lacksDeps) {
        prepared.add(gold);
      }
    }
    return prepared;
  }

  /**
   * A bare tree would teach that words have one head and plain labels. So each word whose basic arc
   * the parser gets right keeps the enhanced arcs that the parser gives it.
   */
  private static Gold withGuessedDeps(Gold gold, Decoder guesser) {
    Sentence guess = guesser.parse(gold.sentence());
    Tree guessed = guess.tree();
    Tree tree = gold.tree();
    String[] deps = new String[tree.size() + 1];
    for (int word = 1; word < deps.length; word++) {
      boolean agrees =
          guessed.head(word) == tree.head(word) && guessed.label(word).equals(tree.label(word));
      deps[word] = agrees ? guess.get(Column.DEPS, word) : tree.head(word) + ":" + tree.label(word);
    }
    return new Gold(gold.sentence().withColumn(Column.DEPS, deps), tree);
  }
}
