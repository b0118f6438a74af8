package org.sufsel.spark;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import org.apache.spark.SparkEnv;
import org.apache.spark.serializer.DeserializationStream;
import org.apache.spark.serializer.SerializationStream;
import org.apache.spark.serializer.SerializerInstance;
import org.sufsel.spark.job.Tasks;
import scala.jdk.javaapi.CollectionConverters;
import scala.reflect.ClassTag;

/** The rows of a share in a local file, so that the running task can read them more than once. */
record SpooledRows(Path file) implements Iterable<Object[]> {
  static SpooledRows of(Iterator<Object[]> rows) throws IOException {
    Path file = Tasks.newFolder().resolve("rows");
    try (SerializationStream out =
        serializer().serializeStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
      out.writeAll(CollectionConverters.asScala(rows), ClassTag.apply(Object[].class));
    }
    return new SpooledRows(file);
  }

  @Override
  public Iterator<Object[]> iterator() {
    try {
      DeserializationStream in =
          serializer().deserializeStream(new BufferedInputStream(Files.newInputStream(file)));
      Tasks.atEnd(in::close);
      return CollectionConverters.asJava(in.asIterator().map(Object[].class::cast));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static SerializerInstance serializer() {
    return SparkEnv.get().serializer().newInstance();
  }
}
