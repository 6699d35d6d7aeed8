package org.tclp.engine.internal.forest;

import java.util.Arrays;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.tclp.engine.internal.store.Tuple;
import org.tclp.engine.internal.table.Feed;
import org.tclp.engine.internal.table.Stored;
import org.tclp.engine.spi.AnswerView;
import org.tclp.engine.spi.OrderPolicy;
import org.tclp.engine.spi.Waiting;

/**
 * Hands a running table's answers to its consumers, at once or through the component's {@link
 * Agenda}, as the order policy ranks them. It is the policy's view of the answer that it ranks.
 */
final class Delivery extends View implements Waiting {
  private static final Agenda.Item[] NONE = {};

  final Feed feed;

  private final Running running;
  private final Rules rules;

  /** By number, the answers that went through the agenda. */
  private Agenda.@Nullable Item[] items = NONE;

  private @Nullable AnswerView first;
  private int ranked;
  private @Nullable Tuple rankedTuple;

  Delivery(Running running) {
    super(running.generator);
    this.running = running;
    rules = generator.tabled.rules();
    feed = new Feed(generator.table);
    for (int answer = 0; answer < generator.table.size(); answer++) {
      if (!generator.table.isRemoved(answer)) {
        add(answer);
      }
    }
  }

  void add(int answer) {
    ranked = answer;
    rankedTuple = null;
    double rank = rules.order().rank(this);
    if (rank == OrderPolicy.AT_ONCE) {
      feed.release(answer);
      return;
    }
    items = answer < items.length ? items : Arrays.copyOf(items, answer + answer / 2 + 1);
    items[answer] = running.component().agenda().add(this, answer, rank);
  }

  void release(int answer) {
    feed.release(answer);
  }

  void replace(int answer, int successor) {
    Agenda.Item item = itemOf(answer);
    if (item == null || !item.waits()) {
      generator.tabled.wasted++;
    }
    if (item != null) {
      running.component().agenda().replace(item, itemOf(successor));
      items[answer] = null;
    }
  }

  private Agenda.@Nullable Item itemOf(int answer) {
    return answer < items.length ? items[answer] : null;
  }

  @Override
  Tuple tuple() {
    if (rankedTuple == null) {
      rankedTuple = generator.table.tuple(ranked);
    }
    return rankedTuple;
  }

  @Override
  public AnswerView first() {
    if (first == null) {
      first =
          new SavedAnswer(
              generator, new Stored(generator.table.tuple(0), generator.tabled.setup.domains()));
    }
    return first;
  }

  @Override
  public long sequence() {
    return running.component().agenda().added();
  }

  @Override
  public OptionalDouble cost() {
    return rules.aggregate() == null
        ? OptionalDouble.empty()
        : rules.aggregate().cost(generator.call, generator.table, ranked);
  }

  @Override
  public long wasted() {
    return generator.tabled.wasted;
  }

  @Override
  public boolean orderMatters() {
    return rules.orderMatters();
  }
}
