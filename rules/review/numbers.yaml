# Declared numbers and spectra. A number stands for all that rounds or truncates to it; where its printed
# form is lost, it has the most decimals that the parameter shows at any limit state, and at least `decimals`.
comparisons:
  - {id: review.CU, declared: declared.CU, value: CU, decimals: 2, unsafe: lower}
  - {id: review.VR, declared: declared.VR, value: VR, decimals: 0, unsafe: lower}
  - id: review.vs_eq
    declared: declared.vs_eq
    value: vs_eq
    decimals: 0
    unsafe: higher
    only_warns: true
    follows: declared.subsoil
    also:
      - {value: nearest_survey_vs_eq, note: {en: the value of one of the surveys, it: valore di una delle indagini}}
      - {value: vs_eq_on_rock, note: {en: "that of the rock, or over 30 m: either gives category A", it: "del substrato, o su 30 m: entrambe danno la categoria A"}}
    trusted: subsoil_is_unverified
  - {id: review.ST, declared: declared.ST, value: ST, decimals: 2, unsafe: lower}
  - id: review.PVR
    declared: declared.limit_states[state].PVR
    value: PVR
    decimals: 3
    unsafe: higher
    also: [{value: PVR_percent, note: {en: as a percentage, it: in percentuale}}]
  - id: review.TR
    declared: declared.limit_states[state].TR
    value: TR
    decimals: 0
    printed_decimals: 0
    unsafe: lower
    also: [{value: TR_computed, note: {en: before the limits of the hazard table, it: prima dei limiti della tabella di pericolosità}}]
  - {id: review.ag, declared: "declared.limit_states[state].ag", value: ag, decimals: 2, printed_decimals: 3, unsafe: lower, input: true, trusted: not given(hazard_table), applies: by_the_table}
  - {id: review.F0, declared: "declared.limit_states[state].F0", value: F0, decimals: 2, printed_decimals: 3, unsafe: lower, input: true, trusted: not given(hazard_table), applies: by_the_table}
  - {id: review.Tc_star, declared: "declared.limit_states[state].Tc_star", value: Tc_star, decimals: 2, printed_decimals: 3, unsafe: lower, input: true, trusted: not given(hazard_table), applies: by_the_table}
  - {id: review.SS, declared: "declared.limit_states[state].SS", value: SS, decimals: 2, printed_decimals: 3, unsafe: lower, applies: by_the_table}
  - {id: review.CC, declared: "declared.limit_states[state].CC", value: CC, decimals: 2, printed_decimals: 3, unsafe: lower, applies: by_the_table}
  - {id: review.state_ST, declared: "declared.limit_states[state].ST", value: ST, decimals: 2, unsafe: lower, each: state, applies: by_the_table}
  - {id: review.S, declared: "declared.limit_states[state].S", value: S, decimals: 2, printed_decimals: 3, unsafe: lower, applies: by_the_table}
  - id: review.eta
    declared: declared.limit_states[state].eta
    value: eta
    decimals: 2
    printed_decimals: 3
    unsafe: lower
    also: [{value: design_eta, note: {en: "as 1/q, for the design spectrum", it: "come 1/q, per lo spettro di progetto"}}]
  - {id: review.TB, declared: "declared.limit_states[state].TB", value: TB, decimals: 2, printed_decimals: 3, unsafe: higher, applies: by_the_table}
  - {id: review.TC, declared: "declared.limit_states[state].TC", value: TC, decimals: 2, printed_decimals: 3, unsafe: lower, applies: by_the_table}
  - {id: review.TD, declared: "declared.limit_states[state].TD", value: TD, decimals: 2, printed_decimals: 3, unsafe: lower, applies: by_the_table}
  - {id: review.Fv, declared: "declared.limit_states[state].Fv", value: Fv, decimals: 2, printed_decimals: 3, unsafe: lower, applies: by_the_table}
  - id: review.amax
    declared: declared.limit_states[state].amax
    value: amax
    decimals: 2
    printed_decimals: 3
    unsafe: lower
    applies: by_the_table
    also: [{value: regular_amax, note: {en: of the regularised spectrum, it: dello spettro regolarizzato}}]
  - {id: review.dg, declared: "declared.limit_states[state].dg", value: dg, decimals: 2, printed_decimals: 3, unsafe: lower, applies: by_the_table}
  - {id: review.vg, declared: "declared.limit_states[state].vg", value: vg, decimals: 2, printed_decimals: 3, unsafe: lower, applies: by_the_table}
  - {id: review.q_vertical, declared: "declared.limit_states[state].q_vertical", value: q_vertical, decimals: 2, unsafe: higher, is_choice: true, follows: structure.q_vertical}
  - id: review.spectrum
    declared: declared.limit_states[state].spectrum
    value: reviewed_spectrum
    decimals: 2
    unsafe: lower
    also: [{value: horizontal_elastic, note: {en: as the elastic spectrum, it: come spettro elastico}}]
  - id: review.vertical_spectrum
    declared: declared.limit_states[state].vertical_spectrum
    value: vertical_design
    decimals: 2
    unsafe: lower
    applies: by_the_table
    also:
      - {value: vertical_elastic, note: {en: as the elastic spectrum, it: come spettro elastico}}
      - {value: vertical_with_floor, note: {en: with the floor of 0.2·ag, it: "con il minimo di 0,2·ag"}}
      - {value: vertical_without_floor, note: {en: without the floor of 0.2·ag, it: "senza il minimo di 0,2·ag"}}

