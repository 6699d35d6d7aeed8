package org.tclp.engine.internal.forest;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tclp.api.term.Term;
import org.tclp.engine.event.Listener;
import org.tclp.engine.internal.machine.Machine;
import org.tclp.engine.internal.store.Skeleton;
import org.tclp.engine.internal.store.Stores;
import org.tclp.engine.internal.store.Tuple;
import org.tclp.engine.internal.table.AnswerIndex;
import org.tclp.engine.internal.table.Stored;
import org.tclp.engine.spi.AnswerPolicy;
import org.tclp.engine.spi.AnswerView;
import org.tclp.engine.spi.Offer;

/** Definition 10.2f: offers each answer to the table's policy, and does what that decides. */
final class AnswerEntailment implements Admission {
  final AnswerIndex index;

  private final Running running;

  private final Rules rules;
  private final @Nullable Listener listener;
  private final Term[] row;
  private final boolean decidesGround;

  AnswerEntailment(Running running) {
    this.running = running;
    Generator generator = running.generator;
    rules = generator.tabled.rules();
    listener = generator.tabled.setup.listener();
    index = new AnswerIndex(generator.table, generator.tabled.setup.domains());
    row = new Term[generator.table.width()];
    decidesGround = rules.answers().decidesGroundTables();
  }

  @Override
  public boolean offer(Term[] values, Machine machine) {
    Stores stores = machine.tree().stores();
    if (stores.isTrivialOnConstants() && Tuple.copyConstants(values, row)) {
      return offerConstants(row, machine);
    }
    boolean savedAny = false;
    Skeleton answer =
        Skeleton.of(values.length == row.length ? values : Arrays.copyOf(values, row.length));
    List<Tuple> pieces = rules.strategy().answerProjection().project(stores, answer);
    for (int i = 0; i < pieces.size(); i++) {
      Tuple piece = pieces.get(i);
      savedAny |= (piece.isGround() && isPlain()) ? addToPlain(piece.terms()) : add(piece, stores);
    }
    return savedAny;
  }

  @Override
  public boolean offerConstants(Term[] constants, Machine machine) {
    return isPlain()
        ? addToPlain(constants)
        : add(new Tuple(constants.clone(), 0), machine.tree().stores());
  }

  private boolean isPlain() {
    return !decidesGround && index.isPlain();
  }

  private boolean addToPlain(Term[] constants) {
    Generator generator = running.generator;
    if (index.saveIfNew(constants)) {
      running.saved(generator.table.size() - 1);
      return true;
    }
    if (listener != null) {
      Tuple repeat = new Tuple(constants, 0);
      listener.answerRepeated(
          generator, () -> generator.literalOf(repeat), () -> index.findRepeat(repeat));
    }
    return false;
  }

  boolean add(Tuple tuple, Stores stores) {
    int same = index.findRepeat(tuple);
    if (same != AnswerIndex.NONE) {
      running.discarded(tuple, same);
      return false;
    }
    NewAnswer offer = new NewAnswer(running.generator, index, tuple, stores);
    AnswerPolicy.Decision decision = rules.answers().decide(offer);
    if (decision instanceof AnswerPolicy.Save save) {
      save(offer, save.answer(), save.replaced());
      return true;
    }
    discard(offer, (AnswerPolicy.Discard) decision);
    return false;
  }

  /** The number of a true answer that covers this one, or {@link AnswerIndex#NONE}. */
  int findCovering(Stored answer) {
    Stored found =
        index
            .byShape()
            .findCovering(
                answer, each -> running.generator.tabled.covers(each.tuple, answer.tuple));
    return found == null ? AnswerIndex.NONE : found.row;
  }

  void discard(NewAnswer offer, AnswerPolicy.Discard decision) {
    running.discarded(offer.tuple(), offer.own(SavedAnswer.class, decision.because()).stored.row);
  }

  /** Saves an offer, or what was merged from it. */
  Stored save(NewAnswer offer, Offer chosen, List<AnswerView> replaced) {
    Stored answer = index.save(offer.own(NewAnswer.class, chosen).tuple());
    running.saved(answer.row);
    for (int i = 0; i < replaced.size(); i++) {
      Stored older = offer.own(SavedAnswer.class, replaced.get(i)).stored;
      if (!older.isRemoved()) {
        index.remove(older);
        running.removed(older.row, answer.row);
      }
    }
    return answer;
  }
}
