package kor.tools.speed;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import kor.tools.bolt.ServerWorkloads;

/** One build of kor in a class loader of its own, so that two can run in one JVM. */
final class Build implements AutoCloseable {
  private static final String JAR_PROPERTY = "kor.jar";

  private final String jar;
  private final List<Object> sources = new ArrayList<>();
  private final Map<String, Supplier<List<Supplier<String>>>> rows = new LinkedHashMap<>();

  /** What the folders lack comes from the running build: the libraries, and perhaps the rows. */
  @SuppressWarnings("unchecked") // Only the JDK's types are the same on both sides of a loader.
  private Build(String jar, Path... folders) throws IOException, ReflectiveOperationException {
    this.jar = jar;
    Stream<Path> running =
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
            .map(Path::of);
    List<URL> urls = new ArrayList<>();
    for (Path path : Stream.concat(Stream.of(folders), running).toList()) {
      urls.add(path.toUri().toURL());
    }
    // Left open, since shutdown hooks of its classes may still need it.
    ClassLoader loader =
        new URLClassLoader(urls.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
    for (Class<?> type : List.of(Workloads.class, ServerWorkloads.class)) {
      Object source = loader.loadClass(type.getName()).getConstructor().newInstance();
      sources.add(source);
      rows.putAll(((Supplier<Map<String, Supplier<List<Supplier<String>>>>>) source).get());
    }
  }

  static Build running() throws IOException, ReflectiveOperationException {
    return new Build(System.getProperty(JAR_PROPERTY, ""));
  }

  /** Throws {@link IllegalArgumentException} unless the checkout has been built with its tools. */
  static Build of(Path checkout) throws IOException, ReflectiveOperationException {
    Path target = checkout.resolve("target");
    Path tools = target.resolve("test-classes");
    try (Stream<Path> files = Files.isDirectory(tools) ? Files.list(target) : Stream.empty()) {
      Path jar =
          files
              .filter(file -> file.getFileName().toString().matches("kor-\\d.*\\.jar"))
              .max(Comparator.comparingLong(file -> file.toFile().lastModified()))
              .orElseThrow(
                  () ->
                      new IllegalArgumentException(
                          checkout + " is not built. Run 'mvn -q -Ptool package' there."));
      return new Build(jar.toString(), target.resolve("classes"), tools);
    }
  }

  Set<String> rowNames() {
    return rows.keySet();
  }

  /** A server that this starts gets this build's jar. */
  List<Supplier<String>> calls(String row) {
    System.setProperty(JAR_PROPERTY, jar);
    return rows.get(row).get();
  }

  @Override
  public void close() throws Exception {
    for (Object source : sources) {
      if (source instanceof AutoCloseable server) {
        server.close();
      }
    }
  }
}
