package org.tclp.engine.event;

/**
 * A listener that also hears of each node of the forest. An engine that has one compiles its
 * clauses with tracing goals, and is several times slower. It can have only one.
 */
public interface StepListener extends Listener {
  /** Hands over, before any event, the view that tells where in the forest each event happens. */
  void follow(Branch branch);

  /**
   * The branch has reached a new node.
   *
   * @param parent the node that it came from, or 0 for a root
   */
  default void stepTaken(long parent, Cause cause) {}

  /** An answer contradicts the store of the branch, whose call was given it. */
  default void answerRefused(Table generator, int answer) {}

  /** The call that has just become that generator, or its consumer, is a negated one. */
  default void callNegated(Table generator) {}

  /**
   * The derivation that saved an undefined answer has turned out false or circular. The branch is
   * at the end of another, which stands.
   */
  default void answerRederived(Table generator, int answer) {}
}
