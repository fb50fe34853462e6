package kor.snapshot.read;

import java.util.List;
import kor.limit.Limits;
import kor.snapshot.change.ChangeFeed;
import kor.snapshot.config.GraphConfig;
import kor.snapshot.read.warning.ConfigRemarks;

/**
 * The size that a snapshot would have.
 *
 * @param peakBytes the most heap that reading it takes at one time
 */
public record Estimate(Size size, long peakBytes, List<String> warnings) {
  /** A hash table of node ids, just after it has doubled. */
  private static final int BYTES_PER_NODE = 32;

  /** Reads the graph and keeps only what counting needs, in the caller's query memory. */
  public static Estimate of(GraphConfig config, Caller caller, ChangeFeed feed) {
    Limits limits = caller.limits();
    long mark = limits.reserved();
    CountingSink sink =
        new CountingSink(
            config.options().keywordFormat().match(),
            total -> limits.reserve(total - (limits.reserved() - mark))) {
          @Override
          long bytesNeeded() {
            return (long) BYTES_PER_NODE * nodeCount()
                + keywords.peakBytes()
                + edgeKeywords.peakBytes()
                + places.peakBytes();
          }
        };
    ConfigRemarks read = new GraphReader(config, caller, sink).read(feed);
    return new Estimate(
        sink.size(read.relationships(), read.stranded()),
        sink.peakBytes(),
        read.remarks(caller).warnings());
  }
}
