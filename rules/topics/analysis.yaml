# §7.3.3.2: from the design spectrum at SLV to the base shear. Nothing here asks for a fact that the report leaves out.
topic: {id: analysis, title: {en: From spectrum to forces, it: Dallo spettro alle forze}, raised_by: [analysis]}

facts:
  analysis: {type: section, title: {en: Structural analysis, it: Analisi strutturale}}
  analysis.method:
    type: choice
    title: {en: Method of analysis, it: Metodo di analisi}
    choices:
      linear_static: {en: Linear static, it: Lineare statica, also: [statica lineare, statica equivalente]}
      modal: {en: Modal with a response spectrum, it: Lineare dinamica, also: [modale, dinamica lineare, dinamica modale]}
      pushover: {en: Nonlinear static, it: Non lineare statica, also: [statica non lineare]}
      time_history: {en: Time history, it: Dinamica con integrazione al passo, also: [dinamica non lineare, non lineare dinamica]}
  analysis.height_m: {type: number, symbol: H, unit: m, above: 0, max: 500, title: {en: Height above the foundations, it: Altezza dal piano di fondazione}}
  analysis.top_displacement_m:
    type: number
    symbol: d
    unit: m
    above: 0
    max: 4
    hint: {en: Give it in metres., it: Indicarlo in metri.}
    title: {en: Top displacement under the seismic weight applied horizontally, it: Spostamento in sommità per il peso sismico applicato in orizzontale}
  analysis.weight_kn: {type: number, symbol: W, unit: kN, above: 0, max: 100000000, title: {en: Seismic weight of the analysis, it: Peso sismico dell'analisi}}
  analysis.base_shear_kn: {type: number, symbol: F_h, unit: kN, above: 0, max: 100000000, title: {en: Base shear at SLV, it: Taglio alla base a SLV}}

values:
  - gives: period_coefficient
    title: {en: Coefficient of the period, it: Coefficiente del periodo}
    symbol: C_1
    cites: {NTC2008: "§7.3.3.2", CIRC-7-2019: "C7.3.3.2"}
    unverified: [NTC2008]
    first:
      - {when: stated(structure.system) == 'steel_frame' or edition == 'NTC2018' and stated(structure.system) == 'timber_portal', value: 0.085}
      - {when: stated(structure.system) == 'concrete_frame', value: 0.075}
      - {when: given(structure.system) and not is_bridge_system, value: 0.050}

  - gives: estimated_period
    in: topic
    title: {en: Estimated fundamental period, it: Periodo fondamentale stimato}
    symbol: "T_1,s"
    unit: s
    decimals: 3
    first:
      - {when: stated(analysis.height_m) > 40, value: none, cites: {NTC2008: "§7.3.3.2", NTC2018: "§7.3.3.2"}, unverified: [NTC2008]}
      - {when: edition == 'NTC2018' and given(analysis.top_displacement_m), value: 2 * sqrt(analysis.top_displacement_m), cites: {NTC2008: "§7.3.3.2", NTC2018: "§7.3.3.2, [7.3.6]"}, unverified: [NTC2008]}
      - {value: period_coefficient * stated(analysis.height_m) ** 0.75, cites: {NTC2008: "§7.3.3.2", CIRC-7-2019: "C7.3.3.2, [C7.3.2]"}, unverified: [NTC2008]}

  - gives: fundamental_period
    in: topic
    as: T1
    title: {en: Fundamental period, it: Periodo fondamentale}
    symbol: T_1
    unit: s
    decimals: 3
    value: either(stated(structure.period_s), estimated_period)
    cites: {NTC2008: "§7.3.3.2", NTC2018: "§7.3.3.2"}
    unverified: [NTC2008]

  - gives: design_ordinate
    in: topic
    as: Sd_T1
    asks: false
    title: {en: Design ordinate at the fundamental period, it: Ordinata di progetto al periodo fondamentale}
    symbol: S_d(T1)
    unit: g
    decimals: 3
    first:
      - {when: stated(structure.simplified_design), value: 0.07 if edition == 'NTC2008' else 0.10, cites: {NTC2008: "§7", NTC2018: "§7.0"}}
      - {when: fundamental_period <= longest_period, value: "ordinate(SLV.horizontal_design, fundamental_period)", cites: {NTC2008: "§7.3.3.2", NTC2018: "§7.3.3.2"}, unverified: [NTC2008]}

  - gives: analysis_weight
    title: {en: Weight of the construction, it: Peso della costruzione}
    symbol: W
    unit: kN
    decimals: 1
    value: either(seismic_weight if given(seismic_weight) else none, stated(analysis.weight_kn), stated(masses.declared_weight_kn))
    cites: {NTC2008: "§7.3.3.2", NTC2018: "§7.3.3.2"}
    unverified: [NTC2008]

  - gives: design_TC
    title: {en: End of the design plateau at SLV, it: Fine del plateau di progetto a SLV}
    symbol: T_C
    unit: s
    decimals: 3
    value: either(SLV.regular_TC, SLV.study_TC if exists(SLV.declared_from_study) else SLV.TC)
    cites: {NTC2008: "§3.2.3.5", NTC2018: "§3.2.3.5"}

  - gives: irregular_masonry
    title: {en: Masonry that is irregular in height, it: Muratura non regolare in altezza}
    value: given(is_masonry) and is_masonry and given(structure.regular_in_height) and not structure.regular_in_height
    cites: {NTC2008: "§7.8.1.5.2", NTC2018: "§7.8.1.5.2"}
    unverified: [NTC2008]

  - gives: floor_count
    title: {en: Number of floors, it: Numero di orizzontamenti}
    applies: stated(structure.storeys) != 'several'
    value: structure.storeys
    cites: {NTC2008: "§7.3.3.2", NTC2018: "§7.3.3.2"}
    unverified: [NTC2008]

  - gives: mass_factor
    in: topic
    as: lambda
    asks: false
    title: {en: Share of the mass in the first mode, it: Quota di massa associata al primo modo}
    symbol: λ
    decimals: 2
    applies: exists(design_ordinate)
    cites: {NTC2008: "§7.3.3.2", NTC2018: "§7.3.3.2"}
    unverified: [NTC2008]
    first:
      - {when: irregular_masonry, value: 1.0, cites: {NTC2008: "§7.8.1.5.2", NTC2018: "§7.8.1.5.2"}, unverified: [NTC2008]}
      - {when: fundamental_period >= 2 * design_TC or floor_count < 3, value: 1.0}
      - {when: exists(floor_count), value: 0.85}
      - when: 2 * stated(analysis.base_shear_kn) < (1 + 0.85) * design_ordinate * analysis_weight
        value: 0.85
        assumes: {fact: structure.storeys, en: "The building is taken to have at least three floors, as its base shear implies.", it: "Si assumono almeno tre orizzontamenti, come implica il taglio alla base dichiarato."}
      - value: 1.0
        assumes: {fact: structure.storeys, en: "The number of floors is not given, so λ = 1.", it: "Il numero di orizzontamenti non è indicato: si assume λ = 1."}

  - gives: base_shear
    in: topic
    as: base_shear_kn
    asks: false
    title: {en: Base shear of the linear static analysis, it: Taglio alla base dell'analisi lineare statica}
    symbol: F_h
    unit: kN
    decimals: 1
    value: design_ordinate * analysis_weight * mass_factor
    cites: {NTC2008: "§7.3.3.2", NTC2018: "§7.3.3.2, [7.3.7]"}
    unverified: [NTC2008]

  - gives: base_shear_of_higher_q
    title: {en: Base shear in the more ductile direction, it: Taglio alla base nella direzione più duttile}
    unit: kN
    decimals: 1
    applies: exists(higher_q) and exists(base_shear) and not stated(structure.simplified_design)
    value: ordinate(SLV.design_of_higher_q, fundamental_period) * analysis_weight * mass_factor
    cites: {NTC2008: "§7.3.3.2", NTC2018: "§7.3.3.2, [7.3.7]"}
    unverified: [NTC2008]

  # With a period that the program estimated, a difference proves nothing: the designer may have computed a better one.
  - gives: base_shear_is_fixed
    title: {en: The code's formula fixes the base shear, it: La formula di norma determina il taglio alla base}
    value: >-
      given(base_shear) and (stated(structure.simplified_design)
      or given(analysis.method) and analysis.method == 'linear_static' and given(structure.period_s) and not is_bridge)
    cites: {NTC2008: "§7.3.3.2", NTC2018: "§7.3.3.2"}
    unverified: [NTC2008]

  - gives: least_static_shear
    title: {en: Least base shear of a linear static analysis, it: Minimo taglio alla base di un'analisi lineare statica}
    unit: kN
    decimals: 1
    asks: false
    applies: stated(analysis.method) == 'linear_static' and not stated(structure.simplified_design) and not is_bridge and not is_geotechnical
    value: >-
      0.85 * analysis_weight * min(ordinate(SLV.horizontal_design, 0),
      ordinate(SLV.design_of_higher_q if exists(higher_q) else SLV.horizontal_design, static_period_limit))
    cites: {NTC2008: "§7.3.3.2", NTC2018: "§7.3.3.2, [7.3.7]"}
    unverified: [NTC2008]

  - gives: static_period_limit
    title: {en: Longest period for linear static analysis, it: Massimo periodo per l'analisi lineare statica}
    unit: s
    decimals: 3
    value: min(2.5 * design_TC, SLV.TD)
    cites: {NTC2008: "§7.3.3.2", NTC2018: "§7.3.3.2"}
    unverified: [NTC2008]
    reading:
      en: "For linear static analysis T1 may exceed neither 2.5·TC nor TD, both taken at SLV."
      it: "Per l'analisi lineare statica T1 non deve superare né 2,5·TC né TD, valutati a SLV."

checks:
  - id: analysis.linear_static
    title: {en: Use of linear static analysis, it: Impiego dell'analisi lineare statica}
    subject: analysis.method
    applies: stated(analysis.method) == 'linear_static' and not stated(structure.simplified_design) and not is_bridge and not is_geotechnical
    cites: {NTC2008: "§7.3.3.2", NTC2018: "§7.3.3.2"}
    unverified: [NTC2008]
    outcomes:
      - when: given(static_period_limit) and stated(structure.period_s) > static_period_limit
        status: fail
        message:
          en: "T1 = {structure.period_s} s, but linear static analysis is allowed only up to {static_period_limit:.3f} s, the lesser of 2.5·TC and TD."
          it: "T1 = {structure.period_s} s, ma l'analisi lineare statica è ammessa solo fino a {static_period_limit:.3f} s, il minore tra 2,5·TC e TD."
      - when: given(structure.regular_in_height) and not structure.regular_in_height and not given(structure.system) and stated(structure.ductility_class) in ['A', 'B']
        status: fail
        message: &irregular
          en: "Linear static analysis is allowed only for a structure that is regular in height, or for masonry."
          it: "L'analisi lineare statica è ammessa solo per le costruzioni regolari in altezza, o per quelle in muratura."
      - when: given(structure.regular_in_height) and not structure.regular_in_height and not given(structure.system)
        status: unknown
        needs: ask(structure.system)
        message: *irregular
      - {when: given(structure.regular_in_height) and not structure.regular_in_height and not irregular_masonry, status: fail, message: *irregular}
      - when: given(static_period_limit) and fundamental_period > static_period_limit
        status: warning
        message:
          en: "The estimated T1 of {fundamental_period:.3f} s is over the {static_period_limit:.3f} s up to which linear static analysis is allowed. Check the period that the design computes."
          it: "Il T1 stimato, {fundamental_period:.3f} s, supera {static_period_limit:.3f} s, limite per l'analisi lineare statica. Verificare il periodo calcolato nel progetto."
      - when: given(static_period_limit) and exists(fundamental_period) and given(structure.regular_in_height)
        status: pass
        message:
          en: "Allowed: T1 = {fundamental_period:.3f} s is within {static_period_limit:.3f} s, and the condition on regularity in height is met."
          it: "Ammessa: T1 = {fundamental_period:.3f} s non supera {static_period_limit:.3f} s e la condizione sulla regolarità in altezza è soddisfatta."
      - status: pass
        trusted: true
        message:
          en: "Taken on trust: it needs regularity in height and T1 within 2.5·TC and TD, and the project does not show both."
          it: "Assunta senza verifica: richiede la regolarità in altezza e T1 entro 2,5·TC e TD, e il progetto non documenta entrambe le condizioni."

  - id: analysis.period
    title: {en: Fundamental period, it: Periodo fondamentale}
    subject: topics.analysis.estimated_period
    applies: stated(structure.period_s) > 2 * estimated_period
    cites_from: estimated_period
    outcomes:
      - status: warning
        message:
          en: "T1 = {structure.period_s} s is over twice the estimate of {estimated_period:.3f} s, a bound of the program's own. A longer period lowers the forces: check the model's stiffness."
          it: "T1 = {structure.period_s} s supera il doppio della stima, {estimated_period:.3f} s (soglia propria del programma). Un periodo più lungo riduce le forze: verificare la rigidezza del modello."

  - id: analysis.base_shear_estimate
    title: {en: Base shear, it: Taglio alla base}
    subject: analysis.base_shear_kn
    applies: given(analysis.base_shear_kn) and not base_shear_is_fixed
    declared: analysis.base_shear_kn
    expected: either(base_shear_of_higher_q, base_shear)
    cites: {NTC2008: "§7.3.3.2", NTC2018: "§7.3.3.2"}
    unverified: [NTC2008]
    outcomes:
      - when: not given(base_shear) and given(least_static_shear) and analysis.base_shear_kn < 0.97 * least_static_shear
        status: warning
        direction: unsafe
        message:
          en: "{analysis.base_shear_kn} kN is under the {least_static_shear:.0f} kN that Sd(T1)·W·λ gives at least, at any period at which linear static analysis is allowed. Check that the analysis used this spectrum, and state T1."
          it: "{analysis.base_shear_kn} kN è inferiore ai {least_static_shear:.0f} kN che Sd(T1)·W·λ dà come minimo, per qualsiasi periodo ammesso nell'analisi lineare statica. Verificare che l'analisi abbia usato questo spettro e indicare T1."
      - when: not given(base_shear) or stated(analysis.method) in ['pushover', 'time_history']
        status: pass
        trusted: true
        message:
          en: "{analysis.base_shear_kn} kN was taken on trust. It is checked for a linear analysis whose weight, period and q are given."
          it: "{analysis.base_shear_kn} kN è assunto senza verifica. Il controllo richiede un'analisi lineare di cui siano indicati peso, periodo e q."
      - when: analysis.base_shear_kn < (0.7 if stated(analysis.method) == 'modal' else 0.97) * either(base_shear_of_higher_q, base_shear)
        status: warning
        direction: unsafe
        message:
          en: "{analysis.base_shear_kn} kN is low beside the {either(base_shear_of_higher_q, base_shear):.0f} kN of Sd(T1)·W·λ. That is only an estimate here, and the bound is the program's own: check that the analysis used this spectrum."
          it: "{analysis.base_shear_kn} kN è basso rispetto ai {either(base_shear_of_higher_q, base_shear):.0f} kN di Sd(T1)·W·λ. Qui è solo una stima, e la soglia è propria del programma: verificare che l'analisi abbia usato questo spettro."
      - status: pass
        message:
          en: "{analysis.base_shear_kn} kN is in keeping with the estimate Sd(T1)·W·λ = {either(base_shear_of_higher_q, base_shear):.0f} kN."
          it: "{analysis.base_shear_kn} kN è coerente con la stima Sd(T1)·W·λ = {either(base_shear_of_higher_q, base_shear):.0f} kN."

comparisons:
  - {id: analysis.weight, declared: analysis.weight_kn, value: seismic_weight, applies: given(masses.loads), decimals: 0, unsafe: lower}
  - id: analysis.base_shear
    declared: analysis.base_shear_kn
    value: base_shear
    applies: base_shear_is_fixed
    decimals: 0
    unsafe: lower
    also: [{value: base_shear_of_higher_q, note: {en: in the direction with the higher q, it: nella direzione con il q maggiore}}]
