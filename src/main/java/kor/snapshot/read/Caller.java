package kor.snapshot.read;

import java.util.Set;
import kor.limit.Limits;
import kor.snapshot.platform.OpenTransaction;
import org.neo4j.graphdb.Transaction;

/**
 * Who is calling. All reading is done in their transaction, so it sees only what they may see.
 *
 * @param user empty if authentication is off
 */
public record Caller(
    Transaction transaction,
    OpenTransaction state,
    String user,
    Set<String> roles,
    Limits limits,
    Progress progress) {}
