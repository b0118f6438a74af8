package org.sufsel.cli.process;

import java.io.IOException;

/**
 * Recognises the failures that the JDK reports only as text: it exposes neither errno nor SIGBUS.
 * The launcher sets the C locale, so the system's wording is in English.
 */
public final class SystemErrors {
  private SystemErrors() {}

  /** EPIPE. A failed write to a pipe is not enough to tell, since EAGAIN is one too. */
  public static boolean isClosedPipe(IOException failure) {
    return CommandException.reason(failure).equals("broken pipe");
  }

  /** ENOSPC. */
  public static boolean isDiskFull(IOException failure) {
    return CommandException.reason(failure).startsWith("no space");
  }

  /** SIGBUS: a mapped file was truncated, or one of its pages could not be read. */
  public static boolean isMappingFault(InternalError failure) {
    return String.valueOf(failure.getMessage()).contains("unsafe memory access");
  }
}
