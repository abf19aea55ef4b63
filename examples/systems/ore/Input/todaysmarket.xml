<?xml version="1.0"?>
<TodaysMarket>
  <Configuration id="overnight"><DiscountingCurvesId>ois</DiscountingCurvesId></Configuration>
  <DiscountingCurves id="default"><DiscountingCurve currency="EUR">Yield/EUR/EUR6M</DiscountingCurve></DiscountingCurves>
  <DiscountingCurves id="ois"><DiscountingCurve currency="EUR">Yield/EUR/EUR1D</DiscountingCurve></DiscountingCurves>
  <IndexForwardingCurves id="default"><Index name="EUR-EURIBOR-6M">Yield/EUR/EUR6M</Index></IndexForwardingCurves>
</TodaysMarket>
