package org.tclp.cli.internal.run;

import com.google.gson.FormattingStyle;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tclp.api.ProgramException;
import org.tclp.cli.internal.Output;
import org.tclp.cli.internal.setup.EngineSetup;
import org.tclp.engine.Answer;
import org.tclp.engine.Query;

/** An object for each query. Values are strings of Prolog text, so numbers stay exact. */
final class JsonFormat implements Format {
  private final Output out;
  private final JsonWriter json;
  private final boolean inArray;
  private final boolean countsOnly;
  private final @Nullable Measurements statistics;
  private boolean started;
  private @Nullable Query current;
  private List<String> caveats = List.of();

  JsonFormat(Output out, boolean inArray, boolean countsOnly, @Nullable Measurements statistics) {
    this.statistics = statistics;
    this.out = out;
    this.inArray = inArray;
    this.countsOnly = countsOnly;
    json = new JsonWriter(out);
    json.setFormattingStyle(FormattingStyle.PRETTY);
  }

  @Override
  public void begin(Query query, List<String> caveats) throws IOException {
    beginObject();
    current = query;
    json.name("query").value(query.toString());
    strings("variables", query.variables());
    this.caveats = caveats;
    if (!countsOnly) {
      json.name("answers").beginArray();
    }
  }

  @Override
  public void answer(Answer answer, Answer.Printed printed, boolean rounded) throws IOException {
    json.beginObject();
    json.setFormattingStyle(FormattingStyle.COMPACT.withSpaceAfterSeparators(true));
    json.name("text").value(printed.toString());
    json.name("bindings").beginObject();
    for (Map.Entry<String, String> binding : printed.bindings().entrySet()) {
      json.name(binding.getKey()).value(binding.getValue());
    }
    json.endObject();
    strings("constraints", printed.constraints());
    if (rounded) {
      json.name("rounded").value(true);
    }
    if (answer.truth() == Answer.Truth.UNDEFINED) {
      json.name("truth").value("undefined");
    }
    json.endObject();
    json.setFormattingStyle(FormattingStyle.PRETTY);
  }

  @Override
  public void end(long count, long undefined, Status status, @Nullable Throwable failure)
      throws IOException {
    if (!countsOnly) {
      json.endArray();
    }
    json.name("count").value(count);
    if (undefined > 0) {
      json.name("undefined").value(undefined);
    }
    strings("warnings", warnings());
    if (statistics != null) {
      json.name("statistics").beginObject();
      for (Map.Entry<String, Long> counted : statistics.counts().entrySet()) {
        json.name(counted.getKey()).value(counted.getValue());
      }
      json.endObject();
    }
    endObject(status, failure);
  }

  /** What was known before the query, and what it met. */
  private List<String> warnings() {
    Set<String> warnings = new LinkedHashSet<>(caveats);
    if (current != null && current.mayBeUnsound()) {
      warnings.add(EngineSetup.UNSOUND);
    }
    if (current != null && current.mayBeIncomplete()) {
      warnings.add(EngineSetup.INCOMPLETE);
    }
    return List.copyOf(warnings);
  }

  @Override
  public void close(Status status, @Nullable Throwable failure) throws IOException {
    if (failure != null) {
      beginObject();
      endObject(status, failure);
    }
    if (inArray) {
      (started ? json : json.beginArray()).endArray();
    }
    out.endLine();
  }

  private void beginObject() throws IOException {
    if (inArray && !started) {
      json.beginArray();
    }
    started = true;
    json.beginObject();
  }

  private void endObject(Status status, @Nullable Throwable failure) throws IOException {
    json.name("status").value(status.name().toLowerCase(Locale.ROOT));
    if (failure != null) {
      json.name("message").value(failure.getMessage());
    }
    if (failure instanceof ProgramException error && error.place().isKnown()) {
      json.name("place").value(error.place().toString());
    }
    json.endObject();
  }

  private void strings(String name, List<String> strings) throws IOException {
    FormattingStyle style = json.getFormattingStyle();
    json.name(name).beginArray();
    json.setFormattingStyle(FormattingStyle.COMPACT.withSpaceAfterSeparators(true));
    for (String string : strings) {
      json.value(string);
    }
    json.endArray();
    json.setFormattingStyle(style);
  }
}
