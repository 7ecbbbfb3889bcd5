# §8.4 of NTC 2018: the class of intervention that works on an existing structure require, and the least ζE.
topic: {id: existing, title: {en: Existing structure, it: Costruzione esistente}, raised_by: [existing]}

facts:
  existing: {type: section, title: {en: Existing structure, it: Costruzione esistente}}
  existing.works:
    type: choices
    title: {en: Works planned, it: Lavori previsti}
    question: {en: "What works are planned on the existing structure?", it: "Quali lavori sono previsti sulla costruzione esistente?"}
    choices:
      added_storeys: {en: Added storeys, it: Sopraelevazione}
      extension: {en: Connected extension that significantly alters the response, it: Ampliamento connesso che altera significativamente la risposta, also: [ampliamento]}
      change_of_use: {en: Change of use, it: Cambio di destinazione d'uso}
      new_system: {en: Works leading to a different structural system, it: Opere che portano a un diverso sistema strutturale}
      new_verticals: {en: New vertical load-bearing members, it: Nuovi elementi verticali portanti}
      global_works: {en: Other works that change the overall behaviour, it: Altre opere che modificano il comportamento globale}
      local_works: {en: Repair or strengthening of single members, it: Riparazione o rinforzo di singoli elementi}
  existing.load_increase_pct:
    type: number
    unit: "%"
    min: -100
    max: 1000
    title: {en: Increase of the vertical load on the foundations, it: Incremento dei carichi verticali in fondazione}
    question: {en: "By what percentage does the change of use raise the total vertical load on the foundations?", it: "Di quanto aumentano, in percentuale, i carichi globali verticali in fondazione con il cambio di destinazione d'uso?"}
  existing.new_verticals_pct:
    type: number
    unit: "%"
    min: 0
    max: 100
    title: {en: Share of a storey's gravity load on the new members, it: Quota dei carichi gravitazionali di piano sui nuovi elementi}
    question: {en: "What is the largest percentage of a storey's gravity load that the new vertical members carry?", it: "Qual è la massima percentuale dei carichi gravitazionali di un piano che grava sui nuovi elementi verticali?"}
  existing.previous_use_class:
    type: choice
    choices_of: declared.use_class
    title: {en: Use class before the works, it: Classe d'uso prima dei lavori}
    question: {en: "What was the use class before the works?", it: "Qual era la classe d'uso prima dei lavori?"}
  existing.intervention:
    type: choice
    title: {en: Declared class of intervention, it: Categoria di intervento dichiarata}
    choices:
      local: {en: repair or local works, it: riparazione o intervento locale, also: [locale, riparazione, intervento locale]}
      improvement: {en: improvement, it: miglioramento}
      upgrading: {en: upgrading, it: adeguamento}
  existing.zeta_before:
    type: number
    symbol: "ζ_E,0"
    min: 0
    max: 5
    fraction_as: "%"
    title: {en: ζE before the works, it: ζE prima dei lavori}
    question: {en: "What is ζE before the works?", it: "Quanto vale ζE prima dei lavori?"}
  existing.zeta_after:
    type: number
    symbol: ζ_E
    min: 0
    max: 5
    fraction_as: "%"
    title: {en: ζE after the works, it: ζE dopo i lavori}
    question: {en: "What is ζE after the works?", it: "Quanto vale ζE dopo i lavori?"}
  existing.zeta_isolation: {type: number, symbol: "ζ_E,is", min: 0, max: 5, fraction_as: "%", title: {en: "ζE of the isolation system, if any", it: "ζE dell'eventuale sistema di isolamento"}}

values:
  - {gives: interventions, title: {en: Classes of intervention, it: Categorie di intervento}, only: NTC2018, value: "['local', 'improvement', 'upgrading']", cites: {NTC2018: "§8.4"}}

  # The last term waits for the facts that could still raise the class.
  - gives: is_school_or_class_iv
    title: {en: "Class IV, or class III school", it: "Classe IV, o classe III a uso scolastico"}
    only: NTC2018
    value: >-
      use_class == 'IV' or use_class == 'III' and has(work.uses, 'education')
      or (highest_possible_use_class == 'IV' or has(work.uses, 'education')) and settled(required_use_class) == 'IV'
    cites: {NTC2018: "§8.4.2, §8.4.3"}

  - gives: transforms_structure
    title: {en: "Cases a), b) and d)", it: "Casi a), b) e d)"}
    only: NTC2018
    value: >-
      has(existing.works, 'added_storeys', 'extension', 'new_system')
      or (given(existing.new_verticals_pct) or has(existing.works, 'new_verticals')) and existing.new_verticals_pct >= 50
    cites: {NTC2018: "§8.4.3, a), b), d)"}

  - gives: changes_demand
    title: {en: "Cases c) and e)", it: "Casi c) ed e)"}
    only: NTC2018
    value: >-
      has(existing.works, 'change_of_use') and existing.load_increase_pct > 10
      or (given(existing.previous_use_class) or has(existing.works, 'change_of_use')) and is_school_or_class_iv
      and rank(existing.previous_use_class, use_classes) < rank(use_class, use_classes)
    cites: {NTC2018: "§8.4.3, c), e)"}

  - gives: required_intervention
    in: topic
    title: {en: Least class of intervention required, it: Categoria minima di intervento richiesta}
    choices_of: existing.intervention
    only: NTC2018
    first:
      - {when: stated(work.heritage_listed) and (transforms_structure or changes_demand), is: improvement, cites: {NTC2018: "§8.4"}}
      - {when: transforms_structure or changes_demand, is: upgrading, cites: {NTC2018: "§8.4.3"}}
      - {when: "has(existing.works, 'global_works')", is: improvement, cites: {NTC2018: "§8.4.2"}}
      - {is: local, cites: {NTC2018: "§8.4.1"}}

  - gives: intervention
    in: topic
    title: {en: Class of intervention adopted, it: Categoria di intervento adottata}
    choices_of: existing.intervention
    only: NTC2018
    cites: {NTC2018: "§8.4"}
    first:
      - {when: "rank(optional(existing.intervention), interventions) > rank(required_intervention, interventions)", value: existing.intervention}
      - {value: required_intervention}

  - gives: least_zeta
    in: topic
    title: {en: Least safety ratio after the works, it: Minimo rapporto di sicurezza dopo i lavori}
    symbol: "ζ_E,min"
    decimals: 2
    only: NTC2018
    applies: intervention != 'local'
    first:
      - {when: intervention == 'upgrading' and transforms_structure, value: 1.0, cites: {NTC2018: "§8.4.3"}}
      - {when: intervention == 'upgrading' and changes_demand, value: 0.80, cites: {NTC2018: "§8.4.3"}}
      - {when: intervention == 'upgrading', value: 0.80, cites: {CIRC-7-2019: "C8.4.3"}}
      - {when: is_school_or_class_iv, value: 0.6, cites: {NTC2018: "§8.4.2"}}
      - {when: use_class != 'I', value: existing.zeta_before + 0.1, cites: {NTC2018: "§8.4.2"}}

checks:
  - id: existing.edition
    title: {en: Class of intervention, it: Categoria di intervento}
    subject: existing
    only: NTC2008
    cites: {NTC2008: "§8.4"}
    unverified: [NTC2008]
    outcomes:
      - status: unknown
        message: {en: "The class of intervention is not checked under this edition, which has no ζE.", it: "La categoria di intervento non è verificata con questa edizione, che non prevede ζE."}

  - id: existing.intervention
    title: {en: Class of intervention, it: Categoria di intervento}
    subject: existing.intervention
    only: NTC2018
    applies: given(existing.intervention)
    declared: existing.intervention
    expected: required_intervention
    cites_from: required_intervention
    outcomes:
      - when: existing.intervention == intervention
        status: pass
        message: {en: "Declared: {existing.intervention}. The works require at least: {required_intervention}.", it: "Categoria dichiarata: {existing.intervention}. Minima richiesta: {required_intervention}."}
      - status: fail
        direction: unsafe
        message: {en: "Declared: {existing.intervention}. But the works require {required_intervention}.", it: "Categoria dichiarata: {existing.intervention}. I lavori richiedono invece un intervento di {required_intervention}."}

  - id: existing.zeta
    title: {en: Safety after the works, it: Sicurezza dopo i lavori}
    subject: existing.zeta_after
    only: NTC2018
    applies: not known(exists(least_zeta)) and given(existing.zeta_after) or exists(least_zeta)
    declared: optional(existing.zeta_after)
    expected: least_zeta
    cites_from: least_zeta
    outcomes:
      - when: existing.zeta_after >= least_zeta
        status: pass
        message: {en: "ζE = {existing.zeta_after} reaches the {least_zeta} required for {intervention}.", it: "ζE = {existing.zeta_after} raggiunge il minimo di {least_zeta} richiesto per un intervento di {intervention}."}
      - when: optional(existing.intervention) != intervention
        status: warning
        follows: existing.intervention
        message: {en: "ζE = {existing.zeta_after} is under the {least_zeta} required for {intervention}.", it: "ζE = {existing.zeta_after} è inferiore al minimo di {least_zeta} richiesto per un intervento di {intervention}."}
      - when: existing.zeta_after >= 1.0
        status: warning
        cites: {NTC2018: "§8.4.3"}
        message:
          en: "ζE = {existing.zeta_after} is under {least_zeta}, but reaches the level of a new structure: the works can be classed as upgrading."
          it: "ζE = {existing.zeta_after} è inferiore a {least_zeta}, ma raggiunge il livello di una nuova costruzione: l'intervento può essere classificato come adeguamento."
      - when: stated(work.heritage_listed) and intervention == 'improvement'
        status: warning
        message:
          en: "ζE = {existing.zeta_after} is under {least_zeta}. Cultural heritage may be excepted: check that the report justifies it."
          it: "ζE = {existing.zeta_after} è inferiore a {least_zeta}. Per i beni culturali sono possibili eccezioni: verificare che la relazione le motivi."
      - status: fail
        direction: unsafe
        message: {en: "ζE = {existing.zeta_after} is under the {least_zeta} required for {intervention}.", it: "ζE = {existing.zeta_after} è inferiore al minimo di {least_zeta} richiesto per un intervento di {intervention}."}

  # Upgrading is left out: added storeys may lawfully bring a higher ζE down to 1.
  - id: existing.reduction
    title: {en: Safety before and after the works, it: Sicurezza prima e dopo i lavori}
    subject: existing.zeta_before
    only: NTC2018
    applies: optional(existing.zeta_after) < min(optional(existing.zeta_before), 1.0) and intervention != 'upgrading'
    cites: {NTC2018: "§8.4"}
    outcomes:
      - when: existing.zeta_after < least_zeta and not stated(work.heritage_listed)
        status: warning
        follows: existing.zeta_after
        message:
          en: "ζE falls from {existing.zeta_before} to {existing.zeta_after}, but the works may not lower the existing safety."
          it: "ζE scende da {existing.zeta_before} a {existing.zeta_after}, ma l'intervento non può ridurre la sicurezza preesistente."
      - status: fail
        direction: unsafe
        message:
          en: "ζE falls from {existing.zeta_before} to {existing.zeta_after}, but the works may not lower the existing safety."
          it: "ζE scende da {existing.zeta_before} a {existing.zeta_after}, ma l'intervento non può ridurre la sicurezza preesistente."

  - id: existing.loads
    title: {en: Load on the foundations, it: Carichi in fondazione}
    subject: existing.load_increase_pct
    only: NTC2018
    applies: optional(existing.load_increase_pct) > 10 and not has(existing.works, 'change_of_use') and intervention != 'upgrading'
    cites: {NTC2018: "§8.4.1, §8.4.3, c)"}
    outcomes:
      - status: warning
        message:
          en: "The load rises by {existing.load_increase_pct}%. If a change of use causes it, list that among the works: it requires upgrading."
          it: "I carichi aumentano del {existing.load_increase_pct}%. Se dipende da un cambio di destinazione d'uso, va indicato tra i lavori: comporta l'adeguamento."

  - id: existing.isolation
    title: {en: Isolation system, it: Sistema di isolamento}
    subject: existing.zeta_isolation
    only: NTC2018
    applies: given(existing.zeta_isolation)
    cites: {NTC2018: "§8.4.2"}
    outcomes:
      - {when: existing.zeta_isolation >= 1.0, status: pass, message: {en: "ζE = {existing.zeta_isolation} reaches 1.", it: "ζE = {existing.zeta_isolation} non è inferiore a 1."}}
      - {status: fail, direction: unsafe, message: {en: "ζE = {existing.zeta_isolation}, but the isolation system needs at least 1.", it: "ζE = {existing.zeta_isolation}, ma per il sistema di isolamento occorre almeno 1."}}
