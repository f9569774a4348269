package org.planaria.internal.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.kohsuke.args4j.Argument;
import org.planaria.core.DataException;
import org.planaria.core.Sentence;
import org.planaria.internal.cli.arguments.InputOptions;
import org.planaria.internal.cli.console.Table;
import org.planaria.internal.cli.console.Terminal;
import org.planaria.internal.options.Usage;
import org.planaria.internal.options.UsageException;
import org.planaria.internal.transitions.Analysis;
import org.planaria.internal.transitions.Coverage;
import org.planaria.internal.transitions.TransitionSystem;

/** Lists the transition systems, or reports what one guarantees and how much it can build. */
final class SystemsCommand implements Command {
  private static final String CATALOGUE =
      """
      system              builds            how
      arc-eager           projective trees  attaches right dependents at once
      arc-standard        projective trees  bottom-up, between stack and buffer
      arc-standard-stack  projective trees  bottom-up, on the stack
      hybrid              projective trees  left arcs from the buffer, right arcs on the stack
      easy-first          projective trees  the surest arc first, anywhere in the sentence
      1-planar            planar trees      arcs that neither shift nor reduce
      2-planar            2-planar trees    the same on two stacks; also 3-planar and so on
      attardi-2           most trees        arcs to 2 items under the top; also degrees 1 to 15
      swap                all trees         arc-standard-stack that reorders words
      hybrid-swap         all trees         hybrid that reorders words
      covington           all trees         tries each word with every earlier one
      dag-standard        planar graphs     arc-standard with several heads
      dag-eager           planar graphs     arc-eager with several heads
      1-planar:none       planar graphs     no constraints; also 2-planar:none and so on

      After the colon, list any of single-head, acyclic, directed-acyclic and no-covered-roots,
      with commas.
      'planaria systems NAME' starts with the definition, which a file of your own can adapt.
      """;

  @Argument private @Nullable String nameOrFile;

  @Argument private List<Path> treebanks = new ArrayList<>();

  private final InputOptions input = new InputOptions();

  @Override
  public Usage usage() {
    return new Usage(
        "[NAME|FILE [TREEBANK...]] [options]",
        "Lists the transition systems. Given one, or a file that defines one, prints its"
            + " definition and what can be proved of it. Given treebanks too, prints the share"
            + " of their trees and arcs that it can build.",
        "planaria systems",
        "planaria systems 2-planar samples/train.conllu",
        "planaria systems samples/eager-leaf.txt");
  }

  @Override
  public void run(Terminal terminal) throws IOException {
    if (nameOrFile == null) {
      terminal.print(CATALOGUE);
      return;
    }
    Analysis analysis = analyse(nameOrFile);
    Optional<DataException> fault = analysis.fault();
    String coverage =
        treebanks.isEmpty() || fault.isPresent()
            ? ""
            : "\n" + coverage(analysis.system(), input.readTrees(treebanks, terminal));
    terminal.print(describe(analysis) + coverage);
    if (fault.isPresent()) {
      terminal.out().flush();
      throw fault.get();
    }
  }

  private static Analysis analyse(String nameOrFile) throws IOException {
    try {
      return Analysis.of(nameOrFile);
    } catch (IllegalArgumentException e) {
      throw new UsageException(String.valueOf(e.getMessage()));
    }
  }

  private static String describe(Analysis analysis) {
    TransitionSystem system = analysis.system();
    Table transitions =
        new Table(1, List.of("transition", "adds arcs", "removes words", "shortens buffer"));
    for (Analysis.Row row : analysis.rows()) {
      transitions.row(List.of(row.name(), row.arcs(), row.removed(), row.bufferDecrease()));
    }
    Table findings = new Table(3, List.of("property", "holds", "why"));
    for (Analysis.Finding finding : analysis.findings()) {
      String verdict = finding.established() ? "yes" : "not established";
      findings.row(List.of(finding.property(), verdict, finding.reason()));
    }
    return String.join(
        "\n",
        "# " + system.name(),
        system.definition().strip() + "\n",
        transitions.text(),
        findings.text()
            + (analysis.fault().isEmpty() ? "\noracle: " + analysis.oracle() + "\n" : ""));
  }

  private static String coverage(TransitionSystem system, List<Sentence> sentences) {
    Coverage trees = Coverage.EMPTY;
    Coverage graphs = Coverage.EMPTY;
    for (Sentence sentence : sentences) {
      trees = trees.plus(Coverage.ofTree(system, sentence.tree().heads()));
      if (system.buildsGraphs()) {
        graphs = graphs.plus(Coverage.ofEnhanced(system, sentence));
      }
    }
    Table table = new Table(1, List.of("can build", "count", "of", "%"));
    table.row(share("trees", trees.wholeSentences(), trees.sentences()));
    table.row(share("arcs", trees.builtArcs(), trees.arcs()));
    if (graphs.sentences() > 0) {
      table.row(share("enhanced graphs", graphs.wholeSentences(), graphs.sentences()));
      table.row(share("enhanced arcs", graphs.builtArcs(), graphs.arcs()));
    }
    return table.text();
  }

  /** Rounds down, so that 100% means all. */
  private static List<Object> share(String what, long part, long whole) {
    double percent = Math.floorDiv(10_000 * part, whole) / 100.0;
    return List.of(what, part, whole, Table.decimal(percent));
  }
}
