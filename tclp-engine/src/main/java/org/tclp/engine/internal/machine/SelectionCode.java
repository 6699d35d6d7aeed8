package org.tclp.engine.internal.machine;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import org.tclp.api.term.Atom;
import org.tclp.api.term.Indicator;
import org.tclp.api.term.Slot;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.api.term.Var;
import org.tclp.engine.internal.machine.Assembler.Local;
import org.tclp.engine.internal.program.Clause;

/**
 * Writes {@link Translated#select}. It starts with all the clauses, and each bound argument strikes
 * out those that have another principal symbol there.
 */
final class SelectionCode {
  /** How far down the clauses that share a functor are told apart by its arguments. */
  private static final int DEEPEST = 6;

  /** Up to this many symbols are quicker to compare than to look up by hash. */
  private static final int FEW = 6;

  private final Assembler code;
  private final Local candidates;
  private final Label done = new Label();

  /** A part of a clause's head. */
  private record Pattern(long clause, Term term) {}

  private SelectionCode(Assembler code, int clauses) {
    this.code = code;
    candidates = code.pushLong(clauses == 0 ? 0 : -1L >>> -clauses).keep(long.class);
  }

  static void write(Assembler code, Clause[] clauses) {
    SelectionCode selection = new SelectionCode(code, clauses.length);
    for (int column = 0; clauses.length > 1 && column < clauses[0].head().length; column++) {
      List<Pattern> patterns = new ArrayList<>();
      for (int i = 0; i < clauses.length; i++) {
        add(patterns, 1L << i, clauses[i].head()[column]);
      }
      if (!patterns.isEmpty()) {
        code.load(code.parameter(0)).element(column);
        selection.narrow(patterns, 0);
        selection.stopIfDecided();
      }
    }
    code.mark(selection.done).load(selection.candidates).op(Opcodes.LRETURN).finish();
  }

  private static void add(List<Pattern> patterns, long clause, Term term) {
    if (!(term instanceof Slot)) {
      patterns.add(new Pattern(clause, term));
    }
  }

  private void stopIfDecided() {
    code.load(candidates).call(Long.class, "bitCount").pushInt(1).jump(Opcodes.IF_ICMPLE, done);
  }

  /** Pops a term, and strikes out the clauses whose patterns clash with it. */
  private void narrow(List<Pattern> patterns, int depth) {
    Local term = code.keep(Term.class);
    Label narrowed = new Label();
    Label unknown = new Label();
    code.load(term).instanceOf(Var.class).ifTrue(narrowed);
    Collection<List<Pattern>> groups = bySymbol(patterns);
    SortedMap<Integer, List<List<Pattern>>> buckets = new TreeMap<>();
    SortedMap<Integer, Label> cases = new TreeMap<>();
    for (List<Pattern> group : groups) {
      int key = groups.size() <= FEW ? 0 : hashOfSymbol(group.get(0).term);
      buckets.computeIfAbsent(key, unused -> new ArrayList<>()).add(group);
      cases.put(key, new Label());
    }
    if (groups.size() > FEW) {
      code.load(term).call(SelectionCode.class, "hashOfSymbol").switchOn(cases, unknown);
    }
    for (Map.Entry<Integer, Label> bucket : cases.entrySet()) {
      code.mark(bucket.getValue());
      for (List<Pattern> group : Objects.requireNonNull(buckets.get(bucket.getKey()))) {
        Label other = new Label();
        narrowToGroup(term, group, other, depth);
        strikeOut(clausesOf(patterns) & ~clausesOf(group));
        code.goTo(narrowed).mark(other);
      }
      code.goTo(unknown);
    }
    code.mark(unknown);
    strikeOut(clausesOf(patterns));
    code.mark(narrowed);
  }

  /** Goes on only if the term has the group's symbol, and then looks at its arguments. */
  private void narrowToGroup(Local term, List<Pattern> group, Label otherwise, int depth) {
    Term model = group.get(0).term;
    if (model instanceof Atom) {
      code.load(term).constant(model, Term.class).jump(Opcodes.IF_ACMPNE, otherwise);
    } else if (!(model instanceof Struct struct)) {
      code.constant(model, Term.class).load(term).call(Object.class, "equals").ifFalse(otherwise);
    } else {
      Local compound = TermCode.requireFunctor(code, term, struct, otherwise);
      for (int i = 0; group.size() > 1 && depth < DEEPEST && i < struct.arity(); i++) {
        List<Pattern> inner = new ArrayList<>();
        for (Pattern pattern : group) {
          add(inner, pattern.clause, ((Struct) pattern.term).arg(i));
        }
        if (!inner.isEmpty()) {
          code.load(compound).pushInt(i).call(Struct.class, "arg");
          narrow(inner, depth + 1);
        }
      }
    }
  }

  private void strikeOut(long clauses) {
    code.load(candidates).pushLong(~clauses).op(Opcodes.LAND).store(candidates);
  }

  private static Collection<List<Pattern>> bySymbol(List<Pattern> patterns) {
    Map<Object, List<Pattern>> groups = new LinkedHashMap<>();
    for (Pattern pattern : patterns) {
      Object symbol = pattern.term instanceof Struct ? Indicator.of(pattern.term) : pattern.term;
      groups.computeIfAbsent(symbol, unused -> new ArrayList<>()).add(pattern);
    }
    return groups.values();
  }

  private static long clausesOf(List<Pattern> patterns) {
    long clauses = 0;
    for (Pattern pattern : patterns) {
      clauses |= pattern.clause;
    }
    return clauses;
  }

  /** The written code calls this too. */
  static int hashOfSymbol(Term term) {
    return term instanceof Struct struct
        ? struct.name().hashCode()
        : term instanceof Atom atom ? atom.hashCode() : term.hashCode();
  }
}
