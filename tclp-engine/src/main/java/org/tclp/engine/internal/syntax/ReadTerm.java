package org.tclp.engine.internal.syntax;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tclp.api.Place;
import org.tclp.api.term.Term;
import org.tclp.api.term.Var;

/** A term as it was read, with the names of its variables and the places of its parts. */
public final class ReadTerm {
  private final Source source;
  private final int start;

  // Every subterm in the order that it was finished, so the whole term is last. Each of them has a
  // token of its own, which bounds their number.
  private final Term[] subterms;
  private final int[] offsets;
  private int count;
  private Map<String, Var> variables = Collections.emptyMap();
  private @Nullable IdentityHashMap<Term, Integer> offsetOf;

  ReadTerm(Source source, int start, int tokens) {
    this.source = source;
    this.start = start;
    this.subterms = new Term[tokens];
    this.offsets = new int[tokens];
  }

  void add(Term subterm, int offset) {
    subterms[count] = subterm;
    offsets[count++] = offset;
  }

  Var variable(String name) {
    Var variable = variables.get(name);
    if (variable == null) {
      variable = new Var();
      if (!name.equals("_")) {
        variables = variables.isEmpty() ? new LinkedHashMap<>() : variables;
        variables.put(name, variable);
      }
    }
    return variable;
  }

  public Term term() {
    return subterms[count - 1];
  }

  /** The named variables, in order of appearance. */
  public Map<String, Var> variables() {
    return variables;
  }

  /** Where the term begins. */
  public Place place() {
    return source.place(start);
  }

  /** Where that very subterm first begins, or the term's own place if it was not in the text. */
  public Place placeOf(Term subterm) {
    if (subterm == term()) {
      return place();
    }
    if (offsetOf == null) {
      offsetOf = new IdentityHashMap<>(count);
      for (int i = count - 1; i >= 0; i--) {
        offsetOf.put(subterms[i], offsets[i]);
      }
    }
    return source.place(offsetOf.getOrDefault(subterm, start));
  }
}
