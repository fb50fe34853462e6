package kor.testing;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import net.jqwik.api.lifecycle.AroundPropertyHook;
import net.jqwik.api.lifecycle.PropagationMode;
import net.jqwik.api.lifecycle.PropertyExecutionResult;
import net.jqwik.api.lifecycle.PropertyExecutor;
import net.jqwik.api.lifecycle.PropertyLifecycleContext;

/** Outside a {@link FullRun}, each property gets the first tenth of its seeded tries. */
public final class FewerTries implements AroundPropertyHook {
  private static final int SHARE = 10;

  /** For a property that asserts how often a rare case came up. */
  @Target(ElementType.METHOD)
  @Retention(RetentionPolicy.RUNTIME)
  public @interface Exempt {}

  @Override
  public PropagationMode propagateTo() {
    return PropagationMode.ALL_DESCENDANTS;
  }

  /** Closer to the property than {@code @PropertyDefaults}, whose tries it must see. */
  @Override
  public int aroundPropertyProximity() {
    return 50;
  }

  @Override
  public PropertyExecutionResult aroundProperty(
      PropertyLifecycleContext context, PropertyExecutor property) throws Throwable {
    if (!FullRun.isOn() && context.findAnnotation(Exempt.class).isEmpty()) {
      context
          .attributes()
          .tries()
          .ifPresent(
              tries -> context.attributes().setTries(Math.max(Math.min(tries, 2), tries / SHARE)));
    }
    return property.execute();
  }
}
