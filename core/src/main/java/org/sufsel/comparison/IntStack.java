package org.sufsel.comparison;

import java.util.Arrays;

/** A stack of ints that grows as needed. It stands in for recursion that could be N deep. */
final class IntStack implements Worklist {
  private int[] values = new int[16];
  private int size;

  @Override
  public void push(int value) {
    if (size == values.length) {
      values = Arrays.copyOf(values, Math.addExact(size, size / 2));
    }
    values[size++] = value;
  }

  @Override
  public int pop() {
    return values[--size];
  }

  @Override
  public boolean isEmpty() {
    return size == 0;
  }
}
