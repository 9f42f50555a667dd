<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.strutwork.launcher.feature" label="Strutwork Launcher" version="0.2.0.qualifier" provider-name="Strutwork">
  <description>What the stand-alone product adds to the workbench feature: the application, its launch scripts, and the parts of Eclipse that it runs on.</description>
  <plugin id="org.apache.felix.scr" version="0.0.0"/>
  <plugin id="org.eclipse.core.runtime" version="0.0.0"/>
  <plugin id="org.eclipse.e4.ui.swt.gtk" version="0.0.0" os="linux" ws="gtk"/>
  <plugin id="org.eclipse.equinox.event" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.launcher" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.simpleconfigurator" version="0.0.0"/>
  <plugin id="org.eclipse.swt.svg" version="0.0.0"/>
  <plugin id="org.eclipse.ui.navigator.resources" version="0.0.0"/>
  <plugin id="org.eclipse.ui.themes" version="0.0.0"/>
  <plugin id="org.strutwork.ui.application" version="0.0.0"/>
</feature>
