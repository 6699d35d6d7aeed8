package org.tclp.engine.internal.machine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tclp.api.term.Term;
import org.tclp.engine.internal.store.Delays;
import org.tclp.engine.internal.store.Projections;
import org.tclp.engine.internal.store.Skeleton;
import org.tclp.engine.internal.store.Tuple;

/**
 * The rest of a branch, copied out of the search with all the constraints on it, so that it can be
 * run later and more than once.
 */
public final class Continuation {
  private static final Catching[] NO_CATCHES = {};

  private final Site site;

  /** Innermost first: the outline of each frame, and how many slots it has. */
  private final Frame.Copy[] frames;

  private final int[] sizes;

  /** Outermost first, the catches that the branch is inside. */
  private final Catching[] catches;

  /** A catch, in the frame that many calls out. */
  private record Catching(Handler.Entry entry, int depth) {}

  /**
   * The caller's own terms, the branch's global variables, and then the live slots of each frame.
   */
  private final Tuple context;

  private final int kept;
  private final @Nullable Delays delays;
  private final Tree.@Nullable Owner owner;

  /** If the branch is traced, its terms follow the caller's in the context. */
  private final Tracing.@Nullable Suspended trace;

  /** Copies what follows a call in the machine's present frame, together with some live terms. */
  public static Continuation detached(Machine machine, Site call, Term[] terms) {
    return new Continuation(machine, call, terms, false);
  }

  /**
   * As {@link #detached}, for a branch that runs only while its choices are there, and so can cut
   * them.
   */
  public static Continuation attached(Machine machine, Site call, Term[] terms) {
    return new Continuation(machine, call, terms, true);
  }

  private Continuation(Machine machine, Site call, Term[] terms, boolean attached) {
    List<Term> live = new ArrayList<>(Arrays.asList(terms));
    trace = machine.tracer == null ? null : machine.tracer.suspend();
    if (trace != null) {
      live.add(trace.terms());
    }
    live.add(machine.tree.stores().globals());
    List<Frame> chain = new ArrayList<>();
    Site next = call;
    for (Frame frame = machine.frame; ; frame = frame.parent()) {
      chain.add(frame);
      for (int slot = next.live.nextSetBit(0); slot >= 0; slot = next.live.nextSetBit(slot + 1)) {
        live.add(frame.values[slot]);
      }
      if (frame.isRoot()) {
        break;
      }
      next = frame.caller();
    }
    site = call;
    frames = new Frame.Copy[chain.size()];
    sizes = new int[frames.length];
    for (int i = 0; i < frames.length; i++) {
      frames[i] = chain.get(i).outline(attached);
      sizes[i] = chain.get(i).values.length;
    }
    catches =
        attached || (machine.guards(call) & Guards.CATCH) == 0
            ? NO_CATCHES
            : Handler.active(machine).stream()
                .map(handler -> new Catching(handler.entry(), chain.indexOf(handler.frame)))
                .toArray(Catching[]::new);
    context = Projections.context(machine.tree.stores(), Skeleton.of(live.toArray(new Term[0])));
    kept = terms.length;
    delays = machine.tree.stores().delays();
    owner = machine.tree.owner();
  }

  /** The call that was suspended. */
  public Site site() {
    return site;
  }

  /** Null for the tree of the query. */
  public Tree.@Nullable Owner owner() {
    return owner;
  }

  public boolean isInsideCatch() {
    return catches.length > 0;
  }

  /** Puts the machine into a new copy of the branch, and returns the copies of the kept terms. */
  public Term[] install(Machine machine) {
    machine.enter(owner);
    machine.tree.stores().setDelays(delays);
    Term[] live = Objects.requireNonNull(machine.tree.stores().instantiate(context));
    int end = live.length;
    for (int i = frames.length - 1; i >= 0; i--) {
      Term[] values = new Term[sizes[i]];
      BitSet slots = (i == 0 ? site : frames[i - 1].caller()).live;
      for (int slot = slots.length() - 1; slot >= 0; slot = slots.previousSetBit(slot - 1)) {
        values[slot] = live[--end];
      }
      machine.frame = frames[i].with(values, i == frames.length - 1 ? null : machine.frame);
    }
    machine.tree.stores().setGlobals(live[end - 1]);
    if (trace != null) {
      trace.resume(live[kept]);
    }
    return Arrays.copyOf(live, kept);
  }

  /** In an installed copy, puts its catches into service, and gives the goal after the call. */
  public Goal proceed(Machine machine) {
    if (catches.length > 0) {
      pushHandlers(machine);
    }
    return site.next;
  }

  private void pushHandlers(Machine machine) {
    Frame innermost = machine.frame;
    for (Catching catching : catches) {
      for (int depth = catching.depth; depth > 0; depth--) {
        machine.frame = machine.frame.parent();
      }
      Handler.Entry entry = catching.entry;
      machine.push(new Handler(machine, entry.start, entry));
      machine.frame = innermost;
    }
  }
}
