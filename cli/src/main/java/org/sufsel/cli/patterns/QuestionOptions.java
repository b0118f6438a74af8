package org.sufsel.cli.patterns;

import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.sufsel.Search;
import org.sufsel.cli.process.Choices;
import org.sufsel.cli.process.CommandException;
import org.sufsel.cli.table.PatternTable;
import picocli.CommandLine.Option;

/** The options that say what {@code find} is to tell about each pattern. */
public final class QuestionOptions {
  @Option(
      names = "--rows",
      order = 14,
      description = "Print each pattern's rows instead, with a column 'pattern' in front.")
  boolean rows;

  @Option(
      names = "--next",
      order = 15,
      description =
          "Print what follows each pattern instead, most frequent first: pattern, symbol, count.")
  boolean next;

  @Option(
      names = "--limit",
      order = 16,
      paramLabel = "N",
      description = "With --rows or --next, at most N for each pattern.")
  @Nullable Long limit;

  @Option(
      names = "--longest",
      order = 17,
      paramLabel = "PART",
      completionCandidates = Parts.class,
      description =
          "First cut each pattern to its longest prefix or suffix that occurs, and add the column"
              + " 'length'.")
  @Nullable String longest;

  enum Part {
    PREFIX,
    SUFFIX
  }

  /** Checks the options. {@code partial} says whether the array holds only some rows. */
  public void check(boolean partial) {
    if (rows && next) {
      throw new CommandException("--rows and --next print different tables: choose one");
    }
    if (limit != null && !rows && !next) {
      throw new CommandException("--limit counts rows: add --rows or --next, or leave it out");
    }
    if (limit() < 0) {
      throw new CommandException("--limit must be 0 or more, not " + limit);
    }
    if (partial && (rows || next || cuts())) {
      throw new CommandException(
          "%s needs every row, and --sa-rows proves only bounds: give the whole array, or none"
              .formatted(rows ? "--rows" : next ? "--next" : "--longest"));
    }
  }

  /** Whether each pattern's rows are wanted, and not a {@link PatternTable}. */
  public boolean wantsRows() {
    return rows;
  }

  public PatternTable.Kind tableKind(boolean partial) {
    return partial
        ? PatternTable.Kind.BOUNDS
        : next ? PatternTable.Kind.NEXT : PatternTable.Kind.RANGES;
  }

  /** The most rows to print for one pattern. */
  public long limit() {
    return limit == null ? Long.MAX_VALUE : limit;
  }

  /** Whether the patterns are cut. */
  public boolean cuts() {
    return longest != null;
  }

  /** What is done to the patterns first. */
  public UnaryOperator<Search> cut() {
    if (longest == null) {
      return UnaryOperator.identity();
    }
    return switch (Choices.parse("--longest", longest, Part.values())) {
      case PREFIX -> Search::longestPrefixes;
      case SUFFIX -> Search::longestSuffixes;
    };
  }

  static final class Parts extends Choices.Candidates {
    Parts() {
      super(Part.values());
    }
  }
}
