package org.tclp.engine.internal.store;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The delay list of a branch, newest first.
 *
 * @param age the {@link org.tclp.api.term.Bindings#clock()} when the newest was added
 */
public record Delays(Delay newest, long age, @Nullable Delays older) {
  /** Those that were added at that clock or later, oldest first. */
  public static List<Delay> since(long clock, @Nullable Delays delays) {
    List<Delay> found = new ArrayList<>();
    for (Delays next = delays; next != null && next.age >= clock; next = next.older) {
      found.add(next.newest);
    }
    Collections.reverse(found);
    return found;
  }
}
