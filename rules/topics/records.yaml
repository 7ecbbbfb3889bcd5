# §3.2.3.6 and §7.3.5: a set of horizontal accelerograms against the site's elastic spectrum.
topic: {id: records, title: {en: Accelerograms, it: Accelerogrammi}, raised_by: [records]}
scopes:
  record: {plural: records, over: records.set}

facts:
  records: {type: section, title: {en: Accelerograms, it: Accelerogrammi}}
  records.files: {type: list, file_only: true, title: {en: Accelerogram files, it: File degli accelerogrammi}}
  records.files.*: {type: section, from_file: true, title: {en: File, it: File}}
  records.files.*.file: {type: text, required: true, title: {en: File name, it: Nome del file}}
  records.files.*.scale: {type: number, above: 0, max: 100, title: {en: Scale factor, it: Fattore di scala}}
  records.units: {type: text, file_only: true, title: {en: "Unit of plain text files (g, m/s2, cm/s2)", it: "Unità dei file di testo (g, m/s2, cm/s2)"}}
  records.dt_s: {type: number, file_only: true, unit: s, above: 0, title: {en: Time step of one-column files, it: Passo temporale dei file a una colonna}}
  records.kind:
    type: choice
    title: {en: Kind of accelerograms, it: Tipo di accelerogrammi}
    default: natural
    assumed: {en: The accelerograms are taken to be recorded ones., it: Si assume che gli accelerogrammi siano naturali.}
    choices:
      natural: {en: recorded, it: naturali, also: [registrati]}
      artificial: {en: artificial, it: artificiali}
      simulated: {en: simulated, it: simulati}
  records.limit_state:
    type: choice
    choices_of: structure.limit_states_checked
    title: {en: Limit state of the accelerograms, it: Stato limite degli accelerogrammi}
    default: SLV
    assumed: {en: The accelerograms are compared with the SLV spectrum., it: Gli accelerogrammi sono confrontati con lo spettro a SLV.}
  records.analysis:
    type: choice
    title: {en: Analysis that uses them, it: Analisi in cui sono impiegati}
    question: {en: "In what kind of analysis are the accelerograms used?", it: "In quale tipo di analisi sono impiegati gli accelerogrammi?"}
    choices:
      structural: {en: structural, it: strutturale}
      geotechnical: {en: geotechnical, it: geotecnica}
      site_response: {en: site response, it: risposta sismica locale, also: [RSL]}
  records.effects:
    type: choice
    title: {en: Effects used in design, it: Effetti usati nel progetto}
    choices: {worst: {en: the worst, it: i più sfavorevoli}, mean: {en: the mean, it: la media}}
  records.period_min_s: {type: number, unit: s, min: 0.01, max: 20, title: {en: Shortest period of interest, it: Periodo minimo di interesse}}
  records.period_max_s: {type: number, unit: s, min: 0.01, max: 20, title: {en: Longest period of interest, it: Periodo massimo di interesse}}
  records.isolated_period_s: {type: number, symbol: T_is, unit: s, min: 0.5, max: 20, title: {en: Period of the isolated structure, it: Periodo della struttura isolata}}
  records.duration_study: {type: boolean, title: {en: A specific study sets the duration, it: Durata stabilita da uno studio specifico}}
  records.set:
    type: list
    max_items: 200
    title: {en: Set of accelerograms, it: Gruppo di accelerogrammi}
    question: {en: "Which accelerograms are used?", it: "Quali accelerogrammi sono impiegati?"}
  records.set.*: {type: section, title: {en: Accelerogram, it: Accelerogramma}}
  records.set.*.name: {type: text, title: {en: Name, it: Nome}}
  records.set.*.dt_s: {type: number, required: true, symbol: Δt, unit: s, min: 0.00001, max: 0.1, title: {en: Time step, it: Passo temporale}}
  records.set.*.acceleration_g: {type: series, required: true, unit: g, min_items: 2, max_items: 1000000, title: {en: Accelerations, it: Accelerazioni}}
  records.set.*.scale: {type: number, default: 1, above: 0, max: 100, title: {en: Scale factor, it: Fattore di scala}}
  records.set.*.magnitude: {type: number, symbol: M, title: {en: Magnitude, it: Magnitudo}}
  records.set.*.distance_km: {type: number, unit: km, title: {en: Epicentral distance, it: Distanza epicentrale}}
  records.set.*.vertical: {type: boolean, title: {en: Vertical component, it: Componente verticale}}

