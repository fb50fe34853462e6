package kor.search.orienteering;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.objects.ReferenceLinkedOpenHashSet;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kor.distance.Sweep;
import kor.graph.Graph;
import kor.limit.Limits;
import kor.search.Itinerary;
import kor.search.Query;
import kor.search.Visit;
import kor.search.tour.Legs;

/**
 * All options of an itinerary, the most promising first. Each costs sweeps, so a search begins with
 * a few, and never needs those that cannot be part of a better route.
 */
final class Shortlist {
  private static final long BYTES_PER_OPTION = 96;

  static final Comparator<Option> BY_REWARD =
      Comparator.<Option>comparingDouble(option -> -option.visit().reward())
          .thenComparingDouble(Option::detour);

  final List<Group> groups;
  final Legs legs;

  /** No route earns more. */
  final double mostReward;

  private final List<List<Option>> byGroup = new ArrayList<>();

  /** By group, its best options at different places, as many as it has stops, by falling reward. */
  private final List<List<Option>> richest = new ArrayList<>();

  Shortlist(Graph graph, Query query, Limits limits) {
    groups = Group.of(query);
    List<Option> all = optionsOf(query, limits);
    legs = new Legs(graph, query, all.stream().map(Option::visit).toList(), limits);
    double[] leastScore = Sweep.unreached(groups.size());
    all.forEach(
        option ->
            leastScore[option.group()] =
                Math.min(leastScore[option.group()], option.visit().score(query.scoring())));
    groups.forEach(group -> byGroup.add(new ArrayList<>()));
    for (Option option : all) {
      double finish =
          option.visit().departure(legs.budgetFromSource(option.node()))
              + legs.budgetToTarget(option.node());
      double detour = legs.scoreVia(option.node()) + option.visit().score(query.scoring());
      for (int other = 0; other < groups.size(); other++) {
        int stops = groups.get(other).lacking(0) - (other == option.group() ? 1 : 0);
        detour += stops > 0 ? stops * leastScore[other] : 0;
      }
      if (finish <= query.budgetCeiling() && detour < Double.POSITIVE_INFINITY) {
        byGroup
            .get(option.group())
            .add(new Option(option.group(), option.slot(), option.node(), option.visit(), detour));
      }
    }
    for (int group = 0; group < groups.size(); group++) {
      limits.check();
      richest.add(
          firstOfEachSlot(byGroup.get(group), BY_REWARD).limit(groups.get(group).room(0)).toList());
      sortByPromise(byGroup.get(group));
    }
    mostReward = richestRewards().sum();
  }

  List<Option> richest(int group) {
    return richest.get(group);
  }

  private DoubleStream richestRewards() {
    return richest.stream().flatMap(List::stream).mapToDouble(option -> option.visit().reward());
  }

  private List<Option> optionsOf(Query query, Limits limits) {
    Itinerary itinerary = Objects.requireNonNull(query.itinerary());
    Long2IntOpenHashMap slots = new Long2IntOpenHashMap();
    List<Option> all = new ArrayList<>();
    for (int group = 0; group < groups.size(); group++) {
      int keyword = groups.get(group).first();
      long item = (long) itinerary.choices(keyword).item() << Integer.SIZE;
      for (int node : query.keywords().get(keyword)) {
        for (Visit visit : itinerary.visitsAt(keyword, node, query.budgetLimit())) {
          limits.reserve(BYTES_PER_OPTION + visit.sizeInBytes());
          limits.step(visit.sizeInBytes() / Double.BYTES);
          long key = item | (itinerary.siblings(keyword) == 0 ? 0 : visit.place());
          all.add(
              new Option(group, slots.computeIfAbsent(key, fresh -> slots.size()), node, visit, 0));
        }
      }
    }
    return all;
  }

  private static Stream<Option> firstOfEachSlot(List<Option> options, Comparator<Option> order) {
    IntSet seen = new IntOpenHashSet();
    return options.stream().sorted(order).filter(option -> seen.add(option.slot()));
  }

  /** The most rewarding take turns with those that earn most for their detour. */
  private static void sortByPromise(List<Option> options) {
    List<Option> byReward = options.stream().sorted(BY_REWARD).toList();
    List<Option> byYield =
        byReward.stream()
            .sorted(
                Comparator.comparingDouble(
                    option -> -option.visit().reward() / (option.detour() + Double.MIN_NORMAL)))
            .toList();
    Set<Option> merged = new ReferenceLinkedOpenHashSet<>();
    for (int rank = 0; rank < options.size(); rank++) {
      merged.add(byReward.get(rank));
      merged.add(byYield.get(rank));
    }
    options.clear();
    options.addAll(merged);
  }

  /** Whether each group has places for its required stops. */
  boolean hasEnough() {
    return IntStream.range(0, groups.size())
        .allMatch(group -> richest(group).size() >= groups.get(group).lacking(0));
  }

  /** Of the options that may yet be part of a better route, those that come first in each group. */
  List<Option> first(long places, BestTour best) {
    List<Option> first = new ArrayList<>();
    for (int group = 0; group < groups.size(); group++) {
      byGroup.get(group).stream()
          .filter(option -> best.mayImprove(mostRewardWith(option), option.detour()))
          .limit(places + groups.get(group).room(0))
          .forEach(first::add);
    }
    return first;
  }

  private double mostRewardWith(Option option) {
    List<Option> rivals = richest(option.group());
    double displaced = rivals.get(rivals.size() - 1).visit().reward();
    return mostReward - Math.max(0, displaced - option.visit().reward());
  }

  /** No route that earns this much makes fewer stops. */
  int fewestStopsFor(double reward) {
    double[] rising = richestRewards().sorted().toArray();
    int stops = 0;
    for (double sum = 0; stops < rising.length && Query.compareRewards(sum, reward) < 0; ) {
      sum += rising[rising.length - ++stops];
    }
    return Math.max(stops, groups.stream().mapToInt(group -> group.lacking(0)).sum());
  }

  /** A route that earns this much has to go at least as far as the last of its nearest places. */
  double leastScoreFor(double reward) {
    return firstOfEachSlot(
            byGroup.stream().flatMap(List::stream).toList(),
            Comparator.comparingDouble(Option::detour))
        .limit(fewestStopsFor(reward))
        .mapToDouble(Option::detour)
        .max()
        .orElse(0);
  }
}
