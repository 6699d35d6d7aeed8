package org.tclp.analysis;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tclp.api.Place;
import org.tclp.api.ProgramException;
import org.tclp.api.term.Atom;
import org.tclp.api.term.Indicator;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.api.term.Terms;
import org.tclp.api.term.Text;
import org.tclp.api.term.Var;
import org.tclp.engine.Program;

/** The clauses that each predicate of a program may have while it runs, asserted ones included. */
final class Definitions {
  private static final Set<String> ASSERTS = Set.of("assert", "asserta", "assertz");
  private static final Set<String> LOADS =
      Set.of("consult", "ensure_loaded", "include", "use_module", "reexport", "autoload", "[|]");

  /** A clause, and the sentence in which it is written. */
  record Clause(List<Term> arguments, Term body, Program.Sentence source) {}

  private final Program program;
  private final Map<Indicator, List<Clause>> clauses = new LinkedHashMap<>();
  private final Set<Indicator> asserted = new HashSet<>();
  private @Nullable Place unknownAssert;

  Definitions(Program program, Program.Sentence entry) {
    this.program = program;
    Set<String> files = new HashSet<>();
    for (Program.Sentence sentence : program.clauses()) {
      add(sentence.head(), sentence.body(), sentence);
      files.add(stem(sentence.place().source()));
    }
    program.directives().forEach(directive -> requireLoaded(directive, files));
    program.clauses().forEach(this::findAsserts);
    program.directives().forEach(this::findAsserts);
    findAsserts(entry);
  }

  /** Those that have clauses, in the order of the text. */
  Set<Indicator> predicates() {
    return clauses.keySet();
  }

  List<Clause> of(Indicator predicate) {
    return clauses.getOrDefault(predicate, List.of());
  }

  boolean defines(Indicator predicate) {
    Program.Kind kind = program.kind(predicate);
    return kind == Program.Kind.DEFINED || asserted.contains(predicate);
  }

  boolean isDynamic(Indicator predicate) {
    return program.isDynamic(predicate) || asserted.contains(predicate);
  }

  /** Where a clause is asserted that is not written out, and so may call anything. */
  @Nullable Place unknownAssert() {
    return unknownAssert;
  }

  private void add(Term head, Term body, Program.Sentence source) {
    Term plain = Goals.unqualified(head);
    if (plain instanceof Struct rule && rule.is(":-", 2)) {
      add(rule.arg(0), rule.arg(1), source);
      return;
    }
    clauses
        .computeIfAbsent(Indicator.of(plain), unused -> new ArrayList<>())
        .add(new Clause(Goals.arguments(plain), body, source));
  }

  /** Looks at data too, since a meta-call may run it. */
  private void findAsserts(Program.Sentence sentence) {
    Deque<Term> pending = new ArrayDeque<>(List.of(sentence.head(), sentence.body()));
    while (!pending.isEmpty()) {
      Term term = pending.pop();
      if (term instanceof Atom closure && ASSERTS.contains(closure.name())) {
        unknownAssert = sentence.place();
      } else if (term instanceof Struct struct) {
        if (struct.arity() == 1 && ASSERTS.contains(struct.name().name())) {
          addAsserted(struct, sentence);
        }
        Collections.addAll(pending, struct.args());
      }
    }
  }

  private void addAsserted(Struct goal, Program.Sentence source) {
    Term clause = Goals.unqualified(goal.arg(0));
    Struct rule =
        clause instanceof Struct struct && struct.is(":-", 2)
            ? struct
            : Struct.of(":-", clause, Atom.TRUE);
    Term head = Goals.unqualified(rule.arg(0));
    if (Goals.isCallable(head)) {
      asserted.add(Indicator.of(head));
      add(head, rule.arg(1), source);
    } else if (head instanceof Var) {
      unknownAssert = source.placeOf(goal);
    }
  }

  /** A file that was not read could define anything, even in place of the library. */
  private static void requireLoaded(Program.Sentence directive, Set<String> files) {
    for (Term goal : Terms.conjuncts(directive.body())) {
      if (!(goal instanceof Struct load && LOADS.contains(load.name().name()))) {
        continue;
      }
      Term named = load.is(Atom.CONS, 2) ? load : load.arg(0);
      boolean several = named instanceof Struct list && list.is(Atom.CONS, 2);
      for (Term item : several ? Terms.elements(named) : List.of(named)) {
        Term last = item instanceof Struct path && path.is("/", 2) ? path.arg(1) : item;
        String name = last instanceof Atom atom ? atom.name() : "";
        name = last instanceof Text text ? text.value() : name;
        if (!name.isEmpty() && !files.contains(stem(name))) {
          throw ProgramException.error(
                  Struct.of("existence_error", Atom.of("source_sink"), item),
                  "the analysis loads nothing itself; name the file " + name + " beside this one")
              .at(directive.placeOf(goal));
        }
      }
    }
  }

  private static String stem(String path) {
    String name = path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
    return name.lastIndexOf('.') > 0 ? name.substring(0, name.lastIndexOf('.')) : name;
  }
}
