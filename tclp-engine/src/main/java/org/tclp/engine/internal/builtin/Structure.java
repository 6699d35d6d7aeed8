package org.tclp.engine.internal.builtin;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.tclp.api.ProgramException;
import org.tclp.api.term.Atom;
import org.tclp.api.term.Rational;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.api.term.Terms;
import org.tclp.api.term.Var;
import org.tclp.engine.internal.arithmetic.TermOrder;
import org.tclp.engine.internal.machine.Context;
import org.tclp.engine.internal.program.Purity;

/** Taking terms apart, building them, and copying them. */
final class Structure {
  private Structure() {}

  static void define(Registry registry) {
    registry.define("functor", 3, Purity.MODED, Structure::functor);
    registry.define("arg", 3, Purity.MODED, Structure::argument);
    registry.define("=..", 2, Purity.MODED, Structure::univ);
    registry.define(
        "compound_name_arity",
        3,
        Purity.MODED,
        (context, args) ->
            args[0] instanceof Var
                ? context.unify(
                    args[0],
                    new Struct(
                        Arguments.atom(args[1]),
                        Copies.newVariables(context, Arguments.count(args[2]))))
                : functor(context, new Term[] {Arguments.compound(args[0]), args[1], args[2]}));
    registry.define("compound_name_arguments", 3, Purity.MODED, Structure::nameAndArguments);
    registry.define(
        "unify_with_occurs_check",
        2,
        Purity.PURE,
        (context, args) -> context.unify(args[0], args[1]));
    registry.define(
        "copy_term",
        2,
        Purity.IMPURE,
        (context, args) ->
            context.unify(args[1], Copies.restore(context, Copies.store(context, args[0]))));
    registry.define(
        "copy_term",
        3,
        Purity.IMPURE,
        (context, args) ->
            context.unify(
                Struct.of("-", args[1], args[2]),
                Copies.renamed(context, Copies.described(context, args[0]))));
    registry.define(
        "copy_term_nat",
        2,
        Purity.IMPURE,
        (context, args) -> context.unify(args[1], Copies.renamed(context, args[0])));
    registry.function(
        "term_variables", 2, Purity.IMPURE, args -> Terms.list(Terms.variables(args[0])));
    registry.define(
        "=@=",
        2,
        Purity.IMPURE,
        (context, args) ->
            TermOrder.compare(
                    Copies.described(context, args[0]), Copies.described(context, args[1]))
                == 0);
    registry.define("numbervars", 3, Purity.IMPURE, Structure::numberVariables);
  }

  private static boolean functor(Context context, Term[] args) {
    if (args[0] instanceof Struct struct) {
      return context.unify(args[1], struct.name())
          && context.unify(args[2], Rational.of(struct.arity()));
    }
    if (!(args[0] instanceof Var)) {
      return context.unify(args[1], args[0]) && context.unify(args[2], Rational.ZERO);
    }
    return context.unify(
        args[0], build(args[1], Copies.newVariables(context, Arguments.count(args[2]))));
  }

  private static boolean nameAndArguments(Context context, Term[] args) {
    if (args[0] instanceof Var) {
      return context.unify(
          args[0],
          new Struct(Arguments.atom(args[1]), Terms.elements(args[2]).toArray(new Term[0])));
    }
    Struct struct = Arguments.compound(args[0]);
    return context.unify(args[1], struct.name())
        && context.unify(args[2], Terms.list(List.of(struct.args())));
  }

  private static Term build(Term name, Term[] arguments) {
    if (Arguments.bound(name) instanceof Struct) {
      throw ProgramException.type("atomic", name);
    }
    return arguments.length == 0 ? name : new Struct(Arguments.atom(name), arguments);
  }

  private static boolean argument(Context context, Term[] args) {
    Struct struct = Arguments.compound(args[1]);
    if (args[0] instanceof Var) {
      return context.unifyWithEach(
          Struct.of("-", args[0], args[2]),
          IntStream.range(0, struct.arity())
              .mapToObj(i -> Struct.of("-", Rational.of(i + 1L), struct.arg(i)))
              .iterator());
    }
    int number = Arguments.index(args[0]);
    return number >= 1
        && number <= struct.arity()
        && context.unify(args[2], struct.arg(number - 1));
  }

  private static boolean univ(Context context, Term[] args) {
    if (args[0] instanceof Struct struct) {
      return context.unify(
          args[1], new Struct(Atom.CONS, struct.name(), Terms.list(Arrays.asList(struct.args()))));
    }
    if (!(args[0] instanceof Var)) {
      return context.unify(args[1], Terms.list(List.of(args[0])));
    }
    List<Term> parts = Terms.elements(args[1]);
    if (parts.isEmpty()) {
      throw ProgramException.domain("non_empty_list", args[1]);
    }
    return context.unify(
        args[0], build(parts.get(0), parts.subList(1, parts.size()).toArray(new Term[0])));
  }

  private static boolean numberVariables(Context context, Term[] args) {
    Rational next = Arguments.integer(args[1]);
    for (Term variable : Terms.variables(args[0])) {
      if (((Var) variable).isConstrained()) {
        throw ProgramException.error(
            Struct.of("type_error", Atom.of("free_of_attvar"), Terms.resolve(args[0])),
            "numbervars/3 cannot name a constrained variable; take a copy with copy_term/3 first");
      }
      context.unify(variable, Struct.of("$VAR", next));
      next = next.add(Rational.ONE);
    }
    return context.unify(args[2], next);
  }
}
