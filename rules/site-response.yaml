# §3.2.2 and §7.11.3: when a site response analysis is compulsory, and the spectra it gives.
acts:
  ORD-55-2018:
    short: Ord. 55/2018
    title: {en: "Ordinance 55 of 24 April 2018 of the Commissioner for the reconstruction after the 2016 earthquake", it: "Ordinanza n. 55 del 24 aprile 2018 del Commissario straordinario per la ricostruzione, sisma 2016"}
    date: 2018-04-24

facts:
  declared.site_study:
    type: boolean
    title: {en: The declared parameters come from a site response analysis, it: I parametri dichiarati derivano da un'analisi di risposta sismica locale}

values:
  - gives: site_response_required
    in: values
    title: {en: Site response analysis compulsory, it: Analisi di risposta sismica locale obbligatoria}
    value: not exists(subsoil) or subsoil in ['S1', 'S2'] or not exists(topography)
    cites: {NTC2008: "§3.2.2", NTC2018: "§3.2.2"}

  - {gives: site_table, each: state, title: {en: Spectrum as tabulated by the study, it: Spettro tabellato dallo studio}, unit: g, value: "tabulated(stated(site_response[state]))", cites: &study {NTC2008: "§7.11.3", NTC2018: "§7.11.3.1"}}

  - gives: site_spectrum
    each: state
    title: {en: Spectrum from site response analysis, it: Spettro da risposta sismica locale}
    symbol: "S_e,RSL"
    unit: g
    cites: *study
    first:
      - when: given(site_response[state])
        value: site_table
        reading:
          en: "An elastic spectrum from a site response analysis is adopted as given, with its own damping and topographic amplification."
          it: "Lo spettro elastico da risposta sismica locale è adottato come fornito, con il proprio smorzamento e la propria amplificazione topografica."
      - when: declared_from_study
        value: four_branches(study_amax, study_amax * eta * study_F0, study_TB, study_TC, study_TD, longest_period, none)

  # A tabulated spectrum brought to the code's shape.
  - {gives: regular_TA, each: state, symbol: T_A, unit: s, decimals: 3, title: {en: Period of the largest acceleration, it: Periodo della massima accelerazione}, value: period_of_peak(site_table), cites: &ordinance {ORD-55-2018: "Appendice 1"}, unverified: &unseen [ORD-55-2018]}
  - gives: regular_TV
    each: state
    title: {en: Period of the largest velocity, it: Periodo della massima velocità}
    symbol: T_V
    unit: s
    decimals: 3
    cites: *ordinance
    unverified: *unseen
    first:
      - when: has_plateau(site_table)
        value: middle_of_level(over_frequency(site_table, 1))
        reading:
          en: "A spectrum with a plateau has no single peak of acceleration or velocity: the middle of each level stretch is taken."
          it: "Uno spettro con plateau non ha un unico massimo di accelerazione o di velocità: si assume il centro di ciascun tratto costante."
      - value: period_of_peak(over_frequency(site_table, 1))
  - gives: regular_SAm
    each: state
    title: {en: Mean acceleration about its peak, it: Accelerazione media attorno al massimo}
    symbol: SA_m
    unit: g
    decimals: 3
    applies: covers(site_table, 0.05, 1.2 * regular_TV)
    value: mean_between(site_table, 0.5 * regular_TA, 1.5 * regular_TA)
    cites: *ordinance
    unverified: *unseen
  - {gives: regular_SVm, each: state, symbol: SV_m, unit: g·s, decimals: 4, title: {en: Mean velocity about its peak, it: Velocità media attorno al massimo}, value: "mean_between(over_frequency(site_table, 1), 0.8 * regular_TV, 1.2 * regular_TV)", cites: *ordinance, unverified: *unseen}
  - {gives: regular_TC, each: state, symbol: T_C, unit: s, decimals: 3, title: {en: End of the regularised plateau, it: Fine del plateau regolarizzato}, value: 6.2831853 * regular_SVm / regular_SAm, cites: *ordinance, unverified: *unseen}
  - {gives: regular_TB, each: state, symbol: T_B, unit: s, decimals: 3, title: {en: Start of the regularised plateau, it: Inizio del plateau regolarizzato}, value: regular_TC / 3, cites: *ordinance, unverified: *unseen}
  - {gives: regular_T0, each: state, symbol: T_0, unit: s, title: {en: Shortest period read, it: Periodo minimo considerato}, value: "max(0.01, first_period(site_table))", cites: *ordinance, unverified: *unseen}
  - gives: regular_amax
    each: state
    title: {en: Regularised peak acceleration, it: Accelerazione massima regolarizzata}
    symbol: a_max
    unit: g
    decimals: 3
    applies: regular_TB > regular_T0 and ordinate(site_table, regular_T0) > regular_SAm * regular_T0 / regular_TB
    value: (ordinate(site_table, regular_T0) - regular_SAm * regular_T0 / regular_TB) / (1 - regular_T0 / regular_TB)
    cites: *ordinance
    unverified: *unseen
  - {gives: regular_F0, each: state, symbol: F_0, decimals: 3, title: {en: Regularised amplification, it: Amplificazione regolarizzata}, value: regular_SAm / regular_amax, cites: *ordinance, unverified: *unseen}
  - {gives: regular_TD, each: state, symbol: T_D, unit: s, decimals: 3, title: {en: Start of constant displacement, it: Inizio del tratto a spostamento costante}, value: "max(4.0 * regular_amax + 1.6, regular_TC)", cites: *ordinance, unverified: *unseen}
  - gives: regular_spectrum
    each: state
    title: {en: Regularised spectrum, it: Spettro regolarizzato}
    unit: g
    value: four_branches(regular_amax, regular_SAm, regular_TB, regular_TC, regular_TD, longest_period, none)
    cites: *ordinance
    unverified: *unseen

  # The shape that the report itself declares.
  - gives: study_amax
    each: state
    title: {en: Peak acceleration of the study, it: Accelerazione massima dello studio}
    symbol: a_max
    unit: g
    decimals: 3
    value: >-
      either(stated(declared.limit_states[state].amax),
      either(stated(declared.limit_states[state].ag), ag if given(declared.limit_states[state].S) else none)
      * either(stated(declared.limit_states[state].S),
      either(stated(declared.limit_states[state].SS), 1) * either(stated(declared.limit_states[state].ST), stated(declared.ST), 1)))
    cites: *study
  - {gives: study_F0, each: state, symbol: F_0, decimals: 3, title: {en: Amplification of the study, it: Amplificazione dello studio}, value: "stated(declared.limit_states[state].F0)", cites: *study}
  - gives: study_TC
    each: state
    title: {en: End of the study's plateau, it: Fine del plateau dello studio}
    symbol: T_C
    unit: s
    decimals: 3
    cites: *study
    first:
      - {when: "given(declared.limit_states[state].TC)", value: "declared.limit_states[state].TC"}
      - {when: stated(declared.site_study), value: "stated(declared.limit_states[state].Tc_star) * either(stated(declared.limit_states[state].CC), 1)"}
  - {gives: study_TB, each: state, symbol: T_B, unit: s, decimals: 3, title: {en: Start of the study's plateau, it: Inizio del plateau dello studio}, value: "either(stated(declared.limit_states[state].TB), study_TC / 3)", cites: *study}
  - {gives: study_TD, each: state, symbol: T_D, unit: s, decimals: 3, title: {en: Start of the study's constant displacement, it: Inizio del tratto a spostamento costante dello studio}, value: "either(stated(declared.limit_states[state].TD), 4.0 * study_amax + 1.6)", cites: *study}
  - {gives: study_spectrum, each: state, unit: g, title: {en: Spectrum of the declared parameters, it: Spettro dei parametri dichiarati}, value: "four_branches(study_amax, study_amax * study_F0, study_TB, study_TC, study_TD, longest_period, none)", cites: *study}

  # True or not applicable, so that a project with no study shows nothing of it. A shape that shares F0 and TC with the
  # simplified approach is that approach's, whatever the report calls it.
  - gives: declared_from_study
    each: state
    title: {en: The declared parameters come from a site study, it: I parametri dichiarati derivano da uno studio di risposta locale}
    applies: >-
      (stated(declared.site_study) or given(site_response[state]) or given(soil_column)) and given(study_spectrum)
      and not (given(TC) and abs(study_F0 / F0 - 1) < 0.01 and abs(study_TC / TC - 1) < 0.02)
    value: true
    cites: *study

  - {gives: studies_compared_to, unit: s, title: {en: Longest period at which studies are compared, it: Periodo massimo del confronto tra studi}, value: "either(clamp(stated(structure.period_s), 2, longest_period), 2)", cites: *study}
  - {gives: study_share, each: state, decimals: 3, title: {en: Lowest ratio of declared to regularised spectrum, it: Minimo rapporto tra spettro dichiarato e regolarizzato}, value: "lowest_ratio(sampled(study_spectrum, min(regular_TB, studies_compared_to), studies_compared_to), regular_spectrum)", cites: *study}
  - {gives: study_tolerance, title: {en: Lowest ratio between two studies that passes, it: Minimo rapporto accettato tra due studi}, value: 0.9, cites: *study, reading: {en: "Two site response analyses, or two ways of regularising one, are taken to agree within 10%. The bound is not the code's.", it: "Due analisi di risposta sismica locale, o due modi di regolarizzarne una, si ritengono concordi entro il 10%. Il limite non è di norma."}}

  - gives: benchmark_subsoil
    title: {en: Category used for comparison, it: Categoria usata per il confronto}
    choices_of: declared.subsoil
    cites: {NTC2008: "§3.2.2", NTC2018: "§3.2.2"}
    first:
      - {when: "subsoil not in ['S1', 'S2']", value: subsoil}
      - value: either(first(table_category for survey in surveys if table_category not in ['S1', 'S2']), 'A')
        reading:
          en: "Where no category applies, a site-specific spectrum is compared with the one that velocity and depth alone would give, or failing that with rock."
          it: "Se nessuna categoria è applicabile, lo spettro di sito è confrontato con quello che darebbero le sole velocità e profondità o, in mancanza, con quello su roccia."

  - gives: simplified_spectrum
    each: state
    title: {en: Simplified spectrum for comparison, it: Spettro semplificato di confronto}
    unit: g
    value: suppose(horizontal_elastic, site_spectrum=none, subsoil=benchmark_subsoil, ST=either(ST, 1))
    applies: exists(site_spectrum) and exists(benchmark_subsoil)
    cites: {NTC2008: "§3.2.3.2.1, (3.2.4)", NTC2018: "§3.2.3.2.1, [3.2.2]"}

checks:
  - id: site_response.required
    title: {en: Site response analysis, it: Analisi di risposta sismica locale}
    subject: site_response
    applies: site_response_required
    cites: {NTC2008: "§3.2.2, §7.11.3", NTC2018: "§3.2.2, §7.11.3"}
    outcomes:
      - when: any(exists(site_spectrum) for state in states)
        status: pass
        message: {en: "The analysis is compulsory here, and the project gives its spectra.", it: "L'analisi è obbligatoria e il progetto ne fornisce gli spettri."}
      - when: unstable_ground
        status: unknown
        needs: ask(site_response.SLV)
        message:
          en: "The ground is liquefiable or unstable, so the simplified approach cannot be used. Give the spectra of a site response analysis."
          it: "Il terreno è liquefacibile o instabile: l'approccio semplificato non è utilizzabile. Fornire gli spettri di un'analisi di risposta sismica locale."
      - when: given(subsoil) and subsoil not in ['S1', 'S2'] or not given(exists(subsoil))
        status: unknown
        needs: ask(site_response.SLV)
        message:
          en: "The relief is complex, so the topographic categories cannot be used. Give the spectra of a site response analysis."
          it: "La morfologia è complessa: le categorie topografiche non sono utilizzabili. Fornire gli spettri di un'analisi di risposta sismica locale."
      - status: unknown
        needs: ask(site_response.SLV)
        message:
          en: "The ground fits none of categories A to E, so the simplified approach cannot be used. Give the spectra of a site response analysis."
          it: "Il sottosuolo non rientra nelle categorie da A a E: l'approccio semplificato non è utilizzabile. Fornire gli spettri di un'analisi di risposta sismica locale."

  - id: site_response.spectrum
    each: state
    title: {en: Site-specific spectrum, it: Spettro di sito}
    subject: site_response.*
    applies: any(exists(site_spectrum) for state in states)
    cites: {NTC2008: "§3.2.2, §7.11.3", NTC2018: "§3.2.2, §7.11.3"}
    outcomes:
      - when: not exists(site_spectrum) and state in required_limit_states and site_response_required
        status: unknown
        needs: ask(site_response[state])
        message:
          en: "Class {use_class} must be checked at {state}, for which no site-specific spectrum is given."
          it: "In classe {use_class} va verificato lo {state}, per il quale manca lo spettro di sito."
      - when: not covers(site_spectrum, stated(structure.period_s), stated(structure.period_s))
        status: unknown
        needs: ask(site_response[state])
        message:
          en: "The spectrum does not reach the structure's period of {structure.period_s} s. Give one that does."
          it: "Lo spettro non arriva al periodo della struttura ({structure.period_s} s). Fornirne uno che lo comprenda."
      - when: lowest_ratio(site_spectrum, simplified_spectrum) < 1
        status: warning
        message:
          en: "Adopted as given. At T = {period_of_lowest_ratio(site_spectrum, simplified_spectrum):.3f} s it is only {100 * lowest_ratio(site_spectrum, simplified_spectrum):.0f}% of the simplified spectrum for category {benchmark_subsoil}: the analysis deserves a close look."
          it: "Adottato come fornito. A T = {period_of_lowest_ratio(site_spectrum, simplified_spectrum):.3f} s il rapporto con lo spettro semplificato di categoria {benchmark_subsoil} scende a {lowest_ratio(site_spectrum, simplified_spectrum):.2f}: l'analisi va esaminata con attenzione."
      - when: exists(site_spectrum)
        status: pass
        message:
          en: "Adopted as given. At none of its periods is it below the simplified spectrum for category {benchmark_subsoil}."
          it: "Adottato come fornito. In nessuno dei suoi periodi è inferiore allo spettro semplificato di categoria {benchmark_subsoil}."

  - id: site_response.regularised
    each: state
    title: {en: Regularised spectrum, it: Spettro regolarizzato}
    subject: derived.states.*.regular_spectrum
    applies: given(site_response[state])
    cites: *ordinance
    unverified: *unseen
    outcomes:
      - when: exists(regular_spectrum)
        status: pass
        message:
          en: "The {state} spectrum regularises to amax {regular_amax:.3f} g, F0 {regular_F0:.3f}, TB {regular_TB:.3f} s, TC {regular_TC:.3f} s and TD {regular_TD:.3f} s."
          it: "Regolarizzato, lo spettro a {state} dà amax {regular_amax:.3f} g, F0 {regular_F0:.3f}, TB {regular_TB:.3f} s, TC {regular_TC:.3f} s e TD {regular_TD:.3f} s."
      - when: given(q)
        status: warning
        message:
          en: "The {state} spectrum cannot be regularised: it must start by 0.05 s, rise to a peak and go on past the peak of velocity. Its own ordinates were divided by q."
          it: "Lo spettro a {state} non è regolarizzabile: deve iniziare entro 0,05 s, salire a un massimo e proseguire oltre il massimo di velocità. Sono state divise per q le sue stesse ordinate."

  - id: site_response.declared
    each: state
    title: {en: Parameters from the site study, it: Parametri da risposta sismica locale}
    subject: declared.limit_states.*
    applies: declared_from_study
    cites: *study
    outcomes:
      - when: not study_TB < study_TC < study_TD
        status: fail
        message:
          en: "TB {study_TB} s, TC {study_TC} s and TD {study_TD} s are not in rising order, and describe no spectrum."
          it: "TB {study_TB} s, TC {study_TC} s e TD {study_TD} s non sono in ordine crescente e non descrivono uno spettro."
      - when: study_share < study_tolerance and highest_ratio(sampled(study_spectrum, regular_TB, regular_TC), site_table) < study_tolerance
        status: fail
        direction: unsafe
        message:
          en: "The {state} parameters do not come from the study's spectrum: they stay well under it all along its plateau, and fall to {100 * study_share:.0f}% of its regularised form."
          it: "I parametri a {state} non derivano dallo spettro dello studio: restano nettamente inferiori lungo tutto il plateau e scendono fino a {100 * study_share:.0f}% della sua forma regolarizzata."
      - when: study_share < study_tolerance
        status: warning
        direction: unsafe
        message:
          en: "The {state} parameters fall to {100 * study_share:.0f}% of the study's spectrum as regularised here. Ask how they were obtained."
          it: "I parametri a {state} scendono fino a {100 * study_share:.0f}% dello spettro dello studio, come qui regolarizzato. Chiedere come sono stati ricavati."
      - when: abs(3 * study_TB / study_TC - 1) > 0.05 or study_TD < 0.99 * (4.0 * min(study_amax, ag) + 1.6)
        status: warning
        message:
          en: "The {state} parameters are not in the code's shape, in which TB is TC/3 and TD is 4·amax + 1.6 or 4·ag + 1.6. Ask how they were obtained."
          it: "I parametri a {state} non rispettano la forma di norma, in cui TB è TC/3 e TD è 4·amax + 1,6 oppure 4·ag + 1,6. Chiedere come sono stati ricavati."
      - when: exists(study_share)
        status: pass
        message:
          en: "The {state} parameters agree with the study's spectrum, and are not compared with those of the simplified approach."
          it: "I parametri a {state} concordano con lo spettro dello studio e non sono confrontati con quelli dell'approccio semplificato."
      - status: warning
        trusted: true
        message:
          en: "The {state} parameters (amax {study_amax:.3f} g, F0 {study_F0}, TC {study_TC:.3f} s) come from a site response analysis and are taken on trust. To have them checked, give its whole spectrum, or its soil column and records."
          it: "I parametri a {state} (amax {study_amax:.3f} g, F0 {study_F0}, TC {study_TC:.3f} s) derivano da un'analisi di risposta sismica locale e sono assunti senza verifica. Per verificarli fornirne lo spettro completo, oppure la colonna di terreno e gli accelerogrammi."
