package org.planaria.internal.cli;

import java.util.LinkedHashMap;
import java.util.Map;

/** The list of commands. Only the class of the one that runs is loaded. */
final class Commands {
  /** Each command's summary by its name, in the order of the help text. */
  static final Map<String, String> SUMMARIES = new LinkedHashMap<>();

  static {
    SUMMARIES.put("parse", "Parse raw text or tagged sentences");
    SUMMARIES.put("train", "Learn a model from a treebank");
    SUMMARIES.put("eval", "Score a parse against gold trees");
    SUMMARIES.put("view", "Draw trees in the terminal, as SVG or as HTML");
    SUMMARIES.put("info", "Show how a model was made");
    SUMMARIES.put("stats", "Count a treebank's trees by structural class");
    SUMMARIES.put("systems", "List or analyse transition systems");
    SUMMARIES.put("trace", "Show a derivation step by step");
    SUMMARIES.put("deduce", "Run a parsing schema on a sentence or treebank");
    SUMMARIES.put("experiment", "Compare systems across treebanks");
  }

  private Commands() {}

  static Command create(String name) {
    if (!SUMMARIES.containsKey(name)) {
      throw new UsageException(
          "unknown command '" + name + "'" + Spelling.hint(name, SUMMARIES.keySet()));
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
