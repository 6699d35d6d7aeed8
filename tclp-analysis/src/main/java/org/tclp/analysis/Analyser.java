package org.tclp.analysis;

import java.time.Duration;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.tclp.api.Cancellation;
import org.tclp.api.ProgramException;
import org.tclp.api.StoppedException;
import org.tclp.api.term.Indicator;
import org.tclp.engine.Program;
import org.tclp.engine.Warning;

/**
 * An abstract interpreter after PLAI. The program is run on a constraint domain that stands for a
 * {@link Property} of its terms, with every predicate tabled. The tables' calls are then the call
 * patterns, and their answers the success patterns.
 *
 * <p>It is for one thread, but for {@link #cancel}.
 */
public final class Analyser {
  private final Program program;
  private final Rules rules;
  private final Cancellation cancellation = new Cancellation();

  /**
   * Prepares to analyse the calls that a goal leads to. A variable of the goal stands for any term,
   * so {@code ground(L), qsort(L, _)} stands for all calls with a ground list.
   *
   * @throws ProgramException if the program or goal has an error, or loads a file that was not read
   */
  public Analyser(Program program, String entry) {
    if (!program.errors().isEmpty()) {
      throw program.errors().get(0);
    }
    this.program = program;
    rules = Normaliser.normalise(program, program.query(entry));
  }

  /** The places where the analysis must assume the worst, and why. */
  public List<Warning> warnings() {
    return rules.warnings();
  }

  /**
   * Analyses the program. An attempt that takes longer than {@code patience}, or outgrows memory or
   * its domain, gives way to one of a lower {@link Analysis.Precision}.
   *
   * @throws StoppedException if it is cancelled
   */
  public Analysis analyse(Property property, Duration patience) {
    Abstraction abstraction =
        property == Property.GROUNDNESS ? new Groundness() : new Norm(property);
    for (Analysis.Precision precision :
        List.of(Analysis.Precision.FULL, Analysis.Precision.ANY_CALL)) {
      Interpreter interpreter = new Interpreter(abstraction, new Budget(patience, cancellation));
      Map<Indicator, List<Pattern>> found =
          interpreter.attempt(rules, precision == Analysis.Precision.FULL);
      if (found != null) {
        return new Analysis(property, precision, Collections.unmodifiableMap(found));
      }
    }
    Map<Indicator, List<Pattern>> unknown = new LinkedHashMap<>();
    for (Indicator predicate : rules.predicates()) {
      unknown.put(predicate, List.of(new Pattern(List.of(), Optional.of(List.of()))));
    }
    return new Analysis(property, Analysis.Precision.NONE, Collections.unmodifiableMap(unknown));
  }

  /** The analyses as text for a person, predicate by predicate. */
  public String report(List<Analysis> analyses) {
    return Report.of(program, rules.predicates(), analyses);
  }

  /** Stops this and every later analysis. Any thread may call it. */
  public void cancel(StoppedException.Reason reason) {
    cancellation.cancel(reason);
  }
}
