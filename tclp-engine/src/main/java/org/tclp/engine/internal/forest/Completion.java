package org.tclp.engine.internal.forest;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The stack of running generators, cut into strongly connected components as in Gabow's path-based
 * algorithm. The newest component is complete when its leader's tree is exhausted and none of its
 * consumers has an answer left to take.
 */
final class Completion {
  private final List<Generator> running = new ArrayList<>();
  private final List<Component> components = new ArrayList<>();

  int height() {
    return running.size();
  }

  List<Generator> running() {
    return running;
  }

  void open(Generator generator) {
    Component own = new Component(running.size());
    generator.component = own;
    components.add(own);
    running.add(generator);
  }

  /** The newest generator waits for this one's answers, so all between must complete together. */
  void dependOn(Generator generator) {
    Component target = generator.component().current();
    int kept = components.lastIndexOf(target) + 1;
    List<Component> newer = components.subList(kept, components.size());
    for (Component component : newer) {
      target.absorb(component);
    }
    newer.clear();
  }

  boolean isLeader(Generator generator) {
    return generator.component() == newest();
  }

  @Nullable Consumer nextReady() {
    return newest().dequeue();
  }

  Generator closeNewest() {
    Generator generator = running.remove(running.size() - 1);
    if (isLeader(generator)) {
      components.remove(components.size() - 1);
    }
    return generator;
  }

  private Component newest() {
    return components.get(components.size() - 1);
  }
}
