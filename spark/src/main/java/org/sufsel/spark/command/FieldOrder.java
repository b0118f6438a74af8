package org.sufsel.spark.command;

import static java.lang.foreign.ValueLayout.JAVA_BYTE;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.Serializable;
import java.lang.foreign.MemorySegment;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.regex.Pattern;
import org.apache.spark.Partitioner;
import org.apache.spark.SparkContext;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.util.LongAccumulator;
import org.sufsel.cli.process.CommandException;
import org.sufsel.formats.FormatsInternals;
import org.sufsel.formats.io.BadInput;
import org.sufsel.formats.words.DecimalKey;
import org.sufsel.spark.duplicates.DocumentSpans;
import org.sufsel.spark.duplicates.Fragments;
import org.sufsel.spark.storage.BroadcastValue;
import scala.Tuple2;

/**
 * Sorts the documents of files by a field, and brings their spans back to the files. Numbers come
 * first, by value, and then strings, by code point. Ties stay in the order of the files.
 *
 * @param allowsMissing whether a document with no value comes last, or is an error
 * @param present counts documents with a value, each as often as it is read
 * @param missing counts the others in the same way
 */
record FieldOrder(
    BroadcastValue<CorpusFiles> files,
    String field,
    boolean allowsMissing,
    LongAccumulator present,
    LongAccumulator missing)
    implements Serializable {
  private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?([eE][-+]?\\d{1,9})?");

  /** A document is sorted as one fragment. */
  private static final int MAX_BYTES = 1 << 30;

  private static final byte NUMBERS = 0;
  private static final byte STRINGS = 1;
  private static final byte MISSING = 2;

  FieldOrder(
      SparkContext spark, BroadcastValue<CorpusFiles> files, String field, boolean allowsMissing) {
    this(files, field, allowsMissing, spark.longAccumulator(), spark.longAccumulator());
  }

  /** Once the documents have been read, refuses a field that none has, such as a misspelt one. */
  void checkPresent() {
    if (present.isZero() && !missing.isZero()) {
      throw new CommandException(
          "no record has a number or string in '%s': give --order-by a top-level field that holds them"
              .formatted(field));
    }
  }

  /** The {@link Fragments} of all shares, sorted into so many new ones. */
  JavaRDD<byte[]> sorted(JavaRDD<Integer> shares, int partitions) {
    return shares.flatMapToPair(this::keyed).sortByKey(new KeyOrder(), true, partitions).values();
  }

  /** The {@link DocumentSpans} of sorted documents, in the shares and the order of their files. */
  JavaRDD<long[]> unsorted(JavaRDD<long[]> spans, int shareCount) {
    return spans
        .keyBy(fields -> new DocumentSpans(fields).label())
        .repartitionAndSortWithinPartitions(new ByShare(files, shareCount))
        .values();
  }

  private Iterator<Tuple2<byte[], byte[]>> keyed(int share) {
    CorpusFiles corpus = files.get();
    FileFragments documents =
        new FileFragments(
            corpus, share, FormatsInternals.namedBy(corpus.reader(), field), MAX_BYTES);
    return new Iterator<>() {
      @Override
      public boolean hasNext() {
        return documents.hasNext();
      }

      @Override
      public Tuple2<byte[], byte[]> next() {
        if (!documents.hasNext()) {
          throw new NoSuchElementException();
        }
        String place = documents.nextPlace();
        byte[] value = documents.nextName().toArray(JAVA_BYTE);
        byte[] fragment = documents.next();
        (value.length == 0 ? missing : present).add(1);
        if (value.length == 0 && !allowsMissing) {
          throw new CommandException(
              "%s: '%s' is missing, empty, or no number or string: give --order-by another top-level field, or put such records last with --skip-missing"
                  .formatted(place, field));
        } else if (Fragments.label(fragment) == Fragments.GOES_ON) {
          throw new CommandException(place + ": it is over 1 GiB: leave out --order-by");
        }
        return new Tuple2<>(key(value, Fragments.label(fragment)), fragment);
      }
    };
  }

  /** A byte for the kind of value, bytes that order as the values do, and the label. */
  private static byte[] key(byte[] value, long label) {
    boolean isNumber = NUMBER.matcher(new String(value, ISO_8859_1)).matches();
    try {
      byte[] bytes = isNumber ? DecimalKey.of(MemorySegment.ofArray(value)) : value;
      ByteBuffer key = ByteBuffer.allocate(1 + bytes.length + Long.BYTES);
      byte kind = value.length == 0 ? MISSING : isNumber ? NUMBERS : STRINGS;
      return key.put(kind).put(bytes).putLong(label).array();
    } catch (BadInput e) {
      throw new CommandException("--order-by: " + e.getMessage());
    }
  }

  private record KeyOrder() implements Comparator<byte[]>, Serializable {
    @Override
    public int compare(byte[] a, byte[] b) {
      int aLabel = a.length - Long.BYTES;
      int bLabel = b.length - Long.BYTES;
      int order = Arrays.compareUnsigned(a, 0, aLabel, b, 0, bLabel);
      return order != 0 ? order : Arrays.compareUnsigned(a, aLabel, a.length, b, bLabel, b.length);
    }
  }

  private static final class ByShare extends Partitioner {
    private static final long serialVersionUID = 1;

    private final BroadcastValue<CorpusFiles> files;
    private final int count;

    ByShare(BroadcastValue<CorpusFiles> files, int count) {
      this.files = files;
      this.count = count;
    }

    @Override
    public int numPartitions() {
      return count;
    }

    @Override
    public int getPartition(Object label) {
      return files.get().shareOf((Long) label);
    }
  }
}
