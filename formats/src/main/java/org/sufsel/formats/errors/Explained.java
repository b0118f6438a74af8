package org.sufsel.formats.errors;

/** An exception whose message gives the cause and the fix. */
public interface Explained {
  /** Returns the message, with the settings that would fix the error. */
  Message explanation();
}
