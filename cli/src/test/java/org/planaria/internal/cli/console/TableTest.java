package org.planaria.internal.cli.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class TableTest {
  @Test
  void namesNeverBecomeFormulasAndNumbersStayNumbers() {
    Table table = new Table(1, List.of("Name", "Gain"));
    table.row(List.of("=1+1", "-0.50"));
    table.row(List.of(" @x", "+1.00"));
    table.row(List.of("a,\"b\";=c\n", Table.UNDEFINED));
    assertThat(table.render(Table.Style.CSV))
        .isEqualTo("Name,Gain\n'=1+1,-0.50\n' @x,+1.00\n\"a,\"\"b\"\";'=c␊\",\n");
  }

  @Test
  void markdownKeepsNamesAsText() {
    Table table = new Table(1, List.of("Name", "LAS"));
    table.row(List.of("a|<b>", "1.00"));
    assertThat(table.render(Table.Style.MARKDOWN))
        .isEqualTo("| Name | LAS |\n| --- | ---: |\n| a\\|\\<b\\> | 1.00 |\n");
  }

  @Test
  void roundsTheExactValueAsPrintfDoes() {
    assertThat(List.of(Table.decimal(0.125), Table.decimal(2.675), Table.signed(-0.001)))
        .containsExactly("0.12", "2.67", "+0.00");
  }
}
