package dev.cairn.dse.internal.state;

import dev.cairn.dse.internal.problem.ProblemDefinition;
import dev.cairn.matcher.internal.cell.Cells;
import dev.cairn.matcher.internal.cell.Hashing;
import dev.cairn.matcher.internal.cell.Values;
import dev.cairn.matcher.internal.index.ClassFacts;
import dev.cairn.matcher.internal.index.Extent;
import dev.cairn.matcher.internal.index.FactListener;
import dev.cairn.matcher.internal.index.FactStore;
import dev.cairn.matcher.internal.index.FeatureFacts;
import dev.cairn.matcher.internal.index.Opposites;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the code of a model current: the sum of a hash for each fact among fixed objects, and of a
 * canonical code for each connected group of created or interchangeable ones.
 */
public final class StateCoder implements FactListener {
  private static final long IGNORED = 0;
  private static final long BACKWARDS = 0xA0761D6478BD642FL;
  private static final long TO_ITSELF = 0xE7037ED1A0B428DBL;

  private final Values values;
  private final Set<EStructuralFeature> ignored;

  /** For the objects of the input. */
  private boolean[] isFixed;

  private int inputObjects;
  private final List<EClass> interchangeable;
  private boolean isAdmitting;

  private final boolean fixesCreatedObjects;
  private final boolean seesOrder;
  private final Digest fixedFacts = new Digest();
  private final Digest uses = new Digest();
  private final Components components = new Components();
  private final Digest sum = new Digest();
  private final LongArrayList classHashes = new LongArrayList();
  private final LongArrayList featureHashes = new LongArrayList();
  private final FactStore store;
  private @Nullable Vertex[] vertices = {};

  /**
   * Codes the store as it is; the caller then passes on its changes. If the problem renames no
   * object, all are fixed.
   *
   * @param inputObjects the number of ids that the objects of the input have
   */
  public StateCoder(FactStore store, ProblemDefinition problem, int inputObjects) {
    this.store = store;
    values = store.values();
    ignored = problem.ignored().stream().map(Opposites::stored).collect(Collectors.toSet());
    this.inputObjects = inputObjects;
    interchangeable = problem.renames() ? problem.interchangeable() : List.of();
    isFixed = new boolean[inputObjects];
    Arrays.fill(isFixed, true);
    fixesCreatedObjects = !problem.renames();
    seesOrder = !problem.renames() && problem.orderReader().isPresent();
    for (EClass type : interchangeable) {
      store
          .instances(type)
          .forEach(
              object -> {
                if (object < inputObjects) {
                  isFixed[object] = false;
                }
              });
    }
    store.replayTo(this);
  }

  public StateCode code() {
    components.code(sum);
    if (seesOrder) {
      ListOrders.addTo(sum, store, ignored);
    }
    return new StateCode(sum.low + fixedFacts.low, sum.high + fixedFacts.high);
  }

  /** Runs edits of the input: the objects that they add are not created ones. */
  public void admit(Runnable edits) {
    commit();
    isAdmitting = true;
    try {
      edits.run();
    } finally {
      isAdmitting = false;
    }
    commit();
  }

  /** Makes the codes of states near this one cheap, and brings {@link Symmetry} up to date. */
  public void commit() {
    components.commit();
  }

  /** Returns the code without the uses of limited rules, which are no part of the model. */
  public StateCode modelCode() {
    StateCode code = code();
    return new StateCode(code.low() - uses.low, code.high() - uses.high);
  }

  /** Returns a number that is equal only for objects that can swap places in the present state. */
  public long twinKey(int object) {
    Vertex vertex = vertexOf(object);
    return vertex == null || !vertex.exists ? object : vertex.signature();
  }

  /** Counts one more or one fewer use of a rule whose uses are limited. */
  public void countUse(int rule, int sign) {
    fixedFacts.addHashOf(rule, rule, TO_ITSELF, sign);
    uses.addHashOf(rule, rule, TO_ITSELF, sign);
  }

  @Override
  public void objectChanged(int object, ClassFacts type, int sign) {
    if (type.number() >= classHashes.size()) {
      hashNames();
    }
    if (isAdmitting && object >= inputObjects) {
      admit(object, type.type());
    }
    long hash = classHashes.getLong(type.number());
    if (isFixed(object)) {
      fixedFacts.addHashOf(object, object, hash, sign);
    } else {
      Vertex vertex = touch(object);
      vertex.exists = sign > 0;
      vertex.label.addHashOf(0, 0, hash, sign);
    }
  }

  @Override
  public void valueChanged(FeatureFacts feature, int object, long value, int sign) {
    if (feature.number() >= featureHashes.size()) {
      hashNames();
    }
    long hash = featureHashes.getLong(feature.number());
    if (hash == IGNORED) {
      return;
    }
    boolean toVertex = Cells.isObject(value) && !isFixed((int) value);
    if (isFixed(object)) {
      if (toVertex) {
        touch((int) value).label.addHashOf(object, object, hash ^ BACKWARDS, sign);
      } else {
        fixedFacts.addHashOf(value, values.digest(value), hash + object * BACKWARDS, sign);
      }
    } else if (!toVertex) {
      touch(object).label.addHashOf(value, values.digest(value), hash, sign);
    } else if (object == value) {
      touch(object).label.addHashOf(0, 0, hash ^ TO_ITSELF, sign);
    } else {
      Vertex source = touch(object);
      Vertex target = touch((int) value);
      source.changeEdge(target, sign * hash);
      target.changeEdge(source, sign * Hashing.mix(hash));
    }
  }

  /** Returns the vertex of a created or interchangeable object, and null for any other cell. */
  @Nullable Vertex vertexOf(long cell) {
    return cell >= 0 && cell < vertices.length ? vertices[(int) cell] : null;
  }

  boolean hasVertices() {
    return vertices.length > 0;
  }

  /** New objects come in the order of their ids, which created objects may have had before. */
  private void admit(int object, EClass type) {
    inputObjects = object + 1;
    if (object >= isFixed.length) {
      isFixed = Arrays.copyOf(isFixed, object + object / 2 + 16);
    }
    isFixed[object] = interchangeable.stream().noneMatch(each -> Extent.conforms(each, type));
    if (isFixed[object] && object < vertices.length) {
      vertices[object] = null;
    }
  }

  private boolean isFixed(int object) {
    return object < inputObjects ? isFixed[object] : fixesCreatedObjects;
  }

  private Vertex touch(int object) {
    if (object >= vertices.length) {
      vertices = Arrays.copyOf(vertices, object + object / 2 + 16);
    }
    Vertex vertex = vertices[object];
    if (vertex == null) {
      vertex = new Vertex(object);
      vertices[object] = vertex;
    }
    components.touch(vertex);
    return vertex;
  }

  /** Hashes names, since the store's numbers depend on what was asked for first. */
  private void hashNames() {
    classHashes.clear();
    store.classes().forEach(facts -> classHashes.add(hashOf(facts.type())));
    featureHashes.clear();
    for (FeatureFacts facts : store.features()) {
      EStructuralFeature feature = facts.feature();
      featureHashes.add(
          ignored.contains(feature)
              ? IGNORED
              : Hashing.ofText(feature.getName(), hashOf(feature.getEContainingClass())));
    }
  }

  private static long hashOf(EClass type) {
    EPackage home = type.getEPackage();
    return Hashing.ofText((home == null ? "" : home.getNsURI()) + '#' + type.getName(), 0);
  }
}
