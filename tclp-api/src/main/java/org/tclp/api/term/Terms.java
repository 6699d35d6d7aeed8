package org.tclp.api.term;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.tclp.api.ProgramException;

/** Operations on whole terms. None recurses, so depth is limited by the heap alone. */
public final class Terms {
  private static final int SKETCH_LENGTH = 120;

  private Terms() {}

  /** Whether the term has no variable or slot in it, not even a bound one. Takes constant time. */
  public static boolean isConstant(Term term) {
    return term instanceof Struct struct
        ? struct.isConstant()
        : !(term instanceof Var || term instanceof Slot);
  }

  /** Adds a part to a hash code. Unlike {@code 31 * a + b}, it keeps grids of integers apart. */
  public static int mix(int hash, int part) {
    int mixed = (hash ^ (hash >>> 15)) * 0x2C1B3C6D + part;
    return mixed * 0x9E3779B1;
  }

  /**
   * Copies a term, following bindings, with each unbound variable and each slot replaced by what
   * the function gives for it. They are met left to right. Constant subterms are shared.
   */
  public static Term replace(Term term, UnaryOperator<Term> replacement) {
    Term root = term.deref();
    if (isConstant(root)) {
      return root;
    }
    if (!(root instanceof Struct struct)) {
      return replacement.apply(root);
    }
    Copy copy = new Copy(struct, null);
    while (true) {
      if (copy.filled < copy.arguments.length) {
        Term argument = copy.source.arg(copy.filled);
        if (isConstant(argument)) {
          copy.arguments[copy.filled++] = argument;
        } else if (argument instanceof Struct inner) {
          copy = new Copy(inner, copy);
        } else {
          copy.arguments[copy.filled++] = replacement.apply(argument);
        }
      } else {
        Struct done = new Struct(copy.source.name(), copy.arguments);
        if (copy.parent == null) {
          return done;
        }
        copy = copy.parent;
        copy.arguments[copy.filled++] = done;
      }
    }
  }

  /** A copy without bound variables, which keeps its value when the search backtracks. */
  public static Term resolve(Term term) {
    return replace(term, UnaryOperator.identity());
  }

  /** A copy with {@code values[i]} in place of slot {@code i}. */
  public static Term substitute(Term term, Term[] values) {
    return replace(term, leaf -> leaf instanceof Slot slot ? values[slot.index()].deref() : leaf);
  }

  /** The distinct unbound variables and slots of a term, left to right. */
  public static List<Term> variables(Term term) {
    Set<Term> found = new LinkedHashSet<>();
    Deque<Term> pending = new ArrayDeque<>();
    pending.push(term.deref());
    while (!pending.isEmpty()) {
      Term next = pending.pop();
      if (next instanceof Struct struct) {
        for (int i = struct.arity() - 1; i >= 0 && !struct.isConstant(); i--) {
          pending.push(struct.arg(i));
        }
      } else if (!isConstant(next)) {
        found.add(next);
      }
    }
    return new ArrayList<>(found);
  }

  /** The list of those elements. */
  public static Term list(List<? extends Term> elements) {
    return list(elements, Atom.NIL);
  }

  /** The list of those elements, ending in {@code tail}. */
  public static Term list(List<? extends Term> elements, Term tail) {
    Term list = tail;
    for (int i = elements.size() - 1; i >= 0; i--) {
      list = new Struct(Atom.CONS, elements.get(i).deref(), list);
    }
    return list;
  }

  /**
   * The elements of a list, dereferenced.
   *
   * @throws ProgramException if the term is a partial list, or no list
   */
  public static List<Term> elements(Term list) {
    List<Term> elements = new ArrayList<>();
    Term rest = list.deref();
    while (rest instanceof Struct cell && cell.is(Atom.CONS, 2)) {
      elements.add(cell.arg(0));
      rest = cell.arg(1);
    }
    if (rest != Atom.NIL) {
      throw rest instanceof Var
          ? ProgramException.instantiation("a list is unbound, or has an unbound tail")
          : ProgramException.type("list", list);
    }
    return elements;
  }

  /** The goals joined by commas, or {@code true} if there are none. */
  public static Term conjunction(List<? extends Term> goals) {
    Term joined = goals.isEmpty() ? Atom.TRUE : goals.get(goals.size() - 1);
    for (int i = goals.size() - 2; i >= 0; i--) {
      joined = new Struct(Atom.COMMA, goals.get(i), joined);
    }
    return joined;
  }

  /** The goals of a conjunction, left to right. */
  public static List<Term> conjuncts(Term conjunction) {
    List<Term> goals = new ArrayList<>();
    Deque<Term> pending = new ArrayDeque<>();
    pending.push(conjunction.deref());
    while (!pending.isEmpty()) {
      Term goal = pending.pop();
      if (goal instanceof Struct both && both.is(Atom.COMMA, 2)) {
        pending.push(both.arg(1));
        pending.push(both.arg(0));
      } else {
        goals.add(goal);
      }
    }
    return goals;
  }

  /** The beginning of a term, for a message. It need not read back. */
  public static String sketch(Term term) {
    StringBuilder text = new StringBuilder();
    sketch(term.deref(), text);
    return text.length() > SKETCH_LENGTH
        ? text.substring(0, SKETCH_LENGTH) + "..."
        : text.toString();
  }

  /** Each level adds a character, so the length limit bounds the recursion. */
  private static void sketch(Term term, StringBuilder text) {
    if (!(term instanceof Struct struct)) {
      text.append(term instanceof Var ? "_" : term.toString());
      return;
    }
    if (struct.is(Atom.CONS, 2)) {
      sketchList(struct, text);
      return;
    }
    String name = struct.name().name();
    boolean infix = struct.arity() == 2 && !name.isEmpty() && !Character.isLetter(name.charAt(0));
    text.append(infix ? "(" : name + "(");
    for (int i = 0; i < struct.arity() && text.length() <= SKETCH_LENGTH; i++) {
      text.append(i == 0 ? "" : infix ? " " + name + " " : ", ");
      sketch(struct.arg(i), text);
    }
    text.append(')');
  }

  private static void sketchList(Struct list, StringBuilder text) {
    Term rest = list;
    while (rest instanceof Struct cell && cell.is(Atom.CONS, 2) && text.length() <= SKETCH_LENGTH) {
      sketch(cell.arg(0), text.append(cell == list ? "[" : ", "));
      rest = cell.arg(1);
    }
    if (rest != Atom.NIL && text.length() <= SKETCH_LENGTH) {
      sketch(rest, text.append('|'));
    }
    text.append(']');
  }

  /** A compound term whose copy is under way. */
  private static final class Copy {
    final Struct source;
    final Term[] arguments;
    final @Nullable Copy parent;
    int filled;

    Copy(Struct source, @Nullable Copy parent) {
      this.source = source;
      this.arguments = new Term[source.arity()];
      this.parent = parent;
    }
  }
}
