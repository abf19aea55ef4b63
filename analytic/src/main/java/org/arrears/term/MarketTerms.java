package org.arrears.term;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.arrears.internal.schedule.Applies;
import org.arrears.internal.schedule.Form;
import org.arrears.model.Curve;

/** The curves and past fixings that a leg reads. A market gives them to a leg that has none. */
public final class MarketTerms {
  static final List<Term<?>> ALL = new ArrayList<>();

  /** Projects the index, while the model's own curve discounts. */
  public static final Term<Curve> INDEX_CURVE =
      Term.of("index_curve", Form.CURVE, Applies.INDEXED).in(ALL);

  /** Projects the second index. By default the first one's curve does. */
  public static final Term<Curve> INDEX_CURVE_2 =
      Term.of("index_2_curve", Form.CURVE, Applies.SECOND_INDEX).in(ALL);

  /** Each projects one index of a stub rate. By default the leg's own index's curve does. */
  public static final List<Term<Curve>> STUB_CURVES =
      Stream.of("first_stub_curve", "first_stub_curve_2", "last_stub_curve", "last_stub_curve_2")
          .map(name -> Term.of(name, Form.CURVE, Applies.INDEXED).in(ALL))
          .toList();

  /** The index's past fixings. */
  public static final Term<Map<LocalDate, Double>> FIXINGS =
      Term.<Map<LocalDate, Double>>of("fixings", Form.of(Form.Kind.TABLE), Applies.ALWAYS)
          .orElse(Map.of())
          .in(ALL);

  /** The past fixings of whatever else the leg reads, by its name. */
  public static final Term<Map<String, Map<LocalDate, Double>>> OTHER_FIXINGS =
      Term.<Map<String, Map<LocalDate, Double>>>of(
              "other_fixings", Form.of(Form.Kind.DERIVED), Applies.ALWAYS)
          .orElse(Map.of())
          .in(ALL);

  private MarketTerms() {}
}
