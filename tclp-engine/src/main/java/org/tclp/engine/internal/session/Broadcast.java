package org.tclp.engine.internal.session;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tclp.engine.event.Listener;

/** Makes one listener of several. */
public final class Broadcast {
  private Broadcast() {}

  /** The listener that tells each of them in turn, or null if there are none. */
  public static @Nullable Listener to(List<Listener> listeners) {
    if (listeners.size() <= 1) {
      return listeners.isEmpty() ? null : listeners.get(0);
    }
    List<Listener> audience = List.copyOf(listeners);
    return (Listener)
        Proxy.newProxyInstance(
            Listener.class.getClassLoader(),
            new Class<?>[] {Listener.class},
            (proxy, event, arguments) -> {
              try {
                for (Listener listener : audience) {
                  event.invoke(listener, arguments);
                }
                return null;
              } catch (InvocationTargetException e) {
                throw e.getCause();
              }
            });
  }
}
