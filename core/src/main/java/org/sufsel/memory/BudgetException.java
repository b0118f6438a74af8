package org.sufsel.memory;

/** Something that cannot live in a scratch file does not fit the memory budget. */
public final class BudgetException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final String subject;
  private final long required;

  /** Reports that {@code subject}, a noun phrase, needs a budget of {@code required} bytes. */
  public BudgetException(String subject, long required) {
    super(subject + " needs " + Sizes.roundedUp(required) + " of memory");
    this.subject = subject;
    this.required = required;
  }

  public String subject() {
    return subject;
  }

  /** The smallest budget that would do, in bytes. */
  public long required() {
    return required;
  }
}
