package org.tclp.fd.internal.library;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tclp.api.term.Atom;
import org.tclp.api.term.Bindings;
import org.tclp.api.term.Rational;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.api.term.Terms;
import org.tclp.api.term.Var;
import org.tclp.fd.internal.kernel.Variable;
import org.tclp.fd.internal.model.Model;
import org.tclp.fd.internal.number.IntSet;
import org.tclp.fd.internal.number.SetSyntax;

/** Runs the predicates of clpfd that are not constraints. */
public final class Library {
  static final List<Term> SUCCESS = List.of(Atom.TRUE);

  private static final Term ENUMERATE = Terms.list(List.of(Atom.of("enum")));

  private final Model model;
  private final Labeling labeling;

  public Library(Model model) {
    this.model = model;
    labeling = new Labeling(model);
  }

  /** The goals to go on with, as {@link Store#call} gives them. */
  public List<Term> call(Struct call) {
    Term first = call.arg(0);
    return switch (call.name().name()) {
      case "$fd_resume" -> labeling.resume();
      case "$fd_label" -> labeling.label(first, call.arg(1));
      case "$fd_branch" -> labeling.branch(call);
      case "$fd_values" -> labeling.values(call);
      case "$fd_level" -> labeling.level(call);
      case "labeling" -> labeling.start(first, call.arg(1));
      case "label" -> labeling.start(Atom.NIL, first);
      case "indomain" -> labeling.start(ENUMERATE, Terms.list(List.of(first)));
      case "fdset_member" ->
          model.post(Struct.of("in", call.args()))
              ? labeling.start(ENUMERATE, Terms.list(List.of(first)))
              : List.of();
      default -> holds(call) ? SUCCESS : List.of();
    };
  }

  private boolean holds(Struct call) {
    Bindings bindings = model.network().bindings();
    return switch (call.name().name()) {
      case "automaton" -> Automaton.post(call, model);
      case "transpose" -> transpose(call.arg(0), call.arg(1));
      case "fd_var" -> variable(call.arg(0)) != null;
      case "fd_inf", "fd_sup", "fd_size", "fd_dom", "fd_set", "fd_degree" ->
          bindings.unify(call.arg(1), reflect(call));
      default -> new Sets(bindings).call(call);
    };
  }

  private @Nullable Variable variable(Term term) {
    return term instanceof Var unbound ? model.unknowns().integer(unbound) : null;
  }

  private Term reflect(Struct call) {
    IntSet values = model.unknowns().valuesOf(call.arg(0));
    Variable variable = variable(call.arg(0));
    return switch (call.name().name()) {
      case "fd_inf" -> values.low().toTerm();
      case "fd_sup" -> values.high().toTerm();
      case "fd_size" -> values.count().toTerm();
      case "fd_degree" -> Rational.of(variable == null ? 0 : variable.degree());
      default -> SetSyntax.write(values);
    };
  }

  private boolean transpose(Term matrix, Term transposed) {
    List<List<Term>> columns = new ArrayList<>();
    List<Term> rows = Terms.elements(matrix);
    int width = rows.isEmpty() ? 0 : Terms.elements(rows.get(0)).size();
    while (columns.size() < width) {
      columns.add(new ArrayList<>());
    }
    for (Term row : rows) {
      List<Term> cells = Terms.elements(row);
      if (cells.size() != width) {
        return false;
      }
      for (int column = 0; column < width; column++) {
        columns.get(column).add(cells.get(column));
      }
    }
    List<Term> lists = new ArrayList<>();
    for (List<Term> column : columns) {
      lists.add(Terms.list(column));
    }
    return model.network().bindings().unify(transposed, Terms.list(lists));
  }
}
