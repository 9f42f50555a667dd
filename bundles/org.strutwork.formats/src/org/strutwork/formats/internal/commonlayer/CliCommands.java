package org.strutwork.formats.internal.commonlayer;

import org.strutwork.formats.internal.input.Input;

/** The text of a CLI file: commands such as {@code $$LAYER/0.1}, with comments between them. */
final class CliCommands {
  static final String HEADER_END = "HEADEREND";

  private static final int LONGEST_NAME = 40;

  private final Input in;

  CliCommands(Input in) {
    this.in = in;
  }

  /** Reads the name of a command that must follow, in upper case. */
  String next() {
    skipComments();
    if (!in.skip('$') || !in.skip('$')) {
      in.word();
      throw in.unexpected("a command that starts with $$");
    }
    StringBuilder name = new StringBuilder();
    // A binary body follows the header's last letter at once.
    while (name.length() < LONGEST_NAME && !HEADER_END.contentEquals(name) && isLetter(in.peek())) {
      name.append(Character.toUpperCase((char) in.peek()));
      in.skip((char) in.peek());
    }
    return name.toString();
  }

  /** Makes the command's next parameter the input's token. */
  Input parameter() {
    skipComments();
    if (in.skip('/') || in.skip(',')) {
      skipComments();
    }
    in.wordUpTo(',', '/', '$');
    return in;
  }

  /** Reads the number of a label. Programs write all sorts of things there, which count as 0. */
  long id() {
    String text = parameter().token();
    return text.matches("\\d{1,18}") ? Long.parseLong(text) : 0;
  }

  /** Passes parameters of any kind. */
  void skipParameters() {
    for (skipComments(); in.peek() >= 0 && !atCommand(); skipComments()) {
      if (!in.wordUpTo('$', '/', '/')) {
        in.skip((char) in.peek());
      }
    }
  }

  /** Passes the comma that some programs leave after a command's last parameter. */
  void endParameters() {
    in.skipSpace();
    in.skip(',');
  }

  private boolean atCommand() {
    return in.peek() == '$' && in.peekSecond() == '$';
  }

  private void skipComments() {
    while (in.skipSpace() && in.peek() == '/' && in.peekSecond() == '/') {
      in.skip('/');
      in.skip('/');
      skipRestOfComment();
    }
  }

  /** A comment ends at two slashes or, where they were forgotten, at a line with a command. */
  private void skipRestOfComment() {
    while (true) {
      if (!in.wordUpTo('/', '/', '/') && in.skip('/') && in.skip('/')) {
        return;
      }
      boolean lineEnds = in.peek() == '\n' || in.peek() == '\r';
      if (!in.skipSpace() || lineEnds && atCommand()) {
        return;
      }
    }
  }

  private static boolean isLetter(int character) {
    return (character | ' ') >= 'a' && (character | ' ') <= 'z';
  }
}
