package org.sufsel.formats.layout;

import java.util.OptionalLong;
import java.util.function.LongUnaryOperator;
import org.sufsel.Fault;
import org.sufsel.InverseBwt;
import org.sufsel.Text;
import org.sufsel.formats.arrays.ArrayLayout;
import org.sufsel.formats.arrays.ArrayRequest;
import org.sufsel.formats.arrays.RowEncoder;
import org.sufsel.formats.arrays.StoredArray;
import org.sufsel.formats.errors.Setting;
import org.sufsel.formats.errors.SettingException;
import org.sufsel.formats.store.LoadedCorpus;

/** The BWT of libsais: the text's last symbol comes first, and position 0 has no entry. */
public final class LibsaisLayout implements ArrayLayout {
  @Override
  public String name() {
    return "libsais";
  }

  @Override
  public void check(ArrayRequest request, LoadedCorpus corpus) {
    if (request.has(Fault.Array.BWT) && (request.sentinel || corpus.text().isCollection())) {
      throw new SettingException(
          "libsais has no BWT for a collection or a text with a sentinel: leave out %s",
          Setting.LAYOUT);
    }
  }

  @Override
  public boolean bwtHoldsTerminators() {
    return false;
  }

  @Override
  public RowEncoder bwtEncoder(Text text, long terminator) {
    return text.length() == 0
        ? ArrayLayout.super.bwtEncoder(text, terminator)
        : new RowEncoder(
            RowEncoder.Kind.LIBSAIS_BWT, text.width().bytes(), text.symbol(text.length() - 1));
  }

  @Override
  public LongUnaryOperator bwtByRank(StoredArray stored, long primaryRank) {
    return rank ->
        stored.applyAsLong(rank == primaryRank ? 0 : rank < primaryRank ? rank + 1 : rank);
  }

  @Override
  public long primaryIndex(long primaryRank, long rows) {
    return Math.min(rows, primaryRank + 1);
  }

  @Override
  public InverseBwt inverse(Text bwt, long index, boolean sentinel, OptionalLong terminator) {
    return InverseBwt.ofLibsais(bwt, index);
  }
}
