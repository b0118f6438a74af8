package org.sufsel.formats;

import java.util.List;
import java.util.stream.Stream;
import org.sufsel.formats.arrays.ArrayLayout;
import org.sufsel.formats.layout.BwaLayout;
import org.sufsel.formats.layout.BwaMem2Layout;
import org.sufsel.formats.layout.DedupLayout;
import org.sufsel.formats.layout.InfiniGramLayout;
import org.sufsel.formats.layout.LibsaisLayout;
import org.sufsel.formats.layout.PlainLayout;
import org.sufsel.formats.layout.Ropebwt3Layout;
import org.sufsel.formats.layout.TokengramsLayout;
import org.sufsel.formats.store.Alphabet;
import org.sufsel.formats.store.SymbolKind;

/** Whose conventions stored arrays follow. */
public enum Layout {
  /** A row per symbol, and a BWT whose primary index is the rank of position 0. */
  PLAIN(new PlainLayout()),
  /**
   * The same suffix and LCP arrays, with the BWT of libsais and libdivsufsort: the text's last
   * symbol comes first, position 0 has no entry, and the primary index is one larger.
   */
  LIBSAIS(new LibsaisLayout()),
  /** The table of deduplicate-text-datasets: a row per byte, in entries as narrow as can be. */
  DEDUP(new DedupLayout()),
  /** The table of infini-gram: byte offsets of tokens, which compare low byte first. */
  INFINI_GRAM(new InfiniGramLayout()),
  /** The table of tokengrams: 64-bit indices of tokens. */
  TOKENGRAMS(new TokengramsLayout()),
  /**
   * The five files of {@code bwa index}, named by {@link ArrayFiles#withPrefix}. They are that
   * tool's byte for byte if the FASTA was read {@linkplain CorpusReader#withKeepCase in its own
   * case}.
   */
  BWA(new BwaLayout()),
  /** The five files of {@code bwa-mem2 index}, in the same way. */
  BWA_MEM2(new BwaMem2Layout()),
  /** The plain BWT that {@code ropebwt3 plain2fmd} reads, named by {@link ArrayFiles#withBwt}. */
  ROPEBWT3(new Ropebwt3Layout());

  @SuppressWarnings("ImmutableEnumChecker") // Layouts are stateless.
  final ArrayLayout implementation;

  Layout(ArrayLayout implementation) {
    this.implementation = implementation;
  }

  static List<ArrayLayout> implementations() {
    return Stream.of(values()).map(layout -> layout.implementation).toList();
  }

  static Layout of(ArrayLayout implementation) {
    return values()[implementations().indexOf(implementation)];
  }

  /** Returns whether this is the table of a corpus tool, which is made from its own data file. */
  public boolean isCorpusTool() {
    return implementation.isCorpusTool();
  }

  /** Returns the symbols that a corpus tool's data file usually has, which no header records. */
  public SymbolType dataSymbols() {
    return SymbolType.of(new SymbolKind(implementation.dataWidth(), Alphabet.TOKENS));
  }

  /** Returns its name on the command line, such as {@code infini-gram}. */
  @Override
  public String toString() {
    return implementation.name();
  }
}
