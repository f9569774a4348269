package org.planaria.internal.server.udpipe;

import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.planaria.internal.server.http.Refusal;

/** A value such as {@code plaintext=normalized_spaces}: a name, and options joined by {@code ;}. */
record Setting(String name, Set<String> options) {
  private static final int MOST_OPTIONS = 20;

  static Setting parse(String value) {
    String[] parts = value.split("=", 2);
    return of(parts[0], parts.length > 1 ? parts[1] : "");
  }

  /** As in UDPipe, an option counts by its presence, whatever follows its own {@code =}. */
  static Setting of(String name, String options) {
    return new Setting(
        name,
        Stream.of(options.split(";", MOST_OPTIONS))
            .map(option -> option.split("=", 2)[0].strip())
            .filter(option -> !option.isEmpty())
            .collect(Collectors.toSet()));
  }

  boolean has(String option) {
    return options.contains(option);
  }

  /** UDPipe ignores the options that it does not know, so clients may count on that. */
  void warnOfAllBut(List<String> known, Consumer<String> warnings) {
    options.stream()
        .filter(option -> !known.contains(option))
        .sorted()
        .forEach(
            option ->
                warnings.accept(
                    "the option " + Refusal.quote(option) + " of " + name + " is ignored"));
  }
}
