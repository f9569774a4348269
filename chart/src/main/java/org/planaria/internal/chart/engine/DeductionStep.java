package org.planaria.internal.chart.engine;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/** A deduction step with up to two antecedents. One with none states hypotheses. */
public record DeductionStep(String name, List<Antecedent> antecedents, Inference inference) {
  /** Checks the side conditions and gives the consequents. */
  @FunctionalInterface
  public interface Inference {
    /** The arrays are the engine's, and one for which the step has no antecedent is junk. */
    void apply(int[] first, int[] second, Consequents out);
  }

  public static DeductionStep hypothesis(String name, Consumer<Consequents> inference) {
    return new DeductionStep(name, List.of(), (first, second, out) -> inference.accept(out));
  }

  public static DeductionStep unary(
      String name, int kind, BiConsumer<int[], Consequents> inference) {
    return new DeductionStep(
        name, List.of(Antecedent.of(kind)), (first, second, out) -> inference.accept(first, out));
  }

  public static DeductionStep binary(
      String name, Antecedent first, Antecedent second, Inference inference) {
    return new DeductionStep(name, List.of(first, second), inference);
  }
}
