package org.tclp.testkit;

import com.google.inject.Module;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.util.concurrent.Callable;
import org.tclp.api.domain.Solver;
import org.tclp.api.domain.Store;
import org.tclp.api.domain.StoreContext;
import org.tclp.api.domain.Wiring;

/** {@link Intervals} with one method of its solver or of its stores tampered with. */
final class Broken extends Intervals {
  /** What happens in place of a call. {@code real} makes the call, with the arguments as left. */
  interface Fault {
    Object apply(Target target, Object[] arguments, Callable<Object> real) throws Exception;
  }

  /** The sound objects behind a call. The last two are null for a call of the solver. */
  record Target(Solver<Object> solver, Store<Object> store, StoreContext context) {}

  private final Class<?> owner;
  private final String method;
  private final Fault fault;

  Broken(Class<?> owner, String method, Fault fault) {
    this.owner = owner;
    this.method = method;
    this.fault = fault;
  }

  @Override
  @SuppressWarnings("unchecked")
  public Module module() {
    Solver<Object> sound = (Solver<Object>) Wiring.solverOf(new Intervals());
    Solver<?> solver = tamper(Solver.class, sound, new Target(sound, null, null));
    return binder -> binder.bind(solverKey()).toInstance(solver);
  }

  private <T> T tamper(Class<T> type, T sound, Target target) {
    return type.cast(
        Proxy.newProxyInstance(
            type.getClassLoader(),
            new Class<?>[] {type},
            (proxy, called, arguments) -> {
              if (called.getName().equals("newStore")) {
                StoreContext context = (StoreContext) arguments[0];
                Store<Object> store = target.solver.newStore(context);
                return tamper(Store.class, store, new Target(target.solver, store, context));
              }
              Callable<Object> real = () -> called.invoke(sound, arguments);
              try {
                return type == owner && called.getName().equals(method)
                    ? fault.apply(target, arguments, real)
                    : real.call();
              } catch (InvocationTargetException thrown) {
                throw thrown.getCause();
              }
            }));
  }
}
