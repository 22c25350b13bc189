package dev.cairn.matcher.internal.io;

import dev.cairn.matcher.diagnostic.InputException;
import dev.cairn.matcher.diagnostic.Position;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.jspecify.annotations.Nullable;

/** One XMI file while it is being loaded: its text, its objects and where each of them stands. */
final class XmiFile {
  /** An object, with the end of its start tag. */
  private record Tag(EObject object, int line, int column) {}

  private final Path path;
  private final SourceText source;
  private final ModelResource resource;
  private final List<Tag> tags = new ArrayList<>();

  XmiFile(Path path) {
    this.path = path;
    source = new SourceText(path.toString(), TextFiles.readXml(path));
    resource = new ModelResource(Locations.uriOf(path));
  }

  Path path() {
    return path;
  }

  SourceText source() {
    return source;
  }

  ModelResource resource() {
    return resource;
  }

  void add(EObject object, int line, int column) {
    tags.add(new Tag(object, line, column));
  }

  /** Returns the objects in the order of the file, without the proxies for those of other files. */
  List<EObject> objects() {
    List<EObject> objects = new ArrayList<>(tags.size());
    for (Tag tag : tags) {
      if (!tag.object().eIsProxy()) {
        objects.add(tag.object());
      }
    }
    return objects;
  }

  /** Returns the place of a word in the tag of an object or proxy. Takes linear time. */
  Position positionOf(EObject object, String word) {
    for (Tag tag : tags) {
      if (tag.object() == object) {
        return source.inTag(tag.line(), tag.column(), word);
      }
    }
    EObject container = object.eContainer();
    return container == null ? Position.of(source.file()) : positionOf(container, word);
  }

  InputException fault(EObject object, String word, String reason) {
    return new InputException(positionOf(object, word), reason);
  }

  /** Enters all IDs in the resource, and reports one that is used twice. */
  void indexIds() {
    for (EObject object : objects()) {
      claim(resource.getID(object), object);
      claim(EcoreUtil.getID(object), object);
    }
  }

  private void claim(@Nullable String id, EObject object) {
    EObject first = id == null ? object : resource.claim(id, object);
    if (id != null && first != object) {
      throw fault(
          object,
          id,
          "duplicate ID '"
              + id
              + "': the "
              + first.eClass().getName()
              + " on line "
              + positionOf(first, id).line()
              + " has it too; rename one of them");
    }
  }

  /** Leaves in the resource the line on which each object starts. */
  void keepLines() {
    String[] lines = source.text().split("\n", -1);
    for (Tag tag : tags) {
      int line = Math.min(tag.line(), lines.length);
      int column = lines[line - 1].lastIndexOf('<', tag.column() - 2);
      while (column < 0 && line > 1) {
        line--;
        column = lines[line - 1].lastIndexOf('<');
      }
      resource
          .positions()
          .put(tag.object(), new Position(source.file(), line, column + 1, lines[line - 1]));
    }
  }
}
