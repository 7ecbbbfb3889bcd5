# The register of acts. A rule may cite only what is listed here.
acts:
  NTC2008:
    short: NTC 2008
    title: {en: "Technical standards for construction, ministerial decree of 14 January 2008", it: "Norme tecniche per le costruzioni, D.M. 14 gennaio 2008"}
    date: 2008-01-14
    in_force_from: 2008-03-05
    replaced_by: NTC2018
    edition: NTC2008
  CIRC-617-2009:
    short: Circ. 617/2009
    title: {en: "Guidance on NTC 2008, circular 617 of 2 February 2009", it: "Istruzioni per l'applicazione delle NTC 2008, Circolare 2 febbraio 2009 n. 617"}
    date: 2009-02-02
    replaced_by: CIRC-7-2019
    edition: NTC2008
  NTC2018:
    short: NTC 2018
    title: {en: "Technical standards for construction, ministerial decree of 17 January 2018", it: "Aggiornamento delle Norme tecniche per le costruzioni, D.M. 17 gennaio 2018"}
    date: 2018-01-17
    in_force_from: 2018-03-22
    edition: NTC2018
  CIRC-7-2019:
    short: Circ. 7/2019
    title: {en: "Guidance on NTC 2018, circular 7 of 21 January 2019", it: "Istruzioni per l'applicazione delle NTC 2018, Circolare 21 gennaio 2019 n. 7"}
    date: 2019-01-21
    edition: NTC2018
  DM-2008-01-14:
    short: D.M. 14/01/2008
    title: {en: "The 2008 decree's annexes A and B on seismic hazard, which both editions use", it: "Allegati A e B al D.M. 14 gennaio 2008 sulla pericolosità sismica, usati da entrambe le edizioni"}
    date: 2008-01-14
  DM-2018-01-17:
    short: D.M. 17/01/2018
    title: {en: "The articles of the decree that approved NTC 2018", it: "Articoli del decreto di approvazione delle NTC 2018"}
    date: 2018-01-17
  DM-2023-03-09:
    short: D.M. 09/03/2023
    title: {en: "Amendment extending the transitional period of NTC 2018", it: "Modifica che proroga il periodo transitorio delle NTC 2018"}
    date: 2023-03-09
    in_force_from: 2023-03-23
  OPCM-3274-2003:
    short: OPCM 3274/2003
    title: {en: "Prime Minister's order on the seismic classification of the country", it: "Ordinanza del Presidente del Consiglio sulla classificazione sismica del territorio"}
    date: 2003-03-20
  OPCM-3519-2006:
    short: OPCM 3519/2006
    title: {en: "Prime Minister's order on the criteria for seismic zones", it: "Ordinanza del Presidente del Consiglio sui criteri per l'individuazione delle zone sismiche"}
    date: 2006-04-28
  DPC-3685-2003:
    short: Decreto DPC 3685/2003
    title: {en: "State lists of strategic and relevant works, Civil Protection Department", it: "Elenchi statali delle opere strategiche e rilevanti, Dipartimento della protezione civile"}
    date: 2003-10-21
    in_force_from: 2003-10-29
  DPR-380-2001:
    short: DPR 380/2001
    title: {en: Consolidated building act, it: Testo unico dell'edilizia}
    date: 2001-06-06

  VEN-DGR-3645-2003:
    short: DGR Veneto 3645/2003
    title: {en: "Veneto, lists of strategic and relevant works", it: "Veneto, elenchi delle opere strategiche e rilevanti"}
    date: 2003-11-28
    in_force_from: 2003-11-28
  VEN-DCR-67-2003:
    short: DCR Veneto 67/2003
    title: {en: "Veneto, seismic zones of 2003", it: "Veneto, classificazione sismica del 2003"}
    date: 2003-12-03
    in_force_from: 2003-12-03
    replaced_by: VEN-DGR-244-2021
  VEN-DGR-244-2021:
    short: DGR Veneto 244/2021
    title: {en: "Veneto, seismic zones of 2021", it: "Veneto, classificazione sismica del 2021"}
    date: 2021-03-09
    in_force_from: 2021-05-15

  FVG-DPREG-176-2011:
    short: DPReg FVG 0176/2011
    title: {en: "Friuli Venezia Giulia, lists of strategic and relevant works", it: "Friuli Venezia Giulia, elenchi delle opere strategiche e rilevanti"}
    date: 2011-07-27
    in_force_from: 2011-08-11
    replaced_by: FVG-DPREG-165-2024
  FVG-DPREG-165-2024:
    short: DPReg FVG 0165/2024
    title: {en: "Friuli Venezia Giulia, regulation on building in seismic zones", it: "Friuli Venezia Giulia, regolamento sulle costruzioni in zona sismica"}
    date: 2024-12-13
    in_force_from: 2024-12-28
  FVG-DGR-845-2010:
    short: DGR FVG 845/2010
    title: {en: "Friuli Venezia Giulia, seismic zones", it: "Friuli Venezia Giulia, classificazione sismica"}
    date: 2010-05-06
    in_force_from: 2010-05-19

  EMR-DGR-1661-2009:
    short: DGR Emilia-Romagna 1661/2009
    title: {en: "Emilia-Romagna, lists of strategic and relevant works", it: "Emilia-Romagna, elenchi delle opere strategiche e rilevanti"}
    date: 2009-11-02
    in_force_from: 2009-11-02
  EMR-DGR-1677-2005:
    short: DGR Emilia-Romagna 1677/2005
    title: {en: "Emilia-Romagna, seismic zones of 2005", it: "Emilia-Romagna, classificazione sismica del 2005"}
    replaced_by: EMR-DGR-1164-2018
  EMR-DGR-1164-2018:
    short: DGR Emilia-Romagna 1164/2018
    title: {en: "Emilia-Romagna, seismic zones of 2018", it: "Emilia-Romagna, classificazione sismica del 2018"}
    date: 2018-07-23
    in_force_from: 2018-10-07

  MAR-DGR-1520-2003:
    short: DGR Marche 1520/2003
    title: {en: "Marche, lists of strategic and relevant works, as amended by DGR 37/2004", it: "Marche, elenchi delle opere strategiche e rilevanti, modificati dalla DGR 37/2004"}
    date: 2003-11-11
    in_force_from: 2003-11-11
  MAR-DGR-1046-2003:
    short: DGR Marche 1046/2003
    title: {en: "Marche, seismic zones of 2003", it: "Marche, classificazione sismica del 2003"}

  LAZ-DGR-489-2012:
    short: DGR Lazio 489/2012
    title: {en: "Lazio, list of structures in use classes III and IV", it: "Lazio, elenco delle strutture in classe d'uso III e IV"}
    date: 2012-10-17
    in_force_from: 2012-10-17
    replaced_by: LAZ-RR-14-2016
  LAZ-RR-14-2016:
    short: Reg. Lazio 14/2016
    title: {en: "Lazio, regulation of 2016 on seismic authorisation", it: "Lazio, regolamento del 2016 sull'autorizzazione sismica"}
    date: 2016-07-13
    in_force_from: 2016-07-13
    replaced_by: LAZ-RR-26-2020
  LAZ-RR-26-2020:
    short: Reg. Lazio 26/2020
    title: {en: "Lazio, regulation of 2020 on seismic authorisation", it: "Lazio, regolamento del 2020 sull'autorizzazione sismica"}
    date: 2020-10-26
    in_force_from: 2020-10-28
  LAZ-DGR-387-2009:
    short: DGR Lazio 387/2009
    title: {en: "Lazio, seismic zones, with DGR 835/2009", it: "Lazio, classificazione sismica, con la DGR 835/2009"}
  LAZ-DGR-571-2019:
    short: DGR Lazio 571/2019
    title: {en: "Lazio, seismic zones of Rome's fifteen municipi", it: "Lazio, classificazione sismica dei quindici municipi di Roma"}
