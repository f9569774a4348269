package org.planaria.internal.options;

import java.io.File;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.kohsuke.args4j.CmdLineException;
import org.kohsuke.args4j.CmdLineParser;
import org.kohsuke.args4j.NamedOptionDef;
import org.kohsuke.args4j.OptionDef;
import org.kohsuke.args4j.spi.OptionHandler;
import org.kohsuke.args4j.spi.Parameters;
import org.kohsuke.args4j.spi.Setter;

/** Converts the value of an option or argument to the type of its field. */
public class ValueHandler extends OptionHandler<Object> {
  protected ValueHandler(CmdLineParser parser, OptionDef option, Setter<Object> setter) {
    super(parser, option, setter);
  }

  /** The words for an enum's constants: their names in lower case, with hyphens. */
  public static List<String> wordsOf(Class<?> type) {
    List<String> words = new ArrayList<>();
    for (Object constant : type.getEnumConstants()) {
      words.add(((Enum<?>) constant).name().toLowerCase(Locale.ROOT).replace('_', '-'));
    }
    return words;
  }

  @Override
  public final int parseArguments(Parameters words) throws CmdLineException {
    if (words.size() == 0) {
      throw new UsageException(name() + " needs a value");
    }
    setter.addValue(convert(words.getParameter(0)));
    int taken = 1;
    while (taken < words.size() && alsoTakes(words.getParameter(taken))) {
      setter.addValue(convert(words.getParameter(taken++)));
    }
    return taken;
  }

  /** {@code FILE...} takes the words up to the next option, as a shell's pattern gives them. */
  private boolean alsoTakes(String word) {
    return option.metaVar().endsWith("...") && !word.startsWith("-");
  }

  @Override
  public String getDefaultMetaVariable() {
    return setter.getType().isEnum() ? String.join("|", wordsOf(setter.getType())) : "VALUE";
  }

  /** Returns the value that {@code text} stands for, or throws {@link UsageException}. */
  protected Object convert(String text) {
    Class<?> type = setter.getType();
    if (type == int.class || type == long.class) {
      return number(text);
    } else if (type == Path.class) {
      return path(text);
    } else if (type == Charset.class) {
      return charset(text);
    }
    return type.isEnum() || listsChoices() ? choice(text) : text;
  }

  /** An {@code int} or a {@code long}, within the field's {@link Range} if it has one. */
  private Number number(String text) {
    Range range = setter.asAnnotatedElement().getAnnotation(Range.class);
    try {
      long value = Long.parseLong(text);
      if (range == null || (value >= range.min() && value <= range.max())) {
        if (setter.getType().equals(long.class)) {
          return value;
        }
        return Math.toIntExact(value);
      }
    } catch (NumberFormatException | ArithmeticException e) {
      // The message below covers these too.
    }
    String bounds =
        range == null
            ? ""
            : " from "
                + range.min()
                + (range.max() == Long.MAX_VALUE ? " up" : " to " + range.max());
    throw invalid(text, "a whole number" + bounds, "");
  }

  /** A local file or folder. The value of {@code --output} is always a file. */
  private Path path(String text) {
    // A Path would forget the final slash, which says that a folder is meant.
    boolean folder = text.endsWith("/") || text.endsWith(File.separator);
    if (folder && name().equals("--output")) {
      throw invalid(text, "a file name", "");
    }
    return Path.of(fileName(text));
  }

  /** Refuses a name that is empty, or that looks as if the name were left out before an option. */
  final String fileName(String text) {
    if (option.isArgument()) {
      if (text.isEmpty()) {
        throw new UsageException("a file name is empty");
      }
    } else if (text.isEmpty()) {
      throw invalid(text, "a file name", "");
    } else if (text.startsWith("--") || ((CommandLine) owner).handlerOf(text) != null) {
      throw invalid(text, "a file name", "; for such a file, write ./" + text);
    }
    return text;
  }

  private Charset charset(String text) {
    try {
      return Charset.forName(text.equalsIgnoreCase("latin-1") ? "latin1" : text);
    } catch (IllegalArgumentException e) {
      throw invalid(text, "an encoding such as ISO-8859-2 or windows-1251", "");
    }
  }

  /** One of the words that the {@code metaVar} lists, or else one of an enum's constants. */
  private Object choice(String text) {
    Class<?> type = setter.getType();
    String choices = listsChoices() ? option.metaVar() : getDefaultMetaVariable();
    List<String> words = List.of(choices.split("\\|", -1));
    if (!words.contains(text)) {
      throw invalid(text, choices, Typos.hint(text, words));
    }
    return type.isEnum() ? type.getEnumConstants()[wordsOf(type).indexOf(text)] : text;
  }

  /**
   * Tells a {@code metaVar} such as {@code ltr|rtl} from a placeholder such as {@code NAME|FILE}.
   */
  private boolean listsChoices() {
    return option.metaVar().contains("|") && Character.isLowerCase(option.metaVar().charAt(0));
  }

  final UsageException invalid(String text, String expected, String advice) {
    return new UsageException(name() + " takes " + expected + ", not '" + text + "'" + advice);
  }

  private String name() {
    return option instanceof NamedOptionDef named ? named.name() : option.metaVar();
  }
}
