package org.planaria.internal.server.http;

/** Counts the bytes of the bodies and answers in hand, so that together they fit the heap. */
final class MemoryBudget {
  /** Requests that hold more than this must leave an eighth of the budget to the others. */
  private static final long SMALL_SHARE = 1 << 18;

  private final long total;
  private long used;

  MemoryBudget(long total) {
    this.total = total;
  }

  Share newShare() {
    return new Share();
  }

  /** What one request holds. */
  final class Share {
    private long held;
    private volatile boolean closed;

    /** Throws a {@link Refusal} if there is no room, or if the request has ended. */
    void take(long bytes) {
      synchronized (MemoryBudget.this) {
        requireOpen();
        long limit = held + bytes <= SMALL_SHARE ? total : total - total / 8;
        if (held + bytes > limit) {
          throw Refusal.tooLarge("the request and its answer do not fit the server's memory");
        } else if (used + bytes > limit) {
          throw Refusal.busy();
        }
        held += bytes;
        used += bytes;
      }
    }

    void requireOpen() {
      if (closed) {
        throw Refusal.busy();
      }
    }

    /** Gives everything back, for good. */
    void close() {
      synchronized (MemoryBudget.this) {
        used -= held;
        held = 0;
        closed = true;
      }
    }
  }
}
