package org.tclp.engine.internal.builtin;

import org.tclp.api.ProgramException;
import org.tclp.api.term.Atom;
import org.tclp.api.term.Indicator;
import org.tclp.api.term.Struct;

/** Predicates of other systems that are missing here. Calling one says so, and what to do. */
final class Unsupported {
  private Unsupported() {}

  static void define(Registry registry) {
    lack(
        registry,
        "access to the conditions in a table",
        "use call_residual_program/2",
        "get_residual/2");

    lack(
        registry,
        "attributed variables",
        "write a domain in Java",
        "put_attr/3 get_attr/3 del_attr/2");
    lack(
        registry,
        "destructive assignment",
        "use b_setval/2, nb_setval/2 or assert/1",
        "setarg/3 nb_setarg/3");

    lack(
        registry,
        "threads",
        "run several engines from Java",
        "thread_create/2 thread_create/3 thread_join/2");
  }

  private static void lack(Registry registry, String feature, String advice, String predicates) {
    for (String predicate : predicates.split(" ", -1)) {
      String[] parts = predicate.split("/", -1);
      Indicator indicator = Indicator.of(parts[0], Integer.parseInt(parts[1]));
      Errors.raising(
          registry,
          parts[0],
          indicator.arity(),
          args ->
              ProgramException.limit(
                  Struct.of("existence_error", Atom.of("procedure"), indicator.toTerm()),
                  predicate + " is not supported, as tclp has no " + feature + "; " + advice));
    }
  }
}
