package org.planaria.spark;

import java.io.IOException;
import java.net.URI;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.fs.FSInputStream;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RawLocalFileSystem;
import org.apache.spark.TaskContext;

/** Local files under the scheme {@code flaky}, whose reads fail in the first attempts at a task. */
public final class FlakyFileSystem extends RawLocalFileSystem {
  static final String CAUSE = "the connection was reset";
  static final AtomicInteger FAILURES = new AtomicInteger();

  private static volatile long failingOffset;
  private static volatile int failingAttempts;

  /** Makes the byte at an offset unreadable for so many attempts at each task. */
  static void fail(long offset, int attempts) {
    failingOffset = offset;
    failingAttempts = attempts;
    FAILURES.set(0);
  }

  @Override
  public URI getUri() {
    return URI.create("flaky:///");
  }

  @Override
  public FSDataInputStream open(Path file, int bufferSize) throws IOException {
    FSDataInputStream in = super.open(file, bufferSize);
    TaskContext task = TaskContext.get();
    boolean fails = task != null && task.attemptNumber() < failingAttempts;
    return fails ? new FSDataInputStream(new FailingOnce(in)) : in;
  }

  /** It works again after its failure, so a reader that hides the failure gets no second one. */
  private static final class FailingOnce extends FSInputStream {
    private final FSDataInputStream in;
    private boolean failed;

    FailingOnce(FSDataInputStream in) {
      this.in = in;
    }

    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
      long sound = failingOffset - getPos();
      if (sound == 0 && !failed) {
        failed = true;
        FAILURES.incrementAndGet();
        throw new IOException(CAUSE);
      }
      return in.read(target, offset, sound > 0 ? (int) Math.min(length, sound) : length);
    }

    @Override
    public int read() throws IOException {
      byte[] one = new byte[1];
      return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public void seek(long position) throws IOException {
      in.seek(position);
    }

    @Override
    public long getPos() throws IOException {
      return in.getPos();
    }

    @Override
    public boolean seekToNewSource(long position) {
      return false;
    }

    @Override
    public void close() throws IOException {
      in.close();
    }
  }
}
