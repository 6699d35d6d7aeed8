package org.tclp.engine.internal.builtin;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tclp.api.ProgramException;
import org.tclp.api.term.Atom;
import org.tclp.api.term.Rational;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.api.term.Terms;
import org.tclp.api.term.Var;
import org.tclp.engine.internal.machine.Context;
import org.tclp.engine.internal.program.Purity;
import org.tclp.engine.internal.syntax.ReadTerm;
import org.tclp.engine.internal.syntax.TextForm;

/** Reading terms, lines and characters. */
final class Reading {
  private static final Atom END_OF_FILE = Atom.of("end_of_file");

  /** A predicate on an input stream, which is given its other arguments. */
  private interface Action {
    boolean run(Context context, Input input, Term[] args);
  }

  private final Registry registry;
  private final Streams streams;

  private Reading(Registry registry, Streams streams) {
    this.registry = registry;
    this.streams = streams;
  }

  static void define(Registry registry, Streams streams) {
    Reading family = new Reading(registry, streams);
    family.define(
        "read",
        1,
        (context, input, args) ->
            deliver(context, input.term(context.database()), args[0], Atom.NIL));
    family.define(
        "read_term",
        2,
        (context, input, args) ->
            deliver(context, input.term(context.database()), args[0], args[1]));
    family.define(
        "get_char", 1, (context, input, args) -> context.unify(args[0], character(input.take())));
    family.define(
        "peek_char", 1, (context, input, args) -> context.unify(args[0], character(input.peek())));
    family.define(
        "get_code", 1, (context, input, args) -> context.unify(args[0], Rational.of(input.take())));
    family.define(
        "peek_code",
        1,
        (context, input, args) -> context.unify(args[0], Rational.of(input.peek())));
    family.define("at_end_of_stream", 0, (context, input, args) -> input.peek() == Input.END);
    registry.define(
        "$double_quotes",
        1,
        Purity.IMPURE,
        (context, args) -> context.unify(args[0], context.database().doubleQuotes().word()));
    registry.function(
        "read_line_to_string",
        2,
        Purity.EFFECTFUL,
        args -> line(streams.input(args[0]), TextForm.STRING));
    registry.function(
        "read_line_to_codes",
        2,
        Purity.EFFECTFUL,
        args -> line(streams.input(args[0]), TextForm.CODES));
    registry.define(
        "read_term_from_atom",
        3,
        Purity.IMPURE,
        (context, args) ->
            deliver(
                context, context.database().read("text", Texts.any(args[0])), args[1], args[2]));
  }

  /** Defines the predicate on the current input, and with a stream as its first argument. */
  private void define(String name, int arity, Action action) {
    registry.define(
        name,
        arity,
        Purity.EFFECTFUL,
        (context, args) -> action.run(context, streams.input(streams.currentInput()), args));
    registry.define(
        name,
        arity + 1,
        Purity.EFFECTFUL,
        (context, args) ->
            action.run(context, streams.input(args[0]), Arrays.copyOfRange(args, 1, args.length)));
  }

  private static Term character(int code) {
    return code == Input.END ? END_OF_FILE : Atom.of(Character.toString(code));
  }

  private static Term line(Input input, TextForm form) {
    String line = input.line();
    return line == null ? END_OF_FILE : form.of(line);
  }

  private static boolean deliver(
      Context context, @Nullable ReadTerm read, Term result, Term options) {
    Term term = read == null ? END_OF_FILE : read.term();
    List<Term> wanted = new ArrayList<>(List.of(result));
    List<Term> found = new ArrayList<>(List.of(term));
    for (Term option : Terms.elements(options)) {
      Struct request = Arguments.compound(option);
      wanted.add(request.arg(0));
      found.add(
          switch (request.name().name()) {
            case "variable_names" -> names(read == null ? Map.of() : read.variables());
            case "variables" -> Terms.list(Terms.variables(term));
            default -> throw ProgramException.domain("read_option", option);
          });
    }
    return context.unify(Terms.list(wanted), Copies.renamed(context, Terms.list(found)));
  }

  private static Term names(Map<String, Var> variables) {
    List<Term> names = new ArrayList<>();
    variables.forEach((name, variable) -> names.add(Struct.of("=", Atom.of(name), variable)));
    return Terms.list(names);
  }
}
