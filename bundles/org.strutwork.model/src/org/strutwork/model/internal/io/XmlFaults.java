package org.strutwork.model.internal.io;

import java.util.List;
import java.util.regex.Pattern;

/** Words for the slips that people make in XML, in place of the parser's own. */
final class XmlFaults {
  private XmlFaults() {}

  /**
   * The cause and remedy for a parser's complaint; the complaint itself if it is a rare one.
   *
   * @param open the innermost element that was open
   */
  static String explain(String complaint, String open) {
    if (complaint.contains("Open quote")) {
      return "a value needs straight quotes around it, as in radius=\"0.5\".";
    } else if (complaint.contains("must not contain the '<'")) {
      return "a value's closing quote is missing, here or above. In a value, write < as &lt;.";
    } else if (complaint.contains("within the same entity")
        || complaint.contains("Premature end")) {
      return "the file ends inside "
          + open
          + ". It is cut off, or lacks an end tag or the --> of a comment.";
    } else if (complaint.contains("entity")) {
      return "an & stands by itself. Write it as &amp;.";
    } else if (complaint.contains("matching end-tag")) {
      return unclosed(open, "this end tag");
    } else if (complaint.contains("followed by either attribute")) {
      return "a tag is broken. Put spaces between its attributes, and end it with > or />.";
    } else if (complaint.contains("following the root element")
        || complaint.contains("trailing section")) {
      return "there is more after the end of the design. Move it before </design>.";
    }
    return "the XML is broken. " + complaint;
  }

  static String unclosed(String open, String next) {
    return open + " is still open at " + next + ". Close it first, with /> or an end tag.";
  }

  /** The line of an attribute, in a tag that may run over several and ends on {@code lastLine}. */
  static int lineOfAttribute(String text, String name, int lastLine) {
    Pattern assignment = Pattern.compile("(^|\\s)" + Pattern.quote(name) + "\\s*(=|$)");
    List<String> lines = text.lines().limit(lastLine).toList();
    int line = lines.size();
    while (line > 1 && !assignment.matcher(lines.get(line - 1)).find()) {
      line--;
    }
    return line;
  }
}
