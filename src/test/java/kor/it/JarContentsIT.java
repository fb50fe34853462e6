package kor.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class JarContentsIT {
  private static final String SHADED = "kor/shaded/";

  /** By the folder that a library's classes are moved to. */
  private static final Map<String, List<String>> LICENCE_FILES =
      Map.of(
          "dsi/fastutil", List.of("fastutil/LICENSE.txt"),
          "gson", List.of("gson/LICENSE.txt"),
          "poole/openinghoursparser", List.of("OpeningHoursParser/LICENSE.txt"),
          "commons/lang3", List.of("commons-lang3/LICENSE.txt", "commons-lang3/NOTICE.txt"),
          "commons/text", List.of("commons-text/LICENSE.txt", "commons-text/NOTICE.txt"),
          "lucene", List.of("lucene-core/LICENSE.txt", "lucene-core/NOTICE.txt"));

  private final Path file = Path.of(System.getProperty("kor.jar"));
  private final JarFile jar = new JarFile(file.toFile());
  private final List<String> names = jar.stream().map(JarEntry::getName).toList();

  JarContentsIT() throws IOException {}

  @AfterEach
  void close() throws IOException {
    jar.close();
  }

  @Test
  void holdsOnlyItsOwnPackages() {
    assertThat(names)
        .allMatch(name -> name.startsWith("kor/") || name.startsWith("META-INF/"))
        .noneMatch(name -> name.startsWith("kor/tools/") || name.startsWith("kor/testing/"));
  }

  @Test
  void carriesTheLicenceOfEveryShadedClassAndNoneOfItsOwn() {
    assertThat(names)
        .filteredOn(name -> name.startsWith(SHADED) && name.endsWith(".class"))
        .isNotEmpty()
        .allMatch(
            name ->
                LICENCE_FILES.keySet().stream().anyMatch(it -> name.startsWith(SHADED + it + "/")));
    assertThat(names)
        .containsAll(
            LICENCE_FILES.values().stream()
                .flatMap(List::stream)
                .map(name -> "META-INF/third-party/" + name)
                .toList())
        .noneMatch(
            name -> name.startsWith("META-INF/LICENSE") || name.startsWith("META-INF/NOTICE"));
  }

  @Test
  void showsNeitherTheTimeNorTheMachineOfItsBuild() throws IOException {
    assertThat(
            jar.stream()
                .filter(entry -> !entry.getName().matches("kor/shaded/.*|META-INF/maven/.*")))
        .extracting(JarEntry::getTimeLocal)
        .containsOnly(jar.getJarEntry(JarFile.MANIFEST_NAME).getTimeLocal());
    assertThat(jar.getManifest().getMainAttributes().keySet())
        .map(Object::toString)
        .containsOnly("Manifest-Version", "Implementation-Title", "Implementation-Version");
  }

  @Test
  void theManualAndTheComposeFileNameThisJar() throws IOException {
    Pattern jarName = Pattern.compile("kor-[\\d.]+jar");
    for (String page : List.of("README.md", "docs/install.md", "docker-compose.yml")) {
      assertThat(jarName.matcher(Files.readString(Path.of(page))).results())
          .as(page)
          .map(match -> match.group())
          .containsOnly(file.getFileName().toString());
    }
  }
}
