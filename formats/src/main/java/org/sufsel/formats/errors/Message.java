package org.sufsel.formats.errors;

import java.io.Serializable;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.sufsel.Monitor;

/**
 * A message that keeps the settings it advises apart from its words, so that each front end can
 * name them in its own terms. It is immutable.
 */
public final class Message implements Serializable {
  private static final long serialVersionUID = 1;

  private record Advice(Setting setting, String value) implements Serializable {}

  private final String format;
  private final Serializable[] arguments;

  private Message(String format, Serializable... arguments) {
    this.format = format;
    this.arguments = arguments;
  }

  /** As {@link String#format}, where an argument may be a {@link Setting} or another message. */
  public static Message of(String format, Object... arguments) {
    Serializable[] parts = new Serializable[arguments.length];
    for (int i = 0; i < parts.length; i++) {
      parts[i] =
          switch (arguments[i]) {
            case Setting setting -> setting.to("");
            case Message message -> message;
            case Number number -> number;
            case Object other -> other.toString();
          };
    }
    return new Message(format, parts);
  }

  static Message naming(Setting setting, String value) {
    return new Message("%s", new Advice(setting, value));
  }

  /** Returns the settings that it advises, in order of first mention. */
  public List<Setting> settings() {
    Set<Setting> settings = new LinkedHashSet<>();
    for (Object argument : arguments) {
      if (argument instanceof Advice advice) {
        settings.add(advice.setting);
      } else if (argument instanceof Message message) {
        settings.addAll(message.settings());
      }
    }
    return List.copyOf(settings);
  }

  /** Returns the text, with settings named by {@code naming}. */
  public String text(Setting.Naming naming) {
    Object[] parts = new Object[arguments.length];
    for (int i = 0; i < parts.length; i++) {
      parts[i] =
          switch (arguments[i]) {
            case Advice advice -> naming.name(advice.setting, advice.value);
            case Message message -> message.text(naming);
            case Object other -> other;
          };
    }
    return format.formatted(parts);
  }

  /** Returns the text in the monitor's terms if it is a {@link Setting.Naming}, or else Java's. */
  public String textFor(Monitor monitor) {
    return monitor instanceof Setting.Naming naming ? text(naming) : toString();
  }

  /** Returns the text, with settings named as Java methods. */
  @Override
  public String toString() {
    return text(Setting::call);
  }
}
