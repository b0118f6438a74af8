package org.sufsel.spark.job;

import java.io.Serializable;
import org.sufsel.CoreInternals;
import org.sufsel.formats.Corpus;
import org.sufsel.job.Job;
import org.sufsel.spark.storage.BroadcastValue;
import org.sufsel.spark.storage.SharedText;
import org.sufsel.spark.storage.Storage;
import org.sufsel.text.Symbols;

/** The running Spark task, as a job of one thread on the text. All that it holds ends with it. */
record ScanTask(Storage storage, Corpus corpus, Job job, Symbols text) {
  /** What every task of a job starts from. */
  record Setup(BroadcastValue<Storage> storage, SharedText text) implements Serializable {
    ScanTask start() {
      Job job = Tasks.newJob();
      Corpus corpus = text.open(storage.get(), job.workspace());
      return new ScanTask(storage.get(), corpus, job, CoreInternals.symbols(corpus.text()));
    }
  }
}
