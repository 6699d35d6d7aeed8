package org.tclp.engine.internal.machine;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tclp.engine.internal.program.Predicate;
import org.tclp.engine.internal.program.Translation;

/** A predicate's translated code, while it is linked into the goals of its clauses. */
final class Procedure implements Translation {
  final Translated entry;

  /** The same, if a call has nothing to do but try the clauses. */
  private final @Nullable Translated direct;

  /** The successors that goals had before. */
  private final Map<Goal, Goal> replaced = new HashMap<>();

  Procedure(Predicate predicate, Translated entry) {
    this.entry = entry;
    direct = predicate.isDynamic() || predicate.tabling() != null ? null : entry;
  }

  /** The code that other translated code may call for a predicate, if there is any. */
  static @Nullable Translated directEntry(Predicate callee) {
    return callee.translation() instanceof Procedure procedure ? procedure.direct : null;
  }

  /** Puts a stretch in place of a goal's successor, for the interpreter too. */
  void link(Goal predecessor, Translated stretch) {
    stretch.place = predecessor.next.place;
    replaced.put(predecessor, predecessor.next);
    predecessor.next = stretch;
  }

  @Override
  public void withdraw() {
    replaced.forEach((goal, successor) -> goal.next = successor);
  }
}
