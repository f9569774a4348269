package org.planaria.internal.pipes;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ForkJoinPool;
import org.jspecify.annotations.Nullable;
import org.planaria.models.Annotator;

/**
 * Answers requests on several threads, each as soon as it is done.
 *
 * <p>One thread does nothing but read. So the client's writing never waits for its own reading, and
 * the client's end is noticed at once, however long the work in hand. It is the client that bounds
 * the number and size of requests.
 */
public final class PipeServer {
  private static final int BUFFER_BYTES = 1 << 16;

  private final Annotator annotator;
  private final DataOutputStream out;
  private final ForkJoinPool pool;
  private final Set<Long> wanted = ConcurrentHashMap.newKeySet();

  /** Made beforehand, as the fault may be that memory has run out. */
  private final CompletableFuture<@Nullable Throwable> end = new CompletableFuture<>();

  private PipeServer(Annotator annotator, int threads, OutputStream out) {
    this.annotator = annotator.withOffsets(true);
    this.out = new DataOutputStream(new BufferedOutputStream(out, BUFFER_BYTES));
    // This pool wakes the thread that worked last, whose scratch space is made and in the cache.
    this.pool =
        new ForkJoinPool(threads, ForkJoinPool.defaultForkJoinWorkerThreadFactory, null, true);
  }

  /**
   * Serves until the input ends, and drops the work in hand. Any fault but that of a text ends it
   * too, and is the cause of what it throws.
   */
  public static void serve(Annotator annotator, int threads, InputStream in, OutputStream out)
      throws IOException {
    PipeServer server = new PipeServer(annotator, threads, out);
    Thread reader = new Thread(() -> server.readAll(in), "planaria-requests");
    reader.setDaemon(true);
    reader.start();
    Throwable fault = server.end.join();
    server.wanted.clear();
    server.pool.shutdownNow();
    if (fault != null) {
      throw new IllegalStateException(fault);
    }
  }

  private void readAll(InputStream source) {
    DataInputStream in = new DataInputStream(new BufferedInputStream(source, BUFFER_BYTES));
    try {
      for (Message next = Message.read(in); next != null; next = Message.read(in)) {
        accept(next);
      }
      end.complete(null);
    } catch (IOException | RuntimeException | Error e) {
      end.complete(e);
    }
  }

  private void accept(Message request) {
    if (request.parts().isEmpty()) {
      wanted.remove(request.number());
    } else {
      wanted.add(request.number());
      pool.execute(() -> answer(request));
    }
  }

  private void answer(Message request) {
    long number = request.number();
    try {
      new RequestAnnotator(
              annotator, () -> wanted.contains(number), parts -> send(new Message(number, parts)))
          .answer(request.parts());
    } catch (CancellationException e) {
      // The client has given the request up, and expects no reply.
    } catch (IOException | RuntimeException | Error e) {
      end.complete(e);
    }
    wanted.remove(number);
  }

  private synchronized void send(Message reply) {
    try {
      reply.write(out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
