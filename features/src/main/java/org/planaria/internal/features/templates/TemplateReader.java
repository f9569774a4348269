package org.planaria.internal.features.templates;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.planaria.core.DataException;
import org.planaria.internal.features.extraction.Template;
import org.planaria.internal.features.extraction.TemplateSet;
import org.planaria.internal.features.extraction.Term;
import org.planaria.internal.features.templates.TemplateFile.Section;
import org.planaria.internal.features.words.Attribute;
import org.planaria.internal.features.words.WordClusters;
import org.planaria.internal.storage.Fields;

/** Reads the lines of a template file: headings, {@code let}, {@code for} and templates. */
final class TemplateReader {
  private static final int MAX_ATOMS = 12;
  private static final int MAX_DEPTH = 3;
  private static final int MAX_BINDINGS = 16;
  private static final int MAX_LINE = 1000;

  private final AttributeParser attributes;
  private final TermParser ofConfigurations;
  private final TermParser ofArcs;
  private final Map<Section, Map<String, Template>> sections = new EnumMap<>(Section.class);
  private Section section = Section.TRANSITIONS;
  private final List<Loop> loops = new ArrayList<>();
  private int line;
  private boolean hasNeuralHeading;

  /** An open {@code for}: each binding gives a value to every variable. */
  private record Loop(int line, List<String> variables, List<List<String>> bindings) {}

  private TemplateReader(boolean normalises) {
    attributes = new AttributeParser(normalises);
    ofConfigurations = new TermParser(attributes, false);
    ofArcs = new TermParser(attributes, true);
    for (Section each : Section.values()) {
      sections.put(each, new LinkedHashMap<>());
    }
  }

  static TemplateFile read(String text, String source, boolean normalises) {
    TemplateReader reader = new TemplateReader(normalises);
    for (String line : Fields.split(text.replace("\r\n", "\n").replace('\r', '\n'), '\n')) {
      reader.line++;
      try {
        reader.accept(clean(line));
      } catch (TemplateException e) {
        throw new DataException(source, reader.line, String.valueOf(e.getMessage()));
      }
    }
    if (!reader.loops.isEmpty()) {
      throw new DataException(source, reader.loops.get(0).line(), "this 'for' has no 'done'");
    }
    return reader.finish(text, normalises);
  }

  private TemplateFile finish(String text, boolean normalises) {
    List<Attribute> layout = List.copyOf(attributes.layout());
    Map<Section, TemplateSet> sets = new EnumMap<>(Section.class);
    for (Section each : Section.values()) {
      sets.put(each, new TemplateSet(templates(each), layout.size()));
    }
    boolean readsRatings = ofConfigurations.readsRatings();
    return new TemplateFile(
        text, normalises, readsRatings, hasNeuralHeading, layout, sets, WordClusters.NONE);
  }

  /** Any nodes come first. */
  private List<Template> templates(Section wanted) {
    List<Template> templates = new ArrayList<>();
    int nodes = 0;
    for (Template template : Objects.requireNonNull(sections.get(wanted)).values()) {
      templates.add(template.isNode() ? nodes++ : templates.size(), template);
    }
    return templates;
  }

  /** Drops the comment, and the odd blanks and quotes that editors and spreadsheets put in. */
  private static String clean(String line) {
    int comment = line.indexOf('#');
    char[] chars = (comment < 0 ? line : line.substring(0, comment)).toCharArray();
    if (chars.length > MAX_LINE) {
      throw new TemplateException("the line is longer than " + MAX_LINE + " characters");
    }
    for (int i = 0; i < chars.length; i++) {
      char c = chars[i];
      if (c == '\t' || c == '"' || (c > 127 && (Character.isSpaceChar(c) || c == 0xfeff))) {
        chars[i] = ' ';
      }
    }
    return new String(chars).trim();
  }

  private void accept(String text) {
    if (text.startsWith("[")) {
      heading(text);
    } else if (text.startsWith("let ")) {
      let(text);
    } else if (text.startsWith("for ")) {
      loop(text);
    } else if (text.equals("done")) {
      if (loops.isEmpty()) {
        throw new TemplateException("this 'done' has no 'for'");
      }
      loops.remove(loops.size() - 1);
    } else {
      expand(text, loops.size());
    }
  }

