package org.sufsel.formats.io;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.NoSuchFileException;

/** A fault in an input. It gives the cause and the fix; whoever opened the file adds its name. */
public final class BadInput extends IOException {
  private static final long serialVersionUID = 1;

  private final long line;

  public BadInput(String cause, String fix) {
    this(0, cause, fix);
  }

  /** A fault on a line, counted from 1. */
  public BadInput(long line, String cause, String fix) {
    super(cause + ": " + fix);
    this.line = line;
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

  /** The whole message, on one line that is safe to print. */
  public String describe(String file) {
    return Escapes.oneLine(file + (line > 0 ? ", line " + line : "") + ": " + getMessage());
  }
}
