package org.tclp.engine.internal.load;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import org.tclp.api.ProgramException;
import org.tclp.api.term.Atom;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.engine.internal.policy.Kind;
import org.tclp.engine.internal.policy.Policies;
import org.tclp.engine.internal.program.Tabling;

/** Reads the words after {@code as} in a {@code table} directive. */
final class TableOptions {
  /** Other systems' options that ask for what is always so here, or that change no answer. */
  private static final Set<String> NEEDLESS = Set.of("incremental", "opaque", "shared", "private");

  private final Policies policies;

  TableOptions(Policies policies) {
    this.policies = policies;
  }

  Tabling apply(List<Term> words, Tabling inherited) {
    Tabling tabling = inherited;
    for (Term word : words) {
      tabling = NEEDLESS.contains(word.toString()) ? tabling : apply(word, tabling);
    }
    return tabling;
  }

  private Tabling apply(Term word, Tabling tabling) {
    return switch (word.toString()) {
      case "variant" ->
          tabling.with(Kind.CALLS, Policies.EQUIVALENCE).with(Kind.ANSWERS, Policies.KEEP);
      case "subsumptive" ->
          tabling.policies().containsKey(Kind.CALLS)
              ? tabling
              : tabling.with(Kind.CALLS, Policies.ENTAILMENT);
      case "dynamic" -> tabling.dynamic();
      case "widen" -> tabling.widened();
      default -> withPolicy(word, tabling);
    };
  }

  /** Reads {@code order(best)}, or {@code best} where only one kind has that name. */
  private Tabling withPolicy(Term word, Tabling tabling) {
    List<Tabling> readings = new ArrayList<>();
    StringJoiner known = new StringJoiner(", ", "variant, subsumptive, dynamic, widen, ", "");
    for (Kind kind : Kind.values()) {
      Term name = word instanceof Struct keyed && keyed.is(kind.key(), 1) ? keyed.arg(0) : word;
      if (policies.names(kind).contains(nameOf(name))) {
        readings.add(tabling.with(kind, nameOf(name)));
      }
      known.add(kind.key() + "(" + String.join("|", policies.names(kind)) + ")");
    }
    if (readings.size() != 1) {
      throw ProgramException.error(
          Struct.of("domain_error", Atom.of("table_option"), word),
          (readings.isEmpty() ? "unknown" : "ambiguous")
              + " table option "
              + word
              + "; known: "
              + known);
    }
    return readings.get(0);
  }

  /** Unquoted, a name with a hyphen reads as a subtraction. */
  static String nameOf(Term name) {
    if (name instanceof Struct parts && parts.is("-", 2)) {
      return nameOf(parts.arg(0)) + "-" + nameOf(parts.arg(1));
    }
    return name instanceof Atom atom ? atom.name() : name.toString();
  }
}
