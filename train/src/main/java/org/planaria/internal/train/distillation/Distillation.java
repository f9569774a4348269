package org.planaria.internal.train.distillation;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.planaria.core.Column;
import org.planaria.core.DataException;
import org.planaria.core.Sentence;
import org.planaria.internal.faults.FaultKind;
import org.planaria.internal.faults.KnownFault;
import org.planaria.internal.neural.voting.Network;
import org.planaria.internal.tokenizer.model.TokenizerModel;
import org.planaria.internal.train.data.Continuation;
import org.planaria.internal.train.data.Digest;
import org.planaria.internal.train.data.RawText;
import org.planaria.internal.train.learning.Parallel;
import org.planaria.models.Annotator;
import org.planaria.models.Stage;
import org.planaria.train.TrainListener;
import org.planaria.train.TrainOptions;

/** A source of {@link SilverData}: a teacher model labels sentences of raw text, block by block. */
public final class Distillation {
  private final Annotator teacher;
  private final TrainOptions options;
  private final TrainListener listener;
  private final BlockFile file;
  private final long expectedWords;
  private final SchemeCheck labelScheme;

  /** The block in the making, in which each sentence stands once. */
  private final Map<List<String>, Sentence> block = new LinkedHashMap<>();

  private int blockWords;
  private int blocks;
  private long words;
  private long sentences;

  private Distillation(
      Annotator teacher,
      List<Sentence> treebank,
      TrainOptions options,
      TrainListener listener,
      BlockFile file,
      long expectedWords) {
    this.teacher = teacher;
    this.options = options;
    this.listener = listener;
    this.file = file;
    this.expectedWords = expectedWords;
    labelScheme = new SchemeCheck(Column.DEPREL, treebank);
  }

  /**
   * Has a teacher label the raw text that the options name.
   *
   * @param tokenizer cuts the text if the teacher cannot
   * @param path where to keep the labelled text for a later run, or null
   * @param resume whether to use the text that is there
   */
  public static SilverData.Source label(
      Annotator teacher,
      List<Sentence> treebank,
      TrainOptions options,
      Supplier<TokenizerModel> tokenizer,
      @Nullable Path path,
      boolean resume,
      TrainListener listener)
      throws IOException {
    listener.note("choosing the text for the teacher to label");
    RawText text =
        new RawText(
            options, teacher.has(Stage.TOKENS) ? teacher.model().tokenizer() : tokenizer.get());
    TextSelection selection = new TextSelection(treebank);
    text.read(
        sentence -> {
          selection.count(sentence);
          return true;
        },
        fault -> listener.warning(fault.getMessage() + "; the teacher does without this sentence"));
    long expected = selection.aimFor(options.teacherWords());
    if (expected == 0) {
      throw new DataException(
          options.rawText().get(0).toString(),
          "the teacher has nothing to label: the raw text has no sentence of up to "
              + TextSelection.LONGEST_SENTENCE
              + " words");
    }
    String teacherHash = new Digest().add(teacher.model().file()).hex();
    String run =
        new Digest()
            .add(treebank)
            .add(teacherHash + " " + selection.textHash() + " " + expected)
            .hex();
    BlockFile file = path == null ? BlockFile.temporary() : BlockFile.at(path);
    try {
      if (!file.start(run, resume)) {
        throw new KnownFault(
            String.valueOf(path),
            0,
            "this labelled text is of another treebank, text or teacher" + Continuation.IF_READY,
            FaultKind.OTHER_RUN);
      }
      Distillation distillation =
          new Distillation(teacher.upTo(Stage.TREES), treebank, options, listener, file, expected);
      distillation.labelText(text, selection);
      Map<String, String> facts = new LinkedHashMap<>();
      facts.put(
          "model-labelled text",
          distillation.sentences + " sentences, " + distillation.words + " words");
      facts.put("model-labelled text sha-256", run);
      facts.put("teacher sha-256", teacherHash);
      return new SilverData.Source(file, distillation.words, Set.of(), facts);
    } catch (IOException | RuntimeException e) {
      file.close();
      throw e;
    }
  }

  private void labelText(RawText text, TextSelection selection) throws IOException {
    listener.note(
        "the teacher labels about "
            + expectedWords
            + " words"
            + (file.blocks() > 0 ? ", going on from those that it has done" : ""));
    text.read(sentence -> !selection.accepts(sentence) || add(sentence), fault -> {});
    endBlock();
    if (labelScheme.differs()) {
      listener.warning(
          "the teacher often uses labels that the treebank lacks; both should follow one scheme");
    }
  }

  /** Returns whether there is room for more. */
  private boolean add(Sentence sentence) throws IOException {
    if (words + sentence.size() > options.teacherWords() && words > 0) {
      return false;
    }
    if (block.putIfAbsent(Network.forms(sentence), sentence) == null) {
      sentences++;
      words += sentence.size();
      blockWords += sentence.size();
    }
    if (blockWords >= SilverData.blockWords(expectedWords)) {
      endBlock();
    }
    return true;
  }

  private void endBlock() throws IOException {
    if (!block.isEmpty() && blocks++ == file.blocks()) {
      file.add(annotate(List.copyOf(block.values())));
    }
    block.clear();
    blockWords = 0;
    listener.progress(Math.min(words, expectedWords), expectedWords);
  }

  private List<Sentence> annotate(List<Sentence> bare) {
    int parts = Math.min(options.threads(), bare.size());
    List<Sentence> labelled = Parallel.inParts(parts, bare, teacher::annotateAll);
    labelled.forEach(labelScheme::count);
    return labelled;
  }
}
