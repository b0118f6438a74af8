package org.sufsel;

import org.sufsel.memory.Sizes;

/**
 * The work cannot be done within the memory cap, or within the JVM's heap. If the heap ran out, the
 * cause is the {@link OutOfMemoryError}, and {@link #required} is a guess.
 */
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

  /**
   * The JVM ran out before the cap did. What was missing is unknown, so this asks for twice the
   * heap.
   */
  static InsufficientMemoryException ofHeap(String subject, OutOfMemoryError cause) {
    long heap = Runtime.getRuntime().maxMemory();
    String inHeap = subject + ", in a Java heap (-Xmx) of only " + Sizes.roundedDown(heap) + ",";
    InsufficientMemoryException shortage = new InsufficientMemoryException(inHeap, 2 * heap);
    shortage.initCause(cause);
    return shortage;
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
