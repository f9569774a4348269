package org.planaria.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.Arrays;
import org.planaria.internal.cli.console.Terminal;

/** One command line, run in this process. Arguments are strings, paths or numbers. */
record Run(int status, String out, String err) {
  static final Path TRAIN = Path.of("../samples/train.conllu");
  static final Path DEV = Path.of("../samples/dev.conllu");

  static Run of(Object... args) {
    return withInput("", args);
  }

  static Run withInput(String input, Object... args) {
    return withInput(input.getBytes(UTF_8), args);
  }

  static Run withInput(byte[] input, Object... args) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Terminal terminal = new Terminal(new ByteArrayInputStream(input), out, err, false, false);
    int status = Main.run(Arrays.stream(args).map(String::valueOf).toList(), terminal);
    return new Run(status, out.toString(UTF_8), err.toString(UTF_8));
  }
}