values:
  - gives: record_count
    in: topic
    as: count
    title: {en: Different accelerograms, it: Accelerogrammi distinti}
    symbol: n
    value: len(distinct(fingerprint(record.acceleration_g) for record in records))
    cites: {NTC2008: "§7.3.5", NTC2018: "§7.3.5"}
    unverified: [NTC2008]
  - {gives: records_for_mean, title: {en: Accelerograms needed to use mean effects, it: Accelerogrammi necessari per usare gli effetti medi}, value: 7, cites: {NTC2008: "§7.3.5", NTC2018: "§7.3.5"}, unverified: [NTC2008]}
  - {gives: records_damping, title: {en: Damping of the comparison, it: Smorzamento del confronto}, symbol: ξ, unit: "%", value: 5, cites: {NTC2008: "§3.2.3.6", NTC2018: "§3.2.3.6"}}

  - gives: records_period
    title: {en: Period of the structure, it: Periodo della struttura}
    symbol: "T"
    unit: s
    value: either(stated(records.isolated_period_s), stated(structure.period_s))
    cites: {NTC2008: "§3.2.3.6", NTC2018: "§3.2.3.6"}

  - gives: records_structure_reach
    title: {en: Longest period that the structure requires, it: Periodo massimo richiesto dalla struttura}
    symbol: "T_str"
    unit: s
    cites: {NTC2008: "§3.2.3.6", NTC2018: "§3.2.3.6"}
    first:
      - {when: given(records.isolated_period_s), value: 1.2 * records.isolated_period_s}
      - {when: "records.limit_state in ['SLO', 'SLD']", value: 1.5 * structure.period_s}
      - {value: 2 * structure.period_s}

  - gives: records_code_reach
    title: {en: End of the code's range, it: Fine dell'intervallo di norma}
    symbol: "T_sup"
    unit: s
    cites: {NTC2008: "§3.2.3.6", NTC2018: "§3.2.3.6"}
    meanwhile: 2.0
    first:
      - {when: given(records.isolated_period_s), value: records_structure_reach}
      - {when: records.kind == 'natural' and given(records.period_max_s), value: records.period_max_s}
      - when: records.kind == 'natural' and not given(structure.period_s)
        value: 2.0
        assumes:
          fact: records.period_max_s
          en: "With no period of the structure, the periods of interest are taken to end at 2 s."
          it: "In mancanza del periodo della struttura, si assume che i periodi di interesse arrivino a 2 s."
      - {value: "max(2.0, records_structure_reach)"}

  - gives: records_from
    in: topic
    as: period_min
    title: {en: Shortest period compared, it: Periodo minimo del confronto}
    symbol: T_inf
    unit: s
    decimals: 2
    cites: {NTC2008: "§3.2.3.6", NTC2018: "§3.2.3.6"}
    first:
      - {when: records.kind != 'natural', value: "either(min(0.15, stated(records.period_min_s)), 0.15)"}
      - {when: given(records.period_min_s), value: records.period_min_s}
      - value: either(min(0.15, records_period), 0.15)
        reading:
          en: "Unless the project states them, the periods of interest for recorded accelerograms are those set for artificial ones, and include the structure's own."
          it: "Se il progetto non li indica, i periodi di interesse per gli accelerogrammi naturali sono quelli fissati per gli artificiali e comprendono quello della struttura."

  - gives: records_to
    in: topic
    as: period_max
    title: {en: Longest period compared, it: Periodo massimo del confronto}
    symbol: T_sup
    unit: s
    decimals: 2
    cites: {NTC2008: "§3.2.3.6", NTC2018: "§3.2.3.6"}
    first:
      - {when: not given(records.period_max_s), value: records_code_reach}
      - {when: records.kind == 'natural', value: records.period_max_s}
      - {value: "max(records_code_reach, records.period_max_s)"}

  - gives: records_on_rock
    title: {en: The records are the input of a site response analysis, it: Gli accelerogrammi sono l'input di un'analisi di risposta sismica locale}
    applies: stated(records.analysis) == 'site_response' or given(soil_column) and not given(records.analysis)
    value: true
    cites: {NTC2008: "§7.11.3", NTC2018: "§7.11.3.1"}

  - gives: records_target
    in: topic
    as: target
    title: {en: Target spectrum, it: Spettro di riferimento}
    symbol: S_e
    unit: g
    first:
      - when: records_on_rock
        value: first(suppose(horizontal_elastic, eta=1, subsoil='A', ST=1, site_spectrum=none) for state in states if state == records.limit_state)
        cites: {NTC2008: "§3.2.3.6, §7.11.3.1", NTC2018: "§3.2.3.6, §7.11.3.1"}
      - value: first(suppose(horizontal_elastic, eta=1) for state in states if state == records.limit_state)
        cites: {NTC2008: "§3.2.3.6", NTC2018: "§3.2.3.6"}

  - gives: records_reference
    title: {en: Target over the periods compared, it: Spettro di riferimento nei periodi del confronto}
    unit: g
    applies: covers(records_target, records_from, records_to)
    value: sampled(records_target, records_from, records_to)
    cites: {NTC2008: "§3.2.3.6", NTC2018: "§3.2.3.6"}

  - gives: records_band_binds
    title: {en: The tolerances are binding, it: Le tolleranze sono vincolanti}
    editions:
      NTC2018: {value: true, cites: {NTC2018: "§3.2.3.6"}}
      NTC2008:
        value: records.kind == 'artificial'
        cites: {NTC2008: "§3.2.3.6"}
        reading:
          en: "NTC 2008 sets a tolerance only for artificial accelerograms. For the others those of NTC 2018 serve as a guide, and only warn."
          it: "Le NTC 2008 fissano una tolleranza solo per gli accelerogrammi artificiali. Per gli altri quelle delle NTC 2018 fanno da guida e danno solo un avviso."

  - gives: records_least_allowed
    in: topic
    as: least_allowed
    title: {en: Lowest ratio of mean to target allowed, it: Minimo rapporto ammesso tra media e riferimento}
    decimals: 2
    table: {by: records.kind, rows: {natural: 0.90, artificial: 0.90, simulated: 0.80}}
    cites: {NTC2008: "§3.2.3.6", NTC2018: "§3.2.3.6"}

  - gives: records_most_allowed
    in: topic
    as: most_allowed
    title: {en: Highest ratio of mean to target allowed, it: Massimo rapporto ammesso tra media e riferimento}
    decimals: 2
    table: {by: records.kind, rows: {natural: 1.30}}
    cites: {NTC2008: "§3.2.3.6", NTC2018: "§3.2.3.6"}

  - {gives: records_lower, in: topic, as: lower, title: {en: Lower limit, it: Limite inferiore}, unit: g, value: "scaled(records_reference, records_least_allowed, none)", cites: {NTC2008: "§3.2.3.6", NTC2018: "§3.2.3.6"}}
  - {gives: records_upper, in: topic, as: upper, title: {en: Upper limit, it: Limite superiore}, unit: g, value: "scaled(records_reference, records_most_allowed, none)", cites: {NTC2008: "§3.2.3.6", NTC2018: "§3.2.3.6"}}

  - gives: record_spectrum
    each: record
    in: topic
    as: spectrum
    title: {en: Response spectrum, it: Spettro di risposta}
    unit: g
    value: scaled(response_spectrum(record.acceleration_g, record.dt_s, records_damping, records_reference, longest_period), record.scale, none)
    cites: {NTC2008: "§3.2.3.6", NTC2018: "§3.2.3.6"}

  - {gives: records_mean, in: topic, as: mean, title: {en: Mean spectrum, it: Spettro medio}, unit: g, value: mean_spectrum(list(record_spectrum for record in records)), cites: {NTC2008: "§3.2.3.6", NTC2018: "§3.2.3.6"}}
  - {gives: records_least, in: topic, as: least_ratio, title: {en: Lowest ratio of mean to target, it: Minimo rapporto tra media e riferimento}, decimals: 3, value: "lowest_ratio(records_mean, records_reference)", cites: {NTC2008: "§3.2.3.6", NTC2018: "§3.2.3.6"}}
  - {gives: records_most, in: topic, as: most_ratio, title: {en: Highest ratio of mean to target, it: Massimo rapporto tra media e riferimento}, decimals: 3, value: "highest_ratio(records_mean, records_reference)", cites: {NTC2008: "§3.2.3.6", NTC2018: "§3.2.3.6"}}
  - {gives: records_least_near, title: {en: Lowest ratio within the structure's own range, it: Minimo rapporto nell'intervallo proprio della struttura}, decimals: 3, value: "suppose(records_least, records_to=max(records_from, records_structure_reach))", cites: {NTC2008: "§3.2.3.6", NTC2018: "§3.2.3.6"}}
  - {gives: record_duration, each: record, title: {en: Total duration, it: Durata complessiva}, unit: s, decimals: 2, value: len(record.acceleration_g) * record.dt_s, cites: {NTC2008: "§3.2.3.6", NTC2018: "§3.2.3.6"}}
  - {gives: record_strong_duration, each: record, title: {en: Significant duration, it: Durata significativa}, unit: s, decimals: 2, value: "significant_duration(record.acceleration_g, record.dt_s)", cites: {NTC2008: "§3.2.3.6", NTC2018: "§3.2.3.6"}}

