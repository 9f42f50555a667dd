package org.strutwork.ui.views.internal.cell;

import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.design.internal.elements.Placements;
import org.strutwork.design.internal.sketch.UnitCube;
import org.strutwork.model.Node;
import org.strutwork.render.internal.Camera;
import org.strutwork.render.internal.Palette;
import org.strutwork.render.internal.Viewport;
import org.strutwork.ui.internal.Preferences;
import org.strutwork.ui.views.internal.canvas.GcPen;
import org.strutwork.ui.views.internal.canvas.Screens;

/** Lets the user drag a cell's nodes, and join them by clicking. It needs no OpenGL. */
public final class CellCanvas extends Canvas {
  private static final double GRID_STEP = 1.0 / 16;
  private static final double FINE_STEP = 0.001;
  private static final double DEGREES_A_POINT = 0.4;

  /** A press that moves no further than this many points is a click. */
  private static final int CLICK_SLACK = 3;

  /** Askew, so that no two of the cube's landmarks hide each other. */
  private static final Camera HOME = new Camera(new Vec3(0.5, 0.5, 0.5), 24, 18, 1.7);

  private final BooleanSupplier snaps;
  private final Runnable stateChanged;
  private Camera camera = HOME;
  private Optional<EditedCell> edited = Optional.empty();
  private Optional<Press> press = Optional.empty();
  private Optional<NodeDrag> drag = Optional.empty();
  private boolean moved;
  private Optional<EObject> hovered = Optional.empty();
  private Point pointer = new Point(0, 0);

  /** Where the strut starts that the next click ends. */
  private Optional<Vec3> anchor = Optional.empty();

  private record Press(Point at, Camera camera, Optional<Node> node) {}

  CellCanvas(Composite parent, BooleanSupplier snaps, Runnable stateChanged) {
    super(parent, SWT.NO_BACKGROUND | SWT.DOUBLE_BUFFERED);
    this.snaps = snaps;
    this.stateChanged = stateChanged;
    addPaintListener(event -> paint(new GcPen(event.gc)));
    addListener(SWT.MouseDown, this::press);
    addListener(SWT.MouseMove, this::move);
    addListener(SWT.MouseUp, this::release);
    addListener(SWT.MouseDoubleClick, this::doubleClick);
    addListener(SWT.KeyDown, this::key);
    addListener(SWT.Dispose, event -> endDrag(true));
    addListener(
        SWT.Traverse,
        event ->
            event.doit =
                event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS);
    Preferences.onChange(this, this::redraw);
  }

  /** Where a point of the cell is on this canvas. */
  public Point positionOf(Vec3 place) {
    Vec3 at = viewport().project(place);
    return new Point((int) Math.round(at.x()), (int) Math.round(at.y()));
  }

  void show(Optional<EditedCell> next) {
    if (!next.equals(edited)) {
      edited = next;
      anchor = Optional.empty();
      endDrag(true);
    }
    // An undo, or a selection made elsewhere, ends the joining.
    anchor =
        anchor.filter(
            place ->
                edited
                    .filter(
                        own ->
                            own.cell().getStruts().isEmpty()
                                || own.selected(Node.class)
                                    .filter(node -> UnitCube.same(Placements.of(node), place))
                                    .isPresent())
                    .isPresent());
    redraw();
  }

  /** What the pointer can do next. */
  String hint() {
    if (drag.isPresent()) {
      return drag.get().ways().isEmpty()
          ? "This node cannot move: it is a corner, or the symmetry holds it."
          : (drag.get().hasDepth()
                  ? "Shift+drag moves this node in depth. "
                  : "A face or the symmetry keeps it on the lines. ")
              + "Esc takes the drag back.";
    } else if (anchor.isPresent()) {
      return "Click another node or a ring to join them, or press Esc.";
    }
    return showsLandmarks()
        ? "Click two rings to draw a strut, or start from a built-in cell."
        : "Drag a node, or click two to join them. Double-click a strut to add a node.";
  }

  private void press(Event event) {
    setFocus();
    endDrag(true);
    Point at = new Point(event.x, event.y);
    moved = false;
    press =
        Optional.of(
            new Press(
                at,
                camera,
                picture().filter(any -> event.button == 1).flatMap(picture -> picture.nodeAt(at))));
  }

