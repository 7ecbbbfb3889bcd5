# The declared subsoil category, against the surveys.
values:
  - gives: declared_subsoil_is_safe
    title: {en: The declared category gives no lower action, it: La categoria dichiarata non riduce l'azione}
    cites: {NTC2008: "§3.2.3.2.1, Tab. 3.2.V", NTC2018: "§3.2.3.2.1, Tab. 3.2.IV"}
    reading:
      en: "A wrong category errs on the safe side only if, at every limit state, neither the plateau nor the falling branch of its spectrum is lower."
      it: "Una categoria errata è a favore di sicurezza solo se, a ogni stato limite, né il plateau né il ramo discendente del suo spettro sono più bassi."
    value: >-
      all(suppose(SS, subsoil=declared.subsoil) >= SS and suppose(SS * TC, subsoil=declared.subsoil) >= SS * TC
      for state in states)

  # Under a thin cover reports give the velocity of the rock, or the mean over 30 m. Either leads to A.
  - gives: vs_eq_on_rock
    title: {en: Velocity of a site on rock, it: Velocità di un sito su roccia}
    unit: m/s
    decimals: 1
    value: >-
      first(harmonic_mean(below(profile, bedrock_depth) if stated(declared.vs_eq) >= bedrock_velocity else profile, 'vs_m_s', depth_limit)
      for survey in surveys if thin_cover)
    cites: {NTC2008: "§3.2.2, Tab. 3.2.II", NTC2018: "§3.2.2, Tab. 3.2.II"}

checks:
  - id: review.subsoil
    title: {en: Subsoil category, it: Categoria di sottosuolo}
    subject: declared.subsoil
    applies: given(declared.subsoil)
    declared: declared.subsoil
    expected: none if subsoil_is_unverified else subsoil
    replaces: subsoil
    diagnoses: surveyed_subsoil
    cites: {NTC2008: "§3.2.2, Tab. 3.2.II", NTC2018: "§3.2.2, Tab. 3.2.II"}
    outcomes:
      - when: edition == 'NTC2018' and declared.subsoil in ['S1', 'S2']
        status: fail
        message:
          en: "Category {declared.subsoil} exists only in NTC 2008. Under NTC 2018 ground outside A to E needs a site response analysis."
          it: "La categoria {declared.subsoil} esiste solo nelle NTC 2008. Con le NTC 2018 un sottosuolo che non rientra tra A ed E richiede l'analisi di risposta sismica locale."
      - when: >-
          given(site_response_required) and site_response_required and declared.subsoil not in ['S1', 'S2']
          and not any(exists(site_spectrum) for state in states)
        status: fail
        direction: unsafe
        message:
          en: "Category {declared.subsoil} is declared, but the simplified approach cannot be used here: a site response analysis is compulsory."
          it: "È dichiarata la categoria {declared.subsoil}, ma qui l'approccio semplificato non è utilizzabile: è obbligatoria l'analisi di risposta sismica locale."
      - when: subsoil_is_unverified and declared.subsoil in ['B', 'C'] and stated(declared.vs_eq) < declared_category_slowest
        status: fail
        direction: unsafe
        message:
          en: "Category {declared.subsoil} needs at least {declared_category_slowest} m/s, but the declared Vs,eq is {declared.vs_eq} m/s: on the unsafe side."
          it: "La categoria {declared.subsoil} richiede almeno {declared_category_slowest} m/s, ma la Vs,eq dichiarata è {declared.vs_eq} m/s: a sfavore di sicurezza."
      - when: subsoil_is_unverified and declared.subsoil == 'A' and stated(declared.vs_eq) < bedrock_velocity
        status: unknown
        needs: ask(ground.surveys)
        message:
          en: "With Vs,eq = {declared.vs_eq} m/s, category A holds only if bedrock lies within {thin_cover_limit} m. Give the survey."
          it: "Con Vs,eq = {declared.vs_eq} m/s la categoria A vale solo se il substrato è entro {thin_cover_limit} m. Indicare l'indagine."
      - when: subsoil_is_unverified
        status: warning
        trusted: true
        message:
          en: "Category {declared.subsoil} was adopted as declared, but is unverified: the project gives no survey."
          it: "La categoria {declared.subsoil} è stata adottata come dichiarata, ma non è verificata: il progetto non riporta indagini."
      - when: declared.subsoil == subsoil and any(short_profile_fits for survey in surveys)
        status: warning
        trusted: true
        message:
          en: "Category {declared.subsoil} was adopted as declared, but is unverified: the layers allow it, yet reach neither bedrock nor 30 m below the reference depth."
          it: "La categoria {declared.subsoil} è stata adottata come dichiarata, ma non è verificata: gli strati la ammettono, però non raggiungono il substrato né 30 m sotto la profondità di riferimento."
      # Under NTC 2018 category B has no condition on depth.
      - when: declared.subsoil == subsoil and any(depth_is_unstated for survey in surveys) and (edition == 'NTC2008' or subsoil != 'B')
        status: warning
        trusted: true
        message:
          en: "Category {declared.subsoil} was adopted: the Vs,eq allows it, but the depth of bedrock is not stated and is unverified."
          it: "È stata adottata la categoria {declared.subsoil}: la Vs,eq la ammette, ma la profondità del substrato non è indicata e non è verificata."
      - when: declared.subsoil == subsoil and any(gap_category == subsoil for survey in surveys)
        status: warning
        message:
          en: "Category {declared.subsoil} was adopted as the nearest, though with bedrock at {min(bedrock_depth for survey in surveys)} m the ground falls in a gap of the 2008 table. Read strictly it is S2, which needs a specific analysis."
          it: "È stata adottata la categoria {declared.subsoil}, la più vicina, benché con il substrato a {min(bedrock_depth for survey in surveys)} m il terreno ricada in una lacuna della tabella del 2008. A rigore è S2, che richiede un'analisi specifica."
      - when: declared.subsoil == subsoil
        status: pass
        message: {en: "Declared {declared.subsoil}, which the surveys support.", it: "Dichiarata {declared.subsoil}, confermata dalle indagini."}
      - when: any(exists(site_spectrum) for state in states)
        status: warning
        message:
          en: "The surveys do not support category {declared.subsoil}. The site-specific spectra were adopted instead."
          it: "Le indagini non confermano la categoria {declared.subsoil}. Sono stati adottati gli spettri di sito."
      - when: declared.subsoil in ['S1', 'S2'] or declared_subsoil_is_safe
        status: warning
        direction: safe
        message:
          en: "Declared {declared.subsoil}, but the surveys give {subsoil}: on the safe side."
          it: "Dichiarata {declared.subsoil}, ma le indagini danno {subsoil}: a favore di sicurezza."
      - status: fail
        direction: unsafe
        message:
          en: "Declared {declared.subsoil}, but the surveys give {subsoil}: on the unsafe side."
          it: "Dichiarata {declared.subsoil}, ma le indagini danno {subsoil}: a sfavore di sicurezza."
