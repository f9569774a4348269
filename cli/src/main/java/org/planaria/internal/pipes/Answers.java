package org.planaria.internal.pipes;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.planaria.core.DataException;
import org.planaria.core.Format;
import org.planaria.core.Sentence;
import org.planaria.internal.conll.SentenceEncoder;
import org.planaria.internal.pipes.Message.Part;
import org.planaria.internal.storage.ByteSink;
import org.planaria.internal.storage.Fields;
import org.planaria.models.Annotator;

/** Gives each part of a request what {@code planaria parse --offsets} would write for it. */
final class Answers {
  /** After so many sentences, work that is no longer wanted stops. */
  private static final int SENTENCES_AT_ONCE = 256;

  private final Annotator annotator;

  Answers(Annotator annotator) {
    this.annotator = annotator.withOffsets(true);
  }

  /** Answers each part. The answers are incomplete if they stop being wanted. */
  List<Part> to(List<Part> request, BooleanSupplier wanted) {
    try {
      return together(request, wanted);
    } catch (DataException fault) {
      if (request.size() == 1) {
        return List.of(refusal(request.get(0), fault));
      }
    }
    // One at a time, the sound texts get their annotation and the fault comes in its place.
    List<Part> answers = new ArrayList<>();
    for (Part part : request) {
      answers.addAll(to(List.of(part), wanted));
    }
    return answers;
  }

  /** Short texts go through each stage together, while its weights are in the cache. */
  private List<Part> together(List<Part> request, BooleanSupplier wanted) {
    List<Part> answers = new ArrayList<>();
    List<Sentence> sentences = new ArrayList<>();
    List<ByteSink> targets = new ArrayList<>();
    for (Part part : request) {
      requireStages(part);
      String content = part.content().toString();
      ByteSink target = new ByteSink(1 << 10);
      answers.add(new Part(Message.ANNOTATION, target));
      for (Sentence sentence :
          part.kind() == Message.TEXT ? annotator.reading().read(content) : ofTokens(content)) {
        sentences.add(sentence);
        targets.add(target);
      }
    }
    for (int at = 0; at < sentences.size() && wanted.getAsBoolean(); ) {
      int end = Math.min(sentences.size(), at + SENTENCES_AT_ONCE);
      for (Sentence sentence : annotator.annotateAll(sentences.subList(at, end))) {
        SentenceEncoder.encodeReadable(sentence, Format.CONLLU, targets.get(at++));
      }
    }
    return answers;
  }

  private void requireStages(Part part) {
    if (part.kind() == Message.TEXT) {
      annotator.reading().text();
    } else {
      annotator.reading().checkUntagged();
    }
  }

  private Part refusal(Part part, DataException fault) {
    try {
      requireStages(part);
    } catch (DataException missing) {
      return Part.of(Message.UNSUPPORTED, String.valueOf(missing.getMessage()));
    }
    String line = fault.line() > 0 ? "line " + fault.line() + ": " : "";
    return Part.of(Message.INVALID, line + fault.reason());
  }

  /**
   * Makes the rows that the format {@code tokens} would, if spaces stood for the tabs. That format
   * itself would trim a word, and split one with a space that is alone on its line.
   */
  private static List<Sentence> ofTokens(String content) {
    List<Sentence> sentences = new ArrayList<>();
    int start = 0;
    for (String line : content.lines().toList()) {
      int number = sentences.size() + 1;
      Sentence.Builder sentence = Sentence.builder().source("tokens", number);
      sentence.comment("# sent_id = " + number).comment("# text = " + line.replace('\t', ' '));
      List<String> words = Fields.split(line, '\t');
      for (int i = 0; i < words.size(); i++) {
        String word = words.get(i);
        int end = start + word.codePointCount(0, word.length());
        String spacing = i + 1 < words.size() ? "" : "SpacesAfter=\\n|";
        sentence.word(word).misc(spacing + "TokenRange=" + start + ":" + end);
        start = end + 1;
      }
      sentences.add(sentence.build());
    }
    return sentences;
  }
}
