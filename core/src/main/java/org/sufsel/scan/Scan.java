package org.sufsel.scan;

import org.sufsel.guard.Guard;
import org.sufsel.job.Job;
import org.sufsel.text.Symbols;

/** One job on one text: what every pass of the scan engine is given. */
public record Scan(Job job, Symbols text, Tuning tuning, Guard guard) {
  public Scan(Job job, Symbols text, Tuning tuning) {
    this(job, text, tuning, new Guard(job, text, tuning.anchorSpan(), tuning.patience()));
  }

  /** Starts a pass over the whole text, whose units are symbols. */
  public Job.Phase pass(String name) {
    job.countPass(text.bytes().byteSize());
    job.inspected(text.length());
    return job.phase(name, text.length());
  }
}
