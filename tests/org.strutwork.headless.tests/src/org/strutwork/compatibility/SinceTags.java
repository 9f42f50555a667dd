package org.strutwork.compatibility;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.regex.Pattern;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;

/** Finds API that a release lacked, and whose Javadoc does not say when it came. */
record SinceTags(ProcessingEnvironment compiler, Promises released, String version) {
  List<String> missingIn(Collection<TypeElement> types) {
    List<String> missing = new ArrayList<>();
    Signatures signatures = new Signatures(compiler);
    for (TypeElement type : types) {
      String name = type.getQualifiedName().toString();
      if (!released.has(name)) {
        // The tag of a new type stands for all that is in it.
        Element outer = type.getEnclosingElement();
        boolean inNewType = outer instanceof TypeElement && !released.has(outer.toString());
        if (!inNewType && !isTagged(type)) {
          missing.add(name);
        }
        continue;
      }
      for (Element member : JavaApi.members(type)) {
        String signature = signatures.of(type, member);
        if (!released.has(name, signature) && !isTagged(member) && !overrides(type, member)) {
          missing.add(name + ": " + signature);
        }
      }
    }
    return missing;
  }

  private boolean isTagged(Element element) {
    String comment = compiler.getElementUtils().getDocComment(element);
    return comment != null
        && Pattern.compile("@since " + Pattern.quote(version) + "\\b").matcher(comment).find();
  }

  private boolean overrides(TypeElement type, Element member) {
    Elements elements = compiler.getElementUtils();
    return member instanceof ExecutableElement method
        && compiler.getTypeUtils().directSupertypes(type.asType()).stream()
            .map(parent -> (TypeElement) compiler.getTypeUtils().asElement(parent))
            .flatMap(parent -> ElementFilter.methodsIn(elements.getAllMembers(parent)).stream())
            .anyMatch(other -> elements.overrides(method, other, type));
  }
}
