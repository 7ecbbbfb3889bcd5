# The provincial capitals and the province of Trieste. Other municipalities need the Civil Protection Department's table.
region: friuli-venezia-giulia
values:
  - gives: zones_by_regional_act
    title: {en: Zones by regional act, it: Zone secondo l'atto regionale}
    applies: since('FVG-DGR-845-2010')
    cites: {FVG-DGR-845-2010: "Allegato"}
    first:
      - {when: "municipality in ['Udine', 'Pordenone', 'Gorizia']", value: "['2']"}
      - {when: province == 'TS', value: "['3']"}
