package org.planaria.internal.cli;

/** A mistake on the command line, as opposed to one in the data. */
final class UsageException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  UsageException(String message) {
    super(message);
  }
}
