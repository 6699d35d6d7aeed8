package org.tclp.engine.internal.builtin;

import java.nio.file.Files;
import java.util.Locale;
import org.tclp.api.ProgramException;
import org.tclp.api.term.Atom;
import org.tclp.api.term.Operator;
import org.tclp.api.term.Rational;
import org.tclp.api.term.Real;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.engine.internal.program.Purity;
import org.tclp.engine.internal.program.Warnings;

/** What a program can ask of the system around it. */
final class Environment {
  private Environment() {}

  static void define(Registry registry, Warnings warnings) {
    registry.define(
        "current_op",
        3,
        Purity.IMPURE,
        (context, args) ->
            context.unifyWithEach(
                Struct.of("op", args),
                context.database().operators().all().stream()
                    .map(Environment::declaration)
                    .iterator()));
    registry.function(
        "get_time", 1, Purity.IMPURE, args -> new Real(System.currentTimeMillis() / 1000.0));
    registry.test("exists_file", name -> Files.isRegularFile(Arguments.path(name)));
    registry.effect(
        "$warn", 1, (context, args) -> warnings.warn(context.place(), Texts.any(args[0])));
    registry.effect(
        "halt",
        1,
        (context, args) -> {
          if (Arguments.integer(args[0]).isZero()) {
            throw new Halt();
          }
          throw new ProgramException(
              Struct.of("unwind", Struct.of("halt", args[0])),
              "the program halted with status " + args[0]);
        });
  }

  private static Term declaration(Operator operator) {
    return Struct.of(
        "op",
        Rational.of(operator.priority()),
        Atom.of(operator.type().name().toLowerCase(Locale.ROOT)),
        Atom.of(operator.name()));
  }
}
