package org.sufsel.comparison;

/**
 * The unsolved agglomerates, each identified by its leading subproblem. Neither the answer nor the
 * bound depends on the order in which they come out.
 */
interface Worklist {
  void push(int leader);

  int pop();

  boolean isEmpty();
}
