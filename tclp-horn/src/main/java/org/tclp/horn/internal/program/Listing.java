package org.tclp.horn.internal.program;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.tclp.horn.internal.rules.Predicate;
import org.tclp.horn.internal.smt.Clause;
import org.tclp.horn.internal.smt.Clause.Call;
import org.tclp.horn.internal.smt.UnsupportedException;

/** The file's clauses, one for one, as a tclp program for people to read and run. */
public final class Listing {
  private Listing() {}

  /**
   * The program. Its query has an answer exactly if the clauses have no model.
   *
   * @throws UnsupportedException if integers and reals are mixed, which no domain can do
   */
  public static String write(List<Clause> clauses) {
    Map<Predicate, String> names = new LinkedHashMap<>();
    names.put(Predicate.FALSE, Syntax.name(Predicate.FALSE));
    Map<Predicate, StringBuilder> definitions = new LinkedHashMap<>();
    boolean reals = false;
    boolean integers = false;
    for (Clause clause : clauses) {
      FormulaWriter writer = new FormulaWriter(clause);
      String head = goal(clause.head(), writer, names);
      List<String> body = new ArrayList<>();
      for (Call call : clause.body()) {
        body.add(goal(call, writer, names));
      }
      body.addAll(writer.conjuncts());
      definitions
          .computeIfAbsent(clause.head().predicate(), unused -> new StringBuilder())
          .append(Syntax.clause(head, body));
      reals |= writer.hasReals();
      integers |= writer.hasIntegers();
    }
    if (reals && integers) {
      throw new UnsupportedException("integers and reals in one tclp program");
    }
    StringBuilder text = new StringBuilder(":- domain('z3-" + (reals ? "real" : "int") + "').\n");
    names.forEach(
        (predicate, name) -> {
          String never =
              Syntax.clause(
                  Syntax.term(name, Collections.nCopies(predicate.arity(), "_")), List.of("fail"));
          text.append("\n:- table ").append(name).append('/').append(predicate.arity());
          text.append(".\n").append(definitions.getOrDefault(predicate, new StringBuilder(never)));
        });
    return text.append("\n?- ").append(names.get(Predicate.FALSE)).append(".\n").toString();
  }

  /** The file's name is kept behind a prefix, so that it is no built-in and needs no quotes. */
  private static String goal(Call call, FormulaWriter writer, Map<Predicate, String> names) {
    String name =
        names.computeIfAbsent(
            call.predicate(),
            p -> Syntax.name(p) + "_" + p.name().replace("|", "").replaceAll("[^A-Za-z0-9]", "_"));
    return Syntax.term(name, writer.arguments(call));
  }
}
