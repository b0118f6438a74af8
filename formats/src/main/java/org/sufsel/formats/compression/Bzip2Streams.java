package org.sufsel.formats.compression;

import java.io.IOException;
import java.io.InputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;

/**
 * Decodes bzip2 streams end to end, in at most 5 MB. A separate class, so that the library loads
 * only if used.
 */
final class Bzip2Streams {
  private Bzip2Streams() {}

  static InputStream open(InputStream input) throws IOException {
    return new BZip2CompressorInputStream(input, /* decompressConcatenated= */ true);
  }
}
