package org.planaria.spark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.planaria.core.Sentence;
import org.planaria.core.SentenceReader;
import org.planaria.models.Parser;
import org.planaria.text.Tokenizer;
import org.planaria.train.TrainOptions;
import org.planaria.train.Trainer;

/** The sample treebank, models of it, and the reading of a job's output. */
final class Samples {
  static final Path TRAIN = Path.of("../samples/train.conllu");
  static final Path DEV = Path.of("../samples/dev.conllu");

  private Samples() {}

  static Parser withTagger() throws IOException {
    TrainOptions options =
        TrainOptions.defaults().withPreset(TrainOptions.Preset.FAST).withTagger(true);
    return new Trainer(options).train(SentenceReader.readAll(TRAIN), List.of());
  }

  static Parser withTokenizer(Parser parser) throws IOException {
    List<Sentence> treebank = SentenceReader.readAll(TRAIN);
    return Tokenizer.train(parser, treebank);
  }

  /** The part files of a folder, joined in order; nothing if there is no such folder. */
  static String parts(Path folder) throws IOException {
    if (!Files.exists(folder)) {
      return "";
    }
    StringBuilder all = new StringBuilder();
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.sorted().toList()) {
        if (file.getFileName().toString().startsWith("part-")) {
          all.append(Files.readString(file));
        }
      }
    }
    return all.toString();
  }
}
