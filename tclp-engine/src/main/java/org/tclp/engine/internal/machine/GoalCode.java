package org.tclp.engine.internal.machine;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import org.tclp.api.linear.Relation;
import org.tclp.api.term.Bindings;
import org.tclp.api.term.Slot;
import org.tclp.api.term.Term;
import org.tclp.engine.internal.arithmetic.SmallIntegers;
import org.tclp.engine.internal.machine.Assembler.Local;
import org.tclp.engine.internal.program.Clause;
import org.tclp.engine.internal.program.Predicate;

/** Writes the method for the start of a clause, or for a stretch of its body. */
final class GoalCode {
  /** All that a fact has to do after its head. */
  private static final Goal NO_BODY = new Control.Proceed();

  private final Assembler code;
  private final Translator translator;
  private final Flow flow;
  private final SlotCode slots;
  private final TermCode terms;
  private final ArithmeticCode arithmetic;
  private final Local machine;
  private final Label backtrack = new Label();

  private GoalCode(Assembler code, Translator translator, Flow flow, int slotCount) {
    this.code = code;
    this.translator = translator;
    this.flow = flow;
    machine = code.parameter(0);
    slots = new SlotCode(code, slotCount);
    terms = new TermCode(code, slots);
    arithmetic = new ArithmeticCode(code, slots, terms);
  }

  /** The method is like {@link Translated#enter}, but is given the candidates after this clause. */
  static void writeClause(Assembler code, Translator translator, Flow flow, Clause clause) {
    GoalCode writer = new GoalCode(code, translator, flow, clause.slots());
    writer.clause(clause);
    writer.finish();
  }

  /** The method is like {@link Goal#run}. */
  static void writeStretch(Assembler code, Translator translator, Flow flow, Goal start) {
    GoalCode writer = new GoalCode(code, translator, flow, 0);
    writer.slots.useFrame();
    writer.goals(writer.goal(start));
    writer.finish();
  }

  private void finish() {
    code.mark(backtrack).op(Opcodes.ACONST_NULL).result();
    code.finish();
  }

  // The further parameters of a clause's method. A stretch has a frame instead.

  private Local arguments() {
    return code.parameter(1);
  }

  private Local caller() {
    return code.parameter(2);
  }

  private Local cut() {
    return code.parameter(3);
  }

  private Local others() {
    return code.parameter(4);
  }

  /**
   * The head and the inline goals after it are an {@link Attempt}, if there are other candidates.
   */
  private void clause(Clause clause) {
    Label refused = new Label();
    Label begun = new Label();
    unlessOthers(begun);
    attempt().call(Attempt.class, "begin").mark(begun);
    head(clause.head(), refused);
    Goal body = clause.code() instanceof Goal first ? first : NO_BODY;
    for (Goal goal : flow.inlineFrom(body)) {
      inline(goal, refused);
    }

    Goal rest = flow.afterInline(body);
    Label ended = new Label();
    unlessOthers(ended);
    if (rest instanceof Control.Cut) {
      attempt().call(Attempt.class, "keep");
    } else {
      attempt().self().load(others(), arguments(), caller()).call(Attempt.class, "leaveChoice");
    }
    code.mark(ended);
    goals(rest);

    code.mark(refused);
    unlessOthers(backtrack);
    attempt().call(Attempt.class, "undo");
    code.constant(Translated.REFUSED, Goal.class).result();
  }

  private void unlessOthers(Label target) {
    code.load(others()).pushLong(0).op(Opcodes.LCMP).jump(Opcodes.IFEQ, target);
  }

  private Assembler attempt() {
    return code.load(machine).get(Machine.class, "attempt");
  }

  private void head(Term[] head, Label failure) {
    boolean binds = false;
    for (int i = 0; i < head.length; i++) {
      code.load(arguments()).element(i);
      binds |= terms.match(head[i], failure);
    }
    if (binds) {
      propagate(NO_BODY, failure);
    }
  }

  /**
   * Writes the goals from one on, until the code returns. Branches join in a stretch of their own.
   */
  private void goals(@Nullable Goal start) {
    Goal goal = start;
    while (goal != null && !flow.isJoin(goal)) {
      goal = goal(goal);
    }
    if (goal != null) {
      requireFrame();
      code.self().load(machine).callOwn(translator.stretchFrom(goal)).result();
    }
  }

