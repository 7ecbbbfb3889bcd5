# §7.11: the pseudo-static coefficients of slopes, cuts, embankments and retaining walls.
topic: {id: geotechnics, title: {en: Pseudo-static coefficients, it: Coefficienti pseudostatici}, raised_by: [geotechnics]}

facts:
  geotechnics: {type: section, title: {en: Slopes and walls, it: Pendii e muri di sostegno}}
  geotechnics.work:
    type: choice
    title: {en: Kind of geotechnical work, it: Tipo di opera geotecnica}
    question: {en: "Is it a natural slope, a cut or embankment, or a retaining wall?", it: "Si tratta di un pendio naturale, di un fronte di scavo o rilevato, oppure di un muro di sostegno?"}
    choices:
      slope: {en: Natural slope, it: Pendio naturale, also: [pendio]}
      cut: {en: Cut or embankment, it: Fronte di scavo o rilevato, also: [embankment, fronte di scavo, rilevato]}
      wall: {en: Retaining wall, it: Muro di sostegno, also: [muro]}
  geotechnics.wall_can_move:
    type: boolean
    title: {en: The wall is free to move relative to the ground, it: Il muro è libero di spostarsi rispetto al terreno}
    question: {en: "Is the wall free to move relative to the ground?", it: "Il muro è in grado di subire spostamenti relativi rispetto al terreno?"}
  geotechnics.beta:
    type: number
    symbol: β
    above: 0
    max: 1
    title: {en: "β at SLV, if above the code's or where it gives none", it: "β a SLV, se superiore a quello di norma o dove non è fornito"}
    question: {en: "What β does the specific study give at SLV?", it: "Quale β risulta dallo studio specifico a SLV?"}
  geotechnics.declared: {type: map, keys: [SLO, SLD, SLV, SLC], title: {en: Declared coefficients, it: Coefficienti dichiarati}}
  geotechnics.declared.*: {type: section, title: {en: Limit state, it: Stato limite}}
  geotechnics.declared.*.kh: {type: number, symbol: k_h, min: 0, max: 10, title: {en: Horizontal seismic coefficient, it: Coefficiente sismico orizzontale}}
  geotechnics.declared.*.kv: {type: number, symbol: k_v, min: 0, max: 10, hint: {en: Give it without its sign., it: Indicarlo senza segno.}, title: {en: Vertical seismic coefficient, it: Coefficiente sismico verticale}}
  geotechnics.declared.*.kh_overturning: {type: number, symbol: "k_h,rib", min: 0, max: 10, title: {en: Horizontal coefficient for overturning, it: Coefficiente orizzontale a ribaltamento}}

