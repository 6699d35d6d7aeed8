package org.tclp.api.term;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A compound term: a name and its arguments. One without any, as {@code f()}, is no atom. */
public final class Struct extends Term {
  private static final Term[] NO_MORE = {};
  private static final int WIDE = Byte.MAX_VALUE;

  private final Atom name;

  // Most terms have one or two arguments, and then need no array.
  private final Term first;
  private final @Nullable Term second;
  private final Term @Nullable [] many;

  /** The arity, if it is below {@link #WIDE}. */
  private final byte width;

  private final short size;
  final boolean ground;

  /** Zero until it is asked for. Threads may race to set it, since a term never changes. */
  private int hash;

  /** Set by the occurs check when bindings have made this term ground. */
  OccursCheck.@Nullable Finding groundWhile;

  /** Takes over the array, which must be filled already and never change. */
  public Struct(Atom name, Term... arguments) {
    int nodes = 1;
    boolean allGround = true;
    for (Term argument : arguments) {
      nodes = Math.min(nodes + sizeOf(argument), Short.MAX_VALUE);
      allGround &= enclose(argument);
    }
    this.name = name;
    // The goal of a domain's procedure may have no arguments.
    first = arguments.length > 0 ? arguments[0] : name;
    second = arguments.length > 1 ? arguments[1] : null;
    many = arguments.length > 2 ? arguments : null;
    width = (byte) Math.min(arguments.length, WIDE);
    size = (short) nodes;
    ground = allGround;
  }

  /** A term of two arguments, such as a list cell. */
  public Struct(Atom name, Term first, Term second) {
    this.name = name;
    this.first = first;
    this.second = second;
    many = null;
    width = 2;
    size = (short) Math.min(1 + sizeOf(first) + sizeOf(second), Short.MAX_VALUE);
    boolean firstIsGround = enclose(first);
    ground = enclose(second) && firstIsGround;
  }

  private static int sizeOf(Term argument) {
    return argument instanceof Struct inner ? inner.size : 0;
  }

  /** Notes that a term has become an argument, and tells whether it is constant. */
  private static boolean enclose(Term argument) {
    if (argument instanceof Var variable) {
      variable.enclosed = true;
      if (variable.value != null) {
        variable.encloseAliases();
      }
      return false;
    }
    return argument instanceof Struct inner ? inner.ground : !(argument instanceof Slot);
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
    return width < WIDE || many == null ? width : many.length;
  }

  /** The argument at an index counted from 0, dereferenced. */
  public Term arg(int index) {
    Term argument = index == 0 ? first : index == 1 && second != null ? second : later(index);
    return argument.deref();
  }

  private Term asBuilt(int index) {
    return index == 0 ? first : index == 1 && second != null ? second : later(index);
  }

  private Term later(int index) {
    return (many != null ? many : NO_MORE)[index];
  }

  /** The arguments, dereferenced, in a new array. */
  public Term[] args() {
    Term[] copy = new Term[arity()];
    for (int i = 0; i < copy.length; i++) {
      copy[i] = arg(i);
    }
    return copy;
  }

  /** Whether the principal functor is that one. */
  public boolean is(Atom functor, int arity) {
    return name == functor && (arity < WIDE ? width == arity : arity() == arity);
  }

  /** Whether the principal functor is that one. */
  public boolean is(String functor, int arity) {
    return arity() == arity && name.name().equals(functor);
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
    if (!(other instanceof Struct that) || hashCode() != that.hashCode()) {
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
        if (left.asBuilt(i) == right.asBuilt(i)) {
          continue;
        }
        if (left.asBuilt(i) instanceof Struct a && right.asBuilt(i) instanceof Struct b) {
          pending = pending == null ? new ArrayDeque<>() : pending;
          pending.push(a);
          pending.push(b);
        } else if (!left.asBuilt(i).equals(right.asBuilt(i))) {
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
    int known = hash;
    return known != 0 ? known : hashInsideOut();
  }

  private int hashInsideOut() {
    Deque<Struct> waiting = null;
    Struct struct = this;
    while (true) {
      int combined = struct.name.hashCode();
      int before = waiting == null ? 0 : waiting.size();
      for (int i = 0; i < struct.arity(); i++) {
        Term argument = struct.asBuilt(i);
        if (argument instanceof Struct inner && inner.hash == 0) {
          waiting = waiting == null ? new ArrayDeque<>() : waiting;
          if (waiting.size() == before) {
            waiting.push(struct);
          }
          waiting.push(inner);
        } else {
          combined = Terms.mix(combined, argument instanceof Var ? 0 : argument.hashCode());
        }
      }
      if (waiting == null || waiting.size() == before) {
        struct.hash = combined == 0 ? 1 : combined;
        if (struct == this) {
          return struct.hash;
        }
      }
      struct = Objects.requireNonNull(waiting).pop();
    }
  }

  @Override
  public String toString() {
    return Terms.sketch(this);
  }
}
