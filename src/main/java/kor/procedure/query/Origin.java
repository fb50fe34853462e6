package kor.procedure.query;

/**
 * Where in {@code keywords} something stands, such as {@code keywords[0].at[7]}. It becomes text
 * only for a message, since an item may have a great many choices.
 *
 * @param member its index in the list at {@code path}, or {@link #WHOLE}
 */
record Origin(String path, int member) {
  private static final int WHOLE = -1;

  static Origin of(String path) {
    return new Origin(path, WHOLE);
  }

  boolean isMember() {
    return member != WHOLE;
  }

  @Override
  public String toString() {
    return isMember() ? path + "[" + member + "]" : path;
  }
}
