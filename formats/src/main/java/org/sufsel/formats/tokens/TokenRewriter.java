package org.sufsel.formats.tokens;

import java.io.IOException;
import java.io.OutputStream;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;
import org.sufsel.formats.edit.Edits;
import org.sufsel.formats.edit.Rewriter;
import org.sufsel.formats.read.OpenSource;

/**
 * Rewrites an input whose unread bytes are an array of tokens, or of plain bytes.
 *
 * @param header makes the header for a number of tokens, or is null if the format has none
 */
record TokenRewriter(OpenSource input, TokenArray array, @Nullable LongFunction<byte[]> header)
    implements Rewriter {
  @Override
  public void write(Edits edits, OutputStream output, @Nullable OutputStream index)
      throws IOException {
    TokenFilter filter =
        new TokenFilter(input.bytes(), array, input.options().separator, edits, output);
    if (header != null) {
      output.write(header.apply(filter.countKept()));
    }
    filter.copyAll();
  }
}
