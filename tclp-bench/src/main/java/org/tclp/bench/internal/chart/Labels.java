package org.tclp.bench.internal.chart;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Names the results of one benchmark by their parameters. */
final class Labels {
  /** Parameters that name what is compared. The others name what it is compared on. */
  private static final Pattern RIVAL =
      Pattern.compile(
          "strategy|solver|domain|answers|calls|order|evaluation|config|.*-projection|widen-.*|.*\\..*");

  /** These are named even where they do not vary. */
  private static final Set<String> SUBJECT =
      Set.of("program", "query", "size", "facts", "max-answers", "workload");

  private final List<Point> all;

  Labels(List<Point> all) {
    this.all = all;
  }

  /** What tells it from its rivals. */
  String rival(Point point) {
    return join(point, key -> isRival(key) && varies(key));
  }

  /** What it has in common with its rivals, but for one parameter. */
  String subject(Point point, String without) {
    return join(
        point,
        key -> !isRival(key) && !key.equals(without) && (varies(key) || SUBJECT.contains(key)));
  }

  private static boolean isRival(String key) {
    return RIVAL.matcher(key).matches();
  }

  private boolean varies(String key) {
    return all.stream().map(point -> point.parameters().get(key)).distinct().count() > 1;
  }

  private static String join(Point point, java.util.function.Predicate<String> wanted) {
    StringJoiner label = new StringJoiner(", ");
    point
        .parameters()
        .forEach(
            (key, value) -> {
              boolean unset =
                  (value.equals("none") && !key.endsWith("-projection"))
                      || (key.equals("constraints") && value.equals("0"));
              if (!unset && wanted.test(key)) {
                label.add(key + " " + value);
              }
            });
    return label.toString();
  }

  /** The points by a label, in the order of their coming. */
  static Map<String, List<Point>> group(List<Point> points, Function<Point, String> label) {
    return points.stream()
        .collect(Collectors.groupingBy(label, LinkedHashMap::new, Collectors.toList()));
  }
}
