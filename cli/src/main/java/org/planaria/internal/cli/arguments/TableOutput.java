package org.planaria.internal.cli.arguments;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.kohsuke.args4j.Option;
import org.planaria.internal.cli.console.Table;
import org.planaria.internal.cli.console.Table.Style;
import org.planaria.internal.cli.console.Terminal;
import org.planaria.internal.cli.console.Workbook;
import org.planaria.internal.options.OptionGroup;
import org.planaria.internal.streams.AtomicOutput;

/** Where a command writes its table, and in what format. */
public final class TableOutput implements OptionGroup {
  @Option(name = "--format", usage = "The table's format (default: text)")
  private @Nullable Style format;

  @Option(
      name = "--output",
      aliases = "-o",
      metaVar = "FILE",
      usage = "Write here; .md, .csv and .xlsx set the format")
  private @Nullable Path output;

  /** Refuses a file that cannot be written, or that is one of the inputs. */
  public void check(Outputs outputs) throws IOException {
    Path target = Outputs.fileOf(output);
    if (target != null) {
      outputs.check(target);
    }
  }

  /** Whether the format holds one table and nothing else. */
  public boolean isData() {
    return isNamed(".xlsx") || style() == Style.CSV || style() == Style.JSON;
  }

  private boolean isNamed(String suffix) {
    return format == null && String.valueOf(output).toLowerCase(Locale.ROOT).endsWith(suffix);
  }

  private Style style() {
    Style byName = isNamed(".md") ? Style.MARKDOWN : isNamed(".csv") ? Style.CSV : Style.TEXT;
    return format != null ? format : byName;
  }

  /** Writes tables and their legend. Data takes one table, and its legend is only shown. */
  public void write(List<Table> tables, String legend, Terminal terminal) throws IOException {
    StringJoiner text = new StringJoiner("\n");
    tables.forEach(table -> text.add(table.render(style())));
    if (isData()) {
      terminal.note(legend);
    } else {
      text.add((style() == Style.MARKDOWN ? Table.markdown(legend) : legend) + "\n");
    }
    Path target = Outputs.fileOf(output);
    if (target == null) {
      terminal.print(text.toString());
    } else if (isNamed(".xlsx")) {
      try (AtomicOutput file = AtomicOutput.open(target)) {
        tables.get(0).writeTo(new Workbook(file.stream(), target.toString()));
        file.commit();
      }
    } else {
      AtomicOutput.write(target, text.toString().getBytes(UTF_8));
    }
  }
}
