package org.sufsel.cli.python;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.util.concurrent.CancellationException;
import org.sufsel.InsufficientMemoryException;
import org.sufsel.cli.Failures;
import org.sufsel.cli.process.CommandException;
import org.sufsel.cli.process.Flags;
import org.sufsel.cli.process.SystemErrors;
import org.sufsel.formats.errors.Explained;
import org.sufsel.formats.errors.OutputException;
import picocli.CommandLine.ParameterException;

/** A failure as Python raises it: the name of a built-in exception, and the command's message. */
public record Failure(String type, String message) {
  public static Failure of(Throwable failure) {
    String message =
        switch (failure) {
          // Another thread has unmapped the text, and this is what its arena says.
          case IllegalStateException e when "Already closed".equals(e.getMessage()) ->
              "the corpus is closed";
          case IllegalArgumentException _, IllegalStateException _, ParameterException _ ->
              Flags.message(failure);
          default -> Failures.describe(failure);
        };
    return new Failure(type(failure), message.replace("Search.bounds", "count_bounds"));
  }

  /** The innermost cause that has a type decides, such as the missing file behind a bad input. */
  private static String type(Throwable failure) {
    Throwable cause = failure.getCause();
    String inner = cause == null ? "RuntimeError" : type(cause);
    if (!inner.equals("RuntimeError") && !inner.equals("ValueError")) {
      return inner;
    }
    return switch (failure) {
      case InsufficientMemoryException _, OutOfMemoryError _ -> "MemoryError";
      case NoSuchFileException _ -> "FileNotFoundError";
      case AccessDeniedException _ -> "PermissionError";
      case OutputException _, UncheckedIOException _ -> "OSError";
      case InternalError e when SystemErrors.isMappingFault(e) -> "OSError";
      case CancellationException _ -> "InterruptedError";
      case Explained _, CommandException _, ParameterException _ -> "ValueError";
      case IOException _ -> "OSError";
      case IllegalArgumentException _, IllegalStateException _, IndexOutOfBoundsException _ ->
          "ValueError";
      default -> inner;
    };
  }
}
