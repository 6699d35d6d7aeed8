package org.tclp.engine.internal.load;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tclp.api.Place;
import org.tclp.api.term.Indicator;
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
  private final Set<String> opened = new HashSet<>();

  /** The predicates of the opened files that have not been read, by their names in the database. */
  private final Map<Indicator, Unread> unread = new HashMap<>();

  private @Nullable Operators operators;

  private record Unread(String file, Namespace module, CharSequence text) {}

  public Library(Database database) {
    this.database = database;
  }

  /** The predicates that programs can call. */
  public static Set<Indicator> exports() {
    return Collections.unmodifiableSet(FILE_OF.keySet());
  }

  /** Loads an exported predicate, or a private one that a loaded one calls. False for any other. */
  public boolean load(Indicator wanted) {
    String file = FILE_OF.get(wanted);
    if (file != null && opened.add(file)) {
      open(file);
    }
    Unread source = unread.remove(wanted);
    if (source != null) {
      read(source, database.predicate(wanted, true));
    }
    return source != null;
  }

  private void open(String file) {
    Map<Indicator, StringBuilder> predicates = LibraryText.predicates(resource(file));
    Set<Indicator> hidden = new HashSet<>();
    for (Indicator predicate : predicates.keySet()) {
      if (!file.equals(FILE_OF.get(predicate))) {
        hidden.add(predicate);
      }
    }
    Namespace module = Namespace.ofLibrary(file.replace(".pl", ""), hidden);
    for (Map.Entry<Indicator, StringBuilder> predicate : predicates.entrySet()) {
      unread.put(module.stored(predicate.getKey()), new Unread(file, module, predicate.getValue()));
    }
  }

  private void read(Unread source, Predicate predicate) {
    if (operators == null) {
      operators = new Operators();
    }
    TermReader reader = new TermReader(source.file, source.text.toString(), operators);
    Linker linker = new Linker(database);
    for (ReadTerm read = reader.next(); read != null; read = reader.next()) {
      if (read.term() instanceof Struct directive && directive.is(":-", 1)) {
        database.makeTabled(predicate, Tabling.PLAIN);
      } else {
        Rule rule =
            linker.rule(new ModuleClause(Rule.of(read.term()), source.module, source.module));
        database.add(
            predicate,
            Compiler.compile(rule, database, true, Place.UNKNOWN, goal -> Place.UNKNOWN),
            true);
      }
    }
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
