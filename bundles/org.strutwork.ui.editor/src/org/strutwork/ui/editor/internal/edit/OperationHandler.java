package org.strutwork.ui.editor.internal.edit;

import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IWorkbenchPage;
import org.strutwork.ui.internal.OpenDesign;

/** Runs the {@link Operation} that its extension names after the class. */
public final class OperationHandler extends DesignHandler implements IExecutableExtension {
  private Operation operation = Operation.COPY;

  @Override
  @NonNullByDefault({})
  public void setInitializationData(IConfigurationElement element, String property, Object data) {
    operation = Operation.valueOf((String) data);
  }

  @Override
  protected boolean applies(OpenDesign design) {
    return operation.applies(design);
  }

  @Override
  protected void run(IWorkbenchPage page, OpenDesign design) {
    operation.run(design);
  }
}
