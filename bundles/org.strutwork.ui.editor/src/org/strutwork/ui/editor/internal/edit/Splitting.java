package org.strutwork.ui.editor.internal.edit;

import java.util.List;
import org.eclipse.emf.common.util.EList;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;
import org.strutwork.core.field.Cubic;
import org.strutwork.design.internal.elements.Profiles;
import org.strutwork.model.Lattice;
import org.strutwork.model.LatticePackage.Literals;
import org.strutwork.model.Profile;
import org.strutwork.model.ProfilePreset;
import org.strutwork.model.ProfileSegment;
import org.strutwork.model.RadiusSegment;
import org.strutwork.model.Strut;
import org.strutwork.model.WeightSegment;
import org.strutwork.model.internal.meta.Values;
import org.strutwork.ui.internal.OpenDesign;
import org.strutwork.ui.internal.forms.Assignments;

/** Cuts struts, profiles and segments into shorter segments that give the same shape. */
public final class Splitting {
  private static final int MOST_PIECES = 16;

  private Splitting() {}

  static boolean applies(OpenDesign design) {
    return design.selectionInBrief().stream()
        .allMatch(
            element ->
                element instanceof Profile
                    || element instanceof ProfileSegment
                    || element instanceof Strut && element.eContainer() instanceof Lattice);
  }

  static void askAndSplit(OpenDesign design) {
    Shell shell = PlatformUI.getWorkbench().getModalDialogShellProvider().getShell();
    InputDialog dialog =
        new InputDialog(
            shell,
            "Split into Segments",
            "Cut each selected strut or segment into this many equal pieces:",
            "2",
            Splitting::refusal);
    if (dialog.open() == Window.OK) {
      splitSelection(design, Integer.parseInt(dialog.getValue().strip()));
    }
  }

  public static void splitSelection(OpenDesign design, int pieces) {
    design.edit(
        "Split",
        () -> Siblings.outermost(design.selection()).forEach(element -> split(element, pieces)));
  }

  private static @Nullable String refusal(@Nullable String text) {
    int pieces =
        text != null && text.strip().matches("\\d{1,2}") ? Integer.parseInt(text.strip()) : 0;
    return pieces >= 2 && pieces <= MOST_PIECES
        ? null
        : "Enter a whole number from 2 to " + MOST_PIECES + ".";
  }

  private static void split(EObject element, int pieces) {
    if (element instanceof Profile profile) {
      Assignments.setPreset(profile, ProfilePreset.CUSTOM);
    } else if (element instanceof Strut strut) {
      spellOut(strut);
    }
    List<EObject> wholes =
        element instanceof ProfileSegment ? List.of(element) : List.copyOf(element.eContents());
    for (EObject whole : wholes) {
      cut((ProfileSegment) whole, pieces);
    }
  }

  /** Gives a strut segments of its own, from end to end, in place of whatever shaped it. */
  private static void spellOut(Strut strut) {
    if (!strut.eIsSet(Literals.STRUT__SEGMENTS)) {
      var shape = Profiles.of(strut).orElseGet(() -> Profiles.of((Lattice) strut.eContainer()));
      List<ProfileSegment> half = Profiles.segmentsOf(shape);
      strut.getSegments().addAll(half);
      for (int i = half.size() - 1; shape.symmetric() && i >= 0; i--) {
        ProfileSegment mirrored = EcoreUtil.copy(half.get(i));
        setCurve(mirrored, Profiles.curveOf(mirrored).between(1, 0));
        strut.getSegments().add(mirrored);
      }
      strut.setProfile(null);
      strut.setRadius(null);
    }
  }

  /** The segment itself becomes the first piece, so that it stays selected. */
  private static void cut(ProfileSegment whole, int pieces) {
    Cubic curve = Profiles.curveOf(whole);
    EList<EObject> siblings = Siblings.of(whole);
    int position = siblings.indexOf(whole);
    whole.setShare(tidy(whole.getShare() / pieces));
    setCurve(whole, curve.between(0, 1.0 / pieces));
    for (int i = 1; i < pieces; i++) {
      ProfileSegment piece = EcoreUtil.copy(whole);
      setCurve(piece, curve.between((double) i / pieces, (i + 1.0) / pieces));
      siblings.add(position + i, piece);
    }
  }

  private static void setCurve(ProfileSegment segment, Cubic curve) {
    if (segment instanceof RadiusSegment radii) {
      radii.setStart(tidy(curve.at(0)));
      radii.setEnd(tidy(curve.at(1)));
      radii.setStartSlope(tidy(curve.slopeAt(0)));
      radii.setEndSlope(tidy(curve.slopeAt(1)));
    } else if (segment instanceof WeightSegment weights) {
      weights.setYa(tidy(curve.at(0)));
      weights.setYb(tidy(curve.at(1)));
      weights.setTheta1(tidy(Math.toDegrees(Math.atan(curve.slopeAt(0)))));
      weights.setTheta2(tidy(Math.toDegrees(Math.atan(curve.slopeAt(1)))));
    }
  }

  /** Without rounding noise, which would otherwise show in the form and the file. */
  private static double tidy(double value) {
    return Math.abs(value) < 1e-12 ? 0 : Values.rounded(value, 9);
  }
}
