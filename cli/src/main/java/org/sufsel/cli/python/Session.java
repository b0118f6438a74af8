package org.sufsel.cli.python;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sufsel.SuffixArray;
import org.sufsel.Suffixes;
import org.sufsel.Text;
import org.sufsel.cli.input.IndexOptions;
import org.sufsel.cli.input.IndexedInput;
import org.sufsel.cli.input.Input;
import org.sufsel.cli.input.InputOptions;
import org.sufsel.cli.output.Output;
import org.sufsel.cli.process.ResourceOptions;
import org.sufsel.cli.process.Resources;
import org.sufsel.cli.profile.ProfileOptions;
import org.sufsel.cli.profile.Report;
import org.sufsel.cli.profile.ReportFormat;
import org.sufsel.cli.ranks.RankOptions;
import org.sufsel.cli.table.Escaper;
import org.sufsel.cli.table.Quoter;
import org.sufsel.formats.FormatsInternals;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** An open text, from files or in Python's memory. Any number of threads may use it at once. */
public final class Session {
  /** Ends each of several strings. No UTF-8 has this byte. */
  private static final int STRING_END = 0xFF;

  final Input input;
  final InputOptions inputOptions;

  /** The suffixes that answer from a built array, if there is one. */
  final @Nullable Suffixes indexed;

  private final ResourceOptions resourceOptions;
  private final Runnable close;

  /** Work that has the threads, memory and folder of this session to itself. */
  @FunctionalInterface
  interface Work<T> {
    @Nullable T run(Resources resources) throws IOException;
  }

  private static final class Opening {
    @Mixin final InputOptions input = new InputOptions();
    @Mixin final IndexOptions index = new IndexOptions();
    @Mixin final ResourceOptions resources = new ResourceOptions();

    @Option(names = "--fold")
    boolean fold;
  }

  private static final class Profiling {
    @Mixin final ProfileOptions profile = new ProfileOptions();
    @Mixin final RankOptions ranks = new RankOptions();
  }

  private Session(
      Input input,
      InputOptions inputOptions,
      @Nullable Suffixes indexed,
      ResourceOptions resourceOptions,
      Runnable close) {
    this.input = input;
    this.inputOptions = inputOptions;
    this.indexed = indexed;
    this.resourceOptions = resourceOptions;
    this.close = close;
  }

  /** Opens the files that a query's arguments name. */
  public static Call<Session> open(String[] arguments) {
    return new Call<>(
        console -> {
          Opening options = parse(new Opening(), arguments);
          if (options.fold) {
            options.input.foldWords();
          }
          var _ = options.index.paths(options.input);
          try (Resources resources = options.resources.open(console)) {
            IndexedInput source = options.index.open(options.input, resources);
            Suffixes indexed = options.index.isPresent() ? source.suffixes(resources) : null;
            return new Session(
                source.input(), options.input, indexed, options.resources, source::close);
          }
        });
  }

  /** Wraps a text, and its suffix array if that is given. The arguments are resource options. */
  public static Call<Session> wrap(
      Buffer text, @Nullable Buffer array, boolean sentinel, String[] arguments) {
    return new Call<>(
        console -> {
          ResourceOptions options = parse(new ResourceOptions(), arguments);
          Input input =
              new Input(FormatsInternals.corpus(text.contents()), sentinel, OptionalLong.empty());
          try (Resources resources = options.open(console)) {
            Suffixes indexed =
                array == null ? null : input.suffixes(resources).withArray(suffixArray(array));
            return new Session(input, new InputOptions(), indexed, options, () -> {});
          }
        });
  }

  /** The rows, the documents or -1 for a plain text, and the bytes in a symbol. */
  public long[] shape() {
    Text text = input.text();
    long documents = text.isCollection() ? text.documentCount() : -1;
    return new long[] {input.positions(), documents, text.width().bytes()};
  }

  /** What symbols are to Python: bytes, tokens or strings. */
  public String symbols() {
    return input.hasTextSymbols() ? "strings" : input.hasTokens() ? "tokens" : "bytes";
  }

  /** Whether each odd document is the reverse complement of the one before it. */
  public boolean hasBothStrands() {
    return input.corpus().hasBothStrands();
  }

  /** The value that shows a terminator in a BWT. */
  public long terminator() {
    return input.terminator();
  }

  /** The names of documents, as {@link #joined} strings. */
  public Call<byte[]> names(long[] documents) {
    return new Call<>(_ -> joined(Arrays.stream(documents).mapToObj(input.corpus()::name)));
  }

  /** The spellings of symbols, as {@link #joined} strings. */
  public byte[] spellings(long[] symbols) {
    return joined(Arrays.stream(symbols).mapToObj(input.corpus()::spell));
  }

  /**
   * The symbols {@code [start, end)} of a document, or if that is -1 of the text, up to the end of
   * the document. Strings come as UTF-8, and other symbols as they are stored.
   */
  public byte[] extract(long document, long start, long end) {
    Text text = input.text();
    long first = document < 0 ? 0 : text.documentStart(document);
    long last = document < 0 ? text.length() : text.documentEnd(document);
    long from = first + Math.min(start, last - first);
    long to = first + Math.min(end, last - first);
    if (from >= to) {
      return new byte[0];
    }
    to = Math.min(to, text.documentEnd(text.documentAt(from)));
    if (input.hasTextSymbols()) {
      return new Quoter(input, Escaper.Syntax.TSV).bytes(from, to);
    }
    int width = text.width().bytes();
    MemorySegment symbols = FormatsInternals.contents(input.corpus()).symbols();
    return symbols.asSlice(from * width, (to - from) * width).toArray(ValueLayout.JAVA_BYTE);
  }

  /** The JSON that {@code profile} prints for these arguments. */
  public Call<byte[]> profile(String[] arguments) {
    return call(
        resources -> {
          Profiling options = parse(new Profiling(), arguments);
          boolean ranked = !options.ranks.isEmpty();
          options.profile.check(ranked);
          Report report =
              options.profile.profile(
                  input, ranked ? options.ranks.required(resources) : null, resources);
          ByteArrayOutputStream json = new ByteArrayOutputStream();
          Output out = Output.into("memory", json);
          ReportFormat.JSON.write(report, out);
          out.commit();
          return json.toByteArray();
        });
  }

  /** Unmaps the files. A call that is still running then fails. */
  public void close() {
    close.run();
  }

  <T> Call<T> call(Work<T> work) {
    return new Call<>(
        console -> {
          try (Resources resources = resourceOptions.open(console)) {
            return work.run(resources);
          }
        });
  }

  Suffixes suffixes(Resources resources) {
    return indexed == null ? input.suffixes(resources) : indexed.withSettings(resources.settings());
  }

  /** Strings as one array of UTF-8, which Python takes in one step. */
  static byte[] joined(Stream<String> strings) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    strings.forEachOrdered(
        string -> {
          bytes.writeBytes(string.getBytes(UTF_8));
          bytes.write(STRING_END);
        });
    return bytes.toByteArray();
  }

  private static SuffixArray suffixArray(Buffer array) {
    MemorySegment entries = Buffer.at(array.address(), array.length() * array.width());
    return SuffixArray.of(List.of(entries), array.width());
  }

  /** Reading the annotations takes longer than a small sort, so it waits for an argument. */
  private static <T> T parse(T options, String[] arguments) {
    if (arguments.length > 0) {
      new CommandLine(options).setExpandAtFiles(false).parseArgs(arguments);
    }
    return options;
  }
}
