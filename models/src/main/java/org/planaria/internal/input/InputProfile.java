package org.planaria.internal.input;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.planaria.core.Column;
import org.planaria.core.Sentence;
import org.planaria.internal.modelfile.ModelFile;
import org.planaria.internal.modelfile.SectionReader;
import org.planaria.internal.modelfile.SectionWriter;
import org.planaria.internal.storage.Fields;

/**
 * What a model's training data had in the columns that it relies on, to tell when other input does
 * not suit it. Tags are stored as hashes only.
 */
public final class InputProfile {
  public static final String SECTION = "input";

  private static final List<Column> CHECKED =
      List.of(Column.LEMMA, Column.UPOS, Column.XPOS, Column.FEATS);

  /** A column counts as missing when chance would leave it so empty less often than this. */
  private static final double BY_CHANCE = 1e-4;

  /** By how much the share of unknown tags may exceed twice what new text is expected to have. */
  private static final double UNKNOWN_MARGIN = 0.2;

  private static final int FEWEST_UNKNOWN = 3;
  private static final int EXAMPLES = 3;

  private final List<Expectation> expectations;

  private InputProfile(List<Expectation> expectations) {
    this.expectations = expectations;
  }

  /** Profiles training data in the columns that the model's features use. */
  public static InputProfile of(List<Sentence> training, Set<Column> used) {
    List<Expectation> expectations = new ArrayList<>();
    for (Column column : CHECKED) {
      if (used.contains(column)) {
        Tally tally = new Tally(column, training);
        if (tally.filled > 0) {
          expectations.add(Expectation.of(tally));
        }
      }
    }
    return new InputProfile(expectations);
  }

  /** Returns a model's profile, or one that finds no fault if it has none. */
  public static InputProfile read(ModelFile file) {
    List<Expectation> expectations = new ArrayList<>();
    if (file.has(SECTION)) {
      SectionReader in = file.section(SECTION);
      for (int left = in.readInt(0, CHECKED.size(), "its count of columns"); left > 0; left--) {
        Column column = CHECKED.get(in.readInt(0, CHECKED.size() - 1, "a column's number"));
        expectations.add(new Expectation(column, in.readFloat(), in.readFloat(), in.readInts()));
      }
    }
    return new InputProfile(expectations);
  }

  /** Returns this profile, but knowing the tags of a model from which training went on. */
  public InputProfile knowing(InputProfile earlier) {
    List<Expectation> merged = new ArrayList<>();
    for (Expectation own : expectations) {
      IntStream hashes = IntStream.of(own.hashes);
      for (Expectation old : earlier.expectations) {
        if (old.column == own.column) {
          hashes = IntStream.concat(hashes, IntStream.of(old.hashes));
        }
      }
      merged.add(
          new Expectation(
              own.column, own.filledShare, own.unknownShare, hashes.sorted().distinct().toArray()));
    }
    return new InputProfile(merged);
  }

  public void write(SectionWriter out) {
    out.writeInt(expectations.size());
    for (Expectation expectation : expectations) {
      out.writeInt(CHECKED.indexOf(expectation.column));
      out.writeFloat(expectation.filledShare);
      out.writeFloat(expectation.unknownShare);
      out.writeInts(expectation.hashes);
    }
  }

  /**
   * Returns one warning if a sample of input does not suit the model, and otherwise none.
   *
   * @param supplied the columns that the model fills in itself where they are empty
   */
  public List<String> check(List<Sentence> sample, Set<Column> supplied) {
    List<String> faults = new ArrayList<>();
    List<String> empty = new ArrayList<>();
    for (Expectation expectation : expectations) {
      Tally tally = new Tally(expectation.column, sample);
      if (tally.filled > 0) {
        expectation.checkTags(tally, faults);
      } else if (!supplied.contains(expectation.column)
          && Math.pow(1 - expectation.filledShare, (double) tally.words) < BY_CHANCE) {
        empty.add(expectation.column.name());
      }
    }
    if (!empty.isEmpty()) {
      faults.add(
          "the model relies on "
              + String.join(", ", empty)
              + (empty.size() == 1 ? ", which is empty" : ", which are empty"));
    }
    if (faults.isEmpty()) {
      return List.of();
    }
    return List.of(
        String.join("; ", faults)
            + ". Expect poor trees: tag the input as the training data was, or train on data like it");
  }

  /** The tags in one column of some sentences. Each feature in FEATS counts as a tag. */
  private static final class Tally {
    final Column column;
    final Map<String, Integer> counts = new LinkedHashMap<>();
    long words;
    long filled;
    long tags;

    Tally(Column column, List<Sentence> sentences) {
      this.column = column;
      for (Sentence sentence : sentences) {
        words += sentence.size();
        for (int word = 1; word <= sentence.size(); word++) {
          add(sentence.get(column, word).trim());
        }
      }
    }

    private void add(String field) {
      if (field.equals(Fields.EMPTY)) {
        return;
      }
      filled++;
      if (column != Column.LEMMA) {
        for (String tag : column == Column.FEATS ? Fields.split(field, '|') : List.of(field)) {
          counts.put(tag, counts.getOrDefault(tag, 0) + 1);
          tags++;
        }
      }
    }
  }

  /**
   * What the training data had in one column.
   *
   * @param unknownShare the share of tags seen once, which estimates that of unseen ones in new
   *     text (Good-Turing)
   */
  @SuppressWarnings("ArrayRecordComponent") // Nothing compares or changes one.
  private record Expectation(Column column, float filledShare, float unknownShare, int[] hashes) {
    static Expectation of(Tally tally) {
      int[] hashes = new int[tally.counts.size()];
      int next = 0;
      float once = 0;
      for (Map.Entry<String, Integer> tag : tally.counts.entrySet()) {
        hashes[next++] = hash(tag.getKey());
        once += tag.getValue() == 1 ? 1 : 0;
      }
      Arrays.sort(hashes);
      return new Expectation(
          tally.column, (float) tally.filled / tally.words, once / Math.max(1, tally.tags), hashes);
    }

    void checkTags(Tally tally, List<String> faults) {
      long unknown = 0;
      List<String> examples = new ArrayList<>();
      for (Map.Entry<String, Integer> tag : tally.counts.entrySet()) {
        if (Arrays.binarySearch(hashes, hash(tag.getKey())) < 0) {
          unknown += tag.getValue();
          if (examples.size() < EXAMPLES) {
            examples.add(Fields.quoted(tag.getKey()));
          }
        }
      }
      double tolerated = Math.min(2 * unknownShare + UNKNOWN_MARGIN, (1 + unknownShare) / 2);
      if (unknown >= FEWEST_UNKNOWN && unknown > tolerated * tally.tags) {
        String extent = 2 * unknown > tally.tags ? "most" : "many";
        faults.add(
            "%s %s tags are unknown to the model (%s%%, such as %s)"
                .formatted(
                    extent, column, 100 * unknown / tally.tags, String.join(", ", examples)));
      }
    }

    /** Composed and decomposed tags are one. */
    private static int hash(String tag) {
      return Fields.composed(tag).hashCode();
    }
  }
}
