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

  - id: damping_not_given
    each: state
    of: [eta]
    direction: unsafe
    when: not given(structure.damping_pct) and ratio * eta >= least_eta
    needs: ask(structure.damping_pct)
    message:
      en: "That is for the 5% of damping assumed, though: more damping gives this η. What damping does the design use?"
      it: "Il confronto è però con lo smorzamento assunto del 5%: uno smorzamento maggiore dà questo η. Quale smorzamento adotta il progetto?"

  - id: eta_as_reduction
    each: state
    of: [eta]
    direction: unsafe
    when: not given(structure.damping_pct) and not exists(reviewed_q) and state in ['SLV', 'SLC']
    needs: ask(declared.limit_states[state].q)
    message:
      en: "It looks like 1/q, though, which takes the place of η in a design spectrum. State q."
      it: "Sembra però il valore 1/q, che sostituisce η nello spettro di progetto. Indicare q."

  - id: spectrum_with_damping
    each: state
    of: [reviewed_spectrum]
    direction: unsafe
    unexplained: true
    when: >-
      not given(structure.damping_pct) and not given(declared.limit_states[state].eta) and not exists(reviewed_q)
      and ratio * eta >= least_eta
      and lowest_ratio(declared_spectrum, suppose(horizontal_elastic, eta=ratio * eta)) >= 0.98
      and highest_ratio(declared_spectrum, suppose(horizontal_elastic, eta=ratio * eta)) <= 1.05
      and exists(peak_ground(declared_spectrum))
    needs: ask(structure.damping_pct)
    message:
      en: "That is for the 5% of damping assumed, though, and it has the shape of a spectrum with more. What damping does the design use?"
      it: "Il confronto è però con lo smorzamento assunto del 5%, e la forma è quella di uno spettro più smorzato. Quale smorzamento adotta il progetto?"

  - id: position_on_slope
    of: [ST]
    direction: unsafe
    when: not given(topography.relative_height) and ratio * ST >= 1
    needs: ask(topography.relative_height)
    message:
      en: "That is for the top of the slope, though, which was assumed: lower down ST falls towards 1. Where does the work stand?"
      it: "Il confronto è però con la sommità del pendio, che è stata assunta: più in basso ST tende a 1. Dove si trova l'opera?"

  - id: position_on_slope_implied
    derived_from: ST
    direction: unsafe
    when: >-
      not given(topography.relative_height) and not given(declared.ST)
      and not any(given(declared.limit_states[state].ST) for state in states) and ratio * ST >= 0.99
    needs: ask(topography.relative_height)
    message:
      en: "That is for the top of the slope, though, which was assumed, and no ST is declared. Where does the work stand?"
      it: "Il confronto è però con la sommità del pendio, che è stata assunta, e ST non è dichiarato. Dove si trova l'opera?"

  - id: unit
    of: [ag, F0, Tc_star, SS, CC, ST, S, TC, Fv, amax, reviewed_spectrum, vertical_design]
    direction: safe
    unexplained: true
    when: ratio >= 2
    message:
      en: "But it is {ratio:.1f} times the computed value, for no known reason. Is it in another unit, or mistyped? The value meant may prove too low."
      it: "È però {ratio:.1f} volte il valore calcolato, senza una causa nota. È in un'altra unità, o è un refuso? Il valore inteso potrebbe risultare insufficiente."

values:
  - gives: least_eta
    title: {en: Least damping factor, it: Fattore di smorzamento minimo}
    value: 0.55
    cites: {NTC2008: "§3.2.3.2.1, (3.2.6)", NTC2018: "§3.2.3.2.1, [3.2.4]"}

  - gives: declared_spectrum
    each: state
    title: {en: Declared spectrum, it: Spettro dichiarato}
    unit: g
    value: tabulated(stated(declared.limit_states[state].spectrum))
    cites: {NTC2008: "§3.2.3.5", NTC2018: "§3.2.3.5"}

  - gives: implied_q
    each: state
    title: {en: Behaviour factor that the declared spectrum implies, it: Fattore di comportamento implicito nello spettro dichiarato}
    decimals: 2
    applies: not exists(reviewed_q) and not exists(declared_q) and state in reducible_states and lowest_ratio(declared_spectrum, horizontal_elastic) > 0
    value: 1 / (eta * lowest_ratio(declared_spectrum, horizontal_elastic))
    cites: {NTC2008: "§3.2.3.5", NTC2018: "§3.2.3.5"}

  - gives: implied_spectrum
    each: state
    title: {en: Design spectrum for that factor, it: Spettro di progetto per tale fattore}
    unit: g
    value: suppose(reviewed_spectrum, reviewed_q=implied_q)
    cites: {NTC2008: "§3.2.3.5", NTC2018: "§3.2.3.5"}
