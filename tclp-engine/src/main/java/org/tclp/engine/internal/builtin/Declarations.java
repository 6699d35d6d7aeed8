package org.tclp.engine.internal.builtin;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import org.tclp.api.ProgramException;
import org.tclp.api.term.Atom;
import org.tclp.api.term.Indicator;
import org.tclp.api.term.Operator;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.api.term.Terms;
import org.tclp.engine.internal.program.Database;
import org.tclp.engine.internal.program.Linker;
import org.tclp.engine.internal.program.Qualified;

/** Reads the arguments of declarations. */
public final class Declarations {
  private static final int MOST_ARGUMENTS = Character.MAX_VALUE;

  private Declarations() {}

  /** The predicate that {@code Name/Arity} or {@code Name//Arity} stands for. */
  public static Indicator indicator(Term specification) {
    Term plain = Qualified.of(specification).term();
    if (Arguments.bound(plain) instanceof Struct slash && (slash.is("/", 2) || slash.is("//", 2))) {
      int arity = Arguments.count(slash.arg(1));
      if (arity <= MOST_ARGUMENTS) {
        return new Indicator(
            Arguments.atom(Qualified.of(slash.arg(0)).term()), arity + (slash.is("//", 2) ? 2 : 0));
      }
    }
    throw ProgramException.error(
        Struct.of("type_error", Atom.of("predicate_indicator"), Terms.resolve(plain)),
        "expected a name and an arity, as in path/2, but found " + plain);
  }

  /** The database's name for the predicate that {@code Module:Name/Arity} stands for. */
  public static Indicator stored(Term specification, Database database) {
    return Linker.link(Qualified.of(specification).module(), indicator(specification), database);
  }

  /** The items of nested lists and sequences, without any options after {@code as}. */
  public static List<Term> items(Term specification) {
    List<Term> items = new ArrayList<>();
    Deque<Term> pending = new ArrayDeque<>(List.of(specification));
    while (!pending.isEmpty()) {
      Term next = Arguments.bound(pending.pop());
      if (next instanceof Struct pair && (pair.is(Atom.COMMA, 2) || pair.is(Atom.CONS, 2))) {
        pending.push(pair.arg(1));
        pending.push(pair.arg(0));
      } else if (next instanceof Struct optioned && optioned.is("as", 2)) {
        pending.push(optioned.arg(0));
      } else if (next != Atom.NIL) {
        items.add(next);
      }
    }
    return items;
  }

  /** Reads {@code op(Priority, Type, Names)}. */
  public static List<Operator> operators(Struct declaration) {
    List<Operator> operators = new ArrayList<>();
    int priority = Arguments.index(declaration.arg(0));
    if (priority < 0 || priority > 1200) {
      throw ProgramException.domain("operator_priority", declaration.arg(0));
    }
    Operator.Type type = type(Arguments.atom(declaration.arg(1)));
    for (Term item : items(declaration.arg(2))) {
      Atom name = Arguments.atom(Qualified.of(item).term());
      boolean badBar = name.name().equals("|") && priority > 0 && priority <= 1000;
      if (name == Atom.COMMA || badBar || name.name().equals("{}")) {
        throw Arguments.forbidden(
            name == Atom.COMMA ? "modify" : "create",
            "operator",
            name,
            "'" + name + "' is punctuation, and cannot be this operator");
      }
      operators.add(new Operator(priority, type, name.name()));
    }
    return operators;
  }

  private static Operator.Type type(Atom specifier) {
    for (Operator.Type type : Operator.Type.values()) {
      if (type.name().toLowerCase(Locale.ROOT).equals(specifier.name())) {
        return type;
      }
    }
    throw ProgramException.domain("operator_specifier", specifier);
  }
}
