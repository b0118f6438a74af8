package org.sufsel.formats;

import java.io.IOException;
import org.sufsel.formats.io.BadInput;

/**
 * An input cannot be read. The message is one line, safe to print, that names the file, the line or
 * byte count, the cause and the fix. The fix may name an option of the command line.
 */
public final class InputException extends IOException {
  private static final long serialVersionUID = 1;

  InputException(String file, IOException cause) {
    super(BadInput.of(cause).describe(file), cause);
  }

  InputException(String file, String cause, String fix) {
    this(file, new BadInput(cause, fix));
  }
}
