<?xml version="1.0"?>
<!-- A made-up run in ORE's layout. ../../make_flows.py wrote its outputs, with QuantLib. -->
<ORE>
  <Setup>
    <Parameter name="asofDate">2026-06-29</Parameter>
    <Parameter name="inputPath">Input</Parameter>
    <Parameter name="outputPath">Output</Parameter>
    <Parameter name="marketConfigFile">todaysmarket.xml</Parameter>
    <Parameter name="portfolioFile">portfolio.xml</Parameter>
  </Setup>
  <Markets><Parameter name="pricing">overnight</Parameter></Markets>
</ORE>
