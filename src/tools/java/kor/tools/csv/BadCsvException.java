package kor.tools.csv;

/** A CSV file cannot be read as a graph; the message says where and why. */
public final class BadCsvException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  BadCsvException(String message) {
    super(message);
  }
}
