package org.tclp.api.term;

import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** A compound term: a name and at least one argument. */
public final class Struct extends Term {
  private final Atom name;
  final Term[] arguments;
  private final int hash;
  private final short size;
  private final boolean ground;

  /** Set by the occurs check when bindings have made this term ground. */
  OccursCheck.@Nullable Finding groundWhile;

  /** Takes over the array, which must be filled already and never change. */
  public Struct(Atom name, Term... arguments) {
    int combined = name.hashCode();
    int nodes = 1;
    boolean allGround = true;
    for (Term argument : arguments) {
      int part = 0;
      if (argument instanceof Struct inner) {
        part = inner.hash;
        nodes = Math.min(nodes + inner.size, Short.MAX_VALUE);
        allGround &= inner.ground;
      } else if (argument instanceof Var) {
        allGround = false;
      } else {
        part = argument.hashCode();
        allGround &= !(argument instanceof Slot);
      }
      combined = Terms.mix(combined, part);
    }
    this.name = name;
    this.arguments = arguments;
    this.hash = combined;
    this.size = (short) nodes;
    this.ground = allGround;
  }

  /** The compound term with that name and those arguments. */
  public static Struct of(String name, Term... arguments) {
    return new Struct(Atom.of(name), arguments);
  }

  /** The name of the principal functor. */
  public Atom name() {
    return name;
  }

  /** The number of arguments. */
  public int arity() {
    return arguments.length;
  }

  /** The argument at an index counted from 0, dereferenced. */
  public Term arg(int index) {
    Term argument = arguments[index];
    return argument.deref();
  }

  /** The arguments, dereferenced, in a new array. */
  public Term[] args() {
    Term[] copy = new Term[arguments.length];
    for (int i = 0; i < copy.length; i++) {
      copy[i] = arg(i);
    }
    return copy;
  }

  /** Whether the principal functor is that one. */
  public boolean is(Atom functor, int arity) {
    return name == functor && arguments.length == arity;
  }

  /** Whether the principal functor is that one. */
  public boolean is(String functor, int arity) {
    return arguments.length == arity && name.name().equals(functor);
  }

  /** The number of compound terms in this one, as it was built, up to 32767. */
  public int size() {
    return size;
  }

  /** Whether it was built without any variable or slot, so that it can be shared freely. */
  public boolean isConstant() {
    return ground;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    if (!(other instanceof Struct that) || hash != that.hash) {
      return false;
    }
    Deque<Struct> pending = null;
    Struct left = this;
    Struct right = that;
    while (true) {
      if (!left.is(right.name, right.arity())) {
        return false;
      }
      for (int i = 0; left != right && i < left.arity(); i++) {
        if (left.arguments[i] == right.arguments[i]) {
          continue;
        }
        if (left.arguments[i] instanceof Struct a && right.arguments[i] instanceof Struct b) {
          pending = pending == null ? new ArrayDeque<>() : pending;
          pending.push(a);
          pending.push(b);
        } else if (!left.arguments[i].equals(right.arguments[i])) {
          return false;
        }
      }
      if (pending == null || pending.isEmpty()) {
        return true;
      }
      right = pending.pop();
      left = pending.pop();
    }
  }

  @Override
  public int hashCode() {
    return hash;
  }

  @Override
  public String toString() {
    return Terms.sketch(this);
  }
}
