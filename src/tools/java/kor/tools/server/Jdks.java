package kor.tools.server;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.Properties;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds an installed JDK that is new enough. */
public final class Jdks {
  private static final Path RUNNING = Path.of(System.getProperty("java.home"));
  private static final Pattern FEATURE = Pattern.compile("\\d+");

  private Jdks() {}

  /** The home of the running JDK if it will do, or else of the oldest other one that does. */
  public static Optional<Path> atLeast(int feature) {
    if (Runtime.version().feature() >= feature) {
      return Optional.of(RUNNING);
    }
    return installed()
        .filter(home -> featureOf(home) >= feature)
        .min(Comparator.comparingInt(Jdks::featureOf));
  }

  private static Stream<Path> installed() {
    Stream<Path> named =
        System.getenv().entrySet().stream()
            .filter(variable -> variable.getKey().startsWith("JAVA_HOME"))
            .map(variable -> Path.of(variable.getValue()));
    Stream<Path> usual =
        Stream.of(
                RUNNING.resolve(".."),
                Path.of("/usr/lib/jvm"),
                Path.of("/Library/Java/JavaVirtualMachines"))
            .flatMap(folder -> Stream.ofNullable(folder.toFile().listFiles()))
            .flatMap(Arrays::stream)
            .flatMap(jdk -> Stream.of(jdk.toPath(), jdk.toPath().resolve("Contents/Home")));
    return Stream.concat(named, usual).filter(home -> Files.isReadable(home.resolve("release")));
  }

  private static int featureOf(Path home) {
    Properties release = new Properties();
    try (Reader reader = Files.newBufferedReader(home.resolve("release"))) {
      release.load(reader);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    Matcher feature = FEATURE.matcher(release.getProperty("JAVA_VERSION", ""));
    return feature.find() ? Integer.parseInt(feature.group()) : 0;
  }
}
