package org.tclp.explain;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import org.tclp.engine.Engine;

/** Records forests for the tests. */
final class Forests {
  static final String DISTANCE =
      """
      :- table dist/3.
      dist(X, Y, D) :- D1 #> 0, D2 #> 0, D #= D1 + D2, edge(X, Z, D1), dist(Z, Y, D2).
      dist(X, Y, D) :- edge(X, Y, D).
      edge(a, b, 50).
      edge(b, a, D) :- D #> 25, D #< 35.
      """;

  static final String HOSTILE =
      """
      :- table says/1.
      says('</script><script>window.hacked = 1</script>').
      says('"><img src=x onerror="window.hacked = 1"> it''s &amp; \\\\N {{d3}} <!--').
      says(X) :- says(X).
      """;

  static final String GAME =
      """
      :- table wins/1.
      wins(X) :- move(X, Y), tnot(wins(Y)).
      move(a, b). move(b, a). move(e, f). move(f, e). move(f, d).
      """;

  static final String CHAIN =
      """
      :- table down/1.
      down(N) :- N > 0, M is N - 1, down(M).
      down(0).
      """;

  private Forests() {}

  static String write(String program, String goal, int mostNodes, Forest.Format format)
      throws IOException {
    Forest forest = new Forest(mostNodes);
    try (Engine engine = Engine.builder().listener(forest.listener()).build()) {
      engine.load("test.pl", program);
      engine.query(goal).forEach(forest::add);
      StringBuilder text = new StringBuilder();
      forest.write(format, goal, engine, text);
      return text.toString();
    }
  }

  static JsonObject json(String program, String goal, int mostNodes) throws IOException {
    return JsonParser.parseString(write(program, goal, mostNodes, Forest.Format.JSON))
        .getAsJsonObject();
  }
}
