package org.planaria.internal.streams;

import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadLocalRandom;

/**
 * The hidden file behind an {@link AtomicOutput}, and the hook that deletes it on Ctrl-C.
 *
 * <p>Its writer holds a lock on it, which the system releases however the process ends. So a draft
 * without a lock was left by a killed run.
 */
final class PendingFile implements Runnable {
  private static final int NAME_KEPT = 40;
  private static final String SUFFIX = ".tmp";

  /** This process's drafts. Opening and closing one to test its lock would release that lock. */
  private static final Set<String> OWN = ConcurrentHashMap.newKeySet();

  final Path path;
  private final Path target;
  private final String name;
  private final Thread hook = new Thread(this, "planaria-discard-draft");

  PendingFile(Path target) {
    this.target = target;
    long unique = ThreadLocalRandom.current().nextLong() | Long.MIN_VALUE;
    name = prefix(target) + Long.toHexString(unique) + SUFFIX;
    path = target.resolveSibling(name);
  }

  /** The end of a long name is hashed, so that the draft's cannot overrun the limit on names. */
  private static String prefix(Path target) {
    String name = String.valueOf(target.getFileName());
    if (name.codePointCount(0, name.length()) > NAME_KEPT) {
      String start = name.substring(0, name.offsetByCodePoints(0, NAME_KEPT));
      name = start + "~" + Integer.toHexString(name.hashCode());
    }
    return "." + name + ".";
  }

  OutputStream create() throws IOException {
    try {
      Runtime.getRuntime().addShutdownHook(hook);
    } catch (IllegalStateException shuttingDown) {
      // A shutdown hook may save its work too; close() still cleans up after it.
    }
    if (!Files.exists(target) && !Files.notExists(target)) {
      // The system will not even look for it, as when its name is too long. This says why.
      Files.size(target);
    }
    removeAbandoned(target);
    OWN.add(name);
    Files.createFile(path);
    OutputStream out =
        isLocal(path) ? openLocked() : Files.newOutputStream(path, StandardOpenOption.WRITE);
    PosixFileAttributeView earlier =
        Files.getFileAttributeView(target, PosixFileAttributeView.class);
    if (earlier != null && Files.exists(target)) {
      try {
        Files.setPosixFilePermissions(path, earlier.readAttributes().permissions());
      } catch (IOException unsupported) {
        // File systems such as FAT have no permissions to keep.
      }
    }
    return out;
  }

  private static boolean isLocal(Path path) {
    return "file".equals(path.getFileSystem().provider().getScheme());
  }

  private OutputStream openLocked() throws IOException {
    FileOutputStream out = new FileOutputStream(path.toFile());
    try {
      out.getChannel().tryLock();
    } catch (IOException unsupported) {
      // Where nobody can lock, nobody can find a draft to be abandoned either.
    }
    return out;
  }

  /** Deletes the drafts of a file that killed runs have left, as far as that is possible. */
  static void removeAbandoned(Path target) {
    Path folder = target.toAbsolutePath().getParent();
    if (folder == null || !isLocal(folder)) {
      return;
    }
    String prefix = prefix(target);
    try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder)) {
      for (Path entry : entries) {
        String name = String.valueOf(entry.getFileName());
        if (name.startsWith(prefix)
            && name.substring(prefix.length()).matches("[0-9a-f]{12,16}\\" + SUFFIX)
            && !OWN.contains(name)
            && Files.isRegularFile(entry, LinkOption.NOFOLLOW_LINKS)) {
          removeUnlessLocked(entry);
        }
      }
    } catch (IOException | DirectoryIteratorException e) {
      // A folder may be writable though it cannot be listed.
    }
  }

  private static void removeUnlessLocked(Path draft) {
    try (FileChannel channel = FileChannel.open(draft)) {
      if (channel.tryLock(0, Long.MAX_VALUE, true) != null) {
        Files.delete(draft);
      }
    } catch (IOException | OverlappingFileLockException e) {
      // It is somebody else's, or in use.
    }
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
    OWN.remove(name);
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException shuttingDown) {
      // The hook is running already.
    }
  }
}
