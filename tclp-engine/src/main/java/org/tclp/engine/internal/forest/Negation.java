package org.tclp.engine.internal.forest;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tclp.api.term.Bindings;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.engine.event.Cause;
import org.tclp.engine.internal.machine.Continuation;
import org.tclp.engine.internal.machine.Goal;
import org.tclp.engine.internal.machine.Machine;
import org.tclp.engine.internal.machine.Polarity;
import org.tclp.engine.internal.machine.Site;
import org.tclp.engine.internal.machine.Tracing;
import org.tclp.engine.internal.store.Complement;
import org.tclp.engine.internal.store.Projections;
import org.tclp.engine.internal.store.Skeleton;
import org.tclp.engine.internal.store.Stores;
import org.tclp.engine.internal.store.Tuple;

/** A negated call, with the generator that serves it. */
record Negation(Generator generator, Polarity polarity) {
  /**
   * Solutions of the call's arguments on which the negation is not false.
   *
   * @param tuple null for all of them
   * @param delay null where it is true
   */
  record Region(@Nullable Tuple tuple, @Nullable Denial delay) {}

  private static final List<Region> EVERYWHERE = List.of(new Region(null, null));

  /** The negation as it is written. */
  Term goal(Term[] arguments) {
    Term call = generator.predicate().apply(arguments);
    if (polarity == Polarity.COMPLEMENT) {
      return Struct.of("tnot", call);
    }
    boolean wrapped = generator.tabled.predicate.isSystem() && arguments.length == 1;
    return Struct.of("not_exists", wrapped ? arguments[0] : call);
  }

  /** Tells a tracer that the branch goes on, with that delay or with none. */
  void announcePassing(Term[] arguments, @Nullable Denial delay) {
    Tracing tracer = generator.tabled.setup.tracer();
    if (tracer != null) {
      tracer.negationPassed(
          goal(arguments),
          new Cause.Negation(
              generator, delay != null, delay == null ? List::of : delay::undefinedRows));
    }
  }

  /** Tells the tracer which generator serves a call, if that is negated. */
  static void announce(Generator generator, Polarity polarity) {
    Tracing tracer = polarity == Polarity.POSITIVE ? null : generator.tabled.setup.tracer();
    if (tracer != null) {
      tracer.callNegated(generator);
    }
  }

  /** Inside a loop, it waits until nothing else is left to do there. */
  @Nullable Goal start(Machine machine, Completion completion, Term[] arguments, Site site) {
    Stores stores = machine.tree().stores();
    Rules rules = generator.tabled.rules();
    if (rules.strategy().approximates() || rules.answers().mayBeIncomplete()) {
      stores.doubtNegation();
    }
    if (generator.hasAllAnswers()) {
      return Regions.take(machine, this, regions(arguments, generator, stores), arguments, site);
    }
    completion.dependOn(generator);
    Negations negations = generator.running().component().negations();
    negations.suspend(new SuspendedNegation(this, Continuation.detached(machine, site, arguments)));
    return null;
  }

  /**
   * Where the negation is true, and where it is undefined.
   *
   * @param judge a table that covers the call and has all the answers that may hold; null if there
   *     is none yet
   */
  List<Region> regions(Term[] arguments, @Nullable Generator judge, Stores stores) {
    if (judge == null) {
      return undefinedThroughout(arguments, stores);
    }
    if (judge.table.size() == 0) {
      return EVERYWHERE;
    }
    Term[] variables = Objects.requireNonNull(judge.variablesIn(arguments, stores.bindings()));
    List<Integer> rows = judge.matches(variables, stores);
    if (rows.isEmpty()) {
      return EVERYWHERE;
    }
    if (!isProposition(variables)) {
      return split(arguments, variables, judge, rows, stores);
    }
    return allUndefined(judge, rows) ? undefinedThroughout(arguments, stores) : List.of();
  }

  /** Whether the unfinished table has a true answer that leaves nothing of a proposition. */
  boolean isRefuted(Term[] arguments, Stores stores) {
    Term[] variables = Objects.requireNonNull(generator.variablesIn(arguments, stores.bindings()));
    return isProposition(variables)
        && !allUndefined(generator, generator.matches(variables, stores));
  }

  private boolean isProposition(Term[] variables) {
    return polarity == Polarity.ABSENCE
        || variables.length == 0
        || Skeleton.of(variables).variables().isEmpty();
  }

  private static boolean allUndefined(Generator table, List<Integer> rows) {
    for (int row : rows) {
      if (!table.isUndefined(row)) {
        return false;
      }
    }
    return true;
  }

  private List<Region> undefinedThroughout(Term[] arguments, Stores stores) {
    return List.of(
        new Region(null, denial(Projections.constraints(stores, Skeleton.of(arguments)), stores)));
  }

  private List<Region> split(
      Term[] arguments, Term[] variables, Generator judge, List<Integer> rows, Stores stores) {
    Bindings bindings = stores.bindings();
    Complement complement = new Complement(stores, arguments, true);
    List<Tuple> taken = new ArrayList<>();
    rows.stream()
        .filter(row -> !judge.isUndefined(row))
        .forEach(row -> taken.add(judge.instance(row)));
    List<Region> undefined = new ArrayList<>();
    for (int row : rows) {
      if (judge.isUndefined(row)) {
        int mark = bindings.mark();
        List<Tuple> parts =
            judge.table.conjoin(row, variables, stores) ? complement.outside(taken) : List.of();
        bindings.undo(mark);
        parts.forEach(part -> undefined.add(new Region(part, denial(part, stores))));
        taken.add(judge.instance(row));
      }
    }
    List<Region> regions = new ArrayList<>();
    complement.outside(taken).forEach(part -> regions.add(new Region(part, null)));
    regions.addAll(undefined);
    return regions;
  }

  private Denial denial(Tuple instance, Stores stores) {
    Denial denial = new Denial(this, instance);
    if (generator.hasAllAnswers()) {
      denial.review(stores.bindings());
    } else {
      generator.running().component().negations().delay(denial);
    }
    return denial;
  }
}
