package org.tclp.engine.internal.store;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.tclp.api.term.Attribute;
import org.tclp.api.term.Bindings;
import org.tclp.api.term.Slot;
import org.tclp.api.term.Sort;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.api.term.Terms;
import org.tclp.api.term.Var;

/**
 * The goals of {@code freeze/2} and {@code when/2} in one tree. A binding only marks one as woken;
 * the machine takes it before its next step.
 */
public final class Coroutines {
  private final Stores stores;
  private final Bindings bindings;
  private final Attribute<List<Suspension>> watchers;

  /** Those that have not begun to run, and the woken ones among them. */
  private final Set<Suspension> pending = new TreeSet<>();

  private final Set<Suspension> woken = new TreeSet<>();

  private long count;

  /** A goal as it was called, and its place in the order of coming. */
  private static final class Suspension implements Comparable<Suspension> {
    final Struct term;
    final long number;

    Suspension(Struct term, long number) {
      this.term = term;
      this.number = number;
    }

    @Override
    public int compareTo(Suspension other) {
      return Long.compare(number, other.number);
    }
  }

  Coroutines(Stores stores) {
    this.stores = stores;
    bindings = stores.bindings();
    watchers = new Attribute<>(bindings, Sort.ANY, this::bound);
  }

  /**
   * Takes a call of {@code freeze/2} or {@code when/2}. False, and nothing is kept, if it need not
   * wait.
   */
  public boolean suspend(Struct term) {
    boolean waits = !Trigger.awaited(term, bindings).isEmpty();
    if (waits) {
      add(term);
    }
    return waits;
  }

  /** Takes such a call, which may be woken at once. */
  void add(Struct term) {
    Suspension suspension = new Suspension(term, count++);
    enter(pending, suspension);
    review(suspension);
  }

  private boolean bound(List<Var> variables) {
    for (Var variable : variables) {
      for (Suspension suspension : List.copyOf(watching(variable))) {
        if (variable.deref() != variable && pending.contains(suspension)) {
          review(suspension);
        }
      }
    }
    return true;
  }

  private void review(Suspension suspension) {
    List<Term> awaited = Trigger.awaited(suspension.term, bindings);
    if (awaited.isEmpty()) {
      enter(woken, suspension);
    }
    for (Term variable : awaited) {
      watch((Var) variable, suspension);
    }
  }

  private void watch(Var variable, Suspension suspension) {
    if (watchers.get(variable) == null) {
      watchers.put(variable, new ArrayList<>(1));
    }
    List<Suspension> watching = watching(variable);
    if (watching.isEmpty() || watching.get(watching.size() - 1) != suspension) {
      watching.add(suspension);
      bindings.onUndo(() -> watching.remove(watching.size() - 1));
    }
  }

  private List<Suspension> watching(Var variable) {
    return Objects.requireNonNullElse(watchers.get(variable), List.of());
  }

  private void enter(Set<Suspension> set, Suspension suspension) {
    if (set.add(suspension)) {
      bindings.onUndo(() -> set.remove(suspension));
    }
  }

  boolean hasWoken() {
    return !woken.isEmpty();
  }

  boolean isEmpty() {
    return pending.isEmpty();
  }

  /** Gives up the woken goals, oldest first. They must be run now. */
  public List<Term> takeWoken() {
    List<Suspension> taken = List.copyOf(woken);
    woken.clear();
    taken.forEach(pending::remove);
    bindings.onUndo(
        () -> {
          woken.addAll(taken);
          pending.addAll(taken);
        });
    return taken.stream().map(suspension -> suspension.term.arg(1)).toList();
  }

  /** The calls that have not begun to run, oldest first. */
  List<Struct> all() {
    return terms(pending);
  }

  /** The calls that wait for one of those variables. */
  public List<Struct> waitingFor(List<? extends Term> variables) {
    Set<Suspension> found = new TreeSet<>();
    variables.forEach(variable -> found.addAll(watching((Var) variable)));
    found.removeIf(suspension -> !pending.contains(suspension));
    return terms(found);
  }

  /**
   * The calls that binding those variables may wake, through other goals and through constraints.
   */
  List<Struct> reachableFrom(List<Var> variables) {
    Set<Suspension> found = new TreeSet<>();
    Set<Var> reached = new LinkedHashSet<>(variables);
    Deque<Var> unvisited = new ArrayDeque<>(reached);
    while (!unvisited.isEmpty()) {
      for (Suspension suspension : watching(unvisited.pop())) {
        if (pending.contains(suspension) && found.add(suspension)) {
          Terms.variables(suspension.term).stream()
              .map(Var.class::cast)
              .filter(reached::add)
              .forEach(unvisited::add);
        }
      }
      if (unvisited.isEmpty() && reached.stream().anyMatch(Coroutines::hasSort)) {
        tiedByConstraints(reached).stream().filter(reached::add).forEach(unvisited::add);
      }
    }
    return terms(found);
  }

  private static boolean hasSort(Var variable) {
    return variable.sort() != Sort.ANY;
  }

  /** The awaited variables that a chain of constraints ties to some of those. */
  private List<Var> tiedByConstraints(Set<Var> reached) {
    Set<Var> candidates = new LinkedHashSet<>(reached);
    for (Suspension suspension : pending) {
      Trigger.awaited(suspension.term, bindings).stream()
          .map(Var.class::cast)
          .filter(Coroutines::hasSort)
          .forEach(candidates::add);
    }
    if (candidates.size() == reached.size()) {
      return List.of();
    }
    List<Var> all = List.copyOf(candidates);
    List<Term> constraints =
        stores
            .domains()
            .print(Projections.constraints(stores, new Skeleton(Slot.first(all.size()), all)));
    Set<Term> tied = new HashSet<>(List.of(Slot.first(reached.size())));
    for (boolean grown = true; grown; ) {
      grown = false;
      for (Term constraint : constraints) {
        List<Term> slots = Terms.variables(constraint);
        grown |= !Collections.disjoint(tied, slots) && tied.addAll(slots);
      }
    }
    return IntStream.range(0, all.size())
        .filter(i -> tied.contains(Slot.of(i)))
        .mapToObj(all::get)
        .toList();
  }

  private static List<Struct> terms(Set<Suspension> suspensions) {
    return suspensions.stream().map(suspension -> suspension.term).toList();
  }
}
