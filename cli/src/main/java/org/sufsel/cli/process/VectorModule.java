package org.sufsel.cli.process;

import java.io.File;

/**
 * Loads the Vector API's module into the running JVM, where the library then finds it.
 *
 * <p>Naming an incubator module on the JVM's command line would print a warning, and would turn off
 * the cached module graph that makes every run start quickly.
 */
public final class VectorModule {
  /** Below this, a scalar scan ends before the JIT has compiled the vector kernel. */
  private static final long WORTHWHILE_BYTES = 16 << 20;

  private static boolean tried;

  private VectorModule() {}

  /**
   * If an argument names a large file, loads the module while the arguments are being parsed. A
   * command that reads a built array scans nothing, and never loads it.
   */
  public static void anticipate(String[] arguments) {
    for (String argument : arguments) {
      if ((argument.equals("--sa") || argument.startsWith("--sa="))
          && !arguments[0].equals("build")) {
        tried = true;
        return;
      }
    }
    for (String argument : arguments) {
      if (new File(argument).length() >= WORTHWHILE_BYTES) {
        Thread.ofPlatform().daemon().name("sufsel-vectors").start(VectorModule::loadAndInitialise);
        return;
      }
    }
  }

  /** Loads the module if a text of this size stands to gain from it. */
  public static void loadFor(long textBytes) {
    if (textBytes >= WORTHWHILE_BYTES) {
      load();
    }
  }

  /** Also initialises the module's classes, which takes longer than loading it. */
  private static void loadAndInitialise() {
    load();
    try {
      Class.forName("jdk.incubator.vector.ByteVector");
    } catch (ClassNotFoundException _) {
      // The module did not load.
    }
  }

  private static synchronized void load() {
    if (!tried) {
      tried = true;
      try {
        Class.forName("jdk.internal.module.Modules")
            .getMethod("loadModule", String.class)
            .invoke(null, "jdk.incubator.vector");
      } catch (ReflectiveOperationException _) {
        // Only the jar's manifest allows this call. Without it, the scalar kernel is used.
      }
    }
  }
}
