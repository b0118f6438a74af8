package org.sufsel.cli.command;

import java.io.IOException;
import org.sufsel.cli.arrays.ArrayOptions;
import org.sufsel.cli.arrays.BuildOptions;
import org.sufsel.cli.arrays.BuildTargets;
import org.sufsel.cli.arrays.PlanPrinter;
import org.sufsel.cli.input.Input;
import org.sufsel.cli.input.InputOptions;
import org.sufsel.cli.process.CommandException;
import org.sufsel.cli.process.MemoryCap;
import org.sufsel.cli.process.Resources;
import org.sufsel.formats.ArrayFiles;
import org.sufsel.formats.BuildPlan;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code sufsel build}. */
@Command(
    description = {
      "Write the whole suffix array, LCP array or BWT, under any memory cap.",
      "Arrays are unsigned and little-endian, with no header. They get their names only when"
          + " complete. After a kill or a full disk, the same command resumes."
    },
    footer = {
      "  sufsel build --sa l.sa --lcp l.lcp --bwt l.bwt --memory 128M LICENSE",
      "  sufsel build --sa l.sa.3 --shard 3/8 LICENSE    # the fourth of eight",
      "  sufsel build --sa l.npy --dry-run LICENSE       # the plan alone"
    })
public final class BuildCommand extends Subcommand {
  @Mixin final ArrayOptions arrayOptions = new ArrayOptions();
  @Mixin final BuildOptions buildOptions = new BuildOptions();
  @Mixin final InputOptions inputOptions = new InputOptions();

  @Override
  int run(Resources resources) {
    try {
      ArrayFiles files = buildOptions.applyTo(arrayOptions.files());
      BuildTargets targets = new BuildTargets(arrayOptions.paths(), inputOptions);
      try (Input input = arrayOptions.open(inputOptions, resources)) {
        ArrayFiles ready = input.describe(resources.limit(files));
        targets.checkEarlier(ready, input.corpus());
        if (buildOptions.isDryRun()) {
          print(ready.plan(input.corpus()), resources);
        } else {
          ready.build(input.corpus());
          targets.warnIfInsideInput(resources.console());
        }
      }
    } catch (IOException | IllegalArgumentException e) {
      throw CommandException.explainedBy(e);
    }
    return SUCCESS;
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
