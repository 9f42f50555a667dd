package org.strutwork.ui.projects.internal.wizards;

import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.design.NewDesign;
import org.strutwork.model.CellType;
import org.strutwork.model.LatticePackage.Literals;
import org.strutwork.model.SurfaceType;
import org.strutwork.model.internal.meta.Meta;
import org.strutwork.model.internal.meta.Values;
import org.strutwork.ui.internal.forms.ElementLabels;
import org.strutwork.ui.internal.forms.Widgets;
import org.strutwork.ui.internal.forms.WizardForm;

/** Asks for the first values of a fill. It suggests some that suit the part's size. */
final class FillPage extends WizardForm {
  private static final double CELLS_ALONG = 8;
  private static final double MOST_CELLS_ALONG = 30;
  private static final double CELLS_THROUGH = 2;
  private static final double RADIUS_PER_CELL = 0.1;

  private @Nullable Inputs inputs;

  FillPage() {
    super(
        "Fill", "Choose the cells and their thickness. All of this can be changed in the editor.");
  }

  @Override
  protected void createContent(Composite parent) {
    inputs = new Inputs(parent);
  }

  void suggestFor(StartingPoint origin) {
    Objects.requireNonNull(inputs).suggest(origin.size());
  }

  /** The choices, for any thread. A skeleton has its own struts and takes none. */
  UnaryOperator<NewDesign> choices(StartingPoint origin) {
    return origin.kind() == StartingPoint.Kind.SKELETON
        ? design -> design
        : Objects.requireNonNull(inputs).choices();
  }

  private final class Inputs {
    private final Combo cell;
    private final Text cellSize;
    private final Text radius;
    private final Text density;
    private final Text wall;
    private final Text skin;
    private boolean sizeChosen;
    private boolean radiusChosen;

    Inputs(Composite parent) {
      cell =
          choice(
              parent,
              "Cell",
              Stream.concat(
                      CellType.VALUES.stream().map(ElementLabels::choice),
                      SurfaceType.VALUES.stream()
                          .map(each -> ElementLabels.choice(each) + " sheet"))
                  .toList());
      cell.addListener(SWT.Selection, event -> changed());
      cell.select(CellType.VALUES.indexOf(CellType.BCC));
      cellSize = field(parent, Literals.CELL_FILL__CELL_SIZE, "5");
      radius = field(parent, Literals.LATTICE__RADIUS, "0.5");
      wall = field(parent, Literals.SHEET_FILL__WALL, "0.5");
      wall.setEnabled(false);
      density = field(parent, Literals.FILL__DENSITY, "");
      density.setMessage("instead of a radius or wall, such as 0.2");
      skin = field(parent, Literals.PART__SKIN, "0");
      radius.addListener(SWT.Modify, event -> radiusChosen = true);
      cellSize.addListener(SWT.Modify, event -> sizeChanged());
    }

    void suggest(Vec3 size) {
      if (!sizeChosen) {
        double[] sides = DoubleStream.of(Values.numbers(size)).sorted().toArray();
        double thin = Math.max(sides[0] / CELLS_THROUGH, sides[2] / MOST_CELLS_ALONG);
        cellSize.setText(Values.format(Values.rounded(Math.min(sides[2] / CELLS_ALONG, thin), 1)));
        sizeChosen = false;
      }
    }

    /** The radius keeps in step with the cells until the user gives one. */
    private void sizeChanged() {
      sizeChosen = true;
      validate(
          () -> {
            if (!radiusChosen) {
              Vec3 size = (Vec3) value(Literals.CELL_FILL__CELL_SIZE, cellSize);
              radius.setText(
                  Values.brief(RADIUS_PER_CELL * Math.min(size.x(), Math.min(size.y(), size.z()))));
              radiusChosen = false;
            }
            choices();
            return true;
          });
    }

    UnaryOperator<NewDesign> choices() {
      Vec3 size = (Vec3) value(Literals.CELL_FILL__CELL_SIZE, cellSize);
      double cover = (Double) value(Literals.PART__SKIN, skin);
      int index = cell.getSelectionIndex();
      boolean sheet = isSheet();
      boolean bySize = density.getText().isBlank();
      double sizing =
          (Double)
              (!bySize
                  ? value(Literals.FILL__DENSITY, density)
                  : sheet
                      ? value(Literals.SHEET_FILL__WALL, wall)
                      : value(Literals.LATTICE__RADIUS, radius));
      return design -> {
        design.cellSize(size).skin(cover);
        if (sheet) {
          design.sheet(SurfaceType.VALUES.get(index - CellType.VALUES.size()));
        } else {
          design.cell(CellType.VALUES.get(index));
        }
        return !bySize
            ? design.density(sizing)
            : sheet ? design.wall(sizing) : design.radius(sizing);
      };
    }

    private boolean isSheet() {
      return cell.getSelectionIndex() >= CellType.VALUES.size();
    }

    private Text field(Composite parent, EAttribute attribute, String initial) {
      Text box = text(parent, Meta.label(attribute), initial);
      box.setToolTipText(Meta.documentation(attribute));
      Widgets.label(parent, Meta.unit(attribute));
      box.addListener(SWT.Modify, event -> changed());
      return box;
    }

    private void changed() {

      radius.setEnabled(density.getText().isBlank() && !isSheet());
      wall.setEnabled(density.getText().isBlank() && isSheet());
      validate(
          () -> {
            choices();
            return true;
          });
    }
  }
}
