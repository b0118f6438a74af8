package org.sufsel.cli.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.sufsel.cli.arrays.ArrayOptions;
import org.sufsel.cli.arrays.BuildOptions;
import org.sufsel.cli.arrays.BuildTargets;
import org.sufsel.cli.arrays.PlanPrinter;
import org.sufsel.cli.input.Input;
import org.sufsel.cli.input.InputOptions;
import org.sufsel.cli.output.OutputOptions;
import org.sufsel.cli.process.CommandException;
import org.sufsel.cli.process.MemoryCap;
import org.sufsel.cli.process.Resources;
import org.sufsel.formats.ArrayFiles;
import org.sufsel.formats.BuildPlan;
import org.sufsel.formats.FormatsInternals;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code sufsel build}. */
@Command(
    description = {
      "Write whole arrays or an aligner's index, under any memory cap.",
      "The suffix array, LCP array and BWT are unsigned and little-endian, with no header. They get their names only when"
          + " complete. After a kill or a full disk, the same command resumes."
    },
    footer = {
      "  sufsel build --sa l.sa --lcp l.lcp --bwt l.bwt --memory 128M LICENSE",
      "  sufsel build --sa l.sa.3 --shard 3/8 LICENSE    # the fourth of eight",
      "  sufsel build --sa l.npy --dry-run LICENSE       # the plan alone",
      "  printf '>s\\nGATTACA\\n' | sufsel build --layout bwa --prefix s -"
    })
public final class BuildCommand extends Subcommand {
  @Mixin final ArrayOptions arrayOptions = new ArrayOptions();
  @Mixin final BuildOptions buildOptions = new BuildOptions();
  @Mixin final InputOptions inputOptions = new InputOptions();

  @Override
  int run(Resources resources) {
    try {
      ArrayFiles files = checkedFiles();
      BuildTargets targets = new BuildTargets(arrayOptions.paths(), inputOptions);
      try (Input input = arrayOptions.open(inputOptions, resources)) {
        ArrayFiles ready = input.describe(resources.limit(files));
        targets.checkEarlier(ready, input.corpus());
        if (buildOptions.isDryRun()) {
          print(ready.plan(input.corpus()), resources);
        } else {
          ready.build(input.corpus());
          announceRuns(resources);
          targets.warnIfInsideInput(resources.console());
        }
      }
    } catch (IOException | IllegalArgumentException e) {
      throw CommandException.explainedBy(e);
    }
    return SUCCESS;
  }

  /** Makes the checks that need no text, since decoding it can take long. */
  private ArrayFiles checkedFiles() {
    ArrayFiles files = buildOptions.applyTo(arrayOptions.filesInAnyLayout());
    if (FormatsInternals.implementation(arrayOptions.chosenLayout()).hasPrefix()) {
      Path prefix = buildOptions.prefix(inputOptions);
      OutputOptions.check(Path.of(prefix + ".ann"), List.of());
      files = files.withPrefix(prefix);
    }
    FormatsInternals.checkRequest(files);
    if (arrayOptions.paths().isEmpty()
        && !FormatsInternals.isGenomeTool(arrayOptions.chosenLayout())) {
      throw new CommandException(
          "nothing to build: give any of --sa, --lcp and --bwt, or an aligner's --layout, such as bwa");
    }
    return files;
  }

  private static void announceRuns(Resources resources) {
    long runs = Long.parseLong(resources.statistic("bwt-runs").orElse("0"));
    if (runs > 0) {
      long symbols = Long.parseLong(resources.statistic("bwt-symbols").orElseThrow());
      resources
          .console()
          .announce(
              String.format(
                  Locale.ROOT,
                  "runs in the BWT: r = %,d of n = %,d, so n/r = %.2f",
                  runs,
                  symbols,
                  (double) symbols / runs));
    }
  }

  private static void print(BuildPlan plan, Resources resources) {
    PlanPrinter printer = new PlanPrinter(plan.rows());
    if (plan.step() > 1) {
      printer.add("step", plan.step());
    }
    printer.add("strategy", plan.strategy());
    printer.add("passes", plan.passes());
    printer.add("memory", MemoryCap.toHold(plan.memory()));
    printer.add("temporary disk", plan.temporaryDisk() + " bytes");
    printer.add("disk for stages", plan.stageDisk() + " bytes");
    printer.add("page cache", plan.pageCache() + " bytes");
    plan.outputs()
        .forEach(output -> printer.addOutput(output.file(), output.size(), output.width()));
    printer.print(resources.console());
  }
}
