package kor.tools.soak;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;

/** Every version that a site's venues have had. Each commit changes one property of one venue. */
final class VenueVersions {
  private final List<List<Venue>> versions = new ArrayList<>();
  private int committed;

  VenueVersions(List<Venue> first) {
    versions.add(first);
  }

  /** The last version whose commit has returned. */
  synchronized int committed() {
    return committed;
  }

  /** From that one to the last that a writer has begun to commit. */
  synchronized List<List<Venue>> versionsFrom(int first) {
    return List.copyOf(versions.subList(first, versions.size()));
  }

  /** For one writer at a time. */
  void edit(Random random, Consumer<Venue> commit) {
    List<Venue> next = new ArrayList<>(versionsFrom(committed()).get(0));
    int number = random.nextInt(next.size());
    Venue old = next.get(number);
    next.set(number, random.nextBoolean() ? old.withOtherStay(random) : old.withOtherHours(random));
    synchronized (this) {
      versions.add(next);
    }
    commit.accept(next.get(number));
    synchronized (this) {
      committed = versions.size() - 1;
    }
  }
}
