<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE module PUBLIC "-//Checkstyle//DTD Checkstyle Configuration 1.3//EN"
  "https://checkstyle.org/dtds/configuration_1_3.dtd">
<!-- Layout is the formatter's job and types are the compiler's. These rules cover the rest. -->
<module name="Checker">
  <property name="charset" value="UTF-8"/>
  <property name="fileExtensions" value="java"/>

  <module name="FileLength">
    <property name="max" value="500"/>
  </module>
  <module name="JavadocPackage">
    <property name="id" value="sourceOnly"/>
  </module>
  <module name="SuppressionSingleFilter">
    <property name="id" value="sourceOnly"/>
    <property name="files" value="[\\/](tests[\\/]org\.strutwork\.|releng[\\/]|examples[\\/])"/>
  </module>
  <module name="SuppressWarningsFilter"/>

  <module name="TreeWalker">
    <module name="SuppressWarningsHolder"/>

    <module name="AvoidStarImport"/>
    <module name="OneTopLevelClass"/>
    <module name="OuterTypeFilename"/>
    <module name="MethodLength">
      <property name="max" value="100"/>
    </module>
    <module name="MissingJavadocType">
      <property name="id" value="sourceOnly"/>
    </module>
    <module name="InvalidJavadocPosition"/>

    <module name="ConstantName"/>
    <module name="LocalVariableName"/>
    <module name="MemberName"/>
    <module name="MethodName"/>
    <module name="ParameterName"/>
    <module name="TypeName"/>

    <module name="CovariantEquals"/>
    <module name="EmptyCatchBlock"/>
    <module name="EqualsHashCode"/>
    <module name="ModifierOrder"/>
    <module name="NeedBraces"/>
    <module name="SimplifyBooleanExpression"/>
    <module name="SimplifyBooleanReturn"/>
    <module name="StringLiteralEquality"/>
    <module name="UnusedLocalVariable"/>
    <module name="UpperEll"/>

    <module name="MatchXpath">
      <property name="id" value="sourceOnly"/>
      <property name="query" value="//PACKAGE_DEF[not(following-sibling::*)][not(.//IDENT[@text='NonNullByDefault'])] | //PACKAGE_DEF[following-sibling::IMPORT][not(following-sibling::*[not(self::IMPORT)])][not(.//IDENT[@text='NonNullByDefault'])]"/>
      <message key="matchxpath.match" value="Annotate the package with @NonNullByDefault."/>
    </module>
    <module name="MatchXpath">
      <property name="id" value="defaultLocale"/>
      <property name="query" value="//METHOD_CALL[DOT/IDENT[last()][@text='toLowerCase' or @text='toUpperCase']][not(ELIST/*)] | //METHOD_CALL[DOT/IDENT[last()][@text='format' or @text='printf']][ELIST/EXPR[1]//STRING_LITERAL[matches(@text, '%[-+ 0-9.,#(]*[dfeg]')]] | //METHOD_CALL[DOT/IDENT[last()][@text='formatted']][DOT/*[1]/descendant-or-self::*[self::STRING_LITERAL or self::TEXT_BLOCK_CONTENT][matches(@text, '%[-+ 0-9.,#(]*[dfeg]')]]"/>
      <message key="matchxpath.match" value="This follows the default locale. Pass Locale.ROOT."/>
    </module>
  </module>
</module>
