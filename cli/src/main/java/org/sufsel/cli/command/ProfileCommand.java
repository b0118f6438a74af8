package org.sufsel.cli.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sufsel.Ranks;
import org.sufsel.cli.input.Input;
import org.sufsel.cli.input.InputOptions;
import org.sufsel.cli.output.Output;
import org.sufsel.cli.output.OutputOptions;
import org.sufsel.cli.process.Choices;
import org.sufsel.cli.process.Resources;
import org.sufsel.cli.profile.HtmlReport;
import org.sufsel.cli.profile.ProfileOptions;
import org.sufsel.cli.profile.Report;
import org.sufsel.cli.profile.ReportFormat;
import org.sufsel.cli.ranks.RankOptions;
import org.sufsel.cli.ranks.RowRequest;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code sufsel profile}. */
@Command(
    description = {
      "Estimate compressibility, duplication and index size.",
      "The figures come from sampled rows of the suffix array, and each proportion has a 95%%"
          + " interval. With ranks, which are 0-based, it gives the runs, bits and entropies of"
          + " just those rows of the BWT."
    },
    footer = {
      "  sufsel profile LICENSE README.md           # with each file's share of repeats",
      "  sufsel profile --length 100 --output-format json LICENSE",
      "  sufsel profile -r 25%%:50%% LICENSE          # one quarter of the BWT"
    })
public final class ProfileCommand extends Subcommand {
  @Mixin final ProfileOptions profileOptions = new ProfileOptions();
  @Mixin final RankOptions rankOptions = new RankOptions();
  @Mixin final InputOptions inputOptions = new InputOptions();
  @Mixin final OutputOptions outputOptions = new OutputOptions();

  @Option(
      names = "--output-format",
      order = 53,
      paramLabel = "FORMAT",
      completionCandidates = Formats.class,
      description = "text or json. Default: by -o's extension, or text.")
  @Nullable String formatName;

  @Option(
      names = "--html",
      order = 61,
      paramLabel = "FILE",
      description = "Also write a self-contained page with charts.")
  @Nullable Path html;

  @Override
  int run(Resources resources) throws IOException {
    ReportFormat format = outputOptions.format(formatName, ReportFormat.values());
    profileOptions.check(!rankOptions.isEmpty());
    outputOptions.checkBeside(html, "summary", resources.console());
    RowRequest<Ranks> ranks = rankOptions.isEmpty() ? null : rankOptions.required(resources);
    List<Path> inputs = inputOptions.paths();
    try (Output out = outputOptions.open(resources, inputs, rankOptions.paths());
        Output page =
            html == null
                ? null
                : OutputOptions.open(html, resources, inputs, rankOptions.paths())) {
      try (Input input = inputOptions.open(resources)) {
        Report report = profileOptions.profile(input, ranks, resources);
        try {
          if (page != null) {
            HtmlReport.write(report, page);
          }
          format.write(report, out);
        } catch (OutOfMemoryError _) {
          throw Input.tooLongToQuote(report.longestQuotation());
        }
      }
      if (page != null) {
        page.commit();
      }
      out.commit();
    }
    return SUCCESS;
  }

  static final class Formats extends Choices.Candidates {
    Formats() {
      super(ReportFormat.values());
    }
  }
}
