# §7.3.1: the behaviour factor of each horizontal direction. Its limit is judged in review/behaviour-factors.yaml.
topic: {id: directions, title: {en: Behaviour factor by direction, it: Fattore di comportamento per direzione}, raised_by: [structure.q_x, structure.q_y]}

values:
  - gives: direction_design_q
    each: direction
    in: topic
    as: q
    title: {en: Behaviour factor, it: Fattore di comportamento}
    symbol: q
    decimals: 2
    cites: {NTC2008: "§7.3.1", NTC2018: "§7.3.1"}
    first:
      - {when: "either(direction_q, stated(structure.q)) > q_ceiling", value: q_lawful_limit}
      - {value: "either(direction_q, stated(structure.q))"}

  - gives: direction_plateau
    each: direction
    in: topic
    as: plateau
    asks: false
    title: {en: Design plateau at SLV, it: Plateau di progetto a SLV}
    symbol: S_d(TC)
    unit: g
    decimals: 3
    applies: not exists(SLV.site_spectrum)
    value: max(SLV.ag * SLV.S * SLV.F0 / direction_design_q, SLV.design_floor)
    cites: {NTC2008: "§3.2.3.5", NTC2018: "§3.2.3.5"}

  - gives: higher_q
    title: {en: Behaviour factor of the more ductile direction, it: Fattore di comportamento della direzione più duttile}
    value: max(direction_design_q for direction in directions)
    cites: {NTC2008: "§7.3.1", NTC2018: "§7.3.1"}

  - gives: design_of_higher_q
    each: state
    title: {en: Design spectrum of the more ductile direction, it: Spettro di progetto della direzione più duttile}
    unit: g
    value: suppose(horizontal_design, q=higher_q)
    cites: {NTC2008: "§3.2.3.5", NTC2018: "§3.2.3.5"}
