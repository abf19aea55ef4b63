// The in-arrears Vasicek cap on QuantLib's PathGenerator, under the last payment's forward measure.
// The bonds' coefficients are worked out before the loop, which is QuantLib at its fastest.
//
// Arguments: pseudo|sobol paths r0 mean_reversion long_run_mean volatility tenor periods strike
// Prints:    estimate standard_error seconds
#include <ql/math/randomnumbers/randomizedlds.hpp>
#include <ql/math/randomnumbers/rngtraits.hpp>
#include <ql/math/statistics/incrementalstatistics.hpp>
#include <ql/methods/montecarlo/pathgenerator.hpp>
#include <ql/models/shortrate/onefactormodels/vasicek.hpp>
#include <ql/processes/ornsteinuhlenbeckprocess.hpp>

#include <chrono>
#include <cstdio>

using namespace QuantLib;

struct Caplet {
  Real growthLevel, growthSlope, weightLevel, weightSlope;
};

int main(int argc, char** argv) {
  if (argc != 10) return 2;
  const Size paths = std::stoul(argv[2]), periods = std::stoul(argv[8]);
  const Real r0 = std::stod(argv[3]), a = std::stod(argv[4]), sigma = std::stod(argv[6]);
  const Real tenor = std::stod(argv[7]), struck = 1 + tenor * std::stod(argv[9]);
  const Time last = periods * tenor;
  const Vasicek model(r0, a, std::stod(argv[5]), sigma);
  const auto process = ext::make_shared<OrnsteinUhlenbeckProcess>(a, sigma);
  const auto duration = [&](Time t, Time end) {
    return std::log(model.discountBond(t, end, 0.0) / model.discountBond(t, end, 1.0));
  };

  std::vector<Caplet> caplets;
  for (Size i = 1; i <= periods; ++i) {
    const Time t = i * tenor;
    const Real v = process->variance(0, 0, t), g = duration(t, t + tenor), w = duration(t, last);
    const Real bond = model.discountBond(0, t, r0);
    caplets.push_back({std::log(bond / model.discountBond(0, t + tenor, r0)) + g * v * (g / 2 - w), g,
                       std::log(bond) - w * w * v / 2, w});
  }
  const auto value = [&](const Path& path) {
    Real sum = 0;
    for (Size i = 0; i < periods; ++i) {
      const Caplet& c = caplets[i];
      sum += std::max(std::exp(c.growthLevel + c.growthSlope * path[i + 1]) - struck, 0.0) *
             std::exp(c.weightLevel + c.weightSlope * path[i + 1]);
    }
    return sum;
  };

  IncrementalStatistics statistics;
  const auto start = std::chrono::steady_clock::now();
  if (std::string(argv[1]) == "pseudo") {
    PathGenerator<PseudoRandom::rsg_type> generator(
        process, last, periods, PseudoRandom::make_sequence_generator(periods, 1), false);
    for (Size i = 0; i < paths; ++i) statistics.add(value(generator.next().value));
  } else {
    // Random shifts of the Sobol sequence give an error estimate. The Brownian bridge is on.
    using Points = RandomizedLDS<SobolRsg>;
    using Normals = InverseCumulativeRsg<Points, InverseCumulativeNormal>;
    const Size replicates = 32;
    Points points(SobolRsg(periods, 1, SobolRsg::JoeKuoD7),
                  RandomSequenceGenerator<MersenneTwisterUniformRng>(periods, 1));
    for (Size r = 0; r < replicates; ++r, points.nextRandomizer()) {
      PathGenerator<Normals> generator(process, last, periods, Normals(points), true);
      Real sum = 0;
      for (Size i = 0; i < paths / replicates; ++i) sum += value(generator.next().value);
      statistics.add(sum / (paths / replicates));
    }
  }
  const std::chrono::duration<double> elapsed = std::chrono::steady_clock::now() - start;
  std::printf("%.17g %.17g %.9g\n", statistics.mean(), statistics.errorEstimate(), elapsed.count());
}
