<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension id="workbench" point="org.eclipse.core.runtime.applications">
    <application><run class="org.strutwork.ui.application.internal.Application"/></application>
  </extension>

  <extension id="product" point="org.eclipse.core.runtime.products">
    <product application="org.strutwork.ui.application.workbench" name="Strutwork">
      <property name="appName" value="Strutwork"/>
      <property name="windowImages" value="icons/logo-16.png,icons/logo-32.png,icons/logo-128.png"/>
      <property name="preferenceCustomization" value="plugin_customization.ini"/>
      <property name="cssTheme" value="org.eclipse.e4.ui.css.theme.e4_default"/>
      <property name="applicationCSSResources" value="platform:/plugin/org.eclipse.ui.themes/images/"/>
    </product>
  </extension>

  <extension point="org.eclipse.e4.ui.css.swt.theme">
    <stylesheet uri="css/common.css"/>
    <stylesheet uri="css/dark.css"><themeid refid="org.eclipse.e4.ui.css.theme.e4_dark"/></stylesheet>
  </extension>
  <extension point="org.eclipse.ui.intro">
    <intro id="org.strutwork.ui.application.welcome" label="Welcome" icon="platform:/plugin/org.strutwork.ui/icons/examples.svg"
        class="org.strutwork.ui.application.internal.WelcomePage"/>
    <introProductBinding introId="org.strutwork.ui.application.welcome" productId="org.strutwork.ui.application.product"/>
  </extension>

  <extension point="org.eclipse.ui.preferencePages">
    <page id="org.strutwork.ui.application.appearance" name="Appearance"
        class="org.strutwork.ui.application.internal.AppearancePage"/>
  </extension>

  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.eclipse.ui.help.aboutAction" class="org.strutwork.ui.application.internal.AboutHandler">
      <activeWhen><with variable="activeWorkbenchWindow"><instanceof value="org.eclipse.ui.IWorkbenchWindow"/></with></activeWhen>
    </handler>
  </extension>

  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.eclipse.ui.file.save" icon="platform:/plugin/org.strutwork.ui/icons/save.svg"/>
    <image commandId="org.eclipse.ui.edit.undo" icon="platform:/plugin/org.strutwork.ui/icons/undo.svg"/>
    <image commandId="org.eclipse.ui.edit.redo" icon="platform:/plugin/org.strutwork.ui/icons/redo.svg"/>
    <image commandId="org.eclipse.ui.edit.delete" icon="platform:/plugin/org.strutwork.ui/icons/delete.svg"/>
    <image commandId="org.strutwork.ui.projects.open" icon="platform:/plugin/org.strutwork.ui/icons/open.svg"/>
  </extension>

  <extension point="org.eclipse.ui.bindings">
    <scheme id="org.strutwork.ui.keys" name="Strutwork"/>
    <key schemeId="org.strutwork.ui.keys" sequence="M1+N" commandId="org.eclipse.ui.newWizard">
      <parameter id="newWizardId" value="org.strutwork.ui.new.design"/>
    </key>
    <key schemeId="org.strutwork.ui.keys" sequence="M1+E" commandId="org.eclipse.ui.file.export">
      <parameter id="exportWizardId" value="org.strutwork.ui.export.slices"/>
    </key>
    <key schemeId="org.strutwork.ui.keys" sequence="M1+O" commandId="org.strutwork.ui.projects.open"/>
    <key schemeId="org.strutwork.ui.keys" sequence="M1+S" commandId="org.eclipse.ui.file.save"/>
    <key schemeId="org.strutwork.ui.keys" sequence="M1+M2+S" commandId="org.eclipse.ui.file.saveAs"/>
    <key schemeId="org.strutwork.ui.keys" sequence="M1+W" commandId="org.eclipse.ui.file.close"/>
    <key schemeId="org.strutwork.ui.keys" sequence="M1+Q" commandId="org.eclipse.ui.file.exit"/>
    <key schemeId="org.strutwork.ui.keys" sequence="M1+Z" commandId="org.eclipse.ui.edit.undo"/>
    <key schemeId="org.strutwork.ui.keys" sequence="M1+Y" commandId="org.eclipse.ui.edit.redo"/>
    <key schemeId="org.strutwork.ui.keys" sequence="M1+M2+Z" commandId="org.eclipse.ui.edit.redo"/>
    <key schemeId="org.strutwork.ui.keys" sequence="M1+D" commandId="org.strutwork.ui.editor.duplicate"/>
    <key schemeId="org.strutwork.ui.keys" sequence="M3+ARROW_UP" commandId="org.strutwork.ui.editor.moveUp"/>
    <key schemeId="org.strutwork.ui.keys" sequence="M3+ARROW_DOWN" commandId="org.strutwork.ui.editor.moveDown"/>
    <key schemeId="org.strutwork.ui.keys" sequence="M1+X" commandId="org.eclipse.ui.edit.cut"/>
    <key schemeId="org.strutwork.ui.keys" sequence="M1+C" commandId="org.eclipse.ui.edit.copy"/>
    <key schemeId="org.strutwork.ui.keys" sequence="M1+V" commandId="org.eclipse.ui.edit.paste"/>
    <key schemeId="org.strutwork.ui.keys" sequence="M1+A" commandId="org.eclipse.ui.edit.selectAll"/>
    <key schemeId="org.strutwork.ui.keys" sequence="DEL" commandId="org.eclipse.ui.edit.delete"/>
    <key schemeId="org.strutwork.ui.keys" sequence="F1" commandId="org.strutwork.ui.help.here"
        contextId="org.eclipse.ui.contexts.dialogAndWindow"/>
    <key schemeId="org.strutwork.ui.keys" sequence="F2" commandId="org.eclipse.ui.edit.rename"/>
    <key schemeId="org.strutwork.ui.keys" sequence="F5" commandId="org.eclipse.ui.file.refresh"/>
    <key schemeId="org.strutwork.ui.keys" sequence="M1+1" commandId="org.eclipse.jdt.ui.edit.text.java.correction.assist.proposals"/>
    <key schemeId="org.strutwork.ui.keys" sequence="M1+M" commandId="org.eclipse.ui.window.maximizePart"/>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu">
      <menu id="file" label="File" mnemonic="F">
        <menu id="org.strutwork.ui.menu.new" label="New" mnemonic="N">
          <command commandId="org.eclipse.ui.newWizard" label="Design…" icon="platform:/plugin/org.strutwork.ui/icons/new-design.svg">
            <parameter name="newWizardId" value="org.strutwork.ui.new.design"/>
          </command>
          <command commandId="org.eclipse.ui.newWizard" label="Lattice Project…" icon="platform:/plugin/org.strutwork.ui/icons/new-project.svg">
            <parameter name="newWizardId" value="org.strutwork.ui.new.project"/>
          </command>
          <command commandId="org.eclipse.ui.newWizard" label="Folder…" icon="platform:/plugin/org.strutwork.ui/icons/folder.svg">
            <parameter name="newWizardId" value="org.eclipse.ui.wizards.new.folder"/>
          </command>
          <command commandId="org.eclipse.ui.newWizard" label="Example…" icon="platform:/plugin/org.strutwork.ui/icons/examples.svg">
            <parameter name="newWizardId" value="org.strutwork.ui.new.examples"/>
          </command>
        </menu>
        <command commandId="org.strutwork.ui.projects.open" label="Open…" mnemonic="O"/>
        <separator name="close" visible="true"/>
        <command commandId="org.eclipse.ui.file.close" label="Close" mnemonic="C"/>
        <command commandId="org.eclipse.ui.file.save" label="Save" mnemonic="S"/>
        <command commandId="org.eclipse.ui.file.saveAs" label="Save As…" mnemonic="A"/>
        <command commandId="org.eclipse.ui.file.revert" label="Revert" mnemonic="v"/>
        <separator name="exchange" visible="true"/>
        <menu id="org.strutwork.ui.menu.import" label="Import" mnemonic="I" icon="platform:/plugin/org.strutwork.ui/icons/import.svg">
          <command commandId="org.eclipse.ui.file.import" label="Part or Skeleton…" icon="platform:/plugin/org.strutwork.ui/icons/mesh.svg">
            <parameter name="importWizardId" value="org.strutwork.ui.import.geometry"/>
          </command>
          <command commandId="org.eclipse.ui.file.import" label="Existing Project…" icon="platform:/plugin/org.strutwork.ui/icons/project.svg">
            <parameter name="importWizardId" value="org.eclipse.ui.wizards.import.ExternalProject"/>
          </command>
        </menu>
        <menu id="org.strutwork.ui.menu.export" label="Export" mnemonic="E" icon="platform:/plugin/org.strutwork.ui/icons/export.svg">
          <visibleWhen><reference definitionId="org.strutwork.ui.editor.open"/></visibleWhen>
          <command commandId="org.eclipse.ui.file.export" label="Slices…" icon="platform:/plugin/org.strutwork.ui/icons/slices.svg">
            <parameter name="exportWizardId" value="org.strutwork.ui.export.slices"/>
          </command>
          <command commandId="org.eclipse.ui.file.export" label="Mesh…" icon="platform:/plugin/org.strutwork.ui/icons/mesh.svg">
            <parameter name="exportWizardId" value="org.strutwork.ui.export.mesh"/>
          </command>
          <command commandId="org.eclipse.ui.file.export" label="Skeleton…" icon="platform:/plugin/org.strutwork.ui/icons/skeleton.svg">
            <parameter name="exportWizardId" value="org.strutwork.ui.export.skeleton"/>
          </command>
          <command commandId="org.eclipse.ui.file.export" label="Design with Its Inputs…" icon="platform:/plugin/org.strutwork.ui/icons/pack.svg">
            <parameter name="exportWizardId" value="org.strutwork.ui.export.pack"/>
          </command>
        </menu>
        <separator name="exit" visible="true"/>
        <command commandId="org.eclipse.ui.file.exit" label="Exit" mnemonic="x"/>
      </menu>
      <menu id="edit" label="Edit" mnemonic="E">
        <command commandId="org.eclipse.ui.edit.undo" mnemonic="U"/>
        <command commandId="org.eclipse.ui.edit.redo" mnemonic="R"/>
        <separator name="clipboard" visible="true"/>
        <command commandId="org.eclipse.ui.edit.cut" mnemonic="t"/>
        <command commandId="org.eclipse.ui.edit.copy" mnemonic="C"/>
        <command commandId="org.eclipse.ui.edit.paste" mnemonic="P"/>
        <command commandId="org.eclipse.ui.edit.delete" mnemonic="D"/>
        <command commandId="org.eclipse.ui.edit.selectAll" mnemonic="S"/>
        <separator name="add.ext" visible="true"/>
      </menu>
      <separator name="additions"/>
      <menu id="window" label="Window" mnemonic="W">
        <command commandId="org.eclipse.ui.perspectives.showPerspective" label="Design" icon="platform:/plugin/org.strutwork.ui/icons/design.svg">
          <parameter name="org.eclipse.ui.perspectives.showPerspective.perspectiveId" value="org.strutwork.ui.perspective.design"/>
        </command>
        <command commandId="org.eclipse.ui.perspectives.showPerspective" label="Slice" icon="platform:/plugin/org.strutwork.ui/icons/slices.svg">
          <parameter name="org.eclipse.ui.perspectives.showPerspective.perspectiveId" value="org.strutwork.ui.perspective.slice"/>
        </command>
        <command commandId="org.eclipse.ui.perspectives.showPerspective" label="Analysis" icon="platform:/plugin/org.strutwork.ui/icons/load-case.svg">
          <parameter name="org.eclipse.ui.perspectives.showPerspective.perspectiveId" value="org.strutwork.ui.perspective.analysis"/>
        </command>
        <command commandId="org.eclipse.ui.perspectives.showPerspective" label="Build" icon="platform:/plugin/org.strutwork.ui/icons/plate.svg">
          <parameter name="org.eclipse.ui.perspectives.showPerspective.perspectiveId" value="org.strutwork.ui.perspective.build"/>
        </command>
        <command commandId="org.eclipse.ui.perspectives.showPerspective" label="Project" icon="platform:/plugin/org.strutwork.ui/icons/project.svg">
          <parameter name="org.eclipse.ui.perspectives.showPerspective.perspectiveId" value="org.strutwork.ui.perspective.project"/>
        </command>
        <separator name="layout" visible="true"/>
        <menu id="org.strutwork.ui.menu.views" label="Show View" mnemonic="V">
          <dynamic id="org.strutwork.ui.menu.viewList" class="org.strutwork.ui.application.internal.ViewsMenu"/>
        </menu>
        <command commandId="org.eclipse.ui.window.resetPerspective" label="Reset Layout…" mnemonic="R"/>
        <separator name="settings" visible="true"/>
        <command commandId="org.eclipse.ui.window.preferences" label="Preferences…" mnemonic="P"/>
      </menu>
      <menu id="help" label="Help" mnemonic="H">
        <command commandId="org.strutwork.ui.help.manual" label="Manual" mnemonic="M"/>
        <command commandId="org.strutwork.ui.help.here" label="Help on This" mnemonic="T"/>
        <separator name="product" visible="true"/>
        <command commandId="org.strutwork.ui.application.welcome" mnemonic="W" icon="platform:/plugin/org.strutwork.ui/icons/examples.svg"/>
        <command commandId="org.eclipse.ui.help.aboutAction" label="About Strutwork" mnemonic="A"/>
      </menu>
    </menuContribution>

    <menuContribution locationURI="toolbar:org.eclipse.ui.main.toolbar">
      <toolbar id="org.strutwork.ui.toolbar">
        <command commandId="org.eclipse.ui.newWizard" tooltip="New design" icon="platform:/plugin/org.strutwork.ui/icons/new-design.svg">
          <parameter name="newWizardId" value="org.strutwork.ui.new.design"/>
        </command>
        <command commandId="org.strutwork.ui.projects.open" tooltip="Open a design, a part or slices"/>
        <command commandId="org.eclipse.ui.file.save" tooltip="Save" icon="platform:/plugin/org.strutwork.ui/icons/save.svg"/>
        <separator name="history" visible="true"/>
        <command id="org.strutwork.ui.toolbar.undo" commandId="org.eclipse.ui.edit.undo" tooltip="Undo" icon="platform:/plugin/org.strutwork.ui/icons/undo.svg"/>
        <command id="org.strutwork.ui.toolbar.redo" commandId="org.eclipse.ui.edit.redo" tooltip="Redo" icon="platform:/plugin/org.strutwork.ui/icons/redo.svg"/>
        <separator name="output" visible="true"/>
        <command commandId="org.eclipse.ui.file.export" tooltip="Export slices" icon="platform:/plugin/org.strutwork.ui/icons/export.svg">
          <parameter name="exportWizardId" value="org.strutwork.ui.export.slices"/>
          <visibleWhen><reference definitionId="org.strutwork.ui.editor.open"/></visibleWhen>
        </command>
      </toolbar>
    </menuContribution>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <command id="org.strutwork.ui.application.welcome" name="Welcome"
        defaultHandler="org.strutwork.ui.application.internal.WelcomeHandler"/>
  </extension>

  <!-- What Eclipse's own bundles offer for programming and version control is never shown. -->
  <extension point="org.eclipse.ui.activities">
    <activity id="org.strutwork.ui.hidden" name="Programming tools">
      <enabledWhen><with variable="activePartId"><equals value="none"/></with></enabledWhen>
    </activity>
    <activityPatternBinding activityId="org.strutwork.ui.hidden" pattern="org\.eclipse\.(team|compare|ui\.ide\.application)[^/]*/.*"/>
    <activityPatternBinding activityId="org.strutwork.ui.hidden"
        pattern="org\.eclipse\.ui\.ide/.*(BookmarkView|TaskList|AllMarkersView|importer\.wizard|[sS]martImport|Preferences|projectConfigure|new\.project).*"/>
    <activityPatternBinding activityId="org.strutwork.ui.hidden"
        pattern="org\.eclipse\.ui\.navigator\.resources/.*(GoInto|Goto|WorkManagement|WorkingSet|workingSet|FoldersAsProjects|ShowIn).*"/>
    <activityPatternBinding activityId="org.strutwork.ui.hidden" pattern="org\.eclipse\.ui\.editors/.*UntitledTextFileWizard"/>
  </extension>
</plugin>
