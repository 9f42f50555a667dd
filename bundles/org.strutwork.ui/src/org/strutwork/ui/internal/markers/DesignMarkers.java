package org.strutwork.ui.internal.markers;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.ui.ide.IDE;
import org.strutwork.design.Finding;
import org.strutwork.design.internal.validation.QuickFix;
import org.strutwork.model.Design;
import org.strutwork.model.internal.meta.Values;
import org.strutwork.model.internal.support.Elements;
import org.strutwork.ui.internal.ExtensionIds;
import org.strutwork.ui.internal.OpenDesign;
import org.strutwork.ui.internal.PlacedFinding;
import org.strutwork.ui.internal.Wording;

/** Turns problems and findings into the attributes of markers, and back. */
public final class DesignMarkers {
  /** More than this help nobody, and would make every edit slow. */
  private static final int MOST = 200;

  private static final String ELEMENT = "element";
  private static final String FEATURE = "feature";
  private static final String CODE = "code";
  private static final String FIXES = "fixes";
  private static final String FINDING = "finding";
  private static final String MISSING = "missing";
  private static final Set<IFile> CLAIMED = ConcurrentHashMap.newKeySet();

  private DesignMarkers() {}

  /** An editor takes charge of a file's markers, which the builder then leaves alone. */
  public static void claim(IFile file) {
    CLAIMED.add(file);
  }

  public static void release(IFile file) {
    CLAIMED.remove(file);
  }

  public static boolean isClaimed(IFile file) {
    return CLAIMED.contains(file);
  }

  public static List<Map<String, Object>> ofProblems(List<Finding> problems) {
    List<Map<String, Object>> markers = new ArrayList<>();
    for (Finding problem : problems.subList(0, Math.min(problems.size(), MOST))) {
      Map<String, Object> marker =
          of(problem.isError(), Wording.of(problem), Elements.describe(problem.element()));
      marker.put(ELEMENT, ElementPaths.of(problem.element()));
      marker.put(CODE, problem.code().name());
      problem.feature().ifPresent(feature -> marker.put(FEATURE, feature.getName()));
      if (problem.code() == Finding.Code.MISSING_FILE) {
        problem.feature().ifPresent(path -> marker.put(MISSING, problem.element().eGet(path)));
      }
      marker.put(
          FIXES,
          QuickFix.offers(problem.code(), problem.element(), problem.feature()).stream()
              .map(QuickFix::label)
              .collect(Collectors.joining("\n")));
      markers.add(marker);
    }
    return markers;
  }

  public static List<Map<String, Object>> ofFindings(List<PlacedFinding> findings) {
    List<Map<String, Object>> markers = new ArrayList<>();
    for (PlacedFinding finding : findings.subList(0, Math.min(findings.size(), MOST))) {
      String place =
          DoubleStream.of(Values.numbers(finding.position()))
              .mapToObj(number -> String.format(Locale.ROOT, "%.2f", number))
              .collect(Collectors.joining(", ", "(", ") mm"));
      Map<String, Object> marker = of(finding.error(), finding.message(), place);
      marker.put(FINDING, markers.size());
      markers.add(marker);
    }
    return markers;
  }

  /** The marker of a file that cannot be read at all. */
  public static Map<String, Object> ofUnreadable(String message) {
    return of(true, message, "the file");
  }

  /** Waits for the workspace, so it is not for the UI thread. */
  public static void replace(IFile file, String type, List<Map<String, Object>> markers)
      throws CoreException {
    ICoreRunnable update =
        monitor -> {
          file.deleteMarkers(type, false, IResource.DEPTH_ZERO);
          for (Map<String, Object> attributes : markers) {
            file.createMarker(type, attributes);
          }
        };
    file.getWorkspace().run(update, null, IWorkspace.AVOID_UPDATE, null);
  }

  public static Optional<EObject> elementOf(IMarker marker, Design design) {
    return text(marker, ELEMENT).flatMap(path -> ElementPaths.find(design, path));
  }

  public static Optional<EStructuralFeature> featureOf(IMarker marker, EObject element) {
    return text(marker, FEATURE).map(element.eClass()::getEStructuralFeature);
  }

  public static Optional<PlacedFinding> findingOf(IMarker marker, OpenDesign design) {
    int index = marker.getAttribute(FINDING, -1);
    return index < 0 ? Optional.empty() : design.findings().stream().skip(index).findFirst();
  }

  /** The path, as its design has it, of the file whose absence a marker reports. */
  public static Optional<String> missingPathOf(IMarker marker) {
    return text(marker, MISSING);
  }

  public static List<String> fixLabelsOf(IMarker marker) {
    return marker.getAttribute(FIXES, "").lines().toList();
  }

  /** The fixes for a marker's problem in a design. It no longer needs the marker. */
  public static Function<Design, List<QuickFix>> fixesOf(IMarker marker) {
    String path = marker.getAttribute(ELEMENT, "");
    Optional<String> feature = text(marker, FEATURE);
    Finding.Code code = Finding.Code.valueOf(marker.getAttribute(CODE, ""));
    return design ->
        ElementPaths.find(design, path)
            .map(
                element ->
                    QuickFix.offers(
                        code, element, feature.map(element.eClass()::getEStructuralFeature)))
            .orElse(List.of());
  }

  private static Optional<String> text(IMarker marker, String attribute) {
    return Optional.ofNullable(marker.getAttribute(attribute, null));
  }

  private static Map<String, Object> of(boolean error, String message, String location) {
    Map<String, Object> marker = new HashMap<>();
    marker.put(IMarker.SEVERITY, error ? IMarker.SEVERITY_ERROR : IMarker.SEVERITY_WARNING);
    marker.put(IMarker.MESSAGE, message);
    marker.put(IMarker.LOCATION, location);
    marker.put(IDE.EDITOR_ID_ATTR, ExtensionIds.DESIGN_EDITOR);
    return marker;
  }
}
