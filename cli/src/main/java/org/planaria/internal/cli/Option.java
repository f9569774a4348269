package org.planaria.internal.cli;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One option of a command and, once the command line is read, its values. */
abstract class Option<T> {
  private final List<String> names;
  private final String placeholder;
  private final String help;
  private final List<T> values = new ArrayList<>();

  /**
   * Declares an option.
   *
   * @param names such as {@code "--beam"} or {@code "-o --output"}, the main name last
   * @param placeholder what stands for the value in the help text; empty for a flag
   */
  Option(String names, String placeholder, String help) {
    this.names = List.of(names.split(" "));
    this.placeholder = placeholder;
    this.help = help;
  }

  /** Returns the value that {@code text} stands for, or throws {@link #invalid}. */
  abstract T convert(String text);

  final UsageException invalid(String text, String expected) {
    return new UsageException(name() + " takes " + expected + ", not '" + text + "'");
  }

  final void add(String text) {
    values.add(convert(text));
  }

  final boolean isGiven() {
    return !values.isEmpty();
  }

  /** The last value given. Its absence is a usage error. */
  final T get() {
    if (values.isEmpty()) {
      throw new UsageException(names.get(0) + " " + placeholder + " is required");
    }
    return values.get(values.size() - 1);
  }

  final T orElse(T fallback) {
    return isGiven() ? get() : fallback;
  }

  final @Nullable T orNull() {
    return isGiven() ? get() : null;
  }

  /** Every value of an option that may be repeated. */
  final List<T> all() {
    return List.copyOf(values);
  }

  final String name() {
    return names.get(names.size() - 1);
  }

  final List<String> names() {
    return names;
  }

  final String placeholder() {
    return placeholder;
  }

  final boolean isFlag() {
    return placeholder.isEmpty();
  }

  final String help() {
    return help;
  }
}
