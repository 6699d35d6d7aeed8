package org.tclp.engine.internal.machine;

import java.lang.reflect.Constructor;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import org.tclp.engine.internal.machine.Assembler.Local;
import org.tclp.engine.internal.machine.Assembler.Signature;
import org.tclp.engine.internal.program.Clause;
import org.tclp.engine.internal.program.Database;
import org.tclp.engine.internal.program.Predicate;

/**
 * Translates a hot predicate into a subclass of {@link Translated}, with a method for each clause
 * and for each stretch. The code does what the goals would, on the same frames and choices, so a
 * search can pass between the two at any call.
 */
final class Translator {
  /** The system property that says at which call a predicate is translated. With 0, none is. */
  private static final String HOT_CALLS = "tclp.hotCalls";

  private static final int DEFAULT_HOT_CALLS = 1000;
  private static final int DEFAULT_HOT_GENERATORS = 200_000;

  /** A run inside tables has much else to compile, so its calls count for less than others. */
  static final int UNTABLED_WEIGHT = 16;

  private static final int DEFAULT_UNCOUNTED_CALLS = 300_000 * UNTABLED_WEIGHT;

  /** A call takes a unit of fuel, and one more for this many words of Java stack. */
  private static final int WORDS_PER_FUEL = 64;

  private final Database database;
  final Predicate predicate;

  /** Whether relations on known integers are worth code of their own. */
  final boolean computesAsIs;

  private final Clause[] clauses;
  private final ClassAssembler assembler;
  private final Signature run = Signature.of(Goal.class, "run");
  private final Signature select = Signature.of(Translated.class, "select");
  private final Signature call = Signature.of(Translated.class, "call");
  private final Signature enter = Signature.of(Translated.class, "enter");

  /** The first goal of each stretch. Their numbers start at 1. */
  private final List<Goal> starts = new ArrayList<>();

  /** The goals whose successors are to be replaced by stretches. */
  private final Set<Goal> predecessors = new LinkedHashSet<>();

  private Translator(Predicate predicate, Database database, boolean computesAsIs) {
    this.computesAsIs = computesAsIs;
    this.database = database;
    this.predicate = predicate;
    clauses = predicate.clauses().toArray(new Clause[0]);
    assembler = new ClassAssembler(Translated.class, predicate.indicator().toString());
  }

  static int hotCalls() {
    return Integer.getInteger(HOT_CALLS, DEFAULT_HOT_CALLS);
  }

  /** A tabled predicate spends most of its time in its tables, so it repays a class only late. */
  static int hotGenerators() {
    return Integer.getInteger(HOT_CALLS, DEFAULT_HOT_GENERATORS);
  }

  /** The first translation is slow, so by default a machine's first calls do not count. */
  static int uncountedCalls() {
    return System.getProperty(HOT_CALLS) == null ? DEFAULT_UNCOUNTED_CALLS : 0;
  }

  /** Null if the predicate is too large, and stays with the interpreter. */
  static @Nullable Procedure translate(
      Predicate predicate, Database database, boolean computesAsIs) {
    if (predicate.size() > Long.SIZE) {
      return null;
    }
    try {
      Translator translator = new Translator(predicate, database, computesAsIs);
      translator.writeMethods();
      return translator.link();
    } catch (ClassAssembler.TooLarge | StackOverflowError e) {
      return null;
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("cannot load the code of " + predicate.indicator(), e);
    }
  }

  /** The method that runs the stretch from a goal. */
  Signature stretchFrom(Goal start) {
    if (!starts.contains(start)) {
      starts.add(start);
    }
    return run.numbered("stretch", numberOf(start));
  }

  int numberOf(Goal start) {
    return starts.indexOf(start) + 1;
  }

  /** Has a search that goes on after the goal come back into translated code. */
  void resumeAfter(Goal goal) {
    if (!Flow.isEnd(goal.next)) {
      stretchFrom(goal.next);
      predecessors.add(goal);
    }
  }

  private void writeMethods() {
    int words = 0;
    for (int i = 0; i < clauses.length; i++) {
      words = Math.max(words, writeClause(i));
    }
    SelectionCode.write(assembler.method(select), clauses);
    writeEnter(assembler.method(enter));
    writeCall(assembler.method(call), 1 + words / WORDS_PER_FUEL);
    writeRun(assembler.method(run));
  }

