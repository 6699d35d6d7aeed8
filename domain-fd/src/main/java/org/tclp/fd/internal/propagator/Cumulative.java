package org.tclp.fd.internal.propagator;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.tclp.fd.internal.kernel.Event;
import org.tclp.fd.internal.kernel.Propagator;
import org.tclp.fd.internal.kernel.Variable;
import org.tclp.fd.internal.number.Int;
import org.tclp.fd.internal.number.IntSet;

/**
 * Tasks never use more than a limit at one time. It adds up the parts of tasks that are certain,
 * and keeps the other tasks away from where there is no room.
 */
public final class Cumulative extends Propagator {
  private final List<Task> tasks;
  private final Int limit;

  /** A task runs from its start until just before its end. Its duration is positive. */
  public record Task(Variable start, Variable duration, Variable end, Variable use) {}

  /** What a task surely uses, and when. */
  private record Part(Int from, Int to, Int use) {
    boolean covers(Int time) {
      return !time.isBelow(from) && time.isBelow(to);
    }
  }

  public Cumulative(List<Task> tasks, Int limit) {
    super(
        Event.BOUNDS,
        tasks.stream()
            .flatMap(task -> Stream.of(task.start, task.duration, task.end, task.use))
            .toArray(Variable[]::new));
    this.tasks = tasks;
    this.limit = limit;
    isCostly = true;
  }

  @Override
  protected boolean propagate() {
    boolean fixed = areAllFixed();
    List<Part> parts = new ArrayList<>();
    NavigableMap<Int, Int> changes = new TreeMap<>();
    for (Task task : tasks) {
      Part part = new Part(task.start.high(), task.end.low(), task.use.low());
      parts.add(part);
      if (part.from.isBelow(part.to)) {
        changes.merge(part.from, part.use, Int::plus);
        changes.merge(part.to, part.use.negate(), Int::plus);
      }
    }
    Int load = Int.ZERO;
    Int since = Int.INF;
    for (Map.Entry<Int, Int> change : changes.entrySet()) {
      if (load.signum() > 0 && !makeRoom(parts, new Part(since, change.getKey(), load))) {
        return false;
      }
      since = change.getKey();
      load = load.plus(change.getValue());
    }
    return fitsAltogether() && (!fixed || retire());
  }

  /** Whether all the work fits in the time that there is, though no part of it may be certain. */
  private boolean fitsAltogether() {
    Int work = Int.ZERO;
    Int first = Int.SUP;
    Int last = Int.INF;
    for (Task task : tasks) {
      work = work.plus(task.duration.low().times(task.use.low()));
      first = first.min(task.start.low());
      last = last.max(task.end.high());
    }
    return !first.isFinite() || !last.isFinite() || !limit.times(last.minus(first)).isBelow(work);
  }

  private boolean makeRoom(List<Part> parts, Part stretch) {
    Int room = limit.minus(stretch.use);
    for (int i = 0; i < parts.size() && room.signum() >= 0; i++) {
      Task task = tasks.get(i);
      Part own = parts.get(i);
      if (own.covers(stretch.from)) {
        if (!task.use.keep(Int.ZERO, own.use.plus(room))) {
          return false;
        }
      } else if (room.isBelow(own.use) && !keepAway(task, stretch)) {
        return false;
      }
    }
    return room.signum() >= 0;
  }

  private static boolean keepAway(Task task, Part stretch) {
    IntSet overlapping =
        IntSet.range(stretch.from.minus(task.duration.low()).next(), stretch.to.previous());
    return !task.start.values().meets(overlapping) || task.start.keep(overlapping.complement());
  }
}
