package org.tclp.cli.internal.explain;

import java.util.List;
import java.util.stream.Collectors;
import org.tclp.cli.internal.Output;

/** Proofs as indented text, with the reason for each goal in a comment. */
final class ProofText implements ProofFormat {
  private static final int DEEPEST_INDENT = 30;
  private static final int COMMENT_COLUMN = 36;

  private final Output out;
  private boolean answered;

  ProofText(Output out) {
    this.out = out;
  }

  @Override
  public void add(Argument answer, List<Argument> lemmas) {
    out.println((answered ? "\n" : "") + answer.claim() + ".");
    answered = true;
    print(answer.steps());
    for (Argument lemma : lemmas) {
      String claim =
          "  ("
              + lemma.lemma()
              + ") "
              + lemma.claim()
              + (lemma.truth() == null ? "" : ", " + lemma.truth());
      if (!lemma.exact()) {
        print(claim, "not proved as it stands: its table approximates or combines answers");
      } else if (lemma.removed()) {
        print(claim, "later removed from its table");
      } else {
        out.println(claim);
      }
      print(lemma.steps());
    }
    List<Integer> loop = answer.loop();
    if (loop != null) {
      out.println(
          "  % nothing decides the loop through negation "
              + named(loop, " -> ")
              + " -> ("
              + loop.get(0)
              + ")");
    }
  }

  private static String named(List<Integer> lemmas, String separator) {
    return lemmas.stream().map(lemma -> "(" + lemma + ")").collect(Collectors.joining(separator));
  }

  private static String reason(Argument.Step step) {
    List<Integer> undefined = step.undefined();
    if (step.lemma() != null) {
      return (undefined == null ? "" : "undefined, ") + "by (" + step.lemma() + ")";
    }
    if (undefined != null) {
      return "undefined, since it denies " + named(undefined, ", ");
    }
    if (step.table() != null) {
      return "outside all answers of " + step.table();
    }
    return step.by() + (step.place() == null ? "" : " at " + step.place());
  }

  private void print(List<Argument.Step> steps) {
    for (Argument.Step step : steps) {
      String indent = "  ".repeat(3 + Math.min(step.depth(), DEEPEST_INDENT));
      String depth = step.depth() > DEEPEST_INDENT ? "[" + step.depth() + "] " : "";
      print(indent + depth + step.goal(), reason(step));
    }
  }

  private void print(String text, String comment) {
    out.println(text + " ".repeat(Math.max(2, COMMENT_COLUMN - text.length())) + "% " + comment);
  }

  @Override
  public void end(String query, String status) {
    if (!answered && status.equals("complete")) {
      out.println("false.");
    }
    answered = false;
  }
}
