package org.tclp.horn.internal.bugs;

import com.microsoft.z3.ArithExpr;
import com.microsoft.z3.BoolExpr;
import com.microsoft.z3.Model;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.tclp.api.Cancellation;
import org.tclp.horn.internal.rules.Step;
import org.tclp.horn.internal.search.Certificate;
import org.tclp.horn.internal.smt.Smt;

/** A derivation laid out over the file's own sorts, where the engine may have used rationals. */
final class Replay {
  private final Smt smt;
  private final List<Instance> instances = new ArrayList<>();
  private final List<BoolExpr> conditions = new ArrayList<>();

  Replay(Smt smt, Derivation root, IntFunction<Instance> instantiate, Cancellation cancellation) {
    this.smt = smt;
    List<Derivation> nodes = new ArrayList<>(List.of(root));
    instances.add(instantiate.apply(root.rule));
    for (int at = 0; at < nodes.size(); at++) {
      cancellation.check();
      Instance parent = instances.get(at);
      conditions.add(parent.formula());
      List<Derivation> premises = nodes.get(at).premises;
      for (int i = 0; i < premises.size(); i++) {
        Instance child = instantiate.apply(premises.get(i).rule);
        conditions.add(smt.equal(parent.body().get(i), child.head()));
        nodes.add(premises.get(i));
        instances.add(child);
      }
    }
  }

  /** When the derivation can be carried out, and ends in these arguments. */
  BoolExpr derives(List<ArithExpr<?>> arguments) {
    return smt.and(List.of(smt.and(conditions), smt.equal(instances.get(0).head(), arguments)));
  }

  /** The derivation with values, or null if there are none of the right sorts. */
  @Nullable Certificate refutation() {
    Model solution = smt.solveLarge(smt.and(conditions));
    if (solution == null) {
      return null;
    }
    List<Step> steps = new ArrayList<>();
    for (int i = instances.size() - 1; i >= 0; i--) {
      steps.addAll(instances.get(i).steps().apply(solution));
    }
    return new Certificate.Refutation(steps);
  }
}
