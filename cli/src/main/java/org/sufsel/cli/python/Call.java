package org.sufsel.cli.python;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.sufsel.cli.Sufsel;
import org.sufsel.cli.process.Console;

/**
 * Work on a thread of its own. Python handles a signal only between its own instructions, so it
 * waits for the work in short turns, and cancels it after Ctrl-C.
 */
public final class Call<T> {
  private static final Set<Call<?>> RUNNING = ConcurrentHashMap.newKeySet();
  private static final long LEAST_TOLERATED = 64 << 20;

  /** The size to which the heap may grow before it is collected in full. */
  private static long tolerated = LEAST_TOLERATED;

  private final ByteArrayOutputStream notices = new ByteArrayOutputStream();
  private final Thread thread;
  private @Nullable T result;
  private @Nullable Throwable failure;

  /** The work. What it says on its console is kept for {@link #notices}. */
  @FunctionalInterface
  interface Work<T> {
    @Nullable T run(Console console) throws IOException;
  }

  Call(Work<T> work) {
    thread = Thread.ofPlatform().daemon().name("sufsel-call").unstarted(() -> run(work));
  }

  /** Prepares a whole command, whose result is its exit status. It must print no data. */
  public static Call<Integer> command(String[] arguments) {
    return new Call<>(console -> Sufsel.dispatch(console, arguments));
  }

  /** Cancels every call, before the process exits. */
  public static void cancelAll() throws InterruptedException {
    for (Call<?> call : RUNNING) {
      call.cancel();
    }
  }

  /** Starts the work if need be, and returns whether it has ended within this time. */
  public boolean advance(long millis) throws InterruptedException {
    if (thread.getState() == Thread.State.NEW) {
      thread.start();
    }
    thread.join(millis);
    return !thread.isAlive();
  }

  /** Stops the work. Once this returns, it has cleaned up and touches Python's memory no more. */
  public void cancel() throws InterruptedException {
    thread.interrupt();
    thread.join();
  }

  /** Returns the result of work that has ended, or throws what it threw. */
  public @Nullable T result() throws Throwable {
    if (failure != null) {
      throw failure;
    }
    return result;
  }

  /** The lines that the command would have printed on standard error. */
  public String notices() {
    return notices.toString(UTF_8);
  }

  private void run(Work<T> work) {
    RUNNING.add(this);
    try {
      InputStream in = InputStream.nullInputStream();
      OutputStream out = OutputStream.nullOutputStream();
      result = work.run(new Console(in, out, notices, Console.Terminals.NONE));
    } catch (IOException | RuntimeException | Error e) {
      failure = e;
    } finally {
      RUNNING.remove(this);
      collectGarbage();
    }
  }

  /**
   * A sort's buffers die in the old generation, which the collector would rather grow than clear.
   * Over many calls it would reach the heap's limit, which is half of the machine's memory.
   */
  private static synchronized void collectGarbage() {
    Runtime runtime = Runtime.getRuntime();
    if (runtime.totalMemory() > tolerated) {
      System.gc();
      tolerated = Math.max(LEAST_TOLERATED, runtime.totalMemory() * 3 / 2);
    }
  }
}
