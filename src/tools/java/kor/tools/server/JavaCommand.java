package kor.tools.server;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The start of a command line for another JVM, which can start servers as this one can. */
public final class JavaCommand {
  private JavaCommand() {}

  /** With this JVM's Java and classpath. The caller adds flags and a main class. */
  public static List<String> likeThisOne() {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-cp", System.getProperty("java.class.path")));
    for (String name : List.of("kor.jar", "maven.home", "maven.repo.local")) {
      String value = System.getProperty(name);
      if (value != null) {
        command.add("-D" + name + "=" + value);
      }
    }
    return command;
  }
}
