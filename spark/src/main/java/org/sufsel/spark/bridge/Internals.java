package org.sufsel.spark.bridge;

import static java.lang.invoke.MethodType.methodType;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.UndeclaredThrowableException;
import org.jspecify.annotations.Nullable;
import org.sufsel.Ranks;
import org.sufsel.Rows;
import org.sufsel.Text;
import org.sufsel.formats.Corpus;
import org.sufsel.formats.FormatsInternals;
import org.sufsel.formats.store.Contents;
import org.sufsel.ranks.RankSet;
import org.sufsel.rows.RowBatch;
import org.sufsel.text.Symbols;

/**
 * Converts between the libraries' public types and what those wrap. The members that do so are not
 * public, lest they become API, but on the class path nothing seals them off.
 */
public final class Internals {
  private static final MethodHandle SYMBOLS = method(Text.class, "symbols", Symbols.class);
  private static final MethodHandle RESOLVE =
      method(Ranks.class, "resolve", RankSet.class, long.class);

  private static final MethodHandle NEW_ROWS =
      constructor(Rows.class, RowBatch.class, long.class, Symbols.class);

  private Internals() {}

  public static Symbols symbols(Text text) {
    return (Symbols) call(SYMBOLS, text);
  }

  public static Contents contents(Corpus corpus) {
    return FormatsInternals.contents(corpus);
  }

  /** The ranks that are meant among so many rows. */
  public static RankSet resolve(Ranks ranks, long rows) {
    return (RankSet) call(RESOLVE, ranks, rows);
  }

  /** Rows to be printed or encoded, out of {@code rowCount}. They can make no tree. */
  public static Rows rows(RowBatch batch, long rowCount) {
    return (Rows) call(NEW_ROWS, batch, rowCount, null);
  }

  /** A corpus that owns nothing, and is not to be closed. */
  public static Corpus corpus(Contents contents) {
    return FormatsInternals.corpus(contents);
  }

  private static Object call(MethodHandle member, @Nullable Object... arguments) {
    try {
      return member.invokeWithArguments(arguments);
    } catch (RuntimeException | Error e) {
      throw e;
    } catch (Throwable e) {
      throw new UndeclaredThrowableException(e);
    }
  }

  private static MethodHandle method(
      Class<?> owner, String name, Class<?> result, Class<?>... parameters) {
    try {
      return inside(owner).findVirtual(owner, name, methodType(result, parameters));
    } catch (ReflectiveOperationException e) {
      throw mismatch(e);
    }
  }

  private static MethodHandle constructor(Class<?> owner, Class<?>... parameters) {
    MethodType type = methodType(void.class, parameters);
    try {
      return inside(owner).findConstructor(owner, type);
    } catch (ReflectiveOperationException e) {
      throw mismatch(e);
    }
  }

  private static MethodHandles.Lookup inside(Class<?> owner) throws IllegalAccessException {
    return MethodHandles.privateLookupIn(owner, MethodHandles.lookup());
  }

  private static LinkageError mismatch(ReflectiveOperationException cause) {
    return new LinkageError("another version of sufsel is on the class path", cause);
  }
}
