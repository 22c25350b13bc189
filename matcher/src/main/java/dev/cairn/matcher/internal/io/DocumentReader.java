package dev.cairn.matcher.internal.io;

/** Reads one file in the format that its name or its root element shows. */
final class DocumentReader {
  private DocumentReader() {}

  static Document read(Location location, boolean definesPackages, Metamodels metamodels) {
    Document file = new Document(location, definesPackages);
    String extension = Formats.extensionOf(location.toString());
    file.provenance().givenExtension = extension;
    // XMI may have any extension.
    if (Formats.isPluggedIn(extension) && (extension.equals("pnml") || !file.startsLikeXml())) {
      readAs(extension, file, metamodels);
    } else {
      XmiReader.Dialect dialect = XmiReader.read(file, metamodels, XmiReader.Dialect.XMI);
      if (dialect == XmiReader.Dialect.PNML) {
        readAs("pnml", file, metamodels);
      } else if (dialect == XmiReader.Dialect.SCHEMA) {
        file.provenance().followsSchema = true;
        file.provenance().extension = "xml";
        XmiReader.read(file, metamodels, dialect);
      } else if (extension.equals("uml")) {
        file.provenance().extension = extension;
      }
    }
    file.linkChildrenElsewhere();
    return file;
  }

  private static void readAs(String extension, Document file, Metamodels metamodels) {
    file.provenance().extension = extension;
    Formats.require(extension, file.location().toString()).read(file, metamodels);
  }
}
