package org.sufsel;

import org.sufsel.memory.Sizes;

/** The work cannot be done within the memory cap. */
public final class InsufficientMemoryException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** What needs the memory. */
  private final String subject;

  /** The smallest cap that would do. */
  private final long required;

  /** Reports that {@code subject}, a noun phrase, needs a cap of {@code required} bytes. */
  public InsufficientMemoryException(String subject, long required) {
    super(subject + " needs " + Sizes.roundedUp(required) + " of memory");
    this.subject = subject;
    this.required = required;
  }

  /** Returns what needs the memory. */
  public String subject() {
    return subject;
  }

  /** Returns the smallest cap that would do, in bytes. */
  public long required() {
    return required;
  }
}
