package org.tclp.engine.internal.load;

import java.util.List;
import org.tclp.api.term.Term;

/** What a load needs of the engine that runs the program. */
public interface Runner {
  /** Runs a goal to its first solution. */
  boolean solveOnce(Term goal);

  /** Takes a program's choice of domains, unless the configuration has made one. */
  void chooseDomains(List<String> names);

  void abolishTables();
}
