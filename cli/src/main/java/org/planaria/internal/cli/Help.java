package org.planaria.internal.cli;

import java.util.Map;

/** The text of {@code --help}. */
final class Help {
  private static final int WIDTH = 80;
  private static final int OPTION_COLUMN = 26;

  private Help() {}

  static String overview() {
    StringBuilder text = new StringBuilder("Usage: planaria COMMAND [options]\n\n");
    text.append("Planaria is a dependency parser.\n\nCommands:\n");
    for (Map.Entry<String, String> command : Commands.SUMMARIES.entrySet()) {
      wrap(text, "  " + command.getKey(), 14, command.getValue());
    }
    return text
        + """

        Example:
          echo "A sentence." | planaria parse

        'planaria COMMAND --help' lists a command's options. Java options go in JAVA_OPTS.
        """;
  }

  static String of(String command, Options options) {
    StringBuilder text = new StringBuilder();
    wrap(text, "Usage:", 7, "planaria " + command + " " + options.usage());
    for (String paragraph : options.description().strip().split("\n+", -1)) {
      wrap(text.append('\n'), "", 0, paragraph);
    }
    text.append("\nOptions:\n");
    for (Option<?> option : options.declared()) {
      String names = String.join(", ", option.names()) + " " + option.placeholder();
      wrap(text, "  " + names.strip(), OPTION_COLUMN, option.help());
    }
    text.append(options.examples().size() == 1 ? "\nExample:\n" : "\nExamples:\n");
    for (String example : options.examples()) {
      text.append("  ").append(example).append('\n');
    }
    return text.toString();
  }

  /** Appends {@code head}, then {@code body} filled into lines that start at {@code column}. */
  private static void wrap(StringBuilder text, String head, int column, String body) {
    StringBuilder line = new StringBuilder(head);
    if (!head.isEmpty() && head.length() >= column) {
      text.append(line).append('\n');
      line.setLength(0);
    }
    for (String word : body.split(" ", -1)) {
      if (line.length() > column && line.length() + 1 + word.length() > WIDTH) {
        text.append(line).append('\n');
        line.setLength(0);
      }
      line.append(" ".repeat(line.length() > column ? 1 : column - line.length())).append(word);
    }
    text.append(line).append('\n');
  }
}
