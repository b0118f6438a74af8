package org.sufsel.spark.job;

import static org.assertj.core.api.Assertions.assertThat;

import org.apache.spark.SparkConf;
import org.junit.jupiter.api.Test;

class TaskBudgetTest {
  private final SparkConf conf = new SparkConf(false);

  @Test
  void anExecutorInAContainerHasOneCoreByDefault() {
    assertThat(TaskBudget.ofTask(conf.setMaster("yarn"), 64)).isEqualTo(192 << 20);
    assertThat(TaskBudget.ofTask(conf.setMaster("k8s://127.0.0.1"), 64)).isEqualTo(192 << 20);
  }

  @Test
  void tasksShareHalfOfTheOverhead() {
    assertThat(TaskBudget.ofTask(conf, 2)).isEqualTo(96 << 20);
    conf.set("spark.executor.memory", "40g").set("spark.executor.cores", "16");
    assertThat(TaskBudget.ofTask(conf, 2)).isEqualTo(128 << 20);
    conf.set("spark.executor.memoryOverhead", "8192").set("spark.task.cpus", "2");
    assertThat(TaskBudget.ofTask(conf, 2)).isEqualTo(512 << 20);
  }

  @Test
  void theHeapDoesNotLimitWhatLiesOffIt() {
    assertThat(TaskBudget.ofTask(conf.set("spark.executor.memoryOverhead", "8g"), 1))
        .isEqualTo(4L << 30);
  }
}
