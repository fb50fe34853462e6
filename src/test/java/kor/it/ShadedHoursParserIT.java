package kor.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** The parser loads its messages by name, which relocating and minimising could break. */
class ShadedHoursParserIT {
  @Test
  void theJarAloneReadsGoodAndBadValues() throws Exception {
    URL[] jar = {Path.of(System.getProperty("kor.jar")).toUri().toURL()};
    try (var loader = new URLClassLoader(jar, ClassLoader.getPlatformClassLoader())) {
      Method parse = loader.loadClass("kor.hours.OpeningHours").getMethod("parse", String.class);

      assertThat(parse.invoke(null, "Jun-Aug Fri 10:00-02:00; PH off")).isNotNull();
      assertThat(parse.invoke(null, "ask at the bar")).isNull();
      assertThat(parse.invoke(null, "Jan 01-Mar 05/2")).isNull();
    }
  }
}