  /** Fills in the variables of the open loops, from the innermost outwards. */
  private void expand(String text, int depth) {
    if (text.length() > MAX_LINE) {
      throw new TemplateException("the line is longer than " + MAX_LINE + " characters");
    }
    if (depth == 0) {
      template(text);
      return;
    }
    Loop loop = loops.get(depth - 1);
    Set<String> seen = new HashSet<>();
    for (List<String> values : loop.bindings()) {
      String filled = Syntax.substitute(text, loop.variables(), values);
      if (seen.add(filled)) {
        expand(filled, depth - 1);
      }
    }
  }

  private void heading(String text) {
    for (Section candidate : Section.values()) {
      if (text.equalsIgnoreCase("[" + candidate + "]") && candidate != Section.NEURAL_ARCS) {
        section = candidate;
        hasNeuralHeading |= candidate == Section.NEURAL;
        return;
      }
    }
    throw new TemplateException(
        "unknown section "
            + text
            + "; the sections are [transitions], [labels], [arcs], [ratings] and [neural]");
  }

  private void let(String text) {
    int equals = text.indexOf('=');
    List<String> name = Syntax.split(text.substring(4, Math.max(4, equals)), " .");
    List<String> parts = Syntax.split(text.substring(equals + 1), " +,");
    if (name.size() != 1 || parts.isEmpty()) {
      throw new TemplateException("write 'let' like this: let tag = upos feat(Case)");
    }
    attributes.define(name.get(0), parts);
  }

  private void loop(String text) {
    if (loops.size() == MAX_DEPTH) {
      throw new TemplateException("loops nest at most " + MAX_DEPTH + " deep");
    }
    int in = text.indexOf(" in ", 4);
    List<String> names = Syntax.split(text.substring(4, Math.max(4, in)), " ,");
    List<List<String>> bindings = new ArrayList<>();
    for (String tuple : Syntax.split(in < 0 ? "" : text.substring(in + 4), " ")) {
      bindings.add(Syntax.split(tuple, ","));
    }
    boolean fits = !names.isEmpty() && !bindings.isEmpty();
    for (List<String> values : bindings) {
      fits &= values.size() == names.size();
    }
    if (!fits) {
      throw new TemplateException("write 'for' like this: for x,y in s1,s0 s0,b0");
    }
    if (bindings.size() > MAX_BINDINGS) {
      throw new TemplateException("a loop has at most " + MAX_BINDINGS + " rounds");
    }
    loops.add(new Loop(line, names, bindings));
  }

  private static boolean namesAnArc(String template) {
    for (String name : Syntax.split(template.replace('(', ' ').replace(')', ' '), " +,;")) {
      if (name.equals("h") || name.equals("d") || name.startsWith("h.") || name.startsWith("d.")) {
        return true;
      }
    }
    return false;
  }

  private void template(String text) {
    List<String> names = Syntax.split(text, " +,;");
    if (names.isEmpty()) {
      return;
    }
    if (names.size() > MAX_ATOMS) {
      throw new TemplateException("a template has at most " + MAX_ATOMS + " atoms");
    }
    Section target = section == Section.NEURAL && namesAnArc(text) ? Section.NEURAL_ARCS : section;
    TermParser terms =
        target == Section.TRANSITIONS || target == Section.NEURAL ? ofConfigurations : ofArcs;
    Term node =
        section == Section.NEURAL && names.size() == 1 ? terms.nodeOrNull(names.get(0)) : null;
    List<Term> atoms = new ArrayList<>();
    for (String name : names) {
      atoms.add(node != null ? node : terms.atom(name));
    }
    String key = String.join(" ", names);
    Map<String, Template> templates = Objects.requireNonNull(sections.get(target));
    templates.putIfAbsent(key, new Template(key, atoms, node != null));
    if (templates.size() > TemplateSet.MAX_TEMPLATES) {
      throw new TemplateException(
          "a section has at most " + TemplateSet.MAX_TEMPLATES + " templates");
    }
  }
}
