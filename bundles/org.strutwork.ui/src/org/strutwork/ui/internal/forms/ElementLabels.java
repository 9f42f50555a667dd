package org.strutwork.ui.internal.forms;

import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.eclipse.emf.common.util.Enumerator;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.resource.ImageDescriptor;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.io.Numbers;
import org.strutwork.design.internal.elements.Sheets;
import org.strutwork.model.CellFill;
import org.strutwork.model.FacingChoice;
import org.strutwork.model.Gradation;
import org.strutwork.model.GradedValue;
import org.strutwork.model.Graph;
import org.strutwork.model.Identified;
import org.strutwork.model.ImportedSkeleton;
import org.strutwork.model.Item;
import org.strutwork.model.Knot;
import org.strutwork.model.LatticePackage.Literals;
import org.strutwork.model.Material;
import org.strutwork.model.MaterialPreset;
import org.strutwork.model.MeshGeometry;
import org.strutwork.model.Parameter;
import org.strutwork.model.Part;
import org.strutwork.model.Profile;
import org.strutwork.model.ProfilePreset;
import org.strutwork.model.RadiusSegment;
import org.strutwork.model.Region;
import org.strutwork.model.Seal;
import org.strutwork.model.SheetFill;
import org.strutwork.model.Slicing;
import org.strutwork.model.Supports;
import org.strutwork.model.TetrahedralFill;
import org.strutwork.model.VoronoiFill;
import org.strutwork.model.internal.meta.Meta;
import org.strutwork.model.internal.meta.Values;
import org.strutwork.model.internal.support.MaterialProperties;
import org.strutwork.ui.internal.Icons;

/** The words and icons by which elements and choices are shown. */
public final class ElementLabels {
  private static final Map<EClass, String> ICONS =
      Map.ofEntries(
          Map.entry(Literals.DESIGN, "design"),
          Map.entry(Literals.PARAMETER, "parameter"),
          Map.entry(Literals.PROFILE, "profile"),
          Map.entry(Literals.PROFILE_SEGMENT, "segment"),
          Map.entry(Literals.NODE, "node"),
          Map.entry(Literals.STRUT, "strut"),
          Map.entry(Literals.CUSTOM_CELL, "cell"),
          Map.entry(Literals.REGION, "region"),
          Map.entry(Literals.FACE_SET, "faces"),
          Map.entry(Literals.FACE_CHOICE, "faces"),
          Map.entry(Literals.COPY_PATTERN, "pattern"),
          Map.entry(Literals.SHEET_FILL, "sheet"),
          Map.entry(Literals.SEAL, "seal"),
          Map.entry(Literals.ITEM, "design"),
          Map.entry(Literals.PLATE, "plate"),
          Map.entry(Literals.SUPPORTS, "supports"),
          Map.entry(Literals.TETRAHEDRAL_FILL, "tetrahedra"),
          Map.entry(Literals.PRESSURE, "force"),
          Map.entry(Literals.ANALYSIS, "load-case"),
          Map.entry(Literals.CELL_FILL, "fill"),
          Map.entry(Literals.VORONOI_FILL, "voronoi"),
          Map.entry(Literals.EXPLICIT_SKELETON, "skeleton"),
          Map.entry(Literals.IMPORTED_SKELETON, "imported"),
          Map.entry(Literals.GRADATION, "gradation"),
          Map.entry(Literals.KNOT, "knot"),
          Map.entry(Literals.MATERIAL, "material"),
          Map.entry(Literals.LOAD_CASE, "load-case"),
          Map.entry(Literals.SUPPORT, "support"),
          Map.entry(Literals.FORCE, "force"),
          Map.entry(Literals.DISPLACEMENT, "displacement"),
          Map.entry(Literals.OPTIMISATION, "optimisation"),
          Map.entry(Literals.PRINTABILITY, "printability"),
          Map.entry(Literals.SLICING, "slices"),
          Map.entry(Literals.SCANNING, "slices"),
          Map.entry(Literals.LASER, "slices"),
          Map.entry(Literals.PRINTER, "printer"));

  /** The choices whose names are not just their literals with a capital. */
  private static final Map<String, String> CHOICES =
      Map.ofEntries(
          Map.entry("auto", "Automatic"),
          Map.entry("mm", "Millimetres"),
          Map.entry("cm", "Centimetres"),
          Map.entry("m", "Metres"),
          Map.entry("inch", "Inches"),
          Map.entry("bcc", "BCC"),
          Map.entry("bccz", "BCCZ"),
          Map.entry("fcc", "FCC"),
          Map.entry("fccz", "FCCZ"),
          Map.entry("schwarz-p", "Schwarz P"),
          Map.entry("schwarz-d", "Schwarz D"),
          Map.entry("iwp", "IWP"),
          Map.entry("mark", "Only a mark"),
          Map.entry("following", "Following the part"),
          Map.entry("cut", "Cut at the surface"),
          Map.entry("whole", "Whole struts only"),
          Map.entry("ya", "ya"),
          Map.entry("yb", "yb"),
          Map.entry("theta1", "θ1"),
          Map.entry("theta2", "θ2"),
          Map.entry("cli", "CLI contours"),
          Map.entry("3mf", "3MF slice stack"),
          Map.entry("sl1", "SL1"),
          Map.entry("sl1s", "SL1S"),
          Map.entry("ilt", "ILT scan paths"),
          Map.entry("ovf", "OpenVectorFormat scan paths"),
          Map.entry("goo", "Elegoo GOO"),
          Map.entry("example-high", "Example, high power (not qualified)"),
          Map.entry("example-low", "Example, low power (not qualified)"),
          Map.entry("svg", "SVG"),
          Map.entry("png", "PNG images"));

