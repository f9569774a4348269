package org.planaria.internal.cli;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * What one command accepts: its usage line, examples, options and positional arguments.
 *
 * <p>Options are anonymous classes and not annotations or lambdas, since either of those costs
 * start-up tens of milliseconds.
 */
final class Options {
  private final String usage;
  private final String description;
  private final List<String> examples;
  private final List<Option<?>> declared = new ArrayList<>();
  private final List<String> arguments = new ArrayList<>();

  /**
   * Starts a command's declaration.
   *
   * @param usage what follows the command's name, such as {@code "GOLD SYSTEM [options]"}
   * @param description a paragraph or several, separated by line feeds
   * @param examples whole command lines
   */
  Options(String usage, String description, String... examples) {
    this.usage = usage;
    this.description = description;
    this.examples = List.of(examples);
  }

  <T> Option<T> add(Option<T> option) {
    declared.add(option);
    return option;
  }

  /** An option without a value; ask it {@link Option#isGiven}. */
  Option<String> flag(String names, String help) {
    return text(names, "", help);
  }

  Option<String> text(String names, String placeholder, String help) {
    return add(
        new Option<String>(names, placeholder, help) {
          @Override
          String convert(String text) {
            return text;
          }
        });
  }

  Option<Path> path(String names, String placeholder, String help) {
    return path(names, placeholder, false, help);
  }

  /** {@code -o}, the file to write. */
  Option<Path> output(String placeholder, String help) {
    return path("-o --output", placeholder, true, help);
  }

  private Option<Path> path(String names, String placeholder, boolean onlyFile, String help) {
    return add(
        new Option<Path>(names, placeholder, help) {
          @Override
          Path convert(String text) {
            if (looksLikeOption(text)) {
              throw new UsageException(
                  invalid(text, "a file name").getMessage() + "; for such a file, write ./" + text);
            }
            // A Path would forget the final slash, which says that a folder is meant.
            boolean folder = text.endsWith("/") || text.endsWith(File.separator);
            if (text.isEmpty() || (onlyFile && folder)) {
              throw invalid(text, "a file name");
            }
            return Path.of(text);
          }
        });
  }

  private boolean looksLikeOption(String text) {
    int equals = text.indexOf('=');
    for (Option<?> option : declared) {
      if (option.names().contains(equals < 0 ? text : text.substring(0, equals))) {
        return true;
      }
    }
    return text.startsWith("--");
  }

  Option<Integer> integer(String names, String placeholder, int min, String help) {
    return integer(names, placeholder, min, Integer.MAX_VALUE, help);
  }

  Option<Integer> integer(String names, String placeholder, int min, int max, String help) {
    return add(
        new Option<Integer>(names, placeholder, help) {
          @Override
          Integer convert(String text) {
            try {
              int value = Integer.parseInt(text);
              if (value >= min && value <= max) {
                return value;
              }
            } catch (NumberFormatException e) {
              // The message below covers this too.
            }
            String range = max == Integer.MAX_VALUE ? " up" : " to " + max;
            throw invalid(text, "a whole number from " + min + range);
          }
        });
  }

  Option<Long> longInteger(String names, String placeholder, String help) {
    return add(
        new Option<Long>(names, placeholder, help) {
          @Override
          Long convert(String text) {
            try {
              return Long.valueOf(text);
            } catch (NumberFormatException e) {
              throw invalid(text, "a whole number");
            }
          }
        });
  }

  /** One of the given words. */
  Option<String> choice(String names, List<String> words, String help) {
    return choice(names, words, words, help);
  }

  /** One of the given constants, spelled in lower case with hyphens. */
  <E extends Enum<E>> Option<E> choice(String names, E[] constants, String help) {
    List<String> words = new ArrayList<>();
    for (E constant : constants) {
      words.add(constant.name().toLowerCase(Locale.ROOT).replace('_', '-'));
    }
    return choice(names, words, List.of(constants), help);
  }

  private <T> Option<T> choice(String names, List<String> words, List<T> values, String help) {
    return add(
        new Option<T>(names, String.join("|", words), help) {
          @Override
          T convert(String text) {
            int index = words.indexOf(text);
            if (index < 0) {
              throw new UsageException(
                  invalid(text, placeholder()).getMessage() + Spelling.hint(text, words));
            }
            return values.get(index);
          }
        });
  }

  /** The positional arguments; too few or too many are a usage error. */
  List<String> arguments(int min, int max) {
    if (arguments.size() < min) {
      throw new UsageException("too few arguments; expected " + usage);
    }
    if (arguments.size() > max) {
      throw new UsageException("unexpected argument '" + arguments.get(max) + "'");
    }
    return List.copyOf(arguments);
  }

  /** The positional arguments as paths. */
  List<Path> paths(int min, int max) {
    List<Path> paths = new ArrayList<>();
    for (String argument : arguments(min, max)) {
      if (argument.isEmpty()) {
        throw new UsageException("a file name is empty");
      }
      paths.add(Path.of(argument));
    }
    return paths;
  }

  void addArgument(String argument) {
    arguments.add(argument);
  }

  List<Option<?>> declared() {
    return declared;
  }

  String usage() {
    return usage;
  }

  String description() {
    return description;
  }

  List<String> examples() {
    return examples;
  }
}
