package org.tclp.bench.internal;

import com.google.inject.Module;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.tclp.api.domain.Ability;
import org.tclp.api.domain.Bounds;
import org.tclp.api.domain.Domain;
import org.tclp.api.domain.Solver;
import org.tclp.api.domain.Store;
import org.tclp.api.domain.StoreContext;
import org.tclp.api.linear.Relation;
import org.tclp.api.term.Indicator;
import org.tclp.api.term.Slot;
import org.tclp.api.term.Term;
import org.tclp.api.term.Terms;
import org.tclp.bench.internal.workload.Workload;
import org.tclp.engine.Engine;

/** The rational domain, with a note of each entailment check that a run asks of its solver. */
final class Recorder implements Domain, Solver<Object> {
  private final Solver<Object> rational = new Decider("rational", Parameter.NONE).solver();
  private final List<Question> asked = new ArrayList<>();

  private Recorder() {}

  /** An even sample of the checks of a run, restated for another way to decide them. */
  static List<Question> sample(Workload workload, int size, Decider decider) {
    Recorder recorder = new Recorder();
    try (Engine engine = Engine.builder().domain(recorder).build()) {
      engine.load("workload", workload.program());
      Check.count(engine.query(workload.query()).count(), workload.answers());
    }
    Check.that(!recorder.asked.isEmpty(), "a workload that checks entailment between answers");
    return IntStream.range(0, size)
        .mapToObj(i -> recorder.asked.get((int) ((long) i * recorder.asked.size() / size)))
        .map(
            asked ->
                new Question(
                    recorder.restate(asked.specific(), decider),
                    recorder.restate(asked.general(), decider),
                    asked.arguments(),
                    asked.verdict()))
        .toList();
  }

  private Object restate(Object constraint, Decider decider) {
    List<Term> goals = rational.print(constraint, Short.MAX_VALUE);
    int slots =
        Terms.variables(Terms.list(goals)).stream()
            .mapToInt(slot -> ((Slot) slot).index() + 1)
            .max()
            .orElse(0);
    return decider.project(goals, slots, slots);
  }

  @Override
  public boolean entails(Object specific, Object general, Term[] arguments) {
    boolean verdict = rational.entails(specific, general, arguments);
    asked.add(new Question(specific, general, arguments, verdict));
    return verdict;
  }

  @Override
  public String name() {
    return "recorded";
  }

  @Override
  public String description() {
    return "rational, recorded";
  }

  @Override
  public Set<Indicator> constraints() {
    return Relation.indicators();
  }

  @Override
  public Set<Ability> abilities() {
    return Set.of(Ability.BOUNDS);
  }

  @Override
  public Module module() {
    return binder -> binder.bind(solverKey()).toInstance(this);
  }

  @Override
  public Store<Object> newStore(StoreContext context) {
    return rational.newStore(context);
  }

  @Override
  public Object unconstrained() {
    return rational.unconstrained();
  }

  @Override
  public boolean forcesEqual(Object constraint, int slot, int otherSlot) {
    return rational.forcesEqual(constraint, slot, otherSlot);
  }

  @Override
  public List<Term> print(Object constraint, int slots) {
    return rational.print(constraint, slots);
  }

  @Override
  public Bounds bounds(Object constraint, int slot) {
    return rational.bounds(constraint, slot);
  }
}
