package dev.cairn.matcher.internal.io;

import dev.cairn.matcher.diagnostic.InputException;
import dev.cairn.matcher.diagnostic.Position;
import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import java.util.Locale;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** The JDK's XML parser, set to open nothing and to accept the same files on every JDK. */
public final class XmlParser {
  /** JDK 24 lowered these. With no DOCTYPE they only count harmless things such as "&amp;lt;". */
  private static final List<String> LIFTED_LIMITS =
      List.of("maxElementDepth", "maxGeneralEntitySizeLimit", "totalEntitySizeLimit");

  private static final String LIMIT_PREFIX = "http://www.oracle.com/xml/jaxp/properties/";

  private XmlParser() {}

  public static void parse(SourceText source, DefaultHandler handler) {
    try {
      newParser().parse(new InputSource(new StringReader(source.text())), handler);
    } catch (SAXParseException e) {
      throw new InputException(
          source.at(e.getLineNumber(), e.getColumnNumber()), explain(source.text(), e), e);
    } catch (SAXException | IOException e) {
      throw new InputException(Position.of(source.file()), "not valid XML: " + e.getMessage(), e);
    }
  }

  private static String explain(String text, SAXParseException failure) {
    String message = String.valueOf(failure.getMessage());
    if (text.isBlank()) {
      return "the file is empty; save the model again";
    }
    if (!text.stripLeading().startsWith("<")) {
      return "this is not XML; expected XMI, or a name that ends in .yaml, .json or .emf";
    }
    if (message.contains("DOCTYPE")) {
      return "a DOCTYPE is not allowed, because it can pull in other files; remove it";
    }
    boolean inLastTag =
        !text.stripTrailing().endsWith(">") && failure.getLineNumber() >= text.lines().count();
    if (message.contains("within the same entity")
        || message.contains("Premature end")
        || (inLastTag && !message.contains("trailing section"))) {
      return "the file ends before its XML is complete; it may be truncated, so copy or save it"
          + " again";
    }
    if (message.contains("[xX][mM][lL]")) {
      return "the XML declaration must come first in the file; remove what stands before it";
    }
    return "not well-formed XML: " + message;
  }

  private static SAXParser newParser() {
    try {
      SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
      SAXParser parser = factory.newSAXParser();
      parser
          .getXMLReader()
          .setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
      parser.setProperty("http://apache.org/xml/properties/locale", Locale.ROOT);
      parser.setProperty(LIMIT_PREFIX + "elementAttributeLimit", "10000");
      for (String limit : LIFTED_LIMITS) {
        parser.setProperty(LIMIT_PREFIX + limit, "0");
      }
      return parser;
    } catch (ParserConfigurationException | SAXException e) {
      throw new IllegalStateException("The JDK's XML parser refuses a standard setting", e);
    }
  }
}
