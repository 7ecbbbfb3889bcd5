# §8.4 and §8.5.4: the class of intervention that works on an existing structure require, the least ζE, and confidence factors.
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
      minor_extension: {en: Connected extension that does not alter the response significantly, it: Ampliamento connesso che non altera significativamente la risposta}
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
  existing.knowledge_level:
    type: choice
    title: {en: Level of knowledge, it: Livello di conoscenza}
    choices:
      LC1: {en: LC1, it: LC1, also: [1, KL1, limitata]}
      LC2: {en: LC2, it: LC2, also: [2, KL2, adeguata]}
      LC3: {en: LC3, it: LC3, also: [3, KL3, accurata]}
  existing.confidence_factor: {type: number, symbol: FC, above: 0, max: 5, title: {en: Confidence factor, it: Fattore di confidenza}}

values:
  - {gives: interventions, title: {en: Classes of intervention, it: Categorie di intervento}, value: "['local', 'improvement', 'upgrading']", cites: {NTC2008: "§8.4", NTC2018: "§8.4"}}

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
    editions:
      NTC2008:
        value: has(existing.works, 'added_storeys', 'extension', 'minor_extension', 'new_system')
        cites: {NTC2008: "§8.4.1, a), b), d)"}
      NTC2018:
        value: >-
          has(existing.works, 'added_storeys', 'extension', 'new_system')
          or (given(existing.new_verticals_pct) or has(existing.works, 'new_verticals')) and existing.new_verticals_pct >= 50
        cites: {NTC2018: "§8.4.3, a), b), d)"}

  - gives: changes_demand
    title: {en: Change of use or of class, it: Cambio di destinazione o di classe d'uso}
    editions:
      NTC2008:
        value: (has(existing.works, 'change_of_use') or stated(existing.previous_use_class) != use_class) and existing.load_increase_pct > 10
        cites: {NTC2008: "§8.4.1, c)"}
      NTC2018:
        value: >-
          has(existing.works, 'change_of_use') and existing.load_increase_pct > 10
          or (given(existing.previous_use_class) or has(existing.works, 'change_of_use')) and is_school_or_class_iv
          and rank(existing.previous_use_class, use_classes) < rank(use_class, use_classes)
        cites: {NTC2018: "§8.4.3, c), e)"}

  - gives: is_assessment_only
    title: {en: An assessment with no works, it: Valutazione della sicurezza senza interventi}
    value: (given(existing.knowledge_level) or given(existing.confidence_factor)) and not given(existing.works) and not given(existing.intervention)
    cites: {NTC2008: "§8.3", NTC2018: "§8.3"}

  - gives: required_intervention
    in: topic
    title: {en: Least class of intervention required, it: Categoria minima di intervento richiesta}
    choices_of: existing.intervention
    applies: not is_assessment_only
    first:
      - {when: stated(work.heritage_listed) and (transforms_structure or changes_demand), is: improvement, cites: {NTC2008: "§8.4", NTC2018: "§8.4"}, unverified: [NTC2008]}
      - {when: transforms_structure or changes_demand, is: upgrading, cites: {NTC2008: "§8.4.1", NTC2018: "§8.4.3"}}
      - {when: "has(existing.works, 'global_works')", is: improvement, cites: {NTC2008: "§8.4.2", NTC2018: "§8.4.2"}}
      - {is: local, cites: {NTC2008: "§8.4.3", NTC2018: "§8.4.1"}}

  - gives: intervention
    in: topic
    title: {en: Class of intervention adopted, it: Categoria di intervento adottata}
    choices_of: existing.intervention
    cites: {NTC2008: "§8.4", NTC2018: "§8.4"}
    first:
      - {when: "rank(stated(existing.intervention), interventions) > rank(required_intervention, interventions)", value: existing.intervention}
      - {value: required_intervention}

  - gives: least_zeta
    in: topic
    title: {en: Least safety ratio after the works, it: Minimo rapporto di sicurezza dopo i lavori}
    symbol: "ζ_E,min"
    decimals: 2
    editions:
      # NTC 2008 has no ζE, but upgrading must reach the safety of a new structure.
      NTC2008: {applies: given(existing.zeta_after) and intervention == 'upgrading', value: 1.0, cites: {NTC2008: "§8.4.1"}}
      NTC2018:
        applies: intervention != 'local'
        first:
          - {when: intervention == 'upgrading' and transforms_structure, value: 1.0, cites: {NTC2018: "§8.4.3"}}
          - {when: intervention == 'upgrading' and changes_demand, value: 0.80, cites: {NTC2018: "§8.4.3"}}
          - {when: intervention == 'upgrading', value: 0.80, cites: {CIRC-7-2019: "C8.4.3"}}
          - {when: is_school_or_class_iv, value: 0.6, cites: {NTC2018: "§8.4.2"}}
          - {when: use_class != 'I', value: existing.zeta_before + 0.1, cites: {NTC2018: "§8.4.2"}}

  - gives: confidence_factor
    in: topic
    title: {en: Confidence factor, it: Fattore di confidenza}
    symbol: FC
    decimals: 2
    table: {by: stated(existing.knowledge_level), rows: {LC1: 1.35, LC2: 1.20, LC3: 1.00}}
    cites: {NTC2008: "§8.5.4", CIRC-617-2009: "C8A.1", NTC2018: "§8.5.4", CIRC-7-2019: "C8.5.4"}
    unverified: [NTC2008, CIRC-617-2009]

checks:
  - id: existing.intervention
    title: {en: Class of intervention, it: Categoria di intervento}
    subject: existing.intervention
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
    applies: not given(exists(least_zeta)) and given(existing.zeta_after) or exists(least_zeta)
    declared: stated(existing.zeta_after)
    expected: least_zeta
    cites_from: least_zeta
    outcomes:
      - when: existing.zeta_after >= least_zeta
        status: pass
        message: {en: "ζE = {existing.zeta_after} reaches the {least_zeta} required for {intervention}.", it: "ζE = {existing.zeta_after} raggiunge il minimo di {least_zeta} richiesto per un intervento di {intervention}."}
      - when: stated(existing.intervention) != intervention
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
    applies: >-
      stated(existing.zeta_after) < min(stated(existing.zeta_before), 1.0) and intervention != 'upgrading'
      or stated(existing.zeta_after) == stated(existing.zeta_before) and existing.zeta_after < 1.0
      and (intervention if given(intervention) else stated(existing.intervention)) == 'improvement'
    cites: {NTC2008: "§8.4", NTC2018: "§8.4"}
    outcomes:
      - when: existing.zeta_after == existing.zeta_before and (stated(work.heritage_listed) or given(least_zeta) and existing.zeta_after < least_zeta)
        status: warning
        follows: existing.zeta_after
        message: &no_gain
          en: "ζE stays at {existing.zeta_after}, but an improvement must raise the safety."
          it: "ζE resta {existing.zeta_after}, ma un intervento di miglioramento deve aumentare la sicurezza."
      - {when: existing.zeta_after == existing.zeta_before, status: fail, direction: unsafe, message: *no_gain}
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
    applies: stated(existing.load_increase_pct) > 10 and not has(existing.works, 'change_of_use') and intervention != 'upgrading'
    cites: {NTC2008: "§8.4.1, c)", NTC2018: "§8.4.1, §8.4.3, c)"}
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

  - id: existing.confidence_factor
    title: {en: Confidence factor, it: Fattore di confidenza}
    subject: existing.confidence_factor
    applies: given(existing.confidence_factor)
    declared: existing.confidence_factor
    expected: confidence_factor
    cites: {NTC2008: "§8.5.4", CIRC-617-2009: "C8A.1", NTC2018: "§8.5.4", CIRC-7-2019: "C8.5.4"}
    unverified: [NTC2008, CIRC-617-2009]
    outcomes:
      - when: existing.confidence_factor < 1
        status: fail
        direction: unsafe
        message: {en: "FC = {existing.confidence_factor} would raise the strengths: it is never under 1.", it: "FC = {existing.confidence_factor} aumenterebbe le resistenze: non è mai inferiore a 1."}
      - when: not exists(confidence_factor)
        status: pass
        trusted: true
        message: {en: "FC = {existing.confidence_factor} was taken on trust: no level of knowledge is stated.", it: "FC = {existing.confidence_factor} è assunto senza verifica: il livello di conoscenza non è indicato."}
      - when: existing.confidence_factor >= confidence_factor
        status: pass
        message: {en: "FC = {existing.confidence_factor} is no lower than the {confidence_factor:.2f} of {existing.knowledge_level}.", it: "FC = {existing.confidence_factor} non è inferiore a {confidence_factor:.2f}, valore per {existing.knowledge_level}."}
      - when: stated(work.heritage_listed)
        status: warning
        direction: unsafe
        message:
          en: "FC = {existing.confidence_factor} is under the {confidence_factor:.2f} of {existing.knowledge_level}. Cultural heritage has its own way of deriving it, which was not checked."
          it: "FC = {existing.confidence_factor} è inferiore a {confidence_factor:.2f}, valore per {existing.knowledge_level}. Per i beni culturali vale un metodo proprio, che non è stato verificato."
      - status: fail
        direction: unsafe
        message: {en: "FC = {existing.confidence_factor}, but {existing.knowledge_level} takes {confidence_factor:.2f}.", it: "FC = {existing.confidence_factor}, ma per {existing.knowledge_level} vale {confidence_factor:.2f}."}

  - id: existing.knowledge_level
    title: {en: Level of knowledge, it: Livello di conoscenza}
    subject: existing.knowledge_level
    applies: stated(existing.knowledge_level) == 'LC1' and stated(analysis.method) == 'pushover' and given(is_masonry) and not is_masonry
    cites: {CIRC-617-2009: "C8A.1", CIRC-7-2019: "C8.5.4.2, Tab. C8.5.IV"}
    unverified: [CIRC-617-2009]
    outcomes:
      - status: warning
        message: {en: "At LC1 the circular has concrete and steel structures assessed, as a rule, by linear analysis.", it: "Con LC1 la Circolare prevede, in genere, analisi lineari per le strutture in c.a. e in acciaio."}
