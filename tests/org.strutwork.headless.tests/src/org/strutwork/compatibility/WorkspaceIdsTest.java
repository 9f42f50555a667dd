package org.strutwork.compatibility;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.strutwork.architecture.BundleSource;
import org.strutwork.testing.Project;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** A workspace names these by id, so each must stay, whether or not the frozen one uses it. */
class WorkspaceIdsTest {
  private static final List<String> SAVED = List.of("view", "editor", "perspective");

  @ParameterizedTest
  @MethodSource("org.strutwork.compatibility.Baseline#all")
  void idsThatAWorkspaceSavesStay(Baseline release) throws Exception {
    Promises promises = new Promises();
    for (BundleSource bundle : BundleSource.all()) {
      Path file = Project.file("bundles/" + bundle + "/plugin.xml");
      if (!Files.exists(file)) {
        continue;
      }
      NodeList all =
          DocumentBuilderFactory.newInstance()
              .newDocumentBuilder()
              .parse(file.toFile())
              .getElementsByTagName("*");
      for (int i = 0; i < all.getLength(); i++) {
        Element element = (Element) all.item(i);
        String id = element.getAttribute("id");
        String point = element.getAttribute("point");
        if (SAVED.contains(element.getTagName()) && element.hasAttribute("class")) {
          promises.add(element.getTagName() + " " + id);
        } else if (point.startsWith("org.eclipse.core.resources.") && !id.isEmpty()) {
          promises.add(point + " " + (id.contains(".") ? id : bundle + "." + id));
        }
      }
    }
    release.assertKept("workspace-ids.txt", promises);
  }
}
