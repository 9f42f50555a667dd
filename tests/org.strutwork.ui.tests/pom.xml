<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.strutwork</groupId>
    <artifactId>tests</artifactId>
    <version>0.2.0-SNAPSHOT</version>
  </parent>
  <artifactId>org.strutwork.ui.tests</artifactId>
  <packaging>eclipse-test-plugin</packaging>
  <description>Starts the product's workbench once, and drives it from another thread.</description>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>target-platform-configuration</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <dependency-resolution>
            <extraRequirements>
              <requirement>
                <type>eclipse-feature</type>
                <id>org.strutwork.launcher.feature</id>
                <versionRange>0.0.0</versionRange>
              </requirement>
              <requirement>
                <type>eclipse-feature</type>
                <id>org.strutwork.workbench.feature</id>
                <versionRange>0.0.0</versionRange>
              </requirement>
            </extraRequirements>
          </dependency-resolution>
        </configuration>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-surefire-plugin</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <useUIHarness>true</useUIHarness>
          <useUIThread>false</useUIThread>
          <product>org.strutwork.ui.application.product</product>
          <application>org.strutwork.ui.application.workbench</application>
          <environmentVariables>
            <NO_AT_BRIDGE>1</NO_AT_BRIDGE>
          </environmentVariables>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