  /** Writes one goal, and gives the next, or null if the code has returned. */
  private @Nullable Goal goal(Goal goal) {
    if (flow.isInline(goal)) {
      inline(goal, backtrack);
      return goal.next;
    }
    if (goal instanceof Control.Cut && !slots.hasFrame()) {
      code.load(machine, cut()).call(Control.Cut.class, "prune");
      return goal.next;
    }
    if (goal instanceof Comparison comparison) {
      return ifThenElse(List.of(goal), goal, Objects.requireNonNull(comparison.otherwise));
    }
    if (goal instanceof Control.Branch branch && flow.isInlineCondition(branch)) {
      return ifThenElse(flow.inlineFrom(goal.next), flow.afterInline(goal.next), branch.otherwise);
    }
    if (goal instanceof Call call) {
      Relation relation = translator.computesAsIs ? flow.relation(call) : null;
      if (relation != null) {
        onKnownIntegers(call, relation);
      }
      call(call);
    } else if (goal instanceof Control.Proceed) {
      leaveFrame();
      code.get(Goal.class, "next").result();
    } else if (goal instanceof Control.Fail) {
      code.goTo(backtrack);
    } else {
      return interpreted(goal);
    }
    return null;
  }

  private void inline(Goal goal, Label failure) {
    slots.forget(goal.fresh);
    Builtin test = flow.test(goal);
    if (goal instanceof Unification unification) {
      code.load(terms.build(unification.built));
      matchAndPropagate(unification.matched, goal, failure);
    } else if (goal instanceof Calculation calculation) {
      arithmetic.evaluate(calculation.formula, () -> blame(goal));
      matchAndPropagate(calculation.result, goal, failure);
    } else if (goal instanceof Comparison comparison) {
      arithmetic.compare(comparison, failure, () -> blame(goal));
    } else if (goal instanceof Control.Declare declare) {
      slots.forget(declare.slots);
      for (int slot : declare.slots) {
        terms.build(Slot.of(slot));
      }
    } else if (test instanceof Builtin.UnaryTest unary) {
      test(unary, Builtin.UnaryTest.class, (Call) goal, failure);
    } else if (test instanceof Builtin.BinaryTest binary) {
      test(binary, Builtin.BinaryTest.class, (Call) goal, failure);
    }
  }

  private void matchAndPropagate(Term stored, Goal goal, Label failure) {
    if (terms.match(stored, failure)) {
      propagate(goal, failure);
    }
  }

  private void propagate(Goal goal, Label failure) {
    Label quiet = new Label();
    terms.bindings().call(Bindings.class, "mustPropagate").ifFalse(quiet);
    blame(goal);
    terms.bindings().call(Bindings.class, "propagate").ifFalse(failure).mark(quiet);
  }

  private <T> void test(T test, Class<T> kind, Call call, Label failure) {
    code.constant(test, kind);
    for (Term argument : call.arguments) {
      code.load(terms.build(argument));
    }
    code.call(kind, "holds").ifFalse(failure);
  }

  /**
   * Writes a condition that needs no choice and the first branch, and gives the other's first goal.
   */
  private Goal ifThenElse(List<Goal> condition, Goal commit, Goal otherwise) {
    boolean binds = condition.stream().anyMatch(Flow::binds);
    Label refuted = new Label();
    SlotCode.Point before = slots.save();
    if (binds) {
      attempt().call(Attempt.class, "beginCondition");
    }
    for (Goal goal : condition) {
      inline(goal, refuted);
    }
    if (binds) {
      blame(commit);
      attempt()
          .constant((Control.Commit) commit, Control.Commit.class)
          .call(Attempt.class, "keepCondition");
    }
    goals(commit.next);
    code.mark(refuted);
    slots.restore(before);
    if (binds) {
      attempt().call(Attempt.class, "undo");
    }
    return otherwise.next;
  }

  /** Writes a way round a relation's call, and the goals after it, for when it is a computation. */
  private void onKnownIntegers(Call call, Relation relation) {
    slots.forget(call.fresh);
    Term left = call.arguments[0];
    Term right = call.arguments[1];
    boolean givesLeft = left instanceof Slot && arithmetic.mayBeSmall(right);
    Term formula = givesLeft ? right : left;
    Slot result =
        relation == Relation.EQUAL && (givesLeft ? left : right) instanceof Slot slot ? slot : null;
    if (!arithmetic.mayBeSmall(formula)
        || (result == null && !arithmetic.mayBeSmall(givesLeft ? left : right))) {
      return;
    }
    Label unknown = new Label();
    SlotCode.Point before = slots.save();
    code.load(machine).get(Machine.class, "computesAsIs").ifFalse(unknown);
    if (result == null) {
      arithmetic.compareSmall(left, relation, right, backtrack, unknown);
    } else {
      if (!slots.isUnset(result)) {
        slots.push(result);
        code.call(SmallIntegers.class, "isSmallOrUnbound").ifFalse(unknown);
      }
      arithmetic.evaluateSmall(formula, unknown);
      matchAndPropagate(result, call, backtrack);
    }
    goals(call.next);
    code.mark(unknown);
    slots.restore(before);
  }

