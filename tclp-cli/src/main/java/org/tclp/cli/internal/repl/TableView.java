package org.tclp.cli.internal.repl;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.tclp.api.ConfigurationException;
import org.tclp.cli.internal.Output;
import org.tclp.engine.event.Table;

/** What {@code :tables} shows. */
final class TableView {
  private static final int MOST_LINES = 200;

  private TableView() {}

  /** Lists the tables or, given the number of one, its answers. */
  static void show(List<Table> tables, String number, Output out) {
    if (number.isEmpty()) {
      print(tables, TableView::summary, out);
      out.print(tables.isEmpty() ? "% no tables\n" : "");
      return;
    }
    Table table =
        tables.stream()
            .filter(one -> Integer.toString(one.id()).equals(number))
            .findFirst()
            .orElseThrow(
                () ->
                    new ConfigurationException(
                        "there is no table " + number + "; :tables lists them"));
    out.println(summary(table));
    print(
        held(table).boxed().toList(),
        answer -> "    " + table.answer(answer) + (table.isUndefined(answer) ? ", undefined" : ""),
        out);
  }

  private static String summary(Table table) {
    long count = held(table).count();
    long undefined = held(table).filter(table::isUndefined).count();
    return "%d. %s  %% %d %s%s%s"
        .formatted(
            table.id(),
            table.call(),
            count,
            count == 1 ? "answer" : "answers",
            table.isComplete() ? "" : " so far",
            undefined == 0 ? "" : ", " + undefined + " undefined");
  }

  private static IntStream held(Table table) {
    return IntStream.range(0, table.answersSaved()).filter(answer -> !table.isRemoved(answer));
  }

  private static <T> void print(List<T> items, Function<T, String> line, Output out) {
    items.stream().limit(MOST_LINES).map(line).forEach(out::println);
    if (items.size() > MOST_LINES) {
      out.println("% and " + (items.size() - MOST_LINES) + " more");
    }
  }
}
