package org.strutwork.ui.help.internal;

import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.LineStyleEvent;
import org.eclipse.swt.custom.PaintObjectEvent;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.strutwork.ui.help.internal.pages.Block;
import org.strutwork.ui.help.internal.pages.Manual;
import org.strutwork.ui.help.internal.pages.ManualPage;
import org.strutwork.ui.internal.Coalesced;

/** Shows a page as one text, which can be selected and copied. */
final class PageText {
  private static final int MARGIN = 20;
  private static final int NARROWEST = 200;

  /**
   * A page that is ready to show.
   *
   * @param pictures by their links
   * @param followable whether a link leads anywhere
   */
  record Content(ManualPage page, Map<String, ImageData> pictures, Predicate<String> followable) {
    /** Decodes the pictures, so it is not for the UI thread. */
    static Content of(ManualPage page, Predicate<String> followable) {
      Map<String, ImageData> pictures = new HashMap<>();
      for (Block.Picture picture : page.pictures()) {
        page.address()
            .resolve(picture.link())
            .flatMap(address -> Manual.bytesOf(address.file()))
            .ifPresent(
                bytes ->
                    pictures.put(picture.link(), new ImageData(new ByteArrayInputStream(bytes))));
      }
      return new Content(page, pictures, followable);
    }
  }

  private final StyledText text;
  private final Map<ImageData, Image> images = new IdentityHashMap<>();
  private Optional<Content> content = Optional.empty();
  private Optional<Typesetting> setting = Optional.empty();
  private Optional<Pattern> sought = Optional.empty();
  private Looks looks;
  private int width;

