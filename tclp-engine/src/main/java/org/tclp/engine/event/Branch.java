package org.tclp.engine.event;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.tclp.api.term.Term;

/**
 * A live view of the branch that the search is on. Ask it during an event, or just after a query
 * has given an answer. What it returns are stored terms, which do not change.
 *
 * <p>When completion decides an answer that had delays, the branch is the one that derived it. It
 * has a node, a generator and a derivation, but no state.
 */
public interface Branch {
  /** The node at its end. Nodes are numbered from 1; 0 means that the branch is not traced. */
  long node();

  /** The generator whose tree it is in; none for the query's. */
  Optional<Table> generator();

  /** The state at its end. The branch must be traced. */
  State state();

  /** The steps from its root, instantiated as they are now. The branch must be traced. */
  Derivation derivation();

  /** Ends the tracing of this branch and all others, for good. */
  void stopTracing();

  /**
   * A state (Definition 8).
   *
   * @param goals those still to be solved; {@code ...} stands for the rest of a built-in, or of a
   *     very long list
   * @param store the values of the root's variables as equations, and then the constraints on those
   *     variables and the goals'
   * @param names distinct names for slots, from the program's text where it has one
   */
  record State(List<Term> goals, List<Term> store, Map<Term, String> names) {}

  /**
   * The goals that a branch has solved.
   *
   * @param root the generator's call, or {@code true} for a query
   * @param steps in order, each followed by those of its own body
   * @param names as in a {@link State}
   */
  record Derivation(Term root, List<Step> steps, Map<Term, String> names) {}

  /** A goal that was solved, at a depth counted from 0. */
  record Step(int depth, Term goal, Cause cause) {}
}
