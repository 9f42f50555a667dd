package org.strutwork.model.internal.io;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EModelElement;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.strutwork.model.CellFill;
import org.strutwork.model.Design;
import org.strutwork.model.Fill;
import org.strutwork.model.Graph;
import org.strutwork.model.Identified;
import org.strutwork.model.LatticePackage;
import org.strutwork.model.internal.meta.Meta;
import org.strutwork.model.internal.meta.Values;
import org.strutwork.model.internal.support.Bindings;
import org.strutwork.model.internal.support.BoundText;
import org.strutwork.model.internal.support.Elements;
import org.strutwork.model.internal.support.Ids;
import org.strutwork.model.internal.support.References;

/** Lays a design out as text, one element a line, leaving out what has its default value. */
final class DesignWriter {
  private final SourceText origin;
  private final StringBuilder out =
      new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");

  /** The ids of all that can be referred to, made up where the model's own would be ambiguous. */
  private final Map<EObject, String> ids = new IdentityHashMap<>();

  /** The classes, features and choices that the text names. The newest decides its format. */
  private final Set<EModelElement> named = new HashSet<>();

  private int placeOfFormat;

  private DesignWriter(SourceText origin) {
    this.origin = origin;
  }

  static String write(Design design) {
    SourceText origin =
        SourceText.of(design).orElseGet(() -> new SourceText(Path.of(""), new byte[0], "\n"));
    DesignWriter writer = new DesignWriter(origin);
    writer.identify(design.getProfiles());
    writer.identify(design.getCells());
    writer.identifyTargets(design);
    writer.element(design, "");
    writer.comments(origin.footer(), "");
    int format = writer.named.stream().mapToInt(Meta::since).max().orElse(1);
    writer.out.insert(writer.placeOfFormat, " format=\"" + format + "\"");
    return writer.out.toString().replace("\n", origin.lineEnd());
  }

  /** Parts and places need an id only once something refers to them. */
  private void identifyTargets(Design design) {
    List<Identified> all = Elements.outline(design, Identified.class);
    Ids free = Ids.besides(all);
    for (EObject element : Elements.outline(design, EObject.class)) {
      for (EObject target : element.eCrossReferences()) {
        if (target instanceof Identified named && all.contains(named) && !ids.containsKey(named)) {
          String id = named.getId();
          long alike = all.stream().filter(other -> Objects.equals(id, other.getId())).count();
          ids.put(named, id == null || id.isBlank() || alike > 1 ? free.take(named) : id);
        }
      }
    }
  }

  private void identify(List<? extends Identified> siblings) {
    Ids free = Ids.besides(siblings);
    Set<String> seen = new HashSet<>();
    for (Identified sibling : siblings) {
      String id = sibling.getId();
      ids.put(
          sibling, id == null || id.isBlank() || !seen.add(id.strip()) ? free.take(sibling) : id);
    }
  }

  private void element(EObject element, String indent) {
    Notes notes = origin.notesOf(element);
    if (element.eContainer() instanceof Design
        && !element.eContainmentFeature().isMany()
        && notes.line == 0
        && hasOnlyDefaults(element)) {
      return;
    }
    if (element instanceof Graph graph) {
      identify(graph.getNodes());
    }
    String name = Meta.elementName(element.eClass());
    named.add(element.eClass());
    if (!(element instanceof Design)) {
      named.add(element.eContainmentFeature());
    }
    comments(notes.above, indent);
    out.append(indent).append('<').append(name);
    attributes(element, notes);
    Iterator<EObject> children = element.eContents().iterator();
    boolean empty = !children.hasNext() && notes.below.isEmpty();
    out.append(empty ? "/>" : ">").append(notes.beside).append('\n');
    if (!empty) {
      String deeper = indent + "  ";
      children.forEachRemaining(child -> element(child, deeper));
      comments(notes.below, deeper);
      out.append(indent).append("</").append(name).append(">\n");
    }
  }

  private static boolean hasOnlyDefaults(EObject element) {
    return Bindings.of(element).isEmpty()
        && Meta.values(element.eClass()).stream().noneMatch(element::eIsSet);
  }

  private void attributes(EObject element, Notes notes) {
    if (element instanceof Design) {
      placeOfFormat = out.length();
    }
    List<EStructuralFeature> features = element.eClass().getEAllStructuralFeatures();
    for (int index = 0; index < features.size(); index++) {
      EStructuralFeature feature = features.get(index);
      boolean spelled = (notes.spelled & 1L << index) != 0;
      if (feature == LatticePackage.Literals.IDENTIFIED__ID && ids.containsKey(element)) {
        attribute(feature, Objects.requireNonNull(ids.get(element)));
      } else if (Bindings.isBound(element, feature)) {
        named.add(LatticePackage.Literals.BINDABLE__BINDINGS);
        attribute(feature, "=" + BoundText.of(element, feature).orElseThrow());
      } else if (Meta.isValue(feature)
          && (spelled
              || feature.isRequired()
              || element.eIsSet(feature)
              || isWorthSaying(element, feature))) {
        attribute(feature, text(element, feature));
      }
    }
  }

  /** A reader should not need to know the defaults of a fill's cell and radius. */
  private static boolean isWorthSaying(EObject element, EStructuralFeature feature) {
    if (feature == LatticePackage.Literals.CELL_FILL__CELL) {
      return ((CellFill) element).getCustomCell() == null;
    }
    return feature == LatticePackage.Literals.LATTICE__RADIUS
        && element instanceof Fill fill
        && fill.getProfile() == null
        && fill.getDensity() == null
        && fill.getMass() == null
        && fill.getGradations().isEmpty();
  }

  private String text(EObject element, EStructuralFeature feature) {
    Object value = element.eGet(feature);
    if (value instanceof EObject target && feature instanceof EReference reference) {
      // An id from elsewhere could come to mean another element. Validation reports the gap.
      return References.canReach(element, reference, target) ? ids.getOrDefault(target, "") : "";
    }
    return Values.format(value);
  }

  private void attribute(EStructuralFeature feature, String value) {
    if (!value.isEmpty()) {
      named.add(feature);
      if (feature.getEType() instanceof EEnum choices) {
        named.add(choices.getEEnumLiteralByLiteral(value));
      }
      XmlText.escape(value, out.append(' ').append(feature.getName()).append("=\""));
      out.append('"');
    }
  }

  private void comments(List<String> comments, String indent) {
    for (String comment : comments) {
      out.append(comment.isEmpty() ? "" : indent).append(comment).append('\n');
    }
  }
}
