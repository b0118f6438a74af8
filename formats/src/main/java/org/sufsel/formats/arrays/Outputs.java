package org.sufsel.formats.arrays;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import org.sufsel.Fault;
import org.sufsel.formats.arrays.RowEncoder.Kind;
import org.sufsel.formats.errors.Setting;
import org.sufsel.formats.errors.SettingException;
import org.sufsel.formats.store.LoadedCorpus;

/** Turns a build's options into the rows and the encoding of each file, or refuses them. */
public final class Outputs {
  private Outputs() {}

  public static BuildSpec buildSpec(ArrayRequest request, LoadedCorpus corpus) {
    request.layout.checkRequest(request);
    return buildSpec(request, new LayoutText(request, corpus));
  }

  static BuildSpec buildSpec(ArrayRequest request, LayoutText layoutText) {
    if (request.files.isEmpty()) {
      throw new SettingException(
          "nothing to build: give any of %s, %s and %s",
          Setting.SUFFIX_ARRAY, Setting.LCP, Setting.BWT);
    }
    Stride rows = rows(request, layoutText.rows());
    OptionalLong terminator = layoutText.storedTerminator();
    return new BuildSpec(
        layoutText::contents,
        rows,
        specs(request, layoutText, rows, terminator.orElse(0)),
        rank ->
            primaryFile(request, layoutText, terminator, rows.step() == 1 ? rank : -1)
                .map(BwtMetadata::toBytes));
  }

  private static Optional<BwtMetadata> primaryFile(
      ArrayRequest request, LayoutText layoutText, OptionalLong terminator, long rank) {
    if ((rank < 0 && layoutText.rows() > 0) || request.layout.isGenomeTool()) {
      return Optional.empty();
    }
    long index = request.layout.primaryIndex(rank, layoutText.rows());
    return Optional.of(
        new BwtMetadata(
            index, request.layout, layoutText.text().width(), request.sentinel, terminator));
  }

  /** The ranks to write. */
  private static Stride rows(ArrayRequest request, long rowCount) {
    Stride rows =
        Stride.of(request.ranks, rowCount)
            .orElseThrow(
                () ->
                    new SettingException(
                        "a build takes consecutive or evenly spaced rows: give a range such as %s or a stride such as %s, or use %s",
                        Setting.RANKS.to("0:50%"), Setting.RANKS.to("::1024"), Setting.SELECT));
    return request.shards == 0 ? rows : rows.shard(request.shard, request.shards);
  }

  /** The files, whose BWT holds {@code terminator} for a terminator. */
  private static Map<Fault.Array, ArraySpec> specs(
      ArrayRequest request, LayoutText layoutText, Stride rows, long terminator) {
    Map<Fault.Array, ArraySpec> specs = new EnumMap<>(Fault.Array.class);
    request.files.forEach(
        (array, name) -> {
          RowEncoder encoder =
              switch (array) {
                case SA ->
                    request.sampleStep > 1
                        ? new RowEncoder(
                            Kind.SAMPLE, width(request, layoutText), request.sampleStep)
                        : new RowEncoder(
                            Kind.POSITION, width(request, layoutText), layoutText.positionScale());
                case LCP -> new RowEncoder(Kind.LCP, width(request, layoutText), 0);
                case BWT -> request.layout.bwtEncoder(layoutText.text(), terminator);
              };
          if (encoder.kind() == Kind.LIBSAIS_BWT && rows.step() > 1) {
            throw new SettingException(
                "libsais's BWT shifts its rows, and so has no stride: leave out %s",
                Setting.LAYOUT);
          }
          if (ArraySpec.isNpy(name)) {
            checkNpy(name, encoder, request, rows.count() == layoutText.rows());
          }
          specs.put(array, new ArraySpec(name, encoder, rows, layoutText.order()));
        });
    return specs;
  }

  private static int width(ArrayRequest request, LayoutText layoutText) {
    int width = request.width.orElse(layoutText.defaultWidth());
    if (width < layoutText.narrowestWidth()) {
      throw new SettingException(
          "%s is too narrow for %d rows: use %s or more",
          Setting.WIDTH.to(width),
          layoutText.rows(),
          Setting.WIDTH.to(layoutText.narrowestWidth()));
    }
    if (request.layout.hasFixedWidth() && width != layoutText.defaultWidth()) {
      throw new SettingException(
          "%s reads %d-byte entries: leave out %s",
          request.layout.name(), layoutText.defaultWidth(), Setting.WIDTH);
    }
    return width;
  }

  private static void checkNpy(Path name, RowEncoder encoder, ArrayRequest request, boolean whole) {
    String clash = null;
    if (request.shards > 0) {
      clash = "shards with headers cannot be joined";
    } else if (request.layout.isCorpusTool()) {
      clash = request.layout.name() + " reads no header";
    } else if (encoder.kind() == Kind.LIBSAIS_BWT && !whole) {
      clash = "the length of a slice of libsais's BWT is not known beforehand";
    } else if (Integer.bitCount(encoder.width()) != 1) {
      clash = "NumPy has no integers of " + encoder.width() + " bytes";
    }
    if (clash != null) {
      throw new SettingException(
          "%s would be a NumPy file, but %s: choose a name that does not end in .npy", name, clash);
    }
  }
}
