package org.planaria.internal.tagger;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.planaria.core.Column;
import org.planaria.core.Sentence;
import org.planaria.internal.features.words.Spelling;

/** Narrows each word to a few candidate tags, and chooses among those by linear weights. */
final class LinearTagScorer implements TagScorer<WordType> {
  /** The grade of {@link Attributes#USES} from which a word's candidates are trusted: 16 uses. */
  private static final int MANY_USES = 5;

  private final TaggerDesign design;
  private final TaggerWeights weights;
  private final Guesser guesser;
  private final Lattice lattice;
  private final TagSearch search;
  private final int[] features = new int[Templates.MOST];

  /** A first choice that leads by {@code sure} margins is not revised. */
  LinearTagScorer(TaggerDesign design, TaggerWeights weights, float sure) {
    this.design = design;
    this.weights = weights;
    TagSet tags = design.tags();
    guesser = new Guesser(tags, design.templates().guess(), weights.guess());
    lattice = new Lattice(tags);
    search = new TagSearch(tags, design.templates(), weights.tag(), sure);
  }

  @Override
  public WordType analyse(Spelling word) {
    return scored(guesser.type(design.lexicon().profile(word)));
  }

  WordType scored(WordType type) {
    return search.scored(type);
  }

  @Override
  public void choose(
      Sentence sentence,
      CachedWord<WordType>[] words,
      @Nullable GivenTags given,
      int[] tags,
      int[] xpos) {
    WordType[] types = new WordType[words.length];
    for (int word = 0; word < types.length; word++) {
      WordType type = words[word].analysis;
      types[word] = given == null ? type : agreeing(type, given, word);
    }
    lattice.start(types);
    search.run(lattice);
    XposChoices choices = design.outputs().xpos();
    for (int word = 0; word < types.length; word++) {
      tags[word] = lattice.tag(word);
      xpos[word] =
          given != null && given.settlesXpos(word, tags[word])
              ? given.xpos(word, tags[word])
              : choices.choose(lattice, word, design.templates().xpos(), weights.xpos(), features);
      lattice.setXpos(word, xpos[word]);
    }
  }

  /**
   * A word's type, with only the candidates that agree best with what is given. Other tags take
   * their place if they agree better, or if a rare word's given XPOS is far more usual for them.
   */
  private WordType agreeing(WordType type, GivenTags given, int word) {
    int[] candidates = given.closest(word, type.candidates);
    int distance = given.distance(word, candidates[0]);
    boolean doubtful =
        type.attributes[Attributes.USES] < MANY_USES
            && given.has(Column.XPOS, word)
            && given.withUsualXpos(word, candidates, 2).length == 0;
    if (distance > 0 || doubtful) {
      int[] others = given.closest(word, design.tags().all());
      int[] usual = given.withUsualXpos(word, others, 1);
      if ((doubtful && usual.length > 0) || given.distance(word, others[0]) < distance) {
        int[] best = openOnly(usual.length > 0 ? usual : others);
        return among(type, guesser.best(type.attributes, best));
      }
    }
    return candidates.length == type.candidates.length ? type : among(type, candidates);
  }

  /** The guesser learns from rare words, so it cannot judge a closed class such as AUX. */
  private int[] openOnly(int[] tags) {
    int[] open = design.tags().open();
    int[] both =
        IntStream.of(tags).filter(tag -> WordType.indexOf(open, open.length, tag) >= 0).toArray();
    return both.length > 0 ? both : tags;
  }

  private WordType among(WordType type, int[] candidates) {
    return scored(new WordType(design.tags(), type.attributes, candidates, WordType.NO_SUPPORT));
  }
}
