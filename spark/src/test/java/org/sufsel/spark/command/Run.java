package org.sufsel.spark.command;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.ToIntBiFunction;
import java.util.stream.Stream;
import org.apache.spark.SparkConf;
import org.sufsel.cli.Sufsel;
import org.sufsel.cli.process.Console;

/** One command line that was run in this JVM. Its words are parted by spaces. */
@SuppressWarnings("ArrayRecordComponent") // Never compared as a whole.
record Run(int status, byte[] out, List<String> err) {
  static Run onSpark(SparkConf conf, String line) {
    return of((console, args) -> Main.run(conf, console, args), line);
  }

  static Run onOneMachine(String line) {
    return of(Sufsel::run, line);
  }

  /** The parts in a folder, joined in name order. */
  static byte[] joined(Path folder) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    for (String name : names(folder)) {
      if (name.startsWith("part-")) {
        Files.copy(folder.resolve(name), bytes);
      }
    }
    return bytes.toByteArray();
  }

  static List<String> names(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.map(file -> file.getFileName().toString()).sorted().toList();
    }
  }

  Run succeeded() {
    if (status != 0) {
      throw new AssertionError("status " + status + ": " + err);
    }
    return this;
  }

  private static Run of(ToIntBiFunction<Console, String[]> program, String line) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Console console = new Console(InputStream.nullInputStream(), out, err, Console.Terminals.NONE);
    int status = program.applyAsInt(console, line.isEmpty() ? new String[0] : line.split(" "));
    return new Run(status, out.toByteArray(), err.toString(UTF_8).lines().toList());
  }
}
