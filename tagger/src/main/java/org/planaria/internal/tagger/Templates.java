package org.planaria.internal.tagger;

import java.util.List;
import org.planaria.internal.storage.Fields;
import org.planaria.internal.weights.KeyTable;

/** Some of a tagger's templates, each of which hashes up to three attributes. Immutable. */
public final class Templates {
  /** How many words to each side a template can see. */
  static final int REACH = 3;

  /** The most templates in a section. */
  public static final int MOST = 100;

  private static final int ATOMS = 3;

  /** For each template, the places of three cells from the word's row, and a seed. */
  private final int[] code;

  /** Compiles lines such as {@code form upos-1}, or throws {@link IllegalArgumentException}. */
  Templates(List<String> lines, String section, int reach) {
    if (lines.size() > MOST) {
      throw new IllegalArgumentException("the tagger has too many templates");
    }
    code = new int[lines.size() * (ATOMS + 1)];
    int at = 0;
    for (String line : lines) {
      List<String> atoms = Fields.split(line, ' ');
      if (atoms.size() > ATOMS) {
        throw wrong(line);
      }
      for (int i = 0; i < ATOMS; i++) {
        code[at++] = cell(atoms.get(Math.min(i, atoms.size() - 1)), reach);
      }
      code[at++] = KeyTable.mix(KeyTable.mix(0, section), line);
    }
  }

  private static int cell(String atom, int reach) {
    boolean neighbour = atom.length() > 2 && "+-".indexOf(atom.charAt(atom.length() - 2)) >= 0;
    int end = atom.length() - (neighbour ? 2 : 0);
    int slot = Attributes.named(atom.substring(0, end));
    int distance = neighbour ? atom.charAt(end + 1) - '0' : 0;
    if (slot < 0 || distance < 0 || distance > reach) {
      throw wrong(atom);
    }
    return slot + (neighbour && atom.charAt(end) == '-' ? -distance : distance) * Attributes.COUNT;
  }

  private static IllegalArgumentException wrong(String text) {
    return new IllegalArgumentException("the tagger has the template " + Fields.quoted(text));
  }

  /** The number of templates. */
  public int size() {
    return code.length / (ATOMS + 1);
  }

  /** Writes the features of the word whose row starts at {@code row}, and returns their number. */
  public int extract(int[] cells, int row, int[] features) {
    int[] code = this.code;
    int count = 0;
    for (int at = 0; at < code.length; at += ATOMS + 1) {
      int hash =
          cells[row + code[at]] * 0x85ebca6b
              + cells[row + code[at + 1]] * 0xc2b2ae35
              + cells[row + code[at + 2]] * 0x27d4eb2f
              + code[at + 3];
      features[count++] = (hash ^ hash >>> 15) * 0x9e3779b1;
    }
    return count;
  }
}
