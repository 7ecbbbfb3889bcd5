# What the designer's report says. Ranges are wide, so that a slip of units is judged rather than refused.
facts:
  declared.VN: {type: number, symbol: V_N, unit: years, above: 0, max: 1000, title: {en: Declared nominal life, it: Vita nominale dichiarata}}
  declared.use_class:
    type: choice
    title: {en: Declared use class, it: Classe d'uso dichiarata}
    choices:
      I: {en: I, it: I, also: [1, class I, classe I, classe 1]}
      II: {en: II, it: II, also: [2, class II, classe II, classe 2]}
      III: {en: III, it: III, also: [3, class III, classe III, classe 3]}
      IV: {en: IV, it: IV, also: [4, class IV, classe IV, classe 4]}
  declared.CU: {type: number, symbol: C_U, above: 0, max: 10, title: {en: Declared use coefficient, it: Coefficiente d'uso dichiarato}}
  declared.VR: {type: number, symbol: V_R, unit: years, above: 0, max: 10000, title: {en: Declared reference period, it: Periodo di riferimento dichiarato}}
  declared.subsoil:
    type: choice
    title: {en: Declared subsoil category, it: Categoria di sottosuolo dichiarata}
    choices:
      A: {en: A, it: A, also: [categoria A, cat A]}
      B: {en: B, it: B, also: [categoria B, cat B]}
      C: {en: C, it: C, also: [categoria C, cat C]}
      D: {en: D, it: D, also: [categoria D, cat D]}
      E: {en: E, it: E, also: [categoria E, cat E]}
      S1: {en: S1, it: S1, also: [categoria S1, cat S1]}
      S2: {en: S2, it: S2, also: [categoria S2, cat S2]}
  declared.vs_eq: {type: number, symbol: "V_S,eq", unit: m/s, min: 10, max: 5000, hint: {en: "Give m/s, not km/s.", it: "Indicare m/s, non km/s."}, title: {en: Declared equivalent velocity, it: Velocità equivalente dichiarata}}
  declared.topography:
    type: choice
    title: {en: Declared topographic category, it: Categoria topografica dichiarata}
    choices:
      T1: {en: T1, it: T1, also: [1]}
      T2: {en: T2, it: T2, also: [2]}
      T3: {en: T3, it: T3, also: [3]}
      T4: {en: T4, it: T4, also: [4]}
  declared.ST: {type: number, symbol: S_T, above: 0, max: 10, title: {en: Declared topographic factor, it: Coefficiente topografico dichiarato}}
  declared.limit_states: {type: map, keys: [SLO, SLD, SLV, SLC], title: {en: Declared values by limit state, it: Valori dichiarati per stato limite}}
  declared.limit_states.*: {type: section, title: {en: Limit state, it: Stato limite}}
  declared.limit_states.*.PVR: {type: number, symbol: P_VR, above: 0, max: 100, fraction_as: "%", title: {en: Probability of exceedance, it: Probabilità di superamento}}
  declared.limit_states.*.TR: {type: number, symbol: T_R, unit: years, above: 0, max: 20000, title: {en: Return period, it: Periodo di ritorno}}
  declared.limit_states.*.ag: {type: number, symbol: a_g, unit: g, above: 0, max: 100, title: {en: Peak acceleration on rock, it: Accelerazione massima su roccia}}
  declared.limit_states.*.F0: {type: number, symbol: F_0, above: 0, max: 100, title: {en: Spectral amplification, it: Amplificazione spettrale massima}}
  declared.limit_states.*.Tc_star: {type: number, symbol: T_c*, unit: s, above: 0, max: 100, title: {en: Corner period on rock, it: Periodo d'angolo su roccia}}
  declared.limit_states.*.SS: {type: number, symbol: S_S, above: 0, max: 100, title: {en: Stratigraphic factor, it: Coefficiente stratigrafico}}
  declared.limit_states.*.CC: {type: number, symbol: C_C, above: 0, max: 100, title: {en: Corner period factor, it: Coefficiente del periodo d'angolo}}
  declared.limit_states.*.ST: {type: number, symbol: S_T, above: 0, max: 100, title: {en: Topographic factor, it: Coefficiente topografico}}
  declared.limit_states.*.S: {type: number, symbol: S, above: 0, max: 100, title: {en: Site factor, it: Coefficiente di sito}}
  declared.limit_states.*.eta: {type: number, symbol: η, above: 0, max: 100, title: {en: Damping factor, it: Fattore di smorzamento}}
  declared.limit_states.*.TB: {type: number, symbol: T_B, unit: s, above: 0, max: 100, title: {en: Start of the plateau, it: Inizio del tratto ad accelerazione costante}}
  declared.limit_states.*.TC: {type: number, symbol: T_C, unit: s, above: 0, max: 100, title: {en: End of the plateau, it: Inizio del tratto a velocità costante}}
  declared.limit_states.*.TD: {type: number, symbol: T_D, unit: s, above: 0, max: 100, title: {en: Start of constant displacement, it: Inizio del tratto a spostamento costante}}
  declared.limit_states.*.Fv: {type: number, symbol: F_v, above: 0, max: 100, title: {en: Vertical amplification, it: Amplificazione verticale massima}}
  declared.limit_states.*.amax: {type: number, symbol: a_max, unit: g, above: 0, max: 100, title: {en: Peak acceleration at the surface, it: Accelerazione massima in superficie}}
  declared.limit_states.*.dg: {type: number, symbol: d_g, unit: m, min: 0, max: 999, title: {en: Peak ground displacement, it: Spostamento massimo del terreno}}
  declared.limit_states.*.vg: {type: number, symbol: v_g, unit: m/s, min: 0, max: 999, title: {en: Peak ground velocity, it: Velocità massima del terreno}}
  declared.limit_states.*.q: {type: number, symbol: q, above: 0, max: 100, title: {en: Behaviour factor, it: Fattore di comportamento}, question: {en: "What behaviour factor does the report use?", it: "Quale fattore di comportamento adotta la relazione?"}}
  declared.limit_states.*.q_vertical: {type: number, symbol: q_v, above: 0, max: 100, title: {en: Vertical behaviour factor, it: Fattore di comportamento verticale}}
  declared.limit_states.*.spectrum:
    type: curve
    min_items: 1
    max_items: 20000
    from_file: true
    title: {en: Horizontal spectrum, it: Spettro orizzontale}
    question: {en: "The horizontal spectrum, elastic or design: pairs of period (s) and acceleration (g).", it: "Lo spettro orizzontale, elastico o di progetto: coppie di periodo (s) e accelerazione (g)."}
  declared.limit_states.*.vertical_spectrum:
    type: curve
    min_items: 1
    max_items: 20000
    from_file: true
    title: {en: Vertical spectrum, it: Spettro verticale}
    question: {en: "The vertical spectrum, elastic or design: pairs of period (s) and acceleration (g).", it: "Lo spettro verticale, elastico o di progetto: coppie di periodo (s) e accelerazione (g)."}
