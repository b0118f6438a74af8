package org.sufsel.cli.process;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.sufsel.formats.io.Escapes;

/** The standard streams, and the status line that must keep out of their way on a terminal. */
public final class Console {
  private static final Path STANDARD_STREAM = Path.of("-");
  private static final String ERASE_LINE = "\r\033[K";

  private final InputStream in;
  private final OutputStream out;
  private final PrintStream err;
  private final Terminals terminals;
  private boolean inputTaken;
  private boolean statusShown;
  private boolean statusEnded;

  /** Whether standard output and standard error are terminals. */
  public record Terminals(boolean out, boolean err) {
    public static final Terminals NONE = new Terminals(false, false);
  }

  public Console(InputStream in, OutputStream out, OutputStream err, Terminals terminals) {
    this.in = in;
    this.out = out;
    this.err = new PrintStream(err, true, UTF_8);
    this.terminals = terminals;
  }

  /** Java cannot ask whether one stream is a terminal, so the launcher says. */
  public static Console ofProcess() {
    return new Console(
        new FileInputStream(FileDescriptor.in),
        new FileOutputStream(FileDescriptor.out),
        new FileOutputStream(FileDescriptor.err),
        new Terminals(
            Boolean.getBoolean("sufsel.terminal.out"), Boolean.getBoolean("sufsel.terminal.err")));
  }

  /** Whether a path is {@code -}, which stands for standard input or output. */
  public static boolean isStandardStream(Path path) {
    return path.equals(STANDARD_STREAM);
  }

  /** What messages call a file that is read. */
  public static String sourceName(Path path) {
    return isStandardStream(path) ? "standard input" : path.toString();
  }

  /** Opens a file or a pipe, or standard input for {@code -}. */
  public InputStream open(Path path) throws IOException {
    return isStandardStream(path) ? takeInput() : Files.newInputStream(path);
  }

  /** Standard input, which only one reader can have. */
  public InputStream takeInput() {
    if (Boolean.getBoolean("sufsel.input.closed")) { // The launcher says so.
      throw new CommandException(
          "standard input is closed: pipe something into it, or name a file");
    }
    if (inputTaken) {
      throw new CommandException("standard input can be read only once: name a file for one '-'");
    }
    inputTaken = true;
    return in;
  }

  public Terminals terminals() {
    return terminals;
  }

  /** Standard output. The first write to a terminal ends the status line. */
  public OutputStream output() {
    return new FilterOutputStream(out) {
      @Override
      public void write(byte[] bytes, int offset, int length) throws IOException {
        if (terminals.out) {
          endStatus();
        }
        out.write(bytes, offset, length);
      }
    };
  }

  /** Tells the user something in one line, after the program's name. */
  public void announce(String message) {
    printLine("sufsel: " + message);
  }

  public synchronized void trace(Throwable failure) {
    failure.printStackTrace(err);
  }

  /** Prints on standard error. The line may quote the user's input, so it is escaped. */
  synchronized void printLine(String line) {
    eraseStatus();
    err.println(Escapes.oneLine(line));
  }

  /** Replaces the status line. */
  synchronized void showStatus(String line) {
    if (!statusEnded) {
      err.print(ERASE_LINE + line);
      statusShown = true;
    }
  }

  /** Erases the status line, and ignores later updates. */
  synchronized void endStatus() {
    eraseStatus();
    statusEnded = true;
  }

  private void eraseStatus() {
    if (statusShown) {
      err.print(ERASE_LINE);
      statusShown = false;
    }
  }
}
