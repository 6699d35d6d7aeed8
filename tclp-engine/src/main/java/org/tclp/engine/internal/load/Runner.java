package org.tclp.engine.internal.load;

import java.util.List;
import org.tclp.api.domain.Domain;
import org.tclp.api.term.Term;

/** What a load needs of the engine that runs the program. */
public interface Runner {
  /** Runs a goal to its first solution. */
  boolean solveOnce(Term goal);

  /** Takes a program's choice of domains, unless the configuration has made one. */
  void chooseDomains(List<String> names);

  /** Takes the domain of an imported library, unless one was chosen otherwise. */
  void importDomain(Domain domain);

  /** Notes that the program imports clpq or clpr, so that its braces are over the rationals. */
  void importBraces();

  void abolishTables();
}
