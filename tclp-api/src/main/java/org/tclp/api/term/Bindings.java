package org.tclp.api.term;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Unification, and the one trail that variables and stores share. For one thread.
 *
 * <p>An operation that returns false may leave part of its work behind: {@link #undo} to an earlier
 * {@link #mark()} before going on.
 */
public final class Bindings {
  /** Above the age of any variable that is made outside a search. */
  private static final long FIRST_AGE = 1L << 48;

  private final WakeQueue woken = new WakeQueue();
  private final OccursCheck occursCheck = new OccursCheck(this);
  private final List<Struct> pairs = new ArrayList<>();

  private final List<Var> shared = new ArrayList<>();

  /** Each entry is a Var to unbind, or an Undo. */
  private @Nullable Object[] trail = new Object[1024];

  private int height;
  private long marks;
  private long clock = FIRST_AGE;

  /** A variable of this age or above is newer than every mark, so its binding needs no entry. */
  private long newSince = FIRST_AGE;

  /** A new unbound variable. */
  public Var newVar() {
    return new Var(clock++);
  }

  /** The present state, for {@link #undo}. Variables made after it must not outlive the undo. */
  public int mark() {
    marks++;
    newSince = clock;
    return height;
  }

  long marks() {
    return marks;
  }

  /** Goes back to a mark, which stays valid. */
  public void undo(int mark) {
    @Nullable Object[] entries = trail;
    while (height > mark) {
      Object entry = entries[--height];
      entries[height] = null;
      if (entry instanceof Var variable) {
        variable.value = null;
      } else {
        ((Undo) entry).undo();
      }
    }
    woken.dropAbove(mark);
  }

  /** Records what reverses a change. */
  public void onUndo(Undo undo) {
    push(undo);
  }

  /** The age that the next variable will have. Note it with a mark, for {@link #release}. */
  public long clock() {
    return clock;
  }

  /**
   * Gives up a mark and all later ones, and drops the entries that only they needed. This keeps the
   * trail flat in a deterministic recursion.
   *
   * @param survivorClock the {@link #clock()} at the newest mark that is still needed
   */
  public void release(int mark, long survivorClock) {
    newSince = survivorClock;
    if (height > mark) {
      dropNeedless(mark);
    }
  }

  private void dropNeedless(int mark) {
    int kept = mark;
    for (int i = mark; i < height; i++) {
      Object entry = trail[i];
      trail[i] = null;
      if (!(entry instanceof Var variable) || variable.age < newSince || variable.cells != null) {
        trail[kept++] = entry;
      }
    }
    height = kept;
  }

  private void push(Object entry) {
    if (height == trail.length) {
      growTrail();
    }
    trail[height++] = entry;
  }

  private void growTrail() {
    trail = Arrays.copyOf(trail, 2 * height);
  }

  /** Whether a constrained variable was bound since the last {@link #propagate()}. */
  public boolean mustPropagate() {
    return !woken.isEmpty();
  }

  /**
   * Tells the watchers of all that was bound, until nothing is left to tell. Whoever unifies or
   * posts calls this afterwards; a {@link Watcher} never does.
   */
  public boolean propagate() {
    return woken.isEmpty() || woken.tellAll();
  }

  /** Unifies two live terms as finite trees, and numbers by value. Does not propagate. */
  public boolean unify(Term first, Term second) {
    Term left = first.deref();
    Term right = second.deref();
    return (left instanceof Struct a && right instanceof Struct b)
        ? unifyStructs(a, b)
        : unifyLeaf(left, right);
  }

  private boolean unifyStructs(Struct first, Struct second) {
    Struct left = first;
    Struct right = second;
    while (true) {
      int arity = left.arity();
      boolean unified = right.is(left.name(), arity);
      // The last pair of compound arguments comes next, so a list needs no stack.
      Struct nextLeft = null;
      Struct nextRight = null;
      for (int i = 0; unified && left != right && i < arity; i++) {
        Term a = left.arg(i);
        Term b = right.arg(i);
        if (a instanceof Struct innerLeft && b instanceof Struct innerRight) {
          if (nextLeft != null && nextRight != null) {
            pairs.add(nextLeft);
            pairs.add(nextRight);
          }
          nextLeft = innerLeft;
          nextRight = innerRight;
        } else {
          unified = unifyLeaf(a, b);
        }
      }
      if (!unified) {
        pairs.clear();
        return false;
      }
      if (nextLeft != null && nextRight != null) {
        left = nextLeft;
        right = nextRight;
      } else if (pairs.isEmpty()) {
        return true;
      } else {
        right = pairs.remove(pairs.size() - 1);
        left = pairs.remove(pairs.size() - 1);
      }
    }
  }

  private boolean unifyLeaf(Term left, Term right) {
    if (left == right) {
      return true;
    }
    if (left instanceof Var variable) {
      return right instanceof Var other ? alias(variable, other) : bindIfFinite(variable, right);
    }
    return right instanceof Var variable ? bindIfFinite(variable, left) : isSameLeaf(left, right);
  }

  private static boolean isSameLeaf(Term left, Term right) {
    return !(left instanceof Atom || left instanceof Struct) && left.equals(right);
  }

  /** A plain variable is bound to a constrained one, which wakes nobody; else newer to older. */
  private boolean alias(Var first, Var second) {
    boolean plain = second.cells == null;
    boolean secondYields = plain == (first.cells == null) ? second.age > first.age : plain;
    Var loser = secondYields ? second : first;
    Var winner = secondYields ? first : second;
    winner.enclosed |= loser.enclosed;
    bind(loser, winner);
    return true;
  }

  private boolean bindIfFinite(Var variable, Term value) {
    if (occurs(variable, value)) {
      return false;
    }
    bind(variable, value);
    return true;
  }

  /** Whether an unbound variable is a dereferenced term, or occurs in it. */
  public boolean occurs(Var variable, Term term) {
    return term instanceof Struct struct
        ? !struct.ground && variable.enclosed && occursCheck.occurs(variable, struct)
        : term == variable;
  }

  /**
   * Binds an unbound variable to a term that is neither a variable nor one that it {@link #occurs}
   * in. It is {@link #unify} for a caller who knows that already. Does not propagate.
   */
  public void bind(Var variable, Term value) {
    if (variable.cells != null) {
      bindConstrained(variable, value, null);
      return;
    }
    if (variable.age < newSince) {
      push(variable);
    }
    variable.value = value;
  }

  void bindConstrained(Var variable, Term value, @Nullable Attribute<?> informed) {
    push(variable);
    variable.value = value;
    for (Attribute.Cell<?> cell = variable.cells; cell != null; cell = cell.next) {
      if (cell.attribute != informed) {
        wake(cell.attribute, variable);
      }
    }
  }

  /** The variables that have come under more than one attribute, oldest first, bound or not. */
  public List<Var> sharedVariables() {
    return shared.isEmpty() ? List.of() : Collections.unmodifiableList(shared);
  }

  void share(Var variable) {
    shared.add(variable);
    onUndo(() -> shared.remove(shared.size() - 1));
  }

  void wake(Attribute<?> attribute, Var variable) {
    woken.add(attribute, variable, height);
  }

  /**
   * The bindings that would unify two terms, in order, or null if none would. Nothing is bound and
   * no watcher is asked. A value may mention variables that the map binds too.
   */
  public @Nullable Map<Var, Term> unifier(Term first, Term second) {
    long newBefore = newSince;
    int mark = mark();
    Map<Var, Term> unifier = null;
    if (unify(first, second)) {
      unifier = new LinkedHashMap<>();
      for (int i = mark; i < height; i++) {
        if (trail[i] instanceof Var variable) {
          unifier.put(variable, variable.deref());
        }
      }
    }
    undo(mark);
    newSince = newBefore;
    return unifier;
  }
}
