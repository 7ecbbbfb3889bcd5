# §3.2.3: elastic and design spectra, and the motion of the ground. Accelerations are in g.
# four_branches takes the ordinate at T = 0, the plateau, TB, TC, TD, the last period listed and a floor.
values:
  - gives: SS
    each: state
    in: limit_states.*
    title: {en: Stratigraphic factor, it: Coefficiente stratigrafico}
    symbol: S_S
    decimals: 3
    cites: {NTC2008: "§3.2.3.2.1, Tab. 3.2.V", NTC2018: "§3.2.3.2.1, Tab. 3.2.IV"}
    table:
      by: subsoil
      rows:
        A: 1.00
        B: clamp(1.40 - 0.40 * F0 * ag, 1.00, 1.20)
        C: clamp(1.70 - 0.60 * F0 * ag, 1.00, 1.50)
        D: clamp(2.40 - 1.50 * F0 * ag, 0.90, 1.80)
        E: clamp(2.00 - 1.10 * F0 * ag, 1.00, 1.60)

  - gives: CC
    each: state
    in: limit_states.*
    title: {en: Corner period factor, it: Coefficiente del periodo d'angolo}
    symbol: C_C
    decimals: 3
    cites: {NTC2008: "§3.2.3.2.1, Tab. 3.2.V", NTC2018: "§3.2.3.2.1, Tab. 3.2.IV"}
    table:
      by: subsoil
      rows:
        A: 1.00
        B: 1.10 * Tc_star ** -0.20
        C: 1.05 * Tc_star ** -0.33
        D: 1.25 * Tc_star ** -0.50
        E: 1.15 * Tc_star ** -0.40

  - gives: S
    each: state
    in: limit_states.*
    title: {en: Site factor, it: Coefficiente di sito}
    symbol: S
    decimals: 3
    value: SS * ST
    cites: {NTC2008: "§3.2.3.2.1, (3.2.5)", NTC2018: "§3.2.3.2.1, [3.2.3]"}

  - gives: eta_unlimited
    title: {en: Damping factor before its floor, it: Fattore di smorzamento prima del limite}
    symbol: η_ξ
    decimals: 3
    value: sqrt(10 / (5 + structure.damping_pct))
    cites: {NTC2008: "§3.2.3.2.1, (3.2.6)", NTC2018: "§3.2.3.2.1, [3.2.4]"}

  - gives: eta
    each: state
    in: limit_states.*
    title: {en: Damping factor, it: Fattore di smorzamento}
    symbol: η
    decimals: 3
    value: max(eta_unlimited, 0.55)
    cites: {NTC2008: "§3.2.3.2.1, (3.2.6)", NTC2018: "§3.2.3.2.1, [3.2.4]"}

  - gives: TB
    each: state
    in: limit_states.*
    title: {en: Start of the plateau, it: Inizio del tratto ad accelerazione costante}
    symbol: T_B
    unit: s
    decimals: 3
    value: TC / 3
    cites: {NTC2008: "§3.2.3.2.1, (3.2.8)", NTC2018: "§3.2.3.2.1, [3.2.6]"}

  - gives: TC
    each: state
    in: limit_states.*
    title: {en: End of the plateau, it: Inizio del tratto a velocità costante}
    symbol: T_C
    unit: s
    decimals: 3
    value: CC * Tc_star
    cites: {NTC2008: "§3.2.3.2.1, (3.2.7)", NTC2018: "§3.2.3.2.1, [3.2.5]"}

  - gives: TD
    each: state
    in: limit_states.*
    title: {en: Start of constant displacement, it: Inizio del tratto a spostamento costante}
    symbol: T_D
    unit: s
    decimals: 3
    value: 4.0 * ag + 1.6
    cites: {NTC2008: "§3.2.3.2.1, (3.2.9)", NTC2018: "§3.2.3.2.1, [3.2.7]"}

  - gives: Fv
    each: state
    in: limit_states.*
    title: {en: Vertical amplification, it: Amplificazione verticale massima}
    symbol: F_v
    decimals: 3
    value: 1.35 * F0 * sqrt(ag)
    cites: {NTC2008: "§3.2.3.2.2, (3.2.11)", NTC2018: "§3.2.3.2.2, [3.2.9]"}

  - gives: amax
    each: state
    in: limit_states.*
    title: {en: Peak acceleration at the surface, it: Accelerazione massima in superficie}
    symbol: a_max
    unit: g
    decimals: 3
    cites: {NTC2008: "§3.2.3.2.1", NTC2018: "§3.2.3.2.1"}
    first:
      - {when: exists(site_spectrum), value: peak_ground(site_spectrum), cites: {NTC2008: "§7.11.3", NTC2018: "§7.11.3.1"}}
      - {value: ag * S}

  - {gives: g, title: {en: Acceleration of gravity, it: Accelerazione di gravità}, symbol: g, unit: m/s², value: 9.81, cites: {NTC2008: "§3.2.3.2.1", NTC2018: "§3.2.3.2.1"}}

  - gives: dg
    each: state
    in: limit_states.*
    title: {en: Peak ground displacement, it: Spostamento massimo del terreno}
    symbol: d_g
    unit: m
    decimals: 3
    first:
      - {when: not exists(site_spectrum), value: 0.025 * ag * g * S * TC * TD}
      - {when: exists(site_table), value: 0.025 * regular_amax * g * regular_TC * regular_TD}
      - {value: 0.025 * study_amax * g * study_TC * study_TD}
    cites: {NTC2008: "§3.2.3.3", NTC2018: "§3.2.3.3, [3.2.12]"}
    unverified: [NTC2008]

  - gives: vg
    each: state
    in: limit_states.*
    title: {en: Peak ground velocity, it: Velocità massima del terreno}
    symbol: v_g
    unit: m/s
    decimals: 3
    first:
      - {when: not exists(site_spectrum), value: 0.16 * ag * g * S * TC}
      - {when: exists(site_table), value: 0.16 * regular_amax * g * regular_TC}
      - {value: 0.16 * study_amax * g * study_TC}
    cites: {NTC2008: "§3.2.3.3", NTC2018: "§3.2.3.3, [3.2.12]"}
    unverified: [NTC2008]

  - gives: longest_period
    title: {en: Longest period of the spectra, it: Periodo massimo degli spettri}
    symbol: T_max
    unit: s
    value: 4.0
    cites: {NTC2008: "§3.2.3.2", NTC2018: "§3.2.3.2"}

  - gives: design_floor
    each: state
    title: {en: Least design ordinate, it: Ordinata minima di progetto}
    symbol: "S_d,min"
    unit: g
    decimals: 3
    applies: state in reducible_states
    value: 0.2 * ag
    cites: {NTC2008: "§3.2.3.5", NTC2018: "§3.2.3.5"}
    unverified: [NTC2008]

  - gives: horizontal_elastic
    each: state
    in: limit_states.*.spectra
    title: {en: Horizontal elastic spectrum, it: Spettro elastico orizzontale}
    symbol: S_e
    unit: g
    first:
      - when: exists(site_spectrum)
        value: site_spectrum
        cites: {NTC2008: "§7.11.3", NTC2018: "§7.11.3.1"}
      - value: four_branches(ag * S, ag * S * eta * F0, TB, TC, TD, longest_period, none)
        cites: {NTC2008: "§3.2.3.2.1, (3.2.4)", NTC2018: "§3.2.3.2.1, [3.2.2]"}

  - gives: horizontal_design
    each: state
    in: limit_states.*.spectra
    title: {en: Horizontal design spectrum, it: Spettro di progetto orizzontale}
    symbol: S_d
    unit: g
    first:
      - when: exists(q) and not exists(site_spectrum)
        value: four_branches(ag * S, ag * S * F0 / q, TB, TC, TD, longest_period, design_floor)
        cites: {NTC2008: "§3.2.3.5", NTC2018: "§3.2.3.5"}
      - when: exists(q) and exists(regular_spectrum)
        value: four_branches(regular_amax, regular_SAm / q, regular_TB, regular_TC, regular_TD, longest_period, design_floor)
        cites: {NTC2008: "§3.2.3.5, §7.11.3", NTC2018: "§3.2.3.5, §7.11.3.1"}
        reading:
          en: "The code reduces by q only a spectrum of its own shape, so a site's spectrum is regularised first."
          it: "La norma riduce con q solo uno spettro della propria forma: lo spettro di sito è quindi prima regolarizzato."
      - when: exists(q) and exists(site_table)
        value: reduced(site_table, q, design_floor)
        cites: {NTC2008: "§3.2.3.5, §7.11.3", NTC2018: "§3.2.3.5, §7.11.3.1"}
      - when: exists(q)
        value: four_branches(study_amax, study_amax * study_F0 / q, study_TB, study_TC, study_TD, longest_period, design_floor)
        cites: {NTC2008: "§3.2.3.5, §7.11.3", NTC2018: "§3.2.3.5, §7.11.3.1"}
      - when: state not in reducible_states
        value: horizontal_elastic
        cites: {NTC2008: "§3.2.3.4", NTC2018: "§3.2.3.4"}
      - when: state == 'SLD' and not exists(q)
        value: horizontal_elastic
        cites: {NTC2008: "§3.2.3.4", NTC2018: "§3.2.3.5"}
        assumes:
          fact: structure.q_sld
          en: "No behaviour factor is given for SLD, so its horizontal design spectrum is the elastic one."
          it: "Non è indicato un fattore di comportamento a SLD: lo spettro di progetto orizzontale è quello elastico."

  # The vertical spectrum has SS = 1 on every category from A to E, so its S is ST.
  - {gives: TB_vertical, title: {en: Start of the vertical plateau, it: Inizio del plateau verticale}, symbol: "T_B,v", unit: s, value: 0.05, cites: {NTC2008: "§3.2.3.2.2", NTC2018: "§3.2.3.2.2, Tab. 3.2.VI"}}
  - {gives: TC_vertical, title: {en: End of the vertical plateau, it: Fine del plateau verticale}, symbol: "T_C,v", unit: s, value: 0.15, cites: {NTC2008: "§3.2.3.2.2", NTC2018: "§3.2.3.2.2, Tab. 3.2.VI"}}
  - {gives: TD_vertical, title: {en: Start of constant vertical displacement, it: Inizio del tratto verticale a spostamento costante}, symbol: "T_D,v", unit: s, value: 1.0, cites: {NTC2008: "§3.2.3.2.2", NTC2018: "§3.2.3.2.2, Tab. 3.2.VI"}}

  - gives: vertical_peak
    each: state
    title: {en: Vertical ordinate at T = 0, it: Ordinata verticale per T = 0}
    symbol: a_gv
    unit: g
    decimals: 3
    applies: subsoil in ['A', 'B', 'C', 'D', 'E']
    value: ag * ST * Fv / F0
    cites: {NTC2008: "§3.2.3.2.2, (3.2.10)", NTC2018: "§3.2.3.2.2, [3.2.8]"}
    reading:
      en: "The first branch of the vertical spectrum uses 1/(η·F0), as the 2018 decree and the ministry's workbook do."
      it: "Il primo ramo dello spettro verticale usa 1/(η·F0), come il decreto del 2018 e il foglio di calcolo ministeriale."

  - gives: vertical_elastic
    each: state
    in: limit_states.*.spectra
    title: {en: Vertical elastic spectrum, it: Spettro elastico verticale}
    symbol: S_ve
    unit: g
    value: four_branches(vertical_peak, ag * ST * eta * Fv, TB_vertical, TC_vertical, TD_vertical, longest_period, none)
    cites: {NTC2008: "§3.2.3.2.2, (3.2.10)", NTC2018: "§3.2.3.2.2, [3.2.8]"}

  - gives: vertical_design
    each: state
    in: limit_states.*.spectra
    title: {en: Vertical design spectrum, it: Spettro di progetto verticale}
    symbol: S_vd
    unit: g
    first:
      - when: exists(q_vertical)
        value: >-
          four_branches(vertical_peak, ag * ST * Fv / q_vertical, TB_vertical, TC_vertical, TD_vertical,
          longest_period, design_floor if stated(options.vertical_floor) else none)
        cites: {NTC2008: "§3.2.3.5", NTC2018: "§3.2.3.5"}
        reading:
          en: "The 0.2·ag floor is applied to the vertical design spectrum only on request, since the ministry's workbook omits it. A declared spectrum may follow either."
          it: "Il minimo di 0,2·ag è applicato allo spettro di progetto verticale solo su richiesta, perché il foglio ministeriale lo omette. Uno spettro dichiarato può seguire l'una o l'altra via."
      - value: vertical_elastic
        cites: {NTC2008: "§3.2.3.4", NTC2018: "§3.2.3.4"}

  - gives: TE
    title: {en: End of the displacement plateau, it: Fine del tratto a spostamento costante}
    symbol: T_E
    unit: s
    cites: {NTC2008: "§3.2.3.2.3", NTC2018: "§3.2.3.2.3, Tab. 3.2.VII"}
    unverified: [NTC2008]
    table:
      by: subsoil
      rows: {A: 4.5, B: 5.0, C: 6.0, D: 6.0, E: 6.0}

  - gives: TF
    title: {en: Period at which displacement is the ground's, it: Periodo oltre il quale lo spostamento è quello del terreno}
    symbol: T_F
    unit: s
    value: 10.0
    cites: {NTC2008: "§3.2.3.2.3", NTC2018: "§3.2.3.2.3, Tab. 3.2.VII"}
    unverified: [NTC2008]

  - gives: displacement
    each: state
    in: limit_states.*.spectra
    title: {en: Elastic displacement spectrum, it: Spettro elastico in spostamento}
    symbol: S_De
    unit: m
    first:
      - {when: not exists(site_spectrum), value: "displacement_spectrum(horizontal_elastic, g, dg * F0 * eta, dg, TE, TF)"}
      - {value: "scaled(over_frequency(site_spectrum, 2), g, none)"}
    cites: {NTC2008: "§3.2.3.2.3", NTC2018: "§3.2.3.2.3, [3.2.10], [3.2.11]"}
    unverified: [NTC2008]
