package org.planaria.internal.options;

import org.kohsuke.args4j.spi.OptionHandler;

/** Lays out {@code --help}. Shell completion reads the names and choices from this layout. */
public final class Help {
  private static final int WIDTH = 80;
  private static final int OPTION_COLUMN = 26;

  private Help() {}

  public static String of(String command, Usage usage, CommandLine options) {
    StringBuilder text = new StringBuilder();
    wrap(text, "Usage:", 7, command + " " + usage.synopsis());
    for (String paragraph : usage.description().strip().split("\n+", -1)) {
      wrap(text.append('\n'), "", 0, paragraph);
    }
    text.append("\nOptions:\n");
    for (OptionHandler<?> handler : options.getOptions()) {
      if (!handler.option.hidden()) {
        String names = String.join(", ", CommandLine.names(handler));
        String value = handler instanceof ValueHandler ? " " + handler.getMetaVariable(null) : "";
        wrap(text, "  " + names + value, OPTION_COLUMN, handler.option.usage());
      }
    }
    text.append(usage.examples().size() == 1 ? "\nExample:\n" : "\nExamples:\n");
    for (String example : usage.examples()) {
      text.append("  ").append(example).append('\n');
    }
    return text.toString();
  }

  /** Appends {@code head}, then {@code body} filled into lines that start at {@code column}. */
  public static void wrap(StringBuilder text, String head, int column, String body) {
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
