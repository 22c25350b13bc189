package dev.cairn.example.datacenter;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class PatchBoardTest {
  @Test
  void runsEachJobOnce() {
    List<String> board = new ArrayList<>();
    PatchBoard.run(board::add);
    assertThat(board).containsExactly("to patch: web", "changed: shop", "patched: shop");
  }
}
