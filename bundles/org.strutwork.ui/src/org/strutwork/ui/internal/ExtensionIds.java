package org.strutwork.ui.internal;

/** The names by which the workbench's bundles refer to each other's extensions. */
public final class ExtensionIds {
  public static final String DESIGN_EDITOR = "org.strutwork.ui.editor.design";

  public static final String VIEW_3D = "org.strutwork.ui.views.model";
  public static final String LAYER_VIEW = "org.strutwork.ui.views.layer";
  public static final String CURVE_VIEW = "org.strutwork.ui.views.profile";
  public static final String GALLERY_VIEW = "org.strutwork.ui.views.gallery";
  public static final String CELL_VIEW = "org.strutwork.ui.views.cell";
  public static final String SLICE_VIEW = "org.strutwork.ui.editor.slice";

  public static final String DESIGN_PERSPECTIVE = "org.strutwork.ui.perspective.design";
  public static final String SLICE_PERSPECTIVE = "org.strutwork.ui.perspective.slice";

  /** Marks what validation objects to. */
  public static final String PROBLEM_MARKER = "org.strutwork.ui.problem";

  /** Marks a {@link PlacedFinding}. */
  public static final String FINDING_MARKER = "org.strutwork.ui.finding";

  /** Opens the manual at what the user is working on. */
  public static final String HELP_COMMAND = "org.strutwork.ui.help.here";

  private ExtensionIds() {}
}
