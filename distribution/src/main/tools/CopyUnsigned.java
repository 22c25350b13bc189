import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.stream.Stream;

/**
 * Copies the jars of a class path into a folder, without their signatures. EMF's jars are signed;
 * the JVM checks signatures at every start, and puts no signed class in a class archive.
 *
 * <p>Usage: {@code java CopyUnsigned.java FOLDER CLASSPATH}
 */
final class CopyUnsigned {
  private CopyUnsigned() {}

  public static void main(String[] arguments) throws IOException {
    Path folder = Files.createDirectories(Path.of(arguments[0]));
    for (String entry : arguments[1].split(File.pathSeparator)) {
      if (entry.endsWith(".jar")) {
        Path jar = Path.of(entry);
        Path copy = folder.resolve(jar.getFileName());
        Files.copy(jar, copy);
        removeSignature(copy);
      }
    }
  }

  private static void removeSignature(Path jar) throws IOException {
    try (FileSystem contents = FileSystems.newFileSystem(jar)) {
      List<Path> signature;
      try (Stream<Path> files = Files.walk(contents.getPath("/"), 2)) {
        signature = files.filter(CopyUnsigned::isSignature).toList();
      }
      for (Path file : signature) {
        Files.delete(file);
      }
      if (!signature.isEmpty()) {
        removeDigests(contents.getPath(JarFile.MANIFEST_NAME));
      }
    }
  }

  private static boolean isSignature(Path file) {
    return file.toString().matches("/META-INF/.*\\.(SF|RSA|DSA|EC)");
  }

  /** The manifest has a digest of each class, which the JVM would parse at every start. */
  private static void removeDigests(Path file) throws IOException {
    Manifest manifest = new Manifest(new ByteArrayInputStream(Files.readAllBytes(file)));
    manifest.getEntries().clear();
    try (OutputStream out = Files.newOutputStream(file)) {
      manifest.write(out);
    }
  }
}
