package org.sufsel.cli.process;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;

/** A failure whose message is ready for the user: the cause, the place and the fix. */
public final class CommandException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public CommandException(String message) {
    super(message);
  }

  public CommandException(String message, Throwable cause) {
    super(message, cause);
  }

  /** The error for a file that could not be opened or read. */
  public static CommandException cannotRead(Object name, IOException cause) {
    return new CommandException("cannot read " + name + ": " + reason(cause), cause);
  }

  /** Why an operation on a file failed, without the file's name. */
  public static String reason(IOException failure) {
    String reason =
        switch (failure) {
          case NoSuchFileException _ -> "no such file or folder";
          case AccessDeniedException _ -> "permission denied";
          case FileSystemException e -> e.getReason();
          default -> failure.getMessage();
        };
    return reason == null || reason.isEmpty()
        ? failure.getClass().getSimpleName()
        : Character.toLowerCase(reason.charAt(0)) + reason.substring(1);
  }
}
