<?xml version="1.0" encoding="utf-8"?>
<!-- A made-up confirmation: the bank pays 2.5% against six-month Euribor, for two years. -->
<dataDocument xmlns="http://www.fpml.org/FpML-5/confirmation" fpmlVersion="5-11">
  <trade>
    <tradeHeader>
      <partyTradeIdentifier><partyReference href="bank"/><tradeId>IRS-1</tradeId></partyTradeIdentifier>
      <tradeDate>2026-06-30</tradeDate>
    </tradeHeader>
    <swap>
      <swapStream>
        <payerPartyReference href="client"/>
        <receiverPartyReference href="bank"/>
        <calculationPeriodDates id="floating">
          <effectiveDate>
            <unadjustedDate>2026-07-02</unadjustedDate>
            <dateAdjustments><businessDayConvention>NONE</businessDayConvention></dateAdjustments>
          </effectiveDate>
          <terminationDate>
            <unadjustedDate>2028-07-02</unadjustedDate>
            <dateAdjustments>
              <businessDayConvention>MODFOLLOWING</businessDayConvention>
              <businessCenters id="target"><businessCenter>EUTA</businessCenter></businessCenters>
            </dateAdjustments>
          </terminationDate>
          <calculationPeriodDatesAdjustments><businessDayConvention>MODFOLLOWING</businessDayConvention><businessCentersReference href="target"/></calculationPeriodDatesAdjustments>
          <calculationPeriodFrequency><periodMultiplier>6</periodMultiplier><period>M</period><rollConvention>2</rollConvention></calculationPeriodFrequency>
        </calculationPeriodDates>
        <paymentDates>
          <calculationPeriodDatesReference href="floating"/>
          <paymentFrequency><periodMultiplier>6</periodMultiplier><period>M</period></paymentFrequency>
          <payRelativeTo>CalculationPeriodEndDate</payRelativeTo>
          <paymentDatesAdjustments><businessDayConvention>MODFOLLOWING</businessDayConvention><businessCentersReference href="target"/></paymentDatesAdjustments>
        </paymentDates>
        <resetDates id="resets">
          <calculationPeriodDatesReference href="floating"/>
          <resetRelativeTo>CalculationPeriodStartDate</resetRelativeTo>
          <fixingDates>
            <periodMultiplier>-2</periodMultiplier><period>D</period><dayType>Business</dayType>
            <businessDayConvention>NONE</businessDayConvention><businessCentersReference href="target"/>
            <dateRelativeTo href="resets"/>
          </fixingDates>
          <resetFrequency><periodMultiplier>6</periodMultiplier><period>M</period></resetFrequency>
          <resetDatesAdjustments><businessDayConvention>MODFOLLOWING</businessDayConvention><businessCentersReference href="target"/></resetDatesAdjustments>
        </resetDates>
        <calculationPeriodAmount>
          <calculation>
            <notionalSchedule>
              <notionalStepSchedule><initialValue>10000000</initialValue><currency>EUR</currency></notionalStepSchedule>
            </notionalSchedule>
            <floatingRateCalculation>
              <floatingRateIndex>EUR-EURIBOR-Reuters</floatingRateIndex>
              <indexTenor><periodMultiplier>6</periodMultiplier><period>M</period></indexTenor>
            </floatingRateCalculation>
            <dayCountFraction>ACT/360</dayCountFraction>
          </calculation>
        </calculationPeriodAmount>
      </swapStream>
      <swapStream>
        <payerPartyReference href="bank"/>
        <receiverPartyReference href="client"/>
        <calculationPeriodDates id="fixed">
          <effectiveDate>
            <unadjustedDate>2026-07-02</unadjustedDate>
            <dateAdjustments><businessDayConvention>NONE</businessDayConvention></dateAdjustments>
          </effectiveDate>
          <terminationDate>
            <unadjustedDate>2028-07-02</unadjustedDate>
            <dateAdjustments>
              <businessDayConvention>MODFOLLOWING</businessDayConvention>
              <businessCentersReference href="target"/>
            </dateAdjustments>
          </terminationDate>
          <calculationPeriodDatesAdjustments><businessDayConvention>MODFOLLOWING</businessDayConvention><businessCentersReference href="target"/></calculationPeriodDatesAdjustments>
          <calculationPeriodFrequency><periodMultiplier>1</periodMultiplier><period>Y</period><rollConvention>2</rollConvention></calculationPeriodFrequency>
        </calculationPeriodDates>
        <paymentDates>
          <calculationPeriodDatesReference href="fixed"/>
          <paymentFrequency><periodMultiplier>1</periodMultiplier><period>Y</period></paymentFrequency>
          <payRelativeTo>CalculationPeriodEndDate</payRelativeTo>
          <paymentDatesAdjustments><businessDayConvention>MODFOLLOWING</businessDayConvention><businessCentersReference href="target"/></paymentDatesAdjustments>
        </paymentDates>
        <calculationPeriodAmount>
          <calculation>
            <notionalSchedule>
              <notionalStepSchedule><initialValue>10000000</initialValue><currency>EUR</currency></notionalStepSchedule>
            </notionalSchedule>
            <fixedRateSchedule><initialValue>0.025</initialValue></fixedRateSchedule>
            <dayCountFraction>30/360</dayCountFraction>
          </calculation>
        </calculationPeriodAmount>
      </swapStream>
    </swap>
  </trade>
  <party id="bank"><partyId>BANK</partyId></party>
  <party id="client"><partyId>CLIENT</partyId></party>
</dataDocument>
