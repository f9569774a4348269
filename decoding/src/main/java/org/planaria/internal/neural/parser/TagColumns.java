package org.planaria.internal.neural.parser;

import java.util.ArrayList;
import java.util.List;
import org.planaria.internal.tagger.TagOutputs;
import org.planaria.internal.tagger.TagSet;

/**
 * Which outputs of a network score what. A word gets the best UPOS, then the best of the tags with
 * that UPOS by the sum of their features' outputs, and then the best XPOS of that tag. Immutable;
 * callers must not change the arrays.
 */
public final class TagColumns {
  /** XPOS values share this many outputs, or twice as many if there are more values. */
  private static final int XPOS_COLUMNS = 64;

  /**
   * The tags that have one UPOS, the commonest first.
   *
   * @param features the outputs of their features, one tag after another
   * @param starts where each tag starts among those, and then their number
   */
  @SuppressWarnings("ArrayRecordComponent") // Groups are never compared.
  public record Group(int[] tags, int[] features, int[] starts) {}

  public final TagOutputs outputs;
  private final TagSet tags;
  private final int xposColumns;
  private final int[] uposColumns;
  private final Group[] groups;

  public TagColumns(TagOutputs outputs) {
    this.outputs = outputs;
    tags = outputs.tags();
    xposColumns = XPOS_COLUMNS * (outputs.xpos().values().size() > XPOS_COLUMNS ? 2 : 1);
    List<List<Integer>> byUpos = new ArrayList<>();
    for (int tag : tags.all()) {
      while (byUpos.size() <= tags.uposIndex(tag)) {
        byUpos.add(new ArrayList<>());
      }
      byUpos.get(tags.uposIndex(tag)).add(tag);
    }
    uposColumns = new int[byUpos.size()];
    groups = new Group[byUpos.size()];
    for (int upos = 0; upos < groups.length; upos++) {
      groups[upos] = group(byUpos.get(upos));
      uposColumns[upos] = ofPart(tags.parts(groups[upos].tags[0])[0]);
    }
  }

  private Group group(List<Integer> members) {
    int[] own = new int[members.size()];
    int[] starts = new int[own.length + 1];
    for (int i = 0; i < own.length; i++) {
      own[i] = members.get(i);
      starts[i + 1] = starts[i] + tags.parts(own[i]).length - 1;
    }
    int[] features = new int[starts[own.length]];
    for (int i = 0; i < own.length; i++) {
      for (int at = starts[i]; at < starts[i + 1]; at++) {
        features[at] = ofPart(tags.parts(own[i])[1 + at - starts[i]]);
      }
    }
    return new Group(own, features, starts);
  }

  /** The number of outputs. */
  public int count() {
    return xposColumns + tags.partCount();
  }

  /** The output of each UPOS, by {@link TagSet#uposIndex}. */
  public int[] ofUpos() {
    return uposColumns;
  }

  /** The tags that have a UPOS. */
  public Group with(int upos) {
    return groups[upos];
  }

  /** The output of a UPOS or a feature, given as one of the {@link TagSet#parts}. */
  int ofPart(int part) {
    return xposColumns + part;
  }

  /** Whether some values of XPOS share an output, so that the commoner one always wins. */
  boolean sharesXpos() {
    return outputs.xpos().values().size() > xposColumns;
  }

  /** The output of a value of XPOS. */
  public int ofXpos(int value) {
    return value & (xposColumns - 1);
  }
}
