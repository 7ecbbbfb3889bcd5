# The provincial capitals and the provinces that are all one zone. Other municipalities need the Civil Protection Department's table.
region: marche
values:
  - gives: zones_by_regional_act
    title: {en: Zones by regional act, it: Zone secondo l'atto regionale}
    cites: {MAR-DGR-1046-2003: "elenco dei comuni"}
    first:
      - {when: "province in ['PU', 'AN'] or municipality in ['Macerata', 'Ascoli Piceno', 'Fermo']", value: "['2']"}
