package org.planaria.internal.spark;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.nio.file.Paths;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;

/** Finds input files on Hadoop's file systems. */
final class InputListing {
  private InputListing() {}

  /**
   * Returns the files that a name or glob pattern stands for, in the order of their paths. Within
   * folders, names that start with a dot or an underscore are passed over, as everywhere in Spark.
   */
  static List<FileStatus> files(String input, Configuration hadoop) throws IOException {
    Path path = new Path(input);
    FileSystem system = path.getFileSystem(hadoop);
    FileStatus[] matches =
        system.exists(path)
            ? new FileStatus[] {system.getFileStatus(path)}
            : system.globStatus(path);
    Deque<FileStatus> pending = new ArrayDeque<>(matches == null ? List.of() : List.of(matches));
    List<FileStatus> files = new ArrayList<>();
    while (!pending.isEmpty()) {
      FileStatus next = pending.pop();
      if (next.isDirectory()) {
        pending.addAll(List.of(system.listStatus(next.getPath(), InputListing::isVisible)));
      } else {
        files.add(next);
      }
    }
    if (files.isEmpty()) {
      throw new FileNotFoundException(input + ": no such file, or no file in the folder");
    }
    files.sort(Comparator.comparing(file -> file.getPath().toString()));
    return files;
  }

  /** Names one of an input's files as the command line would: in full only if the input is. */
  static String documentName(String input, FileStatus file, Configuration hadoop)
      throws IOException {
    Path given = new Path(input);
    if (given.toUri().getScheme() != null) {
      return file.getPath().toString();
    }
    String name = file.getPath().toUri().getPath();
    if (given.isAbsolute()) {
      return name;
    }
    String working = given.getFileSystem(hadoop).getWorkingDirectory().toUri().getPath();
    return Paths.get(working).relativize(Paths.get(name)).toString();
  }

  private static boolean isVisible(Path path) {
    return !path.getName().startsWith(".") && !path.getName().startsWith("_");
  }
}
