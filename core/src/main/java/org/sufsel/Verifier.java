package org.sufsel;

import java.util.Objects;
import java.util.Optional;
import java.util.function.LongUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.sufsel.text.Symbols;
import org.sufsel.verify.ArraysToCheck;
import org.sufsel.verify.RowFault;

/**
 * An exact check of whole arrays from any source. It sorts nothing, and so is independent of the
 * engines.
 *
 * {@snippet :
 * int[] array = {5, 3, 1, 0, 4, 2};
 * Verifier.of(Suffixes.of(Text.of("banana")), row -> array[(int) row]).check(); // empty
 * }
 *
 * <p>An array is a function of the row, which any thread may call for any row. A verifier is
 * immutable.
 */
public final class Verifier {
  private final ArraysToCheck arrays;
  private final Settings settings;

  private Verifier(ArraysToCheck arrays, Settings settings) {
    this.arrays = arrays;
    this.settings = settings;
  }

  /**
   * Checks that {@code positions} is the suffix array, with the text, sentinel and resources of
   * {@code suffixes}.
   *
   * @throws IllegalStateException for the suffixes of a list
   */
  public static Verifier of(Suffixes suffixes, LongUnaryOperator positions) {
    Objects.requireNonNull(positions);
    Symbols text = suffixes.text("verifying");
    return new Verifier(
        new ArraysToCheck(text, suffixes.rowCount(), positions, null, null, 0),
        suffixes.settings());
  }

  /** Checks the LCP array too. Its row 0 must hold 0. */
  public Verifier withLcp(LongUnaryOperator lcps) {
    return with(Objects.requireNonNull(lcps), arrays.bwt(), arrays.terminator());
  }

  /** Checks the BWT too, which holds {@code terminator} for a terminator or the sentinel. */
  public Verifier withBwt(LongUnaryOperator symbols, long terminator) {
    return with(arrays.lcps(), Objects.requireNonNull(symbols), terminator);
  }

  /**
   * Returns a fault, or nothing if the arrays are right. The suffix array is checked first, and the
   * fault does not depend on the threads.
   *
   * <p>This takes linear time on any text. It holds a few words for each distinct symbol, and for
   * the LCP array an entry for every 32 rows, in scratch files where the cap has no room.
   */
  public Optional<Fault> check() {
    return settings.run(job -> Optional.ofNullable(arrays.check(job))).map(Verifier::toFault);
  }

  private Verifier with(
      @Nullable LongUnaryOperator lcps, @Nullable LongUnaryOperator bwt, long terminator) {
    return new Verifier(
        new ArraysToCheck(arrays.text(), arrays.rows(), arrays.positions(), lcps, bwt, terminator),
        settings);
  }

  private static Fault toFault(RowFault fault) {
    Fault.Array array =
        switch (fault.subject()) {
          case POSITIONS -> Fault.Array.SA;
          case LCP -> Fault.Array.LCP;
          case BWT -> Fault.Array.BWT;
        };
    return new Fault(array, fault.row(), fault.reason());
  }
}
