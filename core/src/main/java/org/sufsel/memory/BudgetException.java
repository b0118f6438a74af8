package org.sufsel.memory;

/** Something that cannot live in a scratch file does not fit the memory budget. */
public final class BudgetException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final long required;

  /** Reports that {@code what}, a noun phrase, needs a budget of {@code required} bytes. */
  public BudgetException(String what, long required) {
    super(what);
    this.required = required;
  }

  /** The smallest budget that would do, in bytes. */
  public long required() {
    return required;
  }
}
