package org.tclp.cli.internal.run;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tclp.cli.internal.Console;
import org.tclp.cli.internal.Goals;
import org.tclp.engine.Answer;
import org.tclp.engine.Query;

/** Each answer as a goal on a line, or only their number. */
record TextFormat(Console console, boolean countsOnly) implements Format {
  @Override
  public void begin(Query query, List<String> caveats) {}

  @Override
  public void answer(Answer answer, Answer.Printed printed, boolean rounded) {
    line(Goals.sentence(printed.toString()) + (rounded ? " % rounded" : ""));
  }

  @Override
  public void end(long count, long undefined, Status status, @Nullable Throwable failure) {
    if (countsOnly && status != Status.ERROR) {
      line(Long.toString(count));
      if (undefined > 0) {
        console.note(
            "tclp: warning: "
                + (count - undefined)
                + " true and "
                + undefined
                + " undefined; the count has both");
      }
    } else if (count == 0 && status == Status.COMPLETE) {
      line("false.");
    }
  }

  private void line(String text) {
    console.err().endLine();
    console.out().endLine();
    console.out().println(text);
  }
}
