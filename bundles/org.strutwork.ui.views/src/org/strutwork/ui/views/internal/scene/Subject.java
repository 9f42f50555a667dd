package org.strutwork.ui.views.internal.scene;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.strutwork.core.field.Body;
import org.strutwork.core.field.Solid;
import org.strutwork.design.CompiledDesign;
import org.strutwork.design.CompiledLattice;
import org.strutwork.design.CompiledSheet;
import org.strutwork.model.Part;
import org.strutwork.model.Region;
import org.strutwork.render.internal.preview.Previews;
import org.strutwork.ui.internal.OpenDesign;
import org.strutwork.ui.internal.Snapshot;

/**
 * What the 3D view is asked to show of a design.
 *
 * @param hidden elements of the snapshot's own model
 */
record Subject(Snapshot snapshot, Set<EObject> hidden, boolean skinless) {
  static Optional<Subject> of(OpenDesign design, boolean skinless) {
    return design
        .sketch()
        .map(
            state ->
                new Subject(
                    state,
                    design.hidden().stream()
                        .flatMap(element -> state.copyOf(element).stream())
                        .collect(Collectors.toSet()),
                    skinless));
  }

  Solid solid() {
    CompiledDesign compiled =
        hidden.contains(snapshot.model().getSupports())
            ? snapshot.compiled().withoutSupports()
            : snapshot.compiled();
    Set<Object> gone = hidden.stream().flatMap(this::materialOf).collect(Collectors.toSet());
    List<Body> bodies =
        compiled.solid().bodies().stream()
            .filter(body -> body.part().filter(gone::contains).isEmpty())
            .map(
                body ->
                    new Body(
                        without(body.struts(), gone),
                        body.part(),
                        body.skin(),
                        body.blend(),
                        without(body.solid(), gone),
                        body.empty(),
                        body.open()))
            .toList();
    Solid solid = new Solid(bodies, compiled.solid().threshold(), compiled.solid().nodeBulge());
    return skinless ? Previews.withoutSkins(solid) : solid;
  }

  private Stream<?> materialOf(EObject element) {
    CompiledDesign compiled = snapshot.compiled();
    if (element instanceof Part part) {
      return Stream.of(compiled.shapeOf(part.getGeometry()));
    } else if (element instanceof Region region) {
      return compiled.copiesOf(region).stream();
    }
    return Stream.concat(
        compiled.lattices().stream()
            .filter(each -> each.element() == element)
            .map(CompiledLattice::source),
        compiled.sheets().stream()
            .filter(each -> each.element() == element)
            .map(CompiledSheet::material));
  }

  private static <T> List<T> without(List<T> all, Set<Object> gone) {
    return all.stream().filter(each -> !gone.contains(each)).toList();
  }
}
