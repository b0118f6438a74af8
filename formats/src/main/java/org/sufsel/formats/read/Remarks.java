package org.sufsel.formats.read;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.sufsel.Monitor;
import org.sufsel.formats.errors.Message;
import org.sufsel.formats.io.Escapes;

/** What reading turned up that is no error, but that the user should hear of. */
public final class Remarks {
  private record Warning(String firstFile, long files, Message message) {}

  /** By their wording, so that a thousand shards with one fault give one line. */
  private final Map<String, Warning> warnings = new LinkedHashMap<>();

  private long recordsWithoutText;

  void warn(Source source, Message message) {
    warnings.merge(
        message.toString(),
        new Warning(source.label(), 1, message),
        (known, _) -> new Warning(known.firstFile, known.files + 1, message));
  }

  void countRecordWithoutText() {
    recordsWithoutText++;
  }

  long recordsWithoutText() {
    return recordsWithoutText;
  }

  /** Gives each warning to the monitor as a notice. */
  void report(Monitor monitor) {
    for (Warning warning : warnings.values()) {
      String others =
          warning.files == 1 ? "" : String.format(Locale.ROOT, " and %,d more", warning.files - 1);
      String place = warning.firstFile + others;
      monitor.notice(
          Escapes.oneLine("warning: " + place + ": " + warning.message.textFor(monitor)));
    }
  }
}
