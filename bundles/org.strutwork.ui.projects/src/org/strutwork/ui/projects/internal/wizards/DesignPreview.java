package org.strutwork.ui.projects.internal.wizards;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.strutwork.core.Progress;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.design.CompiledDesign;
import org.strutwork.design.CompiledLattice;
import org.strutwork.design.DesignCompiler;
import org.strutwork.design.NewDesign;
import org.strutwork.model.CellFill;
import org.strutwork.model.Design;
import org.strutwork.model.Part;
import org.strutwork.render.internal.Preview;
import org.strutwork.render.internal.preview.Previews;
import org.strutwork.ui.internal.BackgroundTask;
import org.strutwork.ui.views.internal.canvas.WhenVisible;
import org.strutwork.ui.views.internal.still.PreviewPane;

/** A picture on a wizard's page of the design that Finish would make. */
final class DesignPreview {
  private static final int HEIGHT = 230;
  private static final int TRIANGLES = 300_000;

  /** Typing a number passes through others, which may be slow to draw. */
  private static final int PAUSE_MILLIS = 250;

  /** Nothing is written there. */
  static final Path UNSAVED = Path.of("preview.lattice").toAbsolutePath();

  private final BackgroundTask drafting = BackgroundTask.hidden("Making the preview");
  private final Runnable afterPause = this::draft;
  private final DesignCompiler compiler;
  private final PreviewPane pane;
  private final WhenVisible due;
  private Optional<Supplier<Design>> wanted = Optional.empty();

  private record Picture(Preview preview, List<Vec3> outline, String caption) {}

  /** The pages of a wizard share a compiler, which reads the part once for them. */
  DesignPreview(Composite parent, DesignCompiler compiler) {
    this.compiler = compiler;
    pane = new PreviewPane(parent);
    GridDataFactory.fillDefaults()
        .span(((GridLayout) parent.getLayout()).numColumns, 1)
        .grab(true, true)
        .hint(HEIGHT, HEIGHT)
        .applyTo(pane.control());
    due =
        new WhenVisible(
            pane.control(), () -> parent.getDisplay().timerExec(PAUSE_MILLIS, afterPause));
    pane.control().addDisposeListener(event -> stop());
  }

  void show(StartingPoint origin, UnaryOperator<NewDesign> choices) {
    if (origin.kind() == StartingPoint.Kind.EMPTY) {
      showMessage("Add parts, skeletons and cells in the editor.");
      return;
    }
    stop();
    wanted = Optional.of(() -> origin.create(choices, UNSAVED, Optional.empty(), compiler));
    pane.setCaption("Making the preview…");
    due.request();
  }

  void showMessage(String sentence) {
    stop();
    pane.showMessage(sentence);
  }

  private void stop() {
    wanted = Optional.empty();
    pane.control().getDisplay().timerExec(-1, afterPause);
    drafting.cancel();
  }

  private void draft() {
    wanted.ifPresent(
        design ->
            drafting.start(
                progress -> picture(design.get(), progress),
                picture -> pane.show(picture.preview(), picture.outline(), picture.caption()),
                cause -> pane.showMessage(cause.replace(UNSAVED + ": ", ""))));
  }

  private Picture picture(Design design, Progress progress) {
    boolean skinned = design.getParts().stream().anyMatch(part -> part.getSkin() > 0);
    design.getParts().forEach(part -> part.setSkin(0));
    CompiledDesign compiled = compiler.compile(design, UNSAVED, progress);
    Preview draft =
        Previews.draft(
            compiled.solid(),
            source -> compiled.latticeOf(source).map(CompiledLattice::struts),
            TRIANGLES,
            progress);
    return new Picture(
        draft,
        draft.outline(),
        (contents(compiled)
            + (skinned ? ", without the skin" : "")
            + (draft.complete() ? "" : "; only some are drawn")));
  }

  private static String contents(CompiledDesign compiled) {
    for (Part part : compiled.design().getParts()) {
      Vec3 size = compiled.shapeOf(part.getGeometry()).bounds().size();
      Vec3 cell =
          part.getSheets().isEmpty()
              ? ((CellFill) part.getLattices().get(0)).getCellSize()
              : part.getSheets().get(0).getCellSize();
      return IntStream.range(0, 3)
              .mapToObj(
                  axis -> Long.toString((long) Math.ceil(size.get(axis) / cell.get(axis) - 1e-6)))
              .collect(Collectors.joining(" × "))
          + " cells";
    }
    return "The file's struts";
  }
}
