package org.strutwork.formats.internal.input;

import java.io.FilterReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.MissingResourceException;
import java.util.NoSuchElementException;
import javax.xml.stream.Location;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.internal.io.IoFailures;
import org.strutwork.core.internal.io.Limits;
import org.strutwork.core.internal.io.Numbers;

/** A cursor that moves once through an XML document, from its root element on. */
public final class Xml {
  private final Path file;
  private final String part;
  private final XMLStreamReader reader;
  private int depth;
  private long sinceLastEvent;

  /**
   * Reads up to the root element. The stream stays the caller's to close.
   *
   * @param part the document's name in an archive, or nothing if it is the file itself
   * @param text as {@link InputFiles#asText} gives it
   */
  public Xml(Path file, String part, InputStream text) {
    this.file = file;
    this.part = part.isEmpty() ? "" : part + ", ";
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    try {
      reader = factory.createXMLStreamReader(new Watched(text));
    } catch (XMLStreamException e) {
      throw malformed(e);
    }
    while (depth == 0) {
      advance();
    }
  }

  public Path file() {
    return file;
  }

  /** The current element's name, without a prefix. */
  private String name() {
    return reader.getLocalName();
  }

  /** The namespace that a prefix stands for here, or nothing. */
  public String namespaceOf(String prefix) {
    return orEmpty(reader.getNamespaceURI(prefix));
  }

  /** Refuses a document whose root is another element. */
  public void requireRoot(String root, String format) {
    if (!name().equals(root)) {
      throw fault(
          format + " starts with <" + root + ">, but this has " + Encodings.quote(name()) + ".");
    }
  }

  /**
   * Moves to each child of the current element in turn, and gives its name. Whatever is left of a
   * child is passed over.
   *
   * @param namespaces those whose elements count; none for all
   */
  public Iterable<String> children(String... namespaces) {
    Children children = new Children(List.of(namespaces));
    return () -> children;
  }

  /** The current element's own text, which must be ASCII. */
  public InputStream content() {
    return new Content();
  }

  /** The current element's own text, such as a flag, up to 100 characters and stripped. */
  public String shortContent() {
    try (InputStream content = content()) {
      return new String(content.readNBytes(100), StandardCharsets.ISO_8859_1).strip();
    } catch (IOException e) {
      throw IoFailures.reading(file, e);
    }
  }

  /** Reads to the end, which shows whether the document is whole. */
  public void finish() {
    while (reader.getEventType() != XMLStreamConstants.END_DOCUMENT) {
      advance();
    }
  }

  /** An attribute that has no prefix, or nothing. */
  public String text(String attribute) {
    return text("", attribute);
  }

  public String text(String namespace, String attribute) {
    return orEmpty(reader.getAttributeValue(namespace, attribute)).strip();
  }

  public boolean has(String attribute) {
    return !text(attribute).isEmpty();
  }

  /** An attribute that must be a finite number, times a factor. */
  public double number(String attribute, double factor) {
    return number(attribute, text(attribute), factor);
  }

  /** As {@link #number(String, double)}, for a value that was found in another way. */
  public double number(String attribute, String value, double factor) {
    double number = Decimals.parse(value) * factor;
    if (!Double.isFinite(number)) {
      throw unexpected(attribute, value, "a finite number");
    }
    return number;
  }

  /** An attribute that must be so many finite numbers, with blanks between them. */
  public double[] numbers(String attribute, int count) {
    String[] words = text(attribute).split("\\s+", count + 1);
    double[] numbers = Arrays.stream(words).mapToDouble(Decimals::parse).toArray();
    if (numbers.length != count || Arrays.stream(numbers).anyMatch(Double::isNaN)) {
      throw unexpected(attribute, text(attribute), count + " finite numbers");
    }
    return numbers;
  }

  /** An attribute that must be a whole number and not negative. */
  public long count(String attribute) {
    return count(attribute, text(attribute));
  }

  /** As {@link #count(String)}, for a value that was found in another way. */
  public long count(String attribute, String value) {
    byte[] digits = value.getBytes(StandardCharsets.ISO_8859_1);
    long count = Decimals.parseWhole(digits, 0, digits.length);
    if (count < 0) {
      throw unexpected(attribute, value, "a whole number");
    }
    return count;
  }

