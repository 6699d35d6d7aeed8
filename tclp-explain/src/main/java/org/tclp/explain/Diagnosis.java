package org.tclp.explain;

import java.util.Comparator;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.tclp.engine.Engine;
import org.tclp.engine.event.Stop;
import org.tclp.explain.internal.Growth;

/**
 * What seems to have kept a stopped query from finishing. By Theorem 3 of Arias and Carro, a tabled
 * program runs for ever only if its calls or its answers have no finite cover; beyond the theorem,
 * a recursion may lack a table. A run that is merely long can look the same, so this is advice.
 *
 * @param finding one line
 * @param examples up to three members of the growing sequence
 * @param remedy one line
 */
public record Diagnosis(Pattern pattern, String finding, List<String> examples, String remedy) {
  private static final int EXAMPLES = 3;

  /** A recursion with this many open calls outweighs whatever the tables show. */
  private static final int DEEP = 100;

  /** What was seen. */
  public enum Pattern {
    GROWING_CALLS,
    GROWING_ANSWERS,
    UNTABLED_RECURSION,
    NONE
  }

  /** Looks for a pattern in the state of a query of that engine. */
  public static Diagnosis of(Stop stop, Engine engine) {
    Stop.Recursion recursion = suspect(stop.recursions());
    if (recursion != null && recursion.open() >= DEEP) {
      return untabled(recursion, engine);
    }
    Growth calls = Growth.ofCalls(stop);
    Growth answers = Growth.ofAnswers(stop);
    if (calls != null && (answers == null || calls.length() >= answers.length())) {
      return new Diagnosis(
          Pattern.GROWING_CALLS,
          "calls to "
              + calls.predicate()
              + " keep growing: no earlier call covers the next, and "
              + stop.runningCount()
              + " generators were running",
          calls.examples(EXAMPLES),
          "try --call-projection widen, or bound the argument that grows");
    }
    if (answers != null) {
      return new Diagnosis(
          Pattern.GROWING_ANSWERS,
          "answers of "
              + answers.predicate()
              + " keep growing: no earlier answer covers the next, and one table saved "
              + answers.length(),
          answers.examples(EXAMPLES),
          "bound the query with a constraint, or use --max-answers");
    }
    return recursion != null
        ? untabled(recursion, engine)
        : new Diagnosis(
            Pattern.NONE,
            "no pattern was seen: no growing calls or answers, and no recursion without a table",
            List.of(),
            "the search may just be large; --stats shows where the work goes");
  }

  /** The deepest recursion if one is deep, and else the outermost, which drives the others. */
  private static Stop.@Nullable Recursion suspect(List<Stop.Recursion> recursions) {
    return recursions.stream()
        .filter(recursion -> recursion.open() >= DEEP)
        .max(Comparator.comparingInt(Stop.Recursion::open))
        .orElse(recursions.isEmpty() ? null : recursions.get(0));
  }

  private static Diagnosis untabled(Stop.Recursion recursion, Engine engine) {
    String indicator =
        engine.write(recursion.predicate().name(), slot -> "_")
            + "/"
            + recursion.predicate().arity();
    return new Diagnosis(
        Pattern.UNTABLED_RECURSION,
        "the recursion of "
            + indicator
            + " is not tabled"
            + (recursion.place().isKnown() ? " (" + recursion.place() + ")" : ""),
        recursion.calls().stream()
            .limit(EXAMPLES)
            .map(call -> engine.write(call, variable -> "_"))
            .toList(),
        recursion.declaredTabled() ? "leave out --calls off" : "add ':- table " + indicator + ".'");
  }

  /** The finding, the examples and the remedy, each on its own line. */
  @Override
  public String toString() {
    StringJoiner lines = new StringJoiner("\n");
    lines.add((pattern == Pattern.NONE ? "" : "likely cause: ") + finding);
    examples.forEach(example -> lines.add("    " + example));
    return lines.add(pattern == Pattern.NONE ? remedy : "remedy: " + remedy).toString();
  }
}
