package org.strutwork.ui.projects.internal.wizards;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.design.DesignCompiler;
import org.strutwork.design.NewDesign;
import org.strutwork.model.CellFill;
import org.strutwork.model.CellType;
import org.strutwork.model.LatticePackage.Literals;
import org.strutwork.model.Part;
import org.strutwork.model.SheetFill;
import org.strutwork.model.SurfaceType;
import org.strutwork.model.internal.meta.Meta;
import org.strutwork.model.internal.meta.Values;
import org.strutwork.model.internal.support.Elements;
import org.strutwork.ui.internal.OsgiServices;
import org.strutwork.ui.internal.forms.ElementLabels;
import org.strutwork.ui.internal.forms.Widgets;
import org.strutwork.ui.internal.forms.WizardForm;

/**
 * Asks for the first values of a fill. Those that the user leaves alone are left to {@link
 * NewDesign}, as by the command line, and the page shows what it makes of them.
 */
final class FillPage extends WizardForm {
  /** Not the workbench's, which would forget an open design to remember a preview. */
  private final DesignCompiler compiler = new DesignCompiler(OsgiServices.formats());

  private final List<DesignPreview> previews = new ArrayList<>();
  private Optional<StartingPoint> origin = Optional.empty();
  private @Nullable Inputs inputs;

  FillPage() {
    super("Fill", "Choose the cells and their thickness. You can change them later.");
  }

  @Override
  protected void createContent(Composite parent) {
    inputs = new Inputs(parent);
    addPreview(parent);
    inputs().changed();
  }

  /** Puts a picture that follows the choices on this page or another. */
  void addPreview(Composite parent) {
    previews.add(new DesignPreview(parent, compiler));
  }

  /** Takes what the design starts from, or that there is nothing valid yet. */
  void suggestFor(Optional<StartingPoint> next) {
    origin = next;
    if (inputs != null) {
      inputs().changed();
    }
  }

  /** The choices, for any thread. */
  UnaryOperator<NewDesign> choices() {
    return origin.filter(StartingPoint::isFilled).isPresent()
        ? inputs().choices()
        : design -> design;
  }

  private Inputs inputs() {
    return Objects.requireNonNull(inputs);
  }

  private final class Inputs {
    private final Combo cell;
    private final Text cellSize;
    private final Text radius;
    private final Text density;
    private final Text wall;
    private final Text skin;

    /** The boxes that hold a value of the user's. */
    private final Set<Text> chosen = new HashSet<>();

    private boolean suggesting;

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
      cellSize = field(parent, Literals.CELL_FILL__CELL_SIZE);
      radius = field(parent, Literals.LATTICE__RADIUS);
      wall = field(parent, Literals.SHEET_FILL__WALL);
      density = field(parent, Literals.FILL__DENSITY);
      density.setMessage("instead of a radius or wall, such as 0.2");
      skin = field(parent, Literals.PART__SKIN);
      skin.setMessage("none");
    }

    UnaryOperator<NewDesign> choices() {
      int index = cell.getSelectionIndex();
      boolean sheet = isSheet();
      Optional<Vec3> size = given(Literals.CELL_FILL__CELL_SIZE, cellSize).map(Vec3.class::cast);
      Optional<Double> cover = given(Literals.PART__SKIN, skin).map(Double.class::cast);
      Optional<Double> share = given(Literals.FILL__DENSITY, density).map(Double.class::cast);
      Optional<Double> thickness =
          (share.isPresent()
                  ? Optional.empty()
                  : sheet
                      ? given(Literals.SHEET_FILL__WALL, wall)
                      : given(Literals.LATTICE__RADIUS, radius))
              .map(Double.class::cast);
      return design -> {
        if (sheet) {
          design.sheet(SurfaceType.VALUES.get(index - CellType.VALUES.size()));
        } else {
          design.cell(CellType.VALUES.get(index));
        }
        size.ifPresent(design::cellSize);
        cover.ifPresent(design::skin);
        share.ifPresent(design::density);
        thickness.ifPresent(sheet ? design::wall : design::radius);
        return design;
      };
    }

    void changed() {
      showRow(radius, !isSheet());
      showRow(wall, isSheet());
      List.of(radius, wall).forEach(box -> box.setEnabled(density.getText().isBlank()));
      validate(
          () -> {
            UnaryOperator<NewDesign> choices = FillPage.this.choices();
            origin.filter(StartingPoint::isFilled).ifPresent(from -> suggest(from.size(), choices));
            origin.ifPresent(from -> previews.forEach(preview -> preview.show(from, choices)));
            return true;
          });
      if (origin.isEmpty()) {
        previews.forEach(preview -> preview.showMessage("The preview appears here."));
      }
    }

    /** A box of the part's size gets the same values, and needs no file to be read. */
    private void suggest(Vec3 size, UnaryOperator<NewDesign> choices) {
      Part part =
          choices
              .apply(NewDesign.ofBox(size))
              .create(DesignPreview.UNSAVED, new DesignCompiler(OsgiServices.formats()))
              .getParts()
              .get(0);
      for (SheetFill sheet : part.getSheets()) {
        suggest(cellSize, sheet.getCellSize().x());
        suggest(wall, sheet.getWall());
      }
      for (CellFill fill : Elements.outline(part, CellFill.class)) {
        suggest(cellSize, fill.getCellSize().x());
        suggest(radius, fill.getRadius());
      }
    }

    /** A box that the user has just emptied shows the suggestion in grey, and stays empty. */
    private void suggest(Text box, double value) {
      box.setMessage(Values.format(value));
      if (!chosen.contains(box)) {
        suggesting = true;
        box.setText(Values.format(value));
        suggesting = false;
      }
    }

    private Optional<Object> given(EAttribute attribute, Text box) {
      return chosen.contains(box) && !box.getText().isBlank()
          ? Optional.of(value(attribute, box))
          : Optional.empty();
    }

    private boolean isSheet() {
      return cell.getSelectionIndex() >= CellType.VALUES.size();
    }

    private Text field(Composite parent, EAttribute attribute) {
      Text box = text(parent, Meta.label(attribute), "");
      box.setToolTipText(Meta.documentation(attribute));
      Widgets.label(parent, Meta.unit(attribute));
      // Typing replaces a suggestion, also in the box that the page starts in.
      box.addListener(SWT.FocusIn, event -> box.selectAll());
      box.addListener(
          SWT.Modify,
          event -> {
            if (!suggesting) {
              chosen.add(box);
              changed();
            }
          });
      return box;
    }
  }
}
