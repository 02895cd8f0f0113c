package org.modeplan.app.plugin;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.modeplan.model.NonAdditive;
import org.modeplan.model.Parameterised;

/**
 * Runs a provider's methods with its own class loader as the thread's context loader, which is
 * where {@code ServiceLoader} and many libraries look. Threads that it starts inherit that.
 */
final class PluginContext implements InvocationHandler {
  private final Object provider;
  private final Class<?> service;
  private final ClassLoader loader;

  private PluginContext(Object provider, Class<?> service, ClassLoader loader) {
    this.service = service;
    this.provider = provider;
    this.loader = loader;
  }

  /** The proxy has every interface by which modeplan tells one kind of provider from another. */
  static <T> T around(Object provider, Class<T> service, ClassLoader loader) {
    Class<?>[] faces =
        Stream.of(service, NonAdditive.class, Parameterised.class)
            .filter(face -> face.isInstance(provider))
            .toArray(Class<?>[]::new);
    return service.cast(
        Proxy.newProxyInstance(
            PluginContext.class.getClassLoader(),
            faces,
            new PluginContext(provider, service, loader)));
  }

  @Override
  public @Nullable Object invoke(Object proxy, Method method, Object @Nullable [] arguments)
      throws Throwable {
    if (arguments != null && method.getDeclaringClass() == Object.class) {
      // Of Object's methods, only equals has an argument.
      return proxy == arguments[0];
    }
    try {
      Object answer = within(loader, () -> method.invoke(provider, arguments));
      boolean isProvider =
          method.getDeclaringClass() == Parameterised.class && service.isInstance(answer);
      return isProvider ? around(requireNonNull(answer), service, loader) : answer;
    } catch (InvocationTargetException thrown) {
      throw thrown.getTargetException();
    }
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
