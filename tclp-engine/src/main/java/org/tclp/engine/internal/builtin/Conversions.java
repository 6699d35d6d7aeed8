package org.tclp.engine.internal.builtin;

import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import org.tclp.api.ProgramException;
import org.tclp.api.term.Atom;
import org.tclp.api.term.Num;
import org.tclp.api.term.Rational;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.api.term.Terms;
import org.tclp.api.term.Text;
import org.tclp.api.term.Var;
import org.tclp.engine.internal.machine.Context;
import org.tclp.engine.internal.program.Purity;
import org.tclp.engine.internal.syntax.Numerals;
import org.tclp.engine.internal.syntax.TermWriter.Option;
import org.tclp.engine.internal.syntax.TextForm;

/** Conversions between atoms, strings, numbers, terms, and lists of codes or characters. */
final class Conversions {
  private Conversions() {}

  static void define(Registry registry) {
    twoWay(registry, "atom_codes", Atom::of, TextForm.CODES);
    twoWay(registry, "atom_chars", Atom::of, TextForm.CHARS);
    twoWay(registry, "atom_string", Atom::of, TextForm.STRING);
    twoWay(registry, "string_codes", Text::new, TextForm.CODES);
    twoWay(registry, "string_chars", Text::new, TextForm.CHARS);
    twoWay(registry, "string_to_atom", Text::new, TextForm.ATOM);
    twoWay(
        registry,
        "name",
        text -> Objects.<Term>requireNonNullElse(Numerals.parse(text), Atom.of(text)),
        TextForm.CODES);
    numeral(registry, "number_codes", TextForm.CODES);
    numeral(registry, "number_chars", TextForm.CHARS);
    registry.define(
        "atom_number",
        2,
        Purity.IMPURE,
        (context, args) -> numberOrFail(context, args[1], args[0], TextForm.ATOM));
    registry.define(
        "number_string",
        2,
        Purity.IMPURE,
        (context, args) -> numberOrFail(context, args[0], args[1], TextForm.STRING));
    registry.define(
        "term_to_atom",
        2,
        Purity.IMPURE,
        (context, args) -> termText(context, args, TextForm.ATOM));
    registry.define(
        "term_string",
        2,
        Purity.IMPURE,
        (context, args) -> termText(context, args, TextForm.STRING));
    registry.define(
        "char_code",
        2,
        Purity.MODED,
        (context, args) ->
            args[0] instanceof Var
                ? context.unify(args[0], Atom.of(Character.toString(Texts.code(args[1]))))
                : context.unify(args[1], Rational.of(Texts.character(args[0]))));
    registry.function("text_to_string", 2, Purity.MODED, args -> new Text(Texts.any(args[0])));
    registry.function(
        "upcase_atom", 2, Purity.MODED, args -> Atom.of(mapped(args[0], Character::toUpperCase)));
    registry.function(
        "downcase_atom", 2, Purity.MODED, args -> Atom.of(mapped(args[0], Character::toLowerCase)));
    registry.function(
        "string_upper", 2, Purity.MODED, args -> new Text(mapped(args[0], Character::toUpperCase)));
    registry.function(
        "string_lower", 2, Purity.MODED, args -> new Text(mapped(args[0], Character::toLowerCase)));
    registry.function(
        "atom_length", 2, Purity.MODED, args -> length(Texts.atomic(args[0]), args[1]));
    registry.function(
        "string_length", 2, Purity.MODED, args -> length(Texts.loose(args[0]), args[1]));
  }

  /** Relates a term to its text. The text is read only if the term is unbound. */
  private static void twoWay(
      Registry registry, String name, Function<String, Term> fromText, TextForm form) {
    registry.define(
        name,
        2,
        Purity.IMPURE,
        (context, args) -> {
          if (args[0] instanceof Var) {
            return context.unify(args[0], fromText.apply(Texts.any(args[1])));
          }
          String text = Texts.loose(args[0]);
          return args[1] instanceof Text given
              ? given.value().equals(text)
              : context.unify(args[1], form.of(text));
        });
  }

  /** Relates a number to its text. The text is read whenever it is complete. */
  private static void numeral(Registry registry, String name, TextForm form) {
    registry.define(
        name,
        2,
        Purity.IMPURE,
        (context, args) -> {
          if (!(args[0] instanceof Var) && !Terms.variables(args[1]).isEmpty()) {
            return context.unify(args[1], form.of(Numerals.format(Arguments.number(args[0]))));
          }
          Num number = Numerals.parse(Texts.any(args[1]));
          if (number == null) {
            throw ProgramException.error(
                Struct.of("syntax_error", Atom.of("illegal_number")),
                "syntax error: "
                    + Terms.sketch(new Text(Texts.any(args[1])))
                    + " is not a number; atom_number/2 fails instead");
          }
          return context.unify(args[0], number);
        });
  }

  private static boolean numberOrFail(Context context, Term number, Term text, TextForm form) {
    if (text instanceof Var) {
      return context.unify(text, form.of(Numerals.format(Arguments.number(number))));
    }
    String spelled = Texts.any(text);
    boolean padded = !spelled.equals(spelled.strip());
    Num parsed = padded && form == TextForm.ATOM ? null : Numerals.parse(spelled.strip());
    return parsed != null && context.unify(number, parsed);
  }

  private static boolean termText(Context context, Term[] args, TextForm form) {
    if (args[1] instanceof Var) {
      return context.unify(
          args[1],
          form.of(Writing.text(context, args[0], Set.of(Option.QUOTED, Option.NUMBER_VARS))));
    }
    Term read = context.database().read("text", Texts.loose(args[1])).term();
    return context.unify(args[0], Copies.renamed(context, read));
  }

  private static String mapped(Term text, IntUnaryOperator mapping) {
    int[] codes = Texts.loose(text).codePoints().map(mapping).toArray();
    return new String(codes, 0, codes.length);
  }

  private static Term length(String text, Term expected) {
    if (!(expected instanceof Var)) {
      Arguments.natural(expected);
    }
    return Rational.of(Texts.length(text));
  }
}
