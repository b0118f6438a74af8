package org.sufsel.spark.storage;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.util.UUID;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;

/**
 * A value that is sent to each executor once. It travels as bytes, because Spark may be set to
 * broadcast with Kryo, which knows no records.
 */
public record BroadcastValue<T>(UUID id, Broadcast<byte[]> bytes) implements Serializable {
  /** Broadcasts a value, which must be {@link Serializable}. */
  public static <T> BroadcastValue<T> of(JavaSparkContext spark, T value) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(value);
    }
    return new BroadcastValue<>(UUID.randomUUID(), spark.broadcast(bytes.toByteArray()));
  }

  public T get() {
    return ExecutorCache.get(id, this::read);
  }

  @SuppressWarnings("unchecked") // It was written as a T.
  private T read() throws IOException {
    try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(bytes.value()))) {
      return (T) in.readObject();
    } catch (ClassNotFoundException e) {
      throw new IOException("this executor runs another version of sufsel", e);
    }
  }
}
