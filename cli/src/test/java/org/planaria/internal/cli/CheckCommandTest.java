package org.planaria.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;
import org.planaria.core.Format;
import org.planaria.core.Sentence;
import org.planaria.core.SentenceReader;
import org.planaria.core.SentenceWriter;
import org.planaria.core.Tree;

class CheckCommandTest {
  @TempDir Path folder;

  /** Forty equal sentences, of which the eleventh has a slip. */
  private Path treebank() throws IOException {
    List<String> sentences = new ArrayList<>(Collections.nCopies(40, "=a/2/det b/3/obj c/0/root"));
    sentences.set(10, "=a/3/obl b/3/obj c/0/root");
    return Treebanks.write(folder.resolve("bank.conllu"), sentences.toArray(String[]::new));
  }

  @Test
  void saysWhereASlipIsAndWhatTheModelWouldWrite() throws IOException {
    Path file = treebank();
    Run run = Run.of("check", file, "--format", "csv");
    List<String> lines = run.out().lines().toList();
    assertThat(lines).as(run.err()).hasSize(2);
    assertThat(lines.get(0))
        .isEqualTo(
            "Rank,File,Line,Sentence,Word,Head,Label,Model head,Model label,Confidence,Similar,Context");
    assertThat(lines.get(1))
        .startsWith("1," + file + ",41," + file + ":41,'=a (1),c (3),obl,b (2),det,0.")
        .endsWith(",1,[=a] b c");
    assertThat(Run.of("check", file, "--format", "json").out())
        .contains("\"Line\":41,", "\"Word\":\"=a (1)\"");
  }

  @Test
  void aWorkbookHasNumbersAndTextButNoFormulas() throws IOException {
    Path workbook = folder.resolve("out.xlsx");
    assertThat(Run.of("check", treebank(), "-o", workbook).status()).isZero();
    try (ZipFile zip = new ZipFile(workbook.toFile())) {
      byte[] sheet = zip.getInputStream(zip.getEntry("xl/worksheets/sheet1.xml")).readAllBytes();
      assertThat(new String(sheet, UTF_8)).contains("<c><v>41</v></c>", ">=a (1)</t>");
    }
  }

  @Test
  void listsTheSameOnAnyNumberOfThreads() {
    Run one = Run.of("check", Run.DEV, "--folds", 2, "--top", 3, "--threads", 1);
    assertThat(one.out()).containsPattern("(?m)^ +3 ").doesNotContainPattern("(?m)^ +4 ");
    assertThat(Run.of("check", Run.DEV, "--folds", 2, "--top", 3, "--threads", 2).out())
        .isEqualTo(one.out());
  }

  @Test
  void refusesTooFewSentencesAndSparesItsInput() throws IOException {
    Path file = treebank();
    assertThat(Run.of("check", file, "--folds", 41).err())
        .contains(file + ": 41 folds need as many sentences, and there are only 40");
    assertThat(Run.of("check", file, "-o", file).status()).isEqualTo(2);
    assertThat(Run.of("check", file, "--folds", 1).status()).isEqualTo(2);
  }

  /** A quarter of English-EWT keeps the test quick. */
  @Test
  @EnabledIfEnvironmentVariable(named = "PLANARIA_TREEBANKS", matches = ".+")
  void mostOfTheTopHundredAreArcsThatWereCorrupted() throws IOException {
    Path source = Path.of(System.getenv("PLANARIA_TREEBANKS"), "en_ewt-train.conllu");
    List<Sentence> gold = SentenceReader.readAll(source).subList(0, 3000);
    assertThat(corruptedInTop(gold, new Random(1), folder)).isGreaterThanOrEqualTo(70);
  }

  /** Gives 1% of the words another head or label, and counts them among the first 100 rows. */
  private static long corruptedInTop(List<Sentence> gold, Random random, Path folder)
      throws IOException {
    List<Sentence> treebank = new ArrayList<>(gold);
    List<int[]> words = new ArrayList<>();
    for (int s = 0; s < gold.size(); s++) {
      for (int word = 1; word <= gold.get(s).size(); word++) {
        words.add(new int[] {s, word});
      }
    }
    int count = words.size() / 100;
    words.removeIf(at -> gold.get(at[0]).tree().head(at[1]) == 0);
    // Labels are drawn by their frequency, so that most are plausible.
    List<String> labels = words.stream().map(at -> gold.get(at[0]).tree().label(at[1])).toList();
    Collections.shuffle(words, random);
    List<int[]> chosen = words.subList(0, count);
    chosen.forEach(at -> treebank.set(at[0], corrupt(treebank.get(at[0]), at[1], labels, random)));

    Path file = folder.resolve("corrupted.conllu");
    SentenceWriter.writeAll(file, treebank, Format.CONLLU);
    List<Sentence> written = SentenceReader.readAll(file);
    Set<String> lines = new HashSet<>();
    chosen.forEach(at -> lines.add(Long.toString(written.get(at[0]).line(at[1]))));
    List<String> rows = Run.of("check", file, "--format", "csv").out().lines().skip(1).toList();
    assertThat(rows).hasSize(100);
    return rows.stream().filter(row -> lines.contains(row.split(",", -1)[2])).count();
  }

  private static Sentence corrupt(Sentence sentence, int word, List<String> pool, Random random) {
    Tree tree = sentence.tree();
    int[] heads = tree.heads();
    String[] labels = tree.labels();
    int[] others =
        IntStream.rangeClosed(1, tree.size())
            .filter(head -> head != tree.head(word) && !dominates(tree, word, head))
            .toArray();
    if (others.length > 0 && random.nextBoolean()) {
      heads[word] = others[random.nextInt(others.length)];
    } else {
      while (labels[word].equals(tree.label(word))) {
        labels[word] = pool.get(random.nextInt(pool.size()));
      }
    }
    return sentence.withTree(Tree.of(heads, labels));
  }

  private static boolean dominates(Tree tree, int ancestor, int word) {
    return word == ancestor || (word != 0 && dominates(tree, ancestor, tree.head(word)));
  }
}
