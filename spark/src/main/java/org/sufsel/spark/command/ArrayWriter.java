package org.sufsel.spark.command;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Collection;
import java.util.List;
import org.sufsel.Rows;
import org.sufsel.formats.arrays.ArraySpec;
import org.sufsel.formats.arrays.RowEncoder;
import org.sufsel.spark.job.PartWriter;

/** Writes a part of each array. */
final class ArrayWriter implements PartWriter {
  private final List<RowEncoder> encoders;
  private final List<? extends OutputStream> files;
  private byte[] buffer = {};

  private ArrayWriter(List<RowEncoder> encoders, List<? extends OutputStream> files) {
    this.encoders = encoders;
    this.files = files;
  }

  /** For these arrays, in the order of their folders. */
  static Factory factory(Collection<ArraySpec> specs) {
    List<RowEncoder> encoders = specs.stream().map(ArraySpec::encoder).toList();
    List<byte[]> headers = specs.stream().map(ArraySpec::header).toList();
    return (_, _, first, files) -> {
      for (int i = 0; first && i < files.size(); i++) {
        files.get(i).write(headers.get(i));
      }
      return new ArrayWriter(encoders, files);
    };
  }

  @Override
  public void write(Rows rows) throws IOException {
    for (int i = 0; i < files.size(); i++) {
      RowEncoder encoder = encoders.get(i);
      if (buffer.length < encoder.capacity(rows.size())) {
        buffer = new byte[encoder.capacity(rows.size())];
      }
      files.get(i).write(buffer, 0, encoder.encode(rows, 0, rows.size(), buffer, 0));
    }
  }
}
