package org.modeplan.app.plugin;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.modeplan.model.Constraint;
import org.modeplan.model.Limit;
import org.modeplan.model.NonAdditive;
import org.modeplan.model.Objective;
import org.modeplan.model.Parameterised;

/**
 * Runs a provider's methods with its own class loader as the thread's context loader, which is
 * where {@code ServiceLoader} and many libraries look. Threads that it starts inherit that.
 */
final class PluginContext {
  private final ClassLoader loader;
  private final Consumer<String> limited;

  /** {@code limited} hears the name of each objective that a constraint puts a limit on. */
  PluginContext(ClassLoader loader, Consumer<String> limited) {
    this.loader = loader;
    this.limited = limited;
  }

  /** The proxy has every interface by which modeplan tells one kind of provider from another. */
  <T> T around(Object provider, Class<T> service) {
    Class<?>[] faces =
        Stream.of(service, NonAdditive.class, Parameterised.class)
            .filter(face -> face.isInstance(provider))
            .toArray(Class<?>[]::new);
    InvocationHandler handler =
        (proxy, method, arguments) -> {
          if (arguments != null && method.getDeclaringClass() == Object.class) {
            // Of Object's methods, only equals has an argument.
            return proxy == arguments[0];
          }
          try {
            return adopt(within(loader, () -> method.invoke(provider, arguments)), method, service);
          } catch (InvocationTargetException thrown) {
            throw thrown.getTargetException();
          }
        };
    return service.cast(
        Proxy.newProxyInstance(PluginContext.class.getClassLoader(), faces, handler));
  }

  /** What a provider makes for some parameters, or puts a limit on, is the plugin's code too. */
  private @Nullable Object adopt(@Nullable Object answer, Method method, Class<?> service) {
    if (answer != null
        && method.getDeclaringClass() == Parameterised.class
        && service.isInstance(answer)) {
      return around(answer, service);
    }
    if (method.getDeclaringClass() == Constraint.class && answer instanceof List<?> limits) {
      return limits.stream().map(Limit.class::cast).map(this::adopt).toList();
    }
    return answer;
  }

  private Limit adopt(Limit limit) {
    limited.accept(limit.objective().name());
    return limit.on(around(limit.objective(), Objective.class));
  }

  /** A call into a plugin. */
  interface Call<T extends @Nullable Object> {
    T run() throws ReflectiveOperationException;
  }

  static <T extends @Nullable Object> T within(ClassLoader loader, Call<T> call)
      throws ReflectiveOperationException {
    Thread thread = Thread.currentThread();
    ClassLoader before = thread.getContextClassLoader();
    thread.setContextClassLoader(loader);
    try {
      return call.run();
    } finally {
      thread.setContextClassLoader(before);
    }
  }
}
