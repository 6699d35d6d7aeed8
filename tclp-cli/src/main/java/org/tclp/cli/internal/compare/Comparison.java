package org.tclp.cli.internal.compare;

import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.tclp.cli.internal.Exit;
import org.tclp.cli.internal.Invocation;

/** Makes the runs of a plan, and holds their answers against each other. */
public final class Comparison {
  private final Plan plan;
  private final Invocation invocation;
  private final List<Trial> trials = new ArrayList<>();
  private final Map<Trial, Verdict> verdicts = new HashMap<>();

  /** By the plain run of a domain that does not agree with the first. */
  private final Map<Run, String> dissents = new HashMap<>();

  private final List<String> warnings = new ArrayList<>();

  public Comparison(Plan plan, Invocation invocation) {
    this.plan = plan;
    this.invocation = invocation;
  }

  /**
   * Each run is a process that starts from {@code main}. After a stop, the findings so far remain.
   *
   * @return an {@link Exit} code, which is not {@code OK} if all runs failed
   */
  public int conduct(Class<?> main, Duration limit) {
    invocation.watch().arm(null);
    try (Laboratory laboratory = new Laboratory(main, invocation, limit)) {
      for (Run run : plan.runs()) {
        trials.add(laboratory.run(run));
      }
      if (trials.stream().allMatch(Trial::failed)) {
        trials.stream().map(Trial::report).distinct().forEach(invocation.console()::note);
        return trials.stream().allMatch(Trial::refused) ? Exit.USAGE : Exit.ERROR;
      }
      judge(laboratory);
    }
    return Exit.OK;
  }

  private void judge(Laboratory laboratory) {
    Map<Subject, Trial> ofFirstDomain = new HashMap<>();
    Set<Run> domains = new HashSet<>();
    for (Trial trial : trials.stream().filter(Trial::finished).toList()) {
      Run plain = trial.run().plain();
      Trial precise =
          trials.stream()
              .filter(other -> other.isExact() && other.run().plain().equals(plain))
              .findFirst()
              .orElseGet(() -> laboratory.run(plain));
      if (precise.isExact() && domains.add(plain)) {
        Trial first = ofFirstDomain.putIfAbsent(plain.subject(), precise);
        if (first != null) {
          compareDomains(first, precise, laboratory);
        }
      }
      verdicts.put(trial, precise.isExact() ? laboratory.judge(trial, precise) : Verdict.UNKNOWN);
    }
  }

  /**
   * Answers that are the same over the integers may differ over the reals, so both domains judge.
   */
  private void compareDomains(Trial first, Trial other, Laboratory laboratory) {
    Set<Verdict> doubts =
        EnumSet.of(laboratory.judge(first, other), laboratory.judge(other, first));
    doubts.remove(Verdict.EQUAL);
    if (doubts.isEmpty()) {
      return;
    }
    boolean sure = !doubts.equals(Set.of(Verdict.UNKNOWN));
    dissents.put(
        other.run().plain(), (sure ? "differs from " : "may differ from ") + first.run().domain());
    warnings.add(
        "tclp: warning: the domains %s on %s: %s, and %s%s"
            .formatted(
                sure ? "disagree" : "may disagree",
                first.run().subject(),
                countOf(first),
                countOf(other),
                sure && first.answerCount() == other.answerCount()
                    ? ", with other solutions"
                    : ""));
  }

  private static String countOf(Trial trial) {
    return trial.run().domain()
        + " has "
        + trial.answerCount()
        + (trial.answerCount() == 1 ? " answer" : " answers");
  }

  public List<Finding> findings() {
    List<Finding> findings = new ArrayList<>();
    for (Trial trial : trials) {
      Verdict verdict = verdicts.get(trial);
      findings.add(
          verdict == null
              ? new Finding(trial, "", "")
              : new Finding(
                  trial, verdict.label(), dissents.getOrDefault(trial.run().plain(), "")));
    }
    return findings;
  }

  /** Says why runs failed, and where domains disagree. */
  public void explain() {
    for (Trial trial : trials) {
      if (trial.failed()) {
        invocation.console().note("with " + plan.describe(trial.run()) + ":\n" + trial.report());
      }
    }
    warnings.forEach(invocation.console()::note);
  }
}
