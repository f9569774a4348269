package org.planaria.internal.lemmatizer;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.planaria.internal.modelfile.SectionReader;
import org.planaria.internal.modelfile.SectionWriter;
import org.planaria.internal.weights.KeyTable;
import org.planaria.internal.weights.KeyedLists;

/**
 * A lexicon as a model keeps it, without its words. A reading of a form is a tag, the edit that
 * gives its lemma, and whether that has a capital. Forms that inflect alike share their readings,
 * so each costs eight bytes.
 *
 * @param edits starts with {@link Edit#NONE}
 * @param readings under the {@link #key} of each form, values from {@link #reading}
 */
public record StoredLexicon(List<Edit> edits, List<Tag> tags, KeyedLists readings) {
  /** What a model without a lexicon has. */
  public static final StoredLexicon NONE =
      new StoredLexicon(List.of(Edit.NONE), List.of(), KeyedLists.NONE);

  /** The most readings of one form. */
  public static final int MOST_READINGS = 128;

  /** The key of a form, given by its hash in lower case. */
  public static int key(int form) {
    return KeyTable.mix(3, form);
  }

  /** The numbers of an edit and of one of so many tags, and any capital, as one number. */
  public static int reading(int edit, int tag, int tags, boolean capital) {
    return (edit * tags + tag) * 2 + (capital ? 1 : 0);
  }

  public boolean isEmpty() {
    return tags.isEmpty();
  }

  /** The readings of a form, given by its hash in lower case. */
  public int[] readingsOf(int form) {
    return readings.get(key(form));
  }

  public Edit edit(int reading) {
    return edits.get(reading / 2 / tags.size());
  }

  public Tag tag(int reading) {
    return tags.get(reading / 2 % tags.size());
  }

  /**
   * How a lemma is written with a UPOS, or with any if that is null: 1 in lower case, 2 with a
   * capital, 3 in both ways, and 0 if there is no such lemma.
   */
  int casesOf(int lemma, @Nullable String upos) {
    int cases = 0;
    for (int reading : readingsOf(lemma)) {
      if (reading / 2 < tags.size() && (upos == null || tag(reading).upos().equals(upos))) {
        cases |= 1 << (reading % 2);
      }
    }
    return cases;
  }

  static StoredLexicon read(SectionReader in) {
    List<Edit> edits = Edit.readAll(in);
    List<Tag> tags = new ArrayList<>();
    for (int left = in.readCount(2 * Integer.BYTES); left > 0; left--) {
      tags.add(new Tag(in.readField(), in.readField()));
    }
    int limit = (int) Math.min(Integer.MAX_VALUE, 2L * edits.size() * tags.size());
    return new StoredLexicon(edits, tags, KeyedLists.read(in, MOST_READINGS, limit));
  }

  /** Writes the lexicon. */
  public void write(SectionWriter out) {
    Edit.writeAll(edits, out);
    out.writeInt(tags.size());
    for (Tag tag : tags) {
      out.writeString(tag.upos());
      out.writeString(tag.feats());
    }
    readings.write(out);
  }
}
