package org.planaria.internal.fuzz;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.planaria.core.Sentence;
import org.planaria.internal.modelfile.ModelFile;
import org.planaria.internal.models.Model;
import org.planaria.internal.streams.AtomicOutput;
import org.planaria.internal.transitions.TransitionSystem;
import org.planaria.models.Annotator;
import org.planaria.models.Parser;
import org.planaria.text.Tokenizer;
import org.planaria.train.TrainOptions;
import org.planaria.train.Trainer;

/** Sound inputs for each target, from which a fuzzer starts. */
final class Seeds {
  private static final String CONLLU =
      """
      # text = é
      1-2 ab _ _ _ _ _ _ _ _
      1 é a X X A=B 2 dep 2:dep _
      2 b b X X _ 0 root 0:root|2.1:x SpaceAfter=No
      2.1 c c X X _ _ _ _ _

      """;

  private static final String SAMPLE_SCHEMA = "samples/one-over.schema";

  private Seeds() {}

  static List<byte[]> of(Target target, Path root) throws IOException {
    return switch (target) {
      case TREEBANK -> treebanks();
      case TEXT -> texts();
      case LONG -> Stream.of("It rains. ", "語😀", "x").map(s -> s.getBytes(UTF_8)).toList();
      case CSV ->
          Stream.of(
                  ",id,text,note\n0,a,\"It \"\"rains\"\",\r\nnow.\", x \n1,b,,\n",
                  "sep=;\r\nTitle;\r\n\"Note\";Text\r\n\"a\nb\";Go\r\nc\r\n",
                  "\ufeffnote\ttext\r\\u0020\tCafé\r")
              .map(rows -> rows.getBytes(UTF_8))
              .toList();
      case TEMPLATES -> templates();
      case SYSTEM ->
          Stream.of("arc-eager", "arc-standard", "hybrid", "1-planar", "2-planar", "swap")
              .map(name -> TransitionSystem.named(name).definition().getBytes(UTF_8))
              .toList();
      case GRAMMAR -> grammars(root.resolve("samples/grammars"));
      case SCHEMA -> schemata(root);
      case LEXICON ->
          Stream.of(
                  "# A list.\ngeese\tgoose\tX\tNumber=Plur\n",
                  "saw see X\nsaw saw X A=C\n",
                  "form\tlemma\tUPOS\r\n\"New York\"\tNew York\tX\r\nshe\t_\tX\r\n")
              .map(lines -> lines.getBytes(UTF_8))
              .toList();
      case REQUEST ->
          Stream.of(
                  "pattern { V [upos=X|Y, A<>C, !B]; e: V -[^obj]-> O$; V << O$ } % all\n",
                  "pattern { * -[1=dep, !2]-> X; Y -> *; X < Y } without { X.form = Y.lemma }",
                  "with { X [form=re\"\\(s\\|[^a]\\).*\", lemma=/(?:\\w{1,3}|a)+$/i, A=\"B\"] }")
              .map(request -> request.getBytes(UTF_8))
              .toList();
      case MODEL -> models(root);
    };
  }

  private static List<byte[]> treebanks() throws IOException {
    String conllu = CONLLU.replace(' ', '\t');
    return List.of(
        conllu.repeat(2).getBytes(UTF_8),
        conllu.replace("\n", "\r\n").getBytes(UTF_16),
        compressed(conllu, ".gz"),
        compressed(conllu, ".bz2"),
        compressed(conllu, ".xz"),
        (conllu + "# sent_id = 2\n").getBytes(UTF_8),
        conllu.replaceAll("[^\t\n]+", "\"$0\"").replace("\n\n", "\n\"\"\n").getBytes(UTF_8),
        "1 a a X X _ 0 root 0 root\n\n1 b b X X _\n".getBytes(UTF_8),
        "1\t\"a,\"\ta\tX\tX\t_\t0\troot\n\t\t\t\t\t\t\t\n".getBytes(UTF_8),
        "# global.columns = FORM ID HEAD X:Y\na\t1\t0\t*\n\nb\t1\t0\t*\n".getBytes(UTF_8),
        "1 a a a X X _ _ 0 0 R R Y a.01 _\n".replace(' ', '\t').getBytes(UTF_8));
  }

