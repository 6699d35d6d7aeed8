package org.tclp.engine.internal.forest;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.tclp.api.index.TermIndex;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.api.term.Terms;
import org.tclp.engine.internal.store.Skeleton;
import org.tclp.engine.internal.store.Stores;
import org.tclp.engine.internal.store.Tuple;

/** Definition 10.2f: decides which answers a running table saves, discards and removes. */
final class AnswerEntailment implements Admission {
  private static final int NONE = -1;
  private static final int MATRIX_AT = 1 << 15;

  private final Generator generator;
  private final TabledPredicate tabled;
  private final Strategy strategy;
  private final AnswerTable table;
  private final Term[] row;
  private GroundAnswers ground;

  /**
   * Stands in for {@link #ground} in a large table of ground pairs. It knows no answer's number.
   */
  private @Nullable PairMatrix pairs;

  /** All the answers, by shape. It is made when the first one comes that is not ground. */
  private @Nullable TermIndex<Stored> byShape;

  /** The saved answers that are not ground, so that a plain repeat needs no entailment check. */
  private Map<Tuple, Stored> saved = Map.of();

  /** One copy of each open compound term, so that answers of one skeleton match at a glance. */
  private Map<Term, Term> skeletons = Map.of();

  AnswerEntailment(Generator generator, AnswerTable table) {
    this.generator = generator;
    this.table = table;
    tabled = generator.tabled;
    strategy = tabled.strategy();
    ground = new GroundAnswers(table);
    row = new Term[table.width()];
  }

  @Override
  public boolean offer(Term[] values, Stores stores) {
    if (stores.isTrivialOnConstants() && copyIfConstant(values)) {
      return addGround(row);
    }
    boolean savedAny = false;
    Skeleton answer =
        Skeleton.of(values.length == row.length ? values : Arrays.copyOf(values, row.length));
    for (Tuple piece : strategy.answerProjection().project(stores, answer)) {
      savedAny |= piece.isGround() ? addGround(piece.terms()) : addGeneral(piece);
    }
    return savedAny;
  }

  private boolean copyIfConstant(Term[] values) {
    for (int i = 0; i < row.length; i++) {
      Term value = values[i].deref();
      if (!Terms.isConstant(value)) {
        return false;
      }
      row[i] = value;
    }
    return true;
  }

  private boolean addGround(Term[] terms) {
    if (pairs != null) {
      return addPair(pairs, terms);
    }
    int hash = GroundAnswers.hash(terms);
    int same = ground.find(terms, hash);
    if (same != NONE) {
      return tabled.listener != null && discard(new Tuple(terms, 0), same);
    }
    if (byShape == null) {
      ground.add(terms, hash, announce(table.append(terms)));
      if (table.size() == MATRIX_AT && terms.length == 2 && tabled.listener == null) {
        tryMatrix();
      }
      return true;
    }
    Stored answer = new Stored(new Tuple(terms.clone(), 0), tabled.domains);
    int covering = strategy.answers().discards() ? findCovering(byShape, answer) : NONE;
    if (covering != NONE) {
      return discard(answer.tuple, covering);
    }
    answer.row = announce(table.append(terms));
    ground.add(terms, hash, answer.row);
    byShape.add(answer);
    return true;
  }

  private boolean addPair(PairMatrix matrix, Term[] pair) {
    if (!matrix.add(pair[0], pair[1])) {
      return false;
    }
    if (matrix.isSparse(table.append(pair))) {
      leaveMatrix();
    }
    return true;
  }

  private void tryMatrix() {
    PairMatrix matrix = new PairMatrix();
    for (int number = 0; number < table.size() && !matrix.isSparse(table.size()); number++) {
      matrix.add(table.cell(number, 0), table.cell(number, 1));
    }
    if (!matrix.isSparse(table.size())) {
      pairs = matrix;
      ground = new GroundAnswers(table);
    }
  }

  private void leaveMatrix() {
    pairs = null;
    for (int number = 0; number < table.size(); number++) {
      Term[] terms = table.tuple(number).terms();
      ground.add(terms, GroundAnswers.hash(terms), number);
    }
  }

  private boolean addGeneral(Tuple tuple) {
    TermIndex<Stored> index = byShape();
    share(tuple.terms());
    Stored same = saved.get(tuple);
    Stored answer = new Stored(tuple, tabled.domains);
    int covering = same != null ? same.row : findCovering(index, answer);
    if (covering != NONE) {
      return discard(tuple, covering);
    }
    save(index, answer);
    return true;
  }

  private void share(Term[] terms) {
    for (int i = 0; i < terms.length; i++) {
      if (terms[i] instanceof Struct struct && !struct.isConstant()) {
        skeletons = skeletons.isEmpty() ? new HashMap<>(4) : skeletons;
        terms[i] = skeletons.computeIfAbsent(struct, Function.identity());
      }
    }
  }

  private void save(TermIndex<Stored> index, Stored answer) {
    answer.row = announce(table.append(answer.tuple));
    if (strategy.answers().removes()) {
      index.findCovered(answer, older -> removeIfCovered(older, answer));
    }
    index.add(answer);
    saved.put(answer.tuple, answer);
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
    Stored answer = new Stored(tuple, tabled.domains);
    save(byShape(), answer);
    if (older != null && !older.removed) {
      remove(older, answer);
    }
    return answer;
  }

  /** A strategy that does not discard still drops an answer that is equivalent to a stored one. */
  private int findCovering(TermIndex<Stored> index, Stored answer) {
    boolean discards = strategy.answers().discards();
    Stored found =
        index.findCovering(
            answer, older -> covers(older, answer) && (discards || covers(answer, older)));
    return found == null ? NONE : found.row;
  }

  /** Always false, so that the index goes on to the other candidates. */
  private boolean removeIfCovered(Stored older, Stored answer) {
    if (covers(answer, older)) {
      remove(older, answer);
    }
    return false;
  }

  private void remove(Stored older, Stored answer) {
    older.removed = true;
    table.remove(older.row);
    saved.remove(older.tuple);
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
      if (pairs != null) {
        leaveMatrix();
      }
      byShape = tabled.domains.subsumption().newIndex();
      saved = new HashMap<>(4);
      for (int number = 0; number < table.size(); number++) {
        Stored earlier = new Stored(table.tuple(number), tabled.domains);
        earlier.row = number;
        byShape.add(earlier);
      }
    }
    return byShape;
  }

  private int announce(int number) {
    if (tabled.listener != null) {
      tabled.listener.answerSaved(generator, number);
    }
    return number;
  }

  private boolean discard(Tuple answer, int coveredBy) {
    if (tabled.listener != null) {
      tabled.listener.answerDiscarded(generator, () -> generator.literalOf(answer), coveredBy);
    }
    return false;
  }
}
