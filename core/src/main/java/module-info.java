import org.jspecify.annotations.NullMarked;

/** Any rows of a text's suffix array, without building the rest. Start at {@code Suffixes}. */
@NullMarked
module org.sufsel {
  requires static jdk.incubator.vector;
  requires static transitive org.jspecify;

  exports org.sufsel;
}
