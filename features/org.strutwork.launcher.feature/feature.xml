<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.strutwork.launcher.feature" label="Strutwork Launcher" version="0.1.0.qualifier" provider-name="Strutwork">
  <description>Launch scripts and the Equinox runtime of the stand-alone product.</description>
  <plugin id="org.apache.felix.scr" version="0.0.0"/>
  <plugin id="org.eclipse.core.runtime" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.event" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.launcher" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.simpleconfigurator" version="0.0.0"/>
</feature>
