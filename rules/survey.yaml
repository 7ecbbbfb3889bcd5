# §3.2.2: the subsoil category that each survey gives. Depths are counted from the reference depth.
values:
  - gives: bedrock_velocity
    title: {en: Velocity of bedrock, it: Velocità del substrato}
    unit: m/s
    value: 800
    cites: {NTC2008: "§3.2.2, Tab. 3.2.II", NTC2018: "§3.2.2"}

  - gives: depth_limit
    title: {en: Greatest depth considered, it: Profondità massima considerata}
    unit: m
    value: 30
    cites: {NTC2008: "§3.2.2", NTC2018: "§3.2.2"}

  - gives: profile
    each: survey
    title: {en: Layers below the reference depth, it: Strati sotto la profondità di riferimento}
    applies: given(survey.layers)
    value: below(survey.layers, ground.reference_depth_m)
    cites: {NTC2008: "§3.2.2", NTC2018: "§3.2.2"}

  - gives: first_rock
    each: survey
    title: {en: Top of the first rock layer, it: Tetto del primo strato rigido}
    unit: m
    editions:
      NTC2008: {value: "depth_faster_than(profile, bedrock_velocity)", cites: {NTC2008: "§3.2.2, Tab. 3.2.II"}}
      NTC2018: {value: "depth_as_fast_as(profile, bedrock_velocity)", cites: {NTC2018: "§3.2.2"}}

  - gives: soft_outcrop
    each: survey
    title: {en: Bedrock at no depth with a low velocity, it: Substrato affiorante con velocità bassa}
    value: optional(survey.bedrock_depth_m) == 0 and optional(survey.vs_eq_m_s) < bedrock_velocity
    cites: {NTC2008: "§3.2.2", NTC2018: "§3.2.2"}

  # Not applicable when bedrock is deeper than the limit.
  - gives: bedrock_depth
    each: survey
    title: {en: Depth of bedrock, it: Profondità del substrato}
    symbol: H_b
    unit: m
    cites: {NTC2008: "§3.2.2", NTC2018: "§3.2.2"}
    first:
      - {when: first_rock <= depth_limit, value: first_rock}
      - {when: "reaches(profile, depth_limit)", value: none}
      - {when: not given(survey.vs_eq_m_s) and not given(survey.bedrock_depth_m), value: ask(survey.layers)}
      - {when: survey.bedrock_depth_m == 'not_reached', value: none}
      - {when: soft_outcrop, value: ask(survey.bedrock_depth_m)}
      - {when: survey.bedrock_depth_m <= depth_limit, value: survey.bedrock_depth_m}

  - gives: averaging_depth
    each: survey
    title: {en: Averaging depth, it: Profondità di calcolo}
    symbol: H
    unit: m
    value: either(bedrock_depth, depth_limit)
    cites: {NTC2008: "§3.2.2", NTC2018: "§3.2.2, [3.2.1]"}

  # Not applicable when a layer has no Vs.
  - gives: cover_velocity
    each: survey
    title: {en: Mean velocity above bedrock, it: Velocità media sopra il substrato}
    symbol: "V_S,H"
    unit: m/s
    decimals: 1
    cites: {NTC2008: "§3.2.2", NTC2018: "§3.2.2, [3.2.1]"}
    first:
      - when: given(survey.vs_eq_m_s)
        value: survey.vs_eq_m_s
        assumes:
          fact: ground.surveys.*.layers
          en: "A survey given by its equivalent velocity alone is taken to improve with depth; without layers that cannot be checked."
          it: "Per un'indagine nota solo con la velocità equivalente si assume il miglioramento con la profondità; senza stratigrafia non è verificabile."
      - {when: given(survey.bedrock_depth_m), value: ask(survey.vs_eq_m_s)}
      - when: averaging_depth == 0
        value: harmonic_mean(profile, 'vs_m_s', depth_limit)
      - when: measured_down_to(profile, averaging_depth, 'vs_m_s')
        value: harmonic_mean(profile, 'vs_m_s', averaging_depth)

  - gives: survey_vs_eq
    each: survey
    title: {en: Equivalent velocity of the survey, it: Velocità equivalente dell'indagine}
    symbol: "V_S,eq"
    unit: m/s
    decimals: 1
    editions:
      NTC2008:
        cites: {NTC2008: "§3.2.2"}
        first:
          - when: measured_down_to(profile, depth_limit, 'vs_m_s')
            value: harmonic_mean(profile, 'vs_m_s', depth_limit)
          - when: given(survey.vs_eq_m_s) or not exists(bedrock_depth)
            value: cover_velocity
      NTC2018:
        value: either(cover_velocity, ask(survey.layers))
        cites: {NTC2018: "§3.2.2, [3.2.1]"}

  - gives: velocity_band
    each: survey
    title: {en: Category by velocity alone, it: Categoria in base alla sola velocità}
    cites: {NTC2008: "§3.2.2, Tab. 3.2.II", NTC2018: "§3.2.2, Tab. 3.2.II"}
    editions:
      NTC2008:
        first:
          - {when: cover_velocity > bedrock_velocity, is: A}
          - {when: cover_velocity >= 360, is: B}
          - {when: cover_velocity >= 180, is: C}
          - {when: exists(cover_velocity), is: D}
      NTC2018:
        first:
          - {when: survey_vs_eq > bedrock_velocity, is: A}
          - {when: survey_vs_eq >= 360, is: B}
          - {when: survey_vs_eq >= 180, is: C}
          - {when: survey_vs_eq >= 100, is: D}

  # NTC 2008 alone classes a profile without Vs, by blow count and undrained strength.
  - gives: n_spt_30
    each: survey
    only: NTC2008
    title: {en: Equivalent SPT blow count, it: Numero di colpi SPT equivalente}
    symbol: "N_SPT,30"
    decimals: 1
    value: harmonic_mean(profile, 'n_spt', averaging_depth)
    cites: {NTC2008: "§3.2.2"}

  - gives: cu_30
    each: survey
    only: NTC2008
    title: {en: Equivalent undrained strength, it: Resistenza non drenata equivalente}
    symbol: "c_u,30"
    unit: kPa
    decimals: 1
    value: harmonic_mean(profile, 'cu_kpa', averaging_depth)
    cites: {NTC2008: "§3.2.2"}

  - gives: strength_band
    each: survey
    only: NTC2008
    title: {en: Category by blow count and strength, it: Categoria in base a colpi SPT e resistenza}
    cites: {NTC2008: "§3.2.2, Tab. 3.2.II"}
    reading:
      en: "Without Vs, coarse and fine layers are classed apart and the worse category is taken (a rule not checked against the decree's text). A value exactly on a limit of the table fits no category."
      it: "In mancanza di Vs, gli strati a grana grossa e fina sono classificati separatamente e si assume la categoria peggiore (regola non riscontrata sul testo del decreto). Un valore pari a un limite della tabella non rientra in alcuna categoria."
    first:
      - {when: "not measured_down_to(profile, averaging_depth, 'n_spt', 'cu_kpa')", value: ask(survey.layers)}
      - {when: n_spt_30 < 15 or cu_30 < 70, is: D}
      - {when: n_spt_30 == 15 or cu_30 == 70, is: S2}
      - {when: n_spt_30 < 50 or cu_30 < 250, is: C}
      - {when: n_spt_30 == 50 or cu_30 == 250, is: S2}
      - {is: B}

  - gives: very_soft
    each: survey
    only: NTC2008
    title: {en: Very soft deposit, it: Deposito molto soffice}
    value: cover_velocity < 100 if exists(cover_velocity) else exists(cu_30) and cu_30 < 20
    cites: {NTC2008: "§3.2.2, Tab. 3.2.III"}

  - gives: is_S1
    each: survey
    only: NTC2008
    title: {en: Deposit of category S1, it: Deposito di categoria S1}
    value: very_soft and ground.soft_layer
    meanwhile: very_soft
    cites: {NTC2008: "§3.2.2, Tab. 3.2.III"}

  - gives: thin_cover
    each: survey
    title: {en: Bedrock within 3 m, it: Substrato entro 3 m}
    value: bedrock_depth <= 3
    cites: {NTC2008: "§3.2.2, Tab. 3.2.II", NTC2018: "§3.2.2, Tab. 3.2.II"}

  - gives: table_category
    each: survey
    title: {en: Category by velocity and depth, it: Categoria in base a velocità e profondità}
    choices_of: declared.subsoil
    cites: {NTC2008: "§3.2.2, Tab. 3.2.II", NTC2018: "§3.2.2, Tab. 3.2.II"}
    editions:
      NTC2008:
        first:
          - {when: thin_cover or velocity_band == 'A', is: A}
          - {when: "bedrock_depth <= 20 and either(velocity_band, strength_band) in ['C', 'D']", is: E}
          - when: exists(bedrock_depth)
            is: S2
            cites: {NTC2008: "§3.2.2, Tab. 3.2.III"}
            reading:
              en: "Ground that falls in a gap of the 2008 table, such as type B soil under 30 m thick or type C or D soil 20 to 30 m thick, is S2."
              it: "I terreni che ricadono nelle lacune della tabella del 2008, come quelli di tipo B con spessore sotto 30 m o di tipo C o D tra 20 e 30 m, sono S2."
          - {when: is_S1, is: S1, cites: {NTC2008: "§3.2.2, Tab. 3.2.III"}}
          - {value: "either(velocity_band, strength_band)"}
      NTC2018:
        first:
          - when: thin_cover
            is: A
            reading: {en: "Bedrock within 3 m gives category A, whatever the cover.", it: "Un substrato entro 3 m dà la categoria A, qualunque sia la copertura."}
          - {when: "velocity_band in ['C', 'D'] and exists(bedrock_depth)", is: E}
          - {value: velocity_band}

  # The law asks that the ground improve with depth but sets no number: these two are the program's.
  - gives: inversion_limit
    title: {en: Largest velocity drop accepted, it: Massima riduzione di velocità ammessa}
    value: 0.25
    cites: {NTC2008: "§3.2.2, Tab. 3.2.II", NTC2018: "§3.2.2, Tab. 3.2.II"}
  - gives: inversion_band
    title: {en: Least thickness of a stiffer layer, it: Spessore minimo dello strato più rigido}
    unit: m
    value: 3
    cites: {NTC2008: "§3.2.2, Tab. 3.2.II", NTC2018: "§3.2.2, Tab. 3.2.II"}

  - gives: inversion
    each: survey
    title: {en: Largest velocity drop with depth, it: Massima riduzione di velocità con la profondità}
    decimals: 2
    applies: exists(profile)
    value: velocity_drop(profile, averaging_depth, inversion_band)
    cites: {NTC2008: "§3.2.2, Tab. 3.2.II", NTC2018: "§3.2.2, Tab. 3.2.II"}

  - gives: soft_under_bedrock
    each: survey
    title: {en: Softer ground under bedrock, it: Terreno più soffice sotto il substrato}
    value: slowest(profile, bedrock_depth, depth_limit) < bedrock_velocity
    cites: {NTC2008: "§3.2.2, Tab. 3.2.II", NTC2018: "§3.2.2, Tab. 3.2.II"}

  # Not applicable, under NTC 2018, when no category fits.
  - gives: survey_category
    each: survey
    title: {en: Category of the survey, it: Categoria dell'indagine}
    choices_of: declared.subsoil
    editions:
      NTC2008:
        first:
          - {when: inversion > inversion_limit or soft_under_bedrock, is: S2, cites: {NTC2008: "§3.2.2, Tab. 3.2.III"}}
          - {value: table_category, cites: {NTC2008: "§3.2.2, Tab. 3.2.II"}}
      NTC2018:
        cites: {NTC2018: "§3.2.2, Tab. 3.2.II"}
        first:
          - {when: inversion > inversion_limit or soft_under_bedrock, value: none}
          - {value: table_category}

  - gives: softer_band
    each: survey
    title: {en: Softer category on the same limit, it: Categoria più soffice sullo stesso limite}
    cites: {NTC2008: "§3.2.2, Tab. 3.2.II", NTC2018: "§3.2.2, Tab. 3.2.II"}
    first:
      - {when: cover_velocity == 360, is: C}
      - {when: cover_velocity == 180, is: D}

  - gives: boundary_category
    each: survey
    title: {en: Other category accepted on a limit, it: Altra categoria ammessa su un limite}
    choices_of: declared.subsoil
    applies: exists(softer_band)
    value: suppose(survey_category, velocity_band=softer_band)
    cites: {NTC2008: "§3.2.2, Tab. 3.2.II", NTC2018: "§3.2.2, Tab. 3.2.II"}

checks:
  - id: survey.contradiction
    each: survey
    title: {en: Depth of bedrock, it: Profondità del substrato}
    subject: ground.surveys.*.bedrock_depth_m
    applies: soft_outcrop
    cites_from: soft_outcrop
    outcomes:
      - status: unknown
        message:
          en: "A depth of 0 means outcropping rock, which {survey.vs_eq_m_s} m/s contradicts. If no bedrock was found, write \"not reached\"."
          it: "Profondità 0 significa roccia affiorante, in contrasto con {survey.vs_eq_m_s} m/s. Se il substrato non è stato trovato, scrivere \"non raggiunto\"."

  - id: survey.inversion
    each: survey
    title: {en: Improvement with depth, it: Miglioramento con la profondità}
    subject: ground.surveys.*.layers
    applies: inversion > 0 or soft_under_bedrock
    cites: {NTC2008: "§3.2.2, Tab. 3.2.II", NTC2018: "§3.2.2, Tab. 3.2.II"}
    reading:
      en: "The law asks that the ground improve with depth but sets no number. The program's own test rules out the simplified approach when a layer is over 25% slower than one at least 3 m thick above it, or when softer ground lies under bedrock within 30 m."
      it: "La norma richiede il miglioramento delle proprietà con la profondità ma non fissa soglie. Il criterio, proprio del programma, esclude l'approccio semplificato se uno strato è più lento di oltre il 25% rispetto a uno sovrastante spesso almeno 3 m, o se entro 30 m c'è terreno più soffice sotto il substrato."
    outcomes:
      - when: soft_under_bedrock
        status: warning
        message:
          en: "Softer ground lies under the rock found at {bedrock_depth} m. The simplified approach cannot be used."
          it: "Sotto lo strato rigido a {bedrock_depth} m c'è terreno più soffice. L'approccio semplificato non è utilizzabile."
      - when: inversion > inversion_limit
        status: warning
        message:
          en: "Velocity inversion: Vs drops by {100 * inversion:.0f}% with depth. The simplified approach cannot be used."
          it: "Inversione di velocità: Vs diminuisce con la profondità (−{100 * inversion:.0f}%). L'approccio semplificato non è utilizzabile."
      - status: warning
        message:
          en: "Slight velocity inversion: Vs drops by {100 * inversion:.0f}% with depth. The category was kept; judge whether it clearly fits."
          it: "Lieve inversione di velocità: Vs diminuisce con la profondità (−{100 * inversion:.0f}%). La categoria è stata mantenuta; valutare se sia chiaramente applicabile."

  - id: survey.boundary
    each: survey
    title: {en: Velocity on a limit, it: Velocità su un limite}
    subject: ground.surveys.*
    # Silent where both sides give the same category, as under a thin cover or between C and D on bedrock.
    applies: known(survey_category) and (boundary_category != survey_category or (cover_velocity == 100 and survey_category != 'A'))
    cites: {NTC2008: "§3.2.2, Tab. 3.2.II", NTC2018: "§3.2.2, Tab. 3.2.II"}
    reading:
      en: "A velocity of exactly 100, 180 or 360 m/s takes the stiffer category. At 180 and 360 the other one is accepted if declared."
      it: "Una velocità di esattamente 100, 180 o 360 m/s ricade nella categoria più rigida. A 180 e 360 è accettata anche l'altra, se dichiarata."
    outcomes:
      - status: warning
        message:
          en: "{cover_velocity} m/s is exactly on a limit of the table, which assigns it to neither side. It was read as category {survey_category}."
          it: "{cover_velocity} m/s coincide con un limite della tabella, che non lo assegna ad alcuna delle due parti. È stata assunta la categoria {survey_category}."

  - id: survey.needs_velocity
    each: survey
    only: NTC2018
    title: {en: Basis of the classification, it: Base della classificazione}
    subject: ground.surveys.*.layers
    applies: not exists(cover_velocity) and measured_down_to(profile, averaging_depth, 'vs_m_s', 'n_spt', 'cu_kpa')
    cites: {NTC2018: "§3.2.2", CIRC-7-2019: "C3.2.2"}
    outcomes:
      - status: fail
        message:
          en: "NSPT,30 and cu,30 classify the ground only under NTC 2008. NTC 2018 needs Vs for every layer, measured or from justified correlations."
          it: "NSPT,30 e cu,30 classificano il sottosuolo solo con le NTC 2008. Le NTC 2018 richiedono la Vs di ogni strato, misurata o ricavata con correlazioni motivate."

  - id: survey.correlation
    each: survey
    only: NTC2018
    title: {en: Vs from correlations, it: Vs da correlazioni}
    subject: ground.surveys.*.method
    applies: mentions(optional(survey.method), 'correla')
    cites: {NTC2018: "§3.2.2"}
    outcomes:
      - when: given(site_response)
        status: warning
        message:
          en: "Vs from correlations may serve only the simplified approach. Check that the site response analysis rests on measured values."
          it: "La Vs da correlazioni è ammessa solo nell'approccio semplificato. Verificare che l'analisi di risposta sismica locale usi valori misurati."
      - when: survey.correlation_justified
        status: pass
        message: {en: The use of correlations is justified in the report., it: L'uso delle correlazioni è motivato nella relazione.}
      - status: fail
        message:
          en: "Vs must be measured, unless the report justifies the use of reliable correlations."
          it: "La Vs va misurata, salvo che la relazione motivi l'uso di correlazioni di comprovata affidabilità."
