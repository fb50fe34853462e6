package kor.procedure.row;

import kor.snapshot.Snapshot.Summary;

/** What kor.admin.drop yields. */
public record AdminDropRow(String graphName, long sizeInBytes, String owner, String index) {

  public static AdminDropRow of(Summary dropped) {
    return new AdminDropRow(
        dropped.name(),
        dropped.sizeInBytes(),
        dropped.owner(),
        ListRow.indexColumn(dropped.index()));
  }
}
