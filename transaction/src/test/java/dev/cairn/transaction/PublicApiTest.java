package dev.cairn.transaction;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The command line does not see this module, so its promised methods have a list of their own. */
class PublicApiTest {
  @Test
  void theMethodsAreThosePromised() throws IOException {
    assertThat(
            Stream.of(Standalone.class, Transactions.class)
                .flatMap(type -> Stream.of(type.getDeclaredMethods()))
                .filter(method -> Modifier.isPublic(method.getModifiers()))
                .map(Method::toGenericString))
        .containsExactlyInAnyOrderElementsOf(
            Files.readAllLines(
                Path.of(System.getProperty("cairn.root"), "config", "api-transaction.txt")));
  }
}
