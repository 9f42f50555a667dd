package org.strutwork.ui.help.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.themes.ColorUtil;
import org.strutwork.ui.help.internal.pages.Phrase;

/** The fonts and colours of a page, derived from those that the theme gave its control. */
final class Looks {
  private static final RGB GREY = new RGB(0x80, 0x8a, 0x96);
  private static final RGB YELLOW = new RGB(0xff, 0xd2, 0x3c);

  private final Control control;
  private final RGB paper;
  private final Map<List<Integer>, Font> fonts = new HashMap<>();

  Looks(Control control) {
    this.control = control;
    paper = control.getBackground().getRGB();
  }

  /** False after a change of theme. */
  boolean isCurrent() {
    return paper.equals(control.getBackground().getRGB());
  }

  /** Behind listings, and every second row of a table. */
  Color shade() {
    return new Color(ColorUtil.blend(GREY, paper, 12));
  }

  Color found() {
    return new Color(ColorUtil.blend(YELLOW, paper, 40));
  }

  Color muted() {
    return new Color(GREY);
  }

  /**
   * The style of a run, with no place yet. The font is larger than the control's by some points.
   */
  StyleRange styleOf(Phrase.Run run, int larger) {
    int style = (run.bold() ? SWT.BOLD : SWT.NORMAL) | (run.italic() ? SWT.ITALIC : SWT.NORMAL);
    StyleRange range = new StyleRange();
    range.font =
        fonts.computeIfAbsent(
            List.of(run.code() ? 1 : 0, style, larger), key -> font(run.code(), style, larger));
    if (run.link().isPresent()) {
      boolean dark = paper.getHSB()[2] < 0.5;
      range.foreground = dark ? new Color(0x74, 0xb4, 0xfa) : new Color(0x14, 0x5f, 0xb8);
      range.underline = true;
      range.data = run.link().get();
    }
    return range;
  }

  private Font font(boolean code, int style, int larger) {
    return JFaceResources.managerFor(control)
        .create(
            FontDescriptor.createFrom(code ? JFaceResources.getTextFont() : control.getFont())
                .setStyle(style)
                .setHeight(control.getFont().getFontData()[0].getHeight() + larger));
  }
}
