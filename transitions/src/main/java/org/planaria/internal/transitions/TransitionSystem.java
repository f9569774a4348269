package org.planaria.internal.transitions;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.planaria.core.Arc;
import org.planaria.core.DataException;
import org.planaria.internal.conll.TextFile;
import org.planaria.internal.transitions.definition.Definition;
import org.planaria.internal.transitions.definition.DefinitionReader;
import org.planaria.internal.transitions.machine.Configuration;
import org.planaria.internal.transitions.machine.Labeler;
import org.planaria.internal.transitions.machine.Machine;
import org.planaria.internal.transitions.oracle.BottomUpOracle;
import org.planaria.internal.transitions.oracle.DerivedOracles;
import org.planaria.internal.transitions.oracle.DynamicOracle;
import org.planaria.internal.transitions.oracle.Goal;
import org.planaria.internal.transitions.oracle.GraphFitter;
import org.planaria.internal.transitions.oracle.GraphOracles;
import org.planaria.internal.transitions.oracle.LazySwapOracle;
import org.planaria.internal.transitions.oracle.Oracle;
import org.planaria.internal.transitions.oracle.Oracles;
import org.planaria.internal.transitions.oracle.Rollout;
import org.planaria.internal.transitions.oracle.TreeOracles;

/**
 * A transition system: its definition, the machine that runs it, and its oracles. Immutable and
 * thread-safe. Transitions are numbered from 0 in the order of the definition, and a set of them is
 * a bit mask.
 */
public final class TransitionSystem {
  private final String name;
  private final Machine machine;

  /** Made on first use, since parsing needs none. A race only makes two equal ones. */
  private volatile @Nullable Oracles oracles;

  private TransitionSystem(String name, Machine machine) {
    this.name = name;
    this.machine = machine;
  }

  /**
   * Returns a built-in system.
   *
   * @throws IllegalArgumentException if there is none of that name
   */
  public static TransitionSystem named(String name) {
    BuiltIn builtIn = BuiltIn.named(name);
    Definition definition = DefinitionReader.read(builtIn.definition(), builtIn.name(), true);
    return new TransitionSystem(builtIn.name(), new Machine(definition));
  }

  /** Returns the names of the built-in systems, with the first members of each family. */
  public static List<String> builtInNames() {
    return BuiltIn.names();
  }

  /**
   * Reads a user's definition. The system is named after the last part of {@code source}.
   *
   * @throws DataException if it is malformed or cannot make a parser
   */
  public static TransitionSystem parse(String text, String source) {
    return unchecked(text, source).checked();
  }

  /**
   * Returns the built-in system of that name, or else the one defined in that file.
   *
   * @throws IllegalArgumentException if it is neither
   * @throws DataException if the definition is malformed or cannot make a parser
   */
  public static TransitionSystem resolve(String nameOrFile) throws IOException {
    return unchecked(nameOrFile).checked();
  }

  static TransitionSystem unchecked(String nameOrFile) throws IOException {
    if (BuiltIn.claims(nameOrFile) || !new File(nameOrFile).exists()) {
      return named(nameOrFile);
    }
    return unchecked(TextFile.read(Path.of(nameOrFile)), nameOrFile);
  }

  private static TransitionSystem unchecked(String text, String source) {
    Machine machine = new Machine(DefinitionReader.read(text, source, false));
    int directory = Math.max(source.lastIndexOf('/'), source.lastIndexOf('\\'));
    String name = source.substring(directory + 1);
    // The name chooses the oracle, also in a reloaded model, so it must not be a built-in one.
    return new TransitionSystem(BuiltIn.claims(name) ? "./" + name : name, machine);
  }

  private TransitionSystem checked() {
    Optional<DataException> fault = DefinitionCheck.first(machine);
    if (fault.isPresent()) {
      throw fault.get();
    }
    return this;
  }

  /** Rebuilds a system from its {@link #name} and {@link #definition}, as a model stores them. */
  public static TransitionSystem restore(String name, String definition) {
    return new TransitionSystem(name, new Machine(DefinitionReader.read(definition, name, true)));
  }

  /** Returns the name of a built-in system, or of the file that defined a user's. */
  public String name() {
    return name;
  }

  /** Tells whether no derivation builds a directed cycle. */
  public boolean isAcyclic() {
    return machine.guarantees.acyclic();
  }

  /** Returns the text that defines the system. */
  public String definition() {
    return machine.definition.text();
  }

  /** Returns the number of transitions, at most 32. */
  public int size() {
    return machine.programs.length;
  }

  /** Returns the name that the definition gives a transition. */
  public String transitionName(int transition) {
    return machine.definition.transitions().get(transition).name();
  }

  /** Returns the number of stacks. */
  public int stacks() {
    return machine.layout.stacks();
  }

