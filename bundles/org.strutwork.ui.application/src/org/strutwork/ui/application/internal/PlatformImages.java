package org.strutwork.ui.application.internal;

import java.util.Map;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.application.IWorkbenchConfigurer;
import org.eclipse.ui.ide.IDE;
import org.strutwork.ui.internal.Icons;

/** The images that Eclipse's views and dialogs leave to the application to declare. */
final class PlatformImages {
  private static final Map<String, String> FROM_THE_IDE =
      Map.ofEntries(
          Map.entry(IDE.SharedImages.IMG_OBJ_PROJECT_CLOSED, "obj16/cprj_obj"),
          Map.entry("IMG_ETOOL_PROBLEM_CATEGORY", "etool16/problem_category"),
          Map.entry("IMG_ETOOL_PROBLEMS_VIEW", "eview16/problems_view"),
          Map.entry("IMG_ETOOL_PROBLEMS_VIEW_ERROR", "eview16/problems_view_error"),
          Map.entry("IMG_ETOOL_PROBLEMS_VIEW_WARNING", "eview16/problems_view_warning"),
          Map.entry("IMG_ETOOL_PROBLEMS_VIEW_INFO", "eview16/problems_view_info"),
          Map.entry("IMG_OBJS_ERROR_PATH", "obj16/error_tsk"),
          Map.entry("IMG_OBJS_WARNING_PATH", "obj16/warn_tsk"),
          Map.entry("IMG_OBJS_INFO_PATH", "obj16/info_tsk"),
          Map.entry("IMG_OBJS_FIXABLE_ERROR", "obj16/quickfix_error_obj"),
          Map.entry("IMG_OBJS_FIXABLE_WARNING", "obj16/quickfix_warning_obj"),
          Map.entry("IMG_OBJS_FIXABLE_INFO", "obj16/quickfix_info_obj"));

  private static final Map<String, String> OUR_OWN =
      Map.of(
          IDE.SharedImages.IMG_OBJ_PROJECT,
          "project",
          ISharedImages.IMG_OBJ_FOLDER,
          "folder",
          "IMG_ELCL_QUICK_FIX_ENABLED",
          "fix",
          "IMG_DLCL_QUICK_FIX_DISABLED",
          "fix",
          "IMG_DLGBAN_QUICKFIX_DLG",
          "banner",
          "IMG_DLGBAN_SAVEAS_DLG",
          "banner");

  private PlatformImages() {}

  static void declare(IWorkbenchConfigurer configurer) {
    FROM_THE_IDE.forEach(
        (key, name) -> configurer.declareImage(key, Icons.of(IDE.class, "full/" + name), true));
    OUR_OWN.forEach((key, name) -> configurer.declareImage(key, Icons.shared(name), true));
  }
}
