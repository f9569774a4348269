package org.planaria.spark;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.api.java.UDF1;
import org.jspecify.annotations.Nullable;
import org.planaria.internal.spark.SharedModel;
import org.planaria.internal.spark.WordRows;
import scala.collection.Iterator;
import scala.collection.Seq;

/**
 * {@link SparkParser#parseTokens} as a class, for PySpark's {@code registerJavaFunction}. Register
 * it with the return type {@link SparkParser#WORDS}.
 */
public final class ParseTokens implements UDF1<@Nullable Seq<?>, @Nullable List<Row>> {
  private static final long serialVersionUID = 1L;

  /** The model that this function runs. */
  private final Broadcast<SharedModel> model;

  /**
   * Uses the model that the active session's setting {@code spark.planaria.model} names.
   *
   * @throws IOException if the model cannot be read
   */
  public ParseTokens() throws IOException {
    this(SharedModel.configured());
  }

  ParseTokens(Broadcast<SharedModel> model) {
    this.model = model;
  }

  @Override
  public @Nullable List<Row> call(@Nullable Seq<?> tokens) {
    return tokens == null ? null : WordRows.parseTokens(model.value(), toList(tokens));
  }

  /** Scala 2.12 and 2.13 have no converter in common that is not deprecated. */
  private static List<@Nullable Object> toList(Seq<?> tokens) {
    List<@Nullable Object> list = new ArrayList<>();
    for (Iterator<?> each = tokens.iterator(); each.hasNext(); ) {
      list.add(each.next());
    }
    return list;
  }
}
