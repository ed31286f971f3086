package notnot.testing;

import java.lang.reflect.Method;
import notnot.limits.DeepStack;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.InvocationInterceptor;
import org.junit.jupiter.api.extension.ReflectiveInvocationContext;

/** Runs each test on one deep stack, so that its many checks do not each start a thread. */
public final class OnDeepStack implements InvocationInterceptor {
    @Override
    public void interceptTestMethod(
            Invocation<Void> test, ReflectiveInvocationContext<Method> method, ExtensionContext context)
            throws Throwable {
        Throwable failure = DeepStack.call(() -> {
            try {
                test.proceed();
                return null;
            } catch (Throwable thrown) {
                return thrown;
            }
        });
        if (failure != null) {
            throw failure;
        }
    }

    @Override
    public void interceptTestTemplateMethod(
            Invocation<Void> test, ReflectiveInvocationContext<Method> method, ExtensionContext context)
            throws Throwable {
        interceptTestMethod(test, method, context);
    }
}