checks:
  - id: records.count
    title: {en: Number of accelerograms, it: Numero di accelerogrammi}
    subject: records.set
    cites_from: record_count
    outcomes:
      - when: record_count >= records_for_mean
        status: pass
        message: {en: "{record_count} different accelerograms: the mean of the effects may be used.", it: "{record_count} accelerogrammi distinti: si può usare la media degli effetti."}
      - when: records_on_rock or stated(records.analysis) != 'structural'
        status: warning
        cites: {CIRC-7-2019: "C7.11.3.1.2.2"}
        message: {en: "Different accelerograms: {record_count}. For the analysis of ground at least {records_for_mean} are advisable.", it: "Accelerogrammi distinti: {record_count}. Per le analisi sul terreno è consigliabile usarne almeno {records_for_mean}."}
      - when: record_count < 3
        status: fail
        message: {en: "Different accelerograms: {record_count}. At least 3 are needed.", it: "Accelerogrammi distinti: {record_count}. Ne occorrono almeno 3."}
      - when: stated(records.effects) == 'mean'
        status: fail
        direction: unsafe
        message: {en: "The mean of the effects needs {records_for_mean} different accelerograms; there are {record_count}.", it: "Per usare la media degli effetti occorrono {records_for_mean} accelerogrammi distinti; sono {record_count}."}
      - when: given(records.effects)
        status: pass
        message: {en: "{record_count} different accelerograms, with the worst effects used.", it: "{record_count} accelerogrammi distinti, con gli effetti più sfavorevoli."}
      - status: warning
        message: {en: "With {record_count} different accelerograms the worst effects must be used, not their mean.", it: "Con {record_count} accelerogrammi distinti vanno usati gli effetti più sfavorevoli, non la loro media."}

  - id: records.compatibility
    title: {en: Compatibility with the spectrum, it: Spettrocompatibilità}
    subject: topics.records.mean
    cites: {NTC2008: "§3.2.3.6", NTC2018: "§3.2.3.6"}
    outcomes:
      - when: not exists(records_least)
        status: unknown
        message:
          en: "There is no {records.limit_state} spectrum from {records_from:.2f} to {records_to:.2f} s to compare with. If the accelerograms are the input of a site response analysis, say so in records.analysis."
          it: "Manca uno spettro a {records.limit_state} tra {records_from:.2f} e {records_to:.2f} s con cui confrontarli. Se gli accelerogrammi sono l'input di un'analisi di risposta sismica locale, indicarlo in records.analysis."
      - when: not records_band_binds and (records_least < records_least_allowed or records_most > records_most_allowed)
        status: warning
        message:
          en: "The mean runs from {100 * records_least:.1f}% to {100 * records_most:.1f}% of the target. NTC 2008 sets no tolerance for {records.kind} accelerograms; NTC 2018 would not accept these."
          it: "La media varia tra {100 * records_least:.1f}% e {100 * records_most:.1f}% dello spettro di riferimento. Le NTC 2008 non fissano tolleranze per gli accelerogrammi {records.kind}; le NTC 2018 non li ammetterebbero."
      - when: >-
          records.kind != 'natural' and records_least < records_least_allowed and records.limit_state in ['SLO', 'SLD'] and exists(records_period)
          and records_least_near >= records_least_allowed
        status: warning
        reading:
          en: "At SLO and SLD the range may be read as ending at 1.5·T, or at 2 s if that is later. A shortfall between the two only warns."
          it: "A SLO e SLD l'intervallo può intendersi fino a 1,5·T, oppure fino a 2 s se maggiore. Uno scarto tra i due estremi dà solo un avviso."
        message:
          en: "The mean is within tolerance up to {records_structure_reach:.2f} s, but beyond it falls to {100 * records_least:.1f}% of the target."
          it: "La media rispetta la tolleranza fino a {records_structure_reach:.2f} s, ma oltre scende a {100 * records_least:.1f}% dello spettro di riferimento."
      - when: records_least < records_least_allowed
        status: fail
        direction: unsafe
        message:
          en: "At T = {period_of_lowest_ratio(records_mean, records_reference):.3f} s the mean is {100 * records_least:.1f}% of the {records.limit_state} spectrum; at least {100 * records_least_allowed}% is required."
          it: "A T = {period_of_lowest_ratio(records_mean, records_reference):.3f} s la media vale {100 * records_least:.1f}% dello spettro a {records.limit_state}; il minimo ammesso è {100 * records_least_allowed}%."
      - when: records_most > records_most_allowed
        status: fail
        direction: safe
        message:
          en: "At T = {period_of_highest_ratio(records_mean, records_reference):.3f} s the mean is {100 * records_most:.1f}% of the {records.limit_state} spectrum; at most {100 * records_most_allowed}% is allowed."
          it: "A T = {period_of_highest_ratio(records_mean, records_reference):.3f} s la media vale {100 * records_most:.1f}% dello spettro a {records.limit_state}; il massimo ammesso è {100 * records_most_allowed}%."
      # Waits for the structure's period, which could widen the range.
      - when: exists(settled(records_code_reach)) and provisional
        status: warning
        message:
          en: "The mean stays between {100 * records_least:.1f}% and {100 * records_most:.1f}% of the {records.limit_state} spectrum, which is provisional: missing facts may raise it."
          it: "La media resta tra {100 * records_least:.1f}% e {100 * records_most:.1f}% dello spettro a {records.limit_state}, che è provvisorio: i dati mancanti possono aumentarlo."
      - when: exists(settled(records_code_reach))
        status: pass
        message:
          en: "From {records_from:.2f} to {records_to:.2f} s the mean stays between {100 * records_least:.1f}% and {100 * records_most:.1f}% of the {records.limit_state} spectrum."
          it: "Tra {records_from:.2f} e {records_to:.2f} s la media resta tra {100 * records_least:.1f}% e {100 * records_most:.1f}% dello spettro a {records.limit_state}."

  - id: records.range
    title: {en: Periods of interest, it: Periodi di interesse}
    subject: records
    applies: records.kind == 'natural'
    cites: {NTC2008: "§3.2.3.6", NTC2018: "§3.2.3.6"}
    outcomes:
      - when: not records_from <= records_period <= records_to
        status: fail
        message: {en: "The range from {records_from} to {records_to} s leaves out the structure's period, {records_period} s.", it: "L'intervallo da {records_from} a {records_to} s esclude il periodo della struttura, {records_period} s."}
      - when: records_from > 0.15 or records_to < (records_structure_reach if exists(records_period) else 2.0)
        status: warning
        message:
          en: "The range from {records_from} to {records_to} s is narrower than the code's for artificial accelerograms. Check that it holds all the periods that matter."
          it: "L'intervallo da {records_from} a {records_to} s è più stretto di quello di norma per gli accelerogrammi artificiali. Verificare che comprenda tutti i periodi di interesse."

  - id: records.kind
    title: {en: Kind of accelerograms, it: Tipo di accelerogrammi}
    subject: records.kind
    applies: records.kind == 'artificial'
    cites: {NTC2008: "§3.2.3.6", NTC2018: "§3.2.3.6"}
    outcomes:
      - when: not exists(records_on_rock) and records.analysis == 'structural'
        status: pass
        message: {en: Artificial accelerograms are allowed in structural analyses., it: Gli accelerogrammi artificiali sono ammessi nelle analisi strutturali.}
      - status: fail
        message: {en: Artificial accelerograms are not allowed in the analysis of ground or geotechnical works., it: Gli accelerogrammi artificiali non sono ammessi nelle analisi del terreno e delle opere geotecniche.}

  - id: records.duration
    each: record
    title: {en: Duration, it: Durata}
    subject: records.set.*
    applies: records.kind == 'artificial' and not stated(records.duration_study)
    cites: {NTC2008: "§3.2.3.6", NTC2018: "§3.2.3.6"}
    outcomes:
      - when: record_duration < 25
        status: fail
        message: {en: "It lasts {record_duration} s; without a specific study at least 25 s are required.", it: "Dura {record_duration} s; in assenza di studi specifici occorrono almeno 25 s."}
      - when: record_strong_duration < 10
        status: warning
        reading:
          en: "The stationary part of an accelerogram is estimated as the time between 5% and 95% of its Arias intensity."
          it: "La parte pseudo-stazionaria di un accelerogramma è stimata come il tempo tra il 5% e il 95% dell'intensità di Arias."
        message: {en: "Its strong part lasts about {record_strong_duration:.1f} s. Check that the stationary part reaches 10 s.", it: "La fase intensa dura circa {record_strong_duration:.1f} s. Verificare che la parte pseudo-stazionaria raggiunga 10 s."}
      - status: pass
        message: {en: "It lasts {record_duration} s, with a strong part of about {record_strong_duration:.1f} s.", it: "Dura {record_duration} s, con una fase intensa di circa {record_strong_duration:.1f} s."}

  - id: records.component
    each: record
    title: {en: Component, it: Componente}
    subject: records.set.*.vertical
    applies: stated(record.vertical)
    cites: {NTC2008: "§3.2.3.6", NTC2018: "§3.2.3.6"}
    outcomes:
      - status: fail
        message: {en: "It is a vertical component, and the set is compared with the horizontal spectrum. Take it out.", it: "È una componente verticale, mentre il gruppo è confrontato con lo spettro orizzontale. Va esclusa."}
