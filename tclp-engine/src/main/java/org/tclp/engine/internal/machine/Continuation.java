package org.tclp.engine.internal.machine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tclp.api.term.Term;
import org.tclp.engine.internal.store.Projections;
import org.tclp.engine.internal.store.Skeleton;
import org.tclp.engine.internal.store.Tuple;

/**
 * The rest of a branch, copied out of the search with all the constraints on it, so that it can be
 * run later and more than once.
 */
public final class Continuation {
  /** Innermost first: where each frame goes on, and how many slots it has. */
  private final Site[] sites;

  private final int[] sizes;

  /** The caller's own terms, and then the live slots of each frame. */
  private final Tuple context;

  private final int kept;
  private final Tree.@Nullable Owner owner;

  /** If the branch is traced, its terms follow the caller's in the context. */
  private final Tracing.@Nullable Suspended trace;

  /** Copies what follows a call in the machine's present frame, together with some live terms. */
  public Continuation(Machine machine, Site call, Term[] terms) {
    List<Term> live = new ArrayList<>(Arrays.asList(terms));
    trace = machine.tracer == null ? null : machine.tracer.suspend();
    if (trace != null) {
      live.add(trace.terms());
    }
    List<Site> chain = new ArrayList<>();
    List<Frame> frames = new ArrayList<>();
    Site site = call;
    for (Frame frame = machine.frame; ; frame = frame.parent()) {
      chain.add(site);
      frames.add(frame);
      for (int slot = site.live.nextSetBit(0); slot >= 0; slot = site.live.nextSetBit(slot + 1)) {
        live.add(frame.values[slot]);
      }
      if (frame.isRoot()) {
        break;
      }
      site = frame.caller();
    }
    sites = chain.toArray(new Site[0]);
    sizes = new int[sites.length];
    for (int i = 0; i < sizes.length; i++) {
      sizes[i] = frames.get(i).values.length;
    }
    context = Projections.context(machine.tree.stores(), Skeleton.of(live.toArray(new Term[0])));
    kept = terms.length;
    owner = machine.tree.owner();
  }

  /** The call that was suspended. */
  public Site site() {
    return sites[0];
  }

  /** Puts the machine into a new copy of the branch, and returns the copies of the kept terms. */
  public Term[] install(Machine machine) {
    machine.enter(owner);
    Term[] live = Objects.requireNonNull(machine.tree.stores().instantiate(context));
    int end = live.length;
    for (int i = sites.length - 1; i >= 0; i--) {
      Term[] values = new Term[sizes[i]];
      BitSet slots = sites[i].live;
      for (int slot = slots.length() - 1; slot >= 0; slot = slots.previousSetBit(slot - 1)) {
        values[slot] = live[--end];
      }
      machine.frame =
          i == sites.length - 1
              ? new Frame(values, false)
              : new Frame(values, sites[i + 1], machine.frame, null);
    }
    if (trace != null) {
      trace.resume(live[kept]);
    }
    return Arrays.copyOf(live, kept);
  }
}
