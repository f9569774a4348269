package org.planaria.internal.io;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/**
 * An output file that appears whole or not at all.
 *
 * <p>Bytes go to a hidden draft beside the file, which {@link #commit} renames over it. Closing
 * without that, or ending the JVM, deletes the draft. So an earlier file survives any failure, and
 * can be read while its successor is written. Symbolic links are followed. Pipes and devices cannot
 * be replaced, and are written directly.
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
  private static final int NAME_KEPT_IN_DRAFT = 40;

  private final Path name;
  private final Path target;
  private final @Nullable Draft draft;
  private final OutputStream file;
  private OutputStream stream;

  private AtomicOutput(Path name, Path target, @Nullable Draft draft, OutputStream file) {
    this.name = name;
    this.target = target;
    this.draft = draft;
    this.file = file;
    this.stream = new BufferedOutputStream(new NamedStream());
  }

  /** Fails now if the path cannot be written, so that no work is spent first. Changes nothing. */
  public static void checkWritable(Path path) throws IOException {
    // Opening a named pipe would wait for its reader, and closing it would end that reader's input.
    if (replaceableFile(path) != null) {
      open(path).close();
    }
  }

  public static AtomicOutput open(Path path) throws IOException {
    Path target = replaceableFile(path);
    Draft draft = null;
    try {
      if (target == null) {
        return new AtomicOutput(path, path, null, new FileOutputStream(path.toFile(), true));
      }
      draft = new Draft(target);
      return new AtomicOutput(path, target, draft, draft.create(target));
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
    if (Files.exists(path) && !Files.isWritable(path)) {
      throw cannotWrite(path, "permission denied");
    }
    if (Files.exists(path) && !Files.isRegularFile(path)) {
      return null;
    }
    Path target = path.toAbsolutePath();
    for (int links = 0; !isOpenDescriptor(target); links++) {
      if (!Files.isSymbolicLink(target)) {
        return target;
      }
      if (links == MAX_LINKS) {
        throw cannotWrite(path, "its symbolic links form a loop");
      }
      target = target.resolveSibling(Files.readSymbolicLink(target));
    }
    return null;
  }

  /** /dev/stdout may lead to a file that the shell holds open, which must not be replaced. */
  private static boolean isOpenDescriptor(Path path) {
    return path.startsWith("/dev/fd") || path.startsWith("/proc");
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

  /** The hidden file, and the hook that deletes it on Ctrl-C. */
  private static final class Draft implements Runnable {
    final Path path;
    private final Thread hook = new Thread(this, "planaria-discard-draft");

    Draft(Path target) {
      // A part of the name is enough to know it by, and cannot overrun the limit on names.
      String name = String.valueOf(target.getFileName());
      int kept = Math.min(name.codePointCount(0, name.length()), NAME_KEPT_IN_DRAFT);
      String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
      String start = name.substring(0, name.offsetByCodePoints(0, kept));
      path = target.resolveSibling("." + start + "." + unique + ".tmp");
    }

    OutputStream create(Path target) throws IOException {
      try {
        Runtime.getRuntime().addShutdownHook(hook);
      } catch (IllegalStateException shuttingDown) {
        // A shutdown hook may save its work too; close() still cleans up after it.
      }
      if (!Files.exists(target) && !Files.notExists(target)) {
        // The system will not even look for it, as when its name is too long. This says why.
        Files.size(target);
      }
      Files.createFile(path);
      PosixFileAttributeView earlier =
          Files.getFileAttributeView(target, PosixFileAttributeView.class);
      OutputStream out =
          "file".equals(path.getFileSystem().provider().getScheme())
              ? new FileOutputStream(path.toFile())
              : Files.newOutputStream(path, StandardOpenOption.WRITE);
      if (earlier != null && Files.exists(target)) {
        try {
          Files.setPosixFilePermissions(path, earlier.readAttributes().permissions());
        } catch (IOException unsupported) {
          // File systems such as FAT have no permissions to keep.
        }
      }
      return out;
    }

    @Override
    public void run() {
      try {
        Files.deleteIfExists(path);
      } catch (IOException e) {
        // A stray draft harms nothing, and must not hide the failure that led here.
      }
    }

    void discard() {
      run();
      try {
        Runtime.getRuntime().removeShutdownHook(hook);
      } catch (IllegalStateException shuttingDown) {
        // The hook is running already.
      }
    }
  }
}
