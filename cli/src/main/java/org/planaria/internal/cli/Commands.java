package org.planaria.internal.cli;

import java.util.LinkedHashMap;
import java.util.Map;
import org.planaria.internal.options.Help;
import org.planaria.internal.options.Typos;
import org.planaria.internal.options.UsageException;

/** The list of commands. Only the class of the one that runs is loaded. */
final class Commands {
  /** Each command's summary by its name, in the order of the help text. */
  static final Map<String, String> SUMMARIES = new LinkedHashMap<>();

  static {
    SUMMARIES.put("parse", "Parse raw text or tagged sentences");
    SUMMARIES.put("tag", "Give words their lemmas and tags, without parsing");
    SUMMARIES.put("tokenize", "Cut raw text into sentences and words");
    SUMMARIES.put("search", "Find and count constructions in a treebank or in raw text");
    SUMMARIES.put("get", "Download a language's treebank, and make a model from it");
    SUMMARIES.put("train", "Learn a model from a treebank");
    SUMMARIES.put("eval", "Score a parse against gold trees");
    SUMMARIES.put("view", "Draw the trees of a treebank or of raw text");
    SUMMARIES.put("serve", "Annotate text over HTTP, and in a browser");
    SUMMARIES.put("models", "List the ready models, or all that can be had");
    SUMMARIES.put("info", "Show how a model was made");
    SUMMARIES.put("stats", "Count a treebank's trees by structural class");
    SUMMARIES.put("check", "List a treebank's arcs that are most likely wrong");
    SUMMARIES.put("systems", "List or analyse transition systems");
    SUMMARIES.put("trace", "Show a derivation step by step");
    SUMMARIES.put("deduce", "Run a parsing schema on a sentence or treebank");
    SUMMARIES.put("experiment", "Compare systems across treebanks");
  }

  private Commands() {}

  static String overview() {
    StringBuilder text = new StringBuilder("Usage: planaria COMMAND [options]\n\n");
    text.append("Planaria is a dependency parser.\n\nCommands:\n");
    for (Map.Entry<String, String> command : SUMMARIES.entrySet()) {
      Help.wrap(text, "  " + command.getKey(), 14, command.getValue());
    }
    return text
        + """

        Example:
          echo "A sentence." | planaria parse

        'planaria COMMAND --help' lists a command's options. Java options go in JAVA_OPTS.
        """;
  }

  static Command create(String name) {
    if (!SUMMARIES.containsKey(name)) {
      throw new UsageException(
          "unknown command '" + name + "'" + Typos.hint(name, SUMMARIES.keySet()));
    }
    String className = Character.toUpperCase(name.charAt(0)) + name.substring(1) + "Command";
    try {
      return Class.forName(Commands.class.getPackageName() + "." + className)
          .asSubclass(Command.class)
          .getDeclaredConstructor()
          .newInstance();
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("cannot load " + className, e);
    }
  }
}
