package org.tclp.explain;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.tclp.api.term.Indicator;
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
              + calls.table().predicate()
              + " keep growing: no earlier call covers the next, and "
              + stop.runningCount()
              + " generators were running",
          calls.examples(EXAMPLES),
          (stop.outlook(calls.table()).mayWidenCalls() ? "try --call-projection widen, or " : "")
              + "bound the argument that grows");
    }
    if (answers != null) {
      return ofAnswers(answers, stop.outlook(answers.table()));
    }
    return recursion != null
        ? untabled(recursion, engine)
        : new Diagnosis(
            Pattern.NONE,
            "no pattern was seen: no growing calls or answers, and no recursion without a table",
            List.of(),
            "the search may just be large; --stats shows where the work goes");
  }

  private static Diagnosis ofAnswers(Growth answers, Stop.Outlook outlook) {
    Indicator predicate = answers.table().predicate();
    if (answers.kind() == Growth.Kind.AGGREGATE) {
      return new Diagnosis(
          Pattern.GROWING_ANSWERS,
          "the aggregate of "
              + predicate
              + " keeps improving: one table saved "
              + answers.length()
              + " values, and has replaced most",
          answers.examples(EXAMPLES),
          "look for a cycle that improves the value on each turn, and bound the value or the number of steps");
    }
    String bound =
        answers.kind() == Growth.Kind.TERMS
            ? "bound the size of the terms in the clause that builds them"
            : "bound the numbers in the clause that computes them";
    return new Diagnosis(
        Pattern.GROWING_ANSWERS,
        "answers of "
            + predicate
            + " keep growing: no earlier answer covers the next, and one table saved "
            + answers.length(),
        answers.examples(EXAMPLES),
        bound + (outlook.mayAnswerAsFound() ? ", or use --max-answers" : ""));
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
    List<String> calls =
        recursion.calls().stream().map(call -> engine.write(call, variable -> "_")).toList();
    String table =
        recursion.declaredTabled() ? "leave out --calls off" : "add ':- table " + indicator + ".'";
    boolean repeats = recursion.predicate().arity() == 0 || Set.copyOf(calls).size() < calls.size();
    return new Diagnosis(
        Pattern.UNTABLED_RECURSION,
        "the recursion of "
            + indicator
            + " is not tabled"
            + (recursion.place().isKnown() ? " (" + recursion.place() + ")" : ""),
        calls.stream().limit(EXAMPLES).toList(),
        repeats
            ? table
            : "no call was seen twice, so check that it reaches its base case; if calls do repeat, "
                + table);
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
