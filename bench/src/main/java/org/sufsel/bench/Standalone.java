package org.sufsel.bench;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;

/**
 * A standalone Spark cluster on loopback: a master, and two workers of one core each. Each worker
 * has an address of its own, since Spark speculates only on another host.
 */
final class Standalone implements AutoCloseable {
  private static final Path TARGET = Lab.ROOT.resolve("spark/target").toAbsolutePath();
  private static final String LOOPBACK = "127.0.0.1";
  private static final List<String> WORKERS = List.of("127.0.0.2", "127.0.0.3");
  private static final long POLL_NANOS = 50_000_000;

  /** A machine that stalls must not lose its cluster. */
  private static final String PATIENCE = "spark.network.timeout=600s";

  private final Path folder;
  private final String url;
  private final Process master;
  private final List<Process> workers = new ArrayList<>();

  /** Starts the daemons, which keep their logs and their executors' files in {@code folder}. */
  Standalone(Path folder) throws IOException {
    this.folder = folder;
    int port = freePort();
    url = "spark://" + LOOPBACK + ":" + port;
    master = daemon(LOOPBACK, "master.Master", "--port", port);
    for (String host : WORKERS) {
      Path work = folder.resolve(host);
      workers.add(daemon(host, "worker.Worker", "--cores", 1, "--work-dir", work, url));
    }
    for (String host : WORKERS) {
      while (!Files.readString(log(host)).contains("Successfully registered")) {
        if (!master.isAlive() || !workers.stream().allMatch(Process::isAlive)) {
          close();
          throw new IOException(Files.readString(log(LOOPBACK)) + Files.readString(log(host)));
        }
        pause();
      }
    }
  }

  /** Runs the jar with these settings of Spark, and waits until its executors have gone. */
  Run submit(List<String> settings, List<?> arguments) throws IOException {
    List<Object> words = java(LOOPBACK, "-Xmx512m", "--add-opens=java.base/sun.nio.ch=ALL-UNNAMED");
    words.addAll(List.of("org.apache.spark.deploy.SparkSubmit", "--master", url));
    List<String> usual =
        List.of(
            "spark.ui.enabled=false",
            "spark.executor.cores=1",
            "spark.cores.max=2",
            "spark.scheduler.minRegisteredResourcesRatio=1",
            PATIENCE);
    Stream.concat(usual.stream(), settings.stream()).forEach(s -> words.addAll(List.of("-c", s)));
    words.add(jar());
    words.addAll(arguments);
    Run run = Run.of(words.toArray());
    while (!executors().isEmpty()) {
      pause();
    }
    return run;
  }

  List<ProcessHandle> executors() {
    return workers.stream().flatMap(Process::children).toList();
  }

  /** The processor time of all executors that have ended, with their compilers and collectors. */
  double executorSeconds() throws IOException {
    double seconds = 0;
    for (Process worker : workers) {
      seconds += Stopwatch.ofEndedChildren(worker.toHandle());
    }
    return seconds;
  }

  static void pause() {
    LockSupport.parkNanos(POLL_NANOS);
  }

  @Override
  public void close() {
    for (Process daemon : Stream.concat(workers.stream(), Stream.of(master)).toList()) {
      daemon.destroy();
      daemon.onExit().join();
    }
  }

  private Process daemon(String host, String name, Object... arguments) throws IOException {
    List<Object> words = java(host, "-Xmx256m", "-Dspark.worker.timeout=600", "-D" + PATIENCE);
    words.addAll(List.of("-Dspark.master.rest.enabled=false", "org.apache.spark.deploy." + name));
    words.addAll(List.of("--host", host, "--webui-port", 0));
    words.addAll(List.of(arguments));
    return new ProcessBuilder(words.stream().map(Object::toString).toList())
        .redirectErrorStream(true)
        .redirectOutput(log(host).toFile())
        .start();
  }

  /** A JVM on the Spark that the tests use. None of these runs long enough for C2 to pay. */
  private List<Object> java(String host, String... options) {
    Path home = TARGET.resolve("home");
    String jdk = System.getProperty("java.home");
    List<Object> words = new ArrayList<>(List.of("env", "JAVA_HOME=" + jdk, "SPARK_HOME=" + home));
    words.addAll(List.of("SPARK_SCALA_VERSION=2.13", "SPARK_LOCAL_DIRS=" + folder));
    words.addAll(List.of("SPARK_LOCAL_IP=" + host, "SPARK_LOCAL_HOSTNAME=" + host));
    words.addAll(List.of(jdk + "/bin/java", "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC"));
    words.addAll(List.of(options));
    words.addAll(List.of("-cp", home + "/jars/*"));
    return words;
  }

  private Path log(String host) {
    return folder.resolve(host + ".log");
  }

  private static Path jar() throws IOException {
    try (DirectoryStream<Path> jars = Files.newDirectoryStream(TARGET, "sufsel-spark-*.jar")) {
      return jars.iterator().next();
    }
  }

  private static int freePort() throws IOException {
    try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      return socket.getLocalPort();
    }
  }
}