values:
  - gives: implied_beta
    title: {en: Reduction factor that the declared kh implies, it: Coefficiente di riduzione implicito nel kh dichiarato}
    decimals: 2
    applies: given(SLV.amax)
    value: stated(geotechnics.declared.SLV.kh) / SLV.amax
    cites: {NTC2008: "§7.11", NTC2018: "§7.11"}

  # A report that declares its coefficients is not asked what they are for: they show it.
  - gives: geotechnical_work
    title: {en: Kind of geotechnical work, it: Tipo di opera geotecnica}
    choices_of: geotechnics.work
    cites: {NTC2008: "§7.11", NTC2018: "§7.11"}
    first:
      - {when: given(geotechnics.work), value: geotechnics.work}
      - {when: "given(geotechnics.wall_can_move) or given(work.uses) and has(work.uses, 'retaining_wall')", is: wall}
      - {when: not given(geotechnics.declared), value: geotechnics.work}
      - when: 2 * implied_beta > SLV.beta_slope + SLV.beta_wall
        is: wall
        assumes: {fact: geotechnics.work, en: The declared coefficients are taken to be those of a wall., it: Si assume che i coefficienti dichiarati siano quelli di un muro di sostegno.}
      - is: slope
        assumes: {fact: geotechnics.work, en: The declared coefficients are taken to be those of a natural slope., it: Si assume che i coefficienti dichiarati siano quelli di un pendio naturale.}

  - gives: wall_can_move
    title: {en: The wall is free to move, it: Il muro è libero di spostarsi}
    cites: {NTC2008: "§7.11.6.2.1", NTC2018: "§7.11.6.2.1"}
    unverified: [NTC2008]
    first:
      - {when: given(geotechnics.wall_can_move) or not given(geotechnics.declared), value: geotechnics.wall_can_move}
      - {when: 2 * implied_beta > SLV.beta_wall + 1, value: false}
      - value: true
        assumes:
          fact: geotechnics.wall_can_move
          en: "The wall is taken to be free to move, as the declared coefficients imply. One that is not needs β = 1."
          it: "Si assume che il muro sia libero di spostarsi, come implicano i coefficienti dichiarati. Altrimenti occorre β = 1."

  # The tables have no row above 0.4 g, and no column outside categories A to E.
  - gives: beta_slope
    each: state
    title: {en: Reduction factor for slopes, it: Coefficiente di riduzione per i pendii}
    symbol: β_s
    applies: subsoil in ['A', 'B', 'C', 'D', 'E']
    cites: {NTC2008: "§7.11.3.5.2", NTC2018: "§7.11.3.5.2, Tab. 7.11.I"}
    unverified: [NTC2008]
    first:
      - {when: ag <= 0.1, value: 0.20}
      - {when: ag <= 0.2, value: 0.27 if subsoil == 'A' else 0.24}
      - {when: ag <= 0.4, value: 0.30 if subsoil == 'A' else 0.28}

  - gives: beta_wall
    each: state
    title: {en: Reduction factor for walls, it: Coefficiente di riduzione per i muri}
    symbol: β_m
    editions:
      NTC2018: {table: {by: state, rows: {SLD: 0.47, SLV: 0.38}}, cites: {NTC2018: "§7.11.6.2.1"}}
      NTC2008:
        applies: subsoil in ['A', 'B', 'C', 'D', 'E']
        cites: {NTC2008: "§7.11.6.2.1"}
        unverified: [NTC2008]
        first:
          - {when: ag <= 0.1, value: 0.20 if subsoil == 'A' else 0.18}
          - {when: ag <= 0.2, value: 0.29 if subsoil == 'A' else 0.24}
          - {when: ag <= 0.4, value: 0.31}

  - gives: beta_cut
    each: state
    title: {en: Reduction factor for cuts and embankments, it: Coefficiente di riduzione per scavi e rilevati}
    symbol: β_s
    editions:
      NTC2018: {table: {by: state, rows: {SLD: 0.47, SLV: 0.38}}, cites: {NTC2018: "§7.11.4"}}
      NTC2008: {value: beta_slope, cites: {NTC2008: "§7.11.4"}, unverified: [NTC2008]}

  # NTC 2018 fixes the factor of natural slopes only at SLV.
  - gives: code_beta
    each: state
    title: {en: Reduction factor of the code, it: Coefficiente di riduzione di norma}
    symbol: β
    cites: {NTC2008: "§7.11", NTC2018: "§7.11", CIRC-7-2019: "C7.11.3.5"}
    unverified: [NTC2008]
    table:
      by: geotechnical_work
      rows:
        slope: beta_slope if edition == 'NTC2008' or state == 'SLV' else none
        cut: beta_cut
        wall: beta_wall if wall_can_move else 1

  - gives: beta
    each: state
    in: topic
    title: {en: Reduction factor, it: Coefficiente di riduzione}
    symbol: β
    decimals: 2
    applies: state in ['SLD', 'SLV'] or given(geotechnics.declared[state])
    first:
      - {when: geotechnical_work == 'wall', value: higher_beta, cites: {NTC2008: "§7.11.6.2.1", NTC2018: "§7.11.6.2.1"}, unverified: [NTC2008]}
      - {when: geotechnical_work == 'cut', value: higher_beta, cites: {NTC2008: "§7.11.4", NTC2018: "§7.11.4"}, unverified: [NTC2008]}
      - {value: higher_beta, cites: {NTC2008: "§7.11.3.5.2", NTC2018: "§7.11.3.5.2, Tab. 7.11.I"}, unverified: [NTC2008]}
  - {gives: higher_beta, each: state, title: {en: The higher of the two factors, it: Il maggiore dei due coefficienti}, symbol: β, value: "either(max(code_beta, studied_beta), code_beta, studied_beta)", cites: {NTC2008: "§7.11", NTC2018: "§7.11"}}
  - {gives: studied_beta, each: state, title: {en: Reduction factor from a study, it: Coefficiente di riduzione da studio specifico}, symbol: β, applies: state == 'SLV', value: stated(geotechnics.beta), cites: {NTC2008: "§7.11", NTC2018: "§7.11"}}

  - gives: kh
    each: state
    in: topic
    title: {en: Horizontal seismic coefficient, it: Coefficiente sismico orizzontale}
    symbol: k_h
    decimals: 4
    first:
      - {when: geotechnical_work == 'wall', value: beta * amax, cites: {NTC2008: "§7.11.6.2.1", NTC2018: "§7.11.6.2.1, [7.11.6]"}, unverified: [NTC2008]}
      - {value: beta * amax, cites: {NTC2008: "§7.11.3.5.2", NTC2018: "§7.11.3.5.2, [7.11.3]"}, unverified: [NTC2008]}

  - gives: kv
    each: state
    in: topic
    title: {en: Vertical seismic coefficient (±), it: Coefficiente sismico verticale (±)}
    symbol: k_v
    decimals: 4
    first:
      - {when: geotechnical_work == 'wall', value: 0.5 * kh, cites: {NTC2008: "§7.11.6.2.1", NTC2018: "§7.11.6.2.1, [7.11.7]"}, unverified: [NTC2008]}
      - {value: 0.5 * kh, cites: {NTC2008: "§7.11.3.5.2", NTC2018: "§7.11.3.5.2, [7.11.4]"}, unverified: [NTC2008]}

  - gives: kh_overturning
    each: state
    in: topic
    title: {en: Horizontal coefficient for overturning, it: Coefficiente orizzontale a ribaltamento}
    symbol: "k_h,rib"
    decimals: 4
    applies: state == 'SLV' and geotechnical_work == 'wall'
    editions:
      NTC2018: {value: "min(1.5 * kh, amax)", cites: {NTC2018: "§7.11.6.2.1"}}
      NTC2008:
        value: amax
        cites: {NTC2008: "§7.11.6.2.1"}
        unverified: [NTC2008]
        reading:
          en: "Under NTC 2008 overturning takes β = 1. That could not be confirmed, so a lower coefficient only warns."
          it: "Con le NTC 2008 per il ribaltamento si assume β = 1. Non è stato possibile riscontrarlo: un coefficiente inferiore dà solo un'avvertenza."

