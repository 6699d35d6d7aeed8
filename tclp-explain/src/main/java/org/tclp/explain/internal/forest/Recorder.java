package org.tclp.explain.internal.forest;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.tclp.engine.Answer;
import org.tclp.engine.Engine;
import org.tclp.engine.event.Branch;
import org.tclp.engine.event.Cause;
import org.tclp.engine.event.Literal;
import org.tclp.engine.event.Statistics;
import org.tclp.engine.event.StepListener;
import org.tclp.engine.event.Table;
import org.tclp.explain.internal.Wording;

/** Builds the forest from an engine's events. */
public final class Recorder implements StepListener {
  private static final String CONSTRAINTS = "constraints";

  private final int mostNodes;
  private final List<Sketch> nodes = new ArrayList<>();
  private final Map<Long, Sketch> states = new HashMap<>();
  private final Map<String, Sketch> answers = new HashMap<>();
  private final Census census = new Census();
  private final Statistics statistics = new Statistics();
  private final List<String> notes = new ArrayList<>();
  private @Nullable Branch branch;

  /** The newest state, until it has a child. If the search goes on elsewhere, it has failed. */
  private @Nullable Sketch open;

  private long solutions;
  private boolean full;

  public Recorder(int mostNodes) {
    this.mostNodes = mostNodes;
  }

  @Override
  public void follow(Branch view) {
    branch = view;
  }

  @Override
  public void stepTaken(long parent, Cause cause) {
    Sketch from = states.get(parent);
    Sketch node;
    if (cause instanceof Cause.Constraint
        && from != null
        && from == open
        && from.step.equals(CONSTRAINTS)) {
      // As in the paper's figure, a run of constraints is one step.
      node = from;
    } else if (cause instanceof Cause.Negation negation && from != null) {
      node = add(from.calls.getOrDefault(negation.generator(), from), "state");
    } else if (cause instanceof Cause.Answer answer && from != null) {
      node = add(from.calls.getOrDefault(answer.generator(), from), "state");
    } else {
      node = add(from, cause instanceof Cause.Root ? "root" : "state");
    }
    if (node != null) {
      node.step = describe(cause);
      node.state = branch().state();
      states.put(branch().node(), node);
      open = node;
    }
  }

  private static String describe(Cause cause) {
    if (cause instanceof Cause.Clause clause) {
      String where =
          clause.place().isKnown()
              ? " at " + clause.place().source() + ":" + clause.place().line()
              : "";
      return (clause.isFact() ? "fact" : "clause") + where;
    }
    if (cause instanceof Cause.Answer answer) {
      return "answer " + name(answer.generator(), answer.number());
    }
    if (cause instanceof Cause.Negation negation) {
      return negation.isDelayed() ? "delayed negation" : "negation";
    }
    return cause instanceof Cause.Constraint
        ? CONSTRAINTS
        : cause instanceof Cause.Builtin ? "built-in" : "";
  }

  @Override
  public void answerRefused(Table generator, int answer) {
    Sketch from = states.get(branch().node());
    Sketch node = from == null ? null : add(from.calls.getOrDefault(generator, from), "fail");
    if (node != null) {
      node.step = describe(new Cause.Answer(generator, answer));
    }
  }

  @Override
  public void generatorCreated(Table generator) {
    statistics.generatorCreated(generator);
    call(generator, generator::call, true);
  }

  @Override
  public void consumerCreated(Table generator, Supplier<Literal> call) {
    statistics.consumerCreated(generator, call);
    call(generator, call, false);
  }

  @Override
  public void callNegated(Table generator) {
    census.noteNegation(table(), generator);
    Sketch caller = full ? null : states.get(branch().node());
    Sketch node = caller == null ? null : caller.calls.get(generator);
    if (node != null) {
      node.negated = true;
    }
  }

  private void call(Table generator, Supplier<Literal> call, boolean created) {
    census.noteCall(table(), generator, created);
    Sketch node = leaf(created ? "generator" : "consumer", () -> Wording.brief(call.get()));
    if (node != null) {
      node.generator = generator.id();
      Objects.requireNonNull(node.parent).calls.put(generator, node);
    }
  }

  @Override
  public void answerSaved(Table generator, int answer) {
    statistics.answerSaved(generator, answer);
    Sketch node = leaf("saved", () -> Wording.brief(generator.answer(answer)));
    if (node != null) {
      node.answer = name(generator, answer);
      answers.put(node.answer, node);
      if (generator.isUndefined(answer)) {
        node.delayedIn = new Cause.Answer(generator, answer);
      }
    }
  }

  @Override
  public void answerDiscarded(Table generator, Supplier<Literal> answer, int coveredBy) {
    statistics.answerDiscarded(generator, answer, coveredBy);
    Sketch node = leaf("discarded", () -> Wording.brief(answer.get()));
    if (node != null) {
      node.coveredBy = name(generator, coveredBy);
    }
  }

  @Override
  public void answerRemoved(Table generator, int answer, int coveredBy) {
    statistics.answerRemoved(generator, answer, coveredBy);
    Sketch node = answers.get(name(generator, answer));
    if (node != null) {
      node.kind = "removed";
      node.coveredBy = name(generator, coveredBy);
    }
  }

  /** A query has just given that answer. */
  public void solution(Answer answer) {
    solutions++;
    leaf(
        answer.truth() == Answer.Truth.TRUE ? "solution" : "undefined",
        () ->
            answer.variables().stream().anyMatch(name -> Wording.isLarge(answer.get(name)))
                ? "(a large answer)"
                : answer.toString());
  }

  public void endedEarly(String why) {
    open = null;
    notes.add(why);
  }

  /** Adds a child to the present node, if that is traced and there is room. */
  private @Nullable Sketch leaf(String kind, Supplier<String> text) {
    Sketch parent = full ? null : states.get(branch().node());
    Sketch node = parent == null ? null : add(parent, kind);
    if (node != null) {
      node.text = text.get();
    }
    return node;
  }

  private @Nullable Sketch add(@Nullable Sketch parent, String kind) {
    if (open != parent) {
      markFailure();
    }
    open = null;
    return append(parent, kind, table());
  }

  private void markFailure() {
    if (open != null) {
      append(open, "fail", open.table);
      open = null;
    }
  }

  private @Nullable Sketch append(@Nullable Sketch parent, String kind, int table) {
    if (nodes.size() == mostNodes) {
      full = true;
      branch().stopTracing();
      return null;
    }
    Sketch node = new Sketch(nodes.size() + 1, parent, kind, table);
    nodes.add(node);
    return node;
  }

  /** The forest so far, in words. */
  public Picture picture(String title, Engine engine) {
    markFailure();
    List<String> missing = new ArrayList<>(notes);
    if (full) {
      missing.add(
          "The trees have the first "
              + Wording.count(mostNodes, "node")
              + " of the run, and leave out all later ones.");
    }
    missing.addAll(census.notes());
    Map<String, Long> totals = new LinkedHashMap<>(statistics.counts());
    totals.remove("entailment checks");
    totals.put("solutions", solutions);
    return new Picture(
        title,
        missing,
        totals,
        census.tables(),
        census.links(),
        nodes.stream().map(node -> node.toNode(engine)).toList());
  }

  private int table() {
    return branch().generator().map(Table::id).orElse(0);
  }

  private Branch branch() {
    return Objects.requireNonNull(branch, "no engine has this listener");
  }

  private static String name(Table generator, int answer) {
    return generator.id() + "." + (answer + 1);
  }
}
