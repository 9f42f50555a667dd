package org.strutwork.formats.internal.threemf;

/** The names by which 3MF and its packaging know their parts. */
final class Namespaces {
  static final String PREFIX = "http://schemas.microsoft.com/3dmanufacturing/";
  static final String CORE = PREFIX + "core/2015/02";
  static final String PRODUCTION = PREFIX + "production/2015/06";
  static final String BEAMS = PREFIX + "beamlattice/2017/02";
  static final String BALLS = PREFIX + "beamlattice/balls/2020/07";
  static final String SLICES = PREFIX + "slice/2015/07";
  static final String MATERIALS = PREFIX + "material/2015/02";
  static final String TRIANGLE_SETS = PREFIX + "trianglesets/2021/07";
  static final String SECURE_CONTENT = PREFIX + "securecontent/2019/04";
  static final String MODEL_RELATIONSHIP = PREFIX + "2013/01/3dmodel";

  private Namespaces() {}
}
