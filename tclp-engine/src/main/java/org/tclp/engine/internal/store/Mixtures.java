package org.tclp.engine.internal.store;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tclp.api.domain.Domain;
import org.tclp.api.term.Sort;
import org.tclp.api.term.Var;

/**
 * Two domains that constrain one variable tell each other only its value. Until it has one, the
 * store may have no solution though each domain has some. Only {@code dif/2} on numbers is decided,
 * because it hands its work to the numeric domain.
 */
final class Mixtures {
  private Mixtures() {}

  /** The cause for doubt, if an unbound variable is under such a mixture. */
  static @Nullable String find(Stores stores) {
    List<Var> shared = stores.bindings().sharedVariables();
    List<Integer> inUse =
        IntStream.range(Domains.TERMS + 1, stores.domains().count())
            .filter(stores::isInUse)
            .boxed()
            .toList();
    for (int i = shared.size() - 1; i >= 0; i--) {
      Var variable = shared.get(i);
      boolean withTerms = variable.sort() != Sort.NUMBER && stores.isInUse(Domains.TERMS);
      if (inUse.size() < 2 && !withTerms) {
        return null;
      }
      List<Integer> owners = new ArrayList<>(inUse);
      owners.removeIf(
          domain -> variable.deref() != variable || !stores.constrains(domain, variable));
      if (owners.size() > 1 || (withTerms && !owners.isEmpty())) {
        List<Domain> chosen = stores.domains().chosen();
        return "the domains %s and %s constrain one variable, and neither knows what the other asks; give it a value, or use one domain for both"
            .formatted(
                chosen.get(owners.get(0)).name(),
                chosen.get(owners.size() > 1 ? owners.get(1) : Domains.TERMS).name());
      }
    }
    return null;
  }
}
