package org.tclp.cli.internal.run;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tclp.engine.Answer;
import org.tclp.engine.Query;

/** Writes the answers of each query in turn. */
interface Format {
  void begin(Query query, List<String> caveats) throws IOException;

  void answer(Answer answer, Answer.Printed printed, boolean rounded) throws IOException;

  /**
   * Ends a query. The count includes the undefined answers. The failure is what cut it short, if
   * anything.
   */
  void end(long count, long undefined, Status status, @Nullable Throwable failure)
      throws IOException;

  /** Ends the output. The failure is one that came while no query ran, if any. */
  default void close(Status status, @Nullable Throwable failure) throws IOException {}
}
