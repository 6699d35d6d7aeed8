package org.tclp.policykit;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tclp.engine.spi.CallPolicy;
import org.tclp.engine.spi.OrderPolicy;
import org.tclp.engine.spi.Policy;

/** Passes each question on to a policy, and notes that there was one. */
final class Spy {
  static final String NAME = "under_test";

  private final Policy watched;
  private boolean asked;

  Spy(Policy watched) {
    this.watched = watched;
  }

  boolean wasAsked() {
    return asked;
  }

  /** The key that chooses policies of its kind. */
  String setting() {
    return watched instanceof OrderPolicy
        ? "order"
        : watched instanceof CallPolicy ? "calls" : "answers";
  }

  /** The policy, under the name {@link #NAME}. */
  Policy policy() {
    Class<?>[] kinds =
        Stream.of(Policy.class.getPermittedSubclasses())
            .filter(kind -> kind.isInstance(watched))
            .toArray(Class<?>[]::new);
    return (Policy) Proxy.newProxyInstance(Policy.class.getClassLoader(), kinds, this::forward);
  }

  private Object forward(Object proxy, Method method, Object @Nullable [] arguments)
      throws Throwable {
    if (method.getName().equals("name")) {
      return NAME;
    }
    asked |= method.getName().equals("decide") || method.getName().equals("rank");
    try {
      return method.invoke(watched, arguments);
    } catch (InvocationTargetException e) {
      throw Objects.requireNonNullElse(e.getCause(), e);
    }
  }
}
