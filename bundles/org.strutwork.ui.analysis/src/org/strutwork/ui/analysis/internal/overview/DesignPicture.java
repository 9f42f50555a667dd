package org.strutwork.ui.analysis.internal.overview;

import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import org.strutwork.core.Progress;
import org.strutwork.core.StrutworkException;
import org.strutwork.design.CompiledDesign;
import org.strutwork.design.CompiledLattice;
import org.strutwork.design.DesignCompiler;
import org.strutwork.design.DesignFiles;
import org.strutwork.render.internal.Camera;
import org.strutwork.render.internal.ModelScene;
import org.strutwork.render.internal.Palette;
import org.strutwork.render.internal.Pixels;
import org.strutwork.render.internal.Preview;
import org.strutwork.render.internal.Scene;
import org.strutwork.render.internal.Viewport;
import org.strutwork.render.internal.preview.Previews;
import org.strutwork.ui.views.internal.canvas.SharedRenderer;

/** A small picture of a design's draft. Not for the UI thread. */
final class DesignPicture {
  static final int WIDTH = 64;
  static final int HEIGHT = 48;

  private static final long TRIANGLES = 300_000;

  /** What suits the screen that shows it. */
  record Look(Palette palette, double zoom) {}

  private DesignPicture() {}

  /** None if the design has errors or no material, or if there is no OpenGL. */
  static Optional<Pixels> of(Path file, DesignCompiler compiler, Look look, Progress progress) {
    try {
      CompiledDesign compiled = compiler.compile(DesignFiles.load(file), file, progress);
      Preview draft =
          Previews.draft(
              compiled.solid(),
              source -> compiled.latticeOf(source).map(CompiledLattice::struts),
              TRIANGLES,
              progress);
      if (draft.bounds().isEmpty()) {
        return Optional.empty();
      }
      Viewport loose = new Viewport(Camera.Standard.ISOMETRIC.camera(), WIDTH, HEIGHT);
      Scene scene =
          new ModelScene(
              loose.through(loose.fitted(draft.outline())),
              look.palette.flat(),
              draft,
              Set.of(ModelScene.Element.LATTICE),
              Optional.empty());
      return Optional.of(SharedRenderer.get().picture(scene, look.zoom));
    } catch (StrutworkException toldWithTheFigures) {
      return Optional.empty();
    }
  }
}
