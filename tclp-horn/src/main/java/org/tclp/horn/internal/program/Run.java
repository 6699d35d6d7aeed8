package org.tclp.horn.internal.program;

import java.util.ArrayList;
import java.util.List;
import org.tclp.api.Cancellation;
import org.tclp.api.term.Term;
import org.tclp.engine.Answer;
import org.tclp.engine.Engine;
import org.tclp.engine.Query;
import org.tclp.horn.internal.model.Cover;
import org.tclp.horn.internal.model.Region;
import org.tclp.horn.internal.rules.Predicate;

/** A program on an engine of its own, which a search's signal stops. */
public final class Run implements AutoCloseable {
  /** What to do with each answer. */
  public interface Taker {
    /** Takes the values of the query's variables and their constraints. False ends the query. */
    boolean take(List<Term> values, List<Term> goals);
  }

  private final Engine engine;
  private final Cancellation cancellation;

  /** Builds the engine and loads the program. */
  public Run(Engine.Builder builder, String program, Cancellation cancellation) {
    // Generated clauses have lone variables, and are not grouped by predicate.
    engine = builder.warnings(warning -> {}).build();
    this.cancellation = cancellation;
    cancellation.onCancel(engine::cancel);
    try {
      cancellation.check();
      engine.load("horn", program);
    } catch (RuntimeException e) {
      engine.close();
      throw e;
    }
  }

  /** Loads the classes of an engine, which one thread can do while another loads Z3. */
  public static void warmUp() {
    String program = ":- table p/1.\np(X) :- X #> 0, congruent(X, 0, 2).\n";
    Engine.Builder builder = Engine.builder().domains("rational", "congruence");
    try (Run run = new Run(builder, program, new Cancellation())) {
      run.ask("p(X)", (values, goals) -> true);
    }
  }

  /** Gives the answers of a goal, from complete tables. */
  public void ask(String goal, Taker taker) {
    drain(engine.query(goal), taker);
  }

  /** Adds the answers of a goal, whose variables are a predicate's arguments, to a cover. */
  public void collect(String goal, Predicate predicate, Cover cover) {
    ask(
        goal,
        (values, goals) -> {
          cover.add(predicate, Region.of(values, goals));
          return true;
        });
  }

  /** Gives the answers of a goal as they are found. */
  public void askAsFound(String goal, Taker taker) {
    drain(engine.query(goal).asFound(), taker);
  }

  private void drain(Query query, Taker taker) {
    try (query) {
      for (Answer answer : query) {
        cancellation.check();
        List<Term> values = new ArrayList<>();
        answer.variables().forEach(name -> values.add(answer.get(name)));
        if (!taker.take(values, answer.constraints())) {
          return;
        }
      }
    }
  }

  @Override
  public void close() {
    engine.close();
  }
}
