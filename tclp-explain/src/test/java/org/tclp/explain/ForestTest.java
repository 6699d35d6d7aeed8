package org.tclp.explain;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tclp.engine.Answer;
import org.tclp.engine.Engine;

class ForestTest {
  /** The nodes of a kind, each as those of its fields. */
  private static List<String> nodes(JsonObject forest, String kind, String... fields) {
    List<String> found = new ArrayList<>();
    for (JsonElement element : forest.getAsJsonArray("nodes")) {
      JsonObject node = element.getAsJsonObject();
      if (node.get("kind").getAsString().equals(kind)) {
        found.add(
            Stream.of(fields)
                .map(field -> text(node.get(field)))
                .collect(Collectors.joining(" | ")));
      }
    }
    return found;
  }

  private static String text(JsonElement value) {
    return value.isJsonArray()
        ? value.getAsJsonArray().asList().stream()
            .map(JsonElement::getAsString)
            .collect(Collectors.joining(", "))
        : value.getAsString();
  }

  @Test
  void isTheForestOfFigure2() throws IOException {
    JsonObject forest = Forests.json(Forests.DISTANCE, "D #< 150, dist(a, Y, D)", 1000);
    assertThat(nodes(forest, "root", "table", "goals", "store"))
        .containsExactly(
            "0 | D #< 150, dist(a, Y, D) | ",
            "1 | dist(a, V0, V1) | V1 #< 150", // s1
            "2 | dist(b, V0, V1) | V1 #> 0, V1 #< 100"); // s5
    assertThat(nodes(forest, "generator", "table", "generator")).containsExactly("0 | 1", "1 | 2");
    assertThat(nodes(forest, "consumer", "table", "generator", "goals"))
        .containsExactly("2 | 1 | dist(a, _, A), A #> 0, A #< 75"); // s8
    assertThat(nodes(forest, "saved", "answer", "goals"))
        .containsExactlyInAnyOrder(
            "1.1 | dist(a, b, 50)", // a1
            "1.2 | dist(a, a, A), A #> 75, A #< 85", // a2
            "1.3 | dist(a, b, A), A #> 125, A #< 135", // a3
            "2.1 | dist(b, a, A), A #> 25, A #< 35", // b1
            "2.2 | dist(b, b, A), A #> 75, A #< 85"); // b2
    assertThat(nodes(forest, "fail", "table", "step"))
        .containsExactly("2 | answer 1.2", "2 | answer 1.3"); // s13 and s15
    assertThat(nodes(forest, "state", "table", "step", "goals"))
        .contains(
            "1 | constraints | edge(a, Z, D1), dist(Z, V0, D2)", // s3
            "1 | fact at test.pl:4 | dist(b, V0, D2)", // s4
            "1 | answer 2.1 | ", // s11
            "2 | answer 1.1 | ", // s12
            "1 | answer 2.2 | "); // s14
    assertThat(nodes(forest, "discarded", "goals")).isEmpty();
    assertThat(nodes(forest, "solution", "goals")).hasSize(3);
    assertThat(forest.getAsJsonArray("notes")).isEmpty();
  }

  @Test
  void namesTheAnswerThatCoversAnother() throws IOException {
    JsonObject forest =
        Forests.json(
            ":- table p/1. p(5). p(X) :- X #> 3. p(7). p(X) :- X #< 0, X #> 0.", "p(X)", 100);
    assertThat(nodes(forest, "removed", "goals", "coveredBy")).containsExactly("p(5) | 1.2");
    assertThat(nodes(forest, "discarded", "goals", "coveredBy")).containsExactly("p(7) | 1.2");
    assertThat(nodes(forest, "fail", "table")).containsExactly("1");
  }

  @Test
  void saysWhatALargeRunLeftOut() throws IOException {
    JsonObject forest = Forests.json(Forests.CHAIN, "down(999)", 50);
    assertThat(forest.getAsJsonArray("nodes")).hasSize(50);
    assertThat(text(forest.get("notes"))).contains("first 50 nodes", "leaves out 760");
    assertThat(forest.getAsJsonObject("totals").get("generators").getAsInt()).isEqualTo(1000);
    assertThat(forest.getAsJsonObject("totals").get("solutions").getAsInt()).isEqualTo(1);
  }

  @Test
  void keepsProgramTextInsideTheStringsOfDot() throws IOException {
    String dot = Forests.write(Forests.HOSTILE, "says(X)", 100, Forest.Format.DOT);
    assertThat(dot).contains("&amp;amp;", "\\\\\\\\N", "onerror=\\\"");
    assertThat(dot.replaceAll("\"(?:[^\"\\\\]|\\\\.)*+\"", ""))
        .doesNotContain("script", "onerror", "\"");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "n(X), !",
        "(n(X), X > 1 -> Y = big ; Y = small)",
        "(n(X) *-> Y = X ; Y = none)",
        "n(X), (X =:= 1 -> Y = one ; X =:= 2 -> Y = two ; Y = many)",
        "n(X), \\+ reach(X, 1)",
        "findall(Y, reach(1, Y), Ys), length(Ys, X)",
        "catch((n(X), X > 1, throw(found(X))), found(Y), true)",
        "maplist(reach(1), [X, Y])",
        "G = (n(X), X #> 1), G",
        "clause(reach(X, Y), Body)",
        "assertz(seen(1)), retract(seen(X))",
        "first(X)"
      })
  void tracingChangesNoAnswer(String goal) {
    for (int mostNodes : new int[] {7, 10_000}) {
      assertThat(answers(Engine.builder().listener(new Forest(mostNodes).listener()), goal))
          .isNotEmpty()
          .isEqualTo(answers(Engine.builder(), goal));
    }
  }

  private static List<String> answers(Engine.Builder builder, String goal) {
    try (Engine engine = builder.build()) {
      engine.load(
          "test.pl",
          """
          :- table reach/2.
          n(1). n(2). n(3).
          first(X) :- (n(X), ! ; X = 0).
          reach(X, Y) :- maplist(reach(X), [Z]), n(Y), Y =:= Z + 1.
          reach(X, Y) :- n(X), n(Y), Y =:= X + 1.
          """);
      return engine.query(goal).stream().map(Answer::toString).toList();
    }
  }

  @Test
  void marksNegationsAndWhatTheyLeaveUndefined() throws IOException {
    JsonObject forest = Forests.json(Forests.GAME, "wins(a) ; wins(f)", 200);
    assertThat(forest.getAsJsonArray("links"))
        .filteredOn(link -> link.getAsJsonObject().has("negated"))
        .hasSize(5);
    assertThat(forest.getAsJsonArray("nodes"))
        .map(
            node ->
                node.getAsJsonObject().get("kind").getAsString()
                    + node.getAsJsonObject().get("goals"))
        .filteredOn(node -> node.matches("(saved|undefined|solution).*"))
        .containsExactlyInAnyOrder(
            "undefined[\"wins(a)\"]",
            "undefined[\"wins(b)\"]",
            "undefined[\"undefined\"]",
            "saved[\"wins(f)\"]",
            "solution[\"true\"]");
  }
}
