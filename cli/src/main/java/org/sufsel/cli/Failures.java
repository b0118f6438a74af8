package org.sufsel.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import java.util.concurrent.CancellationException;
import org.sufsel.InsufficientMemoryException;
import org.sufsel.OutOfRangeException;
import org.sufsel.ScratchFileException;
import org.sufsel.SuffixArrayException;
import org.sufsel.cli.command.Subcommand;
import org.sufsel.cli.output.ClosedPipeException;
import org.sufsel.cli.process.CommandException;
import org.sufsel.cli.process.Console;
import org.sufsel.cli.process.Flags;
import org.sufsel.cli.process.MemoryCap;
import org.sufsel.cli.process.SystemErrors;
import org.sufsel.formats.errors.Explained;
import picocli.CommandLine.ParameterException;

/** The one place where a failure becomes a message and an exit status. */
public final class Failures {
  private static final int ERROR = 2;

  private Failures() {}

  /** Prints the message, if there is one, and returns the exit status. */
  public static int report(Throwable failure, Console console) {
    if (failure instanceof ClosedPipeException) {
      return Subcommand.SUCCESS;
    }
    console.announce(describe(failure));
    if (Boolean.getBoolean("sufsel.trace")) {
      console.trace(failure);
    }
    return ERROR;
  }

  /** Returns the message: the cause, the place and the fix. */
  public static String describe(Throwable failure) {
    // If closing the input found it truncated, that is the cause of the earlier failure.
    for (Throwable onClosing : failure.getSuppressed()) {
      if (onClosing instanceof CommandException) {
        return describe(onClosing);
      }
    }
    String message = Flags.message(failure);
    return switch (failure) {
      case CommandException _, Explained _, OutOfRangeException _, SuffixArrayException _ ->
          message;
      case ParameterException e ->
          uncapitalized(message)
              + "; see '"
              + e.getCommandLine().getCommandSpec().qualifiedName()
              + " --help'";
      case InsufficientMemoryException e ->
          e.subject() + " needs more memory: use --memory " + MemoryCap.toHold(e.required());
      case OutOfMemoryError _ ->
          "out of memory: give a larger --memory, such as "
              + MemoryCap.toHold(2 * Runtime.getRuntime().maxMemory());
      case InternalError e when SystemErrors.isMappingFault(e) ->
          "the input shrank or became unreadable while it was in use";
      case ScratchFileException _ -> message + ": name a folder with enough room with --tmp";
      case UncheckedIOException _ -> message;
      case FileSystemException e -> e.getFile() + ": " + CommandException.reason(e);
      case IOException e -> CommandException.reason(e);
      case CancellationException _ -> "interrupted";
      default ->
          "internal error: " + failure + "; SUFSEL_JAVA_OPTS=-Dsufsel.trace=true shows where";
    };
  }

  /** Picocli's messages start with a capital, unlike all others. */
  private static String uncapitalized(String message) {
    return Character.toLowerCase(message.charAt(0)) + message.substring(1);
  }
}
