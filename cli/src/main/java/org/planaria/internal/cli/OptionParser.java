package org.planaria.internal.cli;

import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kohsuke.args4j.Argument;
import org.kohsuke.args4j.CmdLineException;
import org.kohsuke.args4j.CmdLineParser;
import org.kohsuke.args4j.ParserProperties;
import org.kohsuke.args4j.spi.BooleanOptionHandler;
import org.kohsuke.args4j.spi.FieldSetter;
import org.kohsuke.args4j.spi.OptionHandler;
import org.kohsuke.args4j.spi.Setter;
import org.kohsuke.args4j.spi.StringOptionHandler;

/** Fills in {@link Options} from a command line, through args4j but without its annotation scan. */
final class OptionParser extends CmdLineParser {
  private final Options options;

  private OptionParser(Options options) {
    // A file name may start with "@".
    super(null, ParserProperties.defaults().withAtSyntax(false).withOptionValueDelimiter("="));
    this.options = options;
    for (Option<?> option : options.declared()) {
      for (String name : option.names()) {
        addOption(new Sink(option, options), new Named(name, option.isFlag()));
      }
    }
    addArgument(new Sink(null, options), new Positional());
  }

  static void parse(Options options, List<String> words) {
    int end = words.indexOf("--");
    try {
      new OptionParser(options).parseArgument(end < 0 ? words : words.subList(0, end));
    } catch (CmdLineException e) {
      // Unknown options are caught in isOption, so only the last word can be at fault.
      throw new UsageException(words.get((end < 0 ? words.size() : end) - 1) + " needs a value");
    }
    for (int i = end + 1; end >= 0 && i < words.size(); i++) {
      options.addArgument(words.get(i));
    }
  }

  @Override
  protected boolean isOption(String word) {
    if (!word.startsWith("-") || word.equals("-")) {
      return false;
    }
    int equals = word.indexOf('=');
    String name = equals < 0 ? word : word.substring(0, equals);
    List<String> known = new ArrayList<>();
    for (Option<?> option : options.declared()) {
      if (option.names().contains(name)) {
        if (equals >= 0 && option.isFlag()) {
          throw new UsageException(name + " takes no value");
        }
        return true;
      }
      known.addAll(option.names());
    }
    throw new UsageException("unknown option '" + name + "'" + Spelling.hint(name, known));
  }

  /** Takes the values of one option or, without one, the positional arguments. */
  private record Sink(@Nullable Option<?> option, Options options) implements Setter<Object> {
    @Override
    public void addValue(Object value) {
      if (option == null) {
        options.addArgument(value.toString());
      } else {
        option.add(value.toString());
      }
    }

    @Override
    public Class<Object> getType() {
      return Object.class;
    }

    @Override
    public boolean isMultiValued() {
      return true;
    }

    @Override
    public @Nullable FieldSetter asFieldSetter() {
      return null;
    }

    @Override
    public AnnotatedElement asAnnotatedElement() {
      return Sink.class;
    }
  }

  /** What args4j's two annotations share. {@link Help} writes the help, so none is given here. */
  abstract static class Spec {
    public String usage() {
      return "";
    }

    public String metaVar() {
      return "";
    }

    public boolean required() {
      return false;
    }

    public boolean hidden() {
      return false;
    }

    public Class<? extends OptionHandler<?>> handler() {
      return StringOptionHandler.class;
    }
  }

  @SuppressWarnings({"BadAnnotationImplementation", "ImmutableAnnotationChecker"}) // Only read.
  private static final class Named extends Spec implements org.kohsuke.args4j.Option {
    private final String name;
    private final boolean flag;

    Named(String name, boolean flag) {
      this.name = name;
      this.flag = flag;
    }

    @Override
    public String name() {
      return name;
    }

    @Override
    public Class<? extends OptionHandler<?>> handler() {
      return flag ? BooleanOptionHandler.class : super.handler();
    }

    @Override
    public boolean help() {
      return false;
    }

    @Override
    public String[] aliases() {
      return new String[0];
    }

    @Override
    public String[] depends() {
      return new String[0];
    }

    @Override
    public String[] forbids() {
      return new String[0];
    }

    @Override
    public Class<? extends Annotation> annotationType() {
      return org.kohsuke.args4j.Option.class;
    }
  }

  @SuppressWarnings({"BadAnnotationImplementation", "ImmutableAnnotationChecker"}) // Only read.
  private static final class Positional extends Spec implements Argument {
    @Override
    public int index() {
      return 0;
    }

    @Override
    public boolean multiValued() {
      return true;
    }

    @Override
    public Class<? extends Annotation> annotationType() {
      return Argument.class;
    }
  }
}
