package org.planaria.internal.pipeline;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.util.concurrent.Semaphore;
import org.planaria.internal.conll.SentenceSource;

/**
 * Runs a pipeline on several threads. Each takes the next batch from the source, and computes it
 * into the next slot of a ring; the calling thread writes the slots out in turn.
 *
 * <p>The caller never reads, so it can report a fault even while the input stays silent. A thread
 * starts only when the one before has found work.
 */
final class Workers implements Runnable {
  /** How far the threads may run ahead of one slow batch. */
  private static final int SLOTS_PER_THREAD = 4;

  private static final class Slot {
    final Pipeline.Result result;
    final Semaphore ready = new Semaphore(0);
    boolean last;

    Slot(Pipeline.Result result) {
      this.result = result;
    }
  }

  private final SentenceSource source;
  private final Slot[] ring;
  private final Semaphore freeSlots;
  private final int threads;
  private volatile boolean stopped;

  // Guarded by this object's lock, as the source is.
  private int started;
  private int nextSlot;

  Workers(Pipeline pipeline, SentenceSource source, int threads) {
    this.source = source;
    this.threads = threads;
    this.ring = new Slot[SLOTS_PER_THREAD * threads];
    this.freeSlots = new Semaphore(ring.length);
    for (int i = 0; i < ring.length; i++) {
      ring[i] = new Slot(pipeline.newResult());
    }
  }

  void deliverAll(OutputStream out) throws IOException {
    try {
      startThread();
      boolean last = false;
      for (int next = 0; !last; next = (next + 1) % ring.length) {
        Slot slot = ring[next];
        slot.ready.acquire();
        slot.result.deliver(out);
        last = slot.last;
        freeSlots.release();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("interrupted");
    } finally {
      stopped = true;
      freeSlots.release(threads);
    }
  }

  private synchronized void startThread() {
    if (started < threads) {
      Thread thread = new Thread(this, "planaria-worker-" + ++started);
      thread.setDaemon(true);
      thread.start();
    }
  }

  @Override
  public void run() {
    while (true) {
      freeSlots.acquireUninterruptibly();
      Slot slot;
      SentenceSource.Batch batch = null;
      synchronized (this) {
        if (stopped) {
          return;
        }
        slot = ring[nextSlot];
        nextSlot = (nextSlot + 1) % ring.length;
        try {
          batch = source.next();
          if (batch != null) {
            startThread();
          }
        } catch (IOException | RuntimeException | Error e) {
          slot.result.fail(e);
          batch = null;
        }
        if (batch == null) {
          slot.last = true;
          stopped = true;
        }
      }
      if (batch != null) {
        slot.result.compute(batch);
      }
      slot.ready.release();
    }
  }
}
