package org.sufsel.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The benchmark's command line. */
@Command(
    name = "bench/run",
    mixinStandardHelpOptions = true,
    showDefaultValues = true,
    description = "Time sufsel beside libdivsufsort and libsais, and print Markdown tables.")
public final class Bench implements Callable<Integer> {
  /** The suites, in the order of the manual. */
  enum Name {
    SELECT(SelectionSuite::run),
    STARTUP(StartUpSuite::run),
    PLANNER(PlannerSuite::ranks),
    TIES(PlannerSuite::ties),
    REPEATS(RepeatsSuite::run),
    CURVE(CurveSuite::run),
    PARTIAL(PartialSuite::run),
    SPARSE(PartialSuite::repeats),
    INDEX(IndexSuite::run),
    LOOKUP(IndexSuite::command),
    SORT(InductionSuite::run),
    THREADS(InductionSuite::threads),
    LCP(InductionSuite::lcp),
    SYMBOLS(InductionSuite::symbols),
    BUILD(BuildSuite::run),
    ARRAYS(BuildSuite::arrays),
    LARGE(BuildSuite::large),
    BWA(GenomeSuite::bwa),
    MEM2(GenomeSuite::bwaMem2),
    SPARK(SparkSuite::run),
    SPANS(DedupSuite::spans),
    DEDUP(DedupSuite::run),
    COPIES(DedupSuite::worstCases),
    OVERLAP(DedupSuite::overlap),
    CLEAN(DedupSuite::command),
    CLUSTER(ClusterSuite::spans),
    SCALING(ClusterSuite::costs),
    PROFILE(ProfileSuite::run),
    REMOVAL(ProfileSuite::removal),
    COMPARISON(_ -> ComparisonSuite.oneRank()),
    BOUND(_ -> ComparisonSuite.curve()),
    FORMATS(FormatsSuite::run),
    RECORDS(RecordsSuite::run),
    PARQUET(ParquetSuite::run),
    PYTHON(PythonSuite::sort),
    CALLS(PythonSuite::calls),
    REOPEN(PythonSuite::reopen),
    HUGE(HugeSuite::run),
    KERNELS(KernelBenchmark::run);

    @SuppressWarnings("ImmutableEnumChecker") // A static method.
    private final Suite suite;

    Name(Suite suite) {
      this.suite = suite;
    }
  }

  /** Prints one table, and throws if an answer is wrong. */
  @FunctionalInterface
  interface Suite {
    void run(Lab lab) throws IOException;
  }

  @Parameters(
      paramLabel = "SUITE",
      defaultValue = "select",
      description = "Any of: ${COMPLETION-CANDIDATES}.")
  private List<Name> suites = List.of();

  @Option(names = "--corpora", paramLabel = "DIR", description = "The folder of benchmark texts.")
  private Path corpora = Lab.defaultCorpora();

  @Option(
      names = "--texts",
      paramLabel = "NAME",
      split = ",",
      description = "Use these texts, not each suite's own.")
  private List<String> texts = List.of();

  @Option(names = "--libsais", paramLabel = "FILE", description = "The shared library of libsais.")
  private @Nullable Path libsais;

  public static void main(String[] args) {
    System.exit(
        new CommandLine(new Bench()).setCaseInsensitiveEnumValuesAllowed(true).execute(args));
  }

  @Override
  public Integer call() throws IOException {
    try (Lab lab = new Lab(corpora, texts, libsais)) {
      for (Name name : suites) {
        name.suite.run(lab);
      }
    }
    return 0;
  }
}
