package org.sufsel.cli.process;

import java.nio.file.Path;

/** The folder for temporary files. */
public record ScratchFiles(Path directory) {
  /** The end of any message about a temporary file. */
  public static final String ADVICE = ": name a folder with enough room with --tmp";
}