  private void call(Call call) {
    slots.forget(call.fresh);
    Local arguments = terms.buildAll(call.arguments);
    Predicate callee = flow.callee(call);
    if (callee != null && callee.builtin() == null && call.givesUpFrameTo(callee)) {
      leaveFrame();
      callClauses(call, callee, arguments, code.keep(Site.class), callee == translator.predicate);
      code.result();
      return;
    }
    requireFrame();
    Local site = code.constant(call, Site.class).keep(Site.class);
    if (callee != null && callee.isSystem() && callee.builtin() instanceof Builtin builtin) {
      blame(call);
      Local context = code.load(machine).get(Machine.class, "builtins").keep(BuiltinCalls.class);
      code.load(context, site).put(BuiltinCalls.class, "site");
      code.load(context)
          .constant(builtin, Builtin.class)
          .load(context, arguments)
          .call(Builtin.class, "call");
      code.load(site).call(BuiltinCalls.class, "finish");
    } else {
      callClauses(call, callee == null ? call.predicate : callee, arguments, site, false);
    }
    afterCall(call);
  }

  /**
   * Pushes the goal that a call gives. Each site has a JVM call of its own, which sees one class.
   */
  private void callClauses(
      Call call, Predicate callee, Local arguments, Local caller, boolean loops) {
    Label indirect = new Label();
    Label called = new Label();
    Local entry =
        code.constant(callee, Predicate.class)
            .call(Procedure.class, "directEntry")
            .keep(Translated.class);
    code.load(entry).jump(Opcodes.IFNULL, indirect);
    if (loops) {
      code.load(machine, entry, arguments, caller).call(Machine.class, "start");
    } else {
      code.load(entry, machine, arguments, caller).call(Translated.class, "call");
    }
    code.goTo(called).mark(indirect);
    blame(call);
    code.load(machine).constant(callee, Predicate.class).load(arguments, caller);
    code.call(Machine.class, "call").mark(called);
  }

  /** Pops the goal that a call gave. If that is its successor, the code need not return for it. */
  private void afterCall(Call call) {
    Local given = code.keep(Goal.class);
    Label elsewhere = new Label();
    if (Flow.isEnd(call.next)) {
      code.load(given).constant(call.next, Goal.class).jump(Opcodes.IF_ACMPNE, elsewhere);
      goal(call.next);
    } else {
      translator.resumeAfter(call);
      code.load(given).instanceOfOwn().ifFalse(elsewhere);
      code.load(given).cast(Translated.class).get(Translated.class, "stretch");
      code.pushInt(translator.numberOf(call.next)).jump(Opcodes.IF_ICMPNE, elsewhere);
      code.self().load(machine).callOwn(translator.stretchFrom(call.next)).result();
    }
    code.mark(elsewhere).load(given).result();
  }

  /** Has the goal run itself. The code goes on in line if it is known to give its successor. */
  private @Nullable Goal interpreted(Goal goal) {
    requireFrame();
    blame(goal);
    code.constant(goal, Goal.class).load(machine).call(Goal.class, "run");
    Goal alternative = goal.alternative();
    if (alternative != null) {
      translator.resumeAfter(alternative);
    }
    if (alternative != null
        || goal instanceof Control.Cut
        || goal instanceof Control.Commit
        || goal instanceof Excuse) {
      code.op(Opcodes.POP);
      return goal.next;
    }
    translator.resumeAfter(goal);
    code.result();
    return null;
  }

  private void requireFrame() {
    if (!slots.hasFrame()) {
      slots.makeFrame(caller(), cut());
    }
  }

  /** Gives up the frame, if there is one, and pushes the call that the clause answers. */
  private void leaveFrame() {
    if (slots.hasFrame()) {
      code.load(machine).call(Machine.class, "popFrame");
    } else {
      code.load(caller());
    }
  }

  /**
   * Tells the machine whose error the next one is. Without a frame, a head's or the library's is
   * its caller's.
   */
  private void blame(Goal goal) {
    code.load(machine);
    if (goal.place.isKnown() || slots.hasFrame()) {
      code.constant(goal, Goal.class);
    } else {
      code.load(caller());
    }
    code.put(Machine.class, "current");
  }
}
