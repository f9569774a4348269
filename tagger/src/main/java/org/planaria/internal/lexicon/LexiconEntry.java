package org.planaria.internal.lexicon;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.ObjLongConsumer;
import org.planaria.core.DataException;
import org.planaria.internal.conll.WordLines;
import org.planaria.internal.lemmatizer.Tag;
import org.planaria.internal.storage.Fields;

/** One line of a lexicon file: a form, its lemma or {@code _}, its UPOS and perhaps features. */
public record LexiconEntry(String form, String lemma, Tag tag) {
  /** No word is longer, and composing takes quadratic time in a run of accents. */
  private static final int LONGEST_LINE = 10_000;

  /**
   * Streams a file's entries with their line numbers. A header, and comments that start with # and
   * have no tab, are not.
   */
  public static void readAll(Path file, ObjLongConsumer<LexiconEntry> action) throws IOException {
    WordLines.read(
        file,
        (line, number) -> {
          if (line.length() > LONGEST_LINE) {
            throw new DataException(file.toString(), number, "the line is too long for an entry");
          }
          List<String> fields = WordLines.fields(Fields.composed(line), true);
          boolean comment = line.startsWith("#") && line.indexOf('\t') < 0;
          boolean header = fields.size() > 2 && fields.get(2).equalsIgnoreCase("UPOS");
          if (!comment && !header) {
            action.accept(of(fields, file, number), number);
          }
          return true;
        });
  }

  private static LexiconEntry of(List<String> fields, Path file, long line) {
    String fault = null;
    String feats = fields.size() == 4 ? fields.get(3) : Fields.EMPTY;
    if (fields.size() < 3 || fields.size() > 4) {
      fault =
          "expected a form, a lemma, a UPOS and perhaps features, with tabs between them, but found "
              + (fields.size() == 1 ? "one field" : fields.size() + " fields");
    } else if (fields.stream().anyMatch(field -> field.isBlank() || !field.equals(field.trim()))) {
      fault = "a field is empty, or has a space at its end";
    } else if (fields.get(2).equals(Fields.EMPTY) || fields.get(2).indexOf(' ') >= 0) {
      fault = Fields.quoted(fields.get(2)) + " is no UPOS";
    } else if (!feats.equals(Fields.EMPTY)
        && !Fields.split(feats, '|').stream().allMatch(LexiconEntry::isFeature)) {
      fault = Fields.quoted(feats) + " is no list of features, such as Case=Nom|Number=Plur";
    }
    if (fault != null) {
      throw new DataException(file.toString(), line, fault);
    }
    return new LexiconEntry(fields.get(0), fields.get(1), new Tag(fields.get(2), feats));
  }

  private static boolean isFeature(String text) {
    int sign = text.indexOf('=');
    return sign > 0 && sign < text.length() - 1 && text.indexOf(' ') < 0;
  }

  public boolean hasLemma() {
    return !lemma.equals(Fields.EMPTY);
  }
}
