package org.sufsel.cli.process;

import java.io.File;
import java.util.List;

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
   * If an argument names a large file, loads the module while the arguments are being parsed. That
   * takes a tenth of a second of one core, so a command that has no use for it never loads it.
   */
  public static void anticipate(String[] arguments) {
    if (!mayUseVectors(List.of(arguments))) {
      tried = true;
      return;
    }
    for (String argument : arguments) {
      if (new File(argument).length() >= WORTHWHILE_BYTES) {
        Thread.ofPlatform().daemon().name("sufsel-vectors").start(VectorModule::loadAndInitialise);
        return;
      }
    }
  }

  /** Vectors serve the scans for a few rows or patterns, and the search for duplicates. */
  private static boolean mayUseVectors(List<String> arguments) {
    return switch (arguments.isEmpty() ? "" : arguments.getFirst()) {
      case "verify", "unbwt", "pack" -> false;
      case "build", "profile" ->
          has(arguments, "-r") || has(arguments, "--ranks") || has(arguments, "--exact");
      default -> !has(arguments, "--sa");
    };
  }

  private static boolean has(List<String> arguments, String option) {
    return arguments.stream()
        .anyMatch(word -> word.equals(option) || word.startsWith(option + "="));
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
