package org.sufsel.cli.arrays;

import org.sufsel.RankRange;
import org.sufsel.cli.output.Output;
import org.sufsel.cli.process.Console;

/** What {@code --dry-run} prints, on one machine or a cluster: one fact on each line. */
public final class PlanPrinter {
  private final StringBuilder lines = new StringBuilder();

  public PlanPrinter() {}

  public PlanPrinter(RankRange rows) {
    add("rows", rows.from() + ":" + rows.to());
  }

  public void add(String name, Object value) {
    lines.append(name + ": " + value + "\n");
  }

  public void addOutput(Object file, long size, int width) {
    add("output", file + ", " + size + " bytes" + (width == 0 ? "" : ", " + width + " per entry"));
  }

  public void print(Console console) {
    try (Output out = Output.standard(console)) {
      out.put(lines.toString());
      out.commit();
    }
  }
}
