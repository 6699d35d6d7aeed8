package org.tclp.engine.internal.forest;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tclp.api.term.Bindings;
import org.tclp.api.term.Term;
import org.tclp.engine.internal.machine.Polarity;
import org.tclp.engine.internal.store.Complement;
import org.tclp.engine.internal.store.Delay;
import org.tclp.engine.internal.store.Stores;
import org.tclp.engine.internal.store.Tuple;

/** A negation that was delayed, on the region of its call where nothing was known. */
final class Denial extends Open {
  private final Negation negation;

  /** The arguments of the call. */
  private final Tuple instance;

  /** The conditional answers that fit the call, as of the last {@link #review}. */
  private List<Condition> denied = List.of();

  Denial(Negation negation, Tuple instance) {
    this.negation = negation;
    this.instance = instance;
  }

  /** Whether it has one truth value, and not one for each solution. */
  boolean isProposition() {
    return negation.polarity() == Polarity.ABSENCE || instance.visible() == 0;
  }

  /**
   * Looks at the table as it is now, and gives the value that it shows. A region has one only if
   * all its solutions do; else null.
   */
  @Nullable Truth review(Bindings bindings) {
    Generator generator = negation.generator();
    int mark = bindings.mark();
    Stores scratch = new Stores(generator.tabled.setup.domains(), bindings);
    Term[] variables =
        Objects.requireNonNull(
            generator.variablesIn(Objects.requireNonNull(scratch.instantiate(instance)), bindings));
    List<Integer> rows = generator.matches(variables, scratch);
    denied = new ArrayList<>(rows.size());
    for (int row : rows) {
      Condition condition = generator.conditions == null ? null : generator.conditions.of(row);
      if (condition != null) {
        denied.add(condition);
      }
    }
    Truth shown =
        rows.isEmpty() ? Truth.TRUE : denied.size() < rows.size() ? Truth.FALSE : Truth.UNDEFINED;
    boolean uniform =
        isProposition()
            || shown == Truth.TRUE
            || (shown == Truth.UNDEFINED
                && new Complement(scratch, variables, true)
                    .outside(denied.stream().map(each -> each.tuple).toList())
                    .isEmpty());
    bindings.undo(mark);
    return uniform ? shown : null;
  }

  /** The numbers of the denied answers that have stayed undefined. */
  List<Integer> undefinedRows() {
    return denied.stream()
        .filter(answer -> answer.truth == Truth.UNDEFINED)
        .map(answer -> answer.row)
        .toList();
  }

  @Override
  public Tuple goal() {
    return instance.withTerms(new Term[] {negation.goal(instance.terms())});
  }

  @Override
  public List<Condition> answers() {
    return denied;
  }

  @Override
  public List<List<Delay>> conditions() {
    return List.of();
  }
}
