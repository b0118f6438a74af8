package org.sufsel.formats.tokens;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sufsel.formats.edit.Rewriter;
import org.sufsel.formats.errors.Setting;
import org.sufsel.formats.io.BadInput;
import org.sufsel.formats.io.Mapping;
import org.sufsel.formats.read.Decoder;
import org.sufsel.formats.read.FormatReader;
import org.sufsel.formats.read.OpenSource;
import org.sufsel.formats.read.Source;
import org.sufsel.formats.store.DocumentSink;

/** Reads Megatron's {@code .bin} of tokens, split into documents by its {@link MegatronIndex}. */
public final class MegatronReader implements FormatReader {
  /** Either file names the pair. If the user chose this format, their common stem does too. */
  @Override
  public Source.@Nullable Pair findPair(Path path, boolean chosen) throws IOException {
    String name = String.valueOf(path.getFileName());
    boolean paired = List.of("bin", "idx").contains(Source.extension(name));
    String stem = paired ? name.substring(0, name.lastIndexOf('.')) : name;
    boolean upperCase = name.endsWith(".BIN") || name.endsWith(".IDX");
    Path index = path.resolveSibling(stem + (upperCase ? ".IDX" : ".idx"));
    Path tokens = path.resolveSibling(stem + (upperCase ? ".BIN" : ".bin"));
    if (!(paired || chosen) || !MegatronIndex.isIndex(index)) {
      return null;
    }
    if (!Files.exists(tokens)) {
      throw new BadInput("its tokens, " + tokens + ", are missing", "put them beside it");
    }
    return new Source.Pair(tokens, index);
  }

  @Override
  public Rewriter rewriter(OpenSource input, boolean annotate) throws IOException {
    if (annotate) {
      throw Rewriter.cannotAnnotate("a token file");
    }
    return new MegatronRewriter(input, index(input));
  }

  @Override
  public Decoder open(OpenSource input) throws IOException {
    MegatronIndex index = index(input);
    return new TokenDecoder("Megatron", input, index.array()) {
      @Override
      protected void decode(DocumentSink sink) throws IOException {
        index.readDocuments(parser(sink));
      }
    };
  }

  private static MegatronIndex index(OpenSource input) throws IOException {
    Path file = input.source().index();
    if (file == null) {
      throw new BadInput(
          "there is no Megatron .idx beside it",
          "put the .idx there, or leave out %s and read bare tokens with %s",
          Setting.FORMAT,
          Setting.SYMBOLS);
    }
    return new MegatronIndex(Mapping.of(file, input.arena()));
  }
}
