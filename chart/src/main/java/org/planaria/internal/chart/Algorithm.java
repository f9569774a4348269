package org.planaria.internal.chart;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.planaria.core.DataException;
import org.planaria.internal.chart.engine.ArcScores;
import org.planaria.internal.chart.engine.Proof;
import org.planaria.internal.chart.engine.Semiring;
import org.planaria.internal.chart.schemata.Schema;
import org.planaria.internal.chart.schemata.Schemata;
import org.planaria.internal.chart.schemata.UserSchema;

/**
 * An exact decoding algorithm that a user can name.
 *
 * @param schema null for the two decoders that are written out on arrays
 * @param text that of a user's schema, or null if the algorithm is built in
 */
public record Algorithm(String name, @Nullable Schema schema, @Nullable String text) {
  /** The array decoder of projective trees. */
  public static final Algorithm EISNER = new Algorithm("eisner", null, null);

  /** The array decoder of all trees. */
  public static final Algorithm MST = new Algorithm("mst", null, null);

  private static final int EISNER_WORDS = 1000;
  private static final int MST_WORDS = 2000;

  /**
   * Finds a built-in algorithm.
   *
   * @throws IllegalArgumentException with a message for the user if there is none of that name
   */
  public static Algorithm named(String name) {
    if (name.equals(EISNER.name) || name.equals(MST.name)) {
      return name.equals(MST.name) ? MST : EISNER;
    }
    Schema schema = Schemata.named(name).orElse(null);
    if (schema == null) {
      throw new IllegalArgumentException(
          "unknown decoder '%s'; the decoders are %s, and the rest of %s, or a schema file"
              .formatted(name, String.join(", ", names()), Schemata.FAMILIES));
    }
    if (!schema.isPolynomial()) {
      throw new IllegalArgumentException(
          "the schema " + name + " takes exponential time, so it cannot decode for a model");
    }
    return new Algorithm(name, schema, null);
  }

  /**
   * Finds the built-in algorithm of that name, or else reads the schema in that file.
   *
   * @throws IllegalArgumentException with a message for the user if it is neither
   * @throws DataException if the file's schema is faulty
   */
  public static Algorithm resolve(String nameOrFile) throws IOException {
    if (names().contains(nameOrFile) || Schemata.named(nameOrFile).isPresent()) {
      return named(nameOrFile);
    }
    return UserSchema.read(nameOrFile).map(Algorithm::of).orElseGet(() -> named(nameOrFile));
  }

  /**
   * Returns the algorithm that runs a user's schema.
   *
   * @throws DataException if the schema is too incomplete to decode
   */
  public static Algorithm of(UserSchema written) {
    if (written.incompleteness().isPresent()) {
      throw written.incompleteness().get();
    }
    return new Algorithm(written.schema().name(), written.schema(), written.text());
  }

  /** Returns the names of the algorithms, with the first members of each family. */
  public static List<String> names() {
    List<String> names = new ArrayList<>(Schemata.POLYNOMIAL);
    names.add(MST.name);
    return names;
  }

  /** Whether it is one of the two decoders that run no schema, and so are fast. */
  public boolean isArrayDecoder() {
    return schema == null;
  }

  /** Returns the length of the longest sentence that it takes, with or without pruning. */
  public int maxWords(boolean pruned) {
    if (schema != null) {
      return pruned ? schema.maxSparseWords() : schema.maxWords();
    }
    return name.equals(MST.name) && !pruned ? MST_WORDS : EISNER_WORDS;
  }

  /** Returns the array decoder whose class is the smallest that holds this one's. */
  public Algorithm relaxation() {
    if (schema == null) {
      return this;
    }
    return schema.projective() ? EISNER : MST;
  }

  /** Makes a decoder for one thread. It does not check the length. */
  public TreeDecoder newDecoder() {
    if (schema != null) {
      return (scores, n, singleRoot) -> deduce(schema, new ArcScores(scores, n, singleRoot));
    }
    return name.equals(MST.name) ? new ChuLiuEdmonds() : new Eisner();
  }

  /** Decodes by running a schema on the deductive engine. */
  private static int[] deduce(Schema schema, ArcScores arcs) {
    int[] heads = new int[arcs.words() + 1];
    if (arcs.words() == 0) {
      return heads;
    }
    Proof best = schema.run(arcs, Semiring.BEST).derivation();
    if (best == null) {
      throw new NoTreeException();
    }
    best.arcs().forEach(arc -> heads[arc.dependent()] = arc.head());
    return heads;
  }
}
