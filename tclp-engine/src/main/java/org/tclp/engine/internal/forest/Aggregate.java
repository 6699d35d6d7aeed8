package org.tclp.engine.internal.forest;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tclp.api.ProgramException;
import org.tclp.api.term.Atom;
import org.tclp.api.term.Bindings;
import org.tclp.api.term.Indicator;
import org.tclp.api.term.Num;
import org.tclp.api.term.Slot;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.api.term.Terms;
import org.tclp.api.term.Var;
import org.tclp.engine.internal.arithmetic.Arithmetic;
import org.tclp.engine.internal.arithmetic.TermOrder;
import org.tclp.engine.internal.machine.Machine;
import org.tclp.engine.internal.program.Construct;
import org.tclp.engine.internal.program.Database;
import org.tclp.engine.internal.program.Linker;
import org.tclp.engine.internal.program.Mode;
import org.tclp.engine.internal.program.Predicate;
import org.tclp.engine.internal.store.Tuple;
import org.tclp.engine.internal.table.AnswerTable;

/** The modes of one predicate at work: how two answers with the same keys become one. */
final class Aggregate {
  private static final Set<Mode.Kind> TOTAL =
      EnumSet.of(Mode.Kind.MIN, Mode.Kind.MAX, Mode.Kind.SUM, Mode.Kind.FIRST);

  private final Database database;
  private final Predicate predicate;

  /** The aggregated arguments, and their modes. A row of values has one for each. */
  private final int[] arguments;

  private final List<Mode> modes = new ArrayList<>();

  /** The first value that can be better or worse. */
  private final int leading;

  private final boolean sums;
  private final boolean alwaysMerges;

  /** Whether the latest improvement made the leading value smaller (1) or larger (-1). */
  private int trend;

  Aggregate(Predicate predicate, List<Mode> declared, Database database) {
    this.database = database;
    this.predicate = predicate;
    int[] found = new int[declared.size()];
    for (int i = 0; i < declared.size(); i++) {
      if (declared.get(i).kind() != Mode.Kind.KEY) {
        found[modes.size()] = i;
        modes.add(declared.get(i));
      }
    }
    arguments = Arrays.copyOf(found, modes.size());
    sums = modes.stream().anyMatch(mode -> mode.kind() == Mode.Kind.SUM);
    alwaysMerges = modes.stream().allMatch(mode -> TOTAL.contains(mode.kind()));
    leading =
        IntStream.range(0, modes.size())
            .filter(i -> !modes.get(i).isByArrival())
            .findFirst()
            .orElse(0);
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
    for (int i = 0; i < columns.length; i++) {
      columns[i] = ((Slot) call.terms()[arguments[i]]).index();
    }
    return columns;
  }

  /**
   * A measure of an answer's leading value: the lower, the better. A user's order shows its
   * direction as values improve.
   */
  OptionalDouble cost(Tuple call, AnswerTable table, int row) {

    Mode mode = modes.get(leading);
    int sign =
        mode.kind() == Mode.Kind.MIN
            ? 1
            : mode.kind() == Mode.Kind.MAX ? -1 : mode.isByArrival() ? 0 : trend;
    Term value = table.cell(row, ((Slot) call.terms()[arguments[leading]]).index());
    return OptionalDouble.of(sign * magnitude(value));
  }

  void noteImprovement(Term[] older, Term[] better) {
    int change = Double.compare(magnitude(older[leading]), magnitude(better[leading]));
    trend = change == 0 ? trend : change;
  }

  /**
   * A number, or the one that a term begins with, as in {@code Cost-Path}; else the size of the
   * term.
   */
  private static double magnitude(Term value) {
    Term first = value;
    while (first instanceof Struct struct && struct.arity() > 0 && !struct.is(Atom.CONS, 2)) {
      first = struct.arg(0);
    }
    return first instanceof Num number
        ? number.doubleValue()
        : value instanceof Struct struct ? struct.size() : 0;
  }

  boolean sums() {
    return sums;
  }

  /** Whether any two rows of constants merge for good, without a call to the user's code. */
  boolean alwaysMerges() {
    return alwaysMerges;
  }

  /** Whether a value that was replaced could replace its successor, and so for ever. */
  boolean canOscillate() {
    for (Mode mode : modes) {
      if (mode.kind() == Mode.Kind.LAST) {
        return !sums;
      }
    }
    return false;
  }

  /**
   * The live value of the {@code index}th aggregated argument, without bound variables. Unbound
   * ones may stay inside it, if they have no constraints.
   */
  Term value(int index, Term live) {
    Term value = Terms.resolve(live);
    Mode mode = modes.get(index);
    if (!Terms.isConstant(value)
        && ((value instanceof Var && !mode.isByArrival())
            || Terms.variables(value).stream()
                .anyMatch(variable -> ((Var) variable).isConstrained()))) {
      throw notGround(index, value);
    }
    if (mode.kind() == Mode.Kind.SUM && !(value instanceof Num)) {
      throw ProgramException.error(
          Struct.of("type_error", Atom.of("number"), value),
          describe(index)
              + " is summed, but an answer gives it the value "
              + Terms.sketch(value)
              + ", which is no number");
    }
    return value;
  }

