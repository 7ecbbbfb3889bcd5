# DPR 380/2001, art. 94-bis: whether the works need prior authorisation, or only the deposit of the design.
topic: {id: permit, title: {en: Permit route, it: Procedura sismica}, raised_by: [permit]}

facts:
  permit: {type: section, title: {en: Permit route, it: Procedura sismica}}
  permit.works:
    type: choice
    title: {en: Kind of works, it: Tipo di intervento}
    question: {en: "Is it a new construction, local works, improvement or upgrading?", it: "Si tratta di nuova costruzione, intervento locale, miglioramento o adeguamento?"}
    choices:
      new: {en: new construction, it: nuova costruzione}
      local: {en: repair or local works, it: riparazione o intervento locale, also: [locale, riparazione, intervento locale]}
      improvement: {en: improvement, it: miglioramento}
      upgrading: {en: upgrading, it: adeguamento}
  permit.complex:
    type: boolean
    title: {en: Unusual or especially complex structure, it: Struttura non usuale o di particolare complessità}
    question: {en: "Is the structure unusual, or so complex that it needs more elaborate calculations and checks?", it: "La costruzione si discosta dalle tipologie usuali, o è tanto complessa da richiedere calcoli e verifiche più articolati?"}
  permit.no_public_risk: {type: boolean, title: {en: Listed by the region as of no relevance to public safety, it: Privo di rilevanza secondo l'elenco regionale}}
  permit.category:
    type: choice
    title: {en: Declared category, it: Categoria dichiarata}
    choices:
      no_relevance: {en: of no relevance, it: privo di rilevanza}
      minor: {en: minor, it: di minore rilevanza, also: [minore rilevanza]}
      relevant: {en: relevant, it: rilevante}
  permit.route:
    type: choice
    title: {en: Declared route, it: Procedura dichiarata}
    choices:
      deposit: {en: deposit of the design, it: deposito del progetto, also: [deposito]}
      authorisation: {en: prior authorisation, it: autorizzazione preventiva, also: [autorizzazione, authorization]}

values:
  - gives: permit_rule_in_force
    title: {en: The present art. 94-bis applies, it: Si applica l'attuale art. 94-bis}
    value: since('2019-12-24')
    cites: {DPR-380-2001: "art. 94-bis, modificato dalla L. 156/2019"}
    unverified: [DPR-380-2001]

  - gives: permit_works
    title: {en: Kind of works, it: Tipo di intervento}
    choices_of: permit.works
    cites: {DPR-380-2001: "art. 94-bis, comma 1"}
    first:
      # Local works never hide the heavier ones that the permit is for.
      - {when: "given(permit.works) and either(intervention, stated(existing.intervention)) == 'local'", value: permit.works}
      - {value: "either(intervention, stated(existing.intervention), permit.works)"}

  - {gives: is_retrofit, title: {en: Improvement or upgrading, it: Miglioramento o adeguamento}, value: "permit_works in ['improvement', 'upgrading']", cites: {DPR-380-2001: "art. 94-bis, comma 1"}}

  - gives: is_strategic_or_relevant
    title: {en: Strategic or relevant work, it: Opera strategica o rilevante}
    value: required_use_class in ['III', 'IV'] or highest_possible_use_class in ['III', 'IV'] and settled(required_use_class) in ['III', 'IV']
    cites: {DPR-380-2001: "art. 94-bis, comma 1, a) 3"}
    reading:
      en: "For art. 94-bis, strategic and relevant works are those that require class III or IV, and ag is the one at 475 years. Gaps and overlaps take the stricter route."
      it: "Ai fini dell'art. 94-bis sono strategiche o rilevanti le opere che richiedono la classe III o IV, e ag è quella a 475 anni. Per lacune e sovrapposizioni vale la procedura più severa."

  - {gives: is_new_class_i, title: {en: New work of class I, it: Nuova costruzione di classe I}, value: "permit_works == 'new' and required_use_class == 'I'", cites: {DPR-380-2001: "art. 94-bis, comma 1, b) 3-bis"}}

  - gives: permit_category
    in: topic
    title: {en: Category of the works, it: Categoria dell'intervento}
    choices_of: permit.category
    applies: permit_rule_in_force
    first:
      - {when: permit_works != 'local' and main_zone <= 2 and is_strategic_or_relevant, is: relevant, cites: {DPR-380-2001: "art. 94-bis, comma 1, a) 3"}}
      - {when: is_new_class_i and not stated(permit.no_public_risk), is: minor, cites: {DPR-380-2001: "art. 94-bis, comma 1, b) 3-bis"}}
      - {when: permit_works == 'new' and main_zone <= 2 and (stated(permit.complex) or not stated(permit.no_public_risk) and permit.complex), is: relevant, cites: {DPR-380-2001: "art. 94-bis, comma 1, a) 2"}}
      - {when: is_retrofit and (main_zone == 1 or main_zone == 2 and not 0.15 <= ag_475 < 0.20), is: relevant, cites: {DPR-380-2001: "art. 94-bis, comma 1, a) 1"}}
      - {when: is_retrofit, is: minor, cites: {DPR-380-2001: "art. 94-bis, comma 1, b) 1"}}
      - {when: stated(permit.no_public_risk), is: no_relevance, cites: {DPR-380-2001: "art. 94-bis, comma 1, c)"}}
      - {when: permit_works == 'local', is: minor, cites: {DPR-380-2001: "art. 94-bis, comma 1, b) 2"}}
      - {is: minor, cites: {DPR-380-2001: "art. 94-bis, comma 1, b) 3"}}

  - gives: permit_route
    in: topic
    title: {en: Route, it: Procedura}
    choices_of: permit.route
    applies: permit_rule_in_force
    first:
      - {when: permit_category == 'relevant', is: authorisation, cites: {DPR-380-2001: "art. 94-bis, comma 3"}}
      - {is: deposit, cites: {DPR-380-2001: "art. 93; art. 94-bis, comma 4"}}

  - gives: permit_below_ranges
    title: {en: Zone 2 with ag below both ranges, it: Zona 2 con ag inferiore a entrambi gli intervalli}
    value: is_retrofit and main_zone == 2 and ag_475 < 0.15 and not is_strategic_or_relevant
    cites: {DPR-380-2001: "art. 94-bis, comma 1"}

checks:
  - id: permit.route
    title: {en: Permit route, it: Procedura sismica}
    subject: permit.route
    declared: stated(permit.route)
    expected: permit_route
    cites_from: permit_category
    cites: {DPR-380-2001: "art. 94-bis"}
    outcomes:
      - when: not permit_rule_in_force
        status: warning
        message: {en: "Not checked: the project is older than the present art. 94-bis.", it: "Non verificata: il progetto è anteriore all'attuale art. 94-bis."}
      - when: permit_route == 'authorisation' and stated(permit.route) == 'deposit' and stated(existing.intervention) == 'local' and exists(intervention) and intervention != 'local'
        status: warning
        follows: existing.intervention
        message: {en: "As {intervention}, the works need prior authorisation, not the deposit that is declared.", it: "Trattandosi di {intervention}, occorre l'autorizzazione preventiva e non il deposito dichiarato."}
      - when: permit_route == 'authorisation' and (stated(permit.route) == 'deposit' or stated(permit.category) != 'relevant') and not permit_below_ranges
        status: fail
        direction: unsafe
        message: {en: "The works are relevant to public safety, so they need prior authorisation, contrary to what is declared.", it: "L'intervento è rilevante per la pubblica incolumità e richiede l'autorizzazione preventiva, diversamente da quanto dichiarato."}
      - when: stated(permit.route) != permit_route or stated(permit.category) != permit_category
        status: warning
        message:
          en: "What is declared differs from the national rule as read here (category: {permit_category}; route: {permit_route}). Check the region's own rules."
          it: "Quanto dichiarato differisce dalla norma nazionale come qui interpretata (intervento {permit_category}; {permit_route}). Verificare le norme regionali."
      - when: exists(permit_category)
        status: pass
        message:
          en: "Category: {permit_category}; route: {permit_route}. Regions add their own rules, which were not checked."
          it: "Intervento {permit_category}: {permit_route}. Le regioni aggiungono norme proprie, che non sono state verificate."

  - id: permit.unclear
    title: {en: Reading of art. 94-bis, it: Interpretazione dell'art. 94-bis}
    subject: permit
    applies: given(permit_category)
    cites: {DPR-380-2001: "art. 94-bis, comma 1"}
    outcomes:
      - when: permit_works == 'new' and permit_category == 'relevant' and not stated(permit.complex)
        status: warning
        message: {en: "A new strategic or relevant work fits both a) 3 and b) 3. The stricter route was taken.", it: "Una nuova opera strategica o rilevante rientra sia in a) 3 sia in b) 3. È stata adottata la procedura più severa."}
      - when: is_retrofit and main_zone == 2 and (ag_475 < 0.15 or ag_475 == 0.20 or ag_475 > 0.25) and given(is_strategic_or_relevant) and not is_strategic_or_relevant
        status: warning
        message: {en: "In zone 2, ag = {ag_475:.3f} g is in neither of the article's ranges, or in both. The stricter route was taken.", it: "In zona 2, ag = {ag_475:.3f} g non rientra in nessuno dei due intervalli dell'articolo, o rientra in entrambi. È stata adottata la procedura più severa."}
      - when: permit_category == 'minor' and stated(permit.complex) and is_new_class_i and main_zone <= 2
        status: warning
        message: {en: "A complex new work of class I fits both a) 2 and b) 3-bis. It was taken as minor, b) 3-bis being the more specific.", it: "Una nuova opera complessa di classe I rientra sia in a) 2 sia in b) 3-bis. È considerata di minore rilevanza, essendo b) 3-bis più specifico."}
      - when: is_retrofit and main_zone == 4
        status: warning
        message: {en: "The article does not list these works in zone 4. They were taken as minor, since art. 94 requires no authorisation where seismicity is low.", it: "L'articolo non elenca questi interventi in zona 4. Sono considerati di minore rilevanza, poiché l'art. 94 non richiede autorizzazione nelle località a bassa sismicità."}

  - id: permit.declared_class
    title: {en: Strategic or relevant work, it: Opera strategica o rilevante}
    subject: permit
    applies: stated(declared.use_class) in ['III', 'IV'] and given(permit_category) and permit_category != 'relevant' and permit_works != 'local' and given(main_zone) and main_zone <= 2
    cites: {DPR-380-2001: "art. 94-bis, comma 1, a) 3"}
    outcomes:
      - status: warning
        message:
          en: "Class {declared.use_class} is declared, though the uses given do not require it. If the work is strategic or relevant, it needs prior authorisation."
          it: "È dichiarata la classe {declared.use_class}, che le destinazioni indicate non richiedono. Se l'opera è strategica o rilevante, occorre l'autorizzazione preventiva."
