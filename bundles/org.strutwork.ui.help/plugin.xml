<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.commands">
    <command id="org.strutwork.ui.help.manual" name="Strutwork Manual"
        defaultHandler="org.strutwork.ui.help.internal.ManualHandler"/>
    <command id="org.strutwork.ui.help.here" name="Strutwork Help on This"
        defaultHandler="org.strutwork.ui.help.internal.ManualHandler"/>
  </extension>

  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.strutwork.ui.help.manual" icon="icons/manual.svg"/>
  </extension>
</plugin>
