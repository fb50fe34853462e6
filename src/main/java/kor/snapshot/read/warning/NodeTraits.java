package kor.snapshot.read.warning;

import java.util.Set;
import kor.snapshot.read.KeywordSources;
import org.jspecify.annotations.Nullable;

/**
 * What a node adds to the warnings. Most nodes are alike in this, so each kind is kept once and
 * counted, and an edit moves a node from one count to another.
 *
 * @param sources where its keywords came from
 * @param isAttachable whether it has a label of {@code attach}
 * @param mayTravel false if only that label brings it into the snapshot
 */
public record NodeTraits(
    Set<KeywordSources.Source> sources,
    boolean hasStay,
    AmountKind stay,
    boolean hasHours,
    @Nullable HoursFault hoursFault,
    LocationKind locationKind,
    boolean isAttachable,
    boolean mayTravel) {}
