package org.strutwork.osgi;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceReference;

/** The workbench, through Declarative Services, and the command line find the same services. */
class ServicesTest {
  private static final String SERVICES = "META-INF/services/";

  @Test
  void declarativeServicesAreExactlyThoseOfTheServiceLoader() throws BundleException, IOException {
    Bundle self = FrameworkUtil.getBundle(getClass());
    self.start();
    BundleContext context = self.getBundleContext();
    Set<String> listed = new TreeSet<>();
    Set<String> registered = new TreeSet<>();
    for (Bundle bundle : context.getBundles()) {
      if (bundle.getSymbolicName().startsWith("org.strutwork.")) {
        listed.addAll(listed(bundle));
        registered.addAll(registered(bundle, context));
      }
    }
    assertFalse(listed.isEmpty());
    assertEquals(listed, registered);
  }

  private static Set<String> listed(Bundle bundle) throws IOException {
    Set<String> services = new TreeSet<>();
    Enumeration<String> files = bundle.getEntryPaths(SERVICES);
    for (String file : files == null ? List.<String>of() : Collections.list(files)) {
      try (InputStream in = bundle.getEntry(file).openStream()) {
        new String(in.readAllBytes(), StandardCharsets.UTF_8)
            .lines()
            .map(line -> line.replaceFirst("#.*", "").strip())
            .filter(line -> !line.isEmpty())
            .forEach(type -> services.add(file.substring(SERVICES.length()) + " by " + type));
      }
    }
    return services;
  }

  private static Set<String> registered(Bundle bundle, BundleContext context) {
    Set<String> services = new TreeSet<>();
    for (ServiceReference<?> reference :
        Stream.ofNullable(bundle.getRegisteredServices()).flatMap(Stream::of).toList()) {
      Object service = context.getService(reference);
      assertNotNull(service, () -> reference + " could not be created");
      for (String contract : (String[]) reference.getProperty(Constants.OBJECTCLASS)) {
        services.add(contract + " by " + service.getClass().getName());
      }
    }
    return services;
  }
}
