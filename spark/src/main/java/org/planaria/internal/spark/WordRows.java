package org.planaria.internal.spark;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.StructField;
import org.jspecify.annotations.Nullable;
import org.planaria.core.Column;
import org.planaria.core.DataException;
import org.planaria.core.Sentence;
import org.planaria.core.Tree;
import org.planaria.models.Annotator;
import org.slf4j.LoggerFactory;

/**
 * Converts between sentences and Spark's values. A field that CoNLL writes as {@code _} is null.
 */
public final class WordRows {
  private static final List<Column> OPTIONAL =
      List.of(Column.LEMMA, Column.UPOS, Column.XPOS, Column.FEATS);

  private WordRows() {}

  /** Splits, tokenises, tags and parses a text. */
  public static @Nullable List<Row> parseText(SharedModel model, String text) {
    // A model without a tokeniser fails the query here, since no row could be parsed.
    Annotator annotator = model.annotator();
    annotator.reading().text();
    return rowsOrNull(() -> annotator.annotate(text));
  }

  /** Parses one sentence, given as strings or as structs with a {@code form} and any tags. */
  public static @Nullable List<Row> parseTokens(SharedModel model, List<?> tokens) {
    if (tokens.isEmpty()) {
      return List.of();
    }
    Sentence.Builder sentence = Sentence.builder();
    for (Object token : tokens) {
      if (token instanceof Row row) {
        if (fieldIndex(row, "form") < 0) {
          throw new IllegalArgumentException("a token's struct needs a field named form");
        }
        sentence.word(
            field(row, "form"),
            field(row, "lemma"),
            field(row, "upos"),
            field(row, "xpos"),
            field(row, "feats"));
      } else {
        sentence.word(clean(token));
      }
    }
    return rowsOrNull(() -> List.of(model.annotator().annotate(sentence.build())));
  }

  private static String field(Row row, String name) {
    int index = fieldIndex(row, name);
    return index < 0 ? "" : clean(row.get(index));
  }

  /** Finds a field whatever its case, as Spark does, or returns -1. The exact name comes first. */
  private static int fieldIndex(Row row, String name) {
    StructField[] fields = row.schema().fields();
    int found = -1;
    int matches = 0;
    for (int i = 0; i < fields.length; i++) {
      if (fields[i].name().equals(name)) {
        return i;
      } else if (fields[i].name().equalsIgnoreCase(name)) {
        found = i;
        matches++;
      }
    }
    if (matches > 1) {
      throw new IllegalArgumentException("a token's struct has several fields named " + name);
    }
    return found;
  }

  /** A CoNLL field cannot hold a tab or a line break, and one odd token must not fail a query. */
  private static String clean(@Nullable Object value) {
    return value == null
        ? ""
        : value.toString().replace('\t', ' ').replace('\n', ' ').replace('\r', ' ');
  }

  private static @Nullable List<Row> rowsOrNull(Supplier<List<Sentence>> parse) {
    try {
      return rows(parse.get());
    } catch (DataException e) {
      LoggerFactory.getLogger(WordRows.class).warn("A row is left unparsed: {}", e.reason());
      return null;
    }
  }

  private static List<Row> rows(List<Sentence> sentences) {
    List<Row> rows = new ArrayList<>();
    int number = 0;
    for (Sentence sentence : sentences) {
      number++;
      Tree tree = sentence.tree();
      List<List<String>> misc = WordMisc.of(sentence);
      for (int word = 1; word <= sentence.size(); word++) {
        List<@Nullable Object> fields = new ArrayList<>(List.of(number, word, sentence.form(word)));
        for (Column column : OPTIONAL) {
          fields.add(orNull(sentence.get(column, word)));
        }
        fields.add(tree.head(word));
        fields.add(tree.label(word));
        List<String> attributes = misc.get(word - 1);
        fields.add(attributes.isEmpty() ? null : String.join("|", attributes));
        rows.add(RowFactory.create(fields.toArray()));
      }
    }
    return rows;
  }

  private static @Nullable String orNull(String field) {
    return field.equals("_") ? null : field;
  }
}