  /** Returns a configuration for this system, to be {@link Configuration#reset} per sentence. */
  public Configuration newConfiguration() {
    return new Configuration(machine.layout);
  }

  /**
   * Returns the transitions that apply, of which there is one unless {@code c} is terminal.
   *
   * @param singleRoot bars a transition that would end the derivation without adding an arc, while
   *     several words are headless and one that adds an arc applies
   */
  public int legal(Configuration c, boolean singleRoot) {
    return machine.legal(c, singleRoot);
  }

  /** Applies a legal transition, asking {@code labeler} for the label of each arc. */
  public void apply(Configuration c, int transition, Labeler labeler) {
    machine.apply(c, transition, labeler);
  }

  /** Tells whether a transition adds at least one arc. */
  public boolean addsArc(int transition) {
    return (machine.arcAdding & 1 << transition) != 0;
  }

  /** Returns the head of the first arc that a legal transition would add. */
  public int arcHead(Configuration c, int transition) {
    return machine.programs[transition].head(c, 0);
  }

  /** Returns the dependent of the first arc that a legal transition would add. */
  public int arcDependent(Configuration c, int transition) {
    return machine.programs[transition].dependent(c, 0);
  }

  /** Tells whether a word may get several heads. */
  public boolean buildsGraphs() {
    return machine.layout.graphs();
  }

  /** Tells whether the system builds only projective forests. */
  public boolean isProjective() {
    return machine.isProjective();
  }

  /**
   * Tells whether transitions apply anywhere, as in easy-first. {@link Configuration#seek} chooses
   * the site.
   */
  public boolean hasSites() {
    return machine.layout.sites();
  }

  /** Returns "standard", "eager", "hybrid", "stack", "attardi", "planar" or "easy-first". */
  public String kind() {
    return machine.kind();
  }

  /**
   * Returns a forest that the system can build, with as few arcs as it can find lifted to an
   * ancestor. A tree keeps its single root, unless a user's system can build no lifted form of it:
   * then the words whose arcs are out of reach become roots. The argument is not changed, and may
   * be returned.
   */
  public int[] fit(int[] heads) {
    return oracles().fit(heads);
  }

  /**
   * Returns the arcs of a graph that the system can build together, dropping as few as it can find.
   * Arcs from 0 are kept and need no transition. Of several arcs with the same ends, only the first
   * can be built.
   */
  public List<Arc> fit(int words, List<Arc> arcs) {
    return GraphFitter.fit(graphOracles(), words, arcs, 0);
  }

  /** Returns a fitted tree's or graph's arcs, and as many of {@code more} as fit beside them. */
  public List<Arc> extend(int words, List<Arc> fitted, List<Arc> more) {
    List<Arc> arcs = new ArrayList<>(fitted);
    arcs.addAll(more);
    return GraphFitter.fit(graphOracles(), words, arcs, fitted.size());
  }

  /** Returns an oracle for one derivation of a forest that {@link #fit(int[])} returned. */
  public Oracle oracle(int[] fittedHeads) {
    return oracles().oracle(fittedHeads);
  }

  /** Returns an oracle for one derivation of a graph that {@link #fit(int, List)} returned. */
  public Oracle oracle(int words, List<Arc> fittedArcs) {
    return graphOracles().oracle(Goal.of(words, fittedArcs));
  }

  /** Tells whether {@link #dynamicOracle} is available. */
  public boolean hasDynamicOracle() {
    return oracles().dynamic() != null;
  }

  /** Returns a dynamic oracle for a fitted forest. It keeps no state and may be reused. */
  public DynamicOracle dynamicOracle(int[] fittedHeads) {
    return Objects.requireNonNull(oracles().dynamic(), "this system has no dynamic oracle")
        .apply(fittedHeads);
  }

  /** Returns a rollout for a fitted forest, or null if the system's static oracle keeps state. */
  public @Nullable Rollout rollout(int[] fittedHeads) {
    if (!(oracles() instanceof TreeOracles)) {
      return null;
    }
    Oracle oracle = oracle(fittedHeads);
    return oracle instanceof BottomUpOracle || oracle instanceof LazySwapOracle
        ? new Rollout(machine, oracle, fittedHeads)
        : null;
  }

  boolean hasDerivedOracle() {
    return oracles() instanceof DerivedOracles;
  }

  Machine machine() {
    return machine;
  }

  private GraphOracles graphOracles() {
    if (oracles() instanceof GraphOracles graphs) {
      return graphs;
    }
    throw new UnsupportedOperationException(name + " builds only trees");
  }

  private Oracles oracles() {
    Oracles known = oracles;
    if (known == null) {
      known = BuiltIn.oracles(name, machine);
      oracles = known;
    }
    return known;
  }
}
