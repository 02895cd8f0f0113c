package org.modeplan.app.plugin;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import org.jspecify.annotations.Nullable;

/**
 * Runs a provider's methods with its own class loader as the thread's context loader, which is
 * where {@code ServiceLoader} and many libraries look. Threads that it starts inherit that.
 */
final class PluginContext implements InvocationHandler {
  private final Object provider;
  private final ClassLoader loader;

  private PluginContext(Object provider, ClassLoader loader) {
    this.provider = provider;
    this.loader = loader;
  }

  static <T> T around(T provider, Class<T> service, ClassLoader loader) {
    return service.cast(
        Proxy.newProxyInstance(
            service.getClassLoader(),
            new Class<?>[] {service},
            new PluginContext(provider, loader)));
  }

  @Override
  public @Nullable Object invoke(Object proxy, Method method, Object @Nullable [] arguments)
      throws Throwable {
    if (arguments != null && method.getDeclaringClass() == Object.class) {
      // Of Object's methods, only equals has an argument.
      return proxy == arguments[0];
    }
    try {
      return within(loader, () -> method.invoke(provider, arguments));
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
