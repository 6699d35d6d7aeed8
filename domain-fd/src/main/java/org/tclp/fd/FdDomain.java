package org.tclp.fd;

import com.google.inject.Module;
import com.google.inject.Provider;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tclp.api.Cancellation;
import org.tclp.api.domain.Ability;
import org.tclp.api.domain.Domain;
import org.tclp.api.domain.Procedure;
import org.tclp.api.domain.Solver;
import org.tclp.api.linear.Relation;
import org.tclp.api.term.Indicator;
import org.tclp.api.term.Operator;
import org.tclp.api.term.Slot;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.fd.internal.FdSolver;
import org.tclp.fd.internal.number.Int;
import org.tclp.fd.internal.number.Operation;

/**
 * Finite domains, in the language of SWI-Prolog's clpfd. Posting only propagates; a search decides
 * before an answer is saved or printed.
 */
public final class FdDomain implements Domain {
  private static final String CONSTRAINTS =
      """
      in/2 ins/2 in_set/2 #\\/1 #\\/2 #/\\/2 #\\//2 #<==>/2 #==>/2 #<==/2 sum/3 scalar_product/4 chain/2 \
      all_different/1 all_distinct/1 element/3 tuples_in/2 global_cardinality/2 global_cardinality/3 \
      circuit/1 lex_chain/1 zcompare/3 cumulative/1 cumulative/2 serialized/2 disjoint2/1""";

  private static final String LOGICAL =
      """
      labeling/2 label/1 indomain/1 $fd_label/2 $fd_resume/0 $fd_branch/5 $fd_values/5 $fd_level/3 \
      automaton/3 automaton/8 transpose/2 empty_fdset/1 empty_interval/2 fdset_parts/4 \
      fdset_interval/3 fdset_singleton/2 fdset_min/2 fdset_max/2 fdset_size/2 list_to_fdset/2 \
      fdset_to_list/2 range_to_fdset/2 fdset_to_range/2 fdset_add_element/3 fdset_del_element/3 \
      fdset_disjoint/2 fdset_intersect/2 fdset_intersection/3 fdset_member/2 fdset_eq/2 \
      fdset_subset/2 fdset_subtract/3 fdset_union/2 fdset_union/3 fdset_complement/2""";

  private static final String REFLECTIVE =
      "fd_var/1 fd_inf/2 fd_sup/2 fd_size/2 fd_dom/2 fd_set/2 fd_degree/2 is_fdset/1";

  // Every run creates the domain, so these are made on demand.
  private @Nullable Set<Indicator> constraints;
  private @Nullable List<Procedure> procedures;

  /** For {@link java.util.ServiceLoader}. */
  public FdDomain() {}

  @Override
  public String name() {
    return "fd";
  }

  @Override
  public String description() {
    return "finite domains as in clpfd: integers of any size, by propagation and search";
  }

  @Override
  public Set<String> libraries() {
    return Set.of("clpfd", "clpz");
  }

  @Override
  public boolean onlyPropagates() {
    return true;
  }

  @Override
  public boolean computesAsIs() {
    return true;
  }

  @Override
  public Set<Indicator> constraints() {
    if (constraints == null) {
      List<Indicator> all = indicators(CONSTRAINTS);
      all.addAll(Relation.indicators());
      constraints = Set.copyOf(all);
    }
    return constraints;
  }

  @Override
  public List<Procedure> procedures() {
    if (procedures == null) {
      List<Procedure> all = new ArrayList<>();
      for (Indicator logical : indicators(LOGICAL)) {
        all.add(new Procedure(logical, false));
      }
      for (Indicator reflective : indicators(REFLECTIVE)) {
        all.add(new Procedure(reflective, true));
      }
      procedures = List.copyOf(all);
    }
    return procedures;
  }

  private static List<Indicator> indicators(String words) {
    List<Indicator> indicators = new ArrayList<>();
    for (String word : words.split(" ", -1)) {
      int slash = word.lastIndexOf('/');
      indicators.add(
          Indicator.of(word.substring(0, slash), Integer.parseInt(word.substring(slash + 1))));
    }
    return indicators;
  }

  @Override
  public List<Operator> operators() {
    return List.of(
        new Operator(700, Operator.Type.XFX, "in"),
        new Operator(700, Operator.Type.XFX, "ins"),
        new Operator(700, Operator.Type.XFX, "in_set"),
        new Operator(450, Operator.Type.XFX, ".."),
        new Operator(150, Operator.Type.FX, "#"));
  }

  @Override
  public Set<Ability> abilities() {
    return EnumSet.of(Ability.OVER_APPROXIMATION, Ability.BOUNDS, Ability.COMPLEMENT);
  }

  @Override
  public Fit fit(Struct goal) {
    Deque<Term> pending =
        new ArrayDeque<>(Relation.of(goal) == null ? List.of() : List.of(goal.args()));
    while (!pending.isEmpty()) {
      Term part = pending.pop();
      if (part instanceof Struct function && Operation.of(function) != null) {
        Collections.addAll(pending, function.args());
      } else if (!(part instanceof Slot) && Int.from(part) == null) {
        return Fit.OUTSIDE;
      }
    }
    return Fit.INSIDE;
  }

  @Override
  public Module module() {
    return binder -> {
      Provider<Cancellation> cancellation = binder.getProvider(Cancellation.class);
      Provider<Solver<?>> solver = () -> new FdSolver(cancellation.get());
      binder.bind(solverKey()).toProvider(solver);
    };
  }
}
