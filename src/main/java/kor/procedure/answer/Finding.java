package kor.procedure.answer;

/** Why a question has no route. */
record Finding(Reason reason, String message) {
  /** As users see them. */
  enum Reason {
    UNKNOWN_KEYWORD,
    UNREACHABLE,
    BUDGET_TOO_SMALL,
    CLOSED,
    TOO_FEW_PLACES,
    TIMES_CONFLICT
  }
}
