package org.strutwork.model.internal.support;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.strutwork.model.Condition;
import org.strutwork.model.Design;
import org.strutwork.model.ExplicitSkeleton;
import org.strutwork.model.Face;
import org.strutwork.model.FaceSet;
import org.strutwork.model.FormulaSource;
import org.strutwork.model.Gradation;
import org.strutwork.model.GradedValue;
import org.strutwork.model.Graph;
import org.strutwork.model.Identified;
import org.strutwork.model.Lattice;
import org.strutwork.model.LatticeFactory;
import org.strutwork.model.LatticePackage;
import org.strutwork.model.Node;
import org.strutwork.model.Parameter;
import org.strutwork.model.Part;
import org.strutwork.model.Profile;
import org.strutwork.model.ProfileSegment;
import org.strutwork.model.SheetFill;
import org.strutwork.model.Side;
import org.strutwork.model.Source;
import org.strutwork.model.Strut;
import org.strutwork.model.Support;
import org.strutwork.model.VoronoiFill;
import org.strutwork.model.internal.meta.Meta;
import org.strutwork.model.internal.meta.Values;

/** Makes, finds and names the elements of a design. */
public final class Elements {
  private static final LatticeFactory FACTORY = LatticeFactory.eINSTANCE;

  private Elements() {}

  /** A design with default settings and nothing in it. */
  public static Design newDesign() {
    return (Design) complete(FACTORY.createDesign());
  }

  /**
   * A new element, with the children that it needs and ids that are free under {@code parent}. It
   * is not yet added.
   */
  public static EObject create(EClass type, EObject parent) {
    EObject element = complete(EcoreUtil.create(type));
    if (element instanceof Profile profile) {
      profile.getSegments().add(FACTORY.createRadiusSegment());
    } else if (element instanceof Gradation gradation) {
      double usual = parent instanceof Lattice lattice ? lattice.getRadius() : 0.5;
      if (parent instanceof SheetFill sheet) {
        gradation.setTarget(
            sheet.isNetwork() || sheet.getDensity() != null
                ? GradedValue.DENSITY
                : GradedValue.WALL);
        usual =
            gradation.getTarget() == GradedValue.WALL
                ? sheet.getWall()
                : Objects.requireNonNullElse(sheet.getDensity(), 0.3);
      } else if (parent instanceof Part part) {
        gradation.setTarget(GradedValue.SKIN);
        usual = part.getSkin() > 0 ? part.getSkin() : 1;
      }
      gradation.setFrom(Values.rounded(0.75 * usual, 3));
      gradation.setTo(Values.rounded(1.25 * usual, 3));
    } else if (element instanceof Parameter parameter) {
      parameter.setValue(1.0);
    } else if (element instanceof FaceSet faces) {
      faces.getChoices().add(FACTORY.createFacingChoice());
    } else if (element instanceof FormulaSource formula) {
      formula.setExpression("z");
    } else if (element instanceof Condition condition) {
      Side side = FACTORY.createSide();
      side.setFace(condition instanceof Support ? Face.ZMIN : Face.ZMAX);
      condition.setZone(side);
    }
    for (EReference reference : type.getEAllReferences()) {
      if (reference.isRequired() && reference.getEType() == LatticePackage.Literals.PLACE) {
        outline(EcoreUtil.getRootContainer(parent), FaceSet.class).stream()
            .findFirst()
            .ifPresent(faces -> element.eSet(reference, faces));
      }
    }
    Ids.assign(List.of(element), parent);
    return element;
  }

  private static EObject complete(EObject element) {
    for (EReference holder : element.eClass().getEAllContainments()) {
      if (holder.isRequired()) {
        List<EClass> types = Meta.concreteTypes(holder.getEReferenceType());
        EClass box = LatticePackage.Literals.BOX_GEOMETRY;
        element.eSet(holder, EcoreUtil.create(types.contains(box) ? box : types.get(0)));
      }
    }
    return element;
  }

  /** Appends a child, or replaces the only one. */
  @SuppressWarnings("unchecked")
  public static void add(EObject parent, EReference holder, EObject child) {
    if (holder.isMany()) {
      ((List<EObject>) parent.eGet(holder)).add(child);
    } else {
      parent.eSet(holder, child);
    }
  }

  /**
   * The elements of a type at or under {@code root}, passing over the nodes and struts of graphs,
   * which may be very many.
   */
  public static <T> List<T> outline(EObject root, Class<T> type) {
    List<T> found = new ArrayList<>();
    if (type.isInstance(root)) {
      found.add(type.cast(root));
    }
    List<? extends EObject> children =
        root instanceof ExplicitSkeleton skeleton
            ? skeleton.getGradations()
            : root instanceof Graph ? List.<EObject>of() : root.eContents();
    for (EObject child : children) {
      found.addAll(outline(child, type));
    }
    return found;
  }

  /** Hands over each attribute that holds the path of a file, with its element. */
  public static void forEachPath(Design design, BiConsumer<EObject, EAttribute> action) {
    for (EObject element : outline(design, EObject.class)) {
      for (EAttribute attribute : element.eClass().getEAllAttributes()) {
        if (Meta.fileKind(attribute).isPresent() && element.eIsSet(attribute)) {
          action.accept(element, attribute);
        }
      }
    }
  }

  /** The part that is, or holds, an element. */
  public static Optional<Part> partOf(EObject element) {
    EObject outer = element;
    while (outer != null && !(outer instanceof Part)) {
      outer = outer.eContainer();
    }
    return outer instanceof Part part ? Optional.of(part) : Optional.empty();
  }

  public static boolean isNodeOrStrut(EObject element) {
    return element instanceof Node || element instanceof Strut;
  }

  /** How a message names an element, such as "strut 's4' of skeleton 'frame'". */
  public static String describe(EObject element) {
    String kind = element instanceof ProfileSegment ? "segment" : Meta.label(element.eClass());
    kind = element instanceof VoronoiFill ? kind : kind.toLowerCase(Locale.ROOT);
    kind = element instanceof Source ? "source" : kind;
    EObject parent = element.eContainer();
    String within = parent == null || parent instanceof Design ? "" : " of " + describe(parent);
    if (element instanceof Identified named && named.getId() != null) {
      return isNodeOrStrut(element)
          ? kind + " '" + named.getId() + "'" + within
          : byId(kind, named);
    }
    if (parent != null
        && parent.eGet(element.eContainmentFeature()) instanceof List<?> siblings
        && siblings.size() > 1) {
      return kind + " " + (siblings.indexOf(element) + 1) + within;
    }
    return "the " + kind + within;
  }

  /** An id that only tells the kind, as those of new elements do, is not said twice. */
  private static String byId(String kind, Identified element) {
    String id = element.getId();
    String stem = Meta.elementName(element.eClass());
    if (!id.matches(stem + "([2-9]|[1-9]\\d+)?")) {
      return kind + " '" + id + "'";
    }
    if (!id.equals(stem)) {
      return kind + " " + id.substring(stem.length());
    }
    boolean only =
        outline(EcoreUtil.getRootContainer(element), Identified.class).stream()
            .noneMatch(other -> other != element && other.eClass() == element.eClass());
    return only ? "the " + kind : kind + " 1";
  }
}
