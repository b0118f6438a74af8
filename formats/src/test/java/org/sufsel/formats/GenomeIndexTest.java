package org.sufsel.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sufsel.Engine;
import org.sufsel.Monitor;
import org.sufsel.Ranks;
import org.sufsel.formats.NaiveIndexes.Entry;

/** The indexes of bwa, bwa-mem2 and ropebwt3. The command's tests compare with bwa itself. */
class GenomeIndexTest extends ArrayFixture {
  private static final String EXAMPLE = ">s1 first\nGATTACAGGCT\n>s2\nACNNtGGA\n";
  private static final List<Layout> ALIGNERS = List.of(Layout.BWA, Layout.BWA_MEM2);

  /** The expected values were made by the tools. */
  @Test
  void writesTheWorkedExamples() throws IOException {
    index(Layout.BWA).build(genome(EXAMPLE));
    assertThat(string("g.ann")).isEqualTo("19 2 11\n0 s1 first\n0 11 0\n0 s2 (null)\n11 8 1\n");
    assertThat(string("g.amb")).isEqualTo("19 2 1\n13 2 N\n");
    assertThat(hex("g.pac")).isEqualTo("8f 12 9c 5b a0 03");
    assertThat(hex("g.bwt")).contains("32 ad 74 7f 6d 1e 8b 19 00 00 40 82");
    assertThat(numbers("g.sa", 8)).containsExactly(21, 9, 19, 29, 38, 32, 38, 10);

    index(Layout.BWA_MEM2).build(genome(EXAMPLE));
    assertThat(numbers("g.bwt.2bit.64", 8))
        .startsWith(
            39,
            0,
            9,
            19,
            29,
            38,
            0,
            0,
            0,
            0,
            0x010a824032000000L,
            0x8a10502484000000L,
            0x00c1290a48000000L,
            0x7424009100000000L);

    ropebwt3().build(genome(">a\nGNGT\n>b\nAC\n"));
    assertThat(string("rope")).isEqualTo("TCCT$$NAAN$$GGCG");
    assertThat(filesInFolder()).hasSize(9).noneMatch(name -> name.contains("sufsel"));
  }

