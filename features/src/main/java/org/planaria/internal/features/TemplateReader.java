package org.planaria.internal.features;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.planaria.core.DataException;
import org.planaria.internal.features.TemplateFile.Section;

/** Reads the lines of a template file: headings, {@code let}, {@code for} and templates. */
final class TemplateReader {
  private static final int MAX_ATOMS = 12;
  private static final int MAX_LINE = 1000;

  private final AttributeParser attributes = new AttributeParser();
  private final TermParser ofConfigurations = new TermParser(attributes, false);
  private final TermParser ofArcs = new TermParser(attributes, true);
  private final Map<Section, Map<String, Template>> sections = new EnumMap<>(Section.class);
  private Section section = Section.TRANSITIONS;
  private List<String> variables = List.of();
  private final List<List<String>> bindings = new ArrayList<>();
  private int line;
  private int loopLine;

  private TemplateReader() {
    for (Section each : Section.values()) {
      sections.put(each, new LinkedHashMap<>());
    }
  }

  static TemplateReader read(String text, String source) {
    TemplateReader reader = new TemplateReader();
    String lines = text.replace("\r\n", "\n").replace('\r', '\n');
    for (int from = 0; from < lines.length(); ) {
      int end = lines.indexOf('\n', from);
      int to = end < 0 ? lines.length() : end;
      reader.line++;
      try {
        reader.accept(clean(lines.substring(from, to)));
      } catch (TemplateException e) {
        throw new DataException(source, reader.line, String.valueOf(e.getMessage()));
      }
      from = to + 1;
    }
    if (!reader.variables.isEmpty()) {
      throw new DataException(source, reader.loopLine, "this 'for' has no 'done'");
    }
    return reader;
  }

  List<Attribute> layout() {
    return attributes.layout();
  }

  List<Template> templates(Section wanted) {
    return new ArrayList<>(Objects.requireNonNull(sections.get(wanted)).values());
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
      if (variables.isEmpty()) {
        throw new TemplateException("this 'done' has no 'for'");
      }
      variables = List.of();
    } else if (variables.isEmpty()) {
      template(text);
    } else {
      for (List<String> values : bindings) {
        template(Syntax.substitute(text, variables, values));
      }
    }
  }

  private void heading(String text) {
    for (Section candidate : Section.values()) {
      if (text.equalsIgnoreCase("[" + candidate + "]")) {
        section = candidate;
        return;
      }
    }
    throw new TemplateException(
        "unknown section " + text + "; the sections are [transitions], [labels] and [arcs]");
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
    if (!variables.isEmpty()) {
      throw new TemplateException("the 'for' on line " + loopLine + " has no 'done'");
    }
    int in = text.indexOf(" in ", 4);
    List<String> names = Syntax.split(text.substring(4, Math.max(4, in)), " ,");
    bindings.clear();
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
    variables = names;
    loopLine = line;
  }

  private void template(String text) {
    List<String> names = Syntax.split(text, " +,;");
    if (names.isEmpty()) {
      return;
    }
    if (names.size() > MAX_ATOMS) {
      throw new TemplateException("a template has at most " + MAX_ATOMS + " atoms");
    }
    List<Term> atoms = new ArrayList<>();
    for (String name : names) {
      atoms.add((section == Section.TRANSITIONS ? ofConfigurations : ofArcs).atom(name));
    }
    String key = String.join(" ", names);
    Map<String, Template> templates = Objects.requireNonNull(sections.get(section));
    templates.putIfAbsent(key, new Template(key, atoms));
    if (templates.size() > TemplateSet.MAX_TEMPLATES) {
      throw new TemplateException(
          "a section has at most " + TemplateSet.MAX_TEMPLATES + " templates");
    }
  }
}
