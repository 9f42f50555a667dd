package org.strutwork.cli.internal;

import java.util.stream.Collectors;
import picocli.CommandLine;

/** A command's help, wrapped here because picocli also breaks lines inside ".3mf" and "a.b". */
final class HelpText {
  private static final int WIDTH = 100;
  private static final int UNWRAPPED = 1000;
  private static final int WIDEST_OPTION = 28;
  private static final String COLUMN_GAP = "  ";

  private HelpText() {}

  static String of(CommandLine parser) {
    // Options are shown with a space before their value, and taken with an equals sign too.
    parser.setSeparator(" ");
    parser.setUsageHelpWidth(UNWRAPPED).setUsageHelpLongOptionsMaxWidth(WIDEST_OPTION);
    return parser
        .getUsageMessage()
        .stripTrailing()
        .lines()
        .map(HelpText::wrapped)
        .collect(Collectors.joining(System.lineSeparator()));
  }

  /** An option's description continues a little to the right of where it began. */
  private static String wrapped(String line) {
    int gap = line.lastIndexOf(COLUMN_GAP);
    int indent = gap < 0 ? 0 : gap + 2 * COLUMN_GAP.length();
    int space = line.lastIndexOf(' ', WIDTH);
    StringBuilder text = new StringBuilder();
    String rest = line;
    while (rest.length() > WIDTH && space > indent) {
      text.append(rest, 0, space).append(System.lineSeparator());
      rest = " ".repeat(indent) + rest.substring(space + 1);
      space = rest.lastIndexOf(' ', WIDTH);
    }
    return text + rest;
  }
}
