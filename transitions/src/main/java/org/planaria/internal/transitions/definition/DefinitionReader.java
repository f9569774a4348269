package org.planaria.internal.transitions.definition;

import java.util.ArrayList;
import java.util.List;
import org.planaria.core.DataException;
import org.planaria.internal.storage.Fields;

/**
 * Reads a definition. Each line is blank, a {@code # comment}, {@code stacks K}, or a transition:
 *
 * <pre>
 * transition = [name "="] chain
 * chain      = factor {";" factor}
 * factor     = (move | "(" chain ")") {"[" condition {"," condition} "]" | "^" count}
 * </pre>
 *
 * Built-in systems may also use the line {@code anywhere}, the moves {@code XC} and {@code RS}, and
 * a depth as in {@code LA@2}.
 */
public final class DefinitionReader {
  /** A set of transitions is the bits of an int. */
  public static final int MAX_TRANSITIONS = Integer.SIZE;

  public static final int MAX_STACKS = 1000;
  public static final int MAX_STEPS = 64;

  private final String source;
  private final boolean builtIn;
  private final List<Transition> transitions = new ArrayList<>();
  private int stacks;
  private boolean anywhere;
  private String line = "";
  private int lineNumber;
  private int at;

  private DefinitionReader(String source, boolean builtIn) {
    this.source = source;
    this.builtIn = builtIn;
  }

  public static Definition read(String text, String source, boolean builtIn) {
    DefinitionReader notation = new DefinitionReader(source, builtIn);
    String lines = text.replace("\r\n", "\n").replace('\r', '\n');
    for (String line : Fields.split(lines.substring(text.startsWith("\uFEFF") ? 1 : 0), '\n')) {
      notation.readLine(line);
    }
    return notation.finish(text);
  }

  private void readLine(String text) {
    lineNumber++;
    int comment = text.indexOf('#');
    line = comment < 0 ? text : text.substring(0, comment);
    at = 0;
    if (atEnd()) {
      return;
    }
    String first = word();
    boolean named = !first.isEmpty() && (accept('=') || accept(':'));
    if (first.equalsIgnoreCase("stacks")) {
      if (stacks != 0) {
        throw error("the number of stacks is given twice");
      }
      stacks = number("the number of stacks", MAX_STACKS);
    } else if (builtIn && first.equals("anywhere")) {
      anywhere = true;
    } else {
      at = named ? at : 0;
      List<Step> steps = chain(0);
      add(named ? first : Transition.chain(steps), steps);
    }
    if (!atEnd()) {
      throw expected("';' between steps, or a new line before the next transition");
    }
  }

  private void add(String name, List<Step> steps) {
    for (Transition earlier : transitions) {
      if (earlier.name().equals(name)) {
        throw error("'" + name + "' is already defined on line " + earlier.line());
      }
    }
    if (transitions.size() == MAX_TRANSITIONS) {
      throw error("a system has at most " + MAX_TRANSITIONS + " transitions");
    }
    transitions.add(new Transition(name, List.copyOf(steps), lineNumber));
  }

  private List<Step> chain(int nesting) {
    List<Step> steps = new ArrayList<>();
    do {
      append(steps, factor(nesting));
    } while (accept(';') && !atEnd());
    return steps;
  }

  private List<Step> factor(int nesting) {
    List<Step> steps = new ArrayList<>();
    if (nesting < MAX_STEPS && accept('(')) {
      steps.addAll(chain(nesting + 1));
      require(')');
    } else {
      steps.add(step());
    }
    while (true) {
      if (accept('[')) {
        // To restrict a composite is to restrict its first step.
        Step first = steps.get(0);
        steps.set(0, new Step(first.move(), first.depth(), first.conditions() | conditions()));
        if (steps.get(0).requires(Step.NO_CYCLE) && !first.move().addsArc()) {
          throw error("no-cycle is a condition on an arc, so it must stand after LA or RA");
        }
      } else if (accept('^')) {
        List<Step> once = List.copyOf(steps);
        for (int times = number("the count after '^'", MAX_STEPS); times > 1; times--) {
          append(steps, once);
        }
      } else {
        return steps;
      }
    }
  }

