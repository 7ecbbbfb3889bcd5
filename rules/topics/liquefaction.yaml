# §7.11.3.4.2: when the check against liquefaction may be omitted.
topic: {id: liquefaction, title: {en: Liquefaction, it: Liquefazione}, raised_by: [liquefaction]}

facts:
  liquefaction: {type: section, title: {en: Liquefaction, it: Liquefazione}}
  liquefaction.checked:
    type: boolean
    title: {en: The design includes the liquefaction check, it: Il progetto comprende la verifica a liquefazione}
    question: {en: "Does the design include the check against liquefaction?", it: "Il progetto comprende la verifica a liquefazione?"}
  liquefaction.water_table_m:
    type: number
    unit: m
    min: 0
    max: 1000
    title: {en: Mean seasonal depth of the water table, it: Profondità media stagionale della falda}
    question: {en: "What is the mean seasonal depth of the water table?", it: "Qual è la profondità media stagionale della falda?"}
  liquefaction.level_ground:
    type: boolean
    title: {en: Near-level ground, it: Piano campagna sub-orizzontale}
    question: {en: "Is the ground surface near level?", it: "Il piano campagna è sub-orizzontale?"}
  liquefaction.shallow_foundations:
    type: boolean
    title: {en: Shallow foundations, it: Fondazioni superficiali}
    question: {en: "Are the foundations shallow?", it: "Le fondazioni sono superficiali?"}
  liquefaction.clean_sand:
    type: boolean
    title: {en: The deposit is clean sand, it: Il deposito è di sabbie pulite}
    question: {en: "Is the deposit made of clean sand?", it: "Il deposito è costituito da sabbie pulite?"}
  liquefaction.n1_60:
    type: number
    symbol: (N1)_60
    min: 0
    max: 200
    title: {en: Normalised SPT resistance, it: Resistenza SPT normalizzata}
    question: {en: "What is the normalised SPT resistance (N1)60 of the sand? With a CPT, give liquefaction.qc1n instead.", it: "Qual è la resistenza penetrometrica normalizzata (N1)60 delle sabbie? Con prove CPT indicare invece liquefaction.qc1n."}
  liquefaction.qc1n: {type: number, symbol: q_c1N, min: 0, max: 1000, title: {en: Normalised CPT resistance, it: Resistenza CPT normalizzata}}
  liquefaction.grading_outside_bands:
    type: boolean
    title: {en: Grading outside the bands of Fig. 7.11.1, it: Granulometria esterna ai fusi di Fig. 7.11.1}
    question: {en: "Is the grading outside the bands of Fig. 7.11.1?", it: "La distribuzione granulometrica è esterna ai fusi di Fig. 7.11.1?"}
  liquefaction.magnitude:
    type: number
    symbol: M
    min: 1
    max: 9
    title: {en: Expected magnitude (NTC 2008), it: Magnitudo attesa (NTC 2008)}
    question: {en: "What is the magnitude of the expected earthquakes?", it: "Qual è la magnitudo degli eventi sismici attesi?"}

values:
  - gives: liquefaction_exempt
    in: topic
    as: may_omit
    asks: false
    title: {en: The check may be omitted, it: La verifica può essere omessa}
    applies: not given(exists(SLV.amax)) or exists(SLV.amax) or liquefaction_excluded_by_ground
    value: SLV.amax < 0.1 or liquefaction_excluded_by_ground
    cites: {NTC2008: "§7.11.3.4.2", NTC2018: "§7.11.3.4.2"}
    unverified: [NTC2008]
    reading:
      en: "The acceleration that exempts from the liquefaction check is the one at SLV."
      it: "L'accelerazione che esonera dalla verifica a liquefazione è quella a SLV."

  - gives: liquefaction_excluded_by_ground
    title: {en: "Exempt by water table, density, grading or magnitude", it: "Esonero per falda, addensamento, granulometria o magnitudo"}
    value: >-
      liquefaction.water_table_m > 15 and liquefaction.level_ground and liquefaction.shallow_foundations
      or liquefaction.clean_sand and (stated(liquefaction.qc1n) > 180
      or (stated(liquefaction.n1_60) if given(liquefaction.qc1n) else liquefaction.n1_60) > 30)
      or liquefaction.grading_outside_bands
      or edition == 'NTC2008' and liquefaction.magnitude < 5
    cites: {NTC2008: "§7.11.3.4.2", NTC2018: "§7.11.3.4.2"}
    unverified: [NTC2008]

checks:
  - id: liquefaction.omission
    title: {en: Liquefaction check, it: Verifica a liquefazione}
    subject: liquefaction.checked
    cites: {NTC2008: "§7.11.3.4.2", NTC2018: "§7.11.3.4.2"}
    unverified: [NTC2008]
    outcomes:
      - when: given(SLV.amax) and SLV.amax < 0.1
        status: pass
        message: {en: "It may be omitted: the peak acceleration at the surface, {SLV.amax:.3f} g, is under 0.1 g.", it: "Può essere omessa: l'accelerazione massima in superficie, {SLV.amax:.3f} g, è inferiore a 0,1 g."}
      - when: given(liquefaction_exempt) and liquefaction_exempt and stated(ground.liquefiable) and not stated(liquefaction.checked)
        status: warning
        message: {en: "The facts given meet one of the code's exemptions, yet the ground is said to be liquefiable. Check which is right.", it: "Con i dati indicati ricorre un caso di esclusione, ma il terreno è dichiarato liquefacibile. Verificare quale dato è corretto."}
      - when: given(liquefaction_exempt) and liquefaction_exempt
        status: pass
        message: {en: "It may be omitted: the facts given meet one of the code's exemptions.", it: "Può essere omessa: con i dati indicati ricorre uno dei casi di esclusione."}
      - when: stated(liquefaction.checked) and exists(ground.liquefiable)
        status: pass
        trusted: true
        message: {en: "The design includes it. Its outcome is taken as given.", it: "Il progetto la comprende. Il suo esito è assunto come indicato."}
      - when: not given(exists(liquefaction_exempt)) and not given(liquefaction.checked)
        status: unknown
        needs: ask(liquefaction.checked)
        message: {en: "Say whether the design includes the check, or give the facts that show an exemption.", it: "Indicare se il progetto comprende la verifica, oppure i dati da cui risulta un caso di esclusione."}
      - when: not exists(liquefaction_exempt)
        status: unknown
        message: {en: "Cannot be judged until the site response analysis gives the peak acceleration at SLV.", it: "Non valutabile finché l'analisi di risposta sismica locale non fornisce l'accelerazione massima a SLV."}
      - when: not liquefaction.checked
        status: fail
        direction: unsafe
        message: {en: "None of the exemptions holds (amax = {SLV.amax:.3f} g), but the design omits the check.", it: "Non ricorre alcun caso di esclusione (amax = {SLV.amax:.3f} g), ma il progetto omette la verifica."}

  - id: liquefaction.slope
    title: {en: Near-level ground, it: Piano campagna sub-orizzontale}
    subject: liquefaction.level_ground
    applies: stated(liquefaction.level_ground) and stated(liquefaction.water_table_m) > 15 and given(topography) and topography != 'T1'
    cites: {NTC2008: "§7.11.3.4.2", NTC2018: "§7.11.3.4.2"}
    unverified: [NTC2008]
    outcomes:
      - status: warning
        message: {en: "The ground is said to be near level, but the topographic category is {topography}. Check that the exemption for a deep water table holds.", it: "Il piano campagna è indicato come sub-orizzontale, ma la categoria topografica è {topography}. Verificare che valga l'esclusione per falda profonda."}
