package org.planaria.internal.train.data;

import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.planaria.core.Column;
import org.planaria.core.Sentence;
import org.planaria.internal.features.words.Spelling;
import org.planaria.internal.storage.Fields;

/**
 * Data augmentation that teaches a tagger to trust the context over a word's usual class. It
 * replaces a few verbs by verbs that are mostly nouns, such as "water", and a few nouns likewise.
 */
public final class WordSwaps {
  /** A reading that was seen only once may be a model's mistake. */
  private static final int FEWEST_USES = 2;

  /** Words of one slot can stand in for each other. */
  private record Slot(boolean isVerb, String inflection) {}

  /** For each slot, its rare fillers under the running sum of their weights. */
  private final Map<Slot, NavigableMap<Double, String>> fillers = new HashMap<>();

  /** Finds the forms that some sentences have both as a noun and as a verb. */
  public WordSwaps(Stream<Sentence> sentences) {
    Map<String, Map<Slot, Integer>> uses = new HashMap<>();
    sentences.forEach(
        sentence -> {
          for (int word = 1; word <= sentence.size(); word++) {
            Slot slot = slot(sentence, word);
            if (slot != null) {
              uses.computeIfAbsent(Spelling.lowerCase(sentence.form(word)), key -> new HashMap<>())
                  .merge(slot, 1, Integer::sum);
            }
          }
        });
    new TreeMap<>(uses).forEach(this::add);
  }

  private void add(String form, Map<Slot, Integer> uses) {
    uses.forEach(
        (slot, count) -> {
          int otherwise = usesAs(!slot.isVerb, uses);
          if (count >= FEWEST_USES && otherwise > usesAs(slot.isVerb, uses)) {
            NavigableMap<Double, String> forms =
                fillers.computeIfAbsent(slot, key -> new TreeMap<>());
            forms.put((forms.isEmpty() ? 0 : forms.lastKey()) + Math.sqrt(otherwise), form);
          }
        });
  }

  private static int usesAs(boolean verb, Map<Slot, Integer> uses) {
    return uses.entrySet().stream()
        .mapToInt(entry -> entry.getKey().isVerb == verb ? entry.getValue() : 0)
        .sum();
  }

  private static @Nullable Slot slot(Sentence sentence, int word) {
    String upos = sentence.upos(word);
    if (!upos.equals("VERB") && !upos.equals("NOUN")) {
      return null;
    }
    String xpos = sentence.xpos(word);
    return new Slot(upos.equals("VERB"), xpos.equals(Fields.EMPTY) ? sentence.feats(word) : xpos);
  }

  /** Returns a tree itself, or with other forms for a share of its words. Their lemmas stay. */
  public Gold draw(Gold gold, double share, SplittableRandom random) {
    Sentence sentence = gold.sentence();
    for (int word = 1; word <= sentence.size(); word++) {
      NavigableMap<Double, String> forms =
          random.nextDouble() < share ? fillers.get(slot(sentence, word)) : null;
      if (forms != null) {
        String filler = forms.ceilingEntry(random.nextDouble(forms.lastKey())).getValue();
        sentence = withForm(sentence, word, filler);
      }
    }
    return sentence.equals(gold.sentence()) ? gold : new Gold(sentence, gold.tree());
  }

  private static Sentence withForm(Sentence sentence, int place, String form) {
    String[] forms = new String[sentence.size() + 1];
    for (int word = 1; word < forms.length; word++) {
      forms[word] = sentence.form(word);
    }
    boolean capital = !forms[place].equals(Spelling.lowerCase(forms[place]));
    forms[place] = capital ? Headlines.withInitial(form) : form;
    return sentence.withColumn(Column.FORM, forms);
  }
}
