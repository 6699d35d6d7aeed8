package org.tclp.engine.internal.builtin;

import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tclp.api.ProgramException;
import org.tclp.api.term.Atom;
import org.tclp.api.term.Indicator;
import org.tclp.api.term.Num;
import org.tclp.api.term.Rational;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.api.term.Var;
import org.tclp.engine.internal.machine.Context;
import org.tclp.engine.internal.program.Purity;
import org.tclp.engine.internal.syntax.Characters;

/** {@code char_type/2} and {@code code_type/2}. */
final class CharacterTypes {
  private CharacterTypes() {}

  static void define(Registry registry) {
    registry.define(
        "char_type",
        2,
        Purity.IMPURE,
        (context, args) -> classify(context, args, c -> Atom.of(Character.toString(c))));
    registry.define(
        "code_type", 2, Purity.IMPURE, (context, args) -> classify(context, args, Rational::of));
  }

  private static boolean classify(Context context, Term[] args, IntFunction<Term> form) {
    Indicator type = Indicator.of(args[1]);
    if (!(args[0] instanceof Var)) {
      int c =
          args[0] instanceof Num
              ? Texts.code(args[0])
              : Texts.character(Atom.of(Texts.atomic(args[0])));
      Term found = instance(type, c, form);
      return found != null && context.unify(args[1], found);
    }
    return context.unifyWithEach(
        Struct.of("-", args),
        IntStream.rangeClosed(0, Character.MAX_CODE_POINT)
            .boxed()
            .flatMap(
                c ->
                    Stream.ofNullable(instance(type, c, form))
                        .map(found -> Struct.of("-", form.apply(c), found)))
            .iterator());
  }

  /** The type as it holds of a character, such as {@code digit(7)}, or null if it does not. */
  private static @Nullable Term instance(Indicator type, int c, IntFunction<Term> form) {
    String name = type.name().name();
    if (!holds(name, c)) {
      return null;
    }
    return switch (type.arity() == 0 ? "" : name) {
      case "" -> type.name();
      case "digit", "xdigit" -> type.apply(Rational.of(Character.digit(c, 16)));
      case "upper" -> type.apply(form.apply(Character.toLowerCase(c)));
      case "lower" -> type.apply(form.apply(Character.toUpperCase(c)));
      default -> throw ProgramException.domain("char_type", type.toTerm());
    };
  }

  private static boolean holds(String type, int c) {
    boolean graphic =
        Character.isDefined(c) && !Character.isISOControl(c) && !Characters.isLayout(c);
    return switch (type) {
      case "alnum" -> Character.isLetterOrDigit(c);
      case "alpha", "csym" -> Character.isLetterOrDigit(c) || c == '_';
      case "csymf" -> Character.isLetter(c) || c == '_';
      case "ascii" -> c < 128;
      case "digit" -> c >= '0' && c <= '9';
      case "xdigit" -> c < 128 && Character.digit(c, 16) >= 0;
      case "upper" -> Character.isUpperCase(c);
      case "lower" -> Character.isLowerCase(c);
      case "space" -> Character.isWhitespace(c);
      case "white" -> c == ' ' || c == '\t';
      case "end_of_line" -> c == '\n' || c == '\r';
      case "newline" -> c == '\n';
      case "cntrl" -> Character.isISOControl(c);
      case "graph" -> graphic;
      case "print" -> graphic || c == ' ';
      case "punct" -> graphic && !Character.isLetterOrDigit(c);
      default -> throw ProgramException.domain("char_type", Atom.of(type));
    };
  }
}
