package org.tclp.engine.internal.machine;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.tclp.api.Place;
import org.tclp.api.term.Atom;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.api.term.Var;
import org.tclp.engine.internal.program.Clause;

/**
 * One look at the frames and choices of a search that was stopped. It takes little memory, as there
 * may be none left: of a deep stack it keeps only the two ends.
 */
public final class Backtrace {
  private static final int OLDEST = 24;
  private static final int NEWEST = 200;
  private static final int MOST_NODES = 24;
  private static final Atom ELLIPSIS = Atom.of("...");

  /**
   * A use of a clause that had not finished.
   *
   * @param place of a goal in the clause
   * @param terms the values of the clause's slots, cut short
   * @param isUntried whether the clause is yet to be tried, and the terms are its call's arguments
   */
  public record Entry(Place place, Term[] terms, boolean isUntried) {}

  private Backtrace() {}

  /** The clauses in use, oldest first: those of the frames, and then those of the choices. */
  public static List<Entry> of(Machine machine) {
    List<Entry> entries = new ArrayList<>();
    for (Frame frame : ends(machine.frame, inner -> inner.isRoot() ? null : inner.parent())) {
      if (!frame.isRoot()) {
        add(entries, frame.caller(), frame.parent());
      }
    }
    if (machine.interrupted instanceof Translated code && code.stretch == Translated.ENTRY) {
      add(entries, machine.caller, machine.frame);
      long candidates = code.select(machine.arguments);
      while (candidates != 0 && code.first(candidates).isFact()) {
        candidates &= candidates - 1;
      }
      if (candidates != 0) {
        addUntried(entries, code.first(candidates), machine.arguments);
      }
    } else if (machine.interrupted != null) {
      add(entries, machine.interrupted, machine.frame);
    }
    Set<Frame> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    for (Choice choice : ends(machine.choice, newer -> newer.previous)) {
      if (choice instanceof MoreClauses more) {
        addUntried(entries, more.peek(), more.arguments);
      } else if (!(choice instanceof FactResolution) && seen.add(choice.frame)) {
        add(entries, choice.origin, choice.frame);
      }
    }
    return entries;
  }

  /** The oldest and the newest links of a chain that starts at its newest, oldest first. */
  private static <T> Deque<T> ends(@Nullable T newest, Function<T, @Nullable T> older) {
    Deque<T> ends = new ArrayDeque<>();
    T link = newest;
    for (; link != null && ends.size() < NEWEST; link = older.apply(link)) {
      ends.addFirst(link);
    }
    Deque<T> oldest = new ArrayDeque<>();
    for (; link != null; link = older.apply(link)) {
      oldest.addFirst(link);
      if (oldest.size() > OLDEST) {
        oldest.removeLast();
      }
    }
    oldest.addAll(ends);
    return oldest;
  }

  private static void add(List<Entry> entries, Goal goal, Frame frame) {
    if (goal.place.isKnown()) {
      entries.add(new Entry(goal.place, shortened(frame.values), false));
    }
  }

  /** A fact that is left to try is no sign of a recursion. */
  private static void addUntried(List<Entry> entries, Clause clause, Term[] arguments) {
    if (!clause.isFact() && clause.place().isKnown()) {
      entries.add(new Entry(clause.place(), shortened(arguments), true));
    }
  }

  private static Term[] shortened(Term[] values) {
    Term[] copies = new Term[values.length];
    for (int i = 0; i < values.length; i++) {
      copies[i] =
          values[i] == null ? new Var() : shortened(values[i].deref(), new int[] {MOST_NODES});
    }
    return copies;
  }

  private static Term shortened(Term term, int[] nodesLeft) {
    if (!(term instanceof Struct struct)) {
      return term instanceof Var ? new Var() : term;
    }
    if (nodesLeft[0]-- <= 0 || struct.arity() > MOST_NODES) {
      return ELLIPSIS;
    }
    Term[] arguments = struct.args();
    Arrays.setAll(arguments, i -> shortened(arguments[i], nodesLeft));
    return new Struct(struct.name(), arguments);
  }
}
