<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.views">
    <view id="org.strutwork.ui.views.model" name="3D" category="org.strutwork.ui.category"
        class="org.strutwork.ui.views.internal.scene.SceneView" icon="icons/scene.svg"/>
    <view id="org.strutwork.ui.views.layer" name="Layers" category="org.strutwork.ui.category"
        class="org.strutwork.ui.views.internal.layer.LayerView" icon="icons/layer.svg"/>
    <view id="org.strutwork.ui.views.profile" name="Curves" category="org.strutwork.ui.category"
        class="org.strutwork.ui.views.internal.curve.CurveView" icon="icons/curve.svg"/>
    <view id="org.strutwork.ui.views.gallery" name="Gallery" category="org.strutwork.ui.category"
        class="org.strutwork.ui.views.internal.gallery.GalleryView" icon="icons/gallery.svg"/>
    <view id="org.strutwork.ui.views.cell" name="Cell" category="org.strutwork.ui.category"
        class="org.strutwork.ui.views.internal.cell.CellView" icon="platform:/plugin/org.strutwork.ui/icons/cell.svg"/>
  </extension>
</plugin>
