package org.tclp.horn;

/** What is known of a problem. A model or a derivation has always passed its check. */
public sealed interface Verdict {
  /** The word of SMT-LIB: {@code sat}, {@code unsat} or {@code unknown}. */
  String word();

  /**
   * The clauses have a model.
   *
   * @param model one {@code define-fun} for each declared predicate
   */
  record Safe(String model) implements Verdict {
    @Override
    public String word() {
      return "sat";
    }
  }

  /**
   * The clauses derive {@code false}.
   *
   * @param trace the derivation, one step to a line
   */
  record Unsafe(String trace) implements Verdict {
    @Override
    public String word() {
      return "unsat";
    }
  }

  /**
   * Neither could be shown.
   *
   * @param reason such as "out of time" or "not supported: arrays"
   */
  record Unknown(String reason) implements Verdict {
    @Override
    public String word() {
      return "unknown";
    }
  }
}
