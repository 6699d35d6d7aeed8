package org.tclp.api.domain;

import org.tclp.api.term.Bindings;
import org.tclp.api.term.Struct;

/** What a {@link Store} may use of the search that it is part of. */
public interface StoreContext {
  /** The variables and the trail. */
  Bindings bindings();

  /** Posts a constraint of another domain, in the same tree. False if that is unsatisfiable. */
  boolean post(Struct goal);
}
