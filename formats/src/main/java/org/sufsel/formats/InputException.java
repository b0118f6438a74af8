package org.sufsel.formats;

import java.io.IOException;
import org.sufsel.formats.errors.Explained;
import org.sufsel.formats.errors.Message;
import org.sufsel.formats.io.BadInput;

/**
 * An input cannot be read. The message is one line, safe to print, that names the file, the line or
 * byte count, the cause and the fix.
 */
public final class InputException extends IOException implements Explained {
  private static final long serialVersionUID = 1;

  private final Message explanation;

  InputException(BadInput located) {
    super(located.getMessage(), located.getCause());
    explanation = located.explanation();
  }

  @Override
  public Message explanation() {
    return explanation;
  }
}
