package org.strutwork.ui.projects.internal.wizards;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.IWizardPage;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.ui.IImportWizard;
import org.eclipse.ui.IWorkbench;
import org.strutwork.design.NewDesign;
import org.strutwork.model.Design;
import org.strutwork.model.internal.support.Elements;
import org.strutwork.ui.internal.ActiveDesign;
import org.strutwork.ui.internal.DesignResources;
import org.strutwork.ui.internal.Icons;
import org.strutwork.ui.internal.Modal;
import org.strutwork.ui.internal.OpenDesign;
import org.strutwork.ui.internal.OsgiServices;
import org.strutwork.ui.internal.Windows;
import org.strutwork.ui.internal.forms.WizardForm;

/** Adds a filled part or a skeleton to the active design, as one command. */
public final class ImportWizard extends Wizard implements IImportWizard {
  private final FillPage fill = new FillPage();
  private final OriginPage origin =
      new OriginPage(
          Optional.empty(),
          List.of(StartingPoint.Kind.PART, StartingPoint.Kind.SKELETON, StartingPoint.Kind.BOX),
          fill,
          read -> {});
  private Optional<OpenDesign> target = Optional.empty();

  @Override
  @NonNullByDefault({})
  public void init(IWorkbench workbench, IStructuredSelection selection) {
    setWindowTitle("Import");
    setDefaultPageImageDescriptor(Icons.shared("banner"));
    setNeedsProgressMonitor(true);
    target = ActiveDesign.in(Windows.active().getActivePage());
    if (target.isPresent()) {
      origin.setDescription("Choose what to add to " + target.get().path().getFileName() + ".");
      addPage(origin);
      addPage(fill);
    } else {
      addPage(
          WizardForm.obstacle(
              "Part or skeleton",
              "Open the design to import into, or use File > New > Design to start one from the"
                  + " file."));
    }
  }

  @Override
  @NonNullByDefault({})
  public IWizardPage getNextPage(IWizardPage page) {
    return origin.skipsFill() ? null : super.getNextPage(page);
  }

  @Override
  public boolean performFinish() {
    OpenDesign design = target.orElseThrow();
    StartingPoint from = origin.origin();
    UnaryOperator<NewDesign> choices = fill.choices();
    Path path = design.path();
    Optional<Path> folder = origin.copies() ? Optional.of(path.getParent()) : Optional.empty();
    List<EObject> made = new ArrayList<>();
    boolean read =
        Modal.run(
            getContainer(),
            monitor -> {
              Design scratch = from.create(choices, path, folder, OsgiServices.compiler());
              made.addAll(scratch.getParts());
              made.addAll(scratch.getSkeletons());

              DesignResources.refresh(path);
            });
    if (read) {
      org.strutwork.model.internal.support.Ids.assign(made, design.model());
      design.edit(
          "Import",
          () ->
              made.forEach(
                  element -> Elements.add(design.model(), element.eContainmentFeature(), element)));
      design.select(made.subList(0, 1));
    }
    return read;
  }
}
