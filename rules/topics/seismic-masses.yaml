# §2.5.3 (§3.2.4 in NTC 2008): the masses that the earthquake moves, and the seismic combination.
topic: {id: masses, title: {en: Seismic masses, it: Masse sismiche}, raised_by: [masses]}
scopes:
  load: {plural: loads, over: masses.loads}

facts:
  masses: {type: section, title: {en: Seismic masses, it: Masse sismiche}}
  masses.loads:
    type: list
    max_items: 200
    title: {en: Characteristic loads, it: Carichi caratteristici}
    question: {en: "What are the characteristic loads, permanent and variable?", it: "Quali sono i carichi caratteristici, permanenti e variabili?"}
  masses.loads.*: {type: section, title: {en: Load, it: Carico}}
  masses.loads.*.name: {type: text, title: {en: Name, it: Nome}}
  masses.loads.*.category:
    type: choice
    title: {en: Category of the load, it: Categoria del carico}
    question: {en: "What is the category of the load?", it: "Qual è la categoria del carico?"}
    choices:
      G1: {en: Structural permanent, it: Permanente strutturale}
      G2: {en: Non-structural permanent, it: Permanente non strutturale}
      A: {en: "A, residential", it: "A, residenziale"}
      B: {en: "B, offices", it: "B, uffici"}
      C: {en: "C, crowds", it: "C, affollamento"}
      D: {en: "D, shops", it: "D, commerciale"}
      E: {en: "E, storage and industry", it: "E, magazzini e industria"}
      F: {en: "F, vehicles up to 30 kN", it: "F, veicoli fino a 30 kN"}
      G: {en: "G, vehicles over 30 kN", it: "G, veicoli oltre 30 kN"}
      H: {en: "H, roofs reached only for maintenance", it: "H, coperture accessibili per sola manutenzione"}
      snow_low: {en: Snow up to 1000 m, it: Neve fino a 1000 m}
      snow_high: {en: Snow above 1000 m, it: Neve oltre 1000 m}
      wind: {en: Wind, it: Vento}
      thermal: {en: Temperature, it: Variazioni termiche}
      other: {en: "Other, with its own ψ2", it: "Altro, con ψ2 proprio", also: [I, K]}
  masses.loads.*.load_kn: {type: number, required: true, symbol: F_k, unit: kN, min: 0, max: 100000000, title: {en: Characteristic value, it: Valore caratteristico}}
  masses.loads.*.psi2:
    type: number
    symbol: ψ_2
    min: 0
    max: 1
    title: {en: Combination factor ψ2, it: Coefficiente di combinazione ψ2}
    question: {en: "What ψ2 does the design adopt? The code leaves it to each case.", it: "Quale ψ2 adotta il progetto? Le norme lo lasciano da valutare caso per caso."}
  masses.seismic_effect_kn: {type: number, symbol: E, unit: kN, min: 0, max: 100000000, title: {en: Effect of the seismic action, it: Effetto dell'azione sismica}}
  masses.prestress_kn: {type: number, symbol: P, unit: kN, default: 0, title: {en: Effect of prestress, it: Effetto della precompressione}}
  masses.declared_weight_kn: {type: number, symbol: W, unit: kN, above: 0, max: 100000000, title: {en: Declared seismic weight, it: Peso sismico dichiarato}}
  masses.declared_mass_t: {type: number, symbol: m, unit: t, above: 0, max: 100000000, title: {en: Declared seismic mass, it: Massa sismica dichiarata}}

values:
  # Permanent loads count in full.
  - gives: table_psi2
    each: load
    title: {en: Factor of the code, it: Coefficiente di norma}
    symbol: ψ_2
    applies: given(load.category) or not given(load.psi2)
    cites: {NTC2008: "§2.5.3", NTC2018: "§2.5.2, Tab. 2.5.I"}
    unverified: [NTC2008]
    table:
      by: load.category
      rows: {G1: 1, G2: 1, A: 0.3, B: 0.3, C: 0.6, D: 0.6, E: 0.8, F: 0.6, G: 0.3, H: 0, snow_low: 0, snow_high: 0.2, wind: 0, thermal: 0}

  - gives: psi2
    each: load
    title: {en: Combination factor, it: Coefficiente di combinazione}
    symbol: ψ_2
    value: either(max(table_psi2, stated(load.psi2)), table_psi2, load.psi2)
    cites: {NTC2008: "§2.5.3", NTC2018: "§2.5.2, Tab. 2.5.I"}
    unverified: [NTC2008]

  - {gives: seismic_weight, in: topic, title: {en: Seismic weight, it: Peso sismico}, symbol: W, unit: kN, decimals: 1, value: sum(psi2 * load.load_kn for load in loads), cites: {NTC2008: "§3.2.4", NTC2018: "§2.5.3, [2.5.7]"}}
  - {gives: seismic_mass, in: topic, title: {en: Seismic mass, it: Massa sismica}, symbol: m, unit: t, decimals: 1, value: seismic_weight / g, cites: {NTC2008: "§3.2.4", NTC2018: "§2.5.3, [2.5.7]"}}
  - {gives: weight_as_given, title: {en: Seismic weight with ψ2 as given, it: Peso sismico con i ψ2 indicati}, symbol: W, unit: kN, decimals: 1, value: "sum(either(stated(load.psi2), psi2) * load.load_kn for load in loads)", cites: {NTC2008: "§3.2.4", NTC2018: "§2.5.3, [2.5.7]"}}
  - {gives: mass_as_given, title: {en: Seismic mass with ψ2 as given, it: Massa sismica con i ψ2 indicati}, symbol: m, unit: t, decimals: 1, value: weight_as_given / g, cites: {NTC2008: "§3.2.4", NTC2018: "§2.5.3, [2.5.7]"}}
  - {gives: combination_max, in: topic, title: {en: Seismic combination with +E, it: Combinazione sismica con +E}, symbol: "F_d,max", unit: kN, decimals: 1, value: seismic_weight + masses.prestress_kn + stated(masses.seismic_effect_kn), cites: {NTC2008: "§3.2.4", NTC2018: "§2.5.3, [2.5.5]"}}
  - {gives: combination_min, in: topic, title: {en: Seismic combination with −E, it: Combinazione sismica con −E}, symbol: "F_d,min", unit: kN, decimals: 1, value: seismic_weight + masses.prestress_kn - stated(masses.seismic_effect_kn), cites: {NTC2008: "§3.2.4", NTC2018: "§2.5.3, [2.5.5]"}}

checks:
  - id: masses.psi2
    each: load
    title: {en: Combination factor, it: Coefficiente di combinazione}
    subject: masses.loads.*.psi2
    applies: given(load.psi2) and exists(table_psi2)
    declared: load.psi2
    expected: table_psi2
    cites_from: table_psi2
    outcomes:
      - {when: load.psi2 < table_psi2, status: fail, direction: unsafe, message: {en: "{load.psi2} is less than the code's {table_psi2}.", it: "{load.psi2} è inferiore al valore di norma, {table_psi2}."}}
      - {when: load.psi2 > table_psi2, status: warning, direction: safe, message: {en: "{load.psi2} is more than the code's {table_psi2}, and was adopted.", it: "{load.psi2} supera il valore di norma, {table_psi2}, ed è stato adottato."}}
      - {status: pass, message: {en: "{load.psi2} is the code's value.", it: "{load.psi2} è il valore di norma."}}

  - id: masses.permanent
    title: {en: Permanent loads, it: Carichi permanenti}
    subject: masses.loads
    applies: given(seismic_weight) and all(psi2 < 1 for load in loads)
    cites: {NTC2008: "§3.2.4", NTC2018: "§2.5.3, [2.5.7]"}
    outcomes:
      - {status: warning, direction: unsafe, message: {en: "No permanent load is listed, so the seismic weight leaves out G1 and G2.", it: "Non è indicato alcun carico permanente: il peso sismico non comprende G1 e G2."}}

comparisons:
  - {id: masses.weight, declared: masses.declared_weight_kn, value: seismic_weight, decimals: 0, unsafe: lower, also: [{value: weight_as_given, note: {en: with ψ2 as given, it: con i ψ2 indicati}}]}
  - {id: masses.mass, declared: masses.declared_mass_t, value: seismic_mass, decimals: 0, unsafe: lower, also: [{value: mass_as_given, note: {en: with ψ2 as given, it: con i ψ2 indicati}}]}
