# When a declared number differs, but it would be rash to say that it fails or that it is safe.
# The bounds here are the program's own, not the law's.
doubts:
  - id: q_not_given
    each: state
    of: [reviewed_spectrum]
    direction: unsafe
    unexplained: true
    when: >-
      implied_q >= 1.2 and lowest_ratio(declared_spectrum, implied_spectrum) >= 0.9
      and highest_ratio(declared_spectrum, implied_spectrum) <= 1.1
    needs: ask(declared.limit_states[state].q)
    message:
      en: "With no q given it was compared with the elastic spectrum, but it looks like a design spectrum with q near {implied_q:.1f}. State q."
      it: "In mancanza di q è stato confrontato con lo spettro elastico, ma sembra uno spettro di progetto con q prossimo a {implied_q:.1f}. Indicare q."

  - id: site_not_given
    each: state
    derived_from: position
    direction: unsafe
    when: place.from_town and not exists(island) and abs(ratio - 1) < 0.4
    needs: ask(site.lat)
    message:
      en: "That is against the town centre, though, and the site's own hazard may differ as much. Give its coordinates."
      it: "Il confronto è però con il centro abitato, e la pericolosità del sito può differirne altrettanto. Indicarne le coordinate."

  - id: unit
    each: state
    of: [ag, amax, reviewed_spectrum, vertical_design]
    direction: safe
    unexplained: true
    when: ratio > 4
    message:
      en: "But it is {ratio:.0f} times the computed value, which suggests a unit other than g. Correct the unit: the value may then prove too low."
      it: "È però {ratio:.0f} volte il valore calcolato, il che fa pensare a un'unità diversa da g. Correggere l'unità: il valore potrebbe allora risultare insufficiente."

values:
  - gives: declared_spectrum
    each: state
    title: {en: Declared spectrum, it: Spettro dichiarato}
    unit: g
    value: tabulated(optional(declared.limit_states[state].spectrum))
    cites: {NTC2008: "§3.2.3.5", NTC2018: "§3.2.3.5"}

  - gives: implied_q
    each: state
    title: {en: Behaviour factor that the declared spectrum implies, it: Fattore di comportamento implicito nello spettro dichiarato}
    decimals: 2
    applies: not exists(reviewed_q) and state in reducible_states and lowest_ratio(declared_spectrum, horizontal_elastic) > 0
    value: 1 / (eta * lowest_ratio(declared_spectrum, horizontal_elastic))
    cites: {NTC2008: "§3.2.3.5", NTC2018: "§3.2.3.5"}

  - gives: implied_spectrum
    each: state
    title: {en: Design spectrum for that factor, it: Spettro di progetto per tale fattore}
    unit: g
    value: suppose(reviewed_spectrum, reviewed_q=implied_q)
    cites: {NTC2008: "§3.2.3.5", NTC2018: "§3.2.3.5"}
