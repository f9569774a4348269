package org.planaria.internal.streams;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Turns CR LF, CR, and the CR CR LF of a file converted twice, into LF.
 *
 * <p>The result does not depend on where reads happen to end. A CR waits for the next byte only
 * until the input has shown that it ends lines with CR alone.
 */
public final class LineEndings {
  /** The most by which one call's output can exceed its input. */
  public static final int MAX_HELD = 2;

  private int held;
  private boolean bareReturns;
  private boolean afterReturn;

  /** The endings other than LF, by line, until they are taken. Null if nobody wants them. */
  private @Nullable Map<Long, String> originals = new HashMap<>();

  /** The number of the line that is being converted. */
  public long line;

  /** Stops keeping the original endings. */
  public void forget() {
    originals = null;
  }

  /** Returns, once, the characters that ended a line. */
  public String take(long number) {
    String original = originals == null || originals.isEmpty() ? null : originals.remove(number);
    return original == null ? "\n" : original;
  }

  private void keep(long number, String ending) {
    if (originals != null) {
      originals.put(number, ending);
    }
  }

  /** Tells whether the next bytes need converting even if they hold no CR. */
  public boolean isPending() {
    return held > 0 || afterReturn;
  }

  /** Converts {@code source} into {@code target} from a position, and returns the end there. */
  public int convert(byte[] source, byte[] target, int position) {
    int end = position;
    for (byte next : source) {
      if (next != '\r') {
        if (next != '\n') {
          end = release(target, end);
        }
        if (next != '\n' || !afterReturn) {
          target[end++] = next;
        }
        if (next == '\n' && (afterReturn || held > 0)) {
          keep(afterReturn ? line - 1 : line, held == MAX_HELD ? "\r\r\n" : "\r\n");
        }
        line += next == '\n' && !afterReturn ? 1 : 0;
        held = 0;
        afterReturn = false;
      } else if (bareReturns || held == MAX_HELD) {
        end = release(target, end);
        target[end++] = '\n';
        keep(line++, "\r");
        afterReturn = true;
      } else {
        held++;
      }
    }
    return end;
  }

  /** Writes a line end for each CR that was held back, as no LF follows. */
  public int release(byte[] target, int position) {
    int end = position;
    for (; held > 0; held--) {
      target[end++] = '\n';
      keep(line++, "\r");
      bareReturns = true;
    }
    return end;
  }
}
