package org.tclp.engine.internal.program;

import org.tclp.api.ProgramException;
import org.tclp.api.term.Atom;
import org.tclp.api.term.Rational;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.api.term.Terms;
import org.tclp.api.term.Var;

/**
 * What a table does with one argument of its answers.
 *
 * @param closure the user's order or join, to be called with two or three more arguments
 */
public record Mode(Kind kind, Term closure) {
  /** The mode of an argument that tells groups of answers apart. */
  public static final Mode KEY = new Mode(Kind.KEY, Atom.TRUE);

  /** The ways to aggregate. */
  public enum Kind {
    KEY,
    MIN,
    MAX,
    FIRST,
    LAST,
    /** Adds up the value of each proof. */
    SUM,
    /** Joins two values. If the join fails, the older stays. */
    LATTICE,
    /** Keeps the values that no other comes before. */
    ORDER,
    /** Joins two values unless one comes before the other. If the join fails, both stay. */
    JOIN
  }

  /** Whether it keeps a value for when it came, and not for what it is. */
  public boolean isByArrival() {
    return kind == Kind.FIRST || kind == Kind.LAST;
  }

  /** Reads a mode of a {@code table} directive. */
  public static Mode ofTable(Term word) {
    if (word instanceof Struct lattice && lattice.is("lattice", 1)) {
      return new Mode(Kind.LATTICE, named(lattice.arg(0), 3));
    }
    if (word instanceof Struct order && order.is("po", 1)) {
      return new Mode(Kind.ORDER, named(order.arg(0), 2));
    }
    Kind kind =
        switch (word instanceof Var ? "index" : word.toString()) {
          case "index", "+" -> Kind.KEY;
          case "min" -> Kind.MIN;
          case "max" -> Kind.MAX;
          case "first", "-" -> Kind.FIRST;
          case "last" -> Kind.LAST;
          case "sum" -> Kind.SUM;
          default ->
              throw ProgramException.error(
                  Struct.of("domain_error", Atom.of("table_mode"), word),
                  "unknown table mode "
                      + word
                      + "; known: _, index, +, min, max, first, -, last, sum, lattice(Name/3), po(Name/2)");
        };
    return new Mode(kind, Atom.TRUE);
  }

  /** Reads an argument of {@code agg_entail} or {@code agg_join}. */
  public static Mode ofClosure(Kind kind, Term word) {
    if (word instanceof Var) {
      return KEY;
    }
    Term closure = Terms.resolve(word);
    if (!(closure instanceof Atom || (closure instanceof Struct && Terms.isConstant(closure)))) {
      throw ProgramException.error(
          Struct.of("type_error", Atom.of("callable"), word),
          "cannot aggregate with " + word + "; write _ or the name of a predicate");
    }
    return new Mode(kind, closure);
  }

  /** Reads {@code name}, {@code name/arity} or {@code name(_, _, _)}, with or without a module. */
  private static Atom named(Term written, int arity) {
    Term name = Qualified.of(written).term();
    if (name instanceof Struct slash && slash.is("/", 2)) {
      name = slash.arg(1).equals(Rational.of(arity)) ? Qualified.of(slash.arg(0)).term() : slash;
    } else if (name instanceof Struct head && head.arity() == arity) {
      name = head.name();
    }
    if (name instanceof Atom atom) {
      return atom;
    }
    throw ProgramException.error(
        Struct.of("domain_error", Atom.of("table_mode"), written),
        "cannot aggregate with " + written + "; this mode needs a predicate Name/" + arity);
  }

  /** The same mode, with its closure taken from a module. */
  public Mode within(Namespace module) {
    return module.isUser() || closure == Atom.TRUE ? this : new Mode(kind, module.qualify(closure));
  }
}