  /** The lengths meet the edges of every word and block, and odd ones take the stream of rows. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 8, 15, 16, 31, 32, 33, 64, 127, 8192, 8193})
  void matchesANaiveWriter(int length) throws IOException {
    List<Entry> records = records(length);
    Corpus genome = genome(records);
    Engine engine = length % 2 == 1 ? Engine.COMPARISON : Engine.AUTO;
    for (Layout layout : ALIGNERS) {
      index(layout).withEngine(engine).build(genome);
      assertIndex(layout, new NaiveIndexes(records));
    }
    ropebwt3().withEngine(engine).build(genome);
    assertThat(string("rope")).isEqualTo(NaiveIndexes.ropebwt3(records));
  }

  @ParameterizedTest
  @EnumSource(names = {"BWA", "BWA_MEM2"})
  void resumesAndLeavesAnOldIndexWholeUntilThen(Layout layout) throws IOException {
    index(layout).build(genome(EXAMPLE));
    byte[] old = bytes("g.ann");
    List<Entry> records = records(70_000);
    Corpus genome = genome(records);
    stop(layout, genome, _ -> Files.exists(path("g.samples.sufsel-stages/l-pass")));
    stop(
        layout,
        genome,
        phase ->
            phase.equals("writing the index")
                && Stream.of("bwt", "bwt.2bit.64")
                    .anyMatch(last -> Files.exists(path("g." + last + ".sufsel-part"))));
    assertThat(bytes("g.ann")).isEqualTo(old);

    List<String> phases = new ArrayList<>();
    index(layout).withSettings(watchedBy((phase, _, _) -> phases.add(phase))).build(genome);
    assertThat(phases).noneMatch(phase -> phase.startsWith("inducing"));
    assertThat(notices).hasSize(2).allMatch(notice -> notice.startsWith("resuming"));
    assertIndex(layout, new NaiveIndexes(records));
    assertThat(filesInFolder()).hasSize(6);
  }

  @Test
  void plansTheFilesThatItWrites() throws IOException {
    Corpus genome = genome(records(1000));
    BuildPlan plan = index(Layout.BWA_MEM2).plan(genome);
    assertThat(filesInFolder()).containsExactly("in.fa");
    index(Layout.BWA_MEM2).build(genome);
    assertThat(plan.outputs())
        .hasSize(5)
        .allMatch(out -> out.file().toFile().length() == out.size());
  }

  @Test
  void takesEachRecordOnceFromBothStrandsAndKeepsEmptyOnes() throws IOException {
    List<Entry> records =
        List.of(new Entry("a", "x\ty ", "ACN"), new Entry("b", "", ""), new Entry("c", "é", "NnT"));
    CorpusReader reader = READER.withKeepCase().withBothStrands();
    String fasta = "\uFEFF" + String.join("\n", records.stream().map(Entry::fasta).toList());
    index(Layout.BWA).build(open(reader, file("in.fa", fasta.replace("\n", "\r\n"))));
    assertIndex(Layout.BWA, new NaiveIndexes(records));
  }

  @Test
  void saysWhenTheCaseOfAHoleIsLost() throws IOException {
    index(Layout.BWA).build(open(file("in.fa", ">a\nAnC\n")));
    assertThat(notices).singleElement().asString().contains("upper case");
  }

  @Test
  void refusesWhatTheToolsCouldNotRead() throws IOException {
    ArrayFiles bwa = index(Layout.BWA);
    refuses(bwa, genome(">a\nA\n>\nC\n"), "line 3: the record has no name");
    refuses(bwa, genome(">a\n"), "no bases");
    refuses(bwa, corpus("ACGT"), "withFormat(Format.FASTA)");
    refuses(bwa, open(READER.withJoin(), file("in.fa", EXAMPLE)), "withJoin");
    refuses(ropebwt3(), genome(">a\nA\n>b\n"), "line 3: the record has no bases");
    Corpus genome = genome(EXAMPLE);
    refuses(bwa.withRanks(Ranks.parse("0:50%")), genome, "whole index");
    refuses(bwa.withBwt(path("bwt")), genome, "withBwt");
    refuses(none().withLayout(Layout.BWA), genome, "withPrefix");
    refuses(table().withPrefix(path("g")), genome, "withLayout(Layout.BWA)");
    assertThatThrownBy(() -> table().withLayout(Layout.BWA).verify(genome))
        .hasMessageContaining("can only be built");
    assertThatThrownBy(
            () -> bwa.build(open(READER.withFormat(Format.FASTA), file("g.sa", EXAMPLE))))
        .hasMessageContaining("also an input");
    assertThat(filesInFolder()).containsExactly("g.sa", "in.fa", "text");
  }

  @ParameterizedTest
  @EnumSource(names = {"U8", "U16", "U32"})
  void countsTheRunsOfABwt(SymbolType type) throws IOException {
    byte[] text = new byte[4 * 131];
    SplittableRandom random = new SplittableRandom(1);
    IntStream.range(0, 40)
        .forEach(_ -> text[random.nextInt(text.length)] = (byte) (1 << random.nextInt(8)));
    Corpus corpus = open(READER.withSymbols(type), file("text", text));
    List<String> reported = new ArrayList<>();
    Monitor monitor =
        new Monitor() {
          @Override
          public void progress(String phase, long done, long total) {}

          @Override
          public void statistic(String name, String value) {
            reported.add(name + " " + value);
          }
        };
    none().withBwt(path("bwt")).withSettings(settings().withMonitor(monitor)).build(corpus);
    long[] bwt = numbers("bwt", corpus.text().width().bytes());
    long runs = IntStream.range(0, bwt.length).filter(i -> i == 0 || bwt[i] != bwt[i - 1]).count();
    assertThat(reported).contains("bwt-runs " + runs, "bwt-symbols " + bwt.length);
  }

  /** Records of this many letters in all, with lower case, IUPAC codes and runs of N. */
  private static List<Entry> records(int length) {
    SplittableRandom random = new SplittableRandom(length);
    StringBuilder letters = new StringBuilder();
    while (letters.length() < length) {
      String from = random.nextInt(12) == 0 ? "NNNnRyU-" : "ACGTacgt";
      letters.repeat(
          from.charAt(random.nextInt(8)), from.startsWith("N") ? random.nextInt(1, 6) : 1);
    }
    List<Entry> records = new ArrayList<>();
    for (int from = 0, to; from < length; from = to) {
      to = random.nextInt(from, length) + 1;
      records.add(
          new Entry("r" + from, to % 2 == 0 ? "" : "to " + to, letters.substring(from, to)));
    }
    return records;
  }

  private Corpus genome(List<Entry> records) throws IOException {
    return genome(String.join("", records.stream().map(Entry::fasta).toList()));
  }

  private Corpus genome(String fasta) throws IOException {
    return open(READER.withKeepCase(), file("in.fa", fasta));
  }

  private ArrayFiles index(Layout layout) {
    return none().withLayout(layout).withPrefix(path("g"));
  }

  private ArrayFiles ropebwt3() {
    return none().withLayout(Layout.ROPEBWT3).withBwt(path("rope"));
  }

  private void assertIndex(Layout layout, NaiveIndexes expected) throws IOException {
    for (Map.Entry<String, byte[]> part : expected.of(layout).entrySet()) {
      assertThat(bytes("g." + part.getKey())).as(part.getKey()).isEqualTo(part.getValue());
    }
  }

  private void stop(Layout layout, Corpus genome, Predicate<String> inPhase) {
    Monitor stopper =
        (phase, _, _) -> {
          if (inPhase.test(phase)) {
            throw new CancellationException();
          }
        };
    assertThatThrownBy(() -> index(layout).withSettings(watchedBy(stopper)).build(genome))
        .isInstanceOf(CancellationException.class);
  }

  private static void refuses(ArrayFiles files, Corpus corpus, String reason) {
    assertThatThrownBy(() -> files.build(corpus))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining(reason);
  }
}
