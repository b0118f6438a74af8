package org.sufsel;

/**
 * Receives a call's progress, statistics and notices. Its methods are called often, from any of the
 * call's threads but never two at once, and should return quickly.
 */
@FunctionalInterface
public interface Monitor {
  /**
   * Reports that {@code done} of the {@code total} units of a phase, such as "scanning", are done.
   * A phase starts with {@code done} at 0, and its units take about equal time. The total is 0
   * while it is unknown, as for a pipe.
   */
  void progress(String phase, long done, long total);

  /** Reports a fact about the call, such as its number of {@code passes}, for people to read. */
  default void statistic(String name, String value) {}

  /**
   * Reports something that the user should know, such as that a build resumes, as one line that is
   * safe to print.
   */
  default void notice(String line) {}
}
