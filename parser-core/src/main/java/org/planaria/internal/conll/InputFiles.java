package org.planaria.internal.conll;

import java.io.FileInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystemException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.planaria.core.DataException;
import org.planaria.core.ReadOptions;
import org.planaria.internal.streams.Compression;
import org.planaria.internal.streams.NamedInput;

/** Finds and opens the files that a user names. */
public final class InputFiles {
  /** What the names of a folder's treebank files end in, before any suffix of compression. */
  public static final List<String> TREEBANK_SUFFIXES =
      List.of(
          ".conllu", ".conll", ".conllx", ".conllup", ".cupt", ".conll06", ".conll07", ".conll09");

  public static final List<String> JSON_SUFFIXES = List.of(".jsonl", ".ndjson", ".json");
  public static final List<String> CSV_SUFFIXES = List.of(".csv", ".tsv");

  private InputFiles() {}

  /**
   * Replaces each folder by the files in and below it that have one of the suffixes, sorted by
   * name. It fails at once on a missing or unreadable file, before any work is spent on the others.
   */
  public static List<Path> expand(List<Path> paths, List<String> suffixes) throws IOException {
    List<Path> files = new ArrayList<>();
    for (Path path : paths) {
      if (Files.isDirectory(path)) {
        List<Path> found = withSuffix(filesBelow(path), suffixes);
        if (found.isEmpty()) {
          throw new DataException(
              path.toString(), "the folder has no file named *" + String.join(", *", suffixes));
        }
        files.addAll(found);
      } else {
        files.add(path);
      }
    }
    for (Path file : files) {
      if (!Files.isReadable(file)) {
        throw Files.exists(file)
            ? new AccessDeniedException(file.toString(), null, "permission denied")
            : new NoSuchFileException(file.toString(), null, "no such file");
      }
    }
    return files;
  }

  /** Lists the files in and below a folder that are not hidden, sorted by name. */
  public static List<Path> filesBelow(Path root) throws IOException {
    List<Path> files = new ArrayList<>();
    Deque<Path> folders = new ArrayDeque<>(List.of(root));
    while (!folders.isEmpty()) {
      try (DirectoryStream<Path> entries = Files.newDirectoryStream(folders.pop())) {
        for (Path entry : entries) {
          if (String.valueOf(entry.getFileName()).startsWith(".")) {
            continue;
          }
          if (!Files.isDirectory(entry)) {
            files.add(entry);
          } else if (!Files.isSymbolicLink(entry)) {
            folders.push(entry);
          }
        }
      }
    }
    Collections.sort(files);
    return files;
  }

  public static List<Path> withSuffix(List<Path> files, List<String> suffixes) {
    return files.stream()
        .filter(file -> hasSuffix(file.toString().toLowerCase(Locale.ROOT), suffixes))
        .toList();
  }

  /**
   * Tells a treebank from text, and uses none of the input up. The name counts as well as the first
   * lines, so that a treebank with a damaged first row gets an error and is not parsed as prose.
   */
  public static boolean isTreebank(Input input) throws IOException {
    return hasSuffix(input.name().toLowerCase(Locale.ROOT), TREEBANK_SUFFIXES)
        || input.looksLikeTreebank();
  }

  /** Whether a name ends in one of some suffixes, before any suffix of compression. */
  public static boolean hasSuffix(String name, List<String> suffixes) {
    String plain =
        Compression.byName(name) == null ? name : name.substring(0, name.lastIndexOf('.'));
    int dot = plain.lastIndexOf('.');
    return dot >= 0 && suffixes.contains(plain.substring(dot));
  }

  /** Opens a file, pipe or device. Any failure names it and gives the reason. */
  public static InputStream open(Path file) throws IOException {
    return new NamedInput(unnamed(file), file.toString());
  }

  private static InputStream unnamed(Path file) throws IOException {
    if (file.getFileSystem().equals(FileSystems.getDefault())) {
      try {
        // This loads far fewer classes than a channel does.
        return new FileInputStream(file.toFile());
      } catch (FileNotFoundException e) {
        if (Files.isDirectory(file)) {
          throw new FileSystemException(file.toString(), null, "is a folder, not a file");
        }
        if (!Files.exists(file)) {
          throw new NoSuchFileException(file.toString(), null, "no such file");
        }
      }
    }
    return Files.newInputStream(file);
  }

  /** Reads treebank files one after another, with one open at a time. */
  public static SentenceSource treebanks(List<Path> files, ReadOptions options) {
    return new Chain<>(files) {
      @Override
      protected SentenceSource open(Path file) throws IOException {
        return Input.open(file, options);
      }
    };
  }

  /** Sources that are opened in turn and read as one. */
  public abstract static class Chain<T> implements SentenceSource {
    private final Iterator<T> remaining;
    private @Nullable SentenceSource current;

    protected Chain(List<T> parts) {
      remaining = parts.iterator();
    }

    protected abstract SentenceSource open(T part) throws IOException;

    /** Tells whether another part follows the one that was opened last. */
    protected final boolean hasMore() {
      return remaining.hasNext();
    }

    @Override
    public final @Nullable Batch next() throws IOException {
      while (current != null || remaining.hasNext()) {
        if (current == null) {
          current = open(remaining.next());
        }
        Batch batch = current.next();
        if (batch != null) {
          return batch;
        }
        close();
      }
      return null;
    }

    @Override
    public final void close() throws IOException {
      SentenceSource open = current;
      current = null;
      if (open != null) {
        open.close();
      }
    }
  }
}
