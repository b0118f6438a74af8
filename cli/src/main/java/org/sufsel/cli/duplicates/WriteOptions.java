package org.sufsel.cli.duplicates;

import static org.sufsel.cli.profile.FigureFormats.count;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sufsel.cli.input.InputOptions;
import org.sufsel.cli.output.OutputOptions;
import org.sufsel.cli.process.Choices;
import org.sufsel.cli.process.CommandException;
import org.sufsel.cli.process.Console;
import org.sufsel.cli.process.Resources;
import org.sufsel.formats.CorpusWriter;
import org.sufsel.formats.CorpusWriter.Mode;
import picocli.CommandLine.Option;

/** The options that ask for a cleaned corpus. */
public final class WriteOptions {
  @Option(
      names = "--write",
      order = 10,
      paramLabel = "DIR",
      description =
          "Write the cleaned corpus here instead, each file in its own format and compression.")
  @Nullable Path folder;

  @Option(
      names = "--mode",
      order = 11,
      paramLabel = "MODE",
      completionCandidates = Modes.class,
      description =
          "remove the spans from the text, or annotate each record with the field"
              + " duplicate_spans. Default: remove.")
  @Nullable String modeName;

  @Option(
      names = "--drop-under",
      order = 12,
      paramLabel = "N",
      description =
          "Leave out a document that lost something and has fewer than N symbols left. Default: 1.")
  @Nullable Long dropUnder;

  /** A writer whose checks have passed, and the files that it will write in {@code folder}. */
  public record Job(CorpusWriter writer, Path folder, List<Path> outputs) {}

  /** What the options ask for. */
  public record Rules(Path folder, Mode mode, long dropUnder) {}

  public boolean isWanted() {
    return folder != null;
  }

  /** Checks the options and the inputs' formats. Returns null if nothing is to be written. */
  public @Nullable Job prepare(InputOptions inputs, List<Path> alsoRead, Resources resources)
      throws IOException {
    Rules rules = rules();
    if (rules == null) {
      return null;
    }
    CorpusWriter writer =
        inputs
            .writer(rules.folder, resources)
            .withMode(rules.mode)
            .withDropUnder(rules.dropUnder)
            .withProtected(alsoRead);
    return new Job(writer, rules.folder, writer.outputs());
  }

  /** Checks the options alone. Returns null if nothing is to be written. */
  public @Nullable Rules rules() {
    Mode mode = modeName == null ? Mode.REMOVE : Choices.parse("--mode", modeName, Mode.values());
    if (folder == null) {
      if (modeName != null || dropUnder != null) {
        throw new CommandException(
            "--mode and --drop-under are for a cleaned corpus: add --write DIR, or leave them out");
      }
      return null;
    }
    if (Console.isStandardStream(folder)) {
      throw new CommandException("--write makes files: name a folder for them");
    }
    if (dropUnder != null && dropUnder < 0) {
      throw new CommandException("--drop-under must be 0 or more, not " + dropUnder);
    }
    if (dropUnder != null && dropUnder > 0 && mode == Mode.ANNOTATE) {
      throw new CommandException(
          "with --mode annotate no document loses anything: leave out --drop-under");
    }
    return new Rules(folder, mode, dropUnder == null ? 1 : dropUnder);
  }

  /** Refuses the options of a table, which is not printed where a corpus is written. */
  public void refuseTable(ColumnOptions columns, OutputOptions output) {
    columns.refuse("--write");
    if (output.file().isPresent()) {
      throw new CommandException("--write prints no table: leave out -o");
    }
  }

  /** Such as "wrote 2 files in clean, leaving out 1 document". */
  public static String summary(int files, String folder, long dropped) {
    String wrote = "wrote " + count(files, "file") + " in " + folder;
    return wrote + (dropped == 0 ? "" : ", leaving out " + count(dropped, "document"));
  }

  static final class Modes extends Choices.Candidates {
    Modes() {
      super(Mode.values());
    }
  }
}
