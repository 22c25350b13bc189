package dev.cairn.matcher.internal.io;

import static java.util.Objects.requireNonNull;

import dev.cairn.matcher.diagnostic.InputException;
import dev.cairn.matcher.internal.advice.Setting;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/**
 * Passes an XML file on to EMF's handler, but for the children of {@code xmi:XMI} that belong to no
 * metamodel at hand: tools' notes, and the applications of stereotypes whose profile is missing.
 */
final class ForeignRoots extends DefaultHandler {
  private final DefaultHandler reader;
  private final Document file;
  private final Namespaces namespaces;
  private final Set<String> missing = new HashSet<>();
  private final Set<String> reported = new HashSet<>();
  private KeptElement.@Nullable Recorder recorder;
  private @Nullable Locator locator;
  private String recorded = "";
  private int line;
  private int column;
  private boolean hasWrapper;
  private int depth;

  ForeignRoots(DefaultHandler reader, Document file, Namespaces namespaces) {
    this.reader = reader;
    this.file = file;
    this.namespaces = namespaces;
  }

  @Override
  public void setDocumentLocator(Locator newLocator) {
    locator = newLocator;
    reader.setDocumentLocator(newLocator);
  }

  @Override
  public void startDocument() throws SAXException {
    reader.startDocument();
  }

  @Override
  public void endDocument() throws SAXException {
    reader.endDocument();
  }

  @Override
  public void startElement(String uri, String localName, String name, Attributes attributes)
      throws SAXException {
    if (++depth == 1) {
      hasWrapper = name.endsWith(":XMI");
      namespaces.readRoot(attributes);
    } else if (depth == 2 && hasWrapper) {
      String nsUri = namespaces.of(name, attributes);
      if (nsUri != null && isForeign(nsUri)) {
        recorder = new KeptElement.Recorder(namespaces.declarations());
        recorded = nsUri;
        line = requireNonNull(locator).getLineNumber();
        column = locator.getColumnNumber();
      }
    }
    if (recorder != null) {
      recorder.start(name, attributes);
    } else {
      reader.startElement(uri, localName, name, attributes);
    }
  }

  private boolean isForeign(String nsUri) {
    if (!missing.contains(nsUri) && (isXmi(nsUri) || namespaces.find(nsUri) == null)) {
      missing.add(nsUri);
    }
    return missing.contains(nsUri);
  }

  private boolean isXmi(String nsUri) {
    return nsUri.equals(file.provenance().xmiNamespace);
  }

  @Override
  public void characters(char[] text, int start, int length) throws SAXException {
    if (recorder != null) {
      recorder.text(new String(text, start, length));
    } else {
      reader.characters(text, start, length);
    }
  }

  @Override
  public void endElement(String uri, String localName, String name) throws SAXException {
    depth--;
    if (recorder == null) {
      reader.endElement(uri, localName, name);
      return;
    }
    KeptElement element = recorder.end(name);
    if (element != null) {
      keep(element, recorder.isStereotypeApplication());
      recorder = null;
    }
  }

  /** Any other object could be an instance of a class that the job asks for. */
  private void keep(KeptElement element, boolean isStereotypeApplication) {
    file.provenance().kept.add(element);
    if (file.definesPackages() || isXmi(recorded)) {
      return;
    } else if (!isStereotypeApplication) {
      throw new InputException(file.at(line, column, ""), namespaces.explainMissing(recorded));
    }
    if (reported.add(recorded)) {
      namespaces.keepLocationOf(recorded);
      file.warn(
          file.at(line, column, ""),
          "the profile '"
              + recorded
              + "' was not found, so its stereotypes are saved as they are, and no pattern sees them;"
              + " give its file with "
              + Setting.METAMODEL);
    }
  }
}
