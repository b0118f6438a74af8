package org.sufsel.formats;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalLong;
import org.sufsel.Monitor;
import org.sufsel.SymbolWidth;
import org.sufsel.formats.io.OutputFile;
import org.sufsel.formats.store.Contents;
import org.sufsel.formats.store.Terminators;
import org.sufsel.formats.store.ToolData;

/** Checks that a corpus suits a tool, and writes that tool's data file and offsets. */
record ToolPacking(Contents contents, List<Path> inputs, Monitor monitor) {
  private static final String TOKENIZED = "tokenized.";

  void write(Layout tool, Path output, OptionalLong terminator) throws IOException {
    check(tool, terminator);
    try (OutputFile data = new OutputFile(output, inputs)) {
      ToolData writer = new ToolData(contents, data, monitor);
      if (tool == Layout.TOKENGRAMS) {
        writer.writeTokengrams(terminator.orElse(tokengramsWidth().maxSymbol()));
      } else {
        try (OutputFile offsets = new OutputFile(offsetsName(tool, output), inputs)) {
          if (tool == Layout.DEDUP) {
            writer.writeDedup(offsets);
          } else {
            writer.writeInfiniGram(offsets);
          }
          data.flush(); // A full disk must show before either file appears.
          offsets.commit();
        }
      }
      data.commit();
    }
  }

  private void check(Layout tool, OptionalLong terminator) {
    if (!tool.isCorpusTool()) {
      throw new IllegalArgumentException("the layout " + tool + " has no data file");
    }
    if (contents.alphabet().hasDictionary()) {
      throw new IllegalArgumentException(
          "%s has no place for a dictionary: leave out --symbols".formatted(tool));
    }
    if (terminator.isPresent() && tool != Layout.TOKENGRAMS) {
      throw new IllegalArgumentException(
          "%s has its own separator: leave out --terminator".formatted(tool));
    }
    long largest = tokengramsWidth().maxSymbol();
    if (Long.compareUnsigned(terminator.orElse(0), largest) > 0) {
      throw new IllegalArgumentException(
          "the terminator is no token: give --terminator a value from 0 to %d".formatted(largest));
    }
    long separator = contents.width().maxSymbol();
    if (tool == Layout.INFINI_GRAM && Terminators.uses(contents, separator)) {
      throw new IllegalArgumentException(
          ("the text uses %1$d, which infini-gram keeps for its separator:"
                  + " if it separates documents here too, add --separator %1$d")
              .formatted(separator));
    }
  }

  private SymbolWidth tokengramsWidth() {
    return contents.width() == SymbolWidth.U8 ? SymbolWidth.U16 : contents.width();
  }

  private static Path offsetsName(Layout tool, Path data) {
    String name = String.valueOf(data.getFileName());
    if (tool == Layout.DEDUP) {
      return data.resolveSibling(name + ".size");
    }
    return data.resolveSibling(
        name.startsWith(TOKENIZED)
            ? "offset." + name.substring(TOKENIZED.length())
            : name + ".offset");
  }
}
