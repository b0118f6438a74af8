package org.sufsel.scan;

import java.util.Locale;

/** The ways in which the scan engine can find rows. Each can answer any set of ranks. */
public enum Strategy {
  /** One pass for a few windows. */
  BRACKETS,
  /** Two passes for any number of ranks. */
  BUCKETS,
  /** Induced sorting of everything. */
  FULL_SORT;

  /** Its name in statistics and plans. */
  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
