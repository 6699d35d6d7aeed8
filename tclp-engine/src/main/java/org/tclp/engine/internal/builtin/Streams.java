package org.tclp.engine.internal.builtin;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.tclp.api.ProgramException;
import org.tclp.api.term.Atom;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.api.term.Terms;
import org.tclp.engine.internal.machine.Context;
import org.tclp.engine.internal.program.Purity;
import org.tclp.engine.internal.syntax.SourceText;

/** The open streams of one engine, and the predicates that open, choose and close them. */
final class Streams {
  private static final Atom USER_INPUT = Atom.of("user_input");
  private static final Atom USER_OUTPUT = Atom.of("user_output");
  private static final Atom USER_ERROR = Atom.of("user_error");

  private final Map<Term, Input> inputs = new HashMap<>();
  private final Map<Term, Output> outputs = new HashMap<>();
  private Term currentInput = USER_INPUT;
  private Term currentOutput = USER_OUTPUT;
  private long opened;

  private Streams(Appendable output) {
    inputs.put(USER_INPUT, new Input("user_input", "", System.in));
    outputs.put(USER_OUTPUT, new Output(output, false));
    outputs.put(USER_ERROR, new Output(System.err, false));
  }

  static void define(Registry registry, Appendable output) {
    Streams streams = new Streams(output);
    registry.define("open", 3, Purity.EFFECTFUL, streams::open);
    registry.define("open", 4, Purity.EFFECTFUL, streams::open);
    registry.function(
        "open_string",
        2,
        Purity.IMPURE,
        args -> streams.add(streams.inputs, new Input("string", Texts.any(args[0]), null)));
    registry.effect("close", 1, (context, args) -> streams.close(args[0]));
    registry.function("current_input", 1, Purity.IMPURE, args -> streams.currentInput);
    registry.function("current_output", 1, Purity.IMPURE, args -> streams.currentOutput);
    registry.effect(
        "set_input",
        1,
        (context, args) -> {
          streams.input(args[0]);
          streams.currentInput = args[0];
        });
    registry.effect(
        "set_output",
        1,
        (context, args) -> {
          streams.output(args[0]);
          streams.currentOutput = args[0];
        });
    registry.define("with_output_to", 2, Purity.EFFECTFUL, streams::capture);
    Reading.define(registry, streams);
    Writing.define(registry, streams);
  }

  Term currentInput() {
    return currentInput;
  }

  Term currentOutput() {
    return currentOutput;
  }

  Input input(Term stream) {
    return find(inputs, stream, "input");
  }

  Output output(Term stream) {
    return find(outputs, stream, "output");
  }

  private <S> S find(Map<Term, S> streams, Term name, String direction) {
    S stream = streams.get(Arguments.bound(name));
    if (stream != null) {
      return stream;
    }
    if (inputs.containsKey(name) || outputs.containsKey(name)) {
      throw Arguments.forbidden(
          direction, "stream", name, "the stream " + name + " is not open for " + direction);
    }
    throw Arguments.missing("stream", name, name + " is not an open stream; open it with open/3");
  }

  private <S> Term add(Map<Term, S> streams, S stream) {
    Term name = Atom.of("<stream " + ++opened + ">");
    streams.put(name, stream);
    return name;
  }

  private boolean open(Context context, Term[] args) {
    Path file = Arguments.path(args[0]);
    String mode = Arguments.atom(args[1]).name();
    List<Term> options = args.length == 4 ? Terms.elements(args[3]) : List.of();
    return context.unify(
        args[2],
        switch (mode) {
          case "read" ->
              add(inputs, new Input(file.toString(), SourceText.read(file), null), options);
          case "write" -> add(outputs, create(file, StandardOpenOption.TRUNCATE_EXISTING), options);
          case "append" -> add(outputs, create(file, StandardOpenOption.APPEND), options);
          default -> throw ProgramException.domain("io_mode", args[1]);
        });
  }

  private <S> Term add(Map<Term, S> streams, S stream, List<Term> options) {
    for (Term option : options) {
      if (option instanceof Struct alias && alias.is("alias", 1)) {
        streams.put(Arguments.atom(alias.arg(0)), stream);
      }
    }
    return add(streams, stream);
  }

  private static Output create(Path file, StandardOpenOption mode) {
    try {
      return new Output(
          Files.newBufferedWriter(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE, mode),
          true);
    } catch (IOException e) {
      throw Arguments.forbidden(
          "open",
          "source_sink",
          Atom.of(file.toString()),
          "cannot write " + file + "; check that its folder exists and may be written to");
    }
  }

  private void close(Term name) {
    Object stream = inputs.containsKey(name) ? input(name) : output(name);
    if (name == USER_INPUT || name == USER_OUTPUT || name == USER_ERROR) {
      return;
    }
    inputs.values().removeIf(stream::equals);
    outputs.values().removeIf(stream::equals);
    currentInput = inputs.containsKey(currentInput) ? currentInput : USER_INPUT;
    currentOutput = outputs.containsKey(currentOutput) ? currentOutput : USER_OUTPUT;
    if (stream instanceof Output output) {
      output.close();
    }
  }

  private boolean capture(Context context, Term[] args) {
    Sink sink = Sink.of(args[0]);
    StringBuilder text = new StringBuilder();
    Term before = currentOutput;
    Term capturing = add(outputs, new Output(text, false));
    currentOutput = capturing;
    try {
      return context.solveOnce(args[1]) && sink.take(text.toString(), context);
    } finally {
      outputs.remove(capturing);
      currentOutput = before;
    }
  }
}
