package org.strutwork.render.internal;

/** Everything that decides a picture. */
public sealed interface Scene permits ModelScene, LayerScene {
  Viewport viewport();

  Palette palette();
}
