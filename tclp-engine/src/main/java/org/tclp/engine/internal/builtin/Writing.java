package org.tclp.engine.internal.builtin;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import org.tclp.api.ProgramException;
import org.tclp.api.term.Atom;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.api.term.Terms;
import org.tclp.api.term.Var;
import org.tclp.engine.internal.arithmetic.Arithmetic;
import org.tclp.engine.internal.machine.Context;
import org.tclp.engine.internal.program.Purity;
import org.tclp.engine.internal.syntax.TermWriter;
import org.tclp.engine.internal.syntax.TermWriter.Option;

/** Writing terms, characters and formatted text. */
final class Writing {
  private static final Set<Option> PLAIN = Set.of(Option.NUMBER_VARS);
  private static final Set<Option> QUOTED = Set.of(Option.QUOTED, Option.NUMBER_VARS);

  private final Registry registry;
  private final Streams streams;

  private Writing(Registry registry, Streams streams) {
    this.registry = registry;
    this.streams = streams;
  }

  static void define(Registry registry, Streams streams) {
    Writing family = new Writing(registry, streams);
    family.define("nl", 0, (context, args) -> "\n");
    family.define("write", 1, (context, args) -> text(context, args[0], PLAIN));
    family.define("writeln", 1, (context, args) -> text(context, args[0], PLAIN) + "\n");
    family.define("writeq", 1, (context, args) -> text(context, args[0], QUOTED));
    family.define("print", 1, (context, args) -> text(context, args[0], QUOTED));
    family.define(
        "display", 1, (context, args) -> text(context, args[0], Set.of(Option.IGNORE_OPS)));
    family.define(
        "write_canonical", 1, (context, args) -> Listing.canonical(writer(context), args[0]));
    family.define("write_term", 2, Writing::withOptions);
    family.define("portray_clause", 1, (context, args) -> Listing.clause(writer(context), args[0]));
    family.define("put_char", 1, (context, args) -> Character.toString(Texts.character(args[0])));
    family.define("put_code", 1, (context, args) -> Character.toString(Texts.code(args[0])));
    family.define(
        "tab",
        1,
        (context, args) -> " ".repeat(Math.max(0, Arguments.index(Arithmetic.evaluate(args[0])))));
    registry.effect(
        "flush_output", 0, (context, args) -> streams.output(streams.currentOutput()).flush());
    registry.effect("flush_output", 1, (context, args) -> streams.output(args[0]).flush());
    registry.define(
        "format",
        1,
        Purity.EFFECTFUL,
        (context, args) -> family.format(context, streams.currentOutput(), args[0], Atom.NIL));
    registry.define(
        "format",
        2,
        Purity.EFFECTFUL,
        (context, args) -> family.format(context, streams.currentOutput(), args[0], args[1]));
    registry.define(
        "format",
        3,
        Purity.EFFECTFUL,
        (context, args) -> family.format(context, args[0], args[1], args[2]));
  }

  /** Defines the predicate on the current output, and with a stream as its first argument. */
  private void define(String name, int arity, BiFunction<Context, Term[], String> text) {
    registry.effect(
        name,
        arity,
        (context, args) ->
            streams.output(streams.currentOutput()).write(text.apply(context, args)));
    registry.effect(
        name,
        arity + 1,
        (context, args) ->
            streams
                .output(args[0])
                .write(text.apply(context, Arrays.copyOfRange(args, 1, args.length))));
  }

  private static TermWriter writer(Context context) {
    return new TermWriter(context.database().operators());
  }

  static String text(Context context, Term term, Set<Option> options) {
    return writer(context).write(term, 1200, options, Writing::nameOf);
  }

  /** Variables that a search made are told from others by the bit that their ages share. */
  private static String nameOf(Term variable) {
    long age = ((Var) variable).age();
    long inSearch = age & ((1L << 48) - 1);
    return (inSearch == age ? "_G" : "_") + inSearch;
  }

  private static String withOptions(Context context, Term[] args) {
    Set<Option> options = EnumSet.noneOf(Option.class);
    Map<Term, String> names = new HashMap<>();
    int priority = 1200;
    for (Term element : Terms.elements(args[1])) {
      Struct option = Arguments.compound(element);
      Term value = Arguments.bound(option.arg(0));
      switch (option.name().name()) {
        case "quoted" -> choose(options, Option.QUOTED, value == Atom.TRUE);
        case "ignore_ops" -> choose(options, Option.IGNORE_OPS, value == Atom.TRUE);
        case "numbervars" -> choose(options, Option.NUMBER_VARS, value == Atom.TRUE);
        case "spacing" ->
            choose(options, Option.SPACED_ARGUMENTS, value == Atom.of("next_argument"));
        case "priority" -> priority = Arguments.count(value);
        case "variable_names" -> {
          for (Term pair : Terms.elements(value)) {
            Struct naming = Arguments.compound(pair);
            names.put(naming.arg(naming.arity() - 1), Texts.atomic(naming.arg(0)));
          }
        }
        case "max_depth", "portray", "cycles" -> {}
        default -> throw ProgramException.domain("write_option", option);
      }
    }
    return writer(context)
        .write(
            args[0], priority, options, variable -> names.getOrDefault(variable, nameOf(variable)));
  }

  private static void choose(Set<Option> options, Option option, boolean wanted) {
    if (wanted) {
      options.add(option);
    }
  }

  private boolean format(Context context, Term target, Term template, Term arguments) {
    List<Term> values =
        Arguments.tail(arguments) == Atom.NIL ? Terms.elements(arguments) : List.of(arguments);
    Output output = target instanceof Struct ? null : streams.output(target);
    String text =
        new Format(
                Texts.any(template),
                values,
                (term, options) -> text(context, term, options),
                output == null ? 0 : output.column())
            .fill();
    if (output == null) {
      return Sink.of(target).take(text, context);
    }
    output.write(text);
    return true;
  }
}
