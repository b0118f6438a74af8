package org.sufsel.formats.io;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.NoSuchFileException;
import org.sufsel.formats.errors.Explained;
import org.sufsel.formats.errors.Message;

/**
 * A fault in an input. It gives the cause and the fix, and the caller that knows the file adds it
 * with {@link #in}.
 */
public final class BadInput extends IOException implements Explained {
  private static final long serialVersionUID = 1;

  private final long line;
  private final Message explanation;

  /** Whether the message names the file already. */
  private boolean located;

  /** {@code fix} is a format for {@link Message#of}. */
  public BadInput(String cause, String fix, Object... arguments) {
    this(0, cause, fix, arguments);
  }

  /** A fault on a line, counted from 1. */
  public BadInput(long line, String cause, String fix, Object... arguments) {
    this(line, Message.of("%s: %s", Escapes.oneLine(cause), Message.of(fix, arguments)));
  }

  public BadInput(Message explanation) {
    this(0, explanation);
  }

  private BadInput(long line, Message explanation) {
    super(explanation.toString());
    this.line = line;
    this.explanation = explanation;
  }

  /** Explains a failure to read, unless it is explained already. */
  public static BadInput of(IOException failure) {
    if (failure instanceof BadInput explained) {
      return explained;
    }
    Interrupts.check();
    BadInput explained = new BadInput(reason(failure), "check the path and its permissions");
    explained.initCause(failure);
    return explained;
  }

  /** Why the operating system refused, without the path. */
  public static String reason(IOException failure) {
    String reason =
        switch (failure) {
          case NoSuchFileException _ -> "no such file or folder";
          case AccessDeniedException _ -> "permission denied";
          case FileSystemLoopException _ -> "a link leads back to a folder that holds it";
          case FileSystemException e -> e.getReason();
          default -> failure.getMessage();
        };
    return reason == null || reason.isEmpty()
        ? failure.getClass().getSimpleName()
        : Character.toLowerCase(reason.charAt(0)) + reason.substring(1);
  }

  /** Explains a failure to read {@code file}, unless it names a file already. */
  public static BadInput in(String file, IOException failure) {
    BadInput fault = of(failure);
    if (fault.located) {
      return fault;
    }
    String place = Escapes.oneLine(file) + (fault.line > 0 ? ", line " + fault.line : "");
    BadInput placed = new BadInput(Message.of("%s: %s", place, fault.explanation));
    placed.located = true;
    placed.initCause(failure);
    return placed;
  }

  /** Returns this fault with the file and any line in front, on one line that is safe to print. */
  public BadInput in(String file) {
    return in(file, this);
  }

  @Override
  public Message explanation() {
    return explanation;
  }
}
