package org.sufsel.spark.job;

import java.io.Serializable;
import java.nio.file.Path;
import org.apache.spark.SparkConf;
import org.apache.spark.SparkEnv;
import org.apache.spark.TaskContext;
import org.apache.spark.util.TaskCompletionListener;
import org.apache.spark.util.Utils;
import org.sufsel.CoreInternals;
import org.sufsel.formats.Corpus;
import org.sufsel.job.Job;
import org.sufsel.job.Reporter;
import org.sufsel.memory.Workspace;
import org.sufsel.spark.storage.BroadcastValue;
import org.sufsel.spark.storage.SharedText;
import org.sufsel.spark.storage.Storage;
import org.sufsel.text.Symbols;

/** The running Spark task, as a job of one thread on the text. All that it holds ends with it. */
record ScanTask(Storage storage, Corpus corpus, Job job, Symbols text) {
  /** What every task of a job starts from. */
  record Setup(BroadcastValue<Storage> storage, SharedText text) implements Serializable {
    ScanTask start() {
      Job job = newJob(TaskContext.get());
      Corpus corpus = text.open(storage.get(), job.workspace());
      return new ScanTask(storage.get(), corpus, job, CoreInternals.symbols(corpus.text()));
    }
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
