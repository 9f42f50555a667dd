package org.strutwork.ui.internal;

import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Control;

/**
 * Icons are SVG files in a bundle's {@code icons} folder, 16 by 16, drawn with round strokes 1.3
 * wide and no background. They use mid tones that read on both themes: grey #808a96 for outlines,
 * blue #3b8eea for the subject, and orange #e8892b, green #3aa76d or red #e5534b for one accent.
 */
public final class Icons {
  private Icons() {}

  /** The icon {@code icons/NAME.svg} of the bundle that holds a class. */
  public static ImageDescriptor of(Class<?> owner, String name) {
    return ResourceLocator.imageDescriptorFromBundle(owner, "icons/" + name + ".svg")
        .orElseGet(ImageDescriptor::getMissingImageDescriptor);
  }

  /** One of the icons in this bundle. */
  public static ImageDescriptor shared(String name) {
    return of(Icons.class, name);
  }

  /** An image that lives as long as a control. */
  public static Image image(Control owner, ImageDescriptor icon) {
    return JFaceResources.managerFor(owner).create(icon);
  }
}
