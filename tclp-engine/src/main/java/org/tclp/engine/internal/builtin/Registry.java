package org.tclp.engine.internal.builtin;

/** Where a family of built-ins defines its predicates. */
@FunctionalInterface
public interface Registry {
  /** Defines {@code name/arity}. */
  void define(String name, int arity, Purity purity, Builtin builtin);
}
