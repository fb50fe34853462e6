package kor.procedure.row;

/** What kor.drop yields. */
public record DropRow(String graphName, long sizeInBytes) {}
