# Conditions that each edition sets on the methods a design may use.
values:
  - gives: is_geotechnical
    title: {en: The work is a geotechnical one, it: L'opera è geotecnica}
    value: given(work.uses) and only(work.uses, 'geotechnical')
    cites: {NTC2008: "§7.11", NTC2018: "§7.11"}

  - gives: required_limit_states
    in: values
    title: {en: Limit states to check, it: Stati limite da verificare}
    cites: {NTC2008: "§7.1, §7.3.7", NTC2018: "§7.3.6, Tab. 7.3.III"}
    unverified: [NTC2008]
    first:
      - when: stated(structure.simplified_design) and simplified_design_allowed
        value: "['SLV']"
        cites: {NTC2008: "§7", NTC2018: "§7.0"}
      - when: given(existing) and (edition == 'NTC2008' or use_class != 'IV')
        value: "['SLC'] if 'SLC' in stated(structure.limit_states_checked) and 'SLV' not in structure.limit_states_checked else ['SLV']"
        cites: {NTC2008: "§2.1", NTC2018: "§8.3"}
      - when: is_geotechnical
        value: "['SLD', 'SLV']"
        cites: {NTC2008: "§7.11.1", NTC2018: "§7.11.1"}
        unverified: [NTC2008]
      - when: use_class in ['III', 'IV']
        value: "['SLO', 'SLD', 'SLV']"
      - value: "['SLD', 'SLV']"

  - gives: simplified_design_allowed
    title: {en: Simplified design allowed, it: Progettazione semplificata ammessa}
    editions:
      NTC2008: {value: main_zone == 4, cites: {NTC2008: "§7"}}
      NTC2018: {value: SLV.amax <= 0.075, cites: {NTC2018: "§7.0"}}

  - gives: has_vertical_case
    title: {en: The structure is sensitive to vertical motion, it: Struttura sensibile al moto verticale}
    value: is_bridge or len(structure.vertical_cases) > 0
    cites: {NTC2008: "§7.2.1", NTC2018: "§7.2.2"}
    unverified: [NTC2008]

  - gives: vertical_required
    in: values
    asks: false
    title: {en: Vertical component required, it: Componente verticale necessaria}
    editions:
      NTC2008: {value: has_vertical_case and main_zone <= 2, cites: {NTC2008: "§3.2.3.1"}}
      NTC2018: {value: has_vertical_case and SLV.ag >= 0.15, cites: {NTC2018: "§3.2.3.1, §7.2.2"}}

checks:
  - id: applicability.allowable_stress
    title: {en: Allowable stress method, it: Metodo delle tensioni ammissibili}
    subject: structure.design_method
    applies: stated(structure.design_method) == 'allowable_stress'
    cites: {NTC2008: "§2.7", NTC2018: "§2.3"}
    outcomes:
      - when: edition == 'NTC2018'
        status: fail
        message:
          en: "NTC 2018 has no allowable stress route: the design must be checked by limit states."
          it: "Le NTC 2018 non ammettono le tensioni ammissibili: le verifiche vanno condotte agli stati limite."
      - when: work.type == 'high_performance' or use_class in ['III', 'IV'] or main_zone != 4
        status: fail
        message:
          en: "Allowable stress may be used only for types 1 and 2, in classes I and II, in zone 4. Here: {work.type}, class {use_class}, zone {zone}."
          it: "Le tensioni ammissibili sono consentite solo per i tipi 1 e 2, in classe I e II, in zona 4. Qui: {work.type}, classe {use_class}, zona {zone}."
      - when: highest_possible_use_class in ['I', 'II']
        status: pass
        message:
          en: "Allowed for this type and class in zone 4, with the earlier standards applied in full and seismic grade S = 5."
          it: "Consentito per questo tipo e questa classe in zona 4, applicando integralmente le norme precedenti con grado di sismicità S = 5."
      - status: unknown
        message:
          en: "Allowed only if the use class proves to be no higher than II."
          it: "Consentito solo se la classe d'uso risulterà non superiore alla II."

  - id: applicability.simplified_design
    title: {en: Simplified design, it: Progettazione semplificata}
    subject: structure.simplified_design
    applies: stated(structure.simplified_design)
    cites_from: simplified_design_allowed
    outcomes:
      - when: simplified_design_allowed and edition == 'NTC2008'
        status: pass
        message: {en: "Allowed in zone 4, with Sd(T1) = 0.07 g.", it: "Ammessa in zona 4, con Sd(T1) = 0,07 g."}
      - when: simplified_design_allowed and not suppose(simplified_design_allowed, use_class=highest_possible_use_class)
        status: unknown
        needs: settled(required_use_class)
        message:
          en: "Allowed in class {use_class}, but not in class {highest_possible_use_class}, which the missing facts could require."
          it: "Ammessa in classe {use_class}, ma non in classe {highest_possible_use_class}, che i dati mancanti potrebbero rendere necessaria."
      - when: simplified_design_allowed
        status: pass
        message:
          en: "Allowed: ag·S = {SLV.amax:.3f} g at SLV is within 0.075 g. The horizontal force is Fh = 0.10·W·λ."
          it: "Ammessa: ag·S = {SLV.amax:.3f} g a SLV non supera 0,075 g. La forza orizzontale è Fh = 0,10·W·λ."
      - when: edition == 'NTC2008'
        status: fail
        message: {en: "Allowed only in zone 4; the site is in zone {zone}.", it: "Ammessa solo in zona 4; il sito è in zona {zone}."}
      - when: exists(SLV.amax)
        status: fail
        message:
          en: "Allowed only where ag·S at SLV is within 0.075 g; here it is {SLV.amax:.3f} g."
          it: "Ammessa solo se ag·S a SLV non supera 0,075 g; qui vale {SLV.amax:.3f} g."
      - status: unknown
        message:
          en: "Cannot be judged until the site response analysis gives the peak acceleration at SLV."
          it: "Non valutabile finché l'analisi di risposta sismica locale non fornisce l'accelerazione massima a SLV."

  - id: applicability.limit_states
    title: {en: Limit states checked, it: Stati limite verificati}
    subject: structure.limit_states_checked
    applies: given(structure.limit_states_checked)
    declared: structure.limit_states_checked
    expected: required_limit_states
    cites_from: required_limit_states
    outcomes:
      - when: is_bridge and without(required_limit_states, structure.limit_states_checked) == ['SLO']
        status: warning
        message:
          en: "SLO is not checked. Class {use_class} requires it of buildings; whether it does of a bridge is disputed."
          it: "Lo SLO non è verificato. In classe {use_class} è richiesto per gli edifici; che lo sia per un ponte è controverso."
      - when: len(without(required_limit_states, structure.limit_states_checked)) > 0
        status: fail
        direction: unsafe
        message:
          en: "Class {use_class} must be checked at {required_limit_states}. Missing: {without(required_limit_states, structure.limit_states_checked)}."
          it: "In classe {use_class} vanno verificati {required_limit_states}. Mancano: {without(required_limit_states, structure.limit_states_checked)}."
      - when: len(without(suppose(required_limit_states, use_class=highest_possible_use_class), structure.limit_states_checked)) > 0
        status: unknown
        needs: settled(required_use_class)
        message:
          en: "These are enough for class {use_class}, but not for class {highest_possible_use_class}, which the missing facts could require."
          it: "Bastano per la classe {use_class}, ma non per la {highest_possible_use_class}, che i dati mancanti potrebbero rendere necessaria."
      - status: pass
        message:
          en: "All that are required ({required_limit_states}) are checked. SLC is needed only where the code expressly asks for it."
          it: "Sono verificati tutti quelli richiesti ({required_limit_states}). Lo SLC serve solo dove le norme lo richiedono espressamente."

  - id: applicability.vertical_component
    title: {en: Vertical component, it: Componente verticale}
    subject: structure.vertical_included
    applies: is_bridge or given(structure.vertical_cases) or given(structure.vertical_included)
    cites: {NTC2008: "§3.2.3.1", NTC2018: "§3.2.3.1, §7.2.2"}
    outcomes:
      - when: stated(structure.vertical_included)
        status: pass
        message: {en: The design includes the vertical component., it: Il progetto considera la componente verticale.}
      - when: >-
          not given(structure.vertical_cases) and not given(structure.vertical_included)
          and (not given(vertical_required) or vertical_required)
        status: warning
        message:
          en: "A bridge must be designed for the vertical component, except where seismicity is low. The project does not say whether it was."
          it: "Per i ponti va considerata la componente verticale, salvo nei siti a bassa sismicità. Il progetto non dice se lo sia stata."
      - when: vertical_required and not structure.vertical_included
        status: fail
        direction: unsafe
        message:
          en: "The vertical component is required for this structure at this site, and the design leaves it out."
          it: "La componente verticale è necessaria per questa struttura in questo sito, ma il progetto la omette."
      - when: edition == 'NTC2018' and given(has_vertical_case) and has_vertical_case
        status: warning
        reading:
          en: "Under NTC 2018 a case listed in §7.2.2 does not need the vertical component where ag at SLV is under 0.15 g."
          it: "Con le NTC 2018 i casi elencati al §7.2.2 non richiedono la componente verticale se ag a SLV è inferiore a 0,15 g."
        message:
          en: "Not required, since ag = {SLV.ag:.3f} g is under 0.15 g; but §7.2.2 can also be read as asking for it whatever ag is."
          it: "Non necessaria, poiché ag = {SLV.ag:.3f} g è inferiore a 0,15 g; il §7.2.2 può però essere letto come se la richiedesse per qualsiasi ag."
      - status: pass
        message: {en: The vertical component is not required., it: La componente verticale non è necessaria.}

  - id: applicability.damping
    only: NTC2018
    title: {en: Viscous damping, it: Smorzamento viscoso}
    subject: structure.damping_pct
    applies: not 5 <= stated(structure.damping_pct) <= 28
    cites: {CIRC-7-2019: "C3.2.3"}
    outcomes:
      - status: warning
        message:
          en: "{structure.damping_pct}% is outside the range of 5% to 28% that the circular gives for the formula of η."
          it: "Lo smorzamento indicato ({structure.damping_pct}%) è esterno all'intervallo dal 5% al 28% che la Circolare assegna alla formula di η."

  - id: applicability.long_period
    title: {en: Fundamental period, it: Periodo fondamentale}
    subject: structure.period_s
    applies: given(structure.period_s)
    declared: structure.period_s
    cites: {NTC2008: "§3.2.3.2", NTC2018: "§3.2.3.2"}
    outcomes:
      - when: structure.period_s <= longest_period
        status: pass
        message:
          en: "{structure.period_s} s is within the {longest_period} s for which the code's spectra hold."
          it: "{structure.period_s} s rientra nei {longest_period} s di validità degli spettri di norma."
      - when: given(records.set) and structure.period_s <= records_to
        status: pass
        message:
          en: "{structure.period_s} s is beyond the {longest_period} s for which the code's spectra hold, and the project uses accelerograms."
          it: "{structure.period_s} s supera i {longest_period} s di validità degli spettri di norma e il progetto impiega accelerogrammi."
      - when: given(site_response)
        status: warning
        message:
          en: "{structure.period_s} s is beyond the {longest_period} s for which the code's spectra hold. Check that the specific analysis covers it."
          it: "{structure.period_s} s supera i {longest_period} s di validità degli spettri di norma. Verificare che l'analisi specifica copra tale periodo."
      - status: fail
        message:
          en: "The code's spectra hold up to {longest_period} s. A period of {structure.period_s} s needs a spectrum from a specific analysis, or accelerograms."
          it: "Gli spettri di norma valgono fino a {longest_period} s. Per un periodo di {structure.period_s} s occorre uno spettro da analisi specifica, o degli accelerogrammi."
