package org.sufsel.cli.duplicates;

import static org.sufsel.cli.profile.FigureFormats.count;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sufsel.Plan;
import org.sufsel.cli.arrays.PlanPrinter;
import org.sufsel.cli.output.Output;
import org.sufsel.cli.output.OutputOptions;
import org.sufsel.cli.process.CommandException;
import org.sufsel.cli.process.MemoryCap;
import org.sufsel.cli.process.Resources;
import org.sufsel.formats.io.Escapes;

/**
 * Runs a search into its outputs: a table or a cleaned corpus, the summary, and the page if one is
 * wanted. With {@code --dry-run} it prints the plan instead.
 */
public final class Reports implements AutoCloseable {
  private final boolean dryRun;
  private final Resources resources;
  private final Output out;
  private final @Nullable Path html;
  private final @Nullable Output page;

  /** Opens the outputs, none of which may be among the files that are read. */
  public Reports(
      SearchOptions options,
      OutputOptions output,
      Resources resources,
      List<Path> inputs,
      List<Path> query) {
    html = options.html;
    output.checkBeside(html, "table", resources.console());
    this.dryRun = options.dryRun;
    this.resources = resources;
    out = output.open(resources, inputs, query);
    try {
      page = html == null ? null : OutputOptions.open(html, resources, inputs, query);
    } catch (RuntimeException e) {
      out.close();
      throw e;
    }
  }

  /** Reports to an output that is open already, with no page. */
  public Reports(Output out, Resources resources) {
    this.dryRun = false;
    this.resources = resources;
    this.out = out;
    this.html = null;
    this.page = null;
  }

  /** Refuses a page that would replace a file of the cleaned corpus. */
  public void keepPageOff(WriteOptions.@Nullable Job job) {
    if (job != null && html != null) {
      Path place = html.toAbsolutePath().normalize();
      if (job.outputs().stream()
          .anyMatch(file -> file.toAbsolutePath().normalize().equals(place))) {
        throw new CommandException("--html " + html + " is a cleaned file too: choose another");
      }
    }
  }

  /** Prints a row for each span. */
  public void printSpans(SpanSearch search, ColumnOptions columns) throws IOException {
    if (!planned(search, List.of())) {
      run(search, new SpanPrinter(search, columns, out, resources), columns.needsSources());
    }
  }

  /** Prints a row for each document of the query. */
  public void printCoverage(SpanSearch search, ColumnOptions columns) throws IOException {
    if (!planned(search, List.of())) {
      run(search, new CoveragePrinter(search, columns, out, resources), true);
    }
  }

  /** Prints the spans as Google's tool does. */
  public void printCollected(SpanSearch search) throws IOException {
    if (!planned(search, List.of())) {
      run(search, new CollectPrinter(out), false);
    }
  }

  /** Writes the cleaned corpus. */
  public void write(SpanSearch search, WriteOptions.Job job) throws IOException {
    if (planned(search, job.outputs())) {
      return;
    }
    long dropped =
        job.writer()
            .write(
                sink ->
                    run(
                        search,
                        span -> sink.add(span.document(), span.start(), span.end()),
                        false));
    resources
        .console()
        .announce(WriteOptions.summary(job.outputs().size(), job.folder().toString(), dropped));
  }

  /** Gives the outputs their names. Close the inputs first, which checks that they stayed whole. */
  public void commit() {
    if (!dryRun) {
      if (page != null) {
        page.commit();
      }
      out.commit();
    }
  }

  @Override
  public void close() {
    try (page) {
      out.close();
    }
  }

  private void run(SpanSearch search, Listener listener, boolean withSources) throws IOException {
    Tally tally = new Tally();
    try (listener;
        Highlights highlights = page == null ? null : new Highlights(search, resources)) {
      search.run(
          withSources || highlights != null,
          span -> {
            listener.add(span);
            tally.add(span);
            if (highlights != null) {
              highlights.add(span);
            }
          });
      listener.finish();
      if (highlights != null && page != null) {
        highlights.finish();
        new SpanPage(search, tally, highlights, page).write();
      }
    }
    if (out.isTerminal()) {
      out.commit(); // So that the summary comes after the table.
    }
    resources.console().announce(tally.summary(search));
  }

  /** Prints the plan, and returns true, if that is all that is wanted. */
  private boolean planned(SpanSearch search, List<Path> outputs) {
    if (dryRun) {
      Plan plan = search.plan();
      PlanPrinter printer = new PlanPrinter();
      printer.add("length", search.length);
      printer.add("strategy", plan.strategy());
      printer.add("passes", plan.passes());
      printer.add("memory", MemoryCap.toHold(plan.memory()));
      printer.add("temporary disk", plan.temporaryDisk() + " bytes");
      printer.add("read at random", count(search.held.symbols(), search.noun()).replace(",", ""));
      outputs.forEach(file -> printer.add("output", Escapes.oneLine(file.toString())));
      printer.print(resources.console());
    }
    return dryRun;
  }
}
