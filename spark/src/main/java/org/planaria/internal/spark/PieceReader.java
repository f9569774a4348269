package org.planaria.internal.spark;

import java.io.IOException;
import org.apache.hadoop.conf.Configuration;
import org.planaria.core.DataException;
import org.planaria.internal.conll.Input;
import org.planaria.internal.conll.InputFiles;
import org.planaria.models.InputFormat;

/**
 * Opens a piece so that it reads as it would within the whole file. Only the start of a file shows
 * its format and its encoding, so every task looks there first.
 */
record PieceReader(Piece piece, JobOptions options, Configuration hadoop) {
  boolean isText() throws IOException {
    InputFormat format = options.inputFormat();
    if (format != null) {
      return !format.isTreebank();
    }
    try (Input file = input(piece.wholeFile())) {
      return !InputFiles.isTreebank(file);
    } catch (DataException fault) {
      throw unreadableStart(fault);
    }
  }

  /** Opens the piece, which is {@code text} or else part of a treebank. */
  Input open(boolean text) throws IOException {
    if (piece.equals(piece.wholeFile())) {
      return input(piece);
    }
    try (Input file = input(piece.wholeFile())) {
      if (text) {
        file.nextPartOfLine();
      } else {
        file.next();
      }
      return input(piece).following(file);
    } catch (DataException fault) {
      throw unreadableStart(fault);
    }
  }

  private Input input(Piece part) throws IOException {
    return new Input(part.open(hadoop), part.file(), options.readOptions());
  }

  /** Lines are counted from the start of the piece, so in a later one the fault moves to line 1. */
  private DataException unreadableStart(DataException fault) {
    if (piece.start() == 0) {
      return fault;
    }
    return new DataException(
        piece.file(), 1, "the start of the file cannot be read (" + fault.reason() + ")");
  }
}
