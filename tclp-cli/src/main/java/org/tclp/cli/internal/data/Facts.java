package org.tclp.cli.internal.data;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.tclp.api.ConfigurationException;
import org.tclp.api.term.Atom;
import org.tclp.api.term.Slot;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.cli.internal.Arguments;
import org.tclp.cli.internal.Invocation;
import org.tclp.cli.internal.Option;

/** Loads the tables that {@code --facts} names: one fact for each row. */
public final class Facts {
  public static final Option FACTS =
      Option.repeated("facts", "NAME=FILE", "Load each row of a CSV or TSV file as a fact NAME.");
  private static final Option HEADER =
      Option.repeated("header", "[NAME=]yes|no", "Whether a table starts with a header.");
  private static final Option SEPARATOR =
      Option.repeated(
          "separator", "[NAME=]comma|semicolon|tab|bar|space", "What parts a table's cells.");
  private static final Option DECIMAL =
      Option.repeated("decimal", "[NAME=]point|comma", "The decimal mark of a table's numbers.");

  public static final List<Option> OPTIONS = List.of(FACTS, HEADER, SEPARATOR, DECIMAL);

  private Facts() {}

  /** The clauses of all the tables. */
  public static List<Term> read(Invocation invocation) {
    List<Term> clauses = new ArrayList<>();
    read(invocation, clauses::add);
    return clauses;
  }

  /** Gives each clause in turn, so that they need not all be held. */
  public static void read(Invocation invocation, Consumer<Term> sink) {
    Arguments arguments = invocation.arguments();
    for (Map.Entry<String, String> table : arguments.pairs(FACTS)) {
      String name = table.getKey();
      if (name.indexOf('/') >= 0 || table.getValue().isEmpty()) {
        throw new ConfigurationException("--facts takes a name and a file, as in edge=roads.csv");
      }
      String header = choice(arguments, HEADER, name);
      String decimal = choice(arguments, DECIMAL, name);
      String separator = choice(arguments, SEPARATOR, name);
      Sheet sheet =
          new Sheet(Arguments.path(table.getValue()), invocation.console(), invocation.watch());
      Rows rows = new Rows(sheet, Separator.of(sheet, separator));
      read(sink, Atom.of(name), rows, Layout.of(rows, header, decimal));
    }
  }

  private static void read(Consumer<Term> sink, Atom name, Rows rows, Layout layout) {
    List<Column> columns = layout.columns();
    boolean empty = true;
    for (Row row : rows) {
      if (layout.isData(row)) {
        Term[] values = new Term[columns.size()];
        for (int i = 0; i < values.length; i++) {
          values[i] = columns.get(i).value(row);
        }
        sink.accept(new Struct(name, values));
        empty = false;
      }
    }
    if (empty) {
      sink.accept(Struct.of(":-", new Struct(name, Slot.first(columns.size())), Atom.of("fail")));
    }
  }

  /** The option's value for that table, or else for all tables, or else the empty string. */
  private static String choice(Arguments arguments, Option option, String table) {
    List<String> known = List.of(option.label().replace("[NAME=]", "").split("\\|", -1));
    List<String> tables = arguments.pairs(FACTS).stream().map(Map.Entry::getKey).toList();
    Map<String, String> byTable = new HashMap<>();
    for (String given : arguments.all(option)) {
      int equals = given.indexOf('=');
      String name = given.substring(0, Math.max(0, equals));
      String value = given.substring(equals + 1);
      if (!name.isEmpty() && !tables.contains(name)) {
        throw ConfigurationException.unknown("table in " + option, name, tables);
      }
      if (!known.contains(value)) {
        throw ConfigurationException.unknown("value of " + option, value, known);
      }
      byTable.put(name, value);
    }
    return byTable.getOrDefault(table, byTable.getOrDefault("", ""));
  }
}
