package org.sufsel.formats.read;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.sufsel.formats.compression.Compression;
import org.sufsel.formats.errors.Message;
import org.sufsel.formats.errors.Setting;
import org.sufsel.formats.io.BadInput;

/** Refuses a folder whose files are of several kinds, with a glob that chooses its data. */
final class FolderKinds {
  /** More patterns of names than this make no useful glob, and are not kept. */
  private static final int MAX_PATTERNS = 8;

  /** Opens a source, only to look at its start. */
  @FunctionalInterface
  interface Opener {
    OpenSource open(Source source) throws IOException;
  }

  /** {@code recognised} is false for what any file can be read as, such as a README. */
  private record Kind(String description, boolean recognised) {}

  /** The files of one kind. */
  private static final class Group {
    final Set<String> patterns = new TreeSet<>();
    long bytes;
  }

  private final List<Source> sources;
  private final Opener opener;

  FolderKinds(List<Source> sources, Opener opener) {
    this.sources = sources;
    this.opener = opener;
  }

  /** Looks at the start of every file, so that a stray one is refused before any work. */
  void refuseMixed() throws IOException {
    Source first = sources.getFirst();
    String firstKind = "";
    for (Source source : sources) {
      Path folder = source.folder();
      if (folder == null) {
        continue;
      }
      String kind = kind(source).description;
      if (firstKind.isEmpty() || !folder.equals(first.folder())) {
        first = source;
        firstKind = kind;
      } else if (!kind.equals(firstKind)) {
        throw new BadInput(
                "the folder mixes kinds of file: %s is %s, but %s is %s"
                    .formatted(first.name(), firstKind, source.name(), kind),
                "choose among them with %s",
                advice(folder))
            .in(folder.toString());
      }
    }
  }

  /** Any file can be read as bare tokens, so only the extension tells a README from a shard. */
  private Kind kind(Source source) throws IOException {
    try (OpenSource input = opener.open(source)) {
      Decoder decoder = Detection.reader(input).open(input);
      boolean bareTokens = decoder.isFallback() && !decoder.kind.alphabet().isBytes();
      boolean shard = source.extension().equals("npy") || source.extension().equals("bin");
      return bareTokens && shard
          ? new Kind(decoder.description + " in ." + source.extension(), true)
          : new Kind(decoder.description, !decoder.isFallback());
    }
  }

  /**
   * A glob for all files of the largest recognised kind and no others, if their names allow one.
   */
  private Message advice(Path folder) throws IOException {
    Map<Kind, Group> groups = new LinkedHashMap<>();
    for (Source source : sources) {
      if (folder.equals(source.folder())) {
        Group group = groups.computeIfAbsent(kind(source), _ -> new Group());
        group.bytes += source.size();
        if (group.patterns.size() <= MAX_PATTERNS) {
          group.patterns.add(pattern(source));
        }
      }
    }
    Kind data =
        groups.keySet().stream()
            .max(
                Comparator.comparing(Kind::recognised)
                    .thenComparingLong(kind -> Objects.requireNonNull(groups.get(kind)).bytes))
            .orElseThrow();
    Set<String> patterns = Objects.requireNonNull(groups.get(data)).patterns;
    String glob =
        patterns.size() == 1 ? patterns.iterator().next() : "{" + String.join(",", patterns) + "}";
    boolean usable =
        patterns.size() <= MAX_PATTERNS
            && !patterns.contains("*")
            && choosesOnly(glob, data, folder);
    return Setting.INCLUDE.to(usable ? "'" + glob + "'" : "GLOB");
  }

  private boolean choosesOnly(String glob, Kind wanted, Path folder) throws IOException {
    FolderFilter filter = new FolderFilter(folder, List.of(glob));
    for (Source source : sources) {
      if (folder.equals(source.folder())
          && filter.accepts(source.path())
          && !kind(source).equals(wanted)) {
        return false;
      }
    }
    return true;
  }

  /** Such as *.jsonl.zst, or * for a name without a plain extension. */
  private static String pattern(Source source) {
    String name = String.valueOf(source.path().getFileName());
    int dot = name.lastIndexOf('.');
    if (source.namedCompression() != Compression.NONE && name.lastIndexOf('.', dot - 1) > 0) {
      dot = name.lastIndexOf('.', dot - 1);
    }
    String suffix = name.substring(Math.max(dot, 0));
    return suffix.matches("\\.[\\w.-]+") ? "*" + suffix : "*";
  }
}
