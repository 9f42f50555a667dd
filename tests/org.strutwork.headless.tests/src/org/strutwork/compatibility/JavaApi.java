package org.strutwork.compatibility;

import static javax.lang.model.element.Modifier.ABSTRACT;
import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PROTECTED;
import static javax.lang.model.element.Modifier.PUBLIC;
import static javax.lang.model.element.Modifier.SEALED;
import static javax.lang.model.element.Modifier.STATIC;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;

/** Lists what a client of some packages can compile and link against. */
final class JavaApi {
  private final ProcessingEnvironment compiler;
  private final Elements elements;
  private final Signatures signatures;
  private final Predicate<String> generated;

  /**
   * @param generated tells by its name whether EMF made a type. Only the factory implements such a
   *     type, and it grows with the model.
   */
  JavaApi(ProcessingEnvironment compiler, Predicate<String> generated) {
    this.compiler = compiler;
    this.elements = compiler.getElementUtils();
    this.signatures = new Signatures(compiler);
    this.generated = generated;
  }

  /** The types that a client can name, nested ones too. */
  List<TypeElement> types(Collection<String> packages) {
    List<TypeElement> types = new ArrayList<>();
    for (String name : packages) {
      PackageElement found = elements.getPackageElement(name);
      if (found != null) {
        addTypes(found, types);
      }
    }
    return types;
  }

  private static void addTypes(Element parent, List<TypeElement> types) {
    for (TypeElement type : ElementFilter.typesIn(parent.getEnclosedElements())) {
      if (isVisible(type)) {
        types.add(type);
        addTypes(type, types);
      }
    }
  }

  /** The fields, constructors and methods that a type itself declares for clients. */
  static List<Element> members(TypeElement type) {
    return type.getEnclosedElements().stream()
        .filter(JavaApi::isMember)
        .map(Element.class::cast)
        .toList();
  }

  /**
   * Adds a type. A baseline has each member once, where it is declared. What is compared with it
   * has the inherited ones too, since moving a member to a supertype breaks nobody.
   */
  void describe(TypeElement type, boolean withInherited, Promises promises) {
    String name = type.getQualifiedName().toString();
    boolean byEmf = generated.test(name);
    String variables =
        signatures.variables(type.getTypeParameters().stream().map(Element::asType).toList());
    boolean inner = type.getNestingKind().isNested() && !type.getModifiers().contains(STATIC);
    promises.offer(
        name,
        ("is "
                + (inner ? "inner " : "")
                + type.getKind().name().toLowerCase(Locale.ROOT)
                + " "
                + variables)
            .strip());
    addSupertypes(name, type.asType(), promises);
    addOrder(type, withInherited, promises);
    boolean extensible = isExtensible(type);
    if (extensible) {
      promises.offer(name, "can be extended");
    }
    if (type.getKind() == ElementKind.CLASS && type.getModifiers().contains(ABSTRACT)) {
      promises.limit(name, "cannot be instantiated");
    }
    List<? extends Element> all = elements.getAllMembers(type);
    for (Element member : all) {
      if (!isMember(member)
          || member.getEnclosingElement().toString().equals("java.lang.Object") && !withInherited) {
        continue;
      }
      Element declarer = member.getEnclosingElement();
      if (withInherited
          || declarer.equals(type)
          || !isVisible(declarer)
          || declarer.toString().contains(".internal.")) {
        addMember(type, member, byEmf, promises);
      }
      if (extensible && !byEmf && member instanceof ExecutableElement method) {
        if (method.getModifiers().contains(ABSTRACT) && !isImplemented(method, all, type)) {
          promises.limit(name, "must implement " + signatures.of(type, method));
        } else if (method.getModifiers().contains(FINAL) && isOurs(declarer)) {
          promises.limit(name, "cannot override " + signatures.of(type, method));
        }
      }
    }
  }

  private void addMember(TypeElement type, Element member, boolean byEmf, Promises promises) {
    String name = type.getQualifiedName().toString();
    promises.offer(name, signatures.of(type, member));
    if (member instanceof VariableElement field) {
      // Clients hold copies of constants. EMF numbers classes and features afresh as they are
      // added.
      Object value = field.getConstantValue();
      if (value != null && !(byEmf && value instanceof Integer && type.getKind().isInterface())) {
        promises.offer(name, field.getSimpleName() + " = " + elements.getConstantExpression(value));
      }
      if (!field.getModifiers().contains(FINAL)) {
        promises.offer(name, "can assign " + field.getSimpleName());
      }
    }
  }

  private void addSupertypes(String name, TypeMirror type, Promises promises) {
    for (TypeMirror parent : compiler.getTypeUtils().directSupertypes(type)) {
      Element element = ((DeclaredType) parent).asElement();
      String text = signatures.of(parent);
      if (isVisible(element) && !text.contains(".internal.") && !text.equals("Object")) {
        promises.offer(name, "is a " + text);
      }
      if (isOurs(element)) {
        addSupertypes(name, parent, promises);
      }
    }
  }

  /** A record's components are fixed. An enum's constants may get others between them. */
  private static void addOrder(TypeElement type, boolean everyPair, Promises promises) {
    String name = type.getQualifiedName().toString();
    if (type.getKind() == ElementKind.RECORD) {
      promises.offer(
          name,
          "has components "
              + type.getRecordComponents().stream().map(Element::getSimpleName).toList());
    }
    List<Element> constants =
        members(type).stream().filter(each -> each.getKind() == ElementKind.ENUM_CONSTANT).toList();
    for (int i = 0; i < constants.size(); i++) {
      for (int j = i + 1; j < constants.size() && (everyPair || j == i + 1); j++) {
        promises.offer(name, "has " + constants.get(i) + " before " + constants.get(j));
      }
    }
  }

  private boolean isImplemented(
      ExecutableElement method, List<? extends Element> all, TypeElement type) {
    return ElementFilter.methodsIn(all).stream()
        .anyMatch(
            other ->
                !other.getModifiers().contains(ABSTRACT)
                    && elements.overrides(other, method, type));
  }

  private static boolean isExtensible(TypeElement type) {
    return !type.getModifiers().contains(FINAL)
        && !type.getModifiers().contains(SEALED)
        && (type.getKind().isInterface()
            || members(type).stream().anyMatch(each -> each.getKind() == ElementKind.CONSTRUCTOR));
  }

  private static boolean isMember(Element element) {
    return (element instanceof VariableElement && element.getKind().isField()
            || element instanceof ExecutableElement)
        && isVisible(element);
  }

  private static boolean isVisible(Element element) {
    return element.getModifiers().contains(PUBLIC) || element.getModifiers().contains(PROTECTED);
  }

  static boolean isOurs(Element type) {
    return type.toString().startsWith("org.strutwork.");
  }
}
