package kor.testing;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** What {@code -Pfull} adds to the tests, which without it are quick enough for every change. */
public final class FullRun {
  private static final String PROPERTY = "kor.full";
  static final String REASON = "Runs only with -Pfull.";

  /** For a test that starts a server or a browser of its own, or is otherwise slow. */
  @Target({ElementType.TYPE, ElementType.METHOD})
  @Retention(RetentionPolicy.RUNTIME)
  @EnabledIfSystemProperty(named = PROPERTY, matches = "true", disabledReason = REASON)
  public @interface Only {}

  private FullRun() {}

  public static boolean isOn() {
    return Boolean.getBoolean(PROPERTY);
  }
}
