import org.jspecify.annotations.NullMarked;

/** Any rows of a text's suffix array, without building the rest. Start at {@code Suffixes}. */
@NullMarked
@SuppressWarnings("module") // The modules that it exports to are compiled after it.
module org.sufsel {
  requires static jdk.incubator.vector;
  requires static org.jspecify;

  exports org.sufsel;
  exports org.sufsel.sais to
      org.sufsel.formats;
  exports org.sufsel.sais.store to
      org.sufsel.formats;
  exports org.sufsel.memory to
      org.sufsel.formats,
      org.sufsel.parquet;
}
