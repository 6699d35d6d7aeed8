package org.tclp.explain;

import java.util.List;
import java.util.Optional;
import org.tclp.api.Place;
import org.tclp.engine.Program;
import org.tclp.explain.internal.check.Goals;
import org.tclp.explain.internal.check.Termination;

/**
 * What can be said of a program without running it.
 *
 * @param findings in the order of the text
 * @param doubt why the program is not sure to finish; none if it is sure to, for every query that
 *     keeps to the same rules
 */
public record Check(List<Finding> findings, Optional<String> doubt) {
  /** A fault, which is an error if running into it would raise one, and else a warning. */
  public record Finding(boolean isError, Place place, String message) {}

  /** Checks a program and its queries. */
  public static Check of(Program program) {
    Goals goals = new Goals(program);
    List<Finding> findings = new Faults(program, goals).all();
    boolean broken = findings.stream().anyMatch(Finding::isError);
    return new Check(
        findings, broken ? Optional.of("it has errors") : new Termination(program, goals).doubt());
  }

  /** Whether some finding is an error. */
  public boolean hasErrors() {
    return findings.stream().anyMatch(Finding::isError);
  }
}
