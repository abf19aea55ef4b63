package org.arrears.internal.region;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.arrears.internal.program.Directions;
import org.arrears.internal.program.Enclosure;
import org.arrears.internal.program.Program;
import org.arrears.internal.program.ProgramBuilder;
import org.arrears.internal.program.Switches;
import org.arrears.internal.program.Underlying;

/**
 * Cuts a box so that no region of a payoff can lie between the points of a grid. The last axis is
 * cut wherever a region begins or ends. With a place on it given, so is the axis before, and so on
 * down to a line, which is cut at each kink and jump. Every region then spans whole stretches of
 * each axis, however thin it is, and every stretch has points.
 */
public final class Partition {
  /** The most cuts on one line. */
  private static final int MOST_CUTS = 256;

  /** With more than this many deviations in doubt, the regions count as unknown. */
  private static final double MOST_BLUR = 1e-5;

  /** About how far a test moves, in deviations, because numbers that are all but equal tie. */
  private static final double TIE = 1e-12;

  private static final int MOST_SEARCHES = 4096;

  private final Box box;
  private final List<Surfaces> all;
  private final List<List<Group>> groups = new ArrayList<>();
  private final int[] mostCuts;
  private final Cuts last;
  private double blur;

  /** Families of surfaces that may meet. The last few are guides: planes across earlier axes. */
  private record Group(List<Surfaces> members, int guides) {
    int choices() {
      int choices = 1;
      for (Surfaces member : members) {
        choices *= member.count();
      }
      return choices;
    }
  }

  private Partition(Box box, List<Surfaces> all, List<Long> terms, double blur) {
    this.box = box;
    this.all = all;
    this.blur = blur;
    mostCuts = new int[box.dimensions()];
    last = new Cuts(1);
    for (int axis = 0; axis < box.dimensions(); axis++) {
      groups.add(new ArrayList<>());
    }
    for (long members = 1; members < 1L << all.size(); members++) {
      if (Long.bitCount(members) <= box.dimensions() && shareTerm(members, terms)) {
        List<Surfaces> chosen = new ArrayList<>();
        for (long rest = members; rest != 0; rest &= rest - 1) {
          chosen.add(all.get(Long.numberOfTrailingZeros(rest)));
        }
        addGroups(chosen);
      }
    }
  }

  /**
   * The partition for a program, unless its regions cannot be told apart.
   *
   * @param plain whether the payoff is known only to rise, or only to fall, in one rate
   */
  public static Optional<Partition> of(Program program, Box box, boolean plain) {
    Optional<Switches> switches = Switches.of(program);
    if (switches.isEmpty()) {
      return Optional.empty();
    }
    boolean moving = box.dimensions() > 1 || program.isNoisy();
    List<Surfaces> all = new ArrayList<>();
    double blur = 0;
    for (Underlying underlying : switches.get().underlyings()) {
      Cuts cuts = Levels.of(underlying, box);
      double[] levels = cuts.places();
      blur += cuts.blur() + levels.length * TIE;
      if (!(blur <= MOST_BLUR) || levels.length > MOST_CUTS || (underlying.declared() && !plain)) {
        return Optional.empty();
      }
      if (!moving) {
        all.add(Surfaces.unproved(underlying, levels, box));
      } else if (underlying.declared()) {
        // A plain payoff has no thin region, so a crossing that is missed only adds variance.
        all.add(Surfaces.crossedOnce(underlying, levels, box));
      } else {
        all.add(Surfaces.proved(underlying, levels, box));
      }
    }
    Partition partition = new Partition(box, all, switches.get().terms(), blur);
    return partition.survey(program.isNoisy()) ? Optional.of(partition) : Optional.empty();
  }

  private static boolean shareTerm(long members, List<Long> terms) {
    for (long term : terms) {
      if ((members & ~term) == 0) {
        return true;
      }
    }
    return false;
  }

  private void addGroups(List<Surfaces> chosen) {
    boolean linear = true;
    for (Surfaces surfaces : chosen) {
      if (surfaces.count() == 0 || (surfaces.underlying().declared() && box.dimensions() > 1)) {
        return;
      }
      linear &= surfaces.underlying().linear();
    }
    Surfaces first = chosen.get(0);
    for (int axis = chosen.size() - 1; axis < box.dimensions(); axis++) {
      if (chosen.size() > 1 || (axis == 0 ? !first.areCrossedOnce() : first.mayTurn())) {
        addGroup(axis, chosen, 0);
      }
      // A steep surface sweeps the mass in a short way along this axis, as if it were a jump.
      for (int earlier = 1; earlier < 1 << axis; earlier++) {
        if (chosen.size() + Integer.bitCount(earlier) == axis + 1) {
          List<Surfaces> members = new ArrayList<>(chosen);
          for (int rest = earlier; rest != 0; rest &= rest - 1) {
            members.add(guide(Integer.numberOfTrailingZeros(rest), linear));
          }
          addGroup(axis, members, Integer.bitCount(earlier));
        }
      }
    }
  }

  /** Surfaces that depend on too few directions do not meet at a point, and end no region. */
  private void addGroup(int axis, List<Surfaces> members, int guides) {
    List<double[]> directions = new ArrayList<>();
    boolean depends = false;
    for (Surfaces member : members) {
      for (double[] direction : member.underlying().directions()) {
        directions.add(Arrays.copyOf(direction, axis + 1));
        depends |= direction[axis] != 0;
      }
    }
    if (depends && Directions.spanning(directions).size() >= members.size()) {
      groups.get(axis).add(new Group(members, guides));
    }
  }

