package org.sufsel.bench;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What the suites of one run share: the texts, and the peers' answers and times. */
final class Lab implements AutoCloseable {
  /** The checkout, which has the launcher and the manual's pictures. */
  static final Path ROOT = Path.of(System.getProperty("sufsel.root", "."));

  private final Path corpora;
  private final List<String> chosenTexts;
  private final Peer divsufsort;
  private final @Nullable Peer libsais;
  private final Map<String, Reference> references = new HashMap<>();
  private final Map<String, Double> libsaisSeconds = new HashMap<>();

  Lab(Path corpora, List<String> chosenTexts, @Nullable Path libsais) {
    this.corpora = corpora;
    this.chosenTexts = chosenTexts;
    this.divsufsort =
        Peer.divsufsort().orElseThrow(() -> new IllegalStateException("install libdivsufsort3"));
    this.libsais = libsais == null ? null : Peer.libsais(libsais);
  }

  static Path defaultCorpora() {
    String folder = System.getenv("SUFSEL_CORPORA");
    return folder == null
        ? Path.of(System.getProperty("user.home"), ".cache", "sufsel-corpora")
        : Path.of(folder);
  }

  /** The texts that the user chose, or else the suite's own. */
  List<String> texts(String... usual) {
    return chosenTexts.isEmpty() ? List.of(usual) : chosenTexts;
  }

  /** A text's file, just read, so that it is in the page cache. */
  Path file(String text) throws IOException {
    Path file = corpora.resolve(text);
    if (!Files.isRegularFile(file)) {
      throw new IllegalStateException(
          file + " is missing: docs/benchmarks.md says where the texts come from");
    }
    try (InputStream in = Files.newInputStream(file)) {
      in.transferTo(OutputStream.nullOutputStream());
    }
    return file;
  }

  Peer divsufsort() {
    return divsufsort;
  }

  /** libsais, for the suites that cannot do without it. */
  Peer libsais() {
    if (libsais == null) {
      throw new IllegalStateException("this suite needs --libsais FILE");
    }
    return libsais;
  }

  /** libdivsufsort's suffix array of a text, made and timed once in a run. */
  Reference reference(String text) throws IOException {
    if (!references.containsKey(text)) {
      references.put(text, Reference.of(divsufsort, file(text)));
    }
    return references.get(text);
  }

  /** The time of libsais's full sort, or NaN if that library was not given. */
  double libsaisSeconds(String text) throws IOException {
    if (libsais != null && !libsaisSeconds.containsKey(text)) {
      try (Reference reference = Reference.of(libsais, file(text))) {
        libsaisSeconds.put(text, reference.seconds());
      }
    }
    return libsaisSeconds.getOrDefault(text, Double.NaN);
  }

  @Override
  public void close() {
    references.values().forEach(Reference::close);
  }
}