  /** An attribute that must be the number, from 0, of one of so many vertices. */
  public int vertex(String attribute, int vertices) {
    long index = count(attribute);
    if (index >= vertices) {
      throw fault(
          "There is no vertex "
              + index
              + ": there are "
              + Numbers.count(vertices)
              + ", counted from 0.");
    }
    return (int) index;
  }

  /** The line in which the current element's tag ends. */
  public long line() {
    return reader.getLocation().getLineNumber();
  }

  /** Where the cursor is, such as "3D/3dmodel.model, line 12". */
  public String place() {
    return place(reader.getLocation());
  }

  public StrutworkException fault(String cause) {
    return StrutworkException.in(file, place(), cause);
  }

  /** An attribute of the current element is missing, or is not what it must be. */
  public StrutworkException unexpected(String attribute, String value, String expected) {
    String element = "<" + name() + ">";
    return fault(
        value.isEmpty()
            ? element + " lacks the attribute " + attribute + "."
            : "The "
                + attribute
                + " of "
                + element
                + " must be "
                + expected
                + ", not "
                + Encodings.quote(value)
                + ".");
  }

  private int advance() {
    try {
      int event = reader.next();
      sinceLastEvent = 0;
      if (event == XMLStreamConstants.START_ELEMENT) {
        Limits.NESTING.check(file, ++depth);
      } else if (event == XMLStreamConstants.END_ELEMENT) {
        depth--;
      } else if (event == XMLStreamConstants.DTD) {
        throw doctype();
      }
      return event;
    } catch (XMLStreamException e) {
      throw malformed(e);
    } catch (MissingResourceException e) {
      // The JDK has no words for some faults within a DOCTYPE.
      throw doctype();
    }
  }

  private StrutworkException doctype() {
    return fault("A DOCTYPE is not allowed. Remove it.");
  }

  private StrutworkException malformed(XMLStreamException failure) {
    String reason = orEmpty(failure.getMessage()).replaceFirst("(?s)^.*?Message: ", "");
    return StrutworkException.in(
        file,
        place(failure.getLocation()),
        "The XML is cut off or damaged. " + reason.replaceAll("[\\p{Cc}\\s]+", " "));
  }

  private String place(@Nullable Location location) {
    return part + "line " + (location == null ? 1 : Math.max(1, location.getLineNumber()));
  }

  private static String orEmpty(@Nullable String text) {
    return text == null ? "" : text;
  }

  private final class Children implements Iterator<String> {
    private final List<String> namespaces;
    private final int parent = depth;
    private boolean waiting;

    Children(List<String> namespaces) {
      this.namespaces = namespaces;
    }

    @Override
    public boolean hasNext() {
      while (!waiting && depth >= parent) {
        waiting =
            advance() == XMLStreamConstants.START_ELEMENT
                && depth == parent + 1
                && (namespaces.isEmpty() || namespaces.contains(orEmpty(reader.getNamespaceURI())));
      }
      return waiting;
    }

    @Override
    public String next() {
      if (!hasNext()) {
        throw new NoSuchElementException();
      }
      waiting = false;
      return name();
    }
  }

  private final class Content extends InputStream {
    private final int element = depth;
    private char[] characters = new char[0];
    private int next;
    private int end;

    @Override
    public int read() {
      while (next == end) {
        if (depth < element) {
          return -1;
        }
        if (advance() == XMLStreamConstants.CHARACTERS && depth == element) {
          characters = reader.getTextCharacters();
          next = reader.getTextStart();
          end = next + reader.getTextLength();
        }
      }
      return Math.min(characters[next++], 0xFF);
    }
  }

  /** The parser holds a whole tag or comment in memory, so none may go on for ever. */
  @NonNullByDefault({})
  private final class Watched extends FilterReader {
    Watched(InputStream text) {
      super(new InputStreamReader(text, StandardCharsets.UTF_8));
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
      int count = super.read(buffer, offset, length);
      sinceLastEvent += count;
      Limits.LINE_BYTES.check(file, sinceLastEvent);
      return count;
    }
  }
}
