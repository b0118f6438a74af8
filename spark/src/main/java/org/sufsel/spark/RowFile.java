package org.sufsel.spark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.apache.spark.sql.types.DataTypes.LongType;
import static org.apache.spark.sql.types.DataTypes.StringType;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;
import org.sufsel.Rows;
import org.sufsel.Text;
import org.sufsel.formats.Corpus;
import org.sufsel.spark.job.PartWriter;

/** One partition of a dataset as a file in the staging folder: its rows, ended by a rank of −1. */
record RowFile(Corpus corpus, DataOutputStream out) implements PartWriter {
  static final Factory FACTORY =
      (corpus, _, _, files) ->
          new RowFile(corpus, new DataOutputStream(new BufferedOutputStream(files.getFirst())));

  private static final long END = -1;

  static StructType schema(boolean collection) {
    StructType plain =
        new StructType()
            .add("rank", LongType, false)
            .add("position", LongType, false)
            .add("lcp", LongType, false)
            .add("shared", LongType, false)
            .add("bwt", LongType, true);
    return collection
        ? plain
            .add("doc", LongType, false)
            .add("offset", LongType, false)
            .add("name", StringType, false)
        : plain;
  }

  /** The rows of a file, read as they are asked for. */
  static Iterator<Row> read(InputStream file, boolean collection) {
    DataInputStream in = new DataInputStream(new BufferedInputStream(file));
    return Stream.<@Nullable Row>generate(() -> next(in, collection))
        .takeWhile(Objects::nonNull)
        .map(Objects::requireNonNull)
        .iterator();
  }

  @Override
  public void write(Rows rows) throws IOException {
    Text text = corpus.text();
    for (int row = 0; row < rows.size(); row++) {
      out.writeLong(rows.rank(row));
      out.writeLong(rows.position(row));
      out.writeLong(rows.lcp(row));
      out.writeLong(rows.shared(row));
      out.writeLong(rows.bwt(row));
      if (text.isCollection()) {
        long document = text.documentAt(rows.position(row));
        byte[] name = corpus.name(document).getBytes(UTF_8);
        out.writeLong(document);
        out.writeLong(rows.position(row) - text.documentStart(document));
        out.writeInt(name.length);
        out.write(name);
      }
    }
  }

  @Override
  public void finish() throws IOException {
    out.writeLong(END);
    out.flush();
  }

  private static @Nullable Row next(DataInputStream in, boolean collection) {
    try {
      long rank = in.readLong();
      if (rank == END) {
        return null;
      }
      long position = in.readLong();
      long lcp = in.readLong();
      long shared = in.readLong();
      long symbol = in.readLong();
      Long bwt = symbol == Text.TERMINATOR ? null : symbol;
      if (!collection) {
        return RowFactory.create(rank, position, lcp, shared, bwt);
      }
      long document = in.readLong();
      long offset = in.readLong();
      String name = new String(in.readNBytes(in.readInt()), UTF_8);
      return RowFactory.create(rank, position, lcp, shared, bwt, document, offset, name);
    } catch (IOException e) {
      throw new UncheckedIOException("cannot read the rows in the staging folder: " + e, e);
    }
  }
}
