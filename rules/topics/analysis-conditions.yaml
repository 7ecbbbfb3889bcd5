# §7.2.6 and §7.3: what an analysis must include, and the limits on its results. Each check is raised by its own fact.
topic: {id: analysis_conditions, title: {en: Conditions on the analysis, it: Condizioni sull'analisi}, raised_by: [analysis]}
scopes:
  storey: {plural: storeys, over: analysis.storeys}

facts:
  analysis.participating_mass_pct: {type: map, keys: [x, y], title: {en: Total participating mass by direction, it: Massa partecipante totale per direzione}}
  analysis.participating_mass_pct.*: {type: number, unit: "%", min: 1.001, max: 100.5, hint: {en: "Give a percentage, such as 92.", it: "Indicare una percentuale, ad esempio 92."}, title: {en: Total participating mass, it: Massa partecipante totale}}
  analysis.eccentricity_pct: {type: number, symbol: e_a, unit: "%", min: 0, max: 50, title: {en: Accidental eccentricity over the building's width, it: Eccentricità accidentale rispetto alla dimensione dell'edificio}}
  analysis.combination_pct:
    type: number
    unit: "%"
    min: 0
    max: 100
    choices: {srss: {en: SRSS, it: SRSS}}
    title: {en: Share of the other components in the combination, it: Quota delle altre componenti nella combinazione}
  analysis.justified:
    type: choices
    title: {en: Departures that the report justifies, it: Scostamenti motivati nella relazione}
    choices:
      participating_mass: {en: Participating mass under 85%, it: Massa partecipante inferiore all'85%}
      eccentricity: {en: Accidental eccentricity under 5%, it: Eccentricità accidentale inferiore al 5%}
  analysis.theta: {type: number, symbol: θ, min: 0, max: 10, title: {en: Highest second-order factor θ, it: Massimo fattore θ del secondo ordine}}
  analysis.second_order:
    type: choice
    title: {en: Treatment of second-order effects, it: Trattamento degli effetti del secondo ordine}
    choices:
      ignored: {en: Ignored, it: Trascurati}
      amplified: {en: Amplified by 1/(1 − θ), it: Amplificati con 1/(1 − θ)}
      nonlinear: {en: By nonlinear analysis, it: Con analisi non lineare}
  analysis.drift_ratio: {type: number, symbol: q·d_r/h, min: 0, max: 0.1, fraction_as: "%", hint: {en: "Give a fraction, such as 0.004.", it: "Indicare una frazione, ad esempio 0,004."}, title: {en: Highest storey drift over storey height, it: Massimo spostamento d'interpiano rapportato all'altezza}}
  analysis.drift_state:
    type: choice
    title: {en: Limit state of the drift, it: Stato limite degli spostamenti d'interpiano}
    question: {en: "Is the storey drift that at SLO or at SLD?", it: "Lo spostamento d'interpiano è quello a SLO o a SLD?"}
    choices: {SLO: {en: SLO, it: SLO}, SLD: {en: SLD, it: SLD}}
  analysis.infills:
    type: choice
    title: {en: Infills, it: Tamponature}
    question: {en: "Are the infills brittle, ductile, or designed not to be damaged by the drift?", it: "Le tamponature sono fragili, duttili, o progettate per non subire danni dagli spostamenti?"}
    choices:
      brittle: {en: Brittle and rigidly connected, it: Fragili e collegate rigidamente, also: [fragili]}
      ductile: {en: Ductile and rigidly connected, it: Duttili e collegate rigidamente, also: [duttili]}
      undamaged: {en: "Designed not to be damaged, or absent", it: "Progettate per non subire danni, o assenti"}
  analysis.storeys: {type: list, max_items: 200, title: {en: Results by storey, it: Risultati per piano}}
  analysis.storeys.*: {type: section, title: {en: Storey, it: Piano}}
  analysis.storeys.*.height_m: {type: number, required: true, symbol: h, unit: m, above: 0, max: 100, title: {en: Storey height, it: Altezza d'interpiano}}
  analysis.storeys.*.drift_m: {type: number, symbol: q·d_r, unit: m, min: 0, max: 1, title: {en: Drift at the service state, it: Spostamento d'interpiano allo stato limite di esercizio}}
  analysis.storeys.*.drift_slv_m: {type: number, symbol: d_Er, unit: m, min: 0, max: 2, with: [load_kn, shear_kn], title: {en: "Drift at SLV, ductility included", it: "Spostamento d'interpiano a SLV, compresa la duttilità"}}
  analysis.storeys.*.load_kn: {type: number, symbol: P, unit: kN, above: 0, max: 100000000, title: {en: Vertical load above the storey, it: Carico verticale sovrastante}}
  analysis.storeys.*.shear_kn: {type: number, symbol: V, unit: kN, above: 0, max: 100000000, title: {en: Storey shear at SLV, it: Taglio di piano a SLV}}

values:
  - gives: storeys_theta
    title: {en: Highest θ of the storeys, it: Massimo θ dei piani}
    decimals: 3
    applies: given(analysis.storeys) and len(analysis.storeys) > 0
    value: max(storey.load_kn * stated(storey.drift_slv_m) / (storey.shear_kn * storey.height_m) for storey in storeys)
    cites: {NTC2008: "§7.3.1", NTC2018: "§7.3.1, [7.3.3]"}
    unverified: [NTC2008]

  - gives: theta
    in: topic
    title: {en: Second-order factor, it: Fattore del secondo ordine}
    symbol: θ
    decimals: 3
    value: either(max(storeys_theta, stated(analysis.theta)), storeys_theta, stated(analysis.theta))
    cites: {NTC2008: "§7.3.1", NTC2018: "§7.3.1, [7.3.3]"}
    unverified: [NTC2008]

  - gives: second_order_factor
    in: topic
    title: {en: Amplification for second-order effects, it: Amplificazione per effetti del secondo ordine}
    symbol: 1/(1−θ)
    decimals: 3
    applies: 0.1 < theta <= 0.2
    value: 1 / (1 - theta)
    cites: {NTC2008: "§7.3.1", NTC2018: "§7.3.1"}
    unverified: [NTC2008]

  - gives: storeys_drift
    title: {en: Highest drift ratio of the storeys, it: Massimo spostamento relativo dei piani}
    decimals: 4
    applies: given(analysis.storeys) and len(analysis.storeys) > 0
    value: max(stated(storey.drift_m) / storey.height_m for storey in storeys)
    cites: {NTC2008: "§7.3.7.2", NTC2018: "§7.3.6.1"}
    unverified: [NTC2008]

  - gives: drift_ratio
    in: topic
    title: {en: Storey drift over storey height, it: Spostamento d'interpiano rapportato all'altezza}
    symbol: d_r/h
    decimals: 4
    value: either(max(storeys_drift, stated(analysis.drift_ratio)), storeys_drift, stated(analysis.drift_ratio))
    cites: {NTC2008: "§7.3.7.2", NTC2018: "§7.3.6.1"}
    unverified: [NTC2008]

  - gives: drift_case
    title: {en: What limits the drift, it: Elemento che limita lo spostamento}
    cites: {NTC2008: "§7.3.7.2", NTC2018: "§7.3.6.1"}
    unverified: [NTC2008]
    first:
      - {when: not given(is_masonry) or not is_masonry, value: analysis.infills}
      - {when: "mentions(system, 'reinforced')", is: reinforced}
      - {value: "'confined' if mentions(system, 'confined') else 'plain'"}

  - gives: damage_drift_limit
    title: {en: Drift limit at SLD, it: Limite di spostamento a SLD}
    decimals: 4
    editions:
      NTC2008:
        table: {by: drift_case, rows: {brittle: 0.005, ductile: 0.005, undamaged: 0.01, plain: 0.003, reinforced: 0.004, confined: 0.003}}
        cites: {NTC2008: "§7.3.7.2"}
        unverified: [NTC2008]
      NTC2018:
        table: {by: drift_case, rows: {brittle: 0.005, ductile: 0.0075, undamaged: 0.01, plain: 0.002, reinforced: 0.003, confined: 0.0025}}
        cites: {NTC2018: "§7.3.6.1, [7.3.11a]-[7.3.15]"}

  - gives: drift_state
    title: {en: Limit state of the drift, it: Stato limite degli spostamenti}
    value: either(stated(analysis.drift_state), 'SLO' if given(use_class) and use_class in ['III', 'IV'] else 'SLD')
    cites: {NTC2008: "§7.3.7.2", NTC2018: "§7.3.6.1"}
    unverified: [NTC2008]

  - gives: drift_limit
    in: topic
    asks: false
    title: {en: Drift limit, it: Limite di spostamento}
    symbol: "(d_r/h)_lim"
    decimals: 4
    applies: exists(drift_ratio)
    value: damage_drift_limit * (2 / 3 if drift_state == 'SLO' else 1)
    cites: {NTC2008: "§7.3.7.2", NTC2018: "§7.3.6.1"}
    unverified: [NTC2008]

checks:
  - id: analysis.participating_mass
    each: direction
    title: {en: Participating mass, it: Massa partecipante}
    subject: analysis.participating_mass_pct.*
    applies: given(analysis.participating_mass_pct[direction]) and either(stated(analysis.method), 'modal') == 'modal'
    declared: analysis.participating_mass_pct[direction]
    expected: 85
    cites: {NTC2008: "§7.3.3.1", NTC2018: "§7.3.3.1"}
    unverified: [NTC2008]
    reading:
      en: "Every mode with a significant mass must be included, and the code advises a total over 85%. By a bound of the program's own a total from 80% only warns; a lower one fails unless the report justifies it."
      it: "Vanno considerati tutti i modi con massa significativa, e le norme indicano come opportuno un totale oltre l'85%. Per una soglia propria del programma un totale dall'80% in su dà solo un'avvertenza; uno inferiore non è conforme, salvo motivazione nella relazione."
    outcomes:
      - when: analysis.participating_mass_pct[direction] >= 85
        status: pass
        message: {en: "The modes carry {analysis.participating_mass_pct[direction]}% of the mass, which reaches 85%.", it: "La massa partecipante è {analysis.participating_mass_pct[direction]}%, non meno dell'85%."}
      - when: given(analysis.justified) and has(analysis.justified, 'participating_mass')
        status: warning
        trusted: true
        message: {en: "The modes carry only {analysis.participating_mass_pct[direction]}% of the mass. The report justifies it; judge that justification.", it: "La massa partecipante è solo {analysis.participating_mass_pct[direction]}%. La relazione lo motiva; valutare la motivazione."}
      - when: analysis.participating_mass_pct[direction] >= 80
        status: warning
        direction: unsafe
        message: {en: "The modes carry {analysis.participating_mass_pct[direction]}% of the mass, a little under the 85% that the code advises.", it: "La massa partecipante è {analysis.participating_mass_pct[direction]}%, poco meno dell'85% indicato come opportuno dalle norme."}
      - when: direction == 'y' and stated(analysis.participating_mass_pct.x) < 80
        status: warning
        follows: analysis.participating_mass_pct.x
        message: &few_modes
          en: "The modes carry only {analysis.participating_mass_pct[direction]}% of the mass, under 85%. More modes are needed, or a justification (analysis.justified)."
          it: "La massa partecipante è solo {analysis.participating_mass_pct[direction]}%, meno dell'85%. Occorrono altri modi, o una motivazione (analysis.justified)."
      - {status: fail, direction: unsafe, message: *few_modes}

  - id: analysis.eccentricity
    title: {en: Accidental eccentricity, it: Eccentricità accidentale}
    subject: analysis.eccentricity_pct
    applies: given(analysis.eccentricity_pct) and not is_bridge and not is_geotechnical
    declared: analysis.eccentricity_pct
    expected: 5
    cites: {NTC2008: "§7.2.6", NTC2018: "§7.2.6"}
    unverified: [NTC2008]
    outcomes:
      - when: analysis.eccentricity_pct >= 5
        status: pass
        message: {en: "{analysis.eccentricity_pct}% of the building's width reaches the 5% required.", it: "Vale {analysis.eccentricity_pct}% della dimensione dell'edificio, non meno del 5% richiesto."}
      - when: analysis.eccentricity_pct == 0.05
        status: unknown
        needs: ask(analysis.eccentricity_pct)
        message: {en: "0.05 looks like a fraction. Give a percentage: 5.", it: "0,05 sembra una frazione. Indicare una percentuale: 5."}
      - when: given(analysis.justified) and has(analysis.justified, 'eccentricity') or given(work.uses) and not has(work.uses, 'building')
        status: warning
        trusted: true
        message:
          en: "{analysis.eccentricity_pct}% is under 5%, which binds only buildings that lack a more accurate determination. Judge the value adopted."
          it: "Vale {analysis.eccentricity_pct}%, meno del 5%, che vincola solo gli edifici privi di determinazioni più accurate. Valutare il valore adottato."
      - status: fail
        direction: unsafe
        message:
          en: "{analysis.eccentricity_pct}% of the building's width, but at least 5% is required without a more accurate determination (analysis.justified)."
          it: "Vale {analysis.eccentricity_pct}% della dimensione dell'edificio, ma senza determinazioni più accurate (analysis.justified) occorre almeno il 5%."

  - id: analysis.combination
    title: {en: Combination of the components, it: Combinazione delle componenti}
    subject: analysis.combination_pct
    applies: given(analysis.combination_pct) and either(stated(analysis.method), 'modal') != 'time_history' and not is_geotechnical
    declared: analysis.combination_pct
    expected: 30
    cites: {NTC2008: "§7.3.5", NTC2018: "§7.3.5, [7.3.10]"}
    unverified: [NTC2008]
    outcomes:
      - when: analysis.combination_pct == 'srss'
        status: warning
        message: {en: "The components are combined by SRSS. The code gives only 1.00·Ex + 0.30·Ey + 0.30·Ez, in turn.", it: "Le componenti sono combinate con la regola SRSS. Le norme indicano solo 1,00·Ex + 0,30·Ey + 0,30·Ez, a rotazione."}
      - when: analysis.combination_pct >= 30
        status: pass
        message: {en: "Each component is combined with {analysis.combination_pct}% of the others, which reaches 30%.", it: "Ogni componente è combinata con il {analysis.combination_pct}% delle altre, non meno del 30%."}
      - when: analysis.combination_pct == 0.3
        status: unknown
        needs: ask(analysis.combination_pct)
        message: {en: "0.3 looks like a fraction. Give a percentage: 30.", it: "0,3 sembra una frazione. Indicare una percentuale: 30."}
      - when: stated(structure.simplified_design) or stated(analysis.method) == 'pushover'
        status: warning
        message:
          en: "The components are combined at {analysis.combination_pct}%, under 30%. Simplified design and pushover analysis may take one direction at a time under NTC 2008; under NTC 2018 that is disputed."
          it: "Le componenti sono combinate al {analysis.combination_pct}%, meno del 30%. Con le NTC 2008 la progettazione semplificata e l'analisi pushover possono trattare una direzione alla volta; con le NTC 2018 è controverso."
      - status: fail
        direction: unsafe
        message: {en: "Each component is combined with {analysis.combination_pct}% of the others, but 30% is required.", it: "Ogni componente è combinata con il {analysis.combination_pct}% delle altre, ma è richiesto il 30%."}

  - id: analysis.second_order
    title: {en: Second-order effects, it: Effetti del secondo ordine}
    subject: analysis.theta
    applies: exists(theta)
    declared: theta
    cites: {NTC2008: "§7.3.1", NTC2018: "§7.3.1"}
    unverified: [NTC2008]
    outcomes:
      - when: theta <= 0.1
        status: pass
        message: {en: "θ = {theta:.3f} is within 0.1: they may be ignored.", it: "θ = {theta:.3f} non supera 0,1: possono essere trascurati."}
      - when: theta > 0.3
        status: fail
        direction: unsafe
        message: {en: "θ = {theta:.3f}, but it may not exceed 0.3.", it: "θ = {theta:.3f}, ma non può superare 0,3."}
      - when: stated(analysis.second_order) == 'ignored'
        status: fail
        direction: unsafe
        message: {en: "θ = {theta:.3f} is over 0.1, but the design ignores them.", it: "θ = {theta:.3f} supera 0,1, ma il progetto li trascura."}
      - when: stated(analysis.second_order) == 'nonlinear' or exists(second_order_factor) and given(analysis.second_order)
        status: pass
        message: {en: "θ = {theta:.3f}, and the design includes them as the code allows.", it: "θ = {theta:.3f} e il progetto ne tiene conto in un modo ammesso."}
      - when: exists(second_order_factor)
        status: warning
        trusted: true
        message:
          en: "θ = {theta:.3f} is over 0.1. Check that the seismic effects were multiplied by {second_order_factor:.3f}."
          it: "θ = {theta:.3f} supera 0,1. Verificare che gli effetti sismici siano stati moltiplicati per {second_order_factor:.3f}."
      - when: edition == 'NTC2018' and given(analysis.second_order)
        status: fail
        direction: unsafe
        message: {en: "θ = {theta:.3f} is over 0.2: amplifying is not enough, and a nonlinear analysis is required.", it: "θ = {theta:.3f} supera 0,2: l'amplificazione non basta e occorre un'analisi non lineare."}
      - status: warning
        trusted: true
        message: {en: "θ = {theta:.3f} is over 0.2, beyond the range of 1/(1 − θ). Check that a nonlinear analysis includes them.", it: "θ = {theta:.3f} supera 0,2, oltre il campo di 1/(1 − θ). Verificare che siano valutati con un'analisi non lineare."}

  - id: analysis.drift
    title: {en: Storey drift, it: Spostamento d'interpiano}
    subject: analysis.drift_ratio
    applies: exists(drift_ratio) and not is_bridge and not is_geotechnical
    declared: drift_ratio
    expected: drift_limit
    cites: {NTC2008: "§7.3.7.2", NTC2018: "§7.3.6.1"}
    unverified: [NTC2008]
    outcomes:
      - when: given(required_limit_states) and drift_state not in required_limit_states
        status: warning
        trusted: true
        message: {en: "dr/h = {drift_ratio:.4f} was not judged: {drift_state} is not required of this work.", it: "dr/h = {drift_ratio:.4f} non è stato valutato: lo {drift_state} non è richiesto per quest'opera."}
      - when: not given(drift_limit) and drift_ratio <= suppose(drift_limit, drift_case='brittle')
        status: pass
        message: {en: "dr/h = {drift_ratio:.4f} at {drift_state} is within the limit for any infill.", it: "dr/h = {drift_ratio:.4f} a {drift_state} rispetta il limite per qualsiasi tamponatura."}
      - when: not given(drift_limit) and drift_ratio > suppose(drift_limit, drift_case='undamaged', drift_state=either(stated(analysis.drift_state), 'SLD'))
        status: fail
        direction: unsafe
        message: {en: "dr/h = {drift_ratio:.4f} is over the limit for any infill.", it: "dr/h = {drift_ratio:.4f} supera il limite per qualsiasi tamponatura."}
      - when: drift_ratio < drift_limit or drift_ratio == drift_limit and drift_case != 'confined'
        status: pass
        message: {en: "dr/h = {drift_ratio:.4f} at {drift_state} is within {drift_limit:.4f}.", it: "dr/h = {drift_ratio:.4f} a {drift_state} rispetta il limite di {drift_limit:.4f}."}
      - when: not given(analysis.drift_state) and drift_state == 'SLO' and drift_ratio <= damage_drift_limit
        status: unknown
        needs: ask(analysis.drift_state)
        message:
          en: "dr/h = {drift_ratio:.4f} would do at SLD, but class {use_class} must keep within {drift_limit:.4f} at SLO."
          it: "dr/h = {drift_ratio:.4f} è ammissibile a SLD, ma in classe {use_class} a SLO non va superato {drift_limit:.4f}."
      - when: edition == 'NTC2008' and drift_case in ['plain', 'reinforced', 'confined']
        status: warning
        direction: unsafe
        message:
          en: "dr/h = {drift_ratio:.4f} at {drift_state} is over {drift_limit:.4f}, a limit for masonry that could not be confirmed in the 2008 text."
          it: "dr/h = {drift_ratio:.4f} a {drift_state} supera {drift_limit:.4f}, limite per la muratura che non è stato possibile riscontrare nel testo del 2008."
      - status: fail
        direction: unsafe
        message: {en: "dr/h = {drift_ratio:.4f} at {drift_state} does not meet the limit of {drift_limit:.4f}.", it: "dr/h = {drift_ratio:.4f} a {drift_state} non rispetta il limite di {drift_limit:.4f}."}
