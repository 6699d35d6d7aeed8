package org.tclp.cli.internal.run;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tclp.engine.Answer;
import org.tclp.engine.Engine;
import org.tclp.engine.Query;

/** What another command adds to a run. */
public interface Observer {
  /** Adds nothing. */
  Observer NONE = new Observer() {};

  /** The engine is about to be built. */
  default void prepare(Engine.Builder builder) {}

  /** A query has just given an answer. */
  default void answered(Answer answer) {}

  /** A query was ended after as many answers as were asked for. */
  default void reachedLimit() {}

  /** The queries have run, to their end or to a failure. The engine is still open. */
  default void ended(Engine engine, List<Query> queries, @Nullable Throwable failure) {}
}