  /** Planes across an axis. A flat surface is as steep at one of them as anywhere. */
  private Surfaces guide(int axis, boolean flat) {
    ProgramBuilder builder = new ProgramBuilder();
    double[] direction = new double[box.dimensions()];
    direction[axis] = 1;
    Program normal = builder.build(List.of(builder.leading(axis)));
    double middle = box.middle(axis);
    double step = box.width(axis) / 5;
    return Surfaces.unproved(
        new Underlying(normal, List.of(), List.of(direction), true, false),
        flat ? new double[] {middle} : new double[] {middle - step, middle, middle + step},
        box);
  }

  /** Cuts the last axis, and one line in each stretch of it, and so on. */
  private boolean survey(boolean noisy) {
    int searches = 0;
    for (List<Group> own : groups) {
      for (Group group : own) {
        searches += group.choices();
      }
    }
    Cutter cutter = new Cutter();
    int top = box.dimensions() - 1;
    if (searches > MOST_SEARCHES
        || !cutter.addCuts(top, box, last)
        || !survey(cutter, top, box, last)) {
      return false;
    }
    // Further normals move the surfaces, and only a crossing that is found path by path follows.
    return !noisy
        || (all.stream().allMatch(Surfaces::areCrossedOnce)
            && Arrays.stream(mostCuts).skip(1).allMatch(count -> count == 0));
  }

  private boolean survey(Cutter cutter, int axis, Box slice, Cuts cuts) {
    double[] places = cuts.places();
    int count = places.length;
    for (int i = 0; axis == 0 && i < all.size(); i++) {
      count += all.get(i).count() * all.get(i).brackets(slice).length / 2;
    }
    mostCuts[axis] = Math.max(mostCuts[axis], count);
    boolean known = count <= MOST_CUTS;
    for (int i = 0; known && axis > 0 && i <= places.length; i++) {
      double from = i == 0 ? box.low(axis) : places[i - 1];
      double to = i == places.length ? box.high(axis) : places[i];
      Box inner = slice.at(axis, from + (to - from) * 0.47);
      Cuts found = new Cuts(1);
      // Beside a cut, two surfaces may be too near to tell apart. The sampler allows for that.
      known =
          (cutter.addCuts(axis - 1, inner, found) || to - from < MOST_BLUR)
              && survey(cutter, axis - 1, inner, found);
    }
    return known;
  }

  /** The box. */
  public Box box() {
    return box;
  }

  /** The cuts of the last axis, but for those in the brackets of the {@link #surfaces}. */
  public double[] lastCuts() {
    return last.places();
  }

  /** About the most cuts that an axis has anywhere. */
  public int mostCuts(int axis) {
    return mostCuts[axis];
  }

  /** About how many deviations of the axes rounding leaves in doubt. */
  public double blur() {
    return blur + last.blur() + Arrays.stream(mostCuts).sum() * Cuts.FINE;
  }

  /**
   * The surfaces at which a line along the first axis is cut. A sampler finds the crossings in
   * their brackets for a whole tile of lines at once, and a {@link Cutter} finds the rest.
   */
  public List<Surfaces> surfaces() {
    return all;
  }

  /** Whether a cutter can find anything on an axis. */
  public boolean needsCutter(int axis) {
    return !groups.get(axis).isEmpty();
  }

  /** A cutter for one thread. */
  public Cutter cutter() {
    return new Cutter();
  }

  /** Finds the cuts of one axis, at given places on the later ones. */
  public final class Cutter {
    private final List<List<Meeting>> meetings = new ArrayList<>();

    private Cutter() {
      for (int axis = 0; axis < groups.size(); axis++) {
        meetings.add(new ArrayList<>());
        for (Group group : groups.get(axis)) {
          Enclosure[] functions = new Enclosure[group.members.size()];
          for (int i = 0; i < functions.length; i++) {
            functions[i] = new Enclosure(group.members.get(i).program(), axis + 1);
          }
          meetings.get(axis).add(new Meeting(functions, group.guides, axis));
        }
      }
    }

    /** Those in a slice of the box, in which the later axes are fixed. */
    public Cuts cuts(int axis, Box slice) {
      Cuts cuts = new Cuts(1);
      addCuts(axis, slice, cuts);
      return cuts;
    }

    /** Gives up, with the whole axis in doubt, once too much of it is. */
    private boolean addCuts(int axis, Box slice, Cuts cuts) {
      for (int i = 0; i < groups.get(axis).size(); i++) {
        Group group = groups.get(axis).get(i);
        double[] levels = new double[group.members.size()];
        List<Box> parts = axis == 0 ? group.members.get(0).doubtful(slice) : List.of(slice);
        for (int choice = 0; !parts.isEmpty() && choice < group.choices(); choice++) {
          int rest = choice;
          for (int k = 0; k < levels.length; k++) {
            Surfaces member = group.members.get(k);
            levels[k] = member.level(rest % member.count());
            rest /= member.count();
          }
          for (Box part : parts) {
            meetings.get(axis).get(i).search(levels, part, cuts);
          }
        }
        if (cuts.unresolved() > MOST_BLUR) {
          cuts.add(box.low(axis), box.high(axis));
          return false;
        }
      }
      return true;
    }
  }
}
