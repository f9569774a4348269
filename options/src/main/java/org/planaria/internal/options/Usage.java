package org.planaria.internal.options;

import java.util.List;

/**
 * What help says of a command besides its options.
 *
 * @param synopsis what follows the command's name, such as {@code "GOLD SYSTEM [options]"}
 * @param description a paragraph or several, separated by line feeds
 * @param examples whole command lines
 */
public record Usage(String synopsis, String description, List<String> examples) {
  public Usage(String synopsis, String description, String... examples) {
    this(synopsis, description, List.of(examples));
  }

  /** Refuses too few or too many arguments. */
  public void checkCount(List<?> arguments, int min, int max) {
    if (arguments.size() < min) {
      throw new UsageException("too few arguments; expected " + synopsis);
    } else if (arguments.size() > max) {
      throw new UsageException("unexpected argument '" + arguments.get(max) + "'");
    }
  }
}
