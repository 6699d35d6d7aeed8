package org.tclp.engine.internal.forest;

import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tclp.api.term.Term;
import org.tclp.engine.internal.machine.Choice;
import org.tclp.engine.internal.machine.Goal;
import org.tclp.engine.internal.machine.Machine;
import org.tclp.engine.internal.machine.Site;
import org.tclp.engine.internal.store.Stores;

/** Gives a negated call, one by one, the regions where it is not false. */
final class Regions extends Choice {
  private final Iterator<Negation.Region> untried;
  private final Negation negation;
  private final Term[] arguments;
  private final Site site;

  private Regions(
      Machine machine,
      Negation negation,
      List<Negation.Region> regions,
      Term[] arguments,
      Site site) {
    super(machine, site);
    this.arguments = arguments;
    this.site = site;
    this.negation = negation;
    untried = regions.iterator();
  }

  static @Nullable Goal take(
      Machine machine,
      Negation negation,
      List<Negation.Region> regions,
      Term[] arguments,
      Site site) {
    if (regions.size() > 1) {
      machine.push(new Regions(machine, negation, regions, arguments, site));
    }
    return regions.size() == 1 ? enter(machine, negation, regions.get(0), arguments, site) : null;
  }

  @Override
  protected @Nullable Goal retry(Machine machine) {
    Negation.Region region = untried.next();
    if (!untried.hasNext()) {
      machine.pop();
    }
    return enter(machine, negation, region, arguments, site);
  }

  private static @Nullable Goal enter(
      Machine machine, Negation negation, Negation.Region region, Term[] arguments, Site site) {
    Stores stores = machine.tree().stores();
    if (region.delay() != null) {
      stores.delay(region.delay());
    }
    if (region.tuple() != null && !stores.impose(region.tuple(), arguments)) {
      return null;
    }
    negation.announcePassing(arguments, region.delay());
    return machine.after(site);
  }
}
