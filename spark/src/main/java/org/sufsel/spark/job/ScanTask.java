package org.sufsel.spark.job;

import java.io.Serializable;
import java.nio.file.Path;
import org.apache.spark.SparkConf;
import org.apache.spark.SparkEnv;
import org.apache.spark.TaskContext;
import org.apache.spark.util.TaskCompletionListener;
import org.apache.spark.util.Utils;
import org.sufsel.formats.Corpus;
import org.sufsel.job.Job;
import org.sufsel.job.Reporter;
import org.sufsel.memory.Workspace;
import org.sufsel.scan.pass.ScanContext;
import org.sufsel.scan.pass.Tuning;
import org.sufsel.spark.bridge.Internals;
import org.sufsel.spark.storage.BroadcastValue;
import org.sufsel.spark.storage.SharedText;
import org.sufsel.spark.storage.Storage;

/** The running Spark task, as a job of one thread on the text. All that it holds ends with it. */
record ScanTask(Storage storage, Corpus corpus, ScanContext scan) {
  /** What every task of a job starts from. */
  record Setup(BroadcastValue<Storage> storage, SharedText text) implements Serializable {
    ScanTask start() {
      Job job = newJob(TaskContext.get());
      Corpus corpus = text.open(storage.get(), job.workspace());
      ScanContext scan = new ScanContext(job, Internals.symbols(corpus.text()), Tuning.DEFAULT);
      return new ScanTask(storage.get(), corpus, scan);
    }
  }

  Job job() {
    return scan.job();
  }

  private static Job newJob(TaskContext context) {
    SparkConf conf = SparkEnv.get().conf();
    long budget = TaskBudget.ofTask(conf, Runtime.getRuntime().availableProcessors());
    Reporter stopsIfKilled =
        new Reporter() {
          @Override
          public void progress(String phase, long done, long total) {
            context.killTaskIfInterrupted();
          }
        };
    Job job = new Job(1, new Workspace(budget, Path.of(Utils.getLocalDir(conf))), stopsIfKilled);
    context.addTaskCompletionListener((TaskCompletionListener) _ -> job.close());
    return job;
  }
}
