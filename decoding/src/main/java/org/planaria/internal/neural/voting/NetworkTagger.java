package org.planaria.internal.neural.voting;

import java.util.List;
import org.planaria.core.Column;
import org.planaria.core.Sentence;
import org.planaria.internal.modelfile.SectionWriter;
import org.planaria.internal.storage.Fields;
import org.planaria.internal.tagger.Tagger;
import org.planaria.internal.tagger.TaggerModel;

/**
 * Gives each word the tag that a network likes best, with a bonus for the choice of a linear
 * tagger. That tagger then finds the lemma, and any XPOS that the network leaves open.
 */
public record NetworkTagger(CachedNetwork reader, TaggerModel linear) implements TaggerModel {
  /** What the linear tagger's UPOS adds to a score, and again its XPOS and FEATS together. */
  private static final float VOTE = 0.75f;

  private static final List<Column> CHOSEN = List.of(Column.UPOS, Column.XPOS, Column.FEATS);

  @Override
  public boolean knows(String upos) {
    return linear.knows(upos);
  }

  @Override
  public Tagger newTagger() {
    Tagger voter = linear.newTagger();
    return new Tagger() {
      @Override
      public void prepare(List<Sentence> sentences) {
        reader.readAhead(sentences);
      }

      @Override
      public Sentence complete(Sentence sentence) {
        return voter.complete(choose(sentence, voter.complete(sentence)));
      }
    };
  }

  /** Tags the words that have no tag at all. The linear tagger completes those that have some. */
  private Sentence choose(Sentence given, Sentence draft) {
    SentenceScores reading = reader.read(given);
    String[][] columns = new String[CHOSEN.size()][given.size() + 1];
    TagTable.Entry none = new TagTable.Entry(Fields.EMPTY, Fields.EMPTY, Fields.EMPTY);
    for (int word = 1; word <= given.size(); word++) {
      if (TagTable.Entry.of(given, word).equals(none)) {
        TagTable.Entry best = best(reading.tags(word), TagTable.Entry.of(draft, word));
        columns[0][word] = best.upos();
        columns[1][word] = best.xpos();
        columns[2][word] = best.feats();
      } else {
        for (int i = 0; i < columns.length; i++) {
          columns[i][word] = draft.get(CHOSEN.get(i), word);
        }
      }
    }
    Sentence tagged = given;
    for (int i = 0; i < columns.length; i++) {
      tagged = tagged.withColumn(CHOSEN.get(i), columns[i]);
    }
    return tagged;
  }

  private TagTable.Entry best(float[] scores, TagTable.Entry vote) {
    List<TagTable.Entry> tags = reader.network().tags().entries();
    int best = 0;
    float highest = Float.NEGATIVE_INFINITY;
    for (int tag = 0; tag < scores.length; tag++) {
      if (scores[tag] + 2 * VOTE > highest) {
        TagTable.Entry entry = tags.get(tag);
        boolean same = entry.equals(vote) || entry.equals(vote.withoutXpos());
        int votes = same ? 2 : entry.upos().equals(vote.upos()) ? 1 : 0;
        if (scores[tag] + votes * VOTE > highest) {
          best = tag;
          highest = scores[tag] + votes * VOTE;
        }
      }
    }
    return tags.get(best);
  }

  /** The network has a section of its own. */
  @Override
  public void write(SectionWriter out) {
    linear.write(out);
  }
}
