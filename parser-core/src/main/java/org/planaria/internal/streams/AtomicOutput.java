package org.planaria.internal.streams;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import org.jspecify.annotations.Nullable;

/**
 * An output file that appears whole or not at all.
 *
 * <p>Bytes go to a hidden draft beside the file, which {@link #commit} renames over it. Closing
 * without that, or ending the JVM, deletes the draft; after a kill, the next writer does. So an
 * earlier file survives any failure, and can be read while its successor is written. Symbolic links
 * are followed. Pipes and devices cannot be replaced, and are written directly.
 *
 * <pre>{@code
 * try (AtomicOutput file = AtomicOutput.open(path)) {
 *   file.stream().write(bytes);
 *   file.commit();
 * }
 * }</pre>
 */
public final class AtomicOutput implements Closeable {
  private static final int MAX_LINKS = 40;

  private final Path name;
  private final Path target;
  private final @Nullable PendingFile draft;
  private final OutputStream file;
  private OutputStream stream;

  private AtomicOutput(Path name, Path target, @Nullable PendingFile draft, OutputStream file) {
    this.name = name;
    this.target = target;
    this.draft = draft;
    this.file = file;
    this.stream = new BufferedOutputStream(new NamedStream());
  }

  /** Fails now if the path cannot be written, so that no work is spent first. Changes nothing. */
  public static void checkWritable(Path path) throws IOException {
    // Opening a named pipe would wait for its reader, and closing it would end that reader's input.
    if (isReplaceable(path)) {
      open(path).close();
    }
  }

  /** Tells a file, present or not, from a pipe, a device or a name such as /dev/stdout. */
  public static boolean isReplaceable(Path path) throws IOException {
    return replaceableFile(path) != null;
  }

  /** Deletes a file if it is there, and the drafts of it that killed runs have left. */
  public static void delete(Path path) throws IOException {
    PendingFile.removeAbandoned(path);
    if (Files.isRegularFile(path)) {
      Files.deleteIfExists(path);
    }
  }

  public static AtomicOutput open(Path path) throws IOException {
    Path target = replaceableFile(path);
    PendingFile draft = null;
    try {
      if (target == null) {
        return new AtomicOutput(path, path, null, openDirectly(path));
      }
      draft = new PendingFile(target);
      return new AtomicOutput(path, target, draft, draft.create());
    } catch (IOException e) {
      if (draft != null) {
        draft.discard();
      }
      throw failure(path, e);
    }
  }

  /** Like {@link #open}, but compresses if the name ends in .gz, .bz2 or .xz. */
  public static AtomicOutput openCompressedByName(Path path) throws IOException {
    AtomicOutput output = open(path);
    Compression compression = Compression.byName(path.toString());
    if (compression != null) {
      try {
        output.stream = compression.compress(output.stream);
      } catch (IOException e) {
        output.close();
        throw e;
      }
    }
    return output;
  }

  /** Writes a whole file. */
  public static void write(Path path, byte[] content) throws IOException {
    try (AtomicOutput output = open(path)) {
      output.stream().write(content);
      output.commit();
    }
  }

  /** Returns the regular file, present or not, that a path leads to; null for a pipe or device. */
  private static @Nullable Path replaceableFile(Path path) throws IOException {
    if (Files.isDirectory(path)) {
      throw cannotWrite(path, "it is a folder");
    }
    Path target = followLinks(path);
    if (isOpenDescriptor(target)) {
      return null;
    }
    if (Files.exists(path) && !Files.isWritable(path)) {
      throw cannotWrite(path, "permission denied");
    }
    return Files.exists(path) && !Files.isRegularFile(path) ? null : target;
  }

  /** Follows symbolic links, but not beyond the name of an open descriptor. */
  private static Path followLinks(Path path) throws IOException {
    Path target = path.toAbsolutePath();
    for (int links = 0; !isOpenDescriptor(target) && Files.isSymbolicLink(target); links++) {
      if (links == MAX_LINKS) {
        throw cannotWrite(path, "its symbolic links form a loop");
      }
      target = target.resolveSibling(Files.readSymbolicLink(target));
    }
    return target;
  }

  /**
   * Standard output and error are written through the descriptors that we were given. Opened anew,
   * a file behind them would get a position of its own, and the shell would write over our output.
   */
  private static OutputStream openDirectly(Path path) throws IOException {
    FileDescriptor inherited =
        switch (followLinks(path).normalize().toString()) {
          case "/dev/fd/1", "/proc/self/fd/1" -> FileDescriptor.out;
          case "/dev/fd/2", "/proc/self/fd/2" -> FileDescriptor.err;
          default -> null;
        };
    if (inherited == null) {
      return new FileOutputStream(path.toFile(), true);
    }
    return new FileOutputStream(inherited) {
      @Override
      public void close() {
        // The descriptor belongs to the whole process.
      }
    };
  }

  /** /dev/stdout may lead to a file that the shell holds open, which must not be replaced. */
  private static boolean isOpenDescriptor(Path path) {
    Path plain = path.normalize();
    return plain.startsWith("/dev/fd") || plain.startsWith("/proc");
  }

  /** Returns the buffered stream to write to. Closing it does not commit. */
  public OutputStream stream() {
    return stream;
  }

  /** Puts what was written under the final name. */
  public void commit() throws IOException {
    stream.close();
    try {
      // Without this, a power cut just after the rename could lose the old file and the new.
      if (draft != null && file instanceof FileOutputStream local && Files.exists(target)) {
        local.getFD().sync();
      }
      file.close();
      if (draft != null) {
        Files.move(draft.path, target, StandardCopyOption.ATOMIC_MOVE);
      }
    } catch (IOException e) {
      throw failure(name, e);
    }
  }

  @Override
  public void close() throws IOException {
    try {
      file.close();
    } finally {
      if (draft != null) {
        draft.discard();
      }
    }
  }

  private static IOException failure(Path path, IOException cause) {
    String reason = String.valueOf(cause.getMessage());
    if (cause instanceof NoSuchFileException) {
      reason = "its folder does not exist";
    } else if (cause instanceof AccessDeniedException) {
      reason = "permission denied in its folder";
    } else if (cause instanceof FileSystemException refusal && refusal.getReason() != null) {
      reason = refusal.getReason();
    }
    IOException failure = cannotWrite(path, reason);
    failure.initCause(cause);
    return failure;
  }

  private static IOException cannotWrite(Path path, String reason) {
    return new IOException(path + ": cannot write: " + reason);
  }

  /** Names the file in every failure, and leaves it open for {@link #commit}. */
  private final class NamedStream extends OutputStream {
    @Override
    public void write(int value) throws IOException {
      write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
      try {
        file.write(bytes, offset, length);
      } catch (IOException e) {
        throw failure(name, e);
      }
    }
  }
}
