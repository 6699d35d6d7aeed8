package org.tclp.explain.internal.forest;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tclp.api.term.Term;
import org.tclp.engine.Engine;
import org.tclp.engine.event.Branch;
import org.tclp.engine.event.Cause;
import org.tclp.engine.event.Table;
import org.tclp.explain.internal.Wording;

/** A node while the run goes on. It is put into words at the end. */
final class Sketch {
  final int id;
  final @Nullable Sketch parent;
  final int table;
  String kind;
  String step = "";
  Branch.@Nullable State state;
  @Nullable String text;
  @Nullable Integer generator;
  @Nullable String answer;
  @Nullable String coveredBy;

  boolean negated;

  /** The answer that it saved, if that had delays. */
  Cause.@Nullable Answer delayedIn;

  /** Its children that are tabled calls, by the table that serves them. */
  final Map<Table, Sketch> calls = new HashMap<>(2);

  Sketch(int id, @Nullable Sketch parent, String kind, int table) {
    this.id = id;
    this.parent = parent;
    this.kind = kind;
    this.table = table;
  }

  Picture.Node toNode(Engine engine) {
    List<String> goals = text == null ? List.of() : List.of(text);
    List<String> store = List.of();
    if (state != null) {
      Wording wording = new Wording(engine, state.names());
      goals = brief(state.goals(), wording);
      store = brief(state.store(), wording);
    }
    return new Picture.Node(
        id,
        parent == null ? null : parent.id,
        finalKind(),
        table,
        step,
        goals,
        store,
        generator,
        answer,
        coveredBy,
        negated ? true : null,
        delayedIn != null ? true : null);
  }

  private String finalKind() {
    if (delayedIn == null || coveredBy != null) {
      return kind;
    }
    if (delayedIn.generator().isRemoved(delayedIn.number())) {
      return "withdrawn";
    }
    return delayedIn.generator().isComplete() ? "undefined" : "delayed";
  }

  private static List<String> brief(List<Term> goals, Wording wording) {
    int most = 40;
    List<String> texts = new ArrayList<>();
    goals.stream().limit(most).forEach(goal -> texts.add(wording.brief(goal)));
    if (goals.size() > most) {
      texts.add("(" + (goals.size() - most) + " more)");
    }
    return texts;
  }
}
