package org.tclp.explain.internal;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.api.term.Terms;
import org.tclp.engine.Engine;
import org.tclp.engine.event.Literal;

/** Writes goals that belong together, so that each slot has one name in all of them. */
public final class Wording {
  private static final int MOST_NODES = 400;

  private final Engine engine;
  private final Map<Term, String> names;
  private final Set<String> taken;
  private int madeUp;

  /** A slot that has no name is given {@code _A}, {@code _B} and so on. */
  public Wording(Engine engine, Map<Term, String> names) {
    this.engine = engine;
    this.names = new HashMap<>(names);
    taken = new HashSet<>(names.values());
  }

  /** The whole goal. */
  public String of(Term goal) {
    return engine.write(goal, this::nameOf);
  }

  /** The goal, or its beginning if it is large. */
  public String brief(Term goal) {
    return isLarge(goal) ? Terms.sketch(goal) : of(goal);
  }

  /** A call or an answer, or the beginning of its term if that is large. */
  public static String brief(Literal literal) {
    return isLarge(literal.term()) ? Terms.sketch(literal.term()) : literal.toString();
  }

  /** The number and its noun, as in "1 answer" and "2 answers". */
  public static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  /** Whether a term is too large to show whole. */
  public static boolean isLarge(Term term) {
    return term instanceof Struct struct && struct.size() > MOST_NODES;
  }

  private String nameOf(Term slot) {
    String name = names.get(slot);
    while (name == null) {
      int round = madeUp / 26;
      String candidate = "_" + (char) ('A' + madeUp++ % 26) + (round == 0 ? "" : round);
      name = taken.add(candidate) ? candidate : null;
    }
    names.put(slot, name);
    return name;
  }
}
