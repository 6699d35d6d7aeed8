package org.tclp.engine.internal.store;

import java.util.List;
import org.tclp.api.Place;
import org.tclp.api.ProgramException;
import org.tclp.api.domain.Bounds;
import org.tclp.api.domain.Store;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.api.term.Var;

/** The store of a {@link Braced} domain. */
final class BracedStore implements Store<Object> {
  private final Store<Object> inner;

  BracedStore(Store<Object> inner) {
    this.inner = inner;
  }

  @Override
  public boolean post(Struct goal, Place place) {

    return inner.post((Struct) goal.arg(0), place);
  }

  @Override
  public boolean conjoin(Object constraint, Term[] arguments) {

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
