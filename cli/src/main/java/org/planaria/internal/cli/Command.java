package org.planaria.internal.cli;

import java.io.IOException;

/**
 * One subcommand. {@link Commands} makes a fresh instance for each run through its no-argument
 * constructor, so options can be declared as fields.
 */
interface Command {
  /** The options that this command declared. They are filled in before {@link #run}. */
  Options options();

  /**
   * Does the work. A {@link UsageException} ends the program with status 2, and bad data or a
   * failed read or write with status 1; {@link Main} prints the message.
   */
  void run(Terminal terminal) throws IOException;
}
