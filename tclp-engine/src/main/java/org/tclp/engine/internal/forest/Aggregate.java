package org.tclp.engine.internal.forest;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tclp.api.ProgramException;
import org.tclp.api.term.Bindings;
import org.tclp.api.term.Indicator;
import org.tclp.api.term.Slot;
import org.tclp.api.term.Term;
import org.tclp.api.term.Terms;
import org.tclp.api.term.Var;
import org.tclp.engine.internal.Session;
import org.tclp.engine.internal.builtin.TermOrder;
import org.tclp.engine.internal.program.Construct;
import org.tclp.engine.internal.program.Mode;
import org.tclp.engine.internal.program.Predicate;
import org.tclp.engine.internal.store.Tuple;

/** The modes of one predicate at work: how two answers with the same keys become one. */
final class Aggregate {
  private final Session session;
  private final Predicate predicate;

  /** The aggregated arguments, and their modes. A row of values has one for each. */
  private final int[] arguments;

  private final List<Mode> modes = new ArrayList<>();

  Aggregate(Predicate predicate, List<Mode> declared, Session session) {
    this.session = session;
    this.predicate = predicate;
    int[] found = new int[declared.size()];
    for (int i = 0; i < declared.size(); i++) {
      if (declared.get(i).kind() != Mode.Kind.KEY) {
        found[modes.size()] = i;
        modes.add(declared.get(i));
      }
    }
    arguments = Arrays.copyOf(found, modes.size());
  }

  /** The call with nothing known of its aggregated arguments. Those are unified afterwards. */
  Term[] open(Term[] call, Bindings bindings) {
    Term[] open = call.clone();
    for (int argument : arguments) {
      open[argument] = bindings.newVar();
    }
    return open;
  }

  /** The columns of the aggregated arguments in the table of a call that was opened. */
  int[] columns(Tuple call) {
    int[] columns = new int[arguments.length];
    Arrays.setAll(columns, i -> ((Slot) call.terms()[arguments[i]]).index());
    return columns;
  }

  /** Whether a value that was replaced could replace its successor, and so for ever. */
  boolean canOscillate() {
    for (Mode mode : modes) {
      if (mode.kind() == Mode.Kind.LAST) {
        return true;
      }
    }
    return false;
  }

  /** The live value of the {@code index}th aggregated argument, as it is stored. */
  Term value(int index, Term live) {
    Term value = Terms.resolve(live);
    if (!Terms.isConstant(value)) {
      throw ProgramException.instantiation(
          "argument "
              + (arguments[index] + 1)
              + " of "
              + predicate.indicator()
              + " is aggregated, but an answer gives it the value "
              + Terms.sketch(value)
              + ", which is not ground; bind it, or choose a value with minimize/1 or inf/2");
    }
    return value;
  }

  /** The values that take the place of both rows, or null if both stay. */
  Term @Nullable [] merge(Term[] older, Term[] newer) {
    Term[] winner = older;
    if (!comesBefore(older, newer)) {
      if (!comesBefore(newer, older)) {
        return null;
      }
      winner = newer;
    }
    Term[] merged = new Term[older.length];
    for (int i = 0; i < merged.length; i++) {
      Mode mode = modes.get(i);
      Term value =
          switch (mode.kind()) {
            case KEY, ORDER -> winner[i];
            case MIN -> TermOrder.compare(older[i], newer[i]) <= 0 ? older[i] : newer[i];
            case MAX -> TermOrder.compare(older[i], newer[i]) >= 0 ? older[i] : newer[i];
            case FIRST -> older[i];
            case LAST -> newer[i];
            case LATTICE -> Objects.requireNonNullElse(join(i, older[i], newer[i]), older[i]);
            case JOIN -> orderOrJoin(i, older[i], newer[i]);
          };
      if (value == null) {
        return null;
      }
      merged[i] = value;
    }
    return merged;
  }

  /** The product of the user's orders, which need not be reflexive. */
  private boolean comesBefore(Term[] first, Term[] second) {
    for (int i = 0; i < first.length; i++) {
      if (modes.get(i).kind() == Mode.Kind.ORDER
          && !first[i].equals(second[i])
          && !holds(modes.get(i).closure(), first[i], second[i])) {
        return false;
      }
    }
    return true;
  }

  private @Nullable Term orderOrJoin(int index, Term older, Term newer) {
    Term closure = modes.get(index).closure();
    Indicator order = Indicator.of(Construct.extend(new Term[] {closure, older, newer}));
    boolean ordered = session.database().predicate(order, false).isDefined();
    if (older.equals(newer) || (ordered && holds(closure, older, newer))) {
      return older;
    }
    return ordered && holds(closure, newer, older) ? newer : join(index, older, newer);
  }

  private @Nullable Term join(int index, Term older, Term newer) {
    Var joined = session.machine().bindings().newVar();
    return holds(modes.get(index).closure(), older, newer, joined) ? value(index, joined) : null;
  }

  private boolean holds(Term... closureAndArguments) {
    return session.machine().solveOnce(Construct.extend(closureAndArguments));
  }
}
