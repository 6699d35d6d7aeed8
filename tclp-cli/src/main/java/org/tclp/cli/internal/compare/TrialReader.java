package org.tclp.cli.internal.compare;

import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.MalformedJsonException;
import java.io.EOFException;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.tclp.cli.internal.Exit;

/** Reads what {@code run --stats --format json} wrote, without holding the answers in memory. */
final class TrialReader {

  private final Run run;
  private final Path answers;
  private final Map<String, Long> counts = new HashMap<>();
  private final List<String> caveats = new ArrayList<>();
  private String status = "";
  private String message = "";

  TrialReader(Run run, Path answers) {
    this.run = run;
    this.answers = answers;
  }

  Trial read(int exit, Path out, Path err) throws IOException {
    try (JsonReader json = new JsonReader(Files.newBufferedReader(out));
        Writer lines = Files.newBufferedWriter(answers)) {
      json.beginObject();
      while (json.hasNext()) {
        readField(json, lines);
      }
    } catch (EOFException | MalformedJsonException | JsonParseException cutShort) {
      status = "";
    }
    String outcome =
        switch (exit) {
          case Exit.OK ->
              switch (status) {
                case "complete" -> Trial.FINISHED;
                case "limit" -> Trial.LIMIT;
                default -> Trial.ERROR;
              };
          case Exit.USAGE -> Trial.REFUSED;
          case Exit.STOPPED -> message.isEmpty() ? "stopped" : message.replace("stopped: ", "");
          case Jvm.KILLED -> Trial.OUT_OF_TIME;
          default -> Trial.ERROR;
        };
    String report = Jvm.tail(err);
    return new Trial(
        run, outcome, counts, caveats, answers, report.isEmpty() ? "exit code " + exit : report);
  }

  private void readField(JsonReader json, Writer lines) throws IOException {
    switch (json.nextName()) {
      case "status" -> status = json.nextString();
      case "message" -> message = JsonParser.parseReader(json).toString().replace("\"", "");
      case "count" -> counts.put("answers", json.nextLong());
      case "undefined" -> counts.put("undefined", json.nextLong());
      case "warnings" ->
          JsonParser.parseReader(json)
              .getAsJsonArray()
              .forEach(one -> caveats.add(one.getAsString()));

      case "statistics" ->
          JsonParser.parseReader(json)
              .getAsJsonObject()
              .asMap()
              .forEach((name, count) -> counts.put(name, count.getAsLong()));
      case "answers" -> {
        json.beginArray();
        while (json.hasNext()) {
          lines.write(JsonParser.parseReader(json).getAsJsonObject().get("text").getAsString());
          lines.write('\n');
        }
        json.endArray();
      }
      default -> json.skipValue();
    }
  }
}
