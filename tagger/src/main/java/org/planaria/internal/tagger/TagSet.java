package org.planaria.internal.tagger;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.planaria.internal.features.words.Spelling;
import org.planaria.internal.lemmatizer.Tag;
import org.planaria.internal.lemmatizer.TaggedWord;
import org.planaria.internal.modelfile.SectionReader;
import org.planaria.internal.modelfile.SectionWriter;
import org.planaria.internal.storage.Fields;
import org.planaria.internal.weights.ByteWeights;
import org.planaria.internal.weights.KeyTable;

/**
 * The tags of a treebank. Weights belong to the parts of tags, such as NOUN and Case=Dat, and a
 * tag's score is the sum over its parts. A rare tag so learns from the common ones that resemble
 * it, and hundreds of tags need only dozens of classes. Parts are numbered as they first appear, so
 * adding tags keeps the numbers. Immutable; callers must not change the arrays.
 */
public final class TagSet {
  private static final int VERB = 1;
  private static final int NOUN = 2;
  private static final int PUNCTUATION = 4;

  private final List<Tag> tags;
  private final int[][] parts;
  private final long[] blocks;
  private final int[] hashes;
  private final int[] uposHashes;
  private final byte[][] upos;
  private final byte[][] feats;
  private final int[] uposIndexes;
  private final int[] roles;
  private final int partCount;
  private final int[] all;
  private final int[] open;
  private final int[] symbols;
  private final Map<String, int[]> agreeing = new ConcurrentHashMap<>();
  private boolean hasUpos;
  private boolean hasFeats;

  /**
   * Numbers some different tags.
   *
   * @param open the numbers of the open-class tags, which unknown words may take
   */
  public TagSet(List<Tag> tags, int[] open) {
    this.open = open;
    all = new int[tags.size()];
    roles = new int[tags.size()];
    uposIndexes = new int[tags.size()];
    Map<String, Integer> uposNumbers = new HashMap<>();
    this.tags = List.copyOf(tags);
    parts = new int[tags.size()][];
    blocks = new long[tags.size()];
    hashes = new int[tags.size()];
    uposHashes = new int[tags.size()];
    upos = new byte[tags.size()][];
    feats = new byte[tags.size()][];
    Map<String, Integer> numbers = new HashMap<>();
    for (int id = 0; id < parts.length; id++) {
      all[id] = id;
      Tag tag = tags.get(id);
      List<String> names = new ArrayList<>(List.of("\t".concat(tag.upos())));
      names.addAll(Fields.split(tag.feats(), '|'));
      parts[id] = new int[names.size()];
      for (int i = 0; i < names.size(); i++) {
        parts[id][i] = number(numbers, names.get(i));
        blocks[id] |= ByteWeights.blockOf(parts[id][i]);
      }
      uposHashes[id] = KeyTable.mix(1, parts[id][0]);
      hashes[id] = KeyTable.mix(2, id);
      upos[id] = tag.upos().getBytes(UTF_8);
      feats[id] = tag.feats().getBytes(UTF_8);
      uposIndexes[id] = number(uposNumbers, tag.upos());
      roles[id] = role(tag.upos());
      hasUpos |= !tag.upos().equals(Fields.EMPTY);
      hasFeats |= !tag.feats().equals(Fields.EMPTY);
    }
    partCount = numbers.size();
    symbols = withUpos("SYM");
  }

  private static int number(Map<String, Integer> numbers, String name) {
    Integer known = numbers.putIfAbsent(name, numbers.size());
    return known == null ? numbers.size() - 1 : known;
  }

  private static int role(String upos) {
    return switch (upos) {
      case "VERB", "AUX" -> VERB;
      case "NOUN", "PROPN", "PRON" -> NOUN;
      case "PUNCT" -> PUNCTUATION;
      default -> 0;
    };
  }

  /** A word with one of the tags. */
  public TaggedWord attach(Spelling word, int tag) {
    return new TaggedWord(word, hashes[tag], uposHashes[tag], tags.get(tag));
  }

