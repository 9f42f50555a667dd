package org.strutwork.formats.internal.threemf;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.io.TextBuffer;
import org.strutwork.formats.internal.output.SafeNames;
import org.strutwork.formats.internal.output.SkeletonText;
import org.strutwork.formats.internal.output.ZipOutput;

/** The XML that all 3MF files that are written share. */
final class Markup {
  static final String ROOT_PART = "3D/3dmodel.model";

  private static final String DECLARATION = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n";
  private static final String PACKAGE = "http://schemas.openxmlformats.org/package/2006/";

  private Markup() {}

  /** Adds the two parts by which a reader finds the root model. */
  static void startPackage(ZipOutput zip) throws IOException {
    zip.add(
        "[Content_Types].xml",
        DECLARATION
            + "<Types xmlns=\""
            + PACKAGE
            + "content-types\">\n"
            + "<Default Extension=\"rels\""
            + " ContentType=\"application/vnd.openxmlformats-package.relationships+xml\"/>\n"
            + "<Default Extension=\"model\""
            + " ContentType=\"application/vnd.ms-package.3dmanufacturing-3dmodel+xml\"/>\n"
            + "</Types>\n");
    zip.add("_rels/.rels", relationshipTo(ROOT_PART));
  }

  static String relationshipTo(String part) {
    return DECLARATION
        + "<Relationships xmlns=\""
        + PACKAGE
        + "relationships\">\n"
        + "<Relationship Id=\"model\" Target=\"/"
        + part
        + "\" Type=\""
        + Namespaces.MODEL_RELATIONSHIP
        + "\"/>\n</Relationships>\n";
  }

  /**
   * A model up to its first resource.
   *
   * @param extensions the namespaces that it requires, by their prefixes
   */
  static String modelStart(String name, Map<String, String> extensions) {
    Map<String, String> sorted = new TreeMap<>(extensions);
    StringBuilder text = new StringBuilder(DECLARATION);
    text.append("<model unit=\"millimeter\" xml:lang=\"en-US\" xmlns=\"" + Namespaces.CORE + "\"");
    sorted.forEach((prefix, uri) -> text.append(" xmlns:" + prefix + "=\"" + uri + "\""));
    if (!sorted.isEmpty()) {
      text.append(" requiredextensions=\"" + String.join(" ", sorted.keySet()) + "\"");
    }
    return text.append(">\n<metadata name=\"Title\">" + SafeNames.xml(name) + "</metadata>\n")
        .append("<metadata name=\"Application\">Strutwork</metadata>\n<resources>\n")
        .toString();
  }

  /** A mesh object up to its first vertex. Further attributes start with a blank. */
  static String objectStart(int id, String name, String attributes) {
    return "<object id=\""
        + id
        + "\" type=\"model\" name=\""
        + SafeNames.xml(name)
        + "\""
        + attributes
        + ">\n<mesh>\n<vertices>\n";
  }

  /** A model from after its last resource, with a build of these objects. */
  static String modelEnd(List<Integer> objects) {
    StringBuilder text = new StringBuilder("</resources>\n<build>\n");
    objects.forEach(id -> text.append("<item objectid=\"" + id + "\"/>\n"));
    return text.append("</build>\n</model>\n").toString();
  }

  static void vertex(TextBuffer text, double x, double y, double z, int decimals) {
    text.add("<vertex x=\"").add(x, decimals).add("\" y=\"").add(y, decimals);
    text.add("\" z=\"").add(z, decimals).add("\"/>\n");
  }

  static void vertex(TextBuffer text, Vec3 point) {
    vertex(text, point.x(), point.y(), point.z(), SkeletonText.DECIMALS);
  }

  static void triangle(TextBuffer text, long first, long second, long third) {
    text.add("<triangle v1=\"").add(first).add("\" v2=\"").add(second);
    text.add("\" v3=\"").add(third).add("\"/>\n");
  }
}
