package org.planaria.internal.neural;

import static org.planaria.internal.weights.KeyTable.mix;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.planaria.internal.features.words.Spelling;
import org.planaria.internal.features.words.WordClusters;
import org.planaria.internal.modelfile.SectionReader;
import org.planaria.internal.modelfile.SectionWriter;
import org.planaria.internal.storage.Fields;
import org.planaria.internal.weights.KeyTable;

/**
 * What a network knows about words. A word has a few features of its identity, such as its form and
 * clusters, and more of its spelling. Each feature that the treebank has twice owns a row of
 * weights. The others are passed over, so the treebank's rarest words stand for new ones.
 *
 * @param rows from the key of a feature to its row, counted from 1; row 0 belongs to the root
 */
public record Vocabulary(KeyTable rows, WordClusters clusters, VectorTable vectors) {
  /** The root, which comes before each sentence. */
  public static final Word ROOT = new Word(new int[] {0}, new int[0], -1);

  private static final int LONGEST_PREFIX = 4;
  private static final int LONGEST_SUFFIX = 5;

  /**
   * A word as rows of weights.
   *
   * @param vector its row in the {@link VectorTable}, or -1
   */
  @SuppressWarnings("ArrayRecordComponent") // Words are never compared.
  public record Word(int[] identity, int[] spelling, int vector) {}

  /** Gathers the features of a text's words. */
  public static Vocabulary of(List<String> text, WordClusters clusters, VectorTable vectors) {
    Set<Integer> seen = new HashSet<>();
    Map<Integer, Integer> rows = new HashMap<>();
    for (String form : text) {
      Spelling word = Spelling.of(form);
      for (int[] keys : List.of(identity(word, clusters), spelling(word))) {
        for (int key : keys) {
          if (!seen.add(key)) {
            rows.putIfAbsent(key, rows.size() + 1);
          }
        }
      }
    }
    return new Vocabulary(KeyTable.of(rows), clusters, vectors);
  }

  private static int[] keys(Spelling word, WordClusters clusters) {
    int[] identity = identity(word, clusters);
    int[] spelling = spelling(word);
    int own = clusters.exist() ? identity.length : 1;
    int[] keys = Arrays.copyOf(identity, own + spelling.length);
    System.arraycopy(spelling, 0, keys, own, spelling.length);
    return keys;
  }

  /**
   * The keys of all a word's features. The first is that of its form, and the second that of any
   * XPOS.
   *
   * @param word its FORM, or its columns from FORM to FEATS with tabs between them
   */
  public int[] keys(String word) {
    String[] columns = word.split("\t", -1);
    int[] ofForm = keys(Spelling.of(columns[0]), clusters);
    if (columns.length == 1) {
      return ofForm;
    }
    List<String> features = Fields.split(columns[4], '|');
    int[] keys = Arrays.copyOf(ofForm, ofForm.length + 3 + features.size());
    int count = ofForm.length;
    keys[count++] = keys[1];
    keys[1] = mix(8, columns[3]);
    keys[count++] = mix(9, Spelling.lowerCase(columns[1]));
    keys[count++] = mix(10, columns[2]);
    for (String feature : features) {
      keys[count++] = mix(11, feature);
    }
    return keys;
  }

  /** Whether a form has a row, given the hash of its lower case. */
  public boolean hasForm(int hash) {
    return rows.get(formKey(hash)) > 0;
  }

  private static int formKey(int hash) {
    return mix(1, hash);
  }

  /** Model files depend on these keys. */
  private static int[] identity(Spelling word, WordClusters clusters) {
    int entry = clusters.find(word);
    return new int[] {
      formKey(Spelling.hash(word.lower())),
      mix(2, WordClusters.fine(entry)),
      mix(3, WordClusters.coarse(entry))
    };
  }

  /** Model files depend on these too. */
  private static int[] spelling(Spelling word) {
    int[] keys = new int[2 + LONGEST_PREFIX + LONGEST_SUFFIX];
    int count = 0;
    keys[count++] = mix(4, word.shape());
    keys[count++] = mix(5, word.capitals());
    for (int length = 1; length <= LONGEST_SUFFIX && length < word.lower().length(); length++) {
      keys[count++] = mix(6, word.suffix(length));
      if (length <= LONGEST_PREFIX) {
        keys[count++] = mix(7, word.prefix(length));
      }
    }
    return Arrays.copyOf(keys, count);
  }

  /** The number of rows of weights. */
  public int size() {
    return rows.size() + 1;
  }

  /** Looks up the words of a sentence, with the root first. */
  public Word[] words(List<String> forms) {
    Word[] words = new Word[forms.size() + 1];
    words[0] = ROOT;
    for (int i = 1; i < words.length; i++) {
      Spelling word = Spelling.of(forms.get(i - 1));
      words[i] =
          new Word(known(identity(word, clusters)), known(spelling(word)), vectors.find(word));
    }
    return words;
  }

  /** The rows of those keys that have one. It overwrites the array. */
  public int[] known(int[] keys) {
    int count = 0;
    for (int key : keys) {
      int row = rows.get(key);
      if (row > 0) {
        keys[count++] = row;
      }
    }
    return Arrays.copyOf(keys, count);
  }

  public void write(SectionWriter out) {
    out.writeInt(rows.size());
    rows.write(out);
    vectors.write(out);
  }

  public static Vocabulary read(SectionReader in, WordClusters clusters) {
    int count = in.readCount(Integer.BYTES);
    KeyTable rows = KeyTable.read(in, 1, count);
    if (rows.size() != count) {
      throw in.damaged("its network's words are incomplete");
    }
    return new Vocabulary(rows, clusters, VectorTable.read(in));
  }
}
