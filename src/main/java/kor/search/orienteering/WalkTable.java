package kor.search.orienteering;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import kor.distance.Sweep;
import kor.limit.Limits;

/**
 * The least weight of a walk from each option and layer to the target. A walk may take a slot
 * again, but not straight after the next one: each state keeps its best way on, and the best that
 * begins with another slot (Christofides, Mingozzi and Toth 1981).
 */
final class WalkTable {
  private static final int MOVES_PER_STEP = 16;

  private final Pool pool;
  private final Layering layers;
  private final Limits limits;
  private final int width;

  // By layer, then option. The weights include the option's own stop.
  private final double[] lightest;
  private final double[] second;
  private final int[] nextSlot;

  /** As positions among the option's successors, or -1 for the target. */
  private final int[] lightestMove;

  private final int[] secondMove;

  /** By option and successor. */
  private final double[][] legWeight;

  private final int[][] offset;

  WalkTable(Pool pool, Layering layers, Limits limits) {
    this.pool = pool;
    this.layers = layers;
    this.limits = limits;
    width = pool.ends + 1;
    limits.reserve(sizeInBytes() - layers.sizeInBytes());
    lightest = Sweep.unreached(width * layers.count);
    second = Sweep.unreached(lightest.length);
    nextSlot = new int[lightest.length];
    lightestMove = new int[lightest.length];
    secondMove = new int[lightest.length];
    legWeight = new double[width][];
    offset = new int[width][];
    for (int from = 0; from < width; from++) {
      int[] next = layers.successors[from];
      int[] ascents = layers.ascents[from];
      legWeight[from] = new double[next.length];
      offset[from] = new int[next.length];
      Arrays.setAll(offset[from], move -> ascents[move] * width + next[move]);
    }
  }

  /** With its layers. */
  long sizeInBytes() {
    return layers.sizeInBytes() + 28L * width * layers.count + 12L * width * width;
  }

  /** Fills the table for these weights, and returns that of the lightest walk from the source. */
  double fill(double perScore, double perTime, double[] stopWeight) {
    int ends = pool.ends;
    double[] home = new double[width];
    for (int from = 0; from < width; from++) {
      int[] next = layers.successors[from];
      double[] score = pool.score[from];
      double[] time = pool.time[from];
      double[] weight = legWeight[from];
      for (int move = 0; move < next.length; move++) {
        weight[move] = perScore * score[next[move]] + perTime * time[next[move]];
      }
      home[from] =
          time[ends] < Double.POSITIVE_INFINITY
              ? perScore * score[ends] + perTime * time[ends]
              : time[ends];
    }
    for (int layer = layers.count - 1; layer >= 0; layer--) {
      for (int option = 0; option < ends; option++) {
        int after = layers.afterWait(option, layer);
        if (after == layer && layer >= layers.firstLayer[option]) {
          settle(option, layer, home[option], stopWeight[option]);
        } else if (after > layer) {
          copy(after * width + option, layer * width + option);
        }
      }
    }
    settle(ends, 0, home[ends], 0);
    return lightest[ends];
  }

  private void settle(int option, int layer, double home, double own) {
    int[] next = layers.successors[option];
    int[] lastLayer = layers.lastLayers[option];
    int[] offsets = offset[option];
    double[] weight = legWeight[option];
    int slot = option == pool.ends ? -1 : pool.slot[option];
    int base = layer * width;
    double first = layers.mayEnd(layer) ? home : Double.POSITIVE_INFINITY;
    double runnerUp = Double.POSITIVE_INFINITY;
    int firstMove = -1;
    int runnerUpMove = -1;
    int firstSlot = pool.slotCount;
    int move = 0;
    for (; move < next.length && layer <= lastLayer[move]; move++) {
      int state = base + offsets[move];
      if (weight[move] + lightest[state] >= runnerUp) {
        continue;
      }
      double total = weight[move] + (nextSlot[state] == slot ? second[state] : lightest[state]);
      boolean isOtherSlot = pool.slot[next[move]] != firstSlot;
      if (total < first) {
        runnerUp = isOtherSlot ? first : runnerUp;
        runnerUpMove = isOtherSlot ? firstMove : runnerUpMove;
        first = total;
        firstMove = move;
        firstSlot = pool.slot[next[move]];
      } else if (total < runnerUp && isOtherSlot) {
        runnerUp = total;
        runnerUpMove = move;
      }
    }
    limits.step(1 + move / MOVES_PER_STEP);
    int state = base + option;
    lightest[state] = own + first;
    second[state] = own + runnerUp;
    nextSlot[state] = firstSlot;
    lightestMove[state] = firstMove;
    secondMove[state] = runnerUpMove;
  }

  private void copy(int from, int to) {
    lightest[to] = lightest[from];
    second[to] = second[from];
    nextSlot[to] = nextSlot[from];
  }

  /** The least weight of the last of so many stops, which ends then, and of the way on. */
  double from(int option, int stops, double departure, int previous) {
    int layer = layers.layerOf(stops, departure);
    if (layer >= layers.count) {
      return Double.POSITIVE_INFINITY;
    }
    int state = layer * width + option;
    return returns(state, previous) ? second[state] : lightest[state];
  }

  private boolean returns(int state, int previous) {
    return previous != pool.ends && nextSlot[state] == pool.slot[previous];
  }

  /** The options of the lightest walk from the source, if its weight is finite. */
  IntArrayList lightestWalk() {
    IntArrayList walk = new IntArrayList();
    int option = pool.ends;
    for (int move = lightestMove[option], layer = 0; move >= 0; ) {
      int previous = option;
      option = layers.successors[previous][move];
      layer = layers.afterWait(option, layer + layers.ascents[previous][move]);
      walk.add(option);
      int state = layer * width + option;
      move = returns(state, previous) ? secondMove[state] : lightestMove[state];
    }
    return walk;
  }
}
