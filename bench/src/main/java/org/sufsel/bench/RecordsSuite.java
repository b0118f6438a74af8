package org.sufsel.bench;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedReader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.lang.foreign.MemorySegment;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.zip.GZIPInputStream;

/**
 * Checks the records and offsets that the command names in a gzipped FASTA file, with a parser of
 * its own and libdivsufsort.
 *
 * <p>That library knows no documents, so each record is followed by a zero and its own number, high
 * byte first. Suffixes then sort as in a collection, once those inside the numbers are skipped.
 */
final class RecordsSuite {
  private static final int ROWS = 1000;

  private final List<String> names = new ArrayList<>();
  private final List<Integer> starts = new ArrayList<>();
  private final ByteArrayOutputStream text = new ByteArrayOutputStream();

  private RecordsSuite(Path fasta) throws IOException {
    try (var lines =
        new BufferedReader(
            new InputStreamReader(new GZIPInputStream(Files.newInputStream(fasta)), ISO_8859_1))) {
      for (String line; (line = lines.readLine()) != null; ) {
        if (line.startsWith(">")) {
          endRecord();
          names.add(line.substring(1).split("\\s", -1)[0]);
        } else {
          text.writeBytes(line.strip().toUpperCase(Locale.ROOT).getBytes(ISO_8859_1));
        }
      }
    }
    endRecord();
  }

  static void run(Lab lab) throws IOException {
    Table table =
        new Table(
            "Records and offsets, against libdivsufsort", "File", "Records", "Rows that agree");
    for (String name : lab.texts("contigs.fa.gz")) {
      RecordsSuite records = new RecordsSuite(lab.file(name));
      String ranks = "0+%1$d,25%%+%1$d,50%%+%1$d,-%1$d:,::100000".formatted(ROWS);
      Run run = Run.sufsel("select", "-r", ranks, "--columns", "rank,name,offset", lab.file(name));
      table.row(name, records.names.size(), records.check(run, lab.divsufsort()));
    }
  }

  private void endRecord() {
    if (!names.isEmpty()) {
      text.write(0);
      text.writeBytes(ByteBuffer.allocate(Integer.BYTES).putInt(names.size()).array());
    }
    starts.add(text.size());
  }

  /** Returns the number of rows, all of which were right. */
  private int check(Run run, Peer peer) {
    long[] ranks = run.column("rank");
    int[] bounds = starts.stream().mapToInt(Integer::intValue).toArray();
    int checked = 0;
    try (Reference sorted = new Reference(peer, MemorySegment.ofArray(text.toByteArray()))) {
      long rank = 0;
      for (long row = 0; row < sorted.length() && checked < ranks.length; row++) {
        int position = (int) sorted.position(row);
        int found = Arrays.binarySearch(bounds, position);
        int record = found >= 0 ? found : -found - 2;
        if (position >= bounds[record + 1] - Integer.BYTES) {
          continue;
        }
        if (rank == ranks[checked]) {
          String expected = rank + "\t" + names.get(record) + "\t" + (position - bounds[record]);
          String actual = run.output().get(++checked);
          if (!actual.equals(expected)) {
            throw new AssertionError("expected '" + expected + "', not '" + actual + "'");
          }
        }
        rank++;
      }
    }
    Reference.expect("the number of rows", 0, checked, ranks.length);
    return checked;
  }
}
