package org.tclp.engine.internal.bottomup;

import java.util.List;
import org.tclp.api.ConfigurationException;
import org.tclp.api.domain.Store;
import org.tclp.api.term.Term;
import org.tclp.engine.internal.program.Predicate;
import org.tclp.engine.internal.store.Projections;
import org.tclp.engine.internal.store.Skeleton;
import org.tclp.engine.internal.store.Stores;
import org.tclp.engine.internal.store.Tuple;

/**
 * What a relation does with the facts that are derived for it.
 *
 * @param discards whether a fact is dropped if a stored one covers it, and not only if equivalent
 * @param removes whether a stored fact is dropped if a new one covers it
 * @param projection the value of {@code answer-projection}, for the predicates that are declared
 *     tabled
 */
public record Choices(boolean discards, boolean removes, String projection) {
  /** Reads the values of two settings, and refuses those that only the forest can serve. */
  public static Choices of(String answers, String projection) {
    if (projection.equals("widen")) {
      throw refusal("answer-projection=widen");
    }
    return switch (answers) {
      case "both" -> new Choices(true, true, projection);
      case "discard" -> new Choices(true, false, projection);
      case "remove" -> new Choices(false, true, projection);
      case "keep" -> new Choices(false, false, projection);
      default -> throw refusal("answers=" + answers);
    };
  }

  /** A negation would turn an approximation to its other side. */
  void requirePrecise() {
    if (!projection.equals("precise")) {
      throw refusal("negation with answer-projection=" + projection);
    }
  }

  private static ConfigurationException refusal(String choice) {
    return new ConfigurationException(
        "evaluation=bottom-up cannot serve " + choice + "; evaluate top-down");
  }

  /** The facts that the live head of a rule for that predicate gives. */
  List<Tuple> project(Predicate predicate, Stores stores, Term[] head) {
    if (!stores.decide(head, Store.Effort.FULL)) {
      return List.of();
    }
    Skeleton fact = Skeleton.of(head);
    if (predicate.tabling() == null || projection.equals("precise")) {
      return Projections.precise(stores, fact);
    }
    stores.requireDecided(0);
    return projection.equals("over")
        ? List.of(Projections.over(stores, fact))
        : Projections.under(stores, fact);
  }
}
