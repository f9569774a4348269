package org.planaria.internal.spark;

import java.util.ArrayList;
import java.util.List;

/**
 * What a job could not parse. All of it is also in the output's folder of errors.
 *
 * @param badSentences how many sentences were read, but left out of the output
 * @param unread {@code file:line: cause} for each place where a task had to stop reading
 */
public record JobReport(long badSentences, List<String> unread) {
  private static final int MOST_LISTED = 10;

  /** Whether every sentence of the input is either in the output or among the errors. */
  public boolean isComplete() {
    return unread.isEmpty();
  }

  /** The lines that tell the user about it; none if all was parsed. */
  public List<String> messages(String output) {
    String see = "; see " + output + "/" + PartFiles.ERRORS;
    List<String> messages = new ArrayList<>();
    if (badSentences > 0) {
      messages.add("warning: bad sentences: " + badSentences + see);
    }
    if (!isComplete()) {
      messages.addAll(unread.subList(0, Math.min(unread.size(), MOST_LISTED)));
      messages.add("the output is incomplete; unread pieces of input: " + unread.size() + see);
    }
    return messages;
  }
}