inferences:
  - id: subsoil
    fact: declared.subsoil
    varies: subsoil
    options: [A, B, C, D, E]
    by: [SS, CC]
    message:
      en: "No subsoil category is stated; the declared SS and CC are those of {option}, which is taken as declared."
      it: "La categoria di sottosuolo non è indicata; SS e CC dichiarati sono quelli della {option}, assunta come dichiarata."

# Other lawful ways by which a declared number may have been computed.
alternatives:
  - id: interpolation
    varies: interpolation
    applies: exists(interpolation)
    options: "['inverse_distance', 'ruled_surface']"
    always_noted: true
    note: {en: "by {interpolation}", it: "con {interpolation}"}
  - id: datum
    varies: datum
    applies: not given(site.datum) and not exists(place.datum) and not place.from_town
    options: "['WGS84', 'ED50']"
    note: {en: "with the coordinates taken as {datum}", it: "con le coordinate intese in {datum}"}

values:
  # The program's own. A longer corner period, or a higher F0 on soft ground, lowers a stretch of the spectrum a little.
  - gives: safe_side_tolerance
    title: {en: Shortfall tolerated from a number on the safe side, it: Sottostima tollerata per un valore a favore di sicurezza}
    unit: "%"
    value: options.tolerance_pct + 3
    cites: {NTC2008: "§3.2.3.2.1", NTC2018: "§3.2.3.2.1"}

  - gives: nearest_survey_vs_eq
    title: {en: Surveyed velocity nearest the declared one, it: Velocità misurata più vicina a quella dichiarata}
    unit: m/s
    decimals: 1
    cites: {NTC2008: "§3.2.2", NTC2018: "§3.2.2, [3.2.1]"}
    value: >-
      first(survey_vs_eq for survey in surveys
      if abs(survey_vs_eq - declared.vs_eq) == min(abs(survey_vs_eq - declared.vs_eq) for survey in surveys))

  - gives: PVR_percent
    each: state
    title: {en: Probability of exceedance as a percentage, it: Probabilità di superamento in percentuale}
    unit: "%"
    value: 100 * PVR
    cites: {NTC2008: "§3.2.1, Tab. 3.2.I", NTC2018: "§3.2.1, Tab. 3.2.I"}

  - gives: by_the_table
    each: state
    title: {en: The declared parameters are meant as the table's, it: I parametri dichiarati si intendono quelli tabellari}
    value: not exists(declared_from_study)
    cites: {NTC2008: "§3.2.3.2.1", NTC2018: "§3.2.3.2.1"}

  # What a wrong number is weighed on. Where the ground is not known, or a study replaces its factors, it is rock.
  - gives: weighed_spectrum
    each: state
    title: {en: Spectrum on which differences are weighed, it: Spettro su cui sono pesate le differenze}
    unit: g
    cites: {NTC2008: "§3.2.3.2.1, (3.2.4)", NTC2018: "§3.2.3.2.1, [3.2.2]"}
    first:
      - when: given(TC) and not given(site_spectrum)
        value: four_branches(weighed_peak, weighed_peak * eta * F0, TB, TC, TD, longest_period, none)
      - value: four_branches(weighed_peak, weighed_peak * eta * F0, Tc_star / 3, Tc_star, TD, longest_period, none)

  - gives: weighed_peak
    each: state
    title: {en: Peak acceleration of that spectrum, it: Accelerazione massima di tale spettro}
    unit: g
    decimals: 3
    cites: {NTC2008: "§3.2.3.2.1, (3.2.5)", NTC2018: "§3.2.3.2.1, [3.2.3]"}
    first:
      - {when: given(site_spectrum), value: ag}
      - {when: given(S), value: ag * S}
      - {when: given(SS), value: ag * SS}
      - {when: given(ST), value: ag * ST}
      - {value: ag}

  - gives: design_eta
    each: state
    title: {en: Factor of the design spectrum, it: Fattore dello spettro di progetto}
    symbol: η_d
    decimals: 3
    value: 1 / reviewed_q
    cites: {NTC2008: "§3.2.3.5", NTC2018: "§3.2.3.5"}

  - gives: reviewed_spectrum
    each: state
    title: {en: Horizontal spectrum, it: Spettro orizzontale}
    unit: g
    first:
      - when: declared_from_study
        value: >-
          four_branches(study_amax, study_amax * study_F0 * either(1 / reviewed_q, eta), study_TB, study_TC, study_TD,
          longest_period, design_floor if exists(reviewed_q) else none)
        cites: {NTC2008: "§3.2.3.5, §7.11.3", NTC2018: "§3.2.3.5, §7.11.3.1"}
      - when: not exists(reviewed_q)
        value: horizontal_elastic
        cites: {NTC2008: "§3.2.3.2.1, (3.2.4)", NTC2018: "§3.2.3.2.1, [3.2.2]"}
      - when: not exists(site_spectrum)
        value: four_branches(ag * S, ag * S * F0 / reviewed_q, TB, TC, TD, longest_period, design_floor)
        cites: {NTC2008: "§3.2.3.5", NTC2018: "§3.2.3.5"}

  - gives: vertical_without_floor
    each: state
    title: {en: Vertical design spectrum without the floor, it: Spettro di progetto verticale senza il minimo}
    unit: g
    value: four_branches(vertical_peak, ag * ST * Fv / q_vertical, TB_vertical, TC_vertical, TD_vertical, longest_period, none)
    cites: {NTC2008: "§3.2.3.5", NTC2018: "§3.2.3.5"}

  - gives: vertical_with_floor
    each: state
    title: {en: Vertical design spectrum with the floor, it: Spettro di progetto verticale con il minimo}
    unit: g
    value: scaled(vertical_without_floor, 1, design_floor)
    cites: {NTC2008: "§3.2.3.5", NTC2018: "§3.2.3.5"}
