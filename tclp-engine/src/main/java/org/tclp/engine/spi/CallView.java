package org.tclp.engine.spi;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Predicate;
import org.tclp.api.term.Indicator;
import org.tclp.api.term.Term;
import org.tclp.engine.event.Literal;
import org.tclp.engine.event.Table;

/** A call to a tabled predicate, and the generators that may serve it. */
public interface CallView {
  /** The predicate. */
  Indicator predicate();

  /** The arguments. What is unbound in them is a slot. */
  List<Term> arguments();

  /** The call with its constraints. */
  Literal literal();

  /** Whether the predicate gives the right answers to a more general call, and no error. */
  boolean isPure();

  /** How many generators the predicate has. */
  int generators();

  /** The arguments, counted from 0, in which the predicate's generators differ. */
  Set<Integer> varying();

  /**
   * If the predicate is pure Datalog, so that any call to it finishes: how many facts and rules it
   * reaches.
   */
  OptionalLong datalogClauses();

  /** The first generator that covers the call and passes the test. */
  Optional<Table> covering(Predicate<? super Table> test);

  /** A generator that covers the call. */
  Optional<Table> covering();
}
