package dev.cairn.matcher.diagnostic;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import org.junit.jupiter.api.Test;

class InputExceptionTest {
  @Test
  void keepsItsPositionOnTheWayToAnotherProcess() throws IOException, ClassNotFoundException {
    Position position = new Position("fleet.vql", 3, 5, "    Vann(v);");
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(new InputException(position, "there is no class 'Vann'"));
    }
    try (ObjectInputStream in =
        new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray()))) {
      assertThat(((InputException) in.readObject()).position()).isEqualTo(position);
    }
  }
}
