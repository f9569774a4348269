package org.planaria.internal.tagger;

import org.planaria.internal.features.words.WordClusters;
import org.planaria.internal.lemmatizer.Lemmatizer;
import org.planaria.internal.modelfile.SectionReader;
import org.planaria.internal.modelfile.SectionWriter;
import org.planaria.internal.weights.KeyedLists;

/** All of a tagger but the weights of its templates. */
public record TaggerDesign(TemplateSections templates, Lexicon lexicon, TagOutputs outputs) {
  /** The tags. */
  public TagSet tags() {
    return lexicon.tags();
  }

  static TaggerDesign read(SectionReader in, WordClusters clusters) {
    TemplateSections templates;
    try {
      templates = TemplateSections.parse(in.readString());
    } catch (IllegalArgumentException e) {
      throw in.damaged(String.valueOf(e.getMessage()));
    }
    TagSet tags = TagSet.read(in);
    KeyedLists entries = Lexicon.readEntries(in, tags);
    XposChoices xpos = XposChoices.read(in, tags);
    Lemmatizer lemmatizer = Lemmatizer.read(in, clusters);
    Lexicon lexicon = new Lexicon(tags, entries, clusters, lemmatizer.lexicon());
    return new TaggerDesign(templates, lexicon, new TagOutputs(tags, xpos, lemmatizer));
  }

  void write(SectionWriter out) {
    out.writeString(templates.text());
    tags().write(out);
    lexicon.entries().write(out);
    outputs.xpos().write(out);
    outputs.lemmatizer().write(out);
  }
}
