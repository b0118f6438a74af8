package org.sufsel.cli.command;

import picocli.CommandLine.Option;

/** The options that ask about the program, and so end a run before any work. */
public final class HelpOptions {
  @Option(
      names = {"-h", "--help"},
      order = 100,
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  @Option(
      names = {"-V", "--version"},
      order = 101,
      versionHelp = true,
      description = "Show the version.")
  boolean version;
}
