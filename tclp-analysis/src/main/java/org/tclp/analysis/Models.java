package org.tclp.analysis;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tclp.api.term.Atom;
import org.tclp.api.term.Indicator;
import org.tclp.api.term.Rational;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.api.term.Terms;
import org.tclp.api.term.Var;
import org.tclp.engine.Engine;
import org.tclp.engine.Program;

/** What {@code models.pl} says of control constructs, built-ins and the library. */
final class Models {
  private final Map<Indicator, Struct> models = new HashMap<>();
  private final Set<Indicator> inert = new HashSet<>();
  private final Map<Indicator, List<Program.Sentence>> helpers = new HashMap<>();

  Models() {
    Program file = Engine.builder().read("models.pl", text());
    if (!file.errors().isEmpty()) {
      throw file.errors().get(0);
    }
    for (Program.Sentence clause : file.clauses()) {
      Struct head = (Struct) clause.head();
      if (head.is("model", 2)) {
        models.put(Indicator.of(head.arg(0)), head);
      } else if (head.is("inert", 1)) {
        for (Term item : Terms.elements(head.arg(0))) {
          Struct slash = (Struct) item;
          inert.add(
              new Indicator((Atom) slash.arg(0), (int) ((Rational) slash.arg(1)).longValue()));
        }
      } else {
        helpers.computeIfAbsent(Indicator.of(head), unused -> new ArrayList<>()).add(clause);
      }
    }
  }

  private static String text() {
    try (InputStream in = Objects.requireNonNull(Models.class.getResourceAsStream("models.pl"))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  boolean isInert(Indicator predicate) {
    return inert.contains(predicate);
  }

  /** The clauses of a predicate that only models call; none for any other. */
  List<Program.Sentence> helper(Indicator predicate) {
    return helpers.getOrDefault(predicate, List.of());
  }

  /** What to analyse in place of the goal, or null if it has no model. */
  @Nullable Term expand(Term goal) {
    Struct model = models.get(Indicator.of(goal));
    if (model == null) {
      return null;
    }
    Map<Term, Term> values = new HashMap<>();
    List<Term> parameters = Goals.arguments(model.arg(0));
    for (int i = 0; i < parameters.size(); i++) {
      values.put(parameters.get(i), ((Struct) goal).arg(i));
    }
    return Terms.replace(
        model.arg(1), variable -> values.computeIfAbsent(variable, unused -> new Var()));
  }
}
