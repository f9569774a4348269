package org.planaria.internal.options;

import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kohsuke.args4j.Argument;
import org.kohsuke.args4j.CmdLineException;
import org.kohsuke.args4j.CmdLineParser;
import org.kohsuke.args4j.NamedOptionDef;
import org.kohsuke.args4j.Option;
import org.kohsuke.args4j.OptionDef;
import org.kohsuke.args4j.ParserProperties;
import org.kohsuke.args4j.spi.BooleanOptionHandler;
import org.kohsuke.args4j.spi.OptionHandler;
import org.kohsuke.args4j.spi.Setter;
import org.kohsuke.args4j.spi.Setters;
import org.kohsuke.args4j.spi.StopOptionHandler;

/** The args4j parser, with our handlers and messages. */
public final class CommandLine extends CmdLineParser {
  @Option(name = "--", hidden = true, handler = StopOptionHandler.class)
  @SuppressWarnings("UnusedVariable") // Its handler stores nothing.
  private boolean endOfOptions;

  /** Takes the objects whose annotated fields to fill. Help lists their options in this order. */
  public CommandLine(List<?> beans) {
    // A file name may start with "@".
    super(null, ParserProperties.defaults().withAtSyntax(false).withOptionValueDelimiter("="));
    for (Object bean : beans) {
      addFields(bean);
    }
    addFields(this);
  }

  /**
   * Does what args4j's ClassParser does, but spares start-up its scan of methods and superclasses.
   */
  private void addFields(Object bean) {
    List<Object> groups = new ArrayList<>();
    for (Field field : bean.getClass().getDeclaredFields()) {
      Option option = field.getAnnotation(Option.class);
      Argument argument = field.getAnnotation(Argument.class);
      if (option != null) {
        addOption(Setters.create(field, bean), option);
      } else if (argument != null) {
        // Arguments go by their order and not their index, so one may precede those of a group.
        Setter<?> setter = Setters.create(field, bean);
        getArguments()
            .add(createOptionHandler(new OptionDef(argument, setter.isMultiValued()), setter));
      } else if (OptionGroup.class.isAssignableFrom(field.getType())) {
        groups.add(valueOf(field, bean));
      }
    }
    for (Object group : groups) {
      addFields(group);
    }
  }

  private static Object valueOf(Field field, Object bean) {
    field.setAccessible(true);
    try {
      return field.get(bean);
    } catch (IllegalAccessException e) {
      throw new LinkageError("cannot read " + field, e);
    }
  }

  /** Fills in the fields, or throws {@link UsageException}. */
  public void read(List<String> words) {
    try {
      parseArgument(PythonKeywords.areInUse() ? PythonKeywords.toOptions(words, this) : words);
    } catch (CmdLineException e) {
      throw new UsageException(String.valueOf(e.getMessage()));
    }
  }

  /** Chooses the handler. The registry of args4j is global, and slow to start. */
  @Override
  @SuppressWarnings({"rawtypes", "unchecked"}) // The signature is args4j's.
  protected OptionHandler<?> createOptionHandler(OptionDef option, Setter setter) {
    if (option.handler() == StopOptionHandler.class) {
      return new StopOptionHandler(this, option, setter);
    } else if (option.handler() != OptionHandler.class) {
      return super.createOptionHandler(option, setter);
    } else if (setter.getType() == boolean.class) {
      return new BooleanOptionHandler(this, option, setter);
    }
    return new ValueHandler(this, option, setter);
  }

  @Override
  protected boolean isOption(String word) {
    if (!super.isOption(word) || word.equals("-")) {
      return false;
    }
    OptionHandler<?> handler = handlerOf(word);
    String name = nameIn(word);
    if (handler == null) {
      List<String> known = new ArrayList<>();
      for (OptionHandler<?> option : getOptions()) {
        if (!option.option.hidden()) {
          known.addAll(names(option));
        }
      }
      throw new UsageException("unknown option '" + name + "'" + Typos.hint(name, known));
    } else if (!name.equals(word) && !(handler instanceof ValueHandler)) {
      throw new UsageException(name + " takes no value");
    }
    return true;
  }

  /** Finds the option that a word such as {@code -o} or {@code --beam=8} names. */
  @Nullable OptionHandler<?> handlerOf(String word) {
    String name = nameIn(word);
    for (OptionHandler<?> handler : getOptions()) {
      if (names(handler).contains(name)) {
        return handler;
      }
    }
    return null;
  }

  /** The option's short names, then its main one. */
  static List<String> names(OptionHandler<?> handler) {
    NamedOptionDef option = (NamedOptionDef) handler.option;
    List<String> names = new ArrayList<>(List.of(option.aliases()));
    names.add(option.name());
    return names;
  }

  private static String nameIn(String word) {
    int equals = word.indexOf('=');
    return equals < 0 ? word : word.substring(0, equals);
  }
}
