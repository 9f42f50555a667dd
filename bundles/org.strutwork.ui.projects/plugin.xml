<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension id="nature" name="Lattice project" point="org.eclipse.core.resources.natures">
    <runtime><run class="org.strutwork.ui.projects.internal.LatticeNature"/></runtime>
    <builder id="org.strutwork.ui.projects.builder"/>
  </extension>
  <extension id="builder" name="Design validation" point="org.eclipse.core.resources.builders">
    <builder hasNature="true"><run class="org.strutwork.ui.projects.internal.DesignBuilder"/></builder>
  </extension>

  <extension point="org.eclipse.ui.newWizards">
    <category id="org.strutwork.ui.new" name="Strutwork"/>
    <wizard id="org.strutwork.ui.new.design" name="Design" category="org.strutwork.ui.new" project="true"
        class="org.strutwork.ui.projects.internal.wizards.NewDesignWizard" icon="platform:/plugin/org.strutwork.ui/icons/new-design.svg">
      <description>Start a design...</description>
    </wizard>
    <wizard id="org.strutwork.ui.new.project" name="Lattice Project" category="org.strutwork.ui.new" project="true"
        class="org.strutwork.ui.projects.internal.wizards.NewProjectWizard" icon="platform:/plugin/org.strutwork.ui/icons/new-project.svg">
      <description>Make a folder for designs, their parts and their slices.</description>
    </wizard>
    <wizard id="org.strutwork.ui.new.examples" name="Example" category="org.strutwork.ui.new" project="true"
        class="org.strutwork.ui.projects.internal.wizards.ExamplesWizard" icon="platform:/plugin/org.strutwork.ui/icons/examples.svg">
      <description>Open an example...</description>
    </wizard>
  </extension>

  <extension point="org.eclipse.ui.importWizards">
    <category id="org.strutwork.ui.import" name="Strutwork"/>
    <wizard id="org.strutwork.ui.import.geometry" name="Part or Skeleton" category="org.strutwork.ui.import"
        class="org.strutwork.ui.projects.internal.wizards.ImportWizard" icon="platform:/plugin/org.strutwork.ui/icons/import.svg">
      <description>Add a part or a skeleton to the open design.</description>
    </wizard>
  </extension>

  <extension point="org.eclipse.ui.navigator.navigatorContent">
    <commonWizard type="new" wizardId="org.strutwork.ui.new.design"><enablement/></commonWizard>
    <commonWizard type="new" wizardId="org.strutwork.ui.new.examples"><enablement/></commonWizard>
  </extension>
  <extension point="org.eclipse.ui.navigator.viewer">
    <viewerContentBinding viewerId="org.eclipse.ui.navigator.ProjectExplorer">
      <includes><contentExtension pattern="org\.strutwork\.ui\.new\..*"/></includes>
    </viewerContentBinding>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.strutwork.ui.projects.slices" name="Layer View" extensions="cli,3mf,ilt,ovf,goo,sl1,sl1s"
        launcher="org.strutwork.ui.projects.internal.opening.FileLauncher" icon="platform:/plugin/org.strutwork.ui/icons/slices.svg"/>
    <editor id="org.strutwork.ui.projects.geometry" name="New Design" extensions="stl,obj,ply,step,stp,ltcx"
        launcher="org.strutwork.ui.projects.internal.opening.FileLauncher" icon="platform:/plugin/org.strutwork.ui/icons/mesh.svg"/>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <command id="org.strutwork.ui.projects.open" name="Open a Design, Part or Slices"
        categoryId="org.eclipse.ui.category.file" defaultHandler="org.strutwork.ui.projects.internal.opening.OpenHandler"/>
  </extension>

  <extension point="org.eclipse.ltk.core.refactoring.renameParticipants">
    <renameParticipant id="org.strutwork.ui.projects.rename" name="Paths in designs"
        class="org.strutwork.ui.projects.internal.moving.RenameFollower">
      <enablement><with variable="element"><instanceof value="org.eclipse.core.resources.IResource"/></with></enablement>
    </renameParticipant>
  </extension>

  <extension point="org.eclipse.ltk.core.refactoring.moveParticipants">
    <moveParticipant id="org.strutwork.ui.projects.move" name="Paths in designs"
        class="org.strutwork.ui.projects.internal.moving.MoveFollower">
      <enablement><with variable="element"><instanceof value="org.eclipse.core.resources.IResource"/></with></enablement>
    </moveParticipant>
  </extension>
</plugin>