  private void move(Event event) {
    pointer = new Point(event.x, event.y);
    if (press.isEmpty() || edited.isEmpty()) {
      Optional<EObject> under = elementAt(pointer);
      if (!under.equals(hovered) || anchor.isPresent()) {
        hovered = under;
        setCursor(under.isPresent() ? getDisplay().getSystemCursor(SWT.CURSOR_HAND) : null);
        redraw();
      }
      return;
    }
    Press from = press.get();
    int right = event.x - from.at().x;
    int down = event.y - from.at().y;
    if (!moved && Math.hypot(right, down) > CLICK_SLACK) {
      moved = true;
      from.node().ifPresent(node -> startDrag(node, (event.stateMask & SWT.SHIFT) != 0));
    }
    if (drag.isPresent()) {
      drag.get().follow(right, down, snaps.getAsBoolean() ? GRID_STEP : FINE_STEP);
    } else if (moved) {
      camera =
          from.camera().orbited(-DEGREES_A_POINT * right, DEGREES_A_POINT * down, HOME.centre());
      redraw();
    }
  }

  private void startDrag(Node node, boolean across) {
    EditedCell own = edited.orElseThrow();
    anchor = Optional.empty();
    own.design().select(List.of(node));
    drag = Optional.of(new NodeDrag(own, node, viewport(), across));
    changed();
  }

  private void release(Event event) {
    boolean clicked = press.isPresent() && !moved && event.button == 1;
    endDrag(true);
    pointer = new Point(event.x, event.y);
    if (clicked) {
      picture().ifPresent(this::click);
    }
    changed();
  }

  private void click(CellPicture picture) {
    EditedCell own = picture.edited();
    Optional<Vec3> start = anchor;
    Optional<Vec3> end =
        showsLandmarks() ? picture.endAt(pointer) : picture.nodeAt(pointer).map(Placements::of);
    anchor = Optional.empty();
    if (start.isPresent() && end.isPresent()) {
      own.join(start.get(), end.get());
    } else {
      own.design().select(List.of(elementAt(pointer).orElse(own.cell())));
      anchor = end;
    }
  }

  private void doubleClick(Event event) {
    press = Optional.empty();
    edited
        .filter(
            own ->
                event.button == 1
                    && own.splittable().isPresent()
                    && own.splittable().equals(elementAt(new Point(event.x, event.y))))
        .ifPresent(EditedCell::addNode);
  }

  private void key(Event event) {
    int standard = event.character - '1';
    if (event.keyCode == SWT.ESC) {
      anchor = Optional.empty();
      endDrag(false);
    } else if (press.isPresent()) {
      return;
    } else if (event.keyCode == SWT.DEL || event.keyCode == SWT.BS) {
      edited.ifPresent(EditedCell::removeSelected);
    } else if (standard >= 0 && standard < Camera.Standard.values().length) {
      Camera side = standard == 0 ? HOME : Camera.Standard.values()[standard].camera();
      camera = new Camera(HOME.centre(), side.azimuth(), side.elevation(), HOME.span());
    }
    changed();
  }

  private void endDrag(boolean keep) {
    Optional<NodeDrag> ended = drag;
    drag = Optional.empty();
    press = Optional.empty();
    ended.ifPresent(own -> own.end(keep));
  }

  private void changed() {
    stateChanged.run();
    redraw();
  }

  private boolean showsLandmarks() {
    return anchor.isPresent() || edited.filter(own -> own.cell().getStruts().isEmpty()).isPresent();
  }

  private Optional<EObject> elementAt(Point at) {
    return picture()
        .flatMap(
            picture -> picture.nodeAt(at).map(EObject.class::cast).or(() -> picture.strutAt(at)));
  }

  private Optional<CellPicture> picture() {
    return edited.map(own -> new CellPicture(own, viewport()));
  }

  private Viewport viewport() {
    return new Viewport(camera, Math.max(2, getSize().x), Math.max(2, getSize().y));
  }

  private void paint(GcPen pen) {
    Palette palette = Screens.palette(this);
    pen.rectangle(palette.sky(), 1, 0, 0, getSize().x, getSize().y);
    picture()
        .ifPresent(
            picture -> {
              picture.paintCube(pen, palette);
              drag.ifPresent(own -> picture.paintWays(pen, palette, own.place(), own.ways()));
              if (showsLandmarks()) {
                picture.paintLandmarks(pen, palette);
              }
              picture.paintCell(pen, palette, hovered);
              anchor
                  .map(this::positionOf)
                  .ifPresent(
                      from -> {
                        Point to = picture.endAt(pointer).map(this::positionOf).orElse(pointer);
                        pen.line(palette.accent(), 2, from.x, from.y, to.x, to.y);
                        pen.disc(palette.accent(), from.x, from.y, 5);
                      });
            });
  }
}
