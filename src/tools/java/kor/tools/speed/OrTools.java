package kor.tools.speed;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import kor.tools.server.MavenArtifacts;

/** OR-Tools needs its own Protobuf and native code, so it gets a class loader of its own. */
final class OrTools {
  private static final String ARTIFACT = "com.google.ortools:ortools-java:9.15.6755";

  private static ClassLoader loader;

  private OrTools() {}

  /** Runs a public class there. Native code can be loaded only once, so all share that loader. */
  static void run(Class<? extends Runnable> section) {
    try {
      loader()
          .loadClass(section.getName())
          .asSubclass(Runnable.class)
          .getConstructor()
          .newInstance()
          .run();
    } catch (IOException | ReflectiveOperationException e) {
      throw new IllegalStateException("Could not load OR-Tools", e);
    }
  }

  private static ClassLoader loader() throws IOException {
    if (loader == null) {
      Stream<Path> own =
          Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator, -1))
              .map(Path::of);
      List<URL> jars = new ArrayList<>();
      for (Path jar : Stream.concat(MavenArtifacts.resolve(ARTIFACT).stream(), own).toList()) {
        jars.add(jar.toUri().toURL());
      }
      loader = new URLClassLoader(jars.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
    }
    return loader;
  }
}