  /** Gives the words of stack that the clause's methods take together. */
  private int writeClause(int index) {
    Flow flow = new Flow(clauses[index], database);
    int written = starts.size();
    Assembler code = assembler.method(enter.numbered("clause", index));
    GoalCode.writeClause(code, this, flow, clauses[index]);
    int words = code.locals();
    for (; written < starts.size(); written++) {
      code = assembler.method(stretchFrom(starts.get(written)));
      GoalCode.writeStretch(code, this, flow, starts.get(written));
      words += code.locals();
    }
    return words;
  }

  /** A last call of the predicate to itself gives the entry, and so is a turn of this loop. */
  private void writeCall(Assembler code, int cost) {
    Local machine = code.parameter(0);
    Local arguments = code.parameter(1);
    Local caller = code.parameter(2);
    Label loop = new Label();
    Label answered = new Label();
    Label spent = new Label();
    Local fuel = code.mark(loop).load(machine).get(Machine.class, "fuel").keep(int.class);
    code.load(fuel).jump(Opcodes.IFLE, spent);
    code.load(machine, fuel).pushInt(cost).op(Opcodes.ISUB).put(Machine.class, "fuel");
    code.self().load(machine, arguments, caller).load(machine).get(Machine.class, "choice");
    code.self().load(arguments).callOwn(select).callOwn(enter);
    code.op(Opcodes.DUP).self().jump(Opcodes.IF_ACMPNE, answered).op(Opcodes.POP);
    code.load(machine).get(Machine.class, "arguments").store(arguments);
    code.load(machine).get(Machine.class, "caller").store(caller).goTo(loop);
    code.mark(spent).load(machine).self().load(arguments, caller).call(Machine.class, "start");
    code.mark(answered).result();
    code.finish();
  }

  /** The method of each clause is given the candidates that come after it. */
  private void writeEnter(Assembler code) {
    Local candidates = code.parameter(4);
    SortedMap<Integer, Label> cases = labels(0, clauses.length);
    Label loop = new Label();
    Label tried = new Label();
    Label none = new Label();
    code.mark(loop).load(candidates).call(Long.class, "numberOfTrailingZeros");
    code.load(candidates, candidates)
        .pushLong(1)
        .op(Opcodes.LSUB)
        .op(Opcodes.LAND)
        .store(candidates);
    code.switchOn(cases, none);
    for (int i = 0; i < clauses.length; i++) {
      code.mark(Objects.requireNonNull(cases.get(i))).self();
      code.load(
          code.parameter(0), code.parameter(1), code.parameter(2), code.parameter(3), candidates);
      code.callOwn(enter.numbered("clause", i)).goTo(tried);
    }
    code.mark(none).op(Opcodes.ACONST_NULL);
    Local next = code.mark(tried).keep(Goal.class);
    code.load(next).constant(Translated.REFUSED, Goal.class).jump(Opcodes.IF_ACMPEQ, loop);
    code.load(next).result();
    code.finish();
  }

  private void writeRun(Assembler code) {
    Local machine = code.parameter(0);
    SortedMap<Integer, Label> cases = labels(1, starts.size());
    Label entry = new Label();
    code.self().get(Translated.class, "stretch").switchOn(cases, entry);
    for (Goal start : starts) {
      code.mark(Objects.requireNonNull(cases.get(numberOf(start))))
          .self()
          .load(machine)
          .callOwn(stretchFrom(start))
          .result();
    }
    code.mark(entry).self().load(machine);
    code.load(machine).get(Machine.class, "arguments");
    code.load(machine).get(Machine.class, "caller").callOwn(call).result();
    code.finish();
  }

  private static SortedMap<Integer, Label> labels(int first, int count) {
    SortedMap<Integer, Label> labels = new TreeMap<>();
    for (int i = 0; i < count; i++) {
      labels.put(first + i, new Label());
    }
    return labels;
  }

  private Procedure link() throws ReflectiveOperationException {
    Constructor<?> constructor = assembler.load(int.class, Clause[].class);
    Procedure procedure =
        new Procedure(predicate, (Translated) constructor.newInstance(Translated.ENTRY, clauses));
    Map<Goal, Translated> stretches = new HashMap<>();
    for (Goal goal : predecessors) {
      stretches.put(goal, (Translated) constructor.newInstance(numberOf(goal.next), clauses));
    }
    stretches.forEach(procedure::link);
    return procedure;
  }
}
