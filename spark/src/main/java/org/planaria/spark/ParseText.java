package org.planaria.spark;

import java.io.IOException;
import java.util.List;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.api.java.UDF1;
import org.jspecify.annotations.Nullable;
import org.planaria.internal.spark.SharedModel;
import org.planaria.internal.spark.WordRows;

/**
 * {@link SparkParser#parseText} as a class, for PySpark's {@code registerJavaFunction}. Register it
 * with the return type {@link SparkParser#WORDS}.
 */
public final class ParseText implements UDF1<@Nullable String, @Nullable List<Row>> {
  private static final long serialVersionUID = 1L;

  /** The model that this function runs. */
  private final Broadcast<SharedModel> model;

  /**
   * Uses the model that the active session's setting {@code spark.planaria.model} names.
   *
   * @throws IOException if the model cannot be read
   */
  public ParseText() throws IOException {
    this(SharedModel.configured());
  }

  ParseText(Broadcast<SharedModel> model) {
    this.model = model;
  }

  @Override
  public @Nullable List<Row> call(@Nullable String text) {
    return text == null ? null : WordRows.parseText(model.value(), text);
  }
}
