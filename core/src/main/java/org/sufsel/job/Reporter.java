package org.sufsel.job;

/** Where a job's progress and statistics go. Calls never overlap. */
public interface Reporter {
  Reporter SILENT = new Reporter() {};

  default void progress(String phase, long done, long total) {}

  default void statistic(String name, String value) {}
}
