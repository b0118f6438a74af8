package org.sufsel.cli.profile;

import java.io.StringWriter;
import java.util.List;
import java.util.Locale;
import java.util.SortedMap;
import java.util.function.Consumer;
import org.sufsel.Profile;
import org.sufsel.cli.output.Output;
import org.sufsel.cli.table.Escaper;
import org.sufsel.cli.table.Quoter;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.json.JsonFactory;

/** A profile as one JSON object. */
final class JsonReport {
  /** The schema version. Raise it when a field is removed or changes its meaning. */
  private static final int VERSION = 1;

  private final Report report;
  private final Profile profile;
  private final Output out;
  private final Quoter quoter;
  private final StringWriter pending = new StringWriter();
  private final JsonGenerator json =
      new JsonFactory().createGenerator(ObjectWriteContext.empty(), pending);

  private JsonReport(Report report, Output out) {
    this.report = report;
    this.profile = report.profile();
    this.out = out;
    this.quoter = new Quoter(report.input(), Escaper.Syntax.JSON);
  }

  static void write(Report report, Output out) {
    JsonReport writer = new JsonReport(report, out);
    writer.object(writer::fields);
    out.put('\n');
  }

  private void fields() {
    json.writeNumberProperty("version", VERSION);
    json.writeNumberProperty("rows", profile.rows());
    json.writeNumberProperty("documents", report.input().text().documentCount());
    json.writeBooleanProperty("exact", profile.isExact());
    if (!profile.isExact()) {
      json.writeNumberProperty("samples", profile.samples());
      json.writeNumberProperty("seed", report.seed());
    }
    object("runs_per_symbol", () -> share(profile.runsPerSymbol()));
    object("bits_per_symbol", () -> figure(profile.bitsPerSymbol()));
    object("entropy", this::entropies);
    if (report.isWhole()) {
      byLength("repeat_share", profile.repeatShares(), this::share);
      byLength("distinct_substrings", profile.distinctShares(), this::distinct);
      object("dedup", () -> DedupShare.of(profile).forEach(this::removal));
      object("delta", () -> figure(profile.delta().orElseThrow()));
      object("index_bytes", () -> profile.indexSizes().forEach(this::index));
      array("top_repeats", profile.topRepeats(), this::repeat);
      array("files", report.files(), this::file);
      array("stretches", profile.stretches(), this::stretch);
    }
  }

  private void removal(DedupShare removal) {
    object(
        Long.toString(removal.length()),
        () -> {
          share(removal.share());
          json.writeStringProperty("command", removal.command());
        });
  }

  private void entropies() {
    for (int order = 0; order < profile.entropies().size(); order++) {
      double bits = profile.entropies().get(order);
      object(Integer.toString(order), () -> json.writeNumberProperty("value", bits));
    }
  }

  private void distinct(Profile.Share share) {
    json.writeNumberProperty("value", Math.round(share.value() * profile.rows()));
    json.writeNumberProperty("low", Math.round(share.low() * profile.rows()));
    json.writeNumberProperty("high", Math.round(share.high() * profile.rows()));
    json.writeBooleanProperty("supported", share.supported());
  }

  private void index(Profile.IndexSize size) {
    json.writeName(size.kind().name().toLowerCase(Locale.ROOT));
    object(
        () -> {
          json.writeNumberProperty("value", Math.round(size.bytes().value()));
          model(size.bytes().supported());
          json.writeStringProperty("formula", size.formula());
        });
  }

  private void repeat(Profile.Repeat repeat) {
    json.writeNumberProperty("count", repeat.count());
    json.writeNumberProperty("length", repeat.length());
    json.writeBooleanProperty("truncated", repeat.truncated());
    long start = repeat.positions().getFirst();
    quotation("text", start, start + repeat.length());
    array("examples", repeat.positions(), position -> place(report.place(position)));
  }

  private void place(Report.Place place) {
    json.writeNumberProperty("position", place.position());
    json.writeStringProperty("file", place.file());
    json.writeNumberProperty("doc", place.document());
    json.writeStringProperty("name", place.name());
    json.writeNumberProperty("offset", place.offset());
  }

  private void file(Report.InputFile file) {
    json.writeStringProperty("file", file.name());
    json.writeNumberProperty("rows", file.symbols());
    byLength("repeat_share", file.repeatShares(), this::share);
  }

  private void stretch(Profile.Stretch stretch) {
    json.writeNumberProperty("from", stretch.from());
    json.writeNumberProperty("to", stretch.to());
    quotation("context", stretch.position(), report.contextEnd(stretch));
    boolean supported = profile.bitsPerSymbol().supported();
    object("bits_per_symbol", () -> figure(stretch.bitsPerSymbol(), supported));
  }

  private void share(Profile.Share share) {
    json.writeNumberProperty("value", share.value());
    json.writeNumberProperty("low", share.low());
    json.writeNumberProperty("high", share.high());
    json.writeBooleanProperty("supported", share.supported());
  }

  private void figure(Profile.Figure figure) {
    figure(figure.value(), figure.supported());
  }

  private void figure(double value, boolean supported) {
    json.writeNumberProperty("value", value);
    model(supported);
  }

  private void model(boolean supported) {
    json.writeBooleanProperty("model", true);
    json.writeBooleanProperty("supported", supported);
  }

  /** The text need not be UTF-8, so it is escaped as in every other output. */
  private void quotation(String name, long from, long to) {
    json.writeName(name);
    json.writeRawValue('"' + quoter.escaped(from, to) + '"');
  }

  private void byLength(
      String name, SortedMap<Long, Profile.Share> shares, Consumer<Profile.Share> fields) {
    object(
        name,
        () ->
            shares.forEach(
                (length, share) -> object(length.toString(), () -> fields.accept(share))));
  }

  private <T> void array(String name, List<T> items, Consumer<T> fields) {
    json.writeArrayPropertyStart(name);
    items.forEach(item -> object(() -> fields.accept(item)));
    json.writeEndArray();
  }

  private void object(String name, Runnable fields) {
    json.writeName(name);
    object(fields);
  }

  private void object(Runnable fields) {
    json.writeStartObject();
    fields.run();
    json.writeEndObject();
    json.flush();
    out.put(pending.toString());
    pending.getBuffer().setLength(0);
  }
}
