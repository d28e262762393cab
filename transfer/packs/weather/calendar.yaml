# Bulletins: the date and time of issue.
format: 1

nouns:
  Environment Canada.wx: Environnement Canada.wx
  forecasts.wx: prévisions.wx
  next forecast.wx: prochaines prévisions.wx

  NST.wx: HNT.wx
  NDT.wx: HAT.wx
  AST.wx: HNA.wx
  ADT.wx: HAA.wx
  EST.wx: HNE.wx
  EDT.wx: HAE.wx
  CST.wx: HNC.wx
  CDT.wx: HAC.wx
  MST.wx: HNR.wx
  MDT.wx: HAR.wx
  PST.wx: HNP.wx
  PDT.wx: HAP.wx

  January.wx: janvier.wx
  February.wx: février.wx
  March.wx: mars.wx
  April.wx: avril.wx
  May.wx: mai.wx
  June.wx: juin.wx
  July.wx: juillet.wx
  August.wx: août.wx
  September.wx: septembre.wx
  October.wx: octobre.wx
  November.wx: novembre.wx
  December.wx: décembre.wx
