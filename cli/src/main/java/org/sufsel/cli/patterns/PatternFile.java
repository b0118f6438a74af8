package org.sufsel.cli.patterns;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.lang.foreign.MemorySegment;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.sufsel.Monitor;
import org.sufsel.cli.process.CommandException;
import org.sufsel.cli.process.Console;
import org.sufsel.cli.process.Resources;
import org.sufsel.formats.Corpus;
import org.sufsel.formats.CorpusReader;
import org.sufsel.formats.FormatsInternals;
import org.sufsel.formats.InputException;
import org.sufsel.formats.errors.Setting;

/** Reads one file of patterns. Its messages name the options for patterns, not the input's. */
final class PatternFile implements Monitor, Setting.Naming {
  private final Path path;
  private final String name;
  private final Resources resources;
  private final List<String> notices = new ArrayList<>();

  PatternFile(Path path, Resources resources) {
    this.path = path;
    this.name = Console.sourceName(path);
    this.resources = resources;
  }

  /** Adds its patterns. With {@code anyBytes}, they need not be text. */
  void read(CorpusReader reader, boolean anyBytes, Patterns patterns) {
    Console console = resources.console();
    CorpusReader limited = reader.withSettings(resources.settings().withMonitor(this));
    if (Console.isStandardStream(path)) {
      limited = limited.withStandardInput(console.takeInput());
    }
    try (Corpus corpus = limited.open(path)) {
      corpus.description().ifPresent(console::announce);
      int before = patterns.size();
      patterns.addAll(corpus, name, resources);
      if (!anyBytes) {
        checkText(FormatsInternals.contents(corpus).symbols(), corpus.text().isCollection());
      }
      if (patterns.size() == before) {
        notice("warning: " + name + ": it has no patterns");
      }
      notices.forEach(console::announce);
    } catch (InputException e) {
      throw new CommandException(e.explanation().text(this), e);
    } catch (IllegalArgumentException e) {
      throw CommandException.explainedBy(e);
    }
  }

  /**
   * A pattern of other bytes may be meant, so it gets a warning. But no text starts with 0xfe or
   * 0xff unless it is UTF-16 or UTF-32, whose lines cannot even be told apart as bytes.
   */
  private void checkText(MemorySegment symbols, boolean collection) {
    ByteBuffer bytes = symbols.asSlice(0, Math.min(symbols.byteSize(), 1 << 30)).asByteBuffer();
    String raw = name(Setting.FORMAT, "raw");
    if (bytes.hasRemaining() && Byte.toUnsignedInt(bytes.get(0)) >= 0xfe) {
      throw new CommandException(
          "%s is not UTF-8: save it as UTF-8, or search for its bytes with %s"
              .formatted(name, raw));
    }
    if (!isText(bytes, collection)) {
      notices.add(
          "warning: %s: it is not UTF-8 text, so its bytes are searched for: save it as UTF-8, or confirm with %s"
              .formatted(name, raw));
    }
  }

  /** Whether it is UTF-8 without NUL. In a collection, a zero is a terminator. */
  private static boolean isText(ByteBuffer bytes, boolean collection) {
    CharsetDecoder decoder = UTF_8.newDecoder();
    CharBuffer chars = CharBuffer.allocate(8 << 10);
    CoderResult result;
    do {
      result = decoder.decode(bytes, chars.clear(), true);
      if (!collection && chars.flip().toString().indexOf(0) >= 0) {
        return false;
      }
    } while (result.isOverflow());
    return !result.isError();
  }

  @Override
  public String name(Setting setting, String value) {
    String flag = resources.name(setting, value);
    return switch (setting) {
      case FORMAT, FIELD -> flag.replace("--", "--patterns-");
      default -> flag;
    };
  }

  /** Patterns are never tokens, so advice on the symbols is for another kind of file. */
  @Override
  public void notice(String line) {
    if (!line.contains(name(Setting.SYMBOLS, ""))) {
      notices.add(line);
    }
  }

  @Override
  public void progress(String phase, long done, long total) {
    resources.progress(phase, done, total);
  }
}
