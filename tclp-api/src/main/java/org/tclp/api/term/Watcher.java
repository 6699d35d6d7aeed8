package org.tclp.api.term;

import java.util.List;

/** Is told when unification binds the variables that carry its {@link Attribute}. */
@FunctionalInterface
public interface Watcher {
  /**
   * Takes in all the bindings of one unification. Each variable still has its attribute, and {@code
   * deref()} gives its value: a term of any kind, or another variable, which may lack the
   * attribute. A watcher of {@link Sort#ANY} also hears of unbound variables that gained a sort.
   *
   * @param variables valid during this call only
   * @return false if the bindings contradict the constraints
   */
  boolean bound(List<Var> variables);
}
