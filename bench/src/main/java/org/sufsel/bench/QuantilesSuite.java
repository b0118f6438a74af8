package org.sufsel.bench;

import java.io.IOException;

/** Scattered ranks as a user gets them: the whole command, on one thread, under two caps. */
final class QuantilesSuite {
  private QuantilesSuite() {}

  static void run(Lab lab) throws IOException {
    Run.sufsel("--version");
    Table table =
        new Table(
            "sufsel select --quantiles Q --threads 1, the whole command",
            "Text",
            "Q",
            "--memory",
            "Strategy",
            "Passes",
            "Scratch, MiB",
            "Peak RssAnon, MiB",
            "Seconds",
            "Against libdivsufsort");
    for (String name : lab.texts("sources")) {
      Reference reference = lab.reference(name);
      for (int quantiles : new int[] {16, 1024, 65_536}) {
        for (String cap : new String[] {"384M", "96M"}) {
          Run run =
              Run.sufsel(
                      "select",
                      "--quantiles",
                      quantiles,
                      "--threads",
                      1,
                      "--memory",
                      cap,
                      "--stats",
                      lab.file(name))
                  .checked(reference, quantiles - 1);
          table.row(
              name,
              quantiles,
              cap,
              run.statistic("strategy"),
              run.statistic("passes"),
              Long.parseLong(run.statistic("scratch-bytes")) >> 20,
              run.peakMebibytes(),
              run.seconds(),
              Table.times(reference.seconds() / run.seconds()));
        }
      }
    }
  }
}
