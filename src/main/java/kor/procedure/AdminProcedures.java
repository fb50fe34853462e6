package kor.procedure;

import static org.neo4j.procedure.Mode.READ;

import java.util.List;
import java.util.stream.Stream;
import kor.input.UserError;
import kor.procedure.row.AdminDropRow;
import kor.procedure.row.ListRow;
import org.jspecify.annotations.Nullable;
import org.neo4j.procedure.Admin;
import org.neo4j.procedure.Description;
import org.neo4j.procedure.Name;
import org.neo4j.procedure.Procedure;

/** The procedures over all users' snapshots. */
public class AdminProcedures extends CallContext {

  @Admin
  @Procedure(name = "kor.admin.list", mode = READ)
  @Description("Lists the snapshots of all users in this database.")
  public Stream<ListRow> list() {
    return untimed(caller -> snapshots().listAll(caller).stream().map(ListRow::of).toList());
  }

  @Admin
  @Procedure(name = "kor.admin.drop", mode = READ)
  @Description("Frees any user's snapshot. The stored graph is not touched.")
  public Stream<AdminDropRow> drop(
      @Name("owner") @Nullable String owner, @Name("graphName") @Nullable String graphName) {
    return untimed(
        caller -> {
          if (owner == null) {
            throw UserError.expected("owner", "a user's name, or '' with authentication off", null);
          }
          if (graphName == null) {
            throw UserError.expected("graphName", "a snapshot's name", null);
          }
          return List.of(AdminDropRow.of(snapshots().dropAny(owner, graphName, caller)));
        });
  }
}
