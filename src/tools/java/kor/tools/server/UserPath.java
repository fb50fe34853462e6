package kor.tools.server;

import java.io.File;
import java.nio.file.Path;
import picocli.CommandLine.ITypeConverter;

/**
 * A file's name as a user types it. No shell expands the {@code ~} in {@code --osm=~/x} or inside
 * {@code -Dargs='...'}, so that is done here.
 */
public final class UserPath implements ITypeConverter<Path> {
  @Override
  public Path convert(String name) {
    return of(name);
  }

  public static Path of(String name) {
    boolean isAtHome =
        name.equals("~") || name.startsWith("~/") || name.startsWith("~" + File.separator);
    return isAtHome ? Path.of(home(), name.substring(1)) : Path.of(name);
  }

  /** A shell goes by HOME, which Java does not. On Windows it may hold a path that is not one. */
  private static String home() {
    String variable = System.getenv("HOME");
    return variable != null && Path.of(variable).isAbsolute()
        ? variable
        : System.getProperty("user.home");
  }
}
