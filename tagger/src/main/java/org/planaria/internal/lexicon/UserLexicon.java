package org.planaria.internal.lexicon;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.planaria.core.DataException;
import org.planaria.internal.features.words.PlainForms;
import org.planaria.internal.features.words.Spelling;
import org.planaria.internal.storage.Fields;
import org.planaria.internal.tagger.TaggerModel;

/** The words that a user has listed for a run. Immutable. */
public final class UserLexicon {
  /** What a model has until a user adds to it. */
  public static final UserLexicon NONE = new UserLexicon(Map.of());

  private final Map<String, List<LexiconEntry>> byForm;

  private UserLexicon(Map<String, List<LexiconEntry>> byForm) {
    this.byForm = byForm;
  }

  /** These words, and after them those of a file, whose UPOS values a tagger must know. */
  public UserLexicon with(Path file, TaggerModel tagger) throws IOException {
    Map<String, List<LexiconEntry>> all = new HashMap<>();
    byForm.forEach((form, entries) -> all.put(form, new ArrayList<>(entries)));
    LexiconEntry.readAll(
        file,
        (entry, line) -> {
          String upos = entry.tag().upos();
          if (!tagger.knows(upos)) {
            throw new DataException(
                file.toString(), line, "the model has no UPOS " + Fields.quoted(upos));
          }
          all.computeIfAbsent(spelling(entry.form()).normal(), form -> new ArrayList<>(1))
              .add(entry);
        });
    return new UserLexicon(all);
  }

  /** A model may or may not see plain forms, so they are made for both. */
  private static Spelling spelling(String form) {
    return Spelling.of(PlainForms.of(form));
  }

  public boolean isEmpty() {
    return byForm.isEmpty();
  }

  /** The entries for a word as it is spelled, or else for its lower case. */
  List<LexiconEntry> entriesOf(String form) {
    Spelling word = spelling(form);
    List<LexiconEntry> exact = byForm.get(word.normal());
    return exact != null ? exact : byForm.getOrDefault(word.lower(), List.of());
  }

  /** The forms that hold spaces. */
  public List<String> phrases() {
    List<String> phrases = new ArrayList<>();
    for (String form : byForm.keySet()) {
      if (form.indexOf(' ') > 0) {
        phrases.add(form);
      }
    }
    return phrases;
  }
}
