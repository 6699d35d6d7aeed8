package org.tclp.cli.internal.explain;

import com.google.gson.GsonBuilder;
import java.util.ArrayList;
import java.util.List;
import org.tclp.cli.internal.Output;

/** Proofs as one line of JSON for each query. */
final class ProofJson implements ProofFormat {
  private record Result(
      String query, String status, List<Argument> answers, List<Argument> lemmas) {}

  private final Output out;
  private final List<Argument> answers = new ArrayList<>();
  private final List<Argument> lemmas = new ArrayList<>();

  ProofJson(Output out) {
    this.out = out;
  }

  @Override
  public void add(Argument answer, List<Argument> needed) {
    answers.add(answer);
    lemmas.addAll(needed);
  }

  @Override
  public void end(String query, String status) {
    new GsonBuilder()
        .disableHtmlEscaping()
        .create()
        .toJson(new Result(query, status, answers, lemmas), out);
    out.endLine();
    answers.clear();
    lemmas.clear();
  }
}
