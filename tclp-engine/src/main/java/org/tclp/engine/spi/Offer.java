package org.tclp.engine.spi;

import java.util.List;
import java.util.Optional;
import org.tclp.api.domain.Ability;

/** A new answer, and the stored ones that relate to it. Each question is answered from an index. */
public interface Offer extends AnswerView {
  /** A stored answer that covers this one. */
  Optional<AnswerView> covering();

  /** A stored answer with the same solutions. */
  Optional<AnswerView> equivalent();

  /** The stored answers that this one covers. */
  List<AnswerView> covered();

  /** The stored answers that differ from this one only in numbers, slots and constraints. */
  List<AnswerView> alike();

  /** Those of {@link #alike()} whose bounds may come within 1 of this one's, in every place. */
  List<AnswerView> neighbours();

  /**
   * One answer with exactly the solutions of both, if a domain with {@link Ability#MERGING} has
   * one.
   */
  Optional<Offer> mergedWith(AnswerView other);
}
