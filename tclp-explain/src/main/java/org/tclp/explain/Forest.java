package org.tclp.explain;

import java.io.IOException;
import org.tclp.engine.Answer;
import org.tclp.engine.Engine;
import org.tclp.engine.event.Listener;
import org.tclp.explain.internal.forest.Dot;
import org.tclp.explain.internal.forest.Page;
import org.tclp.explain.internal.forest.Picture;
import org.tclp.explain.internal.forest.Recorder;

/**
 * A listener that records the forest of Definition 10, up to a number of nodes, and writes it as a
 * page, a graph or data. The engine must evaluate top-down.
 */
public final class Forest {
  /** The forms that a forest can be written in. */
  public enum Format {
    /** One page that works offline. */
    HTML,
    /** A graph for Graphviz. */
    DOT,
    /** The nodes and tables as data. */
    JSON
  }

  private final Recorder recorder;

  /** A forest that keeps the first {@code mostNodes} nodes, and only counts what comes later. */
  public Forest(int mostNodes) {
    recorder = new Recorder(mostNodes);
  }

  /** What to give the engine's builder. */
  public Listener listener() {
    return recorder;
  }

  /** Notes an answer that a query has just given. */
  public void add(Answer answer) {
    recorder.solution(answer);
  }

  /** Notes that the run did not reach its end, and why. */
  public void endedEarly(String why) {
    recorder.endedEarly(why);
  }

  /**
   * Writes what was recorded. The engine must still be open.
   *
   * @param title such as the query
   */
  public void write(Format format, String title, Engine engine, Appendable out) throws IOException {
    Picture picture = recorder.picture(title, engine);
    out.append(
        switch (format) {
          case HTML -> Page.of(picture);
          case DOT -> Dot.of(picture);
          case JSON -> picture.toJson(true) + "\n";
        });
  }
}
