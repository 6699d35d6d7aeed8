package org.tclp.engine.internal.forest;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.tclp.api.index.TermIndex;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.engine.internal.store.NumberKinds;
import org.tclp.engine.internal.store.Skeleton;
import org.tclp.engine.internal.store.Stores;
import org.tclp.engine.internal.store.Tuple;

/** Definition 10.2f: decides which answers a running table saves, discards and removes. */
final class AnswerEntailment implements Admission {
  private static final int NONE = GroundAnswers.NONE;

  private final Generator generator;
  private final TabledPredicate tabled;
  private final Strategy strategy;
  private final AnswerTable table;
  private final Term[] row;
  private @Nullable GroundAnswers ground;

  /** All the answers, by shape. It is made when the first one comes that is not ground. */
  private @Nullable TermIndex<Stored> byShape;

  /** The numbers of saved answers, so that a plain repeat needs no entailment check. */
  private Map<Tuple, Integer> saved = Map.of();

  /** One copy of each open compound term, so that answers of one skeleton match at a glance. */
  private Map<Term, Term> skeletons = Map.of();

  AnswerEntailment(Generator generator, AnswerTable table) {
    this.generator = generator;
    this.table = table;
    tabled = generator.tabled;
    strategy = tabled.strategy();
    row = new Term[table.width()];
  }

  @Override
  public boolean offer(Term[] values, Stores stores) {
    if (stores.isTrivialOnConstants() && Tuple.copyConstants(values, row)) {
      return addGround(row);
    }
    boolean savedAny = false;
    Skeleton answer =
        Skeleton.of(values.length == row.length ? values : Arrays.copyOf(values, row.length));
    List<Tuple> pieces = strategy.answerProjection().project(stores, answer);
    for (int i = 0; i < pieces.size(); i++) {
      Tuple piece = pieces.get(i);
      savedAny |= piece.isGround() ? addGround(piece.terms()) : addGeneral(piece);
    }
    return savedAny;
  }

  private boolean addGround(Term[] terms) {
    int covering = byShape == null ? ground().saveIfNew(terms) : saveAmongGeneral(byShape, terms);
    if (covering != NONE) {
      return tabled.listener != null && discard(new Tuple(terms, 0), covering);
    }
    announce(table.size() - 1);
    return true;
  }

  /** Gives the number of the answer that makes a ground one needless, or else saves it. */
  private int saveAmongGeneral(TermIndex<Stored> index, Term[] terms) {
    int covering = ground().find(terms);
    if (covering == NONE && strategy.answers().discards()) {
      covering = findCovering(index, new Stored(new Tuple(terms, 0), tabled.domains));
    }
    if (covering == NONE) {
      ground().saveIfNew(terms);
      index.add(entryOf(table.size() - 1));
    }
    return covering;
  }

  private boolean addGeneral(Tuple tuple) {
    TermIndex<Stored> index = byShape();
    share(tuple.terms());
    Integer same = isHashed(tuple) ? saved.get(tuple) : null;
    int covering = same != null ? same : findCovering(index, new Stored(tuple, tabled.domains));
    if (covering != NONE) {
      return discard(tuple, covering);
    }
    save(index, tuple);
    return true;
  }

  /**
   * For an answer on one variable, bounds lead to one that covers it as quickly as a hash would.
   */
  private boolean isHashed(Tuple answer) {
    return answer.slots() > 1
        || !strategy.answers().discards()
        || !tabled.domains.hasBounds(answer);
  }

  private void share(Term[] terms) {
    for (int i = 0; i < terms.length; i++) {
      if (terms[i] instanceof Struct struct && !struct.isConstant()) {
        skeletons = skeletons.isEmpty() ? new HashMap<>(4) : skeletons;
        Term known = skeletons.putIfAbsent(struct, struct);
        terms[i] = known != null && NumberKinds.agree(known, struct) ? known : struct;
      }
    }
  }

  private Stored save(TermIndex<Stored> index, Tuple tuple) {
    Stored answer = entryOf(table.append(tuple));
    announce(answer.row);
    if (strategy.answers().removes()) {
      index.findCovered(answer, new Removal(answer));
    }
    index.add(answer);
    if (isHashed(tuple)) {
      saved = saved.isEmpty() ? new HashMap<>(4) : saved;
      saved.put(answer.tuple, answer.row);
    }
    return answer;
  }

  /** Whether an answer is needless, because of any stored one or, under every strategy, of one. */
  boolean discardIfCovered(Tuple tuple, @Nullable Stored likeliest) {
    Stored answer = new Stored(tuple, tabled.domains);
    int covering =
        likeliest != null && covers(likeliest, answer)
            ? likeliest.row
            : findCovering(byShape(), answer);
    if (covering != NONE) {
      discard(tuple, covering);
    }
    return covering != NONE;
  }

  /** Saves an answer in place of one that it covers. */
  Stored replace(@Nullable Stored older, Tuple tuple) {
    Stored answer = save(byShape(), tuple);
    if (older != null && !older.removed) {
      remove(older, answer);
    }
    return answer;
  }

  private int findCovering(TermIndex<Stored> index, Stored answer) {
    Stored found = index.findCovering(answer, new Cover(answer));
    return found == null ? NONE : found.row;
  }

  private void remove(Stored older, Stored answer) {
    older.removed = true;
    table.remove(older.row);
    if (isHashed(older.tuple) && !saved.isEmpty()) {
      saved.remove(older.tuple);
    }
    if (tabled.listener != null) {
      tabled.listener.answerRemoved(generator, older.row, answer.row);
    }
  }

  private boolean covers(Stored general, Stored specific) {
    tabled.countCheck();
    return tabled.entailment.covers(general.tuple, specific.tuple);
  }

  private TermIndex<Stored> byShape() {
    if (byShape == null) {
      if (ground != null) {
        ground.expectGeneralAnswers();
      }
      byShape = tabled.domains.subsumption().newIndex();
      for (int number = 0; number < table.size(); number++) {
        byShape.add(entryOf(number));
      }
    }
    return byShape;
  }

  private GroundAnswers ground() {
    if (ground == null) {
      ground = new GroundAnswers(table, tabled.listener != null || byShape != null);
    }
    return ground;
  }

  private Stored entryOf(int number) {
    return new Stored(table.tuple(number), number, tabled.domains);
  }

  private void announce(int number) {
    if (tabled.listener != null) {
      tabled.listener.answerSaved(generator, number);
    }
  }

  private boolean discard(Tuple answer, int coveredBy) {
    if (tabled.listener != null) {
      tabled.listener.answerDiscarded(generator, () -> generator.literalOf(answer), coveredBy);
    }
    return false;
  }

  // These two are classes, as a capturing lambda is slow to create until its caller is optimised.

  /** A strategy that does not discard still drops an answer that is equivalent to a stored one. */
  private final class Cover implements Predicate<Stored> {
    private final Stored answer;

    Cover(Stored answer) {
      this.answer = answer;
    }

    @Override
    public boolean test(Stored older) {
      return covers(older, answer) && (strategy.answers().discards() || covers(answer, older));
    }
  }

  /** Accepts no candidate, so that the index goes on to the others. */
  private final class Removal implements Predicate<Stored> {
    private final Stored answer;

    Removal(Stored answer) {
      this.answer = answer;
    }

    @Override
    public boolean test(Stored older) {
      if (covers(answer, older)) {
        remove(older, answer);
      }
      return false;
    }
  }
}
