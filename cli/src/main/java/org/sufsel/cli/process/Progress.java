package org.sufsel.cli.process;

import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import java.util.function.LongSupplier;
import me.tongfei.progressbar.DefaultProgressBarRenderer;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarStyle;
import me.tongfei.progressbar.ProgressState;
import org.jspecify.annotations.Nullable;

/**
 * Shows the current phase and its time left, on a terminal, once a run has lasted a second. A
 * quicker run never loads the progress bar's classes.
 */
final class Progress implements AutoCloseable {
  private static final Duration FIRST_DRAW_DELAY = Duration.ofSeconds(1);
  private static final Duration REDRAW_INTERVAL = Duration.ofMillis(200);

  /** Narrow enough not to wrap, which would leave old bars behind. */
  private static final int WIDTH = 72;

  /** The number of steps that each phase's own units are scaled to. */
  private static final int STEPS = 1000;

  private final Console console;
  private final LongSupplier nanoClock;
  private long nextDrawNanos;
  private String phase = "";
  private long phaseStartNanos;
  private boolean phaseChanged;
  private boolean hookAdded;
  private @Nullable ProgressBar bar;

  Progress(Console console, LongSupplier nanoClock) {
    this.console = console;
    this.nanoClock = nanoClock;
    this.nextDrawNanos = nanoClock.getAsLong() + FIRST_DRAW_DELAY.toNanos();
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
      nextDrawNanos = now + REDRAW_INTERVAL.toNanos();
      if (total == 0) { // A pipe's bytes, whose end cannot be foreseen.
        addExitHook();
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

  /** Erases the status line on Ctrl-C too. */
  private void addExitHook() {
    if (!hookAdded) {
      hookAdded = true;
      Runtime.getRuntime().addShutdownHook(new Thread(console::endStatus));
    }
  }

  private void draw(long step, long now) {
    if (bar == null || phaseChanged) {
      addExitHook();
      if (bar != null) {
        bar.close();
      }
      bar =
          ProgressBar.builder()
              .setTaskName(phase)
              .setInitialMax(STEPS)
              .startsFrom(step, Duration.ofNanos(now - phaseStartNanos))
              .setRenderer(new Renderer())
              .continuousUpdate()
              .setConsumer(new DelegatingProgressBarConsumer(console::showStatus, WIDTH))
              .build();
      phaseChanged = false;
    }
    bar.stepTo(step).refresh();
  }

  /** The usual line without its count of steps, which would only repeat the percentage. */
  private static final class Renderer extends DefaultProgressBarRenderer {
    Renderer() {
      super(
          ProgressBarStyle.ASCII, "", 1, false, null, ChronoUnit.SECONDS, true, Renderer::timeLeft);
    }

    @Override
    protected String ratio(ProgressState state) {
      return "";
    }

    private static Optional<Duration> timeLeft(ProgressState state) {
      long done = state.getCurrent();
      return done == 0
          ? Optional.empty()
          : Optional.of(state.getTotalElapsed().multipliedBy(STEPS - done).dividedBy(done));
    }
  }
}
