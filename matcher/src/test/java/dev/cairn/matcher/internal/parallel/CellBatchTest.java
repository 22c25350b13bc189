package dev.cairn.matcher.internal.parallel;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cairn.matcher.internal.cell.ObjectIds;
import dev.cairn.matcher.internal.cell.Values;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class CellBatchTest {
  @Test
  void valuesWithOneHashStayApartWhateverTheReceiverMetFirst() {
    Values sender = new Values(new ObjectIds());
    Values receiver = new Values(new ObjectIds());
    assertThat(sender.encodeData(List.of(1))).isEqualTo(receiver.encodeData(List.of("1")));

    List<Object> sent = List.of(List.of(1), 2.5, List.of("1"), "text", List.of(1));
    CellBatch batch = new CellBatch();
    sent.forEach(value -> batch.add(sender.encodeData(value), sender));
    long[] cells = new CellBatch.Reader(receiver).read(batch);
    assertThat(Arrays.stream(cells).mapToObj(receiver::decode).toList()).isEqualTo(sent);
  }
}
