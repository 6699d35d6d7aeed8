package org.tclp.engine.internal.syntax;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Set;
import java.util.function.Function;
import org.tclp.api.term.Atom;
import org.tclp.api.term.Num;
import org.tclp.api.term.Operator;
import org.tclp.api.term.Rational;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.api.term.Text;
import org.tclp.engine.internal.syntax.TermWriter.Option;

/** The writing of one term. What is still to be written waits on a stack, not in Java's. */
final class Layout {
  private static final int ARGUMENT = 999;

  private sealed interface Piece {}

  private record Literal(String text) implements Piece {}

  private record Subterm(Term term, int priority, boolean operand) implements Piece {}

  private record ListRest(Term rest) implements Piece {}

  private final Operators operators;
  private final Set<Option> options;
  private final Function<Term, String> names;
  private final Function<Num, String> numerals;
  private final Literal comma;
  private final Deque<Piece> pending = new ArrayDeque<>();
  private final StringBuilder text = new StringBuilder();

  /** The prefix operator that was written last, while nothing has followed it. */
  private String openPrefix = "";

  Layout(
      Operators operators,
      Set<Option> options,
      Function<Term, String> names,
      Function<Num, String> numerals) {
    this.numerals = numerals;
    this.operators = operators;
    this.options = options;
    this.names = names;
    this.comma = new Literal(options.contains(Option.SPACED_ARGUMENTS) ? ", " : ",");
  }

  String write(Term term, int priority) {
    boolean symbolic = term instanceof Atom atom && !isWord(atom.name());
    pending.push(new Subterm(term, priority, symbolic && priority < ARGUMENT));
    while (!pending.isEmpty()) {
      Piece piece = pending.pop();
      if (piece instanceof Literal literal) {
        emit(literal.text);
      } else if (piece instanceof Subterm subterm) {
        subterm(subterm);
      } else {
        listRest(((ListRest) piece).rest);
      }
    }
    return text.toString();
  }

  private void subterm(Subterm subterm) {
    Term term = subterm.term;
    if (term instanceof Struct struct) {
      compound(struct, subterm.priority);
    } else if (term instanceof Atom atom) {
      bracketIf(subterm.operand && needsBrackets(atom.name()));
      emit(name(atom));
    } else if (term instanceof Num number) {
      emit(numerals.apply(number));
    } else if (term instanceof Text string) {
      emit(options.contains(Option.QUOTED) ? Quoting.quote(string.value(), '"') : string.value());
    } else {
      emit(names.apply(term));
    }
  }

  /** In an answer, a name of symbols could also run into the full stop. */
  private boolean needsBrackets(String operand) {
    return operators.isOperator(operand)
        || (options.contains(Option.SPACED_RELATIONS)
            && !operand.isEmpty()
            && Characters.isSymbol(operand.codePointAt(0))
            && Quoting.atom(operand).equals(operand));
  }

  private void compound(Struct struct, int priority) {
    if (struct.is(Atom.CONS, 2)) {
      emit("[");
      element(struct);
    } else if (struct.is("{}", 1)) {
      emit("{");
      pending.push(new Literal("}"));
      pending.push(new Subterm(struct.arg(0), 1200, false));
    } else if (options.contains(Option.NUMBER_VARS)
        && struct.is("$VAR", 1)
        && struct.arg(0) instanceof Rational number
        && number.isLong()
        && number.signum() >= 0) {
      emit(TermWriter.variableName(number.longValue()));
    } else if (options.contains(Option.IGNORE_OPS) || !operation(struct, priority)) {
      emit(name(struct.name()));
      text.append('(');
      pending.push(new Literal(")"));
      for (int i = struct.arity() - 1; i >= 0; i--) {
        pending.push(new Subterm(struct.arg(i), ARGUMENT, false));
        if (i > 0) {
          pending.push(comma);
        }
      }
    }
  }

  private void element(Struct cell) {
    pending.push(new ListRest(cell.arg(1)));
    pending.push(new Subterm(cell.arg(0), ARGUMENT, false));
  }

  private void listRest(Term rest) {
    if (rest instanceof Struct cell && cell.is(Atom.CONS, 2)) {
      emit(comma.text);
      element(cell);
    } else if (rest == Atom.NIL) {
      emit("]");
    } else {
      emit("|");
      pending.push(new Literal("]"));
      pending.push(new Subterm(rest, ARGUMENT, false));
    }
  }

  /** Writes the term with its operator, if it has one. */
  private boolean operation(Struct struct, int priority) {
    String name = struct.name().name();
    Operator prefix = struct.arity() == 1 ? operators.prefix(name, false) : null;
    Operator postfix = struct.arity() == 1 ? operators.postfix(name) : null;
    Operator infix = struct.arity() == 2 ? operators.infix(name, false) : null;
    if (infix != null) {
      bracketIf(infix.priority() > priority);
      pending.push(new Subterm(struct.arg(1), Operators.rightPriority(infix), true));
      pending.push(infixLiteral(struct.name()));
      pending.push(new Subterm(struct.arg(0), Operators.leftPriority(infix), true));
    } else if (prefix != null && name(struct.name()).equals(name)) {
      bracketIf(prefix.priority() > priority);
      emit(name);
      openPrefix = name;
      pending.push(new Subterm(struct.arg(0), Operators.rightPriority(prefix), true));
    } else if (postfix != null) {
      bracketIf(postfix.priority() > priority);
      pending.push(new Literal(name(struct.name())));
      pending.push(new Subterm(struct.arg(0), Operators.leftPriority(postfix), true));
    } else {
      return false;
    }
    return true;
  }

  private Literal infixLiteral(Atom operator) {
    if (operator == Atom.COMMA) {
      return comma;
    }
    String name = operator.name().equals("|") ? "|" : name(operator);
    boolean relation =
        name.startsWith("#")
            || (name.startsWith(".") && !name.equals(".."))
            || name.equals("=")
            || name.equals(":-");
    boolean spaced =
        isWord(operator.name())
            || name.startsWith("'")
            || (name.length() == 1
                && "+-*/".contains(name)
                && options.contains(Option.SPACED_ARITHMETIC))
            || (relation && options.contains(Option.SPACED_RELATIONS));
    return new Literal(spaced ? " " + name + " " : name);
  }

  private void bracketIf(boolean needed) {
    if (needed) {
      emit("(");
      pending.push(new Literal(")"));
    }
  }

  private String name(Atom atom) {
    return options.contains(Option.QUOTED) ? Quoting.atom(atom.name()) : atom.name();
  }

  private static boolean isWord(String name) {
    return !name.isEmpty() && Characters.startsWord(name.codePointAt(0));
  }

  private void emit(String token) {
    if (!token.isEmpty()
        && !text.isEmpty()
        && wouldJoin(text.codePointBefore(text.length()), token.codePointAt(0))) {
      text.append(' ');
    }
    text.append(token);
    openPrefix = "";
  }

  /** Whether two tokens would read as something else without a space between them. */
  private boolean wouldJoin(int last, int first) {
    if (!openPrefix.isEmpty()
        && (first == '('
            || first == '{'
            || isWord(openPrefix)
            || (openPrefix.equals("-") && Characters.isDigit(first)))) {
      return true;
    }
    return (Characters.isAlphanumeric(last) && Characters.isAlphanumeric(first))
        || (Characters.isSymbol(last) && Characters.isSymbol(first))
        || (first == '\'' && (last == '\'' || Characters.isDigit(last)));
  }
}
