package org.planaria.internal.train.distillation;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import org.planaria.core.Column;
import org.planaria.core.DataException;
import org.planaria.core.Format;
import org.planaria.core.Sentence;
import org.planaria.core.Tree;
import org.planaria.internal.conll.InputFiles;
import org.planaria.internal.conll.SentenceEncoder;
import org.planaria.internal.storage.ByteSink;
import org.planaria.internal.storage.Fields;
import org.planaria.internal.tagger.Tagger;
import org.planaria.internal.train.data.Digest;
import org.planaria.internal.train.distillation.SilverData.Trait;
import org.planaria.train.TrainListener;
import org.planaria.train.TrainOptions;

/**
 * A source of {@link SilverData}: treebanks that some other parser has labelled. They are read
 * once, checked, and dealt into blocks that each sample all of them.
 */
public final class SilverFiles {
  private final TrainOptions options;
  private final boolean graphs;
  private final boolean singleRoot;
  private final TrainListener listener;
  private final DiskShuffler shuffler;
  private final MissingTags tags;
  private final SchemeCheck uposScheme;
  private final SchemeCheck labelScheme;
  private final Digest digest = new Digest();
  private final ByteSink bytes = new ByteSink(1 << 12);
  private long passedOver;
  private long partial;

  /** Whether the current file has a sentence of several words, and an arc between two words. */
  private boolean anyPhrase;

  private boolean anyArc;

  private SilverFiles(
      List<Sentence> treebank,
      TrainOptions options,
      boolean graphs,
      TrainListener listener,
      DiskShuffler shuffler) {
    this.options = options;
    this.graphs = graphs;
    this.listener = listener;
    this.shuffler = shuffler;
    singleRoot =
        options.parser() && treebank.stream().allMatch(one -> roots(one.partialTree()) <= 1);
    tags = new MissingTags(treebank, options);
    uposScheme = new SchemeCheck(Column.UPOS, treebank);
    labelScheme = new SchemeCheck(Column.DEPREL, treebank);
  }

  /**
   * Reads the files that the options name. The same files and seed give the same blocks, so a run
   * that resumes needs no copy of them.
   *
   * @param graphs whether the parser learns DEPS
   * @param filler makes a tagger for the columns that the files lack, if there are any
   */
  public static SilverData.Source read(
      List<Sentence> treebank,
      TrainOptions options,
      boolean graphs,
      Supplier<Tagger> filler,
      TrainListener listener)
      throws IOException {
    listener.note("reading the model-labelled files");
    try (DiskShuffler shuffler = new DiskShuffler()) {
      SilverFiles files = new SilverFiles(treebank, options, graphs, listener, shuffler);
      for (Path file : InputFiles.expand(options.silver(), InputFiles.TREEBANK_SUFFIXES)) {
        files.read(file);
      }
      files.report();
      return files.deal(filler);
    }
  }

  private void read(Path file) throws IOException {
    long before = shuffler.sentences();
    anyPhrase = false;
    anyArc = false;
    InputFiles.treebanks(List.of(file), options.silverOptions())
        .forEach(options.silverOptions(), this::add);
    tags.endFile();
    if (shuffler.sentences() == before || (options.parser() && anyPhrase && !anyArc)) {
      throw new DataException(
          file.toString(),
          options.parser()
              ? "the file has no usable trees: no word has another word in HEAD"
              : "nothing to learn: no word has UPOS or XPOS");
    }
  }

  private void add(Sentence given) {
    Tree tree = given.partialTree();
    if (graphs) {
      // Throws now, while a fault can still name its file and line.
      var unused = given.enhancedArcs();
    }
    Sentence sentence = given;
    if (singleRoot && roots(tree) > 1) {
      tree = withoutRoots(tree);
      sentence = given.withTree(tree);
    }
    int[] heads = Arrays.stream(tree.heads()).skip(1).filter(head -> head >= 0).toArray();
    anyPhrase |= tree.size() > 1;
    anyArc |= Arrays.stream(heads).anyMatch(head -> head > 0);
    if (options.parser() ? heads.length == 0 : !MissingTags.isTagged(sentence)) {
      passedOver++;
      return;
    }
    partial += options.parser() && heads.length < tree.size() ? 1 : 0;
    tags.count(sentence);
    uposScheme.count(sentence);
    labelScheme.count(sentence);
    bytes.clear();
    SentenceEncoder.encode(sentence, Format.CONLLU, bytes);
    byte[] encoded = bytes.toArray(0);
    digest.add(encoded);
    try {
      shuffler.add(encoded, sentence.size());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static long roots(Tree tree) {
    return Arrays.stream(tree.heads()).skip(1).filter(head -> head == 0).count();
  }

  /** Leaves it to the parser to join the parts, where its treebank allows only one root. */
  private static Tree withoutRoots(Tree tree) {
    int[] heads = tree.heads();
    String[] labels = tree.labels();
    for (int word = 1; word < heads.length; word++) {
      if (heads[word] == 0) {
        heads[word] = Tree.NO_HEAD;
        labels[word] = Fields.EMPTY;
      }
    }
    return Tree.of(heads, labels);
  }

  private void report() {
    if (passedOver > 0) {
      String lack = options.parser() ? "heads" : "tags";
      listener.note("passed over " + passedOver + " model-labelled sentences without " + lack);
    }
    if (partial > 0) {
      listener.note(
          partial + " model-labelled sentences are not one tree; the parser fills in the rest");
    }
    String mismatch = " that the treebank lacks; both should follow one scheme";
    if (uposScheme.differs()) {
      listener.warning("the model-labelled files often use tags" + mismatch);
    }
    if (options.parser() && labelScheme.differs()) {
      listener.warning("the model-labelled files often use labels" + mismatch);
    }
  }

  private SilverData.Source deal(Supplier<Tagger> filler) throws IOException {
    String hash = digest.hex();
    BlockFile file = BlockFile.temporary();
    try {
      file.start(hash, false);
      DiskShuffler.Blocks blocks = file::add;
      if (tags.anyMissing()) {
        listener.note("the model-labelled files lack some tags, so a tagger fills them in");
        Tagger tagger = filler.get();
        blocks =
            block ->
                file.add(file.parse(block).stream().map(one -> tags.fill(one, tagger)).toList());
      }
      shuffler.deal(SilverData.blockWords(shuffler.words()), new Random(options.seed()), blocks);
    } catch (IOException | RuntimeException e) {
      file.close();
      throw e;
    }
    Map<String, String> facts = new LinkedHashMap<>();
    facts.put(
        "model-labelled files",
        shuffler.sentences() + " sentences, " + shuffler.words() + " words");
    facts.put("model-labelled files sha-256", hash);
    Set<Trait> traits = EnumSet.of(Trait.FROM_FILES);
    if (partial > 0) {
      traits.add(Trait.PARTIAL);
    }
    if (!tags.anyTagged()) {
      traits.add(Trait.UNTAGGED);
    }
    return new SilverData.Source(file, shuffler.words(), traits, facts);
  }
}
