package org.sufsel.cli.profile;

import org.sufsel.cli.output.Output;

/** The values of a profile's {@code --output-format}. */
public enum ReportFormat {
  TEXT,
  JSON;

  public void write(Report report, Output out) {
    switch (this) {
      case TEXT -> TextReport.write(report, out);
      case JSON -> JsonReport.write(report, out);
    }
  }
}
