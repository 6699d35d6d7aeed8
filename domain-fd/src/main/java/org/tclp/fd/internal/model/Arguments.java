package org.tclp.fd.internal.model;

import java.util.ArrayList;
import java.util.List;
import org.tclp.api.ProgramException;
import org.tclp.api.linear.Relation;
import org.tclp.api.term.Atom;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.api.term.Terms;
import org.tclp.api.term.Var;
import org.tclp.fd.internal.number.Int;

/** Reads the arguments of goals, and raises the errors that clpfd does. */
public final class Arguments {
  private Arguments() {}

  public static Int integer(Term term) {
    Int value = Int.from(bound(term, "an integer"));
    if (value == null) {
      throw ProgramException.type("integer", term);
    }
    return value;
  }

  public static List<Int> integers(Term list) {
    List<Int> values = new ArrayList<>();
    for (Term element : Terms.elements(list)) {
      values.add(integer(element));
    }
    return values;
  }

  /** The term, which must be bound. What it should be is said as in "an integer". */
  public static Term bound(Term term, String expected) {
    if (term instanceof Var) {
      throw ProgramException.instantiation(
          expected + " is needed here, but the argument is unbound; bind it first");
    }
    return term;
  }

  /** A compound term of that name and arity. Else it is an error about that kind of argument. */
  public static Struct compound(Term term, String name, int arity, String kind) {
    if (bound(term, name + "/" + arity) instanceof Struct struct && struct.is(name, arity)) {
      return struct;
    }
    throw ProgramException.domain(kind, term);
  }

  /** The relation that an atom such as {@code #<} names. */
  static Relation relation(Term name, String kind) {
    Relation relation =
        bound(name, "a relation such as #=") instanceof Atom atom
            ? Relation.of(new Struct(atom, name, name))
            : null;
    if (relation == null) {
      throw ProgramException.domain(kind, name);
    }
    return relation;
  }
}
