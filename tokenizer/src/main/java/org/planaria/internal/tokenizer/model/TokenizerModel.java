package org.planaria.internal.tokenizer.model;

import java.util.Collection;
import java.util.List;
import java.util.TreeSet;
import org.planaria.internal.modelfile.ModelFile;
import org.planaria.internal.modelfile.SectionReader;
import org.planaria.internal.modelfile.SectionWriter;

/**
 * What a model file knows about raw text.
 *
 * @param version the format version that it was trained for. Features and rules that came later are
 *     not for it.
 */
public record TokenizerModel(
    int version,
    Conventions conventions,
    UsageLexicon lexicon,
    Classifier tokenStarts,
    Classifier sentenceEnds,
    KnownWords known,
    Multiwords multiwords) {
  public static final String SECTION = "tokenizer";

  /** The section that holds the abbreviations that users have added, if there are any. */
  public static final String ABBREVIATIONS = "abbreviations";

  /** The version that is trained now. It brought {@link KnownWords} and {@link Affixes}. */
  public static final int VERSION = 3;

  /** The version of a file's tokeniser, with which its section starts from version 2 on. */
  public static int versionOf(ModelFile file) {
    int first = file.section(SECTION).readInt();
    return first == 2 || first == VERSION ? first : 1;
  }

  public static TokenizerModel read(SectionReader in) {
    int version = in.readInt(2, VERSION, "the layout of the tokeniser");
    Conventions conventions = new Conventions(in.readBoolean(), in.readBoolean(), in.readBoolean());
    UsageLexicon lexicon = UsageLexicon.read(in);
    Classifier tokenStarts = LinearClassifier.read(in, version == VERSION);
    Classifier sentenceEnds = LinearClassifier.read(in, version == VERSION);
    KnownWords known = version == 2 ? KnownWords.NONE : KnownWords.read(in);
    Multiwords multiwords = version == 2 ? Expansions.read(in) : Affixes.read(in, known);
    return new TokenizerModel(
        version, conventions, lexicon, tokenStarts, sentenceEnds, known, multiwords);
  }

  public boolean isCurrent() {
    return version == VERSION;
  }

  /** Writes a model that has just been trained, and so has linear classifiers. */
  public void write(SectionWriter out) {
    out.writeInt(version);
    out.writeBoolean(conventions.spacesInTokens());
    out.writeBoolean(conventions.unmarkedEnds());
    out.writeBoolean(conventions.partsLastStop());
    lexicon.write(out);
    ((LinearClassifier) tokenStarts).write(out, isCurrent());
    ((LinearClassifier) sentenceEnds).write(out, isCurrent());
    if (isCurrent()) {
      known.write(out);
    }
    multiwords.write(out);
  }

  /** A copy of a file with more abbreviations, each with or without its last stop. */
  public static ModelFile withAbbreviations(ModelFile file, Collection<String> more) {
    TreeSet<String> all = new TreeSet<>(more);
    if (file.has(ABBREVIATIONS)) {
      all.addAll(file.section(ABBREVIATIONS).readStrings());
    }
    SectionWriter out = new SectionWriter();
    out.writeStrings(List.copyOf(all));
    return file.withSection(ABBREVIATIONS, out.toByteArray());
  }

  /** The same model with the abbreviations that a file lists. */
  public TokenizerModel withAbbreviationsOf(ModelFile file) {
    if (!file.has(ABBREVIATIONS)) {
      return this;
    }
    return with(lexicon.with(file.section(ABBREVIATIONS).readStrings(), new Line(version)));
  }

  /** The same model, which keeps each of these forms with spaces as one token. */
  public TokenizerModel withPhrases(Collection<String> forms) {
    if (forms.isEmpty()) {
      return this;
    }
    Phrases phrases = new Phrases(forms, new Line(version));
    return with(new UsageLexicon(lexicon.usages(), lexicon.listed(), phrases));
  }

  private TokenizerModel with(UsageLexicon more) {
    return new TokenizerModel(
        version, conventions, more, tokenStarts, sentenceEnds, known, multiwords);
  }
}
