package org.sufsel.spark.command;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.InputStream;
import java.io.OutputStream;
import org.apache.spark.SparkConf;
import org.junit.jupiter.api.Test;
import org.sufsel.cli.process.CommandException;
import org.sufsel.cli.process.Console;
import picocli.CommandLine;

class DriverTest {
  /** Meets what a command does after Spark has tried its master for a minute. */
  private static final class Abandoned extends SparkSearchCommand {
    @Override
    void run(Driver driver) {
      driver.spark().stop();
      driver.spark().broadcast(0);
    }
  }

  @Test
  void aSparkThatStopsByItselfIsBlamedOnTheMaster() {
    SparkConf conf =
        new SparkConf(false)
            .setMaster("local[1]")
            .set("spark.driver.host", "127.0.0.1")
            .set("spark.ui.enabled", "false");
    OutputStream nowhere = OutputStream.nullOutputStream();
    Console console =
        new Console(InputStream.nullInputStream(), nowhere, nowhere, Console.Terminals.NONE);
    SparkCommand command = new Abandoned();
    assertThatThrownBy(
            () -> command.execute(new CommandLine(command), new String[] {"in"}, conf, console))
        .isInstanceOf(CommandException.class)
        .hasMessageContaining("check that the master local[1] is running");
  }
}
