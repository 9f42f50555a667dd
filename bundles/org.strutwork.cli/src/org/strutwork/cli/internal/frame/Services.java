package org.strutwork.cli.internal.frame;

import java.util.ArrayList;
import java.util.List;
import java.util.ServiceLoader;
import org.strutwork.slicer.Slicer;

/** The services on the class path. The workbench finds the same ones through OSGi. */
public final class Services {
  private Services() {}

  public static <T> List<T> all(Class<T> service) {
    List<T> found = new ArrayList<>();
    for (T provider : ServiceLoader.load(service, Services.class.getClassLoader())) {
      found.add(provider);
    }
    return found;
  }

  public static Slicer slicer() {
    return all(Slicer.class).get(0);
  }
}
