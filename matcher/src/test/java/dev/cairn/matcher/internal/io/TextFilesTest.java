package dev.cairn.matcher.internal.io;

import static dev.cairn.matcher.internal.io.SampleFiles.faultOf;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextFilesTest {
  private static final String TEXT = "// Győr 日本 \uFFFD\npattern p() {}\n";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void readsEveryUnicodeFormAlike(String encoding) throws IOException {
    for (String mark : List.of("", "\uFEFF")) {
      for (String lineEnd : List.of("\n", "\r\n", "\r")) {
        byte[] bytes = (mark + TEXT.replace("\n", lineEnd)).getBytes(encoding);
        assertThat(TextFiles.read(Files.write(folder.resolve("a"), bytes))).isEqualTo(TEXT);
      }
    }
  }

  @Test
  void locatesTheFirstByteOfALegacyCodePage() throws IOException {
    Path file = Files.write(folder.resolve("a"), "one\r\ncafé\r\n".getBytes("windows-1252"));
    assertThat(faultOf(() -> TextFiles.read(file)))
        .hasMessageContainingAll("a:2:4: byte 0xE9", "save it as UTF-8");
  }

  @Test
  void obeysAnEncodingThatXmlDeclares() throws IOException {
    String xml = "<?xml version='1.0' encoding='ISO-8859-2'?><a b='Győr'/>";
    Path file = Files.write(folder.resolve("a"), xml.getBytes("ISO-8859-2"));
    assertThat(TextFiles.readXml(file)).isEqualTo(xml);
  }

  @Test
  void refusesWhatIsNoTextFile() throws IOException {
    Path binary = Files.write(folder.resolve("cloud.cairn"), new byte[] {'P', 'K', 0, 0});
    assertThat(faultOf(() -> TextFiles.read(binary))).hasMessageContaining("not a text file");
    assertThat(faultOf(() -> TextFiles.read(folder))).hasMessageContaining("is a folder");
    assertThat(faultOf(() -> TextFiles.read(folder.resolve("no/such"))))
        .hasMessageContaining("does not exist");
    for (String typo : List.of("clod.cairn", "cloud", "cloud.carin")) {
      assertThat(faultOf(() -> TextFiles.read(folder.resolve(typo))))
          .hasMessageContaining("did you mean '" + binary + "'?");
    }
  }

  @Test
  void refusesAFileOverTheLimit() throws IOException {
    Path file = folder.resolve("huge");
    try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
      sparse.setLength((TextFiles.MOST_MEGABYTES << 20) + 1L);
    }
    assertThat(faultOf(() -> TextFiles.read(file))).hasMessageContaining("limit of 512 MB");
  }
}
