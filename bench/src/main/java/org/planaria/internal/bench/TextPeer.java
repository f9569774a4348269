package org.planaria.internal.bench;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;

/**
 * Another program that turns a file of raw text into a CoNLL-U file, with one thread.
 *
 * @param words how many words of the text it is given, since all of them would take too long
 * @param job the command for an input; it writes {@link #output}
 */
record TextPeer(String name, int words, WorkFolder work, Function<Path, Subprocess> job) {
  private static final String UDPIPE = "ufal.udpipe==1.4.0.1";

  /** Without the last option, "etc." at a sentence's end gains a full stop that the text lacks. */
  private static final String CORENLP_TOKENS = "invertible,splitHyphenated=true,strictAcronym=true";

  static final String SPACY_NAME = "spaCy 3.8.16, `en_core_web_sm` without NER";

  static TextPeer spacy(Lab lab) {
    Function<Path, Subprocess> job =
        input -> python(lab, "spacy_conllu.py", input, output(lab.work(), input));
    return new TextPeer(SPACY_NAME, 150_000, lab.work(), job);
  }

  /** A script of {@code bench/peers}, with one thread. Installs spaCy if need be. */
  static Subprocess python(Lab lab, String script, Object... arguments) {
    Path file = lab.root().resolve("bench/peers").resolve(script);
    return new Subprocess(lab.work().folder(), interpreter(lab), file, List.of(arguments))
        .with("OMP_NUM_THREADS", "1")
        .with("OPENBLAS_NUM_THREADS", "1")
        .with("MKL_NUM_THREADS", "1");
  }

  private static Path interpreter(Lab lab) {
    return lab.conda("spacy=3.8.16", "spacy-model-en_core_web_sm=3.8.0", "click", "python=3.12")
        .resolve("bin/python");
  }

  /** UDPipe with a model that is good only for timing. */
  static TextPeer udPipe(Lab lab) {
    return udPipe(lab, KnownTreebank.ENGLISH, "en.udpipe", "train-briefly");
  }

  /** UDPipe as its defaults train it. That takes long, so the model is kept for all builds. */
  static TextPeer udPipe(Lab lab, KnownTreebank treebank) {
    return udPipe(lab, treebank, treebank.code + ".udpipe", "train");
  }

  /** Installs UDPipe beside spaCy, and trains the named model, if need be. */
  private static TextPeer udPipe(Lab lab, KnownTreebank treebank, String name, String training) {
    List<String> pip = List.of("-m", "pip", "install", "--only-binary=:all:", UDPIPE);
    new Subprocess(lab.work().folder(), interpreter(lab), pip).run();
    String script = "udpipe_conllu.py";
    Path data = lab.corpora().train(treebank);
    Path model =
        lab.corpora().work().file(name, to -> python(lab, script, training, data, to).run());
    Function<Path, Subprocess> job =
        input -> python(lab, script, "parse", model, input, output(lab.work(), input));
    return new TextPeer("UDPipe 1.4.0", 30_000, lab.work(), job);
  }

  /** Fetches CoreNLP if need be. */
  static TextPeer coreNlp(Lab lab) {
    Path root = lab.root();
    WorkFolder work = lab.work();
    Path answer = work.path("corenlp.classpath");
    List<Object> maven = List.of("mvn", "-B", "-q", "-f", root.resolve("bench/peers/corenlp.xml"));
    new Subprocess(root, maven, "dependency:build-classpath", "-Dmdep.outputFile=" + answer).run();
    String classPath = WorkFolder.read(answer).strip();
    return new TextPeer(
        "CoreNLP 4.5.10, neural parser",
        25_000,
        work,
        input ->
            new Subprocess(
                    work.folder(),
                    List.of(Subprocess.JAVA, "edu.stanford.nlp.pipeline.StanfordCoreNLP"),
                    List.of("-annotators", "tokenize,pos,lemma,depparse", "-threads", "1"),
                    List.of("-tokenize.options", CORENLP_TOKENS),
                    List.of("-ssplit.newlineIsSentenceBreak", "two", "-file", input),
                    List.of("-outputFormat", "conllu", "-outputDirectory", work.folder()))
                .with("CLASSPATH", classPath));
  }

  /** CoreNLP names its output after its input, so all peers do. */
  private static Path output(WorkFolder work, Path input) {
    return work.folder().resolve(input.getFileName() + ".conllu");
  }

  /** Parses a text, and returns the result. */
  Path parsed(Path input) {
    Path output = output(work, input);
    if (!Files.exists(output)) {
      job.apply(input).run();
    }
    return output;
  }

  /** The time of the whole process, which must write about as many words as it was given. */
  WorkFolder.Timing parsing(Path input, int expectedWords) {
    return new WorkFolder.Timing(
        name + " " + input.getFileName(),
        () -> {
          Path output = output(work, input);
          WorkFolder.delete(output);
          double seconds = job.apply(input).run();
          long written = WorkFolder.read(output).lines().filter(TextPeer::isWord).count();
          if (Math.abs(written - expectedWords) > expectedWords / 4) {
            throw new IllegalStateException(
                name + " wrote " + written + " words for " + expectedWords + "; see " + output);
          }
          WorkFolder.delete(output);
          return seconds;
        });
  }

  private static boolean isWord(String line) {
    return !line.isEmpty() && Character.isDigit(line.charAt(0));
  }

  /** The time for a whole text, from that for a slice of it. Start-up is charged once. */
  static double wholeSeconds(double startUp, double slice, int sliceWords, int wholeWords) {
    if (slice <= startUp) {
      throw new IllegalStateException("one sentence took as long as " + sliceWords + " words");
    }
    return startUp + (slice - startUp) * wholeWords / sliceWords;
  }
}
