package org.tclp.fd.internal.library;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.tclp.api.term.Atom;
import org.tclp.api.term.Term;
import org.tclp.api.term.Undo;
import org.tclp.fd.internal.kernel.Search;
import org.tclp.fd.internal.model.Model;

/**
 * The labellings of one store that search by themselves, and return to the engine only with a
 * solution. The engine keeps one choice for each, whose goal resumes it.
 */
final class Descents {
  private static final List<Term> SUCCESS_AND_MORE = List.of(Atom.TRUE, Atom.of("$fd_resume"));

  private final Model model;

  /** The search that has found a solution last. Backtracking to its choice brings it back. */
  private @Nullable Search latest;

  Descents(Model model) {
    this.model = model;
  }

  List<Term> start(Strategy strategy, Term variables) {
    return advance(new Search(model.network(), new Guide(strategy, variables)));
  }

  List<Term> resume() {
    return latest == null ? List.of() : advance(latest);
  }

  private List<Term> advance(Search search) {
    if (!search.next()) {
      return List.of();
    }
    if (search.isExhausted()) {
      return Library.SUCCESS;
    }
    model.network().bindings().onUndo(new Earlier(this, latest));
    latest = search;
    return SUCCESS_AND_MORE;
  }

  private record Earlier(Descents descents, @Nullable Search search) implements Undo {
    @Override
    public void undo() {
      descents.latest = search;
    }
  }

  /** Skips for good the front of the list that is bound, so that a long one takes linear time. */
  private final class Guide implements Supplier<Search.Step> {
    private final Strategy strategy;
    private Term rest;

    Guide(Strategy strategy, Term variables) {
      this.strategy = strategy;
      rest = variables;
    }

    @Override
    public Search.Step get() {
      Term shorter = Strategy.fromFirstUnbound(rest);
      if (shorter != rest) {
        model.network().bindings().onUndo(new Longer(this, rest));
        rest = shorter;
      }
      return strategy.step(rest, model.unknowns());
    }
  }

  private record Longer(Guide guide, Term rest) implements Undo {
    @Override
    public void undo() {
      guide.rest = rest;
    }
  }
}
