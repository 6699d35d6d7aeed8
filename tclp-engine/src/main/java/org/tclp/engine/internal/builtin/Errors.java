package org.tclp.engine.internal.builtin;

import java.util.function.Function;
import org.tclp.api.ProgramException;
import org.tclp.api.term.Atom;
import org.tclp.api.term.Num;
import org.tclp.api.term.Rational;
import org.tclp.api.term.Real;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.api.term.Terms;
import org.tclp.api.term.Text;
import org.tclp.api.term.Var;
import org.tclp.engine.internal.program.Purity;

/** Checks of arguments, and ISO errors, for predicates that are written in Prolog. */
final class Errors {
  private Errors() {}

  static void define(Registry registry) {
    registry.define(
        "must_be",
        2,
        Purity.IMPURE,
        (context, args) -> {
          require(args[0], args[1]);
          return true;
        });
    raising(registry, "instantiation_error", 1, args -> Arguments.unbound());
    raising(
        registry, "type_error", 2, args -> ProgramException.type(Texts.atomic(args[0]), args[1]));
    raising(
        registry,
        "domain_error",
        2,
        args -> ProgramException.domain(Texts.atomic(args[0]), args[1]));
    raising(
        registry,
        "existence_error",
        2,
        args ->
            Arguments.missing(
                Texts.atomic(args[0]), args[1], "there is no " + args[0] + " " + args[1]));
    raising(
        registry,
        "permission_error",
        3,
        args ->
            Arguments.forbidden(
                Texts.atomic(args[0]),
                Texts.atomic(args[1]),
                args[2],
                "no permission to " + args[0] + " " + args[1] + " " + args[2]));
  }

  static void raising(
      Registry registry, String name, int arity, Function<Term[], ProgramException> error) {
    registry.define(
        name,
        arity,
        Purity.IMPURE,
        (context, args) -> {
          throw error.apply(args);
        });
  }

  private static void require(Term type, Term term) {
    if (type instanceof Struct list && list.is("list", 1)) {
      Atom element = Arguments.atom(list.arg(0));
      Terms.elements(term).forEach(each -> require(element, each));
      return;
    }
    String name = Arguments.atom(type).name();
    if (!hasType(name, term)) {
      throw ProgramException.type(name, Arguments.bound(term));
    }
  }

  private static boolean hasType(String type, Term term) {
    return switch (type) {
      case "any" -> true;
      case "var" -> term instanceof Var;
      case "nonvar" -> !(term instanceof Var);
      case "atom" -> term instanceof Atom;
      case "atomic" -> !(term instanceof Var || term instanceof Struct);
      case "callable" -> term instanceof Atom || term instanceof Struct;
      case "compound" -> term instanceof Struct;
      case "string" -> term instanceof Text;
      case "number" -> term instanceof Num;
      case "float" -> term instanceof Real;
      case "rational" -> term instanceof Rational;
      case "integer" -> Arguments.isInteger(term);
      case "nonneg" -> Arguments.integer(term).signum() >= 0;
      case "positive_integer" -> Arguments.integer(term).signum() > 0;
      case "boolean" -> term == Atom.TRUE || term == Atom.of("false");
      case "pair" -> term instanceof Struct pair && pair.is("-", 2);
      case "list" -> Arguments.bound(Arguments.tail(term)) == Atom.NIL;
      case "ground" -> Terms.variables(term).stream().map(Arguments::bound).findAny().isEmpty();
      default -> throw Arguments.missing("type", Atom.of(type), "must_be/2 knows no type " + type);
    };
  }
}