  ProgramException notGround(int index, Term value) {
    return ProgramException.instantiation(
        describe(index)
            + " is aggregated, but an answer gives it the value "
            + Terms.sketch(value)
            + ", which is not ground; bind it, or choose a value with minimize/1 or inf/2");
  }

  private String describe(int index) {
    return "argument " + (arguments[index] + 1) + " of " + predicate.indicator();
  }

  private ProgramException undecided(int index, Term first, Term second) {
    return ProgramException.instantiation(
        describe(index)
            + " is aggregated, but a variable decides between the values "
            + Terms.sketch(first)
            + " and "
            + Terms.sketch(second)
            + "; bind it");
  }

  /** The standard order, in which two variables tie, and nothing else may meet a variable. */
  private int compare(int index, Term first, Term second) {
    if (Terms.isConstant(first) && Terms.isConstant(second)) {
      return TermOrder.compare(first, second);
    }
    Deque<Term> pending = new ArrayDeque<>(List.of(first, second));
    while (!pending.isEmpty()) {
      Term left = pending.pop();
      Term right = pending.pop();
      if (left instanceof Struct a && right instanceof Struct b && a.is(b.name(), b.arity())) {
        for (int i = a.arity() - 1; i >= 0; i--) {
          pending.push(b.arg(i));
          pending.push(a.arg(i));
        }
      } else if ((left instanceof Var) != (right instanceof Var)) {
        throw undecided(index, first, second);
      } else if (!(left instanceof Var) && TermOrder.compare(left, right) != 0) {
        return TermOrder.compare(left, right);
      }
    }
    return 0;
  }

  /** The values that take the place of both rows, or null if both stay. */
  Term @Nullable [] merge(Term[] older, Term[] newer, Machine machine) {
    Term[] winner = older;
    if (!comesBefore(older, newer, machine)) {
      if (!comesBefore(newer, older, machine)) {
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
            case MIN -> compare(i, older[i], newer[i]) <= 0 ? older[i] : newer[i];
            case SUM -> Arithmetic.evaluate(Struct.of("+", older[i], newer[i]));
            case MAX -> compare(i, older[i], newer[i]) >= 0 ? older[i] : newer[i];
            case FIRST -> older[i];
            case LAST -> newer[i];
            case LATTICE ->
                Objects.requireNonNullElse(join(i, older[i], newer[i], machine), older[i]);
            case JOIN -> orderOrJoin(i, older[i], newer[i], machine);
          };
      if (value == null) {
        return null;
      }
      merged[i] = value;
    }
    return merged;
  }

  /** The product of the user's orders, which need not be reflexive. */
  private boolean comesBefore(Term[] first, Term[] second, Machine machine) {
    for (int i = 0; i < first.length; i++) {
      if (modes.get(i).kind() == Mode.Kind.ORDER
          && !first[i].equals(second[i])
          && !holds(machine, i, modes.get(i).closure(), first[i], second[i])) {
        return false;
      }
    }
    return true;
  }

  private @Nullable Term orderOrJoin(int index, Term older, Term newer, Machine machine) {
    Term closure = modes.get(index).closure();
    Indicator order = Indicator.of(goal(closure, older, newer));
    boolean ordered = database.predicate(order, false).isDefined();
    if (older.equals(newer) || (ordered && holds(machine, index, closure, older, newer))) {
      return older;
    }
    return ordered && holds(machine, index, closure, newer, older)
        ? newer
        : join(index, older, newer, machine);
  }

  private @Nullable Term join(int index, Term older, Term newer, Machine machine) {
    Var joined = machine.bindings().newVar();
    return holds(machine, index, modes.get(index).closure(), older, newer, joined)
        ? value(index, joined)
        : null;
  }

  /** Calls a user's order or join, which may bind no variable of the two values. */
  private boolean holds(Machine machine, int index, Term... closureAndArguments) {
    Term first = closureAndArguments[1];
    Term second = closureAndArguments[2];
    List<Term> open =
        Terms.isConstant(first) && Terms.isConstant(second)
            ? List.of()
            : Terms.variables(Struct.of("-", first, second));
    boolean holds = machine.solveOnce(goal(closureAndArguments));
    if (!open.isEmpty()
        && (Terms.variables(Terms.list(open)).size() < open.size()
            || open.stream()
                .anyMatch(
                    variable -> !(variable.deref() instanceof Var free) || free.isConstrained()))) {
      throw undecided(index, first, second);
    }
    return holds;
  }

  private Term goal(Term... closureAndArguments) {
    return Linker.link(Construct.extend(closureAndArguments), database);
  }
}
