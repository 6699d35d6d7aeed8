package org.tclp.engine.internal.store;

import java.util.ArrayList;
import java.util.List;
import org.tclp.api.Place;
import org.tclp.api.ProgramException;
import org.tclp.api.domain.Bounds;
import org.tclp.api.domain.Store;
import org.tclp.api.term.Bindings;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.api.term.Terms;
import org.tclp.api.term.Var;

/** The store of a {@link Braced} domain. It knows its variables, which no other may share. */
final class BracedStore implements Store<Object> {
  private final Store<Object> inner;
  private final Bindings bindings;
  private final List<Term> posted = new ArrayList<>();

  BracedStore(Store<Object> inner, Bindings bindings) {
    this.inner = inner;
    this.bindings = bindings;
  }

  /** The unbound variables that it has been told of. */
  List<Term> variables() {
    return Terms.variables(Terms.list(posted));
  }

  private void note(Term term) {
    posted.add(term);
    bindings.onUndo(() -> posted.remove(posted.size() - 1));
  }

  @Override
  public boolean post(Struct goal, Place place) {
    note(goal);
    return inner.post((Struct) goal.arg(0), place);
  }

  @Override
  public boolean conjoin(Object constraint, Term[] arguments) {
    note(Terms.list(List.of(arguments)));
    return inner.conjoin(constraint, arguments);
  }

  @Override
  public boolean entails(Object constraint, Term[] arguments) {
    return inner.entails(constraint, arguments);
  }

  @Override
  public List<Object> project(List<Var> variables) {
    return inner.project(variables);
  }

  @Override
  public Object envelope(List<Var> variables) {
    return inner.envelope(variables);
  }

  @Override
  public Object snapshot(List<Var> variables) {
    return inner.snapshot(variables);
  }

  @Override
  public List<ProgramException> waiting() {
    return inner.waiting();
  }

  @Override
  public Object overApproximate(List<Var> variables) {
    return inner.overApproximate(variables);
  }

  @Override
  public Bounds range(Term expression) {
    return inner.range(expression);
  }
}
