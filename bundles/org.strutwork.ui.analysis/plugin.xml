<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.views">
    <view id="org.strutwork.ui.analysis.loads" name="Load Cases" category="org.strutwork.ui.category"
        class="org.strutwork.ui.analysis.internal.LoadsView" icon="platform:/plugin/org.strutwork.ui/icons/load-case.svg"/>
    <view id="org.strutwork.ui.analysis.results" name="Results" category="org.strutwork.ui.category"
        class="org.strutwork.ui.analysis.internal.ResultsView" icon="icons/results.svg"/>
    <view id="org.strutwork.ui.analysis.optimisation" name="Optimisation" category="org.strutwork.ui.category"
        class="org.strutwork.ui.analysis.internal.OptimisationView" icon="platform:/plugin/org.strutwork.ui/icons/optimisation.svg"/>
    <view id="org.strutwork.ui.analysis.printability" name="Printability" category="org.strutwork.ui.category"
        class="org.strutwork.ui.analysis.internal.PrintabilityView" icon="platform:/plugin/org.strutwork.ui/icons/printability.svg"/>
    <view id="org.strutwork.ui.analysis.plate" name="Plate" category="org.strutwork.ui.category"
        class="org.strutwork.ui.analysis.internal.PlateView" icon="platform:/plugin/org.strutwork.ui/icons/plate.svg"/>
    <view id="org.strutwork.ui.analysis.orientation" name="Orientation" category="org.strutwork.ui.category"
        class="org.strutwork.ui.analysis.internal.OrientationView" icon="platform:/plugin/org.strutwork.ui/icons/supports.svg"/>
    <view id="org.strutwork.ui.analysis.overview" name="Overview" category="org.strutwork.ui.category"
        class="org.strutwork.ui.analysis.internal.overview.OverviewView" icon="platform:/plugin/org.strutwork.ui/icons/project.svg"/>
    <view id="org.strutwork.ui.analysis.pores" name="Pores" category="org.strutwork.ui.category"
        class="org.strutwork.ui.analysis.internal.PoresView" icon="platform:/plugin/org.strutwork.ui/icons/voronoi.svg"/>
  </extension>

  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="org.strutwork.ui.perspective.design">
      <view id="org.strutwork.ui.analysis.pores" relationship="stack" relative="org.strutwork.ui.views.gallery"/>
    </perspectiveExtension>
  </extension>

  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.strutwork.ui.perspective.analysis" name="Analysis"
        class="org.strutwork.ui.analysis.internal.AnalysisPerspective" icon="icons/results.svg"/>
    <perspective id="org.strutwork.ui.perspective.build" name="Build"
        class="org.strutwork.ui.analysis.internal.BuildPerspective" icon="platform:/plugin/org.strutwork.ui/icons/plate.svg"/>
    <perspective id="org.strutwork.ui.perspective.project" name="Project"
        class="org.strutwork.ui.analysis.internal.overview.ProjectPerspective" icon="platform:/plugin/org.strutwork.ui/icons/project.svg"/>
  </extension>

  <extension point="org.eclipse.ui.startup">
    <startup class="org.strutwork.ui.analysis.internal.Startup"/>
  </extension>
</plugin>