  /** Whether some tag has this UPOS. */
  public boolean hasTagWith(String upos) {
    return withUpos(upos).length > 0;
  }

  /** The tags that have a UPOS, in order. */
  public int[] withUpos(String upos) {
    return agreeingWith(new Tag(upos, Fields.EMPTY));
  }

  /** The tags that agree with one from a lexicon. */
  int[] agreeingWith(Tag listed) {
    String key = listed.upos() + '\t' + listed.feats();
    int[] found = agreeing.get(key);
    if (found == null) {
      found = new int[tags.size()];
      int count = 0;
      for (int tag : all) {
        found[count] = tag;
        count += tags.get(tag).agreesWith(listed) ? 1 : 0;
      }
      found = Arrays.copyOf(found, count);
      agreeing.put(key, found);
    }
    return found;
  }

  /** All ones for the tag of a verb or auxiliary, or else 0. */
  int verbMask(int tag) {
    return -(roles[tag] & VERB) >> 31;
  }

  /** The same for a noun or pronoun. */
  int nounMask(int tag) {
    return -(roles[tag] & NOUN) >> 31;
  }

  /** The same for punctuation. */
  int punctuationMask(int tag) {
    return -(roles[tag] & PUNCTUATION) >> 31;
  }

  /** The numbers of all tags. */
  public int[] all() {
    return all;
  }

  /** The open-class tags, which unknown words may take. */
  public int[] open() {
    return open;
  }

  /** The tags whose UPOS is SYM, which may be none. */
  public int[] symbols() {
    return symbols;
  }

  /** Whether any tag has a UPOS. */
  public boolean hasUpos() {
    return hasUpos;
  }

  /** Whether any tag has features. */
  public boolean hasFeats() {
    return hasFeats;
  }

  /** Numbers the values of UPOS from 0. */
  public int uposIndex(int tag) {
    return uposIndexes[tag];
  }

  /** The tags, by number. */
  public List<Tag> tags() {
    return tags;
  }

  /** The number of classes that a weight table needs. */
  public int partCount() {
    return partCount;
  }

  /** The classes of a tag, UPOS first. */
  public int[] parts(int tag) {
    return parts[tag];
  }

  /** The blocks of a row of weights that hold the classes of a tag, for {@link ByteWeights#sum}. */
  public long blocks(int tag) {
    return blocks[tag];
  }

  /** Stands for a tag in features and keys. */
  public int hash(int tag) {
    return hashes[tag];
  }

  /** Stands for a tag's UPOS in features and keys. */
  public int uposHash(int tag) {
    return uposHashes[tag];
  }

  public byte[] upos(int tag) {
    return upos[tag];
  }

  public byte[] feats(int tag) {
    return feats[tag];
  }

  /** The score of a tag, from those of the parts. */
  public float score(float[] scores, int tag) {
    float sum = 0;
    for (int part : parts[tag]) {
      sum += scores[part];
    }
    return sum;
  }

  static TagSet read(SectionReader in) {
    List<Tag> tags = readTags(in);
    int[] open = in.readInts();
    boolean sound = open.length > 0;
    for (int tag : open) {
      sound &= tag >= 0 && tag < tags.size();
    }
    if (!sound) {
      throw in.damaged("the tagger's tags are incomplete");
    }
    return new TagSet(tags, open);
  }

  /** Reads the list of tags, which every version of the format stores alike. */
  public static List<Tag> readTags(SectionReader in) {
    List<String> upos = in.readFields();
    List<String> feats = in.readFields();
    if (upos.isEmpty() || upos.size() != feats.size()) {
      throw in.damaged("the tagger's tags are incomplete");
    }
    List<Tag> tags = new ArrayList<>();
    for (int i = 0; i < upos.size(); i++) {
      tags.add(new Tag(upos.get(i), feats.get(i)));
    }
    return tags;
  }

  void write(SectionWriter out) {
    out.writeStrings(tags.stream().map(Tag::upos).toList());
    out.writeStrings(tags.stream().map(Tag::feats).toList());
    out.writeInts(open);
  }
}
