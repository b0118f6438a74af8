package org.sufsel.cli.launch;

import java.io.IOException;
import org.sufsel.cli.Sufsel;
import org.sufsel.cli.process.Console;
import org.sufsel.cli.process.VectorModule;

/** The process's entry point. */
public final class Main {
  private Main() {}

  public static void main(String[] args) throws IOException {
    VectorModule.anticipate(args);
    if (Boolean.getBoolean("sufsel.train")) {
      AotTraining.run();
      return;
    }
    int status = Sufsel.run(Console.ofProcess(), args);
    // Everything is closed by now, and System.exit would spend milliseconds looking for a logger.
    Runtime.getRuntime().halt(status);
  }
}
