package dev.cairn.matcher.internal.advice;

/**
 * Something that a message may ask the user to set. It reads as a method of the library's loaders,
 * or as a flag in a process that is the command line.
 */
public enum Setting {
  METAMODEL("--metamodel", "the loader's metamodels(...)"),
  CLASSES("--classpath", "the loader's classLoader(...)"),
  WORKSPACE("--workspace", "the loader's workspace(...)");

  private static volatile boolean namesFlags;

  private final String flag;
  private final String method;

  Setting(String flag, String method) {
    this.flag = flag;
    this.method = method;
  }

  /** Says that this process is the command line. */
  public static void nameFlags() {
    namesFlags = true;
  }

  /** Names the mapping of a prefix of links to a kind of place, such as FOLDER. */
  public static String map(String prefix, String place) {
    return either(
        "--map " + prefix + "=" + place, "the loader's map(\"" + prefix + "\", " + place + ")");
  }

  public static String either(String onCommandLine, String fromJava) {
    return namesFlags ? onCommandLine : fromJava;
  }

  @Override
  public String toString() {
    return either(flag, method);
  }
}
