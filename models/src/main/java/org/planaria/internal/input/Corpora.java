package org.planaria.internal.input;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.planaria.internal.conll.InputFiles;
import org.planaria.internal.faults.FaultKind;
import org.planaria.internal.faults.KnownFault;
import org.planaria.models.InputFormat;

/** Chooses which of a folder's files a model is to annotate. */
public final class Corpora {
  private static final String CHOOSE = "; to read those as text, jsonl or csv, ";
  private static final List<String> TEXT = List.of(".txt");

  private Corpora() {}

  /**
   * Returns a file itself, or a folder's files in a format. Without a format, those are its
   * treebanks or else its texts, and a warning tells of the other kinds.
   */
  public static List<Path> files(Path path, @Nullable InputFormat format, Consumer<String> warnings)
      throws IOException {
    List<String> suffixes = InputFiles.TREEBANK_SUFFIXES;
    if (format == InputFormat.CSV) {
      suffixes = InputFiles.CSV_SUFFIXES;
    } else if (format != null && !format.isTreebank()) {
      suffixes = format == InputFormat.JSONL ? InputFiles.JSON_SUFFIXES : TEXT;
    } else if (format == null && Files.isDirectory(path)) {
      suffixes = choose(path, warnings);
    }
    return InputFiles.expand(List.of(path), suffixes);
  }

  private static List<String> choose(Path folder, Consumer<String> warnings) throws IOException {
    List<Path> files = InputFiles.filesBelow(folder);
    int treebanks = InputFiles.withSuffix(files, InputFiles.TREEBANK_SUFFIXES).size();
    int texts = InputFiles.withSuffix(files, TEXT).size();
    int records = InputFiles.withSuffix(files, InputFiles.JSON_SUFFIXES).size();
    int tables = InputFiles.withSuffix(files, InputFiles.CSV_SUFFIXES).size();
    if (treebanks + texts == 0 && records + tables > 0) {
      String cause = "the folder has " + (records > 0 ? "JSON" : "CSV") + " files" + CHOOSE;
      throw new KnownFault(folder.toString(), 0, cause, FaultKind.INPUT_FORMAT);
    }
    List<String> others = new ArrayList<>();
    if (treebanks > 0 && texts > 0) {
      others.add(".txt files (" + texts + ")");
    }
    if (records > 0) {
      others.add("JSON files (" + records + ")");
    }
    if (tables > 0) {
      others.add("CSV files (" + tables + ")");
    }
    if (!others.isEmpty()) {
      String chosen = treebanks > 0 ? "treebanks (" + treebanks : ".txt files (" + texts;
      String choice = ": reading its " + chosen + ") and not its " + String.join(" or ", others);
      FaultKind.INPUT_FORMAT.warn(
          warnings, folder + choice + CHOOSE + FaultKind.INPUT_FORMAT.ending());
    }
    List<String> suffixes = new ArrayList<>(InputFiles.TREEBANK_SUFFIXES);
    if (treebanks == 0) {
      suffixes.addAll(TEXT);
    }
    return suffixes;
  }
}
