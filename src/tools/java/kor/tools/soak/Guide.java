package kor.tools.soak;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;

/** Every state that a site's venues have had. Each commit changes one property of one venue. */
final class Guide {
  private final List<List<Venue>> editions = new ArrayList<>();
  private int committed;

  Guide(List<Venue> first) {
    editions.add(first);
  }

  /** The last edition whose commit has returned. */
  synchronized int committed() {
    return committed;
  }

  /** From that one to the last that a writer has begun to commit. */
  synchronized List<List<Venue>> editionsFrom(int first) {
    return List.copyOf(editions.subList(first, editions.size()));
  }

  /** For one writer at a time. */
  void edit(Random random, Consumer<Venue> commit) {
    List<Venue> next = new ArrayList<>(editionsFrom(committed()).get(0));
    int number = random.nextInt(next.size());
    Venue old = next.get(number);
    next.set(number, random.nextBoolean() ? old.withOtherStay(random) : old.withOtherHours(random));
    synchronized (this) {
      editions.add(next);
    }
    commit.accept(next.get(number));
    synchronized (this) {
      committed = editions.size() - 1;
    }
  }
}