  private ElementLabels() {}

  public static ImageDescriptor icon(EClass type) {
    for (Map.Entry<EClass, String> entry : ICONS.entrySet()) {
      if (entry.getKey().isSuperTypeOf(type)) {
        return Icons.shared(entry.getValue());
      }
    }
    return Icons.shared("part");
  }

  /** The element's id, or else its kind. */
  public static String name(EObject element) {
    if (element instanceof Identified named && named.getId() != null) {
      return named.getId();
    }
    return Meta.label(element.eClass());
  }

  /** The one or two facts that tell the element from others of its kind. */
  public static String summary(EObject element) {
    if (element instanceof Part part) {
      return part.getGeometry() instanceof MeshGeometry mesh
          ? fileName(mesh.getFile())
          : Meta.label(part.getGeometry().eClass());
    } else if (element instanceof CellFill fill) {
      String cell =
          fill.getCustomCell() == null ? choice(fill.getCell()) : name(fill.getCustomCell());
      return cell + ", " + Values.brief(fill.getCellSize().x()) + " mm";
    } else if (element instanceof VoronoiFill foam) {
      return "Voronoi, " + Values.brief(foam.getSpacing()) + " mm";
    } else if (element instanceof TetrahedralFill mesh) {
      return "Tetrahedra, " + Values.brief(mesh.getSpacing()) + " mm";
    } else if (element instanceof SheetFill sheet) {
      return (Sheets.hasFormula(sheet) ? "Formula" : choice(sheet.getSurface()))
          + ", "
          + Values.brief(sheet.getCellSize().x())
          + " mm";
    } else if (element instanceof Item item) {
      return (item.getCopies() > 1 ? item.getCopies() + " × " : "") + fileName(item.getFile());
    } else if (element instanceof Parameter parameter) {
      return parameter.getValue() == null
          ? Objects.requireNonNullElse(parameter.getTargets(), "")
          : "= " + Values.format(parameter.getValue());
    } else if (element instanceof Supports supports) {
      return choice(supports.getStyle());
    } else if (element instanceof Seal seal) {
      return "side " + seal.getSide() + (seal.getAt() == null ? "" : " at " + name(seal.getAt()));
    } else if (element instanceof FacingChoice facing) {
      return Values.format(facing.getDirection());
    } else if (element instanceof Graph graph) {
      return Numbers.count(graph.getStruts().size(), "strut");
    } else if (element instanceof ImportedSkeleton imported) {
      return fileName(imported.getFile());
    } else if (element instanceof Profile profile) {
      return profile.getPreset() == ProfilePreset.CUSTOM
          ? Numbers.count(profile.getSegments().size(), "segment")
          : choice(profile.getPreset());
    } else if (element instanceof RadiusSegment segment) {
      return Values.brief(segment.getStart()) + " to " + Values.brief(segment.getEnd()) + " mm";
    } else if (element instanceof Gradation gradation) {
      return choice(gradation.getTarget());
    } else if (element instanceof Knot knot) {
      return "at " + Values.brief(knot.getAt());
    } else if (element instanceof Region region) {
      return choice(region.getKeep());
    } else if (element instanceof Material material) {
      return MaterialProperties.of(material).name();
    } else if (element instanceof Slicing slicing) {
      return Values.brief(slicing.getLayerHeight()) + " mm";
    }
    return "";
  }

  public static String choice(Enumerator choice) {
    if (choice instanceof MaterialPreset preset) {
      return MaterialProperties.of(preset).name();
    }
    if (choice == GradedValue.SUPPORT) {
      return "Support radius";
    }
    String literal = choice.getLiteral();
    return CHOICES.getOrDefault(literal, capitalised(literal.replace('-', ' ')));
  }

  public static String size(Vec3 size) {
    return DoubleStream.of(Values.numbers(size))
        .mapToObj(Values::brief)
        .collect(Collectors.joining(" × ", "", " mm"));
  }

  public static String capitalised(String words) {
    return words.isEmpty() ? words : Character.toUpperCase(words.charAt(0)) + words.substring(1);
  }

  private static String fileName(@Nullable String path) {
    return path == null ? "no file" : path.substring(path.lastIndexOf('/') + 1);
  }
}
