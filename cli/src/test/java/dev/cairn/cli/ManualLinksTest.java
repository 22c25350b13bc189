package dev.cairn.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ManualLinksTest {
  private static final Pattern LINK = Pattern.compile("]\\((?!https?:)([^)#]*)#?([^)]*)\\)");
  private static final Pattern HEADING = Pattern.compile("(?m)^#+ (.*)$");
  private static final Pattern CLASS = Pattern.compile("dev\\.cairn(\\.[a-z0-9]+)+\\.[A-Z]\\w+");

  private record Link(ManualPage from, Path file, String anchor) {}

  @Test
  void linksLeadToFilesAndHeadings() throws IOException {
    List<Link> broken = new ArrayList<>();
    for (Link link : links()) {
      if (!Files.exists(link.file())
          || (!link.anchor().isEmpty() && !anchors(link.file()).contains(link.anchor()))) {
        broken.add(link);
      }
    }
    assertThat(broken).isEmpty();
  }

  @Test
  void everyPageAndExampleIsLinked() throws IOException {
    assertThat(links().stream().filter(link -> !link.file().equals(link.from().file())))
        .extracting(Link::file)
        .containsAll(ManualPage.all().stream().map(ManualPage::file).toList())
        .containsAll(ManualPage.exampleFolders());
  }

  @Test
  void theClassesThatPagesNameExist() throws IOException {
    List<String> named = new ArrayList<>();
    for (ManualPage page : ManualPage.all()) {
      CLASS.matcher(page.text()).results().forEach(name -> named.add(name.group()));
    }
    try (Stream<Path> files = Files.list(ManualPage.ROOT)) {
      List<Path> sources =
          files
              .flatMap(module -> Stream.of("src/main/java", "src/test/java").map(module::resolve))
              .toList();
      assertThat(named)
          .isNotEmpty()
          .allSatisfy(
              name ->
                  assertThat(sources)
                      .anyMatch(
                          source ->
                              Files.exists(source.resolve(name.replace('.', '/') + ".java"))));
    }
  }

  private static List<Link> links() throws IOException {
    List<Link> links = new ArrayList<>();
    for (ManualPage page : ManualPage.all()) {
      LINK.matcher(prose(page))
          .results()
          .forEach(
              link -> {
                String path = link.group(1);
                Path file = path.isEmpty() ? page.file() : page.file().resolveSibling(path);
                links.add(new Link(page, file.normalize(), link.group(2)));
              });
    }
    return links;
  }

  /** The anchors that GitHub makes of a page's headings. */
  private static List<String> anchors(Path file) throws IOException {
    return HEADING
        .matcher(prose(new ManualPage(file)))
        .results()
        .map(heading -> heading.group(1).toLowerCase(Locale.ROOT))
        .map(title -> title.replaceAll("(?U)[^\\w -]", "").replace(' ', '-'))
        .toList();
  }

  private static String prose(ManualPage page) throws IOException {
    return page.text().replaceAll("(?s)```.*?```", "");
  }
}
