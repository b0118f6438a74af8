package org.sufsel.formats.errors;

/** Settings do not fit each other, or the corpus. */
public final class SettingException extends IllegalArgumentException implements Explained {
  private static final long serialVersionUID = 1;

  private final Message explanation;

  /** Takes the arguments of {@link Message#of}. */
  public SettingException(String format, Object... arguments) {
    super(Message.of(format, arguments).toString());
    explanation = Message.of(format, arguments);
  }

  @Override
  public Message explanation() {
    return explanation;
  }
}
