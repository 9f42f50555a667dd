<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.strutwork.ui.editor.design" name="Design Editor" extensions="lattice" default="true"
        class="org.strutwork.ui.editor.internal.DesignEditor" icon="platform:/plugin/org.strutwork.ui/icons/design.svg"/>
  </extension>

  <extension point="org.eclipse.ui.views">
    <view id="org.strutwork.ui.editor.slice" name="Slice" category="org.strutwork.ui.category"
        class="org.strutwork.ui.editor.internal.export.SliceView" icon="platform:/plugin/org.strutwork.ui/icons/export.svg"/>
  </extension>

  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.strutwork.ui.perspective.design" name="Design"
        class="org.strutwork.ui.editor.internal.setup.DesignPerspective" icon="platform:/plugin/org.strutwork.ui/icons/design.svg"/>
    <perspective id="org.strutwork.ui.perspective.slice" name="Slice"
        class="org.strutwork.ui.editor.internal.setup.SlicePerspective" icon="platform:/plugin/org.strutwork.ui/icons/slices.svg"/>
  </extension>

  <extension point="org.eclipse.ui.preferencePages">
    <page id="org.strutwork.ui.editor.preferences" name="Slicing and Preview"
        class="org.strutwork.ui.editor.internal.setup.ComputingPage"/>
  </extension>

  <extension point="org.eclipse.ui.exportWizards">
    <category id="org.strutwork.ui.export" name="Strutwork"/>
    <wizard id="org.strutwork.ui.export.slices" name="Slices" category="org.strutwork.ui.export"
        class="org.strutwork.ui.editor.internal.export.ExportWizard:SLICES" icon="platform:/plugin/org.strutwork.ui/icons/slices.svg"/>
    <wizard id="org.strutwork.ui.export.mesh" name="Mesh" category="org.strutwork.ui.export"
        class="org.strutwork.ui.editor.internal.export.ExportWizard:MESH" icon="platform:/plugin/org.strutwork.ui/icons/mesh.svg"/>
    <wizard id="org.strutwork.ui.export.skeleton" name="Skeleton" category="org.strutwork.ui.export"
        class="org.strutwork.ui.editor.internal.export.ExportWizard:SKELETON" icon="platform:/plugin/org.strutwork.ui/icons/skeleton.svg"/>
    <wizard id="org.strutwork.ui.export.pack" name="Design with Its Inputs" category="org.strutwork.ui.export"
        class="org.strutwork.ui.editor.internal.export.PackWizard" icon="platform:/plugin/org.strutwork.ui/icons/pack.svg"/>
  </extension>

  <extension point="org.eclipse.ui.ide.markerResolution">
    <markerResolutionGenerator markerType="org.strutwork.ui.problem" class="org.strutwork.ui.editor.internal.QuickFixes"/>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <category id="org.strutwork.ui.commands" name="Strutwork"/>
    <command id="org.strutwork.ui.editor.duplicate" name="Duplicate" categoryId="org.strutwork.ui.commands"/>
    <command id="org.strutwork.ui.editor.split" name="Split into Segments…" categoryId="org.strutwork.ui.commands"/>
    <command id="org.strutwork.ui.editor.moveUp" name="Move Up" categoryId="org.strutwork.ui.commands"/>
    <command id="org.strutwork.ui.editor.moveDown" name="Move Down" categoryId="org.strutwork.ui.commands"/>
  </extension>

  <extension point="org.eclipse.core.expressions.definitions">
    <!-- A design is being edited, from whichever view. The Project Explorer has its own undo. -->
    <definition id="org.strutwork.ui.editor.editing">
      <and>
        <with variable="activeEditorId"><equals value="org.strutwork.ui.editor.design"/></with>
        <not><with variable="activePartId"><equals value="org.eclipse.ui.navigator.ProjectExplorer"/></with></not>
      </and>
    </definition>
    <definition id="org.strutwork.ui.editor.open">
      <with variable="activeEditorId"><equals value="org.strutwork.ui.editor.design"/></with>
    </definition>
    <!-- The keyboard is with a design's elements, and not with some text. -->
    <definition id="org.strutwork.ui.editor.onElements">
      <or>
        <with variable="activeFocusControlId"><equals value="org.strutwork.ui.editor.elements"/></with>
        <with variable="activePartId"><equals value="org.strutwork.ui.views.model"/></with>
      </or>
    </definition>
  </extension>

  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.eclipse.ui.edit.undo" class="org.strutwork.ui.editor.internal.edit.HistoryHandler">
      <activeWhen><reference definitionId="org.strutwork.ui.editor.editing"/></activeWhen>
    </handler>
    <handler commandId="org.eclipse.ui.edit.redo" class="org.strutwork.ui.editor.internal.edit.HistoryHandler:redo">
      <activeWhen><reference definitionId="org.strutwork.ui.editor.editing"/></activeWhen>
    </handler>
    <handler commandId="org.eclipse.ui.file.save" class="org.strutwork.ui.editor.internal.FileHandler:SAVE">
      <activeWhen><reference definitionId="org.strutwork.ui.editor.open"/></activeWhen>
    </handler>
    <handler commandId="org.eclipse.ui.file.saveAs" class="org.strutwork.ui.editor.internal.FileHandler:SAVE_AS">
      <activeWhen><reference definitionId="org.strutwork.ui.editor.open"/></activeWhen>
    </handler>
    <handler commandId="org.eclipse.ui.file.revert" class="org.strutwork.ui.editor.internal.FileHandler:REVERT">
      <activeWhen><reference definitionId="org.strutwork.ui.editor.open"/></activeWhen>
    </handler>
    <handler commandId="org.eclipse.ui.edit.cut" class="org.strutwork.ui.editor.internal.edit.OperationHandler:CUT">
      <activeWhen><reference definitionId="org.strutwork.ui.editor.onElements"/></activeWhen>
    </handler>
    <handler commandId="org.eclipse.ui.edit.copy" class="org.strutwork.ui.editor.internal.edit.OperationHandler:COPY">
      <activeWhen><reference definitionId="org.strutwork.ui.editor.onElements"/></activeWhen>
    </handler>
    <handler commandId="org.eclipse.ui.edit.paste" class="org.strutwork.ui.editor.internal.edit.OperationHandler:PASTE">
      <activeWhen><reference definitionId="org.strutwork.ui.editor.onElements"/></activeWhen>
    </handler>
    <handler commandId="org.eclipse.ui.edit.delete" class="org.strutwork.ui.editor.internal.edit.OperationHandler:DELETE">
      <activeWhen><reference definitionId="org.strutwork.ui.editor.onElements"/></activeWhen>
    </handler>
    <handler commandId="org.strutwork.ui.editor.duplicate" class="org.strutwork.ui.editor.internal.edit.OperationHandler:DUPLICATE">
      <activeWhen><reference definitionId="org.strutwork.ui.editor.editing"/></activeWhen>
    </handler>
    <handler commandId="org.strutwork.ui.editor.split" class="org.strutwork.ui.editor.internal.edit.OperationHandler:SPLIT">
      <activeWhen><reference definitionId="org.strutwork.ui.editor.editing"/></activeWhen>
    </handler>
    <handler commandId="org.strutwork.ui.editor.moveUp" class="org.strutwork.ui.editor.internal.edit.OperationHandler:MOVE_UP">
      <activeWhen><reference definitionId="org.strutwork.ui.editor.editing"/></activeWhen>
    </handler>
    <handler commandId="org.strutwork.ui.editor.moveDown" class="org.strutwork.ui.editor.internal.edit.OperationHandler:MOVE_DOWN">
      <activeWhen><reference definitionId="org.strutwork.ui.editor.editing"/></activeWhen>
    </handler>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:edit?after=add.ext">
      <menu id="org.strutwork.ui.editor.add" label="Add" mnemonic="A" icon="platform:/plugin/org.strutwork.ui/icons/add.svg">
        <visibleWhen><reference definitionId="org.strutwork.ui.editor.open"/></visibleWhen>
        <dynamic id="org.strutwork.ui.editor.additions" class="org.strutwork.ui.editor.internal.edit.AddMenu"/>
      </menu>
      <command commandId="org.strutwork.ui.editor.duplicate" icon="platform:/plugin/org.strutwork.ui/icons/duplicate.svg">
        <visibleWhen><reference definitionId="org.strutwork.ui.editor.open"/></visibleWhen>
      </command>
      <command commandId="org.strutwork.ui.editor.split" icon="platform:/plugin/org.strutwork.ui/icons/split.svg">
        <visibleWhen><reference definitionId="org.strutwork.ui.editor.open"/></visibleWhen>
      </command>
    </menuContribution>
  </extension>

  <extension point="org.eclipse.ui.startup">
    <startup class="org.strutwork.ui.editor.internal.recovery.Startup"/>
  </extension>
</plugin>
