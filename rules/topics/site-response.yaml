# §7.11.3.1: the project's accelerograms, as motions of outcropping rock, run through its soil column.
topic: {id: soil_column, title: {en: Site response analysis, it: Analisi di risposta sismica locale}, raised_by: [soil_column]}

facts:
  soil_column: {type: section, title: {en: Soil column, it: Colonna di terreno}}
  soil_column.layers: {type: list, required: true, from_file: true, min_items: 2, max_items: 300, title: {en: "Layers, down to the bedrock", it: Strati fino al substrato}}
  soil_column.layers.*: {type: section, title: {en: Layer, it: Strato}}
  soil_column.layers.*.name: {type: text, title: {en: Name, it: Nome}}
  soil_column.layers.*.thickness_m: {type: number, required_except_last: true, symbol: h, unit: m, min: 0.01, max: 2000, title: {en: Thickness, it: Spessore}}
  soil_column.layers.*.vs_m_s: {type: number, required: true, symbol: V_S, unit: m/s, min: 10, max: 6000, title: {en: Shear-wave velocity, it: Velocità delle onde di taglio}}
  soil_column.layers.*.unit_weight_kn_m3: {type: number, required: true, symbol: γ, unit: kN/m³, min: 5, max: 35, title: {en: Unit weight, it: Peso di volume}}
  soil_column.layers.*.damping_pct: {type: number, without: [curves], symbol: D, unit: "%", min: 0, max: 45, title: {en: Fixed damping, it: Smorzamento fisso}}
  soil_column.layers.*.curves: {type: section, shorthand: model, title: {en: Curves of stiffness and damping, it: Curve di decadimento e smorzamento}}
  soil_column.layers.*.curves.model: {type: choice, title: {en: Built-in curves, it: Curve di letteratura}, choices: {darendeli: {en: Darendeli (2001), it: Darendeli (2001)}}}
  soil_column.layers.*.curves.strain_pct: {type: series, with: [modulus_ratio, damping_pct], without: [model], unit: "%", title: {en: Shear strains, it: Deformazioni a taglio}}
  soil_column.layers.*.curves.modulus_ratio: {type: series, symbol: G/G_0, title: {en: Modulus ratios, it: Moduli normalizzati}}
  soil_column.layers.*.curves.damping_pct: {type: series, unit: "%", title: {en: Dampings, it: Smorzamenti}}
  soil_column.layers.*.plasticity_index: {type: number, symbol: I_P, unit: "%", min: 0, max: 200, title: {en: Plasticity index, it: Indice di plasticità}}
  soil_column.layers.*.ocr: {type: number, symbol: OCR, min: 1, max: 50, title: {en: Overconsolidation ratio, it: Grado di sovraconsolidazione}}
  soil_column.layers.*.k0: {type: number, symbol: K_0, min: 0.2, max: 3, title: {en: Coefficient of earth pressure at rest, it: Coefficiente di spinta a riposo}}
  soil_column.water_table_m: {type: number, unit: m, min: 0, max: 2000, title: {en: Depth of the water table, it: Profondità della falda}}
  soil_column.strain_ratio: {type: number, default: 0.65, min: 0.1, max: 1, title: {en: Effective over peak strain, it: Rapporto tra deformazione efficace e massima}, assumed: {en: The effective strain is taken as 0.65 of the peak., it: "La deformazione efficace è assunta pari a 0,65 volte la massima."}}