  private static byte[] compressed(String text, String suffix) throws IOException {
    Path file = Files.createTempFile("seed", suffix);
    try (AtomicOutput output = AtomicOutput.openCompressedByName(file)) {
      output.stream().write(text.getBytes(UTF_8));
      output.commit();
      return Files.readAllBytes(file);
    } finally {
      Files.delete(file);
    }
  }

  private static List<byte[]> texts() {
    String text = "Dr. Li can't go (see www.a.org).\r\n\n\"Cafe\u0301?\"\t語😀 a@b.c,\nthe end";
    List<byte[]> seeds = new ArrayList<>();
    for (char choice = 'a'; choice < 'e'; choice++) {
      seeds.add((choice + text).getBytes(UTF_8));
    }
    return seeds;
  }

  private static List<byte[]> templates() throws IOException {
    List<byte[]> seeds = new ArrayList<>();
    for (String system : List.of("arc-eager", "arc-standard", "2-planar")) {
      seeds.add(
          train(Target.QUICK_TRAINING.withSystem(system)).parser().templates().getBytes(UTF_8));
    }
    return seeds;
  }

  private static Model train(TrainOptions options) throws IOException {
    return Annotator.of(new Trainer(options).train(Target.SENTENCES, List.of())).model();
  }

  private static List<byte[]> grammars(Path folder) throws IOException {
    List<byte[]> seeds = new ArrayList<>();
    for (Path file : files(folder)) {
      for (char kind = 0; kind < Target.SCHEMATA.size(); kind++) {
        seeds.add((kind + Files.readString(file)).getBytes(UTF_8));
      }
    }
    return seeds;
  }

  private static List<byte[]> schemata(Path root) throws IOException {
    List<byte[]> seeds = new ArrayList<>(List.of(Files.readAllBytes(root.resolve(SAMPLE_SCHEMA))));
    for (Path file :
        files(root.resolve("chart/src/main/resources/org/planaria/internal/chart/schemata"))) {
      seeds.add(Files.readAllBytes(file));
    }
    return seeds;
  }

  private static List<byte[]> models(Path root) throws IOException {
    TrainOptions quick = Target.QUICK_TRAINING;
    List<byte[]> seeds = new ArrayList<>();
    for (TrainOptions options :
        List.of(
            quick,
            quick.withSystem("2-planar").withBeam(2),
            quick.withSystem("easy-first").withPseudoProjective(true),
            quick.withTagger(true),
            quick
                .withTagger(true)
                .withLexicon(root.resolve("cli/src/test/resources/models/lexicon.tsv")),
            quick.withPreset(TrainOptions.Preset.ACCURATE),
            quick.withLearner(TrainOptions.Algorithm.LIBLINEAR),
            quick.withDecoder("mst"),
            quick.withDecoder(root.resolve(SAMPLE_SCHEMA).toString()))) {
      seeds.add(PackedModel.pack(train(options).file()));
    }
    // Shortcuts and label rules need more words than a seed can be trained on.
    Path extras = root.resolve("cli/src/test/resources/models/v2/shortcuts.plm");
    seeds.add(PackedModel.pack(ModelFile.read(extras)));
    seeds.add(PackedModel.pack(ModelFile.read(extras.resolveSibling("../v3/neural.plm"))));
    List<Sentence> withMultiword =
        Target.read(CONLLU.replace(' ', '\t').repeat(2).getBytes(UTF_8), Target.QUIET);
    Parser tagger = new Trainer(quick.withTagger(true)).train(withMultiword, List.of());
    seeds.add(
        PackedModel.pack(Annotator.of(Tokenizer.train(tagger, withMultiword)).model().file()));
    return seeds;
  }

  static List<Path> files(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.sorted().toList();
    }
  }
}