checks:
  - id: geotechnics.beta
    title: {en: Reduction factor, it: Coefficiente di riduzione}
    subject: geotechnics.beta
    applies: not exists(SLV.code_beta) or given(geotechnics.beta)
    cites: {NTC2008: "§7.11", NTC2018: "§7.11"}
    outcomes:
      - when: geotechnics.beta >= SLV.code_beta
        status: pass
        message: {en: "β = {geotechnics.beta} is no lower than the code's {SLV.code_beta}, and was adopted at SLV.", it: "β = {geotechnics.beta} non è inferiore al valore di norma, {SLV.code_beta}, ed è stato adottato a SLV."}
      - when: exists(SLV.code_beta)
        status: warning
        message: {en: "The code gives β = {SLV.code_beta} here, which was used in place of {geotechnics.beta}.", it: "Le norme forniscono β = {SLV.code_beta}, usato in luogo di {geotechnics.beta}."}
      - when: given(geotechnics.beta)
        status: warning
        trusted: true
        message: {en: "The code gives no β here. {geotechnics.beta} was adopted at SLV as given, and not checked.", it: "Le norme non forniscono β per questo caso. A SLV è stato adottato {geotechnics.beta}, come indicato e senza verifica."}
      - status: unknown
        needs: ask(geotechnics.beta)
        message:
          en: "The code's table covers ag up to 0.4 g on categories A to E, and so gives no β here (ag = {SLV.ag:.3f} g). A specific study is needed."
          it: "La tabella di norma copre ag fino a 0,4 g e le categorie da A a E: non fornisce β per questo caso (ag = {SLV.ag:.3f} g). Occorre uno studio specifico."

comparisons:
  - {id: geotechnics.kh, declared: "geotechnics.declared[state].kh", value: kh, decimals: 2, printed_decimals: 3, unsafe: lower}
  - {id: geotechnics.kv, declared: "geotechnics.declared[state].kv", value: kv, decimals: 2, printed_decimals: 3, unsafe: lower}
  - {id: geotechnics.kh_overturning, declared: "geotechnics.declared[state].kh_overturning", value: kh_overturning, applies: edition == 'NTC2018', decimals: 2, printed_decimals: 3, unsafe: lower}
  # β = 1 for overturning could not be confirmed in the 2008 text.
  - {id: geotechnics.kh_overturning_2008, declared: "geotechnics.declared[state].kh_overturning", value: kh_overturning, applies: edition == 'NTC2008', decimals: 2, printed_decimals: 3, unsafe: lower, only_warns: true}
