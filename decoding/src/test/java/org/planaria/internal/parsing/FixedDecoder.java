package org.planaria.internal.parsing;

import java.util.List;
import org.planaria.core.Sentence;
import org.planaria.core.Tree;

/** A decoder that always gives one tree, and counts how often it is asked. */
public final class FixedDecoder implements Decoder {
  private final Tree tree;
  private int calls;

  public FixedDecoder(Tree tree) {
    this.tree = tree;
  }

  public int calls() {
    return calls;
  }

  @Override
  public Sentence parse(Sentence sentence, Tree given) {
    calls++;
    return sentence.withTree(tree);
  }

  @Override
  public List<RankedParse> best(Sentence sentence, int count, Tree given) {
    return List.of(new RankedParse(parse(sentence), 0));
  }

  @Override
  public Labels labels() {
    return Untrained.LABELS;
  }
}
