package org.strutwork.model.internal.io;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.strutwork.core.StrutworkException;
import org.strutwork.model.Design;
import org.strutwork.model.LatticePackage;
import org.strutwork.model.internal.meta.Expression;
import org.strutwork.model.internal.meta.Meta;
import org.strutwork.model.internal.meta.Values;
import org.strutwork.model.internal.support.Bindings;
import org.strutwork.model.internal.support.BoundText;
import org.strutwork.model.internal.support.Elements;
import org.strutwork.model.internal.support.NumberPlace;
import org.strutwork.model.internal.support.References;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.XMLReader;
import org.xml.sax.ext.DefaultHandler2;
import org.xml.sax.helpers.LocatorImpl;

/** Builds a design from the parser's events. Whatever has no place in the model is refused. */
@NonNullByDefault({})
final class DesignReader extends DefaultHandler2 {
  private final SourceText origin;
  private final Design design = Elements.newDesign();
  private final Vocabulary vocabulary = new Vocabulary();
  private final Deque<EObject> open = new ArrayDeque<>();
  private final List<Link> links = new ArrayList<>();
  private final List<String> comments = new ArrayList<>();
  private Locator locator = new LocatorImpl();
  private Notes latest = new Notes(0);
  private int lineBreaks;

  /** The parser tells only where a tag ends. It starts where the event before it ended. */
  private int nextStart;

  private int lastTagEnd;
  private String attributeInHand = "";

  /** A reference, kept until its target is sure to have been read. */
  private record Link(EObject from, EReference reference, String id) {}

  private DesignReader(SourceText origin) {
    this.origin = origin;
  }

  static Design read(byte[] bytes, Path file) {
    String text = XmlText.decode(bytes);
    if (!text.stripLeading().startsWith("<")) {
      throw StrutworkException.in(
          file,
          text.isBlank()
              ? "the file is empty."
              : "this is no design: a .lattice file is XML that starts with <design>.");
    }
    DesignReader reader =
        new DesignReader(new SourceText(file, bytes, text.contains("\r\n") ? "\r\n" : "\n"));
    reader.parse(text);
    reader.resolveLinks();
    Bindings.update(reader.design);
    reader.origin.footer().addAll(reader.comments);
    reader.design.eAdapters().add(reader.origin);
    return reader.design;
  }

  private void parse(String text) {
    try {
      XMLReader parser = SAXParserFactory.newDefaultInstance().newSAXParser().getXMLReader();
      parser.setProperty("http://xml.org/sax/properties/lexical-handler", this);
      parser.setProperty("http://apache.org/xml/properties/locale", Locale.ROOT);
      parser.setContentHandler(this);
      parser.setErrorHandler(this);
      parser.parse(new InputSource(new StringReader(text)));
    } catch (SAXParseException e) {
      throw fault(
          e.getLineNumber(), XmlFaults.explain(String.valueOf(e.getMessage()), innermost()));
    } catch (StrutworkException e) {
      throw fault(lineOfFault(text), e.getMessage());
    } catch (SAXException | ParserConfigurationException | IOException e) {
      throw new IllegalStateException("The JDK's XML parser failed", e);
    }
  }

  @Override
  public void setDocumentLocator(Locator position) {
    locator = position;
  }

  /** The parser calls this before it reads any of the declarations, or fetches anything. */
  @Override
  public void startDTD(String name, String publicId, String systemId) {
    throw new StrutworkException("a design may not have a DOCTYPE. Remove it.");
  }

  @Override
  public void startElement(String uri, String localName, String name, Attributes attributes) {
    EObject element = open.isEmpty() ? root(name, attributes) : child(open.element(), name);
    latest = origin.add(element, element == design ? locator.getLineNumber() : nextStart);
    noteEmptyLine();
    latest.above = takeComments();
    for (int i = 0; i < attributes.getLength(); i++) {
      attributeInHand = attributes.getQName(i);
      if (element != design || !attributeInHand.equals("format")) {
        set(
            element,
            Vocabulary.attribute(element.eClass(), attributeInHand),
            attributes.getValue(i));
      }
    }
    attributeInHand = "";
    for (EAttribute attribute : element.eClass().getEAllAttributes()) {
      // Such an attribute has a default for new elements, which must not stand in for a forgotten
      // value.
      if (attribute.isRequired()
          && attribute.getDefaultValue() != null
          && attributes.getIndex(attribute.getName()) < 0) {
        throw new StrutworkException(
            "<"
                + name
                + "> needs the attribute '"
                + attribute.getName()
                + "'. "
                + Meta.documentation(attribute));
      }
    }
    open.push(element);
    lastTagEnd = locator.getLineNumber();
    nextStart = lastTagEnd;
  }

  @Override
  public void endElement(String uri, String localName, String name) {
    EObject element = open.pop();
    if (!comments.isEmpty()) {
      origin.notesOf(element).below = takeComments();
    }
    lineBreaks = 0;
    nextStart = locator.getLineNumber();
  }

