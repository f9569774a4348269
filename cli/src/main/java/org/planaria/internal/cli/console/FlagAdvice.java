package org.planaria.internal.cli.console;

import org.planaria.internal.faults.FaultKind;

/** The library's messages know no command line, so this adds the flags that would help. */
public record FlagAdvice(Terminal terminal) implements FaultKind.Listener {
  private static final String TRAIN =
      "; make one that has with 'planaria train TREEBANK --tagger --tokenizer -o MODEL'";

  @Override
  public void accept(String warning, FaultKind kind) {
    terminal.warn(warning + after(kind));
  }

  /** The message of an exception, with its advice. */
  public static String addTo(Throwable thrown) {
    return thrown.getMessage() + after(FaultKind.of(thrown));
  }

  private static String after(FaultKind kind) {
    return switch (kind) {
      case OTHER -> "";
      case ENCODING -> " with --encoding";
      case FEW_COLUMNS -> "; to parse such rows as text, give --input-format lines or csv";
      case INPUT_FORMAT -> " with --input-format";
      case NO_TOKENIZER -> TRAIN + ", or give it ready-made tokens with --input-format tokens";
      case NO_TAGGER -> TRAIN;
      case NO_PARSER -> "; 'planaria tag' runs its tagger";
      case LONG_SENTENCE -> " (--fallback split)";
      case COSTLY_SENTENCE, COSTLY_THOUGH_PRUNED -> " (--prune K, --fallback mst)";
      case OTHER_RUN -> " by leaving out --resume";
    };
  }
}
