package kor.search.exact;

/** Holds nothing: a search's work arrays grow with what it reaches. */
public final class WorkspacePool {}
