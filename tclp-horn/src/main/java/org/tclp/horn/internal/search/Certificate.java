package org.tclp.horn.internal.search;

import java.util.List;
import org.tclp.horn.internal.model.Cover;
import org.tclp.horn.internal.rules.Step;

/** Evidence for a verdict, not yet checked. */
public sealed interface Certificate {
  /** Covers of the simplified rules, from which a model is made. */
  record Invariants(List<Cover> covers) implements Certificate {}

  /** A derivation of {@code false} from the file's clauses. */
  record Refutation(List<Step> steps) implements Certificate {}
}
