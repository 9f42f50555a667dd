package org.strutwork.render;

/** Everything that decides a picture. */
public sealed interface Scene permits ModelScene, LayerScene {
  Viewport viewport();

  Palette palette();
}