values:
  - {gives: column_depth, in: topic, symbol: H, unit: m, decimals: 1, title: {en: Depth of the bedrock, it: Profondità del substrato}, value: "column_figure(soil_column.layers, 'depth')", cites: &analysis {NTC2008: "§7.11.3", NTC2018: "§7.11.3.1"}}
  - {gives: column_period, in: topic, symbol: T_0, unit: s, decimals: 3, title: {en: "Elastic period, 4·Σh/Vs", it: "Periodo elastico, 4·Σh/Vs"}, value: "4 * column_figure(soil_column.layers, 'travel_time')", cites: *analysis}

  - {gives: column_strain_ratio, title: {en: Effective over peak strain, it: Rapporto tra deformazione efficace e massima}, value: soil_column.strain_ratio, cites: *analysis}

  - gives: column_water_table
    title: {en: Depth of the water table, it: Profondità della falda}
    unit: m
    applies: column_figure(soil_column.layers, 'built_in_curves') > 0
    cites: *analysis
    reading:
      en: "Darendeli's curves are taken for 10 cycles at 1 Hz, at the mean effective stress of each slice. Unless a layer states them, the plasticity index is 0, OCR is 1 and K0 is 0.5."
      it: "Le curve di Darendeli sono valutate per 10 cicli a 1 Hz, alla tensione media efficace di ogni sottostrato. Se lo strato non li indica, l'indice di plasticità è 0, OCR è 1 e K0 è 0,5."
    first:
      - {when: given(soil_column.water_table_m), value: soil_column.water_table_m}
      - {value: column_depth, assumes: {fact: soil_column.water_table_m, en: The soil column is taken to be above the water table., it: Si assume che la colonna di terreno sia sopra la falda.}}

  - gives: column_analysis
    each: record
    title: {en: Equivalent-linear analysis, it: Analisi lineare equivalente}
    applies: records_on_rock and not stated(record.vertical)
    value: >-
      soil_response(soil_column.layers, column_water_table, column_strain_ratio, record.acceleration_g, record.dt_s, record.scale,
      records_damping, either(max(longest_period, stated(structure.period_s)), longest_period))
    cites: *analysis
    reading:
      en: "The analysis is one-dimensional, equivalent-linear and in total stress: it knows nothing of buried valleys, relief or pore pressure."
      it: "L'analisi è monodimensionale, lineare equivalente e in tensioni totali: non considera valli sepolte, rilievi né pressioni interstiziali."

  - {gives: rock_spectrum, each: record, in: topic, unit: g, title: {en: Spectrum on rock, it: Spettro su roccia}, value: "curve_of(column_analysis, 'rock')", cites: *analysis}
  - {gives: surface_spectrum, each: record, in: topic, unit: g, title: {en: Spectrum at the surface, it: Spettro in superficie}, value: "curve_of(column_analysis, 'surface')", cites: *analysis}
  - {gives: strain_profile, each: record, in: topic, unit: "%", title: {en: Peak shear strain, it: Deformazione a taglio massima}, value: "curve_of(column_analysis, 'strain')", cites: *analysis}
  - {gives: acceleration_profile, each: record, in: topic, unit: g, title: {en: Peak acceleration, it: Accelerazione massima}, value: "curve_of(column_analysis, 'acceleration')", cites: *analysis}
  - {gives: largest_strain, each: record, unit: "%", decimals: 3, title: {en: Largest strain, it: Deformazione massima}, value: "figure_of(column_analysis, 'strain_pct')", cites: *analysis}

  - {gives: rock_mean, in: topic, unit: g, title: {en: Mean on rock, it: Media su roccia}, value: mean_spectrum(list(rock_spectrum for record in records)), cites: *analysis}
  - {gives: surface_mean, in: topic, unit: g, title: {en: Mean at the surface, it: Media in superficie}, value: mean_spectrum(list(surface_spectrum for record in records)), cites: *analysis}
  - {gives: strain_mean, in: topic, unit: "%", title: {en: Mean of the peak strains, it: Media delle deformazioni massime}, value: mean_spectrum(list(strain_profile for record in records)), cites: *analysis}
  - {gives: acceleration_mean, in: topic, unit: g, title: {en: Mean of the peak accelerations, it: Media delle accelerazioni massime}, value: mean_spectrum(list(acceleration_profile for record in records)), cites: *analysis}
  - {gives: column_state, in: topic, applies: exists(surface_mean), title: {en: Limit state, it: Stato limite}, value: records.limit_state, cites: *analysis}

  - gives: FA_short
    in: topic
    title: {en: "Amplification factor, 0.1–0.5 s", it: "Fattore di amplificazione, 0,1–0,5 s"}
    symbol: FA
    decimals: 2
    applies: peak(rock_mean) > 0
    value: mean_between(surface_mean, 0.1, 0.5) / mean_between(rock_mean, 0.1, 0.5)
    cites: *analysis
    reading:
      en: "An amplification factor is the integral of the mean spectrum at the surface over that on rock, in the ranges of period used in microzonation."
      it: "Il fattore di amplificazione è il rapporto tra gli integrali dello spettro medio in superficie e su roccia, negli intervalli di periodo della microzonazione."
  - {gives: FA_middle, in: topic, symbol: FA, decimals: 2, applies: exists(FA_short), title: {en: "Amplification factor, 0.4–0.8 s", it: "Fattore di amplificazione, 0,4–0,8 s"}, value: "mean_between(surface_mean, 0.4, 0.8) / mean_between(rock_mean, 0.4, 0.8)", cites: *analysis}
  - {gives: FA_long, in: topic, symbol: FA, decimals: 2, applies: exists(FA_short), title: {en: "Amplification factor, 0.7–1.1 s", it: "Fattore di amplificazione, 0,7–1,1 s"}, value: "mean_between(surface_mean, 0.7, 1.1) / mean_between(rock_mean, 0.7, 1.1)", cites: *analysis}

  - {gives: column_ST, symbol: S_T, decimals: 3, title: {en: Topographic factor, it: Coefficiente topografico}, value: ST if given(ST) else 1, cites: *analysis}
  - gives: column_spectrum
    in: topic
    title: {en: Spectrum of the site, it: Spettro del sito}
    unit: g
    value: scaled(surface_mean, column_ST, none)
    cites: *analysis
    reading:
      en: "The site's spectrum is the mean at the surface times ST, since a one-dimensional analysis has no topographic amplification."
      it: "Lo spettro del sito è la media in superficie moltiplicata per ST, perché l'analisi monodimensionale non comprende l'amplificazione topografica."

  # Regularised as a designer's own spectrum is.
  - {gives: column_amax, in: topic, symbol: a_max, unit: g, decimals: 3, title: {en: Regularised peak acceleration, it: Accelerazione massima regolarizzata}, value: "first(suppose(regular_amax, site_table=column_spectrum) for state in states)", cites: &ordinance {ORD-55-2018: "Appendice 1"}, unverified: &unseen [ORD-55-2018]}
  - {gives: column_F0, in: topic, symbol: F_0, decimals: 3, title: {en: Regularised amplification, it: Amplificazione regolarizzata}, value: "first(suppose(regular_F0, site_table=column_spectrum) for state in states)", cites: *ordinance, unverified: *unseen}
  - {gives: column_TB, in: topic, symbol: T_B, unit: s, decimals: 3, title: {en: Start of the regularised plateau, it: Inizio del plateau regolarizzato}, value: "first(suppose(regular_TB, site_table=column_spectrum) for state in states)", cites: *ordinance, unverified: *unseen}
  - {gives: column_TC, in: topic, symbol: T_C, unit: s, decimals: 3, title: {en: End of the regularised plateau, it: Fine del plateau regolarizzato}, value: "first(suppose(regular_TC, site_table=column_spectrum) for state in states)", cites: *ordinance, unverified: *unseen}
  - {gives: column_TD, in: topic, symbol: T_D, unit: s, decimals: 3, title: {en: Start of constant displacement, it: Inizio del tratto a spostamento costante}, value: "first(suppose(regular_TD, site_table=column_spectrum) for state in states)", cites: *ordinance, unverified: *unseen}
  - {gives: column_S, in: topic, symbol: S, decimals: 3, title: {en: "Equivalent site factor, amax/ag", it: "Coefficiente di sito equivalente, amax/ag"}, value: column_amax / first(ag for state in states if state == column_state), cites: *analysis}
  - {gives: column_regularised, in: topic, unit: g, title: {en: Regularised spectrum, it: Spettro regolarizzato}, value: "first(suppose(regular_spectrum, site_table=column_spectrum) for state in states)", cites: *ordinance, unverified: *unseen}

  - gives: column_simplified
    in: topic
    title: {en: Simplified spectrum, it: Spettro semplificato}
    unit: g
    applies: given(benchmark_subsoil)
    value: first(suppose(horizontal_elastic, site_spectrum=none, eta=1, subsoil=benchmark_subsoil, ST=column_ST) for state in states if state == column_state)
    cites: {NTC2008: "§3.2.3.2.1, (3.2.4)", NTC2018: "§3.2.3.2.1, [3.2.2]"}
  - {gives: column_designers, in: topic, unit: g, title: {en: The project's site spectrum, it: Spettro di sito del progetto}, value: "first(suppose(site_spectrum, eta=1) for state in states if state == column_state)", cites: *analysis}
  - {gives: column_compared_from, unit: s, title: {en: Shortest period at which studies are compared, it: Periodo minimo del confronto tra studi}, value: 0.1, cites: *analysis}
  - {gives: column_compared, unit: g, title: {en: Spectrum of the site over the periods compared, it: Spettro del sito nei periodi del confronto}, value: "sampled(column_spectrum, column_compared_from, studies_compared_to)", cites: *analysis}
  - {gives: column_over_simplified, decimals: 3, title: {en: Highest ratio of computed to simplified spectrum, it: Massimo rapporto tra spettro calcolato e semplificato}, value: "highest_ratio(column_compared, column_simplified)", cites: *analysis}
  - gives: column_excess
    title: {en: Highest ratio of computed to the project's spectrum, it: Massimo rapporto tra spettro calcolato e del progetto}
    decimals: 3
    # The project's spectrum may be either the raw or the regularised one.
    value: >-
      min(highest_ratio(column_compared, column_designers),
      either(highest_ratio(sampled(column_regularised, column_compared_from, studies_compared_to), column_designers), highest_ratio(column_compared, column_designers)))
    cites: *analysis

checks:
  - id: soil_column.input
    title: {en: Model of the site, it: Modello del sito}
    subject: soil_column
    cites: *analysis
    outcomes:
      - when: given(records.analysis) and not exists(records_on_rock)
        status: warning
        message:
          en: "The soil column was not analysed: the accelerograms are for a {records.analysis} analysis, not motions of rock. If they are its input, set records.analysis to site_response."
          it: "La colonna di terreno non è stata analizzata: gli accelerogrammi sono per un'analisi {records.analysis}, non moti su roccia. Se ne sono l'input, indicare site_response in records.analysis."
      - when: not given(records.set)
        status: unknown
        needs: ask(records.set)
        message: {en: The soil column cannot be analysed without accelerograms on rock., it: La colonna di terreno non è analizzabile senza accelerogrammi su roccia.}
      - when: given(unstable_ground) and unstable_ground or stated(topography.shape) == 'complex'
        status: warning
        message:
          en: "The ground is liquefiable or unstable, or the relief complex, which a one-dimensional analysis in total stress cannot represent."
          it: "Il terreno è liquefacibile o instabile, oppure la morfologia è complessa: un'analisi monodimensionale in tensioni totali non può rappresentarlo."
      - when: column_figure(soil_column.layers, 'bedrock_vs') < 800
        status: warning
        message:
          en: "The column ends on ground of {column_figure(soil_column.layers, 'bedrock_vs')} m/s, but the records stand for rock of at least 800 m/s. The amplification of what lies between is left out."
          it: "La colonna termina su un terreno con {column_figure(soil_column.layers, 'bedrock_vs')} m/s, ma gli accelerogrammi si riferiscono a roccia con almeno 800 m/s. È trascurata l'amplificazione degli strati intermedi."

  - id: soil_column.convergence
    title: {en: Convergence, it: Convergenza}
    subject: topics.soil_column.surface_mean
    applies: exists(surface_mean)
    cites: *analysis
    outcomes:
      - when: any(not flag_of(column_analysis, 'converged') for record in records)
        status: unknown
        message:
          en: "The analysis does not converge for {sum(1 for record in records if not flag_of(column_analysis, 'converged'))} of the records: stiffness or damping still changes by {max(figure_of(column_analysis, 'change_pct') for record in records):.1f}% an iteration. Do not rely on it; check the curves and the softest layers."
          it: "L'analisi non converge per {sum(1 for record in records if not flag_of(column_analysis, 'converged'))} degli accelerogrammi: rigidezza o smorzamento variano ancora di {max(figure_of(column_analysis, 'change_pct') for record in records):.1f}% per iterazione. Il risultato non è affidabile; controllare le curve e gli strati più deformabili."
      - status: pass
        message: {en: The analysis converges for every record., it: L'analisi converge per tutti gli accelerogrammi.}

  - id: soil_column.strain
    title: {en: Range of strain, it: Campo di deformazione}
    subject: topics.soil_column.strain_mean
    applies: exists(surface_mean)
    cites: *analysis
    reading:
      en: "The equivalent-linear method is taken to be doubtful beyond a peak strain of 0.4%, and out of its range beyond 1%. These bounds are not the code's."
      it: "Il metodo lineare equivalente è ritenuto dubbio oltre una deformazione massima dello 0,4% e fuori dal suo campo oltre l'1%. Questi limiti non sono di norma."
    outcomes:
      - when: any(largest_strain > 1 for record in records)
        status: warning
        message:
          en: "The strain reaches {max(largest_strain for record in records):.2f}%, beyond the range of the equivalent-linear method. A nonlinear analysis is needed."
          it: "La deformazione raggiunge {max(largest_strain for record in records):.2f}%, oltre il campo del metodo lineare equivalente. Occorre un'analisi non lineare."
      - when: any(flag_of(column_analysis, 'beyond_curves') for record in records)
        status: warning
        message:
          en: "The strain, of up to {max(largest_strain for record in records):.3f}%, passes the end of a layer's curves, whose last values were used. Extend them."
          it: "La deformazione, fino a {max(largest_strain for record in records):.3f}%, supera l'estremo delle curve di uno strato, di cui sono stati usati gli ultimi valori. Estenderle."
      - when: any(largest_strain > 0.4 for record in records)
        status: warning
        message:
          en: "The strain reaches {max(largest_strain for record in records):.2f}%, at which the equivalent-linear method loses accuracy, most at short periods. Consider a nonlinear analysis."
          it: "La deformazione raggiunge {max(largest_strain for record in records):.2f}%: il metodo lineare equivalente perde accuratezza, soprattutto ai bassi periodi. Valutare un'analisi non lineare."
      - status: pass
        message:
          en: "The strain is at most {max(largest_strain for record in records):.3f}%, within the range of the equivalent-linear method."
          it: "La deformazione è al più {max(largest_strain for record in records):.3f}%, nel campo del metodo lineare equivalente."

  - id: soil_column.comparison
    title: {en: Computed spectrum, it: Spettro calcolato}
    subject: topics.soil_column.column_spectrum
    applies: exists(column_spectrum)
    cites: *analysis
    outcomes:
      - when: column_excess * study_tolerance > 1
        status: warning
        direction: unsafe
        message:
          en: "At T = {period_of_highest_ratio(column_compared, column_designers):.2f} s the project's {column_state} site spectrum is only {100 / highest_ratio(column_compared, column_designers):.0f}% of the one computed from its soil column and records. Ask for the difference to be explained."
          it: "A T = {period_of_highest_ratio(column_compared, column_designers):.2f} s lo spettro di sito del progetto a {column_state} vale solo {100 / highest_ratio(column_compared, column_designers):.0f}% di quello calcolato dalla sua colonna di terreno e dai suoi accelerogrammi. Chiedere ragione della differenza."
      - when: exists(column_excess)
        status: pass
        message:
          en: "The project's {column_state} site spectrum is nowhere more than {100 - 100 * study_tolerance:.0f}% below the one computed from its soil column and records, raw or regularised."
          it: "Lo spettro di sito del progetto a {column_state} non è mai inferiore di oltre {100 - 100 * study_tolerance:.0f}% a quello calcolato dalla sua colonna di terreno e dai suoi accelerogrammi, grezzo o regolarizzato."
      - when: column_over_simplified * study_tolerance > 1
        status: warning
        message:
          en: "At T = {period_of_highest_ratio(column_compared, column_simplified):.2f} s the computed {column_state} spectrum is {column_over_simplified:.2f} times the simplified one for category {benchmark_subsoil}. It enters the design spectra only if adopted as site_response."
          it: "A T = {period_of_highest_ratio(column_compared, column_simplified):.2f} s lo spettro calcolato a {column_state} è {column_over_simplified:.2f} volte quello semplificato di categoria {benchmark_subsoil}. Entra negli spettri di progetto solo se adottato come site_response."
      - when: exists(column_simplified)
        status: pass
        message:
          en: "The computed {column_state} spectrum is from {lowest_ratio(column_compared, column_simplified):.2f} to {column_over_simplified:.2f} times the simplified one for category {benchmark_subsoil}."
          it: "Lo spettro calcolato a {column_state} è tra {lowest_ratio(column_compared, column_simplified):.2f} e {column_over_simplified:.2f} volte quello semplificato di categoria {benchmark_subsoil}."
