package org.planaria.spark;

import java.io.IOException;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.expressions.UserDefinedFunction;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.DataType;
import org.planaria.internal.spark.SharedModel;

/**
 * A parser for DataFrame columns. Its model is broadcast once, and loaded once in each executor.
 *
 * <pre>{@code
 * SparkParser parser = SparkParser.load(spark, "hdfs:///models/english.plm");
 * Dataset<Row> parsed = documents.withColumn("words", parser.parseText(col("body")));
 * }</pre>
 *
 * <p>A result is null if its input is null, or is beyond the parser's limits.
 */
public final class SparkParser {
  /**
   * The type of a result, in Spark's DDL. A field without a value is null. The first word of a
   * multiword token has {@code MultiwordToken} and {@code MultiwordEnd} in its {@code misc}.
   */
  public static final String WORDS =
      "array<struct<sentence:int,id:int,form:string,lemma:string,upos:string,xpos:string,"
          + "feats:string,head:int,deprel:string,misc:string>>";

  private final SparkSession spark;
  private final UserDefinedFunction text;
  private final UserDefinedFunction tokens;

  private SparkParser(SparkSession spark, Broadcast<SharedModel> model) {
    this.spark = spark;
    DataType words = DataType.fromDDL(WORDS);
    text = functions.udf(new ParseText(model), words);
    tokens = functions.udf(new ParseTokens(model), words);
  }

  /**
   * {@return a parser whose model has been checked and broadcast}
   *
   * @param spark the session
   * @param model a model file, on any file system that Spark reads, or else the name of a ready
   *     model such as {@code en}
   * @throws IOException if the file cannot be read
   */
  public static SparkParser load(SparkSession spark, String model) throws IOException {
    return new SparkParser(spark, SharedModel.broadcast(spark.sparkContext(), model));
  }

  /**
   * {@return the words of all sentences in a text, as {@link #WORDS}}
   *
   * @param column strings of raw text; the model needs a tokenizer and a tagger
   */
  public Column parseText(Column column) {
    return text.apply(column);
  }

  /**
   * {@return the words of one sentence, as {@link #WORDS}}
   *
   * @param column arrays of strings, or of structs with the field {@code form} and any of {@code
   *     lemma}, {@code upos}, {@code xpos} and {@code feats}, in upper or lower case
   */
  public Column parseTokens(Column column) {
    return tokens.apply(column);
  }

  /**
   * Makes both functions available to Spark SQL, as {@code parse_text} and {@code parse_tokens}.
   */
  public void register() {
    spark.udf().register("parse_text", text);
    spark.udf().register("parse_tokens", tokens);
  }
}
