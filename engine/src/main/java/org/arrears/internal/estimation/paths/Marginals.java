package org.arrears.internal.estimation.paths;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.arrears.internal.estimation.Simulation;
import org.arrears.internal.estimation.Workspace;
import org.arrears.internal.kernel.Tile;
import org.arrears.internal.plan.piece.Piece;
import org.arrears.internal.program.Program;
import org.arrears.internal.program.Steering;
import org.arrears.internal.region.Box;
import org.arrears.internal.region.Tails;
import org.arrears.internal.sampling.SobolNormals;
import org.arrears.simulation.Sampler;
import org.jspecify.annotations.Nullable;

/**
 * A case's pieces, each steered to its mass, as one program. It is checked before any path is
 * drawn, and so without regard to any value that is judged.
 */
final class Marginals {
  /**
   * A weight's mean over one tile of Sobol points is much nearer to 1 than this, if they reach its
   * mass.
   */
  private static final double WEIGHT_SLACK = 0.25;

  /** How far past the mass a probe sees what a plain payoff does. */
  private static final double REACHED = 9;

  private final Program program;
  private final Probe probe;
  private final boolean steered;
  private final double bias;
  private final List<Piece.Unprobed> unprobed = new ArrayList<>();
  private final double peakWeight;
  private final @Nullable String doubt;

  Marginals(List<Piece> pieces, Sampler sampler) {
    List<Program> programs = new ArrayList<>();
    List<String> doubts = new ArrayList<>();
    boolean anySteered = false;
    double fixedBias = 0;
    double rounding = 0;

    for (Piece piece : pieces) {
      Steering steering = new Steering(piece.program());
      anySteered |= steering.isNeeded();
      steering.doubt().ifPresent(doubts::add);

      Optional<Piece.Unprobed> hidden = piece.unprobed();
      hidden.ifPresent(unprobed::add);
      if (hidden
          .filter(
              own ->
                  !Double.isFinite(own.allowance(1)) || (steering.isNeeded() && !piece.isPlain()))
          .isPresent()) {
        doubts.add(
            "no bound was found on what the payoff may come to on paths that a sample would miss");
      }
      if (doubts.isEmpty()) {
        Program moved = steering.steered();
        checkWeight(moved).ifPresent(doubts::add);
        programs.add(moved);
        fixedBias += piece.bias() + unreached(piece);
        rounding = Math.max(rounding, piece.rounding() + moved.rounding());
      }
    }
    steered = anySteered;
    program = Program.sum(programs);
    probe = new Probe(program, sampler);
    peakWeight = sampler == Sampler.SOBOL ? SobolNormals.weight(program.dimensions(), 0) : 1;
    bias = fixedBias + rounding * probe.size();
    if (!(rounding <= Simulation.MOST_ROUNDING)) {
      doubts.add("rounding leaves too few digits at these parameters");
    }
    probe.doubt(bias, pieces.stream().anyMatch(Piece::isGap)).ifPresent(doubts::add);
    doubt = doubts.isEmpty() ? null : doubts.get(0);
  }

  /** A bound on what lies so far out that neither a path nor a probe is sure to show it. */
  private static double unreached(Piece piece) {
    double sum = 0;
    for (int i = 0; i < piece.sides().size(); i++) {
      Piece side = piece.sides().get(i);
      Program own = side.program();
      double weight = Math.abs(piece.weights().get(i));
      if (!side.isPlain()) {
        sum += weight * side.beyondEnvelope();
      } else if (own.isTransparent() && !own.isStepped()) {
        int dimensions = Math.max(1, own.dimensions());
        Box reached = Box.around(new Steering(own), dimensions, REACHED, REACHED);
        sum += weight * new Tails(own, dimensions, side::ceiling).outside(reached, side.bias() / 5);
      }
    }
    return sum;
  }

  Program program() {
    return program;
  }

  Probe probe() {
    return probe;
  }

  /** Whether plain normals would have missed some of the mass. */
  boolean steered() {
    return steered;
  }

  /** A bound on what rounding and tabulation can do to the mean. */
  double bias() {
    return bias;
  }

  /**
   * The allowance for an event that went unseen, and that has the given probability on one path or
   * pair.
   */
  double allowance(double probability, long streamLength) {
    return probe.allowance(probability, streamLength)
        + peakWeight * unprobed.stream().mapToDouble(piece -> piece.allowance(probability)).sum();
  }

  /** Why no interval from this program can be trusted, if none can. */
  Optional<String> doubt() {
    return Optional.ofNullable(doubt);
  }

  private static Optional<String> checkWeight(Program program) {
    if (program.outputCount() < 2) {
      return Optional.empty();
    }
    Workspace workspace = Workspace.CURRENT.get();
    SobolNormals normals = workspace.sobol();
    normals.start(0, 0);
    normals.moveTo(0);
    program.run(normals, workspace.registers);
    double[] weighted = Tile.create();
    Tile.addProduct(program.output(1, workspace.registers), normals.relativeWeights(), weighted);
    double mean =
        SobolNormals.weight(program.dimensions(), 0) * Tile.sum(weighted, Tile.SIZE) / Tile.SIZE;
    return Math.abs(mean - 1) <= WEIGHT_SLACK
        ? Optional.empty()
        : Optional.of(
            String.format(
                Locale.ROOT,
                "a weight whose mean is 1 came out at %.3g, so the paths miss where the value lies",
                mean));
  }
}
