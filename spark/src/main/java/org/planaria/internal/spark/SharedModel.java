package org.planaria.internal.spark;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.EnumMap;
import java.util.Map;
import java.util.WeakHashMap;
import org.apache.hadoop.fs.Path;
import org.apache.spark.SparkContext;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;
import org.planaria.internal.tokenizer.TextFormat;
import org.planaria.internal.tokenizer.TextReading;
import org.planaria.models.Parser;
import org.slf4j.LoggerFactory;

/**
 * A model file as a broadcast value. Spark keeps one copy of such a value in each executor, so the
 * parser is built once there and shared by all its tasks.
 */
public final class SharedModel implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final String SETTING = "spark.planaria.model";
  private static final Map<SparkSession, Map.Entry<String, Broadcast<SharedModel>>> CONFIGURED =
      new WeakHashMap<>();

  private final String name;
  private final byte[] bytes;
  private transient @Nullable Parser parser;
  private transient @Nullable Map<TextFormat, TextReading> readings;

  private SharedModel(String name, byte[] bytes) {
    this.name = name;
    this.bytes = bytes;
  }

  /** Reads a model from any of Hadoop's file systems, and checks it before any task starts. */
  public static Broadcast<SharedModel> broadcast(SparkContext spark, String name)
      throws IOException {
    Path path = new Path(name);
    SharedModel model;
    try (InputStream in = path.getFileSystem(spark.hadoopConfiguration()).open(path)) {
      model = new SharedModel(name, in.readAllBytes());
    }
    model.parser();
    return JavaSparkContext.fromSparkContext(spark).broadcast(model);
  }

  /** The model that the active session names. The functions of one session share its broadcast. */
  public static Broadcast<SharedModel> configured() throws IOException {
    SparkSession session = SparkSession.active();
    String name = session.conf().get(SETTING, "");
    if (name.isEmpty()) {
      throw new IllegalStateException("set " + SETTING + " to a model file first");
    }
    synchronized (CONFIGURED) {
      Map.Entry<String, Broadcast<SharedModel>> last = CONFIGURED.get(session);
      if (last == null || !last.getKey().equals(name)) {
        last = Map.entry(name, broadcast(session.sparkContext(), name));
        CONFIGURED.put(session, last);
      }
      return last.getValue();
    }
  }

  synchronized TextReading reading(TextFormat format) {
    if (readings == null) {
      readings = new EnumMap<>(TextFormat.class);
    }
    return readings.computeIfAbsent(format, missing -> TextReading.of(parser(), missing));
  }

  synchronized Parser parser() {
    if (parser == null) {
      try {
        parser = Parser.load(new ByteArrayInputStream(bytes), name);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      LoggerFactory.getLogger(SharedModel.class).info("Loaded the model {}", name);
    }
    return parser;
  }
}
