package org.strutwork.ui.help.internal;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.strutwork.core.StrutworkException;
import org.strutwork.ui.help.internal.pages.Address;
import org.strutwork.ui.help.internal.pages.Block;
import org.strutwork.ui.help.internal.pages.Manual;
import org.strutwork.ui.help.internal.pages.ManualPage;
import org.strutwork.ui.internal.BackgroundTask;
import org.strutwork.ui.internal.Dialogs;
import org.strutwork.ui.internal.Icons;

/** The manual's window. A view would be out of reach behind a wizard, which is modal. */
final class ManualWindow {
  private static final String TITLE = "Strutwork Manual";
  private static final int WIDTH = 1000;
  private static final int HEIGHT = 900;
  private static final int EDGE = 40;

  /** A page, and the index of the block at the top of the window. */
  private record Place(Address address, int block) {}

  private record Loaded(Manual manual, PageText.Content content) {}

  private final BackgroundTask reading = BackgroundTask.hidden("Reading the manual");
  private final Deque<Place> earlier = new ArrayDeque<>();
  private final Deque<Place> later = new ArrayDeque<>();
  private final Shell shell;
  private final ToolItem back;
  private final ToolItem forward;
  private final Text search;
  private final Contents contents;
  private final PageText page;
  private Optional<Manual> manual = Optional.empty();
  private Optional<Address> current = Optional.empty();

  private ManualWindow(Shell owner) {
    shell = new Shell(owner, SWT.SHELL_TRIM);
    shell.setData(this);
    shell.setText(TITLE);
    shell.setImages(owner.getImages());
    shell.setLayout(new FillLayout());
    SashForm halves = new SashForm(shell, SWT.HORIZONTAL);
    Composite side = new Composite(halves, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).extendedMargins(4, 2, 6, 0).applyTo(side);
    ToolBar tools = new ToolBar(side, SWT.FLAT);
    back = tool(tools, "Back", "back", () -> step(earlier, later));
    forward = tool(tools, "Forward", "forward", () -> step(later, earlier));
    search = new Text(side, SWT.SEARCH | SWT.ICON_CANCEL);
    search.setMessage("Search");
    GridDataFactory.fillDefaults().align(SWT.FILL, SWT.CENTER).grab(true, false).applyTo(search);
    contents = new Contents(side, this::go);
    GridDataFactory.fillDefaults().span(2, 1).grab(true, true).applyTo(contents.control());
    page = new PageText(halves, this::follow);
    halves.setWeights(27, 73);

    search.addListener(SWT.Modify, event -> list());
    search.addListener(
        SWT.DefaultSelection,
        event -> {
          if (!words().isEmpty()) {
            contents.chooseFirst();
          }
        });
    Stream.<Control>of(search, contents.control(), page.control())
        .forEach(control -> control.addListener(SWT.KeyDown, this::press));
    shell.addListener(SWT.Dispose, event -> reading.cancel());
    Rectangle screen = owner.getMonitor().getClientArea();
    int width = Math.min(WIDTH, screen.width - 2 * EDGE);
    shell.setBounds(
        screen.x + screen.width - width - EDGE,
        screen.y + EDGE,
        width,
        Math.min(HEIGHT, screen.height - 2 * EDGE));
    shell.open();
    page.control().setFocus();
  }

  /** Brings forward the one that belongs to a window or a dialog, and so closes with it. */
  static ManualWindow over(Shell owner) {
    for (Shell child : owner.getShells()) {
      if (child.getParent() == owner && child.getData() instanceof ManualWindow open) {
        child.setMinimized(false);
        child.setActive();
        return open;
      }
    }
    return new ManualWindow(owner);
  }

  static boolean isWebLink(String link) {
    return link.startsWith("https://") || link.startsWith("http://");
  }

  void go(Address address) {
    here().ifPresent(earlier::push);
    later.clear();
    show(address, Optional.empty());
  }

  private void step(Deque<Place> from, Deque<Place> to) {
    if (!from.isEmpty()) {
      here().ifPresent(to::push);
      Place place = from.pop();
      show(place.address(), Optional.of(place.block()));
    }
  }

  private Optional<Place> here() {
    return current.map(address -> new Place(address, page.topBlock()));
  }

  private void show(Address address, Optional<Integer> block) {
    back.setEnabled(!earlier.isEmpty());
    forward.setEnabled(!later.isEmpty());
    Optional<Manual> known = manual;
    reading.start(
        progress -> load(known.orElseGet(Manual::installed), address),
        loaded -> {
          current = Optional.of(address);
          if (manual.isEmpty()) {
            manual = Optional.of(loaded.manual());
            list();
          }
          ManualPage shown = loaded.content().page();
          page.show(loaded.content(), block.orElse(headingOf(shown, address.anchor())));
          contents.follow(address);
        },
        page::say);
  }

  private static Loaded load(Manual manual, Address address) {
    ManualPage page =
        manual
            .page(address)
            .orElseThrow(
                () -> new StrutworkException("The manual has no page " + address.file() + "."));
    return new Loaded(
        manual,
        PageText.Content.of(
            page,
            link -> isWebLink(link) || address.resolve(link).flatMap(manual::page).isPresent()));
  }

  private static int headingOf(ManualPage page, String anchor) {
    return IntStream.range(0, page.blocks().size())
        .filter(
            i ->
                page.blocks().get(i) instanceof Block.Heading heading
                    && heading.anchor().equals(anchor))
        .findFirst()
        .orElse(0);
  }

  private void follow(String link) {
    if (!isWebLink(link)) {
      current.flatMap(address -> address.resolve(link)).ifPresent(this::go);
    } else if (!Program.launch(link)) {
      Dialogs.error(shell, TITLE, "No web browser was found to open " + link);
    }
  }

  private List<String> words() {
    return Stream.of(search.getText().split("\\s+")).filter(word -> !word.isEmpty()).toList();
  }

  private void list() {
    manual.ifPresent(all -> contents.list(all, words()));
    current.ifPresent(contents::follow);
    page.mark(words());
  }

  private void press(Event key) {
    int stroke = key.stateMask & SWT.MODIFIER_MASK | key.keyCode;
    if (stroke == (SWT.MOD1 | 'f')) {
      search.setFocus();
      search.selectAll();
    } else if (stroke == (SWT.ALT | SWT.ARROW_LEFT)) {
      step(earlier, later);
    } else if (stroke == (SWT.ALT | SWT.ARROW_RIGHT)) {
      step(later, earlier);
    }
  }

  private static ToolItem tool(ToolBar bar, String name, String icon, Runnable action) {
    ToolItem tool = new ToolItem(bar, SWT.PUSH);
    tool.setToolTipText(name);
    tool.setImage(Icons.image(bar, Icons.of(ManualWindow.class, icon)));
    tool.addListener(SWT.Selection, event -> action.run());
    return tool;
  }
}
