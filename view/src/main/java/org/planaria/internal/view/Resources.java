package org.planaria.internal.view;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;

/** The style sheets and the script that are copied into pictures. */
final class Resources {
  private Resources() {}

  /** Reads a resource with line feeds alone, whatever the checkout that built the jar used. */
  static String text(String name) throws IOException {
    try (InputStream in = Objects.requireNonNull(Resources.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), UTF_8).replace("\r", "");
    }
  }
}
