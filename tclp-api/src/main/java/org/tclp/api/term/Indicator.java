package org.tclp.api.term;

import org.jspecify.annotations.Nullable;
import org.tclp.api.ProgramException;

/** The name and arity of a predicate or functor. */
public record Indicator(Atom name, int arity) {
  /** The indicator {@code name/arity}. */
  public static Indicator of(String name, int arity) {
    return new Indicator(Atom.of(name), arity);
  }

  /**
   * The principal functor of a goal.
   *
   * @throws ProgramException if the term is neither an atom nor compound
   */
  public static Indicator of(Term goal) {
    Term term = goal.deref();
    if (term instanceof Struct struct) {
      return new Indicator(struct.name(), struct.arity());
    }
    if (term instanceof Atom atom) {
      return new Indicator(atom, 0);
    }
    throw term instanceof Var
        ? ProgramException.instantiation("a goal or clause head is unbound; bind it first")
        : ProgramException.type("callable", term);
  }

  /** The goal with this name and those arguments. */
  public Term apply(Term... arguments) {
    return arguments.length == 0 ? name : new Struct(name, arguments);
  }

  /** The term {@code name/arity}. */
  public Struct toTerm() {
    return Struct.of("/", name, Rational.of(arity));
  }

  // Written out: the generated methods cost start-up time.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Indicator that && name == that.name && arity == that.arity;
  }

  @Override
  public int hashCode() {
    return 31 * name.hashCode() + arity;
  }

  @Override
  public String toString() {
    return name + "/" + arity;
  }
}
