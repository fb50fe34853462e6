package kor.plan;

import kor.search.bound.BoundSizes;
import kor.search.orienteering.Effort;

/**
 * The thresholds by which the {@link Chooser} picks a method. They change the work, never the
 * answer's scores, so tests replace them to force each method on small cases.
 */
record Tuning(
    Near near,
    Index index,
    Itineraries itineraries,
    ChoiceOfPlaces places,
    TourLimits tours,
    Diagrams diagrams,
    BoundSizes sizes) {
  static final Tuning USUAL =
      new Tuning(
          new Near(
              /* fewestNodes= */ 30_000,
              /* fewestEdges= */ 100,
              /* firstArcs= */ 12_000,
              /* indexCostsToMeet= */ 1,
              /* indexCostsInAll= */ 8,
              /* mostShare= */ 0.25,
              /* sweepsPerTry= */ 100),
          new Index(
              /* fewestNodes= */ 50_000,
              /* fewestEdges= */ 100,
              /* climbedPerNode= */ 4,
              /* climbedPerClosure= */ 40,
              /* nodesPerCoreNode= */ 50,
              /* arcsPerOverlayNode= */ 3,
              /* commonShare= */ 0.003,
              /* bandArcsPerNode= */ 0.1),
          new Itineraries(/* fewestStopsToRelaxClock= */ 12, /* mostPlaceChoices= */ 20),
          new ChoiceOfPlaces(
              /* fewestStops= */ 4,
              /* fewestOptionalStops= */ 8,
              /* fewestStopsToSkipStreets= */ 8,
              /* sweepsPerItem= */ 24,
              /* sweepsPerPlace= */ 0.125,
              new Effort(/* firstPlaces= */ 16, /* firstWidth= */ 16, /* localShare= */ 1)),
          new TourLimits(
              /* fewestStops= */ 8,
              /* mostPlaces= */ 64,
              /* manyFixedStops= */ 14,
              /* mostPlacesAmongFixed= */ 256),
          new Diagrams(
              /* fewestKeywords= */ 11, /* sweepsPerKeyword= */ 12, /* keywordsPerDoubling= */ 2.5),
          new BoundSizes(
              /* fewestTableLabels= */ 64,
              /* firstWidth= */ 400,
              /* fewestToSpan= */ 16,
              /* fewestDiagramLabels= */ 5000));

  /**
   * @param fewestNodes on a smaller graph, the first bounds cut the search down just as quickly
   * @param fewestEdges a budget for fewer usual edges leaves a corridor that is small as it is
   * @param firstArcs what the ellipse may cost before the budget's own corridor is sized up
   * @param indexCostsToMeet where the index can serve, ends that have not met after this many times
   *     the arcs that it is reckoned at make a long trip
   * @param indexCostsInAll ends that have are worth this many, since an overlay costs several times
   *     that to search
   * @param mostShare an ellipse with more of the nodes saves less than a search in vain would cost
   * @param sweepsPerTry a search that needs more work than this is only finished once its ellipse
   *     is known to be wide enough
   */
  record Near(
      int fewestNodes,
      int fewestEdges,
      int firstArcs,
      double indexCostsToMeet,
      double indexCostsInAll,
      double mostShare,
      double sweepsPerTry) {}

  /**
   * @param fewestNodes on a smaller graph, making the overlay costs about what it saves
   * @param fewestEdges a budget for fewer usual edges makes a short trip, without a look at the
   *     graph
   * @param climbedPerNode about how many nodes of an overlay each keyword node or end brings along
   * @param climbedPerClosure the same for each closed edge or avoided node
   * @param nodesPerCoreNode about how many nodes a road graph has for each one of its core
   * @param arcsPerOverlayNode making one node of an overlay costs about as much as searching this
   *     many arcs near a trip
   * @param commonShare a keyword with more of the nodes is met on any long way, for less than its
   *     climbs would cost
   * @param bandArcsPerNode what the bands for such keywords cost, in those arcs for each node of
   *     the graph
   */
  record Index(
      int fewestNodes,
      int fewestEdges,
      int climbedPerNode,
      int climbedPerClosure,
      int nodesPerCoreNode,
      int arcsPerOverlayNode,
      double commonShare,
      double bandArcsPerNode) {}

  /**
   * @param fewestStopsToRelaxClock with fewer, the searches that mind the clock are about as quick
   * @param mostPlaceChoices more searches than this cost more than their better bounds save
   */
  record Itineraries(int fewestStopsToRelaxClock, int mostPlaceChoices) {}

  /**
   * @param fewestStops with fewer stops in all counts together, labels on the streets are quicker.
   *     A score with costs or a price counts as one more, since their bounds then take the cheapest
   *     place again and again.
   * @param fewestOptionalStops with fewer, their sets can be tried one by one
   * @param fewestStopsToSkipStreets with this many stops in all counts together, a try on the
   *     streets is hopeless
   * @param sweepsPerItem how long that try may take: about what the first graph of places would
   * @param sweepsPerPlace and longer with many places, of which that graph may need a share
   */
  record ChoiceOfPlaces(
      int fewestStops,
      int fewestOptionalStops,
      int fewestStopsToSkipStreets,
      double sweepsPerItem,
      double sweepsPerPlace,
      Effort effort) {}

  /**
   * @param fewestStops with fewer, cover tables stay small
   * @param mostPlaces each costs two sweeps, and legs to all the others
   * @param manyFixedStops with this many stops of one place each, cover tables are hopeless
   * @param mostPlacesAmongFixed so this many places are then worth their legs
   */
  record TourLimits(
      int fewestStops, int mostPlaces, int manyFixedStops, int mostPlacesAmongFixed) {}

  /**
   * @param fewestKeywords with fewer, cover tables stay small, and bound by several weights at once
   * @param sweepsPerKeyword about what diagrams cost, in sweeps of the corridor
   * @param keywordsPerDoubling tables double with a hard keyword, and about one in this many is
   *     hard
   */
  record Diagrams(int fewestKeywords, double sweepsPerKeyword, double keywordsPerDoubling) {}

  Tuning with(Near other) {
    return new Tuning(other, index, itineraries, places, tours, diagrams, sizes);
  }

  Tuning with(Index other) {
    return new Tuning(near, other, itineraries, places, tours, diagrams, sizes);
  }

  Tuning with(Itineraries other) {
    return new Tuning(near, index, other, places, tours, diagrams, sizes);
  }

  Tuning with(TourLimits other) {
    return new Tuning(near, index, itineraries, places, other, diagrams, sizes);
  }

  Tuning with(ChoiceOfPlaces other) {
    return new Tuning(near, index, itineraries, other, tours, diagrams, sizes);
  }

  Tuning with(Diagrams other, BoundSizes otherSizes) {
    return new Tuning(near, index, itineraries, places, tours, other, otherSizes);
  }
}
