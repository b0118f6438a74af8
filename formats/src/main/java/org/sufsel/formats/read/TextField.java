package org.sufsel.formats.read;

import java.util.List;
import java.util.Objects;
import org.sufsel.formats.errors.Setting;
import org.sufsel.formats.io.BadInput;
import org.sufsel.formats.io.Escapes;

/**
 * The field of a record that holds its text, and what becomes of a record without it. A top-level
 * field of exactly this {@link #name} wins. Otherwise the name is a {@link #path}.
 */
public final class TextField {
  private final String name;
  private final boolean skipMissing;
  private final Remarks remarks;

  public TextField(OpenSource input) {
    name = Objects.requireNonNullElse(input.options().field, "text");
    skipMissing = input.options().skipMissing;
    remarks = input.remarks();
  }

  public String name() {
    return name;
  }

  /** The name cut at its dots, outermost field first. */
  public List<String> path() {
    return List.of(name.split("\\.", -1));
  }

  /**
   * Counts a record that has no text, which the caller then ends as an empty document.
   *
   * @param line the record's line, or 0 if {@code fault} says which record it is
   * @param fault such as "is null" or "is missing"
   * @throws BadInput unless the user allowed such records
   */
  public void skip(long line, String fault) throws BadInput {
    if (!skipMissing) {
      throw new BadInput(
          line,
          describe(fault),
          "name the field that holds the text with %s, or read such records as empty with %s",
          Setting.FIELD,
          Setting.SKIP_MISSING);
    }
    remarks.countRecordWithoutText();
  }

  /** The error for a field that is there, but cannot be the text. */
  public BadInput unusable(long line, String fault) {
    return new BadInput(
        line,
        describe(fault),
        "correct the record, or name the field that holds the text with %s",
        Setting.FIELD);
  }

  private String describe(String fault) {
    return "the field " + Escapes.excerpt(name) + " " + fault;
  }
}
