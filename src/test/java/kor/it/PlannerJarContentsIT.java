package kor.it;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class PlannerJarContentsIT {
  private static final String LICENCES = "META-INF/third-party/";

  private final Path file = Path.of(System.getProperty("kor.planner.jar"));
  private final JarFile jar = new JarFile(file.toFile());
  private final List<String> names =
      jar.stream().filter(entry -> !entry.isDirectory()).map(JarEntry::getName).toList();

  PlannerJarContentsIT() throws IOException {}

  @AfterEach
  void close() throws IOException {
    jar.close();
  }

  @Test
  void holdsNoServerNoPluginNoTestsAndNoBenchmarks() {
    assertThat(names)
        .filteredOn(name -> name.startsWith("org/neo4j/"))
        .allMatch(name -> name.matches("org/neo4j/(driver|bolt/connection)/.*"));
    assertThat(names)
        .filteredOn(name -> name.startsWith("kor/"))
        .allMatch(name -> name.matches("kor/(graph|hours|tools/(demo|osm|planner|server))/.*"))
        .noneMatch(name -> name.matches(".*(Test|IT|Benchmark|/Demo|/Neo4jServer)\\.class"));
  }

  @Test
  void holdsEveryClassThatKorsCodeNames() {
    StringWriter output = new StringWriter();
    PrintWriter out = new PrintWriter(output);

    int status =
        ToolProvider.findFirst("jdeps")
            .orElseThrow()
            .run(out, out, "-verbose:class", "-include", "kor\\..*", file.toString());

    assertThat(status).as(output::toString).isZero();
    assertThat(output.toString().lines())
        .anyMatch(line -> line.contains("org.neo4j.driver.Driver"))
        .filteredOn(
            line -> line.matches("\\s+kor\\..*not found") && !line.contains("org.jspecify."))
        .as("what src/assembly/planner.xml lacks")
        .isEmpty();
  }

  @Test
  void holdsThePageAndLeaflet() throws IOException {
    try (Stream<Path> page = Files.list(Path.of("src/tools/resources/kor/tools/planner/page"))) {
      assertThat(names)
          .containsAll(page.map(it -> "kor/tools/planner/page/" + it.getFileName()).toList())
          .anyMatch(name -> name.endsWith("/dist/leaflet.css"));
    }
  }

  @Test
  void namesAndCarriesTheLicenceOfEveryLibrary() throws IOException {
    byte[] readme = jar.getInputStream(jar.getEntry(LICENCES + "README.txt")).readAllBytes();
    List<MatchResult> libraries =
        Pattern.compile("  (\\S+/) +(\\S+)").matcher(new String(readme, UTF_8)).results().toList();
    List<String> folders = libraries.stream().map(row -> row.group(1)).toList();

    assertThat(names)
        .filteredOn(
            name -> !name.matches("kor/.*|META-INF/(MANIFEST.MF|services/.*|third-party/.*)"))
        .allMatch(name -> folders.stream().anyMatch(name::startsWith));
    assertThat(libraries)
        .map(row -> row.group(2))
        .filteredOn(licence -> !licence.startsWith("MIT-0"))
        .contains("leaflet/LICENSE")
        .allMatch(licence -> names.contains(LICENCES + licence));
  }

  @Test
  void showsNeitherTheTimeNorTheMachineOfItsBuild() throws IOException {
    assertThat(jar.stream().map(JarEntry::getTimeLocal).distinct()).hasSize(1);
    assertThat(jar.getManifest().getMainAttributes().keySet())
        .map(Object::toString)
        .containsOnly(
            "Manifest-Version", "Main-Class", "Implementation-Title", "Implementation-Version");
  }

  @Test
  void theManualAndTheComposeFileNameThisJar() throws IOException {
    Pattern jarName = Pattern.compile("kor-planner-[\\d.]+jar");
    for (String page : List.of("docs/install.md", "docker-compose.yml")) {
      assertThat(jarName.matcher(Files.readString(Path.of(page))).results())
          .as(page)
          .map(MatchResult::group)
          .containsOnly(file.getFileName().toString());
    }
  }
}
