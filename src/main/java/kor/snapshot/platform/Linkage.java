package kor.snapshot.platform;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.Objects;
import java.util.SortedSet;
import java.util.TreeSet;

/**
 * Finds what a class of this package needs and the server lacks, which the JVM would notice only on
 * first use. It reads the class's constant pool, so there is no list of internals to keep in step.
 */
final class Linkage {
  private static final String PACKAGE = "kor/snapshot/platform/";

  // Tags of the constant pool, from section 4.4 of the JVM specification.
  private static final int UTF8 = 1;
  private static final int LONG = 5;
  private static final int DOUBLE = 6;
  private static final int CLASS = 7;
  private static final int STRING = 8;
  private static final int METHOD = 10;
  private static final int INTERFACE_METHOD = 11;
  private static final int METHOD_HANDLE = 15;
  private static final int METHOD_TYPE = 16;

  private record Constant(int tag, int first, int second, String text) {}

  private final ClassLoader loader;

  Linkage(ClassLoader loader) {
    this.loader = loader;
  }

  /** The classes and methods that are missing for these classes and for those nested in them. */
  SortedSet<String> missingFor(String... simpleNames) {
    SortedSet<String> missing = new TreeSet<>();
    for (String name : simpleNames) {
      check(PACKAGE + name, missing);
    }
    return missing;
  }

  private void check(String name, SortedSet<String> missing) {
    try {
      Constant[] pool = constantsOf(name);
      for (Constant each : pool) {
        int tag = each == null ? 0 : each.tag;
        if (tag == CLASS) {
          String used = pool[each.first].text;
          if (used.startsWith(name + "$")) {
            check(used, missing);
          } else if (isNeo4js(used) && !exists(used)) {
            missing.add(dotted(used));
          }
        } else if (tag == METHOD || tag == INTERFACE_METHOD) {
          String owner = pool[pool[each.first].first].text;
          String method = pool[pool[each.second].first].text;
          String descriptor = pool[pool[each.second].second].text;
          if (isNeo4js(owner) && exists(owner) && !hasMethod(owner, method, descriptor)) {
            missing.add(dotted(owner) + "." + method);
          }
        }
      }
      addUnimplemented(load(name), missing);
    } catch (IOException | ClassNotFoundException | LinkageError e) {
      missing.add(dotted(String.valueOf(e.getMessage())));
    }
  }

  /** Neo4j would call a method that it has added to an interface, and find none. */
  private static void addUnimplemented(Class<?> type, SortedSet<String> missing) {
    if (!Modifier.isAbstract(type.getModifiers())) {
      for (Method method : type.getMethods()) {
        if (Modifier.isAbstract(method.getModifiers())) {
          missing.add(method.getDeclaringClass().getName() + "." + method.getName());
        }
      }
    }
  }

  private static boolean isNeo4js(String name) {
    return name.startsWith("org/neo4j/") || name.startsWith("org/eclipse/collections/");
  }

  private boolean exists(String name) {
    try {
      load(name);
      return true;
    } catch (ClassNotFoundException | LinkageError e) {
      return false;
    }
  }

  private boolean hasMethod(String owner, String name, String descriptor)
      throws ClassNotFoundException {
    if (name.equals("<init>")) {
      return Arrays.stream(load(owner).getDeclaredConstructors())
          .anyMatch(each -> describe(void.class, each.getParameterTypes()).equals(descriptor));
    }
    return Arrays.stream(load(owner).getMethods())
        .filter(each -> each.getName().equals(name))
        .anyMatch(
            each -> describe(each.getReturnType(), each.getParameterTypes()).equals(descriptor));
  }

  private static String describe(Class<?> result, Class<?>[] parameters) {
    return MethodType.methodType(result, parameters).toMethodDescriptorString();
  }

  private Class<?> load(String name) throws ClassNotFoundException {
    return Class.forName(dotted(name), false, loader);
  }

  private static String dotted(String name) {
    return name.replace('/', '.');
  }

  /** Some places of the pool are unused, and null. */
  private Constant[] constantsOf(String name) throws IOException {
    InputStream file = Objects.requireNonNull(loader.getResourceAsStream(name + ".class"), name);
    try (DataInputStream in = new DataInputStream(new BufferedInputStream(file))) {
      in.skipNBytes(Long.BYTES); // The magic number and the version.
      Constant[] pool = new Constant[in.readUnsignedShort()];
      int index = 1;
      while (index < pool.length) {
        int tag = in.readUnsignedByte();
        pool[index] =
            switch (tag) {
              case UTF8 -> new Constant(tag, 0, 0, in.readUTF());
              case LONG, DOUBLE -> new Constant(tag, in.readInt(), in.readInt(), "");
              case CLASS, STRING, METHOD_TYPE -> new Constant(tag, in.readUnsignedShort(), 0, "");
              case METHOD_HANDLE -> new Constant(tag, in.readByte(), in.readUnsignedShort(), "");
              default -> new Constant(tag, in.readUnsignedShort(), in.readUnsignedShort(), "");
            };
        index += tag == LONG || tag == DOUBLE ? 2 : 1;
      }
      return pool;
    }
  }
}
