package org.strutwork.ui.editor.internal.edit;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartSite;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.swt.IFocusService;
import org.strutwork.model.LatticePackage.Literals;
import org.strutwork.model.internal.meta.Meta;
import org.strutwork.ui.internal.Coalesced;
import org.strutwork.ui.internal.DesignChange;
import org.strutwork.ui.internal.ExtensionIds;
import org.strutwork.ui.internal.FailureMessages;
import org.strutwork.ui.internal.Icons;
import org.strutwork.ui.internal.OpenDesign;
import org.strutwork.ui.internal.UiThread;
import org.strutwork.ui.internal.Windows;
import org.strutwork.ui.internal.forms.ElementLabels;
import org.strutwork.ui.internal.forms.Hiding;

/** The context menu and the tool bar that the tree and the tables have in common. */
public final class EditMenus {
  /** While such a control has the focus, Delete and Copy are about elements and not about text. */
  private static final String FOCUS_ID = "org.strutwork.ui.editor.elements";

  private EditMenus() {}

  /** Gives a list of elements its context menu and its keys. */
  public static void attach(Control elements, IWorkbenchPartSite site, OpenDesign design) {
    site.getWorkbenchWindow().getService(IFocusService.class).addFocusTracker(elements, FOCUS_ID);
    MenuManager menu = new MenuManager();
    menu.setRemoveAllWhenShown(true);
    menu.addMenuListener(
        shown -> {
          MenuManager add = new MenuManager("&Add", Icons.shared("add"), null);
          additions(design).forEach(add::add);
          menu.add(add);
          menu.add(new Separator());
          Stream.of(Operation.values())
              .filter(operation -> operation.applies(design))
              .forEach(operation -> menu.add(action(operation, design)));
          menu.add(new Separator());
          Hiding.actions(design).forEach(menu::add);
        });
    elements.setMenu(menu.createContextMenu(elements));
    elements.addListener(SWT.Dispose, event -> menu.dispose());
  }

  /** A tool bar that starts with a way to add. */
  public static ToolBar toolBar(Composite parent, OpenDesign design, IAction add) {
    ToolBarManager bar = new ToolBarManager(SWT.FLAT | SWT.RIGHT);
    ActionContributionItem adding = new ActionContributionItem(add);
    adding.setMode(ActionContributionItem.MODE_FORCE_TEXT);
    bar.add(adding);
    Map<Operation, IAction> actions = new EnumMap<>(Operation.class);
    for (Operation operation : List.of(Operation.DUPLICATE, Operation.DELETE, Operation.SPLIT)) {
      IAction action = action(operation, design);
      actions.put(operation, action);
      bar.add(action);
    }
    ToolBar control = bar.createControl(parent);
    Coalesced enable =
        new Coalesced(
            control,
            () ->
                actions.forEach(
                    (operation, action) -> action.setEnabled(operation.applies(design))));
    enable.request();
    design.listen(control, () -> enable.request(), DesignChange.SELECTION);
    control.addListener(SWT.Dispose, event -> bar.dispose());
    return control;
  }

  /** A button that drops down everything that can be added at the selection. */
  public static IAction addDropDown(OpenDesign design) {
    Action add =
        new Action("Add", Icons.shared("add")) {
          @Override
          @NonNullByDefault({})
          public void runWithEvent(Event event) {
            ToolItem button = (ToolItem) event.widget;
            ToolBar bar = button.getParent();
            MenuManager entries = new MenuManager();
            additions(design).forEach(entries::add);
            Menu menu = entries.createContextMenu(bar);
            // The choice arrives after the menu is hidden, so it must live a little longer.
            menu.addListener(SWT.Hide, hidden -> UiThread.later(entries::dispose));
            menu.setLocation(bar.toDisplay(button.getBounds().x, button.getBounds().height));
            menu.setVisible(true);
          }
        };
    add.setToolTipText("Add an element");
    return add;
  }

  public static IAction addAction(OpenDesign design, EClass kind, String text) {
    return action(
        text,
        ElementLabels.icon(kind),
        () -> {
          Additions.add(design, kind);
          if (kind == Literals.CUSTOM_CELL) {
            showCellView();
          }
        });
  }

  /** A new cell is empty, and its view is where to start it. */
  private static void showCellView() {
    try {
      Windows.active()
          .getActivePage()
          .showView(ExtensionIds.CELL_VIEW, null, IWorkbenchPage.VIEW_VISIBLE);
    } catch (PartInitException failure) {
      FailureMessages.log(failure);
    }
  }

  static List<IContributionItem> additions(OpenDesign design) {
    List<IContributionItem> items = new ArrayList<>();
    for (List<EClass> group : Additions.offers(design)) {
      if (!group.isEmpty() && !items.isEmpty()) {
        items.add(new Separator());
      }
      group.forEach(
          kind -> items.add(new ActionContributionItem(addAction(design, kind, Meta.label(kind)))));
    }
    return items;
  }

  private static IAction action(Operation operation, OpenDesign design) {
    IAction action =
        action(operation.label, operation.icon.map(Icons::shared), () -> operation.run(design));
    action.setActionDefinitionId(operation.commandId);
    return action;
  }

  private static IAction action(String text, ImageDescriptor icon, Runnable run) {
    return action(text, Optional.of(icon), run);
  }

  private static IAction action(String text, Optional<ImageDescriptor> icon, Runnable run) {
    Action action =
        new Action(text) {
          @Override
          public void run() {
            run.run();
          }
        };
    icon.ifPresent(action::setImageDescriptor);
    action.setToolTipText(text);
    return action;
  }
}
