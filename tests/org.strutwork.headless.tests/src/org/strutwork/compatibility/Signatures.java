package org.strutwork.compatibility;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.IntersectionType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.type.WildcardType;

/** Spells types and members with their generics, and without annotations or parameter names. */
record Signatures(ProcessingEnvironment compiler) {
  /** A field, constructor or method, as seen in a type that may have inherited it. */
  String of(TypeElement owner, Element member) {
    TypeMirror seen = compiler.getTypeUtils().asMemberOf((DeclaredType) owner.asType(), member);
    String modifiers =
        (member.getModifiers().contains(Modifier.PROTECTED) ? "protected " : "")
            + (member.getModifiers().contains(Modifier.STATIC) ? "static " : "");
    if (!(seen instanceof ExecutableType method)) {
      return modifiers + of(seen) + " " + member.getSimpleName();
    }
    String parameters = list(method.getParameterTypes(), ", ");
    List<TypeMirror> checked = new ArrayList<>(method.getThrownTypes());
    checked.removeIf(thrown -> is(thrown, RuntimeException.class) || is(thrown, Error.class));
    return modifiers
        + variables(method.getTypeVariables())
        + (member.getKind() == ElementKind.CONSTRUCTOR
            ? "new"
            : of(method.getReturnType()) + " " + member.getSimpleName())
        + "("
        + (((ExecutableElement) member).isVarArgs()
            ? parameters.replaceFirst("\\[]$", "...")
            : parameters)
        + ")"
        + (checked.isEmpty() ? "" : " throws " + list(checked, ", "));
  }

  String of(TypeMirror type) {
    return switch (type.getKind()) {
      case ARRAY -> of(((ArrayType) type).getComponentType()) + "[]";
      case DECLARED, ERROR -> declared((DeclaredType) type);
      case TYPEVAR -> ((TypeVariable) type).asElement().getSimpleName().toString();
      case WILDCARD -> wildcard((WildcardType) type);
      case INTERSECTION -> list(((IntersectionType) type).getBounds(), " & ");
      default -> type.getKind().name().toLowerCase(Locale.ROOT);
    };
  }

  /** Such as {@code <T extends Shape>}, with a space after it; empty if there are none. */
  String variables(List<? extends TypeMirror> variables) {
    return variables.isEmpty()
        ? ""
        : variables.stream()
            .map(each -> of(each) + " extends " + of(((TypeVariable) each).getUpperBound()))
            .collect(Collectors.joining(", ", "<", "> "));
  }

  private String declared(DeclaredType type) {
    String name = ((TypeElement) type.asElement()).getQualifiedName().toString();
    return name.replaceFirst("^java\\.lang\\.(?=[A-Z])", "")
        + (type.getTypeArguments().isEmpty()
            ? ""
            : "<" + list(type.getTypeArguments(), ", ") + ">");
  }

  private String wildcard(WildcardType type) {
    return type.getExtendsBound() != null
        ? "? extends " + of(type.getExtendsBound())
        : type.getSuperBound() != null ? "? super " + of(type.getSuperBound()) : "?";
  }

  private String list(List<? extends TypeMirror> types, String separator) {
    return types.stream().map(this::of).collect(Collectors.joining(separator));
  }

  private boolean is(TypeMirror type, Class<?> kind) {
    return compiler
        .getTypeUtils()
        .isSubtype(type, compiler.getElementUtils().getTypeElement(kind.getName()).asType());
  }
}
