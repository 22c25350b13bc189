package dev.cairn.matcher.internal.engine;

import dev.cairn.matcher.Patterns;
import dev.cairn.matcher.QueryEngine;
import dev.cairn.matcher.backend.MatcherBackend;
import dev.cairn.matcher.testing.Zoo;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.impl.ResourceImpl;

/** Areas in a row, each the favourite of the one before. The first has the name "first". */
record Chain(Resource model, List<EObject> areas) {
  static Chain of(int length) {
    List<EObject> areas = Stream.generate(() -> Zoo.create(Zoo.AREA)).limit(length).toList();
    Chain chain = new Chain(new ResourceImpl(), areas);
    chain.model().getContents().addAll(areas);
    for (int i = 1; i < length; i++) {
      chain.link(i - 1, i);
    }
    areas.get(0).eSet(Zoo.feature("name"), "first");
    return chain;
  }

  void link(int from, int to) {
    areas.get(from).eSet(Zoo.feature("favourite"), areas.get(to));
  }

  QueryEngine engine(String patterns, MatcherBackend backend) {
    return QueryEngine.on(model, Patterns.parse(patterns, Zoo.PACKAGE), backend);
  }
}
