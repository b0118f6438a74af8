package org.sufsel.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.sufsel.bench.BuildSuite.Folder;

/** An aligner's index from gzipped FASTA, beside the aligner's own, which must be on the path. */
final class GenomeSuite {
  private static final int ROUNDS = 3;
  private static final int CAP_MEBIBYTES = 192;

  private GenomeSuite() {}

  static void bwa(Lab lab) throws IOException {
    run(lab, "bwa", List.of("ann", "amb", "pac", "bwt", "sa"));
  }

  static void bwaMem2(Lab lab) throws IOException {
    run(lab, "bwa-mem2", List.of("ann", "amb", "pac", "0123", "bwt.2bit.64"));
  }

  private static void run(Lab lab, String tool, List<String> extensions) throws IOException {
    Table table =
        new Table(
            "sufsel build --layout TOOL --memory " + CAP_MEBIBYTES + "M, against TOOL index",
            "Text",
            "Tool",
            "Its seconds",
            "sufsel, s",
            "As fast",
            "Its peak, MiB",
            "sufsel's peak, MiB");
    for (String text : lab.texts("chrX.fa.gz")) {
      compare(table, lab.file(text), tool, extensions);
    }
  }

  private static void compare(Table table, Path fasta, String tool, List<String> extensions)
      throws IOException {
    List<Run> theirs = new ArrayList<>();
    List<Run> ours = new ArrayList<>();
    for (int round = 0; round < ROUNDS; round++) {
      try (Folder folder = new Folder()) {
        theirs.add(Run.of(tool, "index", "-p", folder.file("theirs"), fasta));
        ours.add(
            Run.sufsel(
                "build",
                "--layout",
                tool,
                "--prefix",
                folder.file("ours"),
                "--memory",
                CAP_MEBIBYTES + "M",
                fasta));
        for (String extension : extensions) {
          if (Files.mismatch(folder.file("theirs." + extension), folder.file("ours." + extension))
              >= 0) {
            throw new AssertionError("." + extension + " differs from that of " + tool);
          }
        }
      }
    }
    Run peer = Run.median(theirs);
    Run sufsel = Run.median(ours);
    table.row(
        fasta.getFileName(),
        tool,
        peer.seconds(),
        sufsel.seconds(),
        Table.times(peer.seconds() / sufsel.seconds()),
        peer.peakMebibytes(),
        sufsel.peakMebibytes());
  }
}
