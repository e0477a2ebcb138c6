package org.prlogistic.io.internal.stata;

/** A .dta format number, and the sizes in bytes that depend on it. */
record Release(int number) {
  /** Whether sections stand between XML-like tags. */
  boolean tagged() {
    return number >= 117;
  }

  boolean unicode() {
    return number >= 118;
  }

  int nameBytes() {
    return unicode() ? 129 : 33;
  }

  int formatBytes() {
    return unicode() ? 57 : number == 113 ? 12 : 49;
  }

  int variableLabelBytes() {
    return unicode() ? 321 : 81;
  }

  int variableNumberBytes() {
    return number == 119 ? 4 : 2;
  }

  int rowNumberBytes() {
    return unicode() ? 8 : 4;
  }

  /** How many of a strL reference's 8 bytes number the variable; the rest number the row. */
  int referenceVariableBytes() {
    return number == 117 ? 4 : number == 118 ? 2 : 3;
  }
}
