import org.jspecify.annotations.NullMarked;

/** Reads genomes, corpora and token files as texts. Start at {@code CorpusReader}. */
@NullMarked
@SuppressWarnings("module") // The module that it exports to is compiled after it.
module org.sufsel.formats {
  requires transitive org.sufsel;
  requires static org.jspecify;
  requires com.github.luben.zstd_jni;
  requires org.apache.commons.compress;
  requires org.tukaani.xz;
  requires tools.jackson.core;

  exports org.sufsel.formats;
  exports org.sufsel.formats.errors;
  exports org.sufsel.formats.compression to
      org.sufsel.parquet;
  exports org.sufsel.formats.edit to
      org.sufsel.parquet;
  exports org.sufsel.formats.io to
      org.sufsel.parquet;
  exports org.sufsel.formats.read to
      org.sufsel.parquet;
  exports org.sufsel.formats.store to
      org.sufsel.parquet;

  uses org.sufsel.formats.read.ParquetService;
}
