package org.sufsel.cli.process;

import java.time.Duration;
import java.util.function.LongSupplier;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/**
 * Shows the current phase and its time left, on a terminal, once a run has lasted a second. A
 * quicker run never loads the progress bar's classes.
 */
final class Progress implements AutoCloseable {
  private static final Duration QUIET_START = Duration.ofSeconds(1);
  private static final Duration REDRAW = Duration.ofMillis(200);

  /** Narrow enough not to wrap, which would leave old bars behind. */
  private static final int WIDTH = 72;

  /** The library's units mean nothing to the user, so each phase is scaled to this many. */
  private static final int STEPS = 1000;

  private final Console console;
  private final LongSupplier nanoClock;
  private long nextDrawNanos;
  private String phase = "";
  private long phaseStartNanos;
  private boolean phaseChanged;
  private boolean watching;
  private @Nullable ProgressBar bar;

  Progress(Console console, LongSupplier nanoClock) {
    this.console = console;
    this.nanoClock = nanoClock;
    this.nextDrawNanos = nanoClock.getAsLong() + QUIET_START.toNanos();
  }

  void update(String name, long done, long total) {
    if (!console.terminals().err()) {
      return;
    }
    long now = nanoClock.getAsLong();
    if (done == 0 || !name.equals(phase)) {
      phase = name;
      phaseStartNanos = now;
      phaseChanged = true;
    }
    if (now - nextDrawNanos >= 0) {
      nextDrawNanos = now + REDRAW.toNanos();
      if (total == 0) { // A pipe's bytes, whose end cannot be foreseen.
        watchForExit();
        console.showStatus(phase + " " + (done >> 20) + "M");
      } else {
        draw((long) ((double) done / total * STEPS), now);
      }
    }
  }

  @Override
  public void close() {
    console.endStatus();
    if (bar != null) {
      bar.close();
      bar = null;
    }
  }

  /** Ctrl-C should leave a clean line too. */
  private void watchForExit() {
    if (!watching) {
      watching = true;
      Runtime.getRuntime().addShutdownHook(new Thread(console::endStatus));
    }
  }

  /** The bar always prints its count of steps, which would only repeat the percentage. */
  private void show(String line) {
    console.showStatus(line.replaceFirst(" +[0-9]+/" + STEPS, ""));
  }

  private void draw(long step, long now) {
    if (bar == null || phaseChanged) {
      watchForExit();
      if (bar != null) {
        bar.close();
      }
      bar =
          ProgressBar.builder()
              .setTaskName(phase)
              .setInitialMax(STEPS)
              .startsFrom(step, Duration.ofNanos(now - phaseStartNanos))
              .setStyle(ProgressBarStyle.ASCII)
              .continuousUpdate()
              .setConsumer(new DelegatingProgressBarConsumer(this::show, WIDTH))
              .build();
      phaseChanged = false;
    }
    bar.stepTo(step).refresh();
  }
}
