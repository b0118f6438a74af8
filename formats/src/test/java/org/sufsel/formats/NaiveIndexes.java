package org.sufsel.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The files of the genome tools, a bit at a time from a plain sort of the suffixes. */
final class NaiveIndexes {
  record Entry(String name, String comment, String letters) {
    String fasta() {
      return ">" + name + (comment.isEmpty() ? "" : " " + comment) + "\n" + letters + "\n";
    }
  }

  private final List<Entry> records;
  private final int[] text;
  private final int n;
  private final List<Integer> positions;

  NaiveIndexes(List<Entry> records) {
    this.records = records;
    String joined = String.join("", records.stream().map(Entry::letters).toList());
    n = 2 * joined.length();
    text = new int[n];
    long state = 11 * 65536 + 0x330E;
    for (int i = 0; i < n / 2; i++) {
      text[i] = "ACGT".indexOf(Character.toUpperCase(joined.charAt(i)));
      if (text[i] < 0) {
        state = (state * 0x5DEECE66DL + 11) & ((1L << 48) - 1);
        text[i] = (int) (state >> 17) & 3;
      }
      text[n - 1 - i] = 3 - text[i];
    }
    positions = sorted(text, n + 1);
  }

  /** By extension. */
  Map<String, byte[]> of(Layout layout) {
    return layout == Layout.BWA
        ? Map.of("ann", ann(), "amb", amb(), "pac", pac(), "bwt", bwt(), "sa", sa())
        : Map.of("ann", ann(), "amb", amb(), "pac", pac(), "0123", codes(), "bwt.2bit.64", mem2());
  }

  static String ropebwt3(List<Entry> records) {
    List<Integer> symbols = new ArrayList<>();
    int terminator = -2 * records.size();
    for (Entry record : records) {
      String bases = record.letters.toUpperCase(Locale.ROOT).replaceAll("[^ACGT]", "N");
      bases.chars().forEach(c -> symbols.add("ACGTN".indexOf(c)));
      symbols.add(terminator++);
      new StringBuilder(bases).reverse().chars().forEach(c -> symbols.add("TGCAN".indexOf(c)));
      symbols.add(terminator++);
    }
    int[] text = symbols.stream().mapToInt(symbol -> symbol).toArray();
    StringBuilder bwt = new StringBuilder();
    for (int position : sorted(text, text.length)) {
      bwt.append(
          position == 0 || text[position - 1] < 0 ? '$' : "ACGTN".charAt(text[position - 1]));
    }
    return bwt.toString();
  }

  private static List<Integer> sorted(int[] text, int rows) {
    return IntStream.range(0, rows)
        .boxed()
        .sorted((a, b) -> Arrays.compare(text, a, text.length, text, b, text.length))
        .toList();
  }

  private static List<MatchResult> holes(Entry record) {
    return Pattern.compile("([^ACGTacgt])\\1*+").matcher(record.letters).results().toList();
  }

  private byte[] ann() {
    StringBuilder lines = new StringBuilder(n / 2 + " " + records.size() + " 11\n");
    int offset = 0;
    for (Entry record : records) {
      lines.append(
          "0 " + record.name + " " + (record.comment.isEmpty() ? "(null)" : record.comment));
      lines.append(
          "\n" + offset + " " + record.letters.length() + " " + holes(record).size() + "\n");
      offset += record.letters.length();
    }
    return lines.toString().getBytes(UTF_8);
  }

  private byte[] amb() {
    List<String> lines = new ArrayList<>();
    int offset = 0;
    for (Entry record : records) {
      for (MatchResult hole : holes(record)) {
        lines.add(offset + hole.start() + " " + hole.group().length() + " " + hole.group(1) + "\n");
      }
      offset += record.letters.length();
    }
    String head = n / 2 + " " + records.size() + " " + lines.size() + "\n";
    return (head + String.join("", lines)).getBytes(UTF_8);
  }

  private byte[] pac() {
    byte[] pac = new byte[n / 2 / 4 + 2];
    for (int i = 0; i < n / 2; i++) {
      pac[i / 4] |= (byte) (text[i] << (6 - 2 * (i % 4)));
    }
    pac[pac.length - 1] = (byte) (n / 2 % 4);
    return pac;
  }

  private byte[] codes() {
    Numbers out = new Numbers();
    Arrays.stream(text).forEach(out::write);
    return out.toByteArray();
  }

  private long[] runningTotals() {
    return IntStream.range(0, 4)
        .mapToLong(base -> Arrays.stream(text).filter(code -> code <= base).count())
        .toArray();
  }

  private byte[] bwt() {
    Numbers out = new Numbers().put(8, positions.indexOf(0)).put(8, runningTotals());
    int[] bwt = positions.stream().filter(p -> p > 0).mapToInt(p -> text[p - 1]).toArray();
    long[] counts = new long[4];
    for (int from = 0; from < n; from += 16) {
      if (from % 128 == 0) {
        out.put(8, counts);
      }
      long word = 0;
      for (int i = from; i < Math.min(n, from + 16); i++) {
        word |= (long) bwt[i] << (30 - 2 * (i - from));
        counts[bwt[i]]++;
      }
      out.put(4, word);
    }
    return out.put(8, counts).toByteArray();
  }

  private byte[] sa() {
    Numbers out = new Numbers().put(8, positions.indexOf(0)).put(8, runningTotals()).put(8, 32, n);
    for (int row = 32; row <= n; row += 32) {
      out.put(8, positions.get(row));
    }
    return out.toByteArray();
  }

  private byte[] mem2() {
    Numbers out = new Numbers().put(8, n + 1, 0).put(8, runningTotals());
    long[] counts = new long[4];
    for (int from = 0; from <= n + 1; from += 64) {
      out.put(8, counts);
      long[] masks = new long[4];
      for (int row = from; row <= Math.min(n, from + 63); row++) {
        if (positions.get(row) > 0) {
          masks[text[positions.get(row) - 1]] |= 1L << (63 - (row - from));
          counts[text[positions.get(row) - 1]]++;
        }
      }
      out.put(8, masks);
    }
    out.put(1, new long[(n + 1) / 8 + 1]);
    for (int row = 0; row <= n; row += 8) {
      out.put(4, positions.get(row));
    }
    return out.put(8, positions.indexOf(0)).toByteArray();
  }

  private static final class Numbers extends ByteArrayOutputStream {
    Numbers put(int width, long... values) {
      for (long value : values) {
        IntStream.range(0, width).forEach(i -> write((int) (value >> (8 * i))));
      }
      return this;
    }
  }
}
