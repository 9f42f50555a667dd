package org.strutwork.ui.views.internal.canvas;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.dialogs.IDialogSettings;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.ui.PlatformUI;
import org.osgi.framework.FrameworkUtil;
import org.strutwork.ui.internal.Icons;

/** Makes the actions of the views' toolbars and menus. An empty icon name means no icon. */
public final class Actions {
  private Actions() {}

  public static Action push(String text, String icon, Runnable run) {
    return action(text, icon, IAction.AS_PUSH_BUTTON, action -> run.run());
  }

  /** A switch that is off each time its view opens. */
  public static Action toggle(String text, String icon, Runnable changed) {
    return action(text, icon, IAction.AS_CHECK_BOX, action -> changed.run());
  }

  /** A switch whose state is kept from one session to the next, under its text. */
  public static Action remembered(String text, String icon, boolean atFirst, Runnable changed) {
    IDialogSettings settings =
        PlatformUI.getDialogSettingsProvider(FrameworkUtil.getBundle(Actions.class))
            .getDialogSettings();
    Action toggle =
        action(
            text,
            icon,
            IAction.AS_CHECK_BOX,
            action -> {
              settings.put(text, action.isChecked());
              changed.run();
            });
    toggle.setChecked(settings.get(text) == null ? atFirst : settings.getBoolean(text));
    return toggle;
  }

  /** One of several choices. */
  public static Action radio(String text, boolean checked, Runnable chosen) {
    Action radio =
        action(
            text,
            "",
            IAction.AS_RADIO_BUTTON,
            action -> {
              if (action.isChecked()) {
                chosen.run();
              }
            });
    radio.setChecked(checked);
    return radio;
  }

  /** A toolbar button that opens a menu of the actions that {@code items} makes each time. */
  public static Action menu(String text, String icon, Control owner, Supplier<List<Action>> items) {
    MenuManager manager = new MenuManager();
    manager.setRemoveAllWhenShown(true);
    manager.addMenuListener(opening -> items.get().forEach(opening::add));
    owner.addDisposeListener(event -> manager.dispose());
    Action button =
        new Action(text, IAction.AS_PUSH_BUTTON) {
          @Override
          @NonNullByDefault({})
          public void runWithEvent(Event event) {
            Menu menu = manager.createContextMenu(owner);
            if (event.widget instanceof ToolItem item) {
              menu.setLocation(
                  item.getParent().toDisplay(item.getBounds().x, item.getBounds().height));
            }
            menu.setVisible(true);
          }
        };
    return described(button, icon);
  }

  private static Action action(String text, String icon, int style, Consumer<Action> run) {
    Action action =
        new Action(text, style) {
          @Override
          public void run() {
            run.accept(this);
          }
        };
    return described(action, icon);
  }

  private static Action described(Action action, String icon) {
    if (!icon.isEmpty()) {
      action.setImageDescriptor(Icons.of(Actions.class, icon));
      action.setToolTipText(action.getText());
    }
    return action;
  }
}
