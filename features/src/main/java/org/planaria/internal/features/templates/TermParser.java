package org.planaria.internal.features.templates;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.planaria.internal.features.extraction.Anchor;
import org.planaria.internal.features.extraction.Relations;
import org.planaria.internal.features.extraction.Term;
import org.planaria.internal.transitions.machine.Configuration;

/** Reads the atoms of one section, such as {@code s0.left.upos}. Equal terms become one object. */
final class TermParser {
  private static final int MAX_STEPS = 8;
  private static final List<String> LATER_IN_BUFFER = List.of("b1", "b2", "b3", "b4", "b5");
  private static final List<String> STEPS =
      List.of("head", "left", "left2", "right", "right2", "first", "last", "prev", "next");

  private final AttributeParser attributes;
  private final boolean ofArcs;
  private final Map<String, Term> atoms = new HashMap<>();
  private final Map<String, Term> nodes = new HashMap<>();
  private final Term end = new Term.Start(Anchor.END);
  private boolean readsRatings;

  /** Atoms start from an arc's two ends if {@code ofArcs}, else from the stacks and buffer. */
  TermParser(AttributeParser attributes, boolean ofArcs) {
    this.attributes = attributes;
    this.ofArcs = ofArcs;
  }

  /** Whether an atom so far needs the ratings of arcs. */
  boolean readsRatings() {
    return readsRatings;
  }

  Term atom(String text) {
    Term atom = atoms.get(text);
    if (atom == null) {
      atom = readAtom(text);
      atoms.put(text, atom);
    }
    return atom;
  }

  /** The node that a text names, such as {@code s0.left}, or null if it is some other atom. */
  @Nullable Term nodeOrNull(String text) {
    List<String> path = path(text);
    String last = path.get(path.size() - 1);
    boolean isNode =
        path.size() == 1
            ? !last.contains("(") && !last.equals("previous")
            : STEPS.contains(Syntax.name(last));
    return isNode ? node(path) : null;
  }

  private Term readAtom(String text) {
    List<String> path = path(text);
    if (path.size() == 1) {
      return function(text);
    }
    Term node = node(path.subList(0, path.size() - 1));
    String value = path.get(path.size() - 1);
    return switch (value) {
      case "label" -> new Term.Field(node, Configuration.LABEL);
      case "lefts" -> new Term.Field(node, Configuration.LEFT_COUNT);
      case "rights" -> new Term.Field(node, Configuration.RIGHT_COUNT);
      case "leftLabels" -> new Term.Field(node, Configuration.LEFT_LABELS);
      case "rightLabels" -> new Term.Field(node, Configuration.RIGHT_LABELS);
      default -> new Term.Slot(node, attributes.slot(value));
    };
  }

  private Term function(String text) {
    if (text.equals("previous") && !ofArcs) {
      return new Term.Start(Anchor.PREVIOUS);
    }
    return switch (Syntax.name(text)) {
      case "distance" -> ofNodes(Relations.Kind.DISTANCE, text);
      case "order" -> ofNodes(Relations.Kind.ORDER, text);
      case "is" -> ofNodes(Relations.Kind.SAME, text);
      case "rating" -> {
        if (ofArcs) {
          throw new TemplateException("only the section [transitions] can read a rating");
        }
        List<String> arguments = Syntax.arguments(text, 2, 2, "rating(s0,b0)");
        readsRatings = true;
        yield new Term.Rating(node(path(arguments.get(0))), node(path(arguments.get(1))), end);
      }
      case "agree" -> {
        List<String> arguments = Syntax.arguments(text, 3, 3, "agree(s0,b0,feat(Case))");
        yield ofSlots(Relations.Kind.AGREE, arguments, attributes.packed(arguments.get(2)));
      }
      case "between" -> {
        List<String> arguments = Syntax.arguments(text, 3, 3, "between(s0,b0,upos=VERB)");
        yield ofSlots(Relations.Kind.BETWEEN, arguments, attributes.count(arguments.get(2)));
      }
      default ->
          throw new TemplateException(
              "'"
                  + text
                  + "' is not an atom; write a node and an attribute, like "
                  + (ofArcs ? "d.upos" : "s0.upos")
                  + ", or one of distance, order, is, agree, between and rating");
    };
  }

  private Term ofNodes(Relations.Kind kind, String text) {
    List<String> arguments = Syntax.arguments(text, 2, 2, Syntax.name(text) + "(s0,b0)");
    return new Term.Call(kind, node(path(arguments.get(0))), node(path(arguments.get(1))));
  }

  private Term ofSlots(Relations.Kind kind, List<String> arguments, int slot) {
    return new Term.Call(
        kind,
        new Term.Slot(node(path(arguments.get(0))), slot),
        new Term.Slot(node(path(arguments.get(1))), slot));
  }

  private static List<String> path(String text) {
    List<String> path = Syntax.split(text, ".");
    if (path.isEmpty() || path.size() > MAX_STEPS) {
      throw new TemplateException("'" + text + "' must have from 1 to " + MAX_STEPS + " parts");
    }
    return path;
  }

  private Term node(List<String> path) {
    String key = String.join(".", path);
    Term node = nodes.get(key);
    if (node == null) {
      int last = path.size() - 1;
      node = last == 0 ? start(key) : step(node(path.subList(0, last)), path.get(last));
      nodes.put(key, node);
    }
    return node;
  }

  private Term start(String name) {
    if (name.equals("end")) {
      return end;
    }
    int anchor = Anchor.NAMES.indexOf(name);
    boolean endsArc = anchor == Anchor.H || anchor == Anchor.D;
    if (ofArcs && !endsArc) {
      throw new TemplateException("unknown node '" + name + "'; this section has h, d and end");
    }
    if (LATER_IN_BUFFER.contains(name)) {
      return new Term.Field(node(List.of("b" + (name.charAt(1) - '1'))), Configuration.NEXT);
    }
    if (anchor < 0 || anchor == Anchor.PREVIOUS || endsArc != ofArcs) {
      throw new TemplateException(
          "unknown node '"
              + name
              + "'; this section has s0 to s3, b0 to b5, i0, i1, w0, w1, p0, q0, f0, f1 and end");
    }
    readsRatings |= (Anchor.PARTNERS & (1 << anchor)) != 0;
    return new Term.Start(anchor);
  }

  private Term step(Term from, String step) {
    if (step.startsWith("next(") || step.startsWith("prev(")) {
      String test = Syntax.arguments(step, 1, 1, "next(upos=VERB)").get(0);
      return new Term.Slot(from, attributes.nearest(test, step.startsWith("next") ? 1 : -1));
    }
    return switch (step) {
      case "head" -> new Term.Field(from, Configuration.HEAD);
      case "left" -> new Term.Field(from, Configuration.LEFT1);
      case "left2" -> new Term.Field(from, Configuration.LEFT2);
      case "right" -> new Term.Field(from, Configuration.RIGHT1);
      case "right2" -> new Term.Field(from, Configuration.RIGHT2);
      case "first" -> new Term.Field(from, Configuration.LEFT_EDGE);
      case "last" -> new Term.Field(from, Configuration.RIGHT_EDGE);
      case "prev" -> new Term.Call(Relations.Kind.BEFORE, from, end);
      case "next" -> new Term.Call(Relations.Kind.AFTER, from, end);
      default ->
          throw new TemplateException(
              "unknown step '"
                  + step
                  + "'; the steps are head, left, left2, right, right2, first, last, prev and next");
    };
  }
}
