import org.jspecify.annotations.NullMarked;

/** Reads genomes, corpora and token files as texts. Start at {@code CorpusReader}. */
@NullMarked
module org.sufsel.formats {
  requires transitive org.sufsel;
  requires static org.jspecify;
  requires com.github.luben.zstd_jni;
  requires org.apache.commons.compress;
  requires org.tukaani.xz;
  requires tools.jackson.core;

  exports org.sufsel.formats;
  exports org.sufsel.formats.errors;
}
