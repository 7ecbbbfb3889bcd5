# §3.2.3.5: the behaviour factors that the design spectra adopt. An unlawful one gives way to its limit.
values:
  - gives: reducible_states
    title: {en: Limit states whose spectrum q may reduce, it: Stati limite con spettro riducibile mediante q}
    editions:
      NTC2008: {value: "['SLV', 'SLC']", cites: {NTC2008: "§3.2.3.4, §3.2.3.5"}}
      NTC2018: {value: "['SLD', 'SLV', 'SLC']", cites: {NTC2018: "§3.2.3.4, §3.2.3.5"}}

  - gives: direction_q
    each: direction
    title: {en: Stated behaviour factor of the direction, it: Fattore di comportamento indicato per la direzione}
    value: stated(structure.q_x) if direction == 'x' else stated(structure.q_y)
    cites: {NTC2008: "§7.3.1", NTC2018: "§7.3.1"}

  # One spectrum serves both directions, so it takes the lower factor.
  - gives: structure_q
    title: {en: Stated behaviour factor of the structure, it: Fattore di comportamento indicato per la struttura}
    value: min(either(direction_q, stated(structure.q)) for direction in directions)
    cites: {NTC2008: "§3.2.3.5", NTC2018: "§3.2.3.5"}

  - gives: ultimate_q
    title: {en: Behaviour factor of the structure, it: Fattore di comportamento della struttura}
    symbol: q
    decimals: 2
    value: q_lawful_limit if structure_q > q_ceiling else structure_q
    cites: {NTC2008: "§7.3.1", NTC2018: "§7.3.1"}

  - gives: damage_q
    title: {en: Behaviour factor of the structure at SLD, it: Fattore di comportamento della struttura a SLD}
    symbol: q_SLD
    decimals: 2
    value: min(stated(structure.q_sld), SLD.q_service_limit)
    cites: {NTC2008: "§3.2.3.4, §7.3.7.1", NTC2018: "§7.3.1, Tab. 7.3.I"}
    unverified: [NTC2008]

  # A factor declared at SLV serves at SLC too, as that of the structure does.
  - gives: reported_q
    each: state
    title: {en: Behaviour factor that the report uses, it: Fattore di comportamento usato nella relazione}
    applies: not q_is_a_heading
    value: either(declared_q, SLV.declared_q) if state == 'SLC' else declared_q
    cites: {NTC2008: "§3.2.3.5", NTC2018: "§3.2.3.5"}

  - gives: q
    each: state
    in: limit_states.*
    title: {en: Behaviour factor, it: Fattore di comportamento}
    symbol: q
    decimals: 2
    applies: state in reducible_states or q_service_limit > 1
    cites: {NTC2008: "§3.2.3.5", NTC2018: "§3.2.3.5"}
    first:
      - {when: state == 'SLD', value: "either(damage_q, min(reported_q, q_service_limit))"}
      - {when: not exists(ultimate_q) and reported_q > q_ceiling, value: q_lawful_limit, cites: {NTC2008: "§7.3.1", NTC2018: "§7.3.1"}}
      - {when: given(structure.system), value: "either(ultimate_q, reported_q)"}
      - value: either(ultimate_q, reported_q)
        assumes:
          fact: structure.q
          en: "q is taken as given: its upper limit is checked only when the structural system is stated."
          it: "q è assunto come indicato: il limite superiore è verificato solo se è precisata la tipologia strutturale."

  - gives: is_bridge
    title: {en: The work is a bridge, it: L'opera è un ponte}
    value: given(work.uses) and has(work.uses, 'bridge')
    cites: {NTC2008: "§7.9", NTC2018: "§7.9"}

  - gives: q_vertical_limit
    title: {en: Vertical behaviour factor of the code, it: Fattore di comportamento verticale di norma}
    symbol: "q_v,lim"
    value: 1 if is_bridge else 1.5
    cites: {NTC2008: "§7.3.1", NTC2018: "§7.3.1"}
    unverified: [NTC2008]

  - gives: stated_q_vertical
    each: state
    title: {en: Stated vertical behaviour factor, it: Fattore di comportamento verticale indicato}
    value: either(stated(structure.q_vertical), declared_q_vertical, SLV.declared_q_vertical if state == 'SLC' else none)
    cites: {NTC2008: "§3.2.3.5", NTC2018: "§3.2.3.5"}

  - gives: q_vertical
    each: state
    in: limit_states.*
    title: {en: Vertical behaviour factor, it: Fattore di comportamento verticale}
    symbol: q_v
    decimals: 2
    applies: state in reducible_states
    cites: {NTC2008: "§3.2.3.5", NTC2018: "§3.2.3.5"}
    first:
      - {when: stated_q_vertical > q_vertical_limit and not stated(structure.q_vertical_justified), value: q_vertical_limit}
      - {when: exists(stated_q_vertical), value: stated_q_vertical}
      - when: state == 'SLD' and not is_bridge
        value: q_vertical_limit
        assumes:
          fact: structure.q_vertical
          en: "No vertical q is given: the vertical design spectrum takes the code's 1.5 at SLD too, although that is a service state."
          it: "Non è indicato il q verticale: lo spettro di progetto verticale adotta il valore di norma, 1,5, anche a SLD, benché sia uno stato limite di esercizio."
      - {value: q_vertical_limit}
