package dev.cairn.matcher.internal.rete;

import dev.cairn.matcher.internal.expression.Evaluator;
import dev.cairn.matcher.internal.table.Node;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a question is answered, and what to watch for changes to the answer.
 *
 * @param node the node whose rows decide it, or null if the fact store does
 * @param keyColumns the columns of that node, or of the store's source, that hold the key
 */
record Answer(Evaluator function, @Nullable Node node, List<Integer> keyColumns) {}
