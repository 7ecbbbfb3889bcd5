# §2.4.1 and §2.4.3: nominal life, use coefficient and reference period.
values:
  - gives: required_VN
    in: values
    title: {en: Required nominal life, it: Vita nominale richiesta}
    symbol: "V_N,min"
    unit: years
    cites: {NTC2008: "§2.4.1, Tab. 2.4.I", NTC2018: "§2.4.1, Tab. 2.4.I"}
    editions:
      NTC2008:
        table:
          by: work.type
          rows: {temporary: 10, construction_phase: 10, ordinary: 50, high_performance: 100}
      NTC2018:
        first:
          - {when: work.type == 'high_performance', value: 100}
          - {when: work.type == 'ordinary', value: 50}
          - {when: work.type == 'construction_phase', value: "max(work.duration_years, 5)", cites: {NTC2018: "§2.4.1"}}
          - {when: work.reusable, value: 50, cites: {NTC2018: "§2.4.1"}}
          - {value: 10}
        meanwhile: 5 if work.type == 'construction_phase' else 10

  - gives: VN_is_lawful
    title: {en: The declared nominal life is lawful, it: La vita nominale dichiarata è ammessa}
    applies: given(declared.VN)
    cites: {NTC2008: "§2.4.1, Tab. 2.4.I", NTC2018: "§2.4.1, Tab. 2.4.I"}
    editions:
      # For type 1 the 2008 table gives 10 years as a most, not a least.
      NTC2008: {value: "declared.VN >= required_VN or work.type in ['temporary', 'construction_phase']"}
      NTC2018: {value: declared.VN >= required_VN}

  - gives: VN
    in: values
    title: {en: Nominal life, it: Vita nominale}
    symbol: V_N
    unit: years
    cites: {NTC2008: "§2.4.1, Tab. 2.4.I", NTC2018: "§2.4.1, Tab. 2.4.I"}
    first:
      - {when: VN_is_lawful, value: declared.VN}
      - {value: required_VN}

  - gives: class_CU
    title: {en: Use coefficient of the class, it: Coefficiente d'uso della classe}
    symbol: "C_U,cl"
    cites: {NTC2008: "§2.4.3, Tab. 2.4.II", NTC2018: "§2.4.3, Tab. 2.4.II"}
    table:
      by: use_class
      rows: {I: 0.7, II: 1.0, III: 1.5, IV: 2.0}

  # C2.4.3 starts at column 2 of D.Lgs. 105/2015, Allegato 1, so it takes in lower-tier plants too.
  - gives: is_described_as_major_hazard
    only: NTC2018
    title: {en: Described in the terms of the major-accident rules, it: Descritta nei termini della disciplina degli incidenti rilevanti}
    cites: {CIRC-7-2019: "C2.4.3"}
    value: >-
      stated(work.major_accident_risk) or stated(work.upper_tier_plant)
      or (given(work.upper_tier_plant) and is_stated_hazardous)

  - gives: CU
    in: values
    title: {en: Use coefficient, it: Coefficiente d'uso}
    symbol: C_U
    cites: {NTC2008: "§2.4.3, Tab. 2.4.II", NTC2018: "§2.4.3, Tab. 2.4.II"}
    editions:
      NTC2008: {value: class_CU}
      NTC2018:
        first:
          - when: not (is_described_as_major_hazard and work.major_accident_risk)
            value: class_CU
          - when: stated(declared.CU) > 2
            value: declared.CU
            cites: {NTC2018: "§2.4.3", CIRC-7-2019: "C2.4.3"}
          - when: work.fatal_outside_plant
            value: 2.5
            cites: {NTC2018: "§2.4.3", CIRC-7-2019: "C2.4.3"}
            reading:
              en: "Where an accident could kill outside the plant, CU must exceed 2. Unless the project declares such a value, the circular's cautious 2.5 is used."
              it: "Se un incidente può causare vittime all'esterno, CU deve superare 2. Se il progetto non dichiara un tale valore si usa quello cautelativo della Circolare, 2,5."
          - value: 2
            cites: {NTC2018: "§2.4.3", CIRC-7-2019: "C2.4.3"}
            reading:
              en: "A work that could cause a major accident takes CU of at least 2 even in class III: C2.4.3 covers lower-tier plants too."
              it: "Un'opera che può causare un incidente rilevante ha CU almeno pari a 2 anche in classe III: C2.4.3 comprende anche gli stabilimenti di soglia inferiore."
        meanwhile: 2 if stated(work.major_accident_risk) else class_CU

  - gives: least_VR
    title: {en: Shortest reference period, it: Periodo di riferimento minimo}
    symbol: "V_R,min"
    unit: years
    value: 35
    cites: {NTC2008: "§2.4.3", CIRC-7-2019: "Tab. C2.4.I"}

  - gives: VR
    in: values
    title: {en: Reference period, it: Periodo di riferimento}
    symbol: V_R
    unit: years
    editions:
      NTC2008:
        value: max(VN * CU, least_VR)
        cites: {NTC2008: "§2.4.3, (2.4.1)"}
      NTC2018:
        cites: {NTC2018: "§2.4.3, [2.4.1]"}
        first:
          - when: stated(declared.VR) == least_VR and VN * CU < least_VR
            value: least_VR
            cites: {NTC2018: "§2.4.3", CIRC-7-2019: "Tab. C2.4.I"}
          - value: VN * CU

  - gives: provisional
    in: values
    title: {en: Provisional values, it: Valori provvisori}
    cites: {NTC2008: "§2.4", NTC2018: "§2.4"}
    value: >-
      rank(highest_possible_use_class, use_classes) > rank(use_class, use_classes)
      or (use_class == required_use_class and not given(settled(required_use_class)))
      or not given(settled(required_VN)) or not given(settled(CU))

checks:
  - id: nominal_life.short_reference_period
    only: NTC2018
    title: {en: Reference period under 35 years, it: Periodo di riferimento inferiore a 35 anni}
    subject: values.VR
    applies: VR < least_VR
    cites: {CIRC-7-2019: "Tab. C2.4.I"}
    reading:
      en: "Under NTC 2018 a reference period under 35 years is kept, with a warning. A declared 35 is accepted and adopted."
      it: "Con le NTC 2018 un periodo di riferimento inferiore a 35 anni è mantenuto, con un avviso. Se si dichiarano 35 anni, il valore è accettato e adottato."
    outcomes:
      - status: warning
        message:
          en: "VR = {VR} years meets the decree, which has no floor, but the circular's table keeps a floor of {least_VR} years."
          it: "VR = {VR} anni rispetta il decreto, che non fissa un minimo, ma la tabella della Circolare mantiene il minimo di {least_VR} anni."

  - id: nominal_life.checks_may_be_omitted
    title: {en: Need for seismic checks, it: Necessità delle verifiche sismiche}
    subject: work.duration_years
    applies: given(work.duration_years) and work.type in ['temporary', 'construction_phase']
    cites: {NTC2008: "§2.4.1, Tab. 2.4.I", NTC2018: "§2.4.1"}
    outcomes:
      - when: work.duration_years < 2 and not (edition == 'NTC2018' and work.type == 'temporary' and work.reusable)
        status: pass
        message:
          en: "The condition lasts less than two years, so the seismic checks may be omitted."
          it: "La condizione dura meno di due anni: le verifiche sismiche possono essere omesse."
      - when: work.duration_years > VN
        status: warning
        message:
          en: "The planned duration of {work.duration_years} years exceeds the nominal life of {VN} years."
          it: "La durata prevista di {work.duration_years} anni supera la vita nominale di {VN} anni."
      - status: pass
        message: {en: The seismic checks are required., it: Le verifiche sismiche sono necessarie.}

  - id: nominal_life.reusable
    only: NTC2018
    title: {en: Type of construction, it: Tipo di costruzione}
    subject: work.type
    applies: work.type == 'temporary' and work.reusable
    cites: {NTC2018: "§2.4.1"}
    outcomes:
      - status: warning
        message:
          en: "A structure that can be dismantled for reuse is not temporary. It was treated as ordinary, with VN of at least {required_VN} years."
          it: "Una struttura smontabile per essere riutilizzata non è temporanea. È stata trattata come ordinaria, con VN di almeno {required_VN} anni."
