package org.planaria.train;

/** Hears how training goes. Calls may come from several threads. */
public interface TrainListener {
  /** Reports that {@code done} of {@code total} units of work are over. */
  default void progress(long done, long total) {}

  /** Reports the end of an epoch, with the LAS on the dev data, or NaN if there is none. */
  default void epoch(int epoch, int epochs, double devLas) {}

  /** Reports something worth knowing, such as how many arcs were lifted. */
  default void note(String message) {}

  /** Reports a fault that training goes on in spite of. By default it is passed on as a note. */
  default void warning(String message) {
    note(message);
  }
}
