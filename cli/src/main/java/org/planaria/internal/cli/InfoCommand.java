package org.planaria.internal.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.kohsuke.args4j.Argument;
import org.kohsuke.args4j.Option;
import org.planaria.internal.cli.arguments.ModelOption;
import org.planaria.internal.cli.console.Terminal;
import org.planaria.internal.conll.Json;
import org.planaria.internal.models.Model;
import org.planaria.internal.options.Usage;
import org.planaria.internal.parsing.TreeModel;
import org.planaria.models.ReadyModel;
import org.planaria.models.Stage;

/** {@code planaria info}: prints how a model was made. */
final class InfoCommand implements Command {
  @Argument private List<Path> files = new ArrayList<>();

  @Option(
      name = "--templates",
      usage = "Print only the templates (of the first voter), as --features takes them")
  private boolean templatesOnly;

  @Option(name = "--json", usage = "Print one JSON object")
  private boolean json;

  @Override
  public Usage usage() {
    return new Usage(
        "[MODEL] [options]",
        "Checks a model file or a ready model, and prints its options, data hashes, dev score and templates. The default is en, the English one.",
        "planaria info model.plm",
        "planaria info model.plm --templates > my.features");
  }

  @Override
  public void run(Terminal terminal) throws IOException {
    usage().checkCount(files, 0, 1);
    Path name = files.isEmpty() ? null : files.get(0);
    Model model = ModelOption.load(name).model();
    Set<String> templates = new LinkedHashSet<>();
    if (model.has(Stage.TREES)) {
      for (TreeModel member : model.parser().members()) {
        templates.add(member.templates());
      }
    }
    if (templatesOnly) {
      terminal.print(model.parser().templates());
      return;
    }
    Map<String, String> facts = new LinkedHashMap<>();
    facts.put("format version", String.valueOf(model.file().version()));
    ReadyModel ready = ModelOption.ready(name);
    if (ready != null) {
      facts.put("licence", ready.licence() + "; " + ready.credit());
    }
    facts.putAll(model.file().provenance());
    if (json) {
      Json object = new Json().beginObject();
      facts.forEach((key, value) -> object.name(key).value(value));
      object.name("templates").beginArray();
      templates.forEach(object::value);
      terminal.println(object.endArray().endObject().toString());
      return;
    }
    int width = facts.keySet().stream().mapToInt(String::length).max().orElse(0);
    for (Map.Entry<String, String> fact : facts.entrySet()) {
      terminal.println(
          fact.getKey() + " ".repeat(width + 2 - fact.getKey().length()) + fact.getValue());
    }
    for (String text : templates) {
      terminal.print("\ntemplates\n" + text.indent(2));
    }
  }
}
