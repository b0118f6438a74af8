package org.sufsel.formats.errors;

import java.io.IOException;

/** A build cannot write an output or a scratch file. */
public final class OutputException extends IOException implements Explained {
  private static final long serialVersionUID = 1;

  private final Message explanation;

  /** Takes the arguments of {@link Message#of}. */
  public OutputException(String format, Object... arguments) {
    super(Message.of(format, arguments).toString());
    explanation = Message.of(format, arguments);
  }

  @Override
  public Message explanation() {
    return explanation;
  }
}