  @Override
  public void characters(char[] text, int start, int length) {
    for (int i = start; i < start + length; i++) {
      if (text[i] == '\n') {
        lineBreaks++;
        nextStart++;
      } else if (!Character.isWhitespace(text[i]) && !Character.isSpaceChar(text[i])) {
        String stray =
            new String(text, i, Math.min(30, start + length - i)).lines().findFirst().orElseThrow();
        throw new StrutworkException(
            "stray text \""
                + stray.strip()
                + "\". Values go in attributes, and remarks in <!-- comments -->.");
      }
    }
  }

  @Override
  public void comment(char[] text, int start, int length) {
    String comment = "<!--" + new String(text, start, length) + "-->";
    nextStart = locator.getLineNumber();
    if (lastTagEnd == nextStart) {
      latest.beside += " " + comment;
    } else {
      noteEmptyLine();
      comments.add(comment);
    }
  }

  private void noteEmptyLine() {
    if (lineBreaks > 1) {
      comments.add("");
    }
    lineBreaks = 0;
  }

  private List<String> takeComments() {
    List<String> taken = List.copyOf(comments);
    comments.clear();
    return taken;
  }

  private EObject root(String name, Attributes attributes) {
    if (!name.equals("design")) {
      throw new StrutworkException(
          "this is no design: it starts with <" + name + ">, not <design>.");
    }
    String format = Objects.requireNonNullElse(attributes.getValue("format"), "1").strip();
    if (!format.matches("[1-9]\\d{0,8}")) {
      throw new StrutworkException("\"" + format + "\" is no format version. Write format=\"1\".");
    }
    if (!format.equals("1") && Integer.parseInt(format) > LatticeXml.newestFormat()) {
      throw new StrutworkException(
          "this design is in format "
              + format
              + ", from a newer Strutwork; this one reads up to format "
              + LatticeXml.newestFormat()
              + ". Update Strutwork to open it.");
    }
    return design;
  }

  private EObject child(EObject parent, String name) {
    Optional<Vocabulary.Child> known = vocabulary.child(parent.eClass(), name);
    if (known.isEmpty()) {
      boolean fitsOutside =
          parent != design && vocabulary.child(parent.eContainer().eClass(), name).isPresent();
      throw new StrutworkException(
          fitsOutside
              ? XmlFaults.unclosed(innermost(), "<" + name + ">")
              : vocabulary.misplaced(parent.eClass(), name));
    }
    Vocabulary.Child kind = known.get();
    if (!kind.holder().isMany()
        && parent.eGet(kind.holder()) instanceof EObject earlier
        && origin.notesOf(earlier).line > 0) {
      throw new StrutworkException(
          Vocabulary.tag(parent.eClass())
              + " takes one "
              + kind.holder().getName()
              + ", and has "
              + Vocabulary.tag(earlier.eClass())
              + " on line "
              + origin.notesOf(earlier).line
              + ". Remove one.");
    }
    EObject child = EcoreUtil.create(kind.type());
    Elements.add(parent, kind.holder(), child);
    return child;
  }

  private void set(EObject element, EStructuralFeature feature, String text) {
    latest.spelled |= 1L << element.eClass().getFeatureID(feature);
    if (feature instanceof EAttribute attribute) {
      try {
        if (BoundText.isMarked(attribute, text)) {
          BoundText.set(element, attribute, text);
        } else {
          element.eSet(attribute, Values.parse(attribute, text));
        }
      } catch (StrutworkException e) {
        throw new StrutworkException(
            attribute.getName()
                + " of "
                + Vocabulary.tag(element.eClass())
                + ": "
                + e.getMessage()
                + "."
                + hint(attribute, text),
            e);
      }
    } else if (!text.isBlank()) {
      links.add(new Link(element, (EReference) feature, text));
    }
  }

  private static String hint(EAttribute attribute, String text) {
    if (attribute == LatticePackage.Literals.CELL_FILL__CELL) {
      return " A cell of your own goes in customCell.";
    }
    boolean unmarked =
        NumberPlace.isNumeric(attribute)
            && !BoundText.isMarked(attribute, text)
            && (text.matches(".*[*/].*") || !new Expression(text).names().isEmpty());
    return unmarked ? " An expression starts with =, as in \"=wall * 2\"." : "";
  }

  private void resolveLinks() {
    References references = new References();
    for (Link link : links) {
      try {
        link.from.eSet(link.reference, references.resolve(link.from, link.reference, link.id));
      } catch (StrutworkException e) {
        throw fault(
            origin.notesOf(link.from).line,
            link.reference.getName()
                + " of "
                + Vocabulary.tag(link.from.eClass())
                + ": "
                + e.getMessage());
      }
    }
  }

  /** The element that is being read, as in "<part> of line 3". */
  private String innermost() {
    EObject element = open.peek();
    return element == null
        ? "<design>"
        : Vocabulary.tag(element.eClass()) + " of line " + origin.notesOf(element).line;
  }

  private int lineOfFault(String text) {
    return attributeInHand.isEmpty()
        ? open.isEmpty() ? locator.getLineNumber() : nextStart
        : XmlFaults.lineOfAttribute(text, attributeInHand, locator.getLineNumber());
  }

  private StrutworkException fault(int line, String cause) {
    return StrutworkException.in(origin.file(), "line " + Math.max(line, 1), cause);
  }
}
