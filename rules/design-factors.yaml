# §3.2.3.5: the behaviour factors that the design spectra adopt.
values:
  - gives: reducible_states
    title: {en: Limit states whose spectrum q may reduce, it: Stati limite con spettro riducibile mediante q}
    editions:
      NTC2008: {value: "['SLV', 'SLC']", cites: {NTC2008: "§3.2.3.4, §3.2.3.5"}}
      NTC2018: {value: "['SLD', 'SLV', 'SLC']", cites: {NTC2018: "§3.2.3.4, §3.2.3.5"}}

  - gives: q
    each: state
    in: limit_states.*
    title: {en: Behaviour factor, it: Fattore di comportamento}
    symbol: q
    decimals: 2
    applies: state in reducible_states
    first:
      - {when: state == 'SLD', value: optional(structure.q_sld)}
      - {when: given(structure.system), value: optional(structure.q)}
      - value: optional(structure.q)
        assumes:
          fact: structure.q
          en: "q is taken as given: its upper limit is checked only when the structural system is stated."
          it: "q è assunto come indicato: il limite superiore è verificato solo se è precisata la tipologia strutturale."
    cites: {NTC2008: "§3.2.3.5", NTC2018: "§3.2.3.5"}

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

  - gives: q_vertical
    each: state
    in: limit_states.*
    title: {en: Vertical behaviour factor, it: Fattore di comportamento verticale}
    symbol: q_v
    decimals: 2
    applies: state in reducible_states
    value: either(optional(structure.q_vertical), q_vertical_limit)
    cites: {NTC2008: "§3.2.3.5", NTC2018: "§3.2.3.5"}
