package org.strutwork.ui.application.internal;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.graphics.Image;
import org.eclipse.ui.handlers.HandlerUtil;
import org.osgi.framework.FrameworkUtil;
import org.strutwork.ui.internal.Icons;

/** Help, About: what a report of a fault needs to say. */
public final class AboutHandler extends AbstractHandler {
  @Override
  @NonNullByDefault({})
  public Object execute(ExecutionEvent event) {
    org.osgi.framework.Version version = FrameworkUtil.getBundle(AboutHandler.class).getVersion();
    String text =
        String.join(
            "\n",
            "Strutwork " + version.getMajor() + "." + version.getMinor() + "." + version.getMicro(),
            "Strut lattices for additive manufacturing, sliced from an implicit field.",
            "",
            "Java " + Runtime.version() + " on " + System.getProperty("os.name"),
            "Workspace: " + Platform.getLocation().toOSString());
    new MessageDialog(
        HandlerUtil.getActiveShell(event),
        "About Strutwork",
        null,
        text,
        MessageDialog.NONE,
        0,
        "Close") {
      @Override
      public Image getImage() {
        return Icons.image(getShell(), Icons.of(AboutHandler.class, "logo"));
      }
    }.open();
    return null;
  }
}
