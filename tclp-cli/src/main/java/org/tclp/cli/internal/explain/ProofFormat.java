package org.tclp.cli.internal.explain;

import java.util.List;

/** A way to print the proofs of one query after another. */
interface ProofFormat {
  /** An answer, and the lemmas that no earlier proof has needed. */
  void add(Argument answer, List<Argument> lemmas);

  /**
   * Ends a query.
   *
   * @param status complete, limit, partial or error
   */
  void end(String query, String status);
}
