package dev.cairn.matcher.internal.io;

import org.eclipse.emf.ecore.xmi.XMLHelper;
import org.eclipse.emf.ecore.xmi.impl.XMISaveImpl;
import org.eclipse.emf.ecore.xmi.impl.XMLString;

/** EMF writes namespace URIs unescaped, so an ampersand would spoil the file. */
final class EscapingSave extends XMISaveImpl {
  EscapingSave(XMLHelper helper) {
    super(helper);
  }

  @Override
  public void addNamespaceDeclarations() {
    // EMF would escape some parts of these values, which must not be escaped twice.
    Escape ofLinks = escapeURI;
    escapeURI = null;
    XMLString real = doc;
    doc =
        new XMLString() {
          @Override
          public void addAttribute(String name, String value) {
            real.addAttribute(name, escaped(value));
          }

          @Override
          public void addAttributeNS(String prefix, String name, String value) {
            real.addAttributeNS(prefix, name, escaped(value));
          }

          @Override
          public void complete() {
            real.complete();
          }
        };
    super.addNamespaceDeclarations();
    doc = real;
    escapeURI = ofLinks;
  }

  private static String escaped(String value) {
    return value.replace("&", "&amp;").replace("<", "&lt;").replace("\"", "&quot;");
  }
}
