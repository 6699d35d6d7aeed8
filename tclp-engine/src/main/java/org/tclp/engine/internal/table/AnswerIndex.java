package org.tclp.engine.internal.table;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tclp.api.index.TermIndex;
import org.tclp.api.term.Slot;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.engine.internal.store.Domains;
import org.tclp.engine.internal.store.NumberKinds;
import org.tclp.engine.internal.store.Tuple;

/** Saves and removes the answers of a running table, and finds those that relate to a new one. */
public final class AnswerIndex {
  /** In place of an answer's number. */
  public static final int NONE = -1;

  private final AnswerTable table;
  private final Domains domains;
  private @Nullable GroundAnswers ground;

  /** All the answers. It is made on demand, and until then all are ground. */
  private @Nullable TermIndex<Stored> byShape;

  private @Nullable Neighbours neighbours;

  /** The numbers of saved answers, so that a plain repeat needs no entailment check. */
  private Map<Tuple, Integer> hashed = Map.of();

  private boolean hashesAll;

  /** One copy of each open compound term, so that answers of one skeleton match at a glance. */
  private Map<Term, Term> skeletons = Map.of();

  public AnswerIndex(AnswerTable table, Domains domains) {
    this.table = table;
    this.domains = domains;
  }

  /** Whether {@link #saveIfNew} may be used: nothing but that has saved an answer. */
  public boolean isPlain() {
    return byShape == null;
  }

  /** Appends a ground answer, unless it is a repeat. The array is copied. */
  public boolean saveIfNew(Term[] constants) {
    return ground().saveIfNew(constants);
  }

  /** The number of an equal answer, if a hash knows it, or else {@link #NONE}. */
  public int findRepeat(Tuple answer) {
    if (answer.isGround()) {
      return ground().find(answer.terms());
    }
    share(answer.terms());
    return isHashed(answer) ? hashed.getOrDefault(answer, NONE) : NONE;
  }

  /** From now on {@link #findRepeat} knows each answer that is saved. */
  public void hashAll() {
    hashesAll = true;
  }

  /**
   * For an answer on one variable, bounds lead to one that covers it as quickly as a hash would.
   */
  private boolean isHashed(Tuple answer) {
    return answer.slots() > 1 || hashesAll || !domains.hasBounds(answer);
  }

  private void share(Term[] terms) {
    for (int i = 0; i < terms.length; i++) {
      if (terms[i] instanceof Struct struct && !struct.isConstant()) {
        skeletons = skeletons.isEmpty() ? new HashMap<>(4) : skeletons;
        Term known = skeletons.putIfAbsent(struct, struct);
        terms[i] = known != null && NumberKinds.agree(known, struct, true) ? known : struct;
      }
    }
  }

  public Stored save(Tuple tuple) {
    TermIndex<Stored> index = byShape();
    Stored answer = entryOf(table.append(tuple));
    index.add(answer);
    if (tuple.isGround()) {
      ground().add(tuple.terms(), answer.row);
    } else if (isHashed(tuple)) {
      hashed = hashed.isEmpty() ? new HashMap<>(4) : hashed;
      hashed.put(answer.tuple, answer.row);
    }
    if (neighbours != null) {
      neighbours.add(answer);
    }
    return answer;
  }

  public void remove(Stored answer) {
    answer.removed = true;
    table.remove(answer.row);
    if (!hashed.isEmpty() && isHashed(answer.tuple)) {
      hashed.remove(answer.tuple);
    }
  }

  /** Finds the answers that may cover another, or be covered by it. */
  public TermIndex<Stored> byShape() {
    if (byShape == null) {
      if (ground != null) {
        ground.leaveMatrix();
      }
      byShape = domains.subsumption().newIndex();
      for (int row = 0; row < table.size(); row++) {
        byShape.add(entryOf(row));
      }
    }
    return byShape;
  }

  /** Finds the answers that differ from another only in their numbers and constraints. */
  public Neighbours neighbours() {
    if (neighbours == null) {
      Neighbours made = new Neighbours(domains);
      Stored anything = new Stored(new Tuple(Slot.first(table.width()), table.width()), domains);
      byShape()
          .findCovered(
              anything,
              answer -> {
                made.add(answer);
                return false;
              });
      neighbours = made;
    }
    return neighbours;
  }

  private GroundAnswers ground() {
    if (ground == null) {
      ground = new GroundAnswers(table);
    }
    return ground;
  }

  private Stored entryOf(int row) {
    return new Stored(table.tuple(row), row, domains);
  }
}
