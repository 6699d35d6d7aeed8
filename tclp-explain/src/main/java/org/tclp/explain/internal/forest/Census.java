package org.tclp.explain.internal.forest;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.tclp.engine.event.Table;
import org.tclp.explain.internal.Wording;

/** The graph of the first tables of a run. It goes on when there is no room for more nodes. */
final class Census {
  private static final int MOST_TABLES = 240;
  private static final int MOST_ANSWERS = 20;

  private final List<Table> tables = new ArrayList<>();
  private final Map<List<Integer>, Picture.Link> links = new LinkedHashMap<>();
  private long leftOut;

  void noteCall(int from, Table served, boolean created) {
    if (created && tables.size() < MOST_TABLES) {
      tables.add(served);
    } else if (created) {
      leftOut++;
    }
    if (!tables.isEmpty() && Math.max(from, served.id()) <= tables.get(tables.size() - 1).id()) {
      links.merge(
          List.of(from, served.id()),
          new Picture.Link(from, served.id(), 1, created, null),
          (old, added) ->
              new Picture.Link(from, served.id(), old.calls() + 1, old.created(), old.negated()));
    }
  }

  void noteNegation(int from, Table served) {
    links.computeIfPresent(
        List.of(from, served.id()),
        (ends, old) -> new Picture.Link(from, served.id(), old.calls(), old.created(), true));
  }

  List<String> notes() {
    return leftOut == 0
        ? List.of()
        : List.of(
            "The graph of tables has the first "
                + tables.size()
                + ", and leaves out "
                + leftOut
                + ".");
  }

  List<Picture.Link> links() {
    return List.copyOf(links.values());
  }

  List<Picture.Generator> tables() {
    return tables.stream().map(Census::describe).toList();
  }

  private static Picture.Generator describe(Table table) {
    List<String> answers =
        remaining(table)
            .limit(MOST_ANSWERS)
            .mapToObj(
                number ->
                    Wording.brief(table.answer(number))
                        + (table.isUndefined(number) ? ", undefined" : ""))
            .toList();
    return new Picture.Generator(
        table.id(),
        Wording.brief(table.call()),
        table.isComplete(),
        table.answersSaved(),
        (int) remaining(table).count(),
        answers);
  }

  private static IntStream remaining(Table table) {
    return IntStream.range(0, table.answersSaved()).filter(number -> !table.isRemoved(number));
  }
}
