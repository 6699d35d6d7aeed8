package org.tclp.bench.internal.chart;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * One result of JMH.
 *
 * @param score NaN if the run was not timed
 * @param error NaN if there are too few samples
 * @param answers -1 if they were not counted
 * @param remark why it has no time, or why its answers are in doubt; or empty
 * @param provenance where and when it was measured
 */
public record Point(
    String benchmark,
    Map<String, String> parameters,
    double score,
    double error,
    int samples,
    String unit,
    long answers,
    String remark,
    String provenance) {
  public static final String METRIC = "primaryMetric";

  /** The member that {@code bench} adds to JMH's, and two of its own. */
  public static final String OWN = "tclp";

  public static final String REMARK = "remark";
  public static final String PROVENANCE = "provenance";

  public static List<Point> readAll(String json) {
    return JsonParser.parseString(json).getAsJsonArray().asList().stream()
        .map(result -> read(result.getAsJsonObject()))
        .toList();
  }

  public static Point read(JsonObject result) {
    String name = text(result, "benchmark", "");
    JsonObject metric = member(result, METRIC);
    return new Point(
        name.substring(name.lastIndexOf('.') + 1),
        texts(member(result, "params")),
        Double.parseDouble(text(metric, "score", "NaN")),
        Double.parseDouble(text(metric, "scoreError", "NaN")),
        (int) samples(metric).count(),
        text(metric, "scoreUnit", ""),
        samples(member(member(result, "secondaryMetrics"), "answers"))
            .mapToLong(JsonElement::getAsLong)
            .findFirst()
            .orElse(-1),
        text(member(result, OWN), REMARK, ""),
        String.join("; ", texts(member(member(result, OWN), PROVENANCE)).values()));
  }

  private static Stream<JsonElement> samples(JsonObject metric) {
    JsonArray forks = metric.has("rawData") ? metric.getAsJsonArray("rawData") : new JsonArray();
    return forks.asList().stream().flatMap(fork -> fork.getAsJsonArray().asList().stream());
  }

  private static JsonObject member(JsonObject object, String name) {
    return object.has(name) ? object.getAsJsonObject(name) : new JsonObject();
  }

  private static String text(JsonObject object, String name, String otherwise) {
    return object.has(name) ? object.get(name).getAsString() : otherwise;
  }

  private static Map<String, String> texts(JsonObject object) {
    Map<String, String> texts = new LinkedHashMap<>();
    object.asMap().forEach((key, value) -> texts.put(key, value.getAsString()));
    return texts;
  }

  public boolean isTimed() {
    return !Double.isNaN(score);
  }

  double low() {
    return Double.isNaN(error) ? score : score - error;
  }

  double high() {
    return Double.isNaN(error) ? score : score + error;
  }
}
