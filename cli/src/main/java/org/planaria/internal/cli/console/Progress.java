package org.planaria.internal.cli.console;

import java.io.PrintStream;
import java.time.Duration;
import java.util.Locale;
import java.util.concurrent.TimeUnit;

/**
 * Shows how far a task has come and how long is left: a bar on a terminal, and otherwise a plain
 * line now and then. A task that ends within a second shows nothing. Thread-safe.
 */
public final class Progress implements AutoCloseable {
  enum Style {
    NONE,
    LINES,
    BAR
  }

  private static final int BAR_WIDTH = 24;
  private static final long FIRST_BAR = TimeUnit.SECONDS.toNanos(1);
  private static final long BAR_INTERVAL = TimeUnit.MILLISECONDS.toNanos(200);
  private static final long FIRST_LINE = TimeUnit.SECONDS.toNanos(5);
  private static final long LONGEST_LINE_INTERVAL = TimeUnit.MINUTES.toNanos(1);

  private final String task;
  private final long total;
  private final Style style;
  private final PrintStream err;
  private final long start = System.nanoTime();
  private long due;
  private long done;
  private int drawn;

  Progress(String task, long total, Style style, PrintStream err) {
    this.task = task;
    this.total = total;
    this.style = style;
    this.err = err;
    due = style == Style.NONE ? Long.MAX_VALUE : style == Style.BAR ? FIRST_BAR : FIRST_LINE;
  }

  public synchronized void advance(long steps) {
    update(done + steps);
  }

  /** Sets the number of steps done so far. */
  public void update(long steps) {
    update(steps, System.nanoTime() - start);
  }

  public synchronized void update(long steps, long elapsedNanos) {
    done = steps;
    if (elapsedNanos < due) {
      return;
    }
    if (style == Style.BAR) {
      String line = bar() + status(elapsedNanos);
      err.print("\r" + line + " ".repeat(Math.max(0, drawn - line.length())));
      drawn = line.length();
      due = elapsedNanos + BAR_INTERVAL;
    } else {
      err.print(status(elapsedNanos) + "\n");
      due = elapsedNanos + Math.min(elapsedNanos, LONGEST_LINE_INTERVAL);
    }
  }

  private String bar() {
    if (total <= 0) {
      return "";
    }
    int filled = (int) (BAR_WIDTH * Math.min(1, (double) done / total));
    return "[" + "#".repeat(filled) + "-".repeat(BAR_WIDTH - filled) + "] ";
  }

  private String status(long elapsedNanos) {
    if (total <= 0 || done <= 0) {
      return String.format(Locale.ROOT, "%s: %,d after %s", task, done, time(elapsedNanos));
    }
    double share = Math.min(1, (double) done / total);
    long left = (long) (elapsedNanos * (1 - share) / share);
    return task + ": " + (int) (100 * share) + "%, " + time(left) + " left";
  }

  private static String time(long nanos) {
    Duration time = Duration.ofNanos(nanos).plusMillis(500);
    if (time.toHours() > 0) {
      return time.toHours() + " h " + time.toMinutesPart() + " min";
    }
    return (time.toMinutes() > 0 ? time.toMinutes() + " min " : "") + time.toSecondsPart() + " s";
  }

  /** Clears the bar, so that a message can take its line. The next update draws it again. */
  synchronized void erase() {
    if (drawn > 0) {
      err.print("\r" + " ".repeat(drawn) + "\r");
      drawn = 0;
    }
  }

  @Override
  public synchronized void close() {
    erase();
    due = Long.MAX_VALUE;
  }
}