  private void append(List<Step> steps, List<Step> more) {
    steps.addAll(more);
    if (steps.size() > MAX_STEPS) {
      throw error("a transition has at most " + MAX_STEPS + " steps");
    }
  }

  private Step step() {
    String name = word();
    if (name.isEmpty()) {
      throw expected("an elementary transition (SH, UN, RE, LA, RA or SW)");
    }
    for (Move move : Move.values()) {
      if (move.name().equalsIgnoreCase(name) || move.longName.equalsIgnoreCase(name)) {
        Step step = new Step(move, accept('@') ? number("a depth", MAX_STEPS) - 1 : 0, 0);
        if (!builtIn && !step.isElementary()) {
          throw error(
              step.notation()
                  + " is not an elementary transition, so no oracle can be derived for it;"
                  + " only built-in systems use it");
        }
        return step;
      }
    }
    throw error("'" + name + "' is not an elementary transition; use SH, UN, RE, LA, RA or SW");
  }

  private int conditions() {
    int conditions = 0;
    do {
      String name = accept('!') || accept('¬') ? "!" + word() : word();
      if (Step.condition(name) == 0) {
        throw error(
            "'" + name + "' is not a condition; use Hs, !Hs, Hb, !Hb, apart, unlinked or no-cycle");
      }
      conditions |= Step.condition(name);
    } while (accept(','));
    require(']');
    return conditions;
  }

  private Definition finish(String text) {
    if (transitions.isEmpty()) {
      throw new DataException(source, "no transitions; write one a line, such as 'shift = SH'");
    }
    for (Transition transition : transitions) {
      lineNumber = transition.line();
      for (Step step : transition.steps()) {
        if (step.move() == Move.SW && stacks <= 1) {
          throw error("SW needs several stacks; add a line such as 'stacks 2'");
        }
        if (step.move() == Move.UN && stacks > 1) {
          throw error(
              "UN cannot be used with several stacks: SH copies a word to every stack, so a word"
                  + " unshifted from one would be in the buffer and on the others at once");
        }
      }
    }
    return new Definition(source, text, Math.max(stacks, 1), anywhere, List.copyOf(transitions));
  }

  private int number(String what, int most) {
    String digits = word();
    int value = 0;
    for (int i = 0; i < digits.length() && value <= most; i++) {
      int digit = Character.digit(digits.charAt(i), 10);
      value = digit < 0 ? most + 1 : 10 * value + digit;
    }
    if (value < 1 || value > most) {
      throw error(what + " must be a number from 1 to " + most + ", not '" + digits + "'");
    }
    return value;
  }

  private String word() {
    int start = atEnd() ? line.length() : at;
    while (at < line.length()
        && (Character.isLetterOrDigit(line.charAt(at)) || "-_'+.".indexOf(line.charAt(at)) >= 0)) {
      at++;
    }
    return line.substring(start, at);
  }

  private boolean accept(char symbol) {
    boolean found = !atEnd() && line.charAt(at) == symbol;
    at += found ? 1 : 0;
    return found;
  }

  private void require(char symbol) {
    if (!accept(symbol)) {
      throw expected("'" + symbol + "'");
    }
  }

  /** Skips blanks, and tells whether the line ends after them. */
  private boolean atEnd() {
    while (at < line.length()
        && (Character.isWhitespace(line.charAt(at)) || Character.isSpaceChar(line.charAt(at)))) {
      at++;
    }
    return at == line.length();
  }

  private DataException expected(String what) {
    String rest = atEnd() ? "" : line.substring(at, Math.min(line.length(), at + 30)).strip();
    return error(
        "expected " + what + ", found " + (atEnd() ? "the end of the line" : "'" + rest + "'"));
  }

  private DataException error(String cause) {
    return new DataException(source, lineNumber, cause);
  }
}
