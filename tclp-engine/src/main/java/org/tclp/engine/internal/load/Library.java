package org.tclp.engine.internal.load;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.tclp.api.Place;
import org.tclp.api.term.Atom;
import org.tclp.api.term.Indicator;
import org.tclp.api.term.Rational;
import org.tclp.api.term.Struct;
import org.tclp.engine.internal.machine.Compiler;
import org.tclp.engine.internal.program.Database;
import org.tclp.engine.internal.program.Linker;
import org.tclp.engine.internal.program.ModuleClause;
import org.tclp.engine.internal.program.Namespace;
import org.tclp.engine.internal.program.Predicate;
import org.tclp.engine.internal.program.Rule;
import org.tclp.engine.internal.program.Tabling;
import org.tclp.engine.internal.syntax.Operators;
import org.tclp.engine.internal.syntax.ReadTerm;
import org.tclp.engine.internal.syntax.TermReader;

/**
 * The predicates that are written in Prolog. The resource {@code library/index} lists those that
 * each file exports. Each file is a module, whose other predicates no program sees. Its only
 * directive is {@code table/1}.
 */
public final class Library {
  private static final Map<Indicator, String> FILE_OF = readIndex();

  private final Database database;
  private final Map<String, Opened> opened = new HashMap<>();

  /** What is left to read of a file, and the private predicates that have been read. */
  private record Opened(Paragraphs paragraphs, Set<Indicator> hidden) {}

  public Library(Database database) {
    this.database = database;
  }

  /** The predicates that programs can call. */
  public static Set<Indicator> exports() {
    return Collections.unmodifiableSet(FILE_OF.keySet());
  }

  /** Loads a predicate, and those of its file that it may call. False if no file exports it. */
  public boolean load(Indicator wanted) {
    String file = FILE_OF.get(wanted);
    if (file == null) {
      return false;
    }
    Opened source = open(file);
    TermReader reader =
        new TermReader(file, source.paragraphs.take(wanted.name().name()), new Operators());
    List<Rule> rules = new ArrayList<>();
    for (ReadTerm read = reader.next(); read != null; read = reader.next()) {
      if (read.term() instanceof Struct directive && directive.is(":-", 1)) {
        Struct tabled = (Struct) ((Struct) directive.arg(0)).arg(0);
        database.makeTabled(
            database.predicate(
                new Indicator((Atom) tabled.arg(0), (int) ((Rational) tabled.arg(1)).longValue()),
                true),
            Tabling.PLAIN);
        continue;
      }
      Rule rule = Rule.of(read.term());
      rules.add(rule);
      Indicator own = rule.indicator();
      if (!file.equals(FILE_OF.get(own))) {
        source.hidden.add(own);
      }
    }
    Namespace module = Namespace.ofLibrary(file.replace(".pl", ""), source.hidden);
    Linker linker = new Linker(database);
    for (Rule rule : rules) {
      Rule renamed = linker.rule(new ModuleClause(rule, module, module));
      Predicate predicate = database.predicate(renamed.indicator(), true);
      database.add(
          predicate,
          Compiler.compile(renamed, database, true, Place.UNKNOWN, goal -> Place.UNKNOWN),
          true);
    }
    return true;
  }

  private Opened open(String file) {
    Opened source = opened.get(file);
    if (source == null) {
      source = new Opened(new Paragraphs(resource(file)), new HashSet<>());
      opened.put(file, source);
    }
    return source;
  }

  private static Map<Indicator, String> readIndex() {
    Map<Indicator, String> files = new LinkedHashMap<>();
    String file = "";
    for (String word : resource("index").replace('\n', ' ').split(" ", -1)) {
      int slash = word.lastIndexOf('/');
      if (slash > 0) {
        files.put(
            Indicator.of(word.substring(0, slash), Integer.parseInt(word.substring(slash + 1))),
            file);
      } else if (!word.isEmpty()) {
        file = word;
      }
    }
    return files;
  }

  private static String resource(String name) {
    try (InputStream input = Library.class.getResourceAsStream("library/" + name)) {
      return new String(Objects.requireNonNull(input, name).readAllBytes(), StandardCharsets.UTF_8)
          .replace("\r", "");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
