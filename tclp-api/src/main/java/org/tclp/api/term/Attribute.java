package org.tclp.api.term;

import org.jspecify.annotations.Nullable;

/**
 * What one store keeps on each of its variables, such as a column of its tableau.
 *
 * @param <V> the type of what is kept
 */
public final class Attribute<V> {
  final Sort sort;
  final Watcher watcher;
  private final Bindings bindings;

  /** An attribute that confines its variables to a sort, and reports their bindings. */
  public Attribute(Bindings bindings, Sort sort, Watcher watcher) {
    this.bindings = bindings;
    this.sort = sort;
    this.watcher = watcher;
  }

  /** What is kept on that very variable, bound or not. */
  @SuppressWarnings("unchecked") // A cell of this attribute holds a V.
  public @Nullable V get(Var variable) {
    for (Cell<?> cell = variable.cells; cell != null; cell = cell.next) {
      if (cell.attribute == this) {
        return (V) cell.value;
      }
    }
    return null;
  }

  /**
   * Keeps a value on an unbound variable until backtracking. If the variable has another sort, the
   * next {@link Bindings#propagate()} fails.
   */
  public void put(Var variable, V value) {
    if (variable.cells != null && get(variable) == null) {
      bindings.share(variable);
    }
    Cell<V> added = new Cell<>(this, variable, value);
    variable.cells = added;
    bindings.onUndo(added);
    for (Cell<?> cell = added.next; cell != null && sort != Sort.ANY; cell = cell.next) {
      if (cell.attribute.sort == Sort.ANY) {
        bindings.wake(cell.attribute, variable);
      } else if (cell.attribute.sort != sort) {
        bindings.wake(new Attribute<>(bindings, sort, variables -> false), variable);
      }
    }
  }

  /**
   * Gives a variable the value that this attribute's store has found for it. Other watchers hear of
   * it; this one does not. If the variable is bound already, its value is unified instead.
   *
   * @param value a ground term
   */
  public boolean fix(Var variable, Term value) {
    if (variable.value != null) {
      return bindings.unify(variable, value);
    }
    bindings.bindConstrained(variable, value, this);
    return true;
  }

  /** A link in a variable's list of attributes, and the trail entry that unlinks it. */
  static final class Cell<V> implements Undo {
    final Attribute<V> attribute;
    final V value;
    final @Nullable Cell<?> next;
    private final Var variable;

    Cell(Attribute<V> attribute, Var variable, V value) {
      this.attribute = attribute;
      this.variable = variable;
      this.value = value;
      this.next = variable.cells;
    }

    @Override
    public void undo() {
      variable.cells = next;
    }
  }
}
