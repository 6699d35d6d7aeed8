package org.tclp.engine.internal.builtin;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tclp.api.ProgramException;
import org.tclp.api.term.Atom;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.api.term.Terms;
import org.tclp.engine.internal.machine.Context;
import org.tclp.engine.internal.program.Purity;
import org.tclp.engine.internal.store.Tuple;

/**
 * Global variables. {@code nb_setval/2} keeps a copy, with its constraints. {@code b_setval/2}
 * keeps the term itself with the branch, where it hides the other kind until the search backtracks.
 */
final class Globals {
  private final Map<Atom, Tuple> copies = new HashMap<>();

  /** The names that some branch under way has set, in whichever tree. */
  private final Set<Atom> setInBranches = new HashSet<>();

  private Globals() {}

  static void define(Registry registry) {
    Globals globals = new Globals();
    registry.effect(
        "nb_setval",
        2,
        (context, args) ->
            globals.copies.put(forget(context, args[0]), Copies.store(context, args[1])));
    registry.effect(
        "nb_delete", 1, (context, args) -> globals.copies.remove(forget(context, args[0])));
    registry.effect("b_setval", 2, globals::setInBranch);
    registry.define(
        "nb_current",
        2,
        Purity.IMPURE,
        (context, args) -> {
          Term value = globals.value(context, Arguments.atom(args[0]));
          return value != null && context.unify(args[1], value);
        });
    registry.define("b_getval", 2, Purity.IMPURE, globals::get);
    registry.define("nb_getval", 2, Purity.IMPURE, globals::get);
  }

  /** Takes a name out of the branch's variables, and gives it. */
  private static Atom forget(Context context, Term name) {
    if (context.stores().globals() != Atom.NIL) {
      List<Term> pairs = Terms.elements(context.stores().globals());
      if (pairs.removeIf(pair -> ((Struct) pair).arg(0) == name)) {
        context.stores().setGlobals(Terms.list(pairs));
      }
    }
    return Arguments.atom(name);
  }

  private void setInBranch(Context context, Term[] args) {
    Atom name = forget(context, args[0]);
    context
        .stores()
        .setGlobals(
            new Struct(Atom.CONS, Struct.of("-", name, args[1]), context.stores().globals()));
    if (setInBranches.add(name)) {
      context.bindings().onUndo(() -> setInBranches.remove(name));
    }
  }

  private boolean get(Context context, Term[] args) {
    Term value = value(context, Arguments.atom(args[0]));
    if (value == null) {
      throw Arguments.missing("variable", args[0], "there is no variable " + args[0]);
    }
    return context.unify(args[1], value);
  }

  private @Nullable Term value(Context context, Atom name) {
    for (Term rest = context.stores().globals(); rest instanceof Struct cell; rest = cell.arg(1)) {
      if (((Struct) cell.arg(0)).arg(0) == name) {
        return ((Struct) cell.arg(0)).arg(1);
      }
    }
    if (context.stores().isOfTable() && setInBranches.contains(name)) {
      throw ProgramException.undecided(
          "a table serves many callers, and cannot read what b_setval/2 has given "
              + name
              + " outside it; pass the value as an argument");
    }
    Tuple copy = copies.get(name);
    return copy == null ? null : Copies.restore(context, copy);
  }
}
