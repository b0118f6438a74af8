package org.sufsel.cli.arrays;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.sufsel.Fault;
import org.sufsel.cli.input.InputOptions;
import org.sufsel.cli.output.OutputOptions;
import org.sufsel.cli.process.CommandException;
import org.sufsel.cli.process.Console;
import org.sufsel.formats.ArrayFiles;
import org.sufsel.formats.BuildPlan;
import org.sufsel.formats.Corpus;
import org.sufsel.formats.PrimaryFile;

/**
 * Keeps a build's outputs and its inputs apart.
 *
 * <p>An output that an input folder already has is either an earlier build's or part of the text.
 * Arrays have no header, so it is taken for an array only if it has the size that this build will
 * give it, and a BWT only beside its primary index. Anything else is never overwritten.
 */
public final class BuildTargets {
  private final Map<Fault.Array, Path> outputs;
  private final InputOptions inputOptions;

  /** The outputs that an input folder has, and that were left out of it. */
  private final List<Path> earlier = new ArrayList<>();

  /**
   * Checks the outputs early. The library checks them too, but only once the input is decoded,
   * which can take long.
   */
  public BuildTargets(Map<Fault.Array, Path> outputs, InputOptions inputOptions)
      throws IOException {
    this.outputs = outputs;
    this.inputOptions = inputOptions;
    List<Path> inputs = inputOptions.paths();
    for (Map.Entry<Fault.Array, Path> output : outputs.entrySet()) {
      Path file = output.getValue();
      List<Path> group =
          output.getKey() == Fault.Array.BWT
              ? List.of(file, PrimaryFile.nameFor(file))
              : List.of(file);
      if (group.stream().allMatch(Files::isRegularFile) && isAmong(file, inputs)) {
        earlier.addAll(group);
      }
    }
    inputOptions.exclude(earlier);
    List<Path> remaining = earlier.isEmpty() ? inputs : inputOptions.paths();
    outputs.values().forEach(output -> OutputOptions.check(output, remaining));
  }

  /** Refuses to replace a file of an input folder that cannot be this corpus's array. */
  public void checkEarlier(ArrayFiles files, Corpus corpus) throws IOException {
    if (earlier.isEmpty()) {
      return;
    }
    for (BuildPlan.Output output : files.plan(corpus).outputs()) {
      if (earlier.contains(output.file()) && Files.size(output.file()) != output.size()) {
        throw new CommandException(
            "the output %s is also an input, and would be overwritten: choose another name, or delete it if it is an old array"
                .formatted(output.file()));
      }
    }
  }

  /** Warns if the finished arrays are now part of the folder that they were built from. */
  public void warnIfInsideInput(Console console) throws IOException {
    for (Path output : outputs.values()) {
      if (Files.isRegularFile(output) && inputOptions.takesAllAround(output)) {
        console.announce(
            "warning: %s is in an input folder, where a command that does not name it may read it as text: move it out, or choose the text with --include"
                .formatted(output));
        return;
      }
    }
  }

  private static boolean isAmong(Path file, List<Path> inputs) throws IOException {
    for (Path input : inputs) {
      if (Files.exists(input) && Files.isSameFile(file, input)) {
        return true;
      }
    }
    return false;
  }
}
