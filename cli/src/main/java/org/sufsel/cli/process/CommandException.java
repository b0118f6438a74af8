package org.sufsel.cli.process;

import java.io.IOException;
import org.sufsel.formats.io.BadInput;

/** A failure whose message is ready for the user: the cause, the place and the fix. */
public final class CommandException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public CommandException(String message) {
    super(message);
  }

  public CommandException(String message, Throwable cause) {
    super(message, cause);
  }

  /** The error for a failure whose own message was written for the user. */
  public static CommandException explainedBy(Exception failure) {
    return new CommandException(Flags.message(failure), failure);
  }

  /** The error for a file that could not be opened or read. */
  public static CommandException cannotRead(Object name, IOException cause) {
    return new CommandException("cannot read " + name + ": " + reason(cause), cause);
  }

  /** Why an operation on a file failed, without the file's name. */
  public static String reason(IOException failure) {
    return BadInput.reason(failure);
  }
}
