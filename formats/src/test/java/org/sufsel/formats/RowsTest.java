package org.sufsel.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.sufsel.Ranks;
import org.sufsel.Rows;
import org.sufsel.Suffixes;

class RowsTest extends FolderFixture {
  @Test
  void equalDocumentsSortByTheirTerminators() throws IOException {
    Rows rows = allRows(open(file("a.fa", ">x\nab\n>y\nab")));
    assertThat(rows.positions()).containsExactly(2, 5, 0, 3, 1, 4);
    assertThat(rows.lcps()).containsExactly(0, 0, 0, 2, 0, 1);
  }

  @Test
  void tokensAndNumbersSortByValue() throws IOException {
    Corpus tokens = open(file("a.npy", Samples.npy(1, "<i4", 65536, 0, 65537, 1)));
    assertThat(allRows(tokens).positions()).containsExactly(1, 3, 0, 2);
    Corpus numbers = open(READER.withSymbols(SymbolType.NUMBERS), file("b", "10 -2 1e1 9"));
    assertThat(allRows(numbers).positions()).containsExactly(1, 3, 0, 2);
  }

  private static Rows allRows(Corpus corpus) {
    Ranks all = Ranks.of(LongStream.range(0, corpus.text().length()).toArray());
    return Suffixes.of(corpus.text()).withColumns(Rows.Column.LCP).select(all);
  }
}