  PageText(Composite parent, Consumer<String> followed) {
    text = new StyledText(parent, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
    looks = new Looks(text);
    text.setMargins(MARGIN, 0, MARGIN, 0);
    text.setLineSpacing(3);
    text.setCaret(null);
    IntStream.of(
            SWT.ARROW_UP,
            SWT.ARROW_DOWN,
            SWT.ARROW_LEFT,
            SWT.ARROW_RIGHT,
            SWT.PAGE_UP,
            SWT.PAGE_DOWN,
            SWT.HOME,
            SWT.END)
        .forEach(key -> text.setKeyBinding(key, SWT.NULL));
    text.addLineStyleListener(this::style);
    text.addLineBackgroundListener(
        event ->
            lineAt(event.lineOffset)
                .filter(Typesetting.Line::shaded)
                .ifPresent(line -> event.lineBackground = looks.shade()));
    text.addPaintObjectListener(this::paint);
    Coalesced refit = new Coalesced(text, this::refit);
    text.addListener(SWT.Resize, event -> refit.request());
    text.addListener(SWT.Paint, event -> refit.request());
    text.addListener(SWT.MouseMove, this::hover);
    text.addListener(
        SWT.MouseUp,
        event -> {
          if (event.button == 1 && text.getSelectionCount() == 0) {
            linkAt(event).ifPresent(followed);
          }
        });
    text.addListener(SWT.KeyDown, this::scroll);
    text.addListener(SWT.Dispose, event -> dropImages());
    Menu menu = new Menu(text);
    MenuItem copy = new MenuItem(menu, SWT.PUSH);
    copy.setText("&Copy");
    copy.addListener(SWT.Selection, event -> text.copy());
    menu.addListener(SWT.Show, event -> copy.setEnabled(text.getSelectionCount() > 0));
    text.setMenu(menu);
  }

  StyledText control() {
    return text;
  }

  /** Shows a page from one of its blocks on. */
  void show(Content next, int block) {
    dropImages();
    content = Optional.of(next);
    set(next, block);
  }

  /** Puts a sentence in the place of the page. */
  void say(String sentence) {
    content = Optional.empty();
    setting = Optional.empty();
    text.setText(sentence);
  }

  /** Marks words wherever they stand, on this page and the next ones. */
  void mark(List<String> words) {
    sought =
        Optional.of(words.stream().map(Pattern::quote).collect(Collectors.joining("|")))
            .filter(any -> !any.isEmpty())
            .map(any -> Pattern.compile(any, Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE));
    text.redraw();
  }

  /** The index of the block at the top of the window. */
  int topBlock() {
    return lineAt(text.getOffsetAtLine(text.getLineIndex(0)))
        .map(Typesetting.Line::block)
        .orElse(0);
  }

  private void refit() {
    if (width != usableWidth() || !looks.isCurrent()) {
      content.ifPresent(shown -> set(shown, topBlock()));
    }
  }

  private int usableWidth() {
    return Math.max(NARROWEST, text.getClientArea().width - 2 * MARGIN - 2);
  }

  private void set(Content shown, int block) {
    looks = new Looks(text);
    width = usableWidth();
    Typesetting next =
        new Typesetting(shown.page(), shown.pictures(), shown.followable(), looks, width);
    setting = Optional.empty();
    text.setText("");
    setting = Optional.of(next);
    // The blank lines let the last heading, too, come to the top of the window.
    text.setText(
        next.text() + "\n".repeat(text.getDisplay().getBounds().height / text.getLineHeight()));
    text.setTopIndex(next.lineOf(block));
  }

  private Optional<Typesetting.Line> lineAt(int offset) {
    int index = text.getLineAtOffset(Math.min(offset, text.getCharCount()));
    return setting
        .map(Typesetting::lines)
        .filter(lines -> index < lines.size())
        .map(lines -> lines.get(index));
  }

  private void style(LineStyleEvent event) {
    lineAt(event.lineOffset)
        .ifPresent(
            line -> {
              event.wrapIndent = line.left();
              event.tabStops = line.tabStops().length == 0 ? null : line.tabStops();
              event.styles =
                  line.styles().stream()
                      .flatMap(style -> marked(style, event).stream())
                      .toArray(StyleRange[]::new);
            });
  }

  /** Cuts a style where the sought words begin and end. */
  private List<StyleRange> marked(StyleRange style, LineStyleEvent line) {
    if (sought.isEmpty()) {
      return List.of(style);
    }
    List<StyleRange> pieces = new ArrayList<>();
    int from = style.start - line.lineOffset;
    int end = from + style.length;
    Matcher words = sought.get().matcher(line.lineText).region(from, end);
    while (words.find()) {
      pieces.add(piece(style, line.lineOffset + from, words.start() - from));
      StyleRange word = piece(style, line.lineOffset + words.start(), words.end() - words.start());
      word.background = looks.found();
      pieces.add(word);
      from = words.end();
    }
    pieces.add(piece(style, line.lineOffset + from, end - from));
    pieces.removeIf(piece -> piece.length == 0);
    return pieces;
  }

  private static StyleRange piece(StyleRange style, int start, int length) {
    StyleRange piece = (StyleRange) style.clone();
    piece.start = start;
    piece.length = length;
    return piece;
  }

  private void paint(PaintObjectEvent event) {
    if (event.style.data instanceof ImageData pixels) {
      Image image = images.computeIfAbsent(pixels, data -> new Image(text.getDisplay(), data));
      int height = event.style.metrics.ascent;
      event.gc.setInterpolation(SWT.HIGH);
      event.gc.drawImage(
          image,
          0,
          0,
          pixels.width,
          pixels.height,
          event.x,
          event.y + event.ascent - height,
          event.style.metrics.width,
          height);
    }
  }

  private void hover(Event event) {
    Optional<String> link = linkAt(event);
    text.setCursor(link.isPresent() ? text.getDisplay().getSystemCursor(SWT.CURSOR_HAND) : null);
    String tip = link.filter(ManualWindow::isWebLink).orElse("");
    if (!tip.equals(text.getToolTipText())) {
      text.setToolTipText(tip);
    }
  }

  private Optional<String> linkAt(Event event) {
    int offset = text.getOffsetAtPoint(new Point(event.x, event.y));
    return offset < 0
        ? Optional.empty()
        : lineAt(offset).stream()
            .flatMap(line -> line.styles().stream())
            .filter(style -> style.start <= offset && offset < style.start + style.length)
            .flatMap(style -> style.data instanceof String link ? Stream.of(link) : Stream.empty())
            .findFirst();
  }

  /** With no caret to move, the keys move the page. */
  private void scroll(Event key) {
    int line = text.getLineHeight();
    int page = text.getClientArea().height - 2 * line;
    int top = text.getTopPixel();
    switch (key.keyCode) {
      case SWT.ARROW_UP -> text.setTopPixel(top - 3 * line);
      case SWT.ARROW_DOWN -> text.setTopPixel(top + 3 * line);
      case SWT.PAGE_UP -> text.setTopPixel(top - page);
      case SWT.PAGE_DOWN, SWT.SPACE -> text.setTopPixel(top + page);
      case SWT.HOME -> text.setTopIndex(0);
      default -> {}
    }
  }

  private void dropImages() {
    images.values().forEach(Image::dispose);
    images.clear();
  }
}
