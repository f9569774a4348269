package org.planaria.internal.models;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.planaria.core.DataException;
import org.planaria.core.Sentence;
import org.planaria.internal.features.words.PlainForms;
import org.planaria.internal.lexicon.LexiconTagger;
import org.planaria.internal.lexicon.UserLexicon;
import org.planaria.internal.parsing.DecoderOptions;
import org.planaria.internal.tagger.Tagger;
import org.planaria.internal.tagger.TaggerModel;
import org.planaria.models.ParseOptions;
import org.planaria.models.ScoredParse;
import org.planaria.models.Stage;

/** One thread's share of an annotator: it tags words and then parses them, as far as is asked. */
public final class Workspace {
  /** A network keeps some 4 kB for each word of a run. */
  private static final int RUN_WORDS = 6000;

  private final Model model;
  private final @Nullable Tagger tagger;
  private final boolean retag;
  private final @Nullable ParsingStage parser;

  /** That of the model's {@link GeneralModel}, or else this one. */
  private final Workspace general;

  /** Prepares the stages up to the last, and so checks the options. */
  public Workspace(Model model, Stage last, ParseOptions options, DecoderOptions decoding) {
    this(model, model.lexicon(), last, options, decoding);
  }

  private Workspace(
      Model model, UserLexicon lexicon, Stage last, ParseOptions options, DecoderOptions decoding) {
    this.model = model;
    parser = last == Stage.TREES ? new ParsingStage(model, decoding, options.confidence()) : null;
    TaggerModel tags = model.tagger();
    Tagger own = tags == null || last == Stage.TOKENS ? null : tags.newTagger();
    tagger = own == null || lexicon.isEmpty() ? own : new LexiconTagger(lexicon, own);
    retag = options.retag();
    if (tags == null && retag) {
      DataException lack = model.lackOf(Stage.TAGS);
      throw new IllegalArgumentException(
          "the tags cannot be replaced, since " + lack.reason(), lack);
    }
    GeneralModel kept = model.general();
    general = kept == null ? this : new Workspace(kept.model(), lexicon, last, options, decoding);
  }

  private Sentence tag(Sentence sentence) {
    if (tagger == null) {
      return sentence;
    }
    return retag ? tagger.retag(sentence) : tagger.complete(sentence);
  }

  /** Takes one sentence through the stages. */
  public Sentence annotate(Sentence sentence) {
    if (tagger == null && parser == null) {
      return sentence;
    } else if (model.leavesToGeneral(sentence)) {
      return general.annotate(sentence);
    }
    Sentence seen = model.asSeen(sentence);
    Sentence tagged = tag(seen);
    return PlainForms.restore(parser == null ? tagged : parser.parse(tagged), seen, sentence);
  }

  /** Gives what {@link #annotate} would for each sentence. */
  public List<Sentence> annotateAll(List<Sentence> sentences) {
    if (tagger == null && parser == null) {
      return List.copyOf(sentences);
    }
    Sentence[] results = sentences.toArray(new Sentence[0]);
    BitSet own = new BitSet();
    for (int i = 0; i < results.length; i++) {
      own.set(i, !model.leavesToGeneral(results[i]));
    }
    annotateInRuns(results, own);
    own.flip(0, results.length);
    general.annotateInRuns(results, own);
    return List.of(results);
  }

  /** Annotates some sentences in place. Going stage by stage keeps weights in the cache. */
  private void annotateInRuns(Sentence[] sentences, BitSet chosen) {
    int next = chosen.nextSetBit(0);
    while (next >= 0) {
      int place = next;
      List<Sentence> run = new ArrayList<>();
      for (int words = 0; next >= 0 && words < RUN_WORDS; next = chosen.nextSetBit(next + 1)) {
        run.add(model.asSeen(sentences[next]));
        words += sentences[next].size();
      }
      List<Sentence> annotated = annotateRun(run);
      for (int i = 0; i < run.size(); i++, place = chosen.nextSetBit(place + 1)) {
        sentences[place] = PlainForms.restore(annotated.get(i), run.get(i), sentences[place]);
      }
    }
  }

  private List<Sentence> annotateRun(List<Sentence> run) {
    if (tagger != null) {
      tagger.prepare(run);
    }
    List<Sentence> tagged = new ArrayList<>(run.size());
    for (Sentence sentence : run) {
      tagged.add(tag(sentence));
    }
    return parser == null ? tagged : parser.parseAll(tagged);
  }

  /** Lists the best parses. The last stage must be that of trees. */
  public List<ScoredParse> best(Sentence sentence, int count) {
    if (model.leavesToGeneral(sentence)) {
      return general.best(sentence, count);
    }
    Sentence seen = model.asSeen(sentence);
    List<ScoredParse> parses = new ArrayList<>();
    for (ScoredParse parse : Objects.requireNonNull(parser).best(tag(seen), count)) {
      parses.add(
          new ScoredParse(PlainForms.restore(parse.sentence(), seen, sentence), parse.score()));
    }
    return List.copyOf(parses);
  }

  /** The probability of each arc of a parsed sentence. The last stage must be that of trees. */
  public double[] confidence(Sentence parsed) {
    if (model.leavesToGeneral(parsed)) {
      return general.confidence(parsed);
    }
    return Objects.requireNonNull(parser).confidence(model.asSeen(parsed));
  }
}
