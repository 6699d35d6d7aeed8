package org.tclp.cli.internal.explain;

import java.util.List;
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
      String claim = "  (" + lemma.lemma() + ") " + lemma.claim();
      if (!lemma.exact()) {
        print(claim, "not proved as it stands: its table approximates or combines answers");
      } else if (lemma.removed()) {
        print(claim, "later removed from its table");
      } else {
        out.println(claim);
      }
      print(lemma.steps());
    }
  }

  private void print(List<Argument.Step> steps) {
    for (Argument.Step step : steps) {
      String indent = "  ".repeat(3 + Math.min(step.depth(), DEEPEST_INDENT));
      String depth = step.depth() > DEEPEST_INDENT ? "[" + step.depth() + "] " : "";
      String reason =
          step.lemma() != null
              ? "by (" + step.lemma() + ")"
              : step.by() + (step.place() == null ? "" : " at " + step.place());
      print(indent + depth + step.goal(), reason);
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
