# The designer's choices, against what the law requires.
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

checks:
  - id: review.VN
    title: {en: Nominal life, it: Vita nominale}
    subject: declared.VN
    applies: given(declared.VN)
    declared: declared.VN
    expected: required_VN
    replaces: VN
    cites_from: required_VN
    outcomes:
      - when: not VN_is_lawful
        status: fail
        direction: unsafe
        message:
          en: "Declared {declared.VN} years, but at least {required_VN} are required: on the unsafe side."
          it: "Dichiarati {declared.VN} anni, ma ne sono richiesti almeno {required_VN}: a sfavore di sicurezza."
      - when: declared.VN > settled(required_VN)
        status: pass
        direction: safe
        message:
          en: "Declared {declared.VN} years, more than the {required_VN} required. The client may choose so, and it was adopted."
          it: "Dichiarati {declared.VN} anni, più dei {required_VN} richiesti. È una scelta ammessa del committente ed è stata adottata."
      - status: pass
        message:
          en: "Declared {declared.VN} years; the table gives {required_VN}."
          it: "Dichiarati {declared.VN} anni; la tabella ne indica {required_VN}."

  - id: review.use_class
    title: {en: Use class, it: Classe d'uso}
    subject: declared.use_class
    applies: given(declared.use_class)
    declared: declared.use_class
    expected: required_use_class
    replaces: use_class
    cites_from: required_use_class
    outcomes:
      - when: declared.use_class == highest_possible_use_class == required_use_class
        status: pass
        message: {en: "Declared {declared.use_class}, required {required_use_class}.", it: "Dichiarata {declared.use_class}, richiesta {required_use_class}."}
      - when: rank(declared.use_class, use_classes) >= rank(highest_possible_use_class, use_classes)
        status: pass
        direction: safe
        message:
          en: "Declared {declared.use_class}, where at least {required_use_class} is required. The client may choose a higher class, and it was adopted."
          it: "Dichiarata {declared.use_class}, dove è richiesta almeno la {required_use_class}. Il committente può scegliere una classe superiore, che è stata adottata."
      - when: rank(declared.use_class, use_classes) < rank(floor(required_use_class), use_classes)
        status: fail
        direction: unsafe
        message:
          en: "Declared {declared.use_class}, but class {required_use_class} is required: on the unsafe side."
          it: "Dichiarata {declared.use_class}, ma è richiesta la classe {required_use_class}: a sfavore di sicurezza."
      - status: unknown
        needs: settled(required_use_class)
        message:
          en: "Declared {declared.use_class}. The missing facts could make the required class anything from {floor(required_use_class)} to {highest_possible_use_class}."
          it: "Dichiarata {declared.use_class}. Secondo i dati mancanti, la classe richiesta può andare dalla {floor(required_use_class)} alla {highest_possible_use_class}."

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
          known(site_response_required) and site_response_required and declared.subsoil not in ['S1', 'S2']
          and not any(exists(site_spectrum) for state in states)
        status: fail
        direction: unsafe
        message:
          en: "Category {declared.subsoil} is declared, but the simplified approach cannot be used here: a site response analysis is compulsory."
          it: "È dichiarata la categoria {declared.subsoil}, ma qui l'approccio semplificato non è utilizzabile: è obbligatoria l'analisi di risposta sismica locale."
      - when: subsoil_is_unverified
        status: warning
        message:
          en: "Category {declared.subsoil} was adopted as declared, but is unverified: the project gives no survey."
          it: "La categoria {declared.subsoil} è stata adottata come dichiarata, ma non è verificata: il progetto non riporta indagini."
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

  - id: review.topography
    title: {en: Topographic category, it: Categoria topografica}
    subject: declared.topography
    applies: given(declared.topography)
    declared: declared.topography
    expected: topography_by_shape
    replaces: topography
    cites: {NTC2008: "§3.2.2", NTC2018: "§3.2.2, Tab. 3.2.III"}
    outcomes:
      - when: not given(topography.shape) and not given(topography.inclination_deg)
        status: warning
        message:
          en: "Category {declared.topography} was adopted as declared, but is unverified: the project does not describe the relief."
          it: "La categoria {declared.topography} è stata adottata come dichiarata, ma non è verificata: il progetto non descrive la morfologia."
      - when: declared.topography == topography
        status: pass
        message: {en: "Declared {declared.topography}, which the relief supports.", it: "Dichiarata {declared.topography}, confermata dalla morfologia."}
      - when: not exists(topography) and any(exists(site_spectrum) for state in states)
        status: warning
        message:
          en: "No category describes complex relief. The site-specific spectra were adopted instead."
          it: "Nessuna categoria descrive una morfologia complessa. Sono stati adottati gli spettri di sito."
      - when: not exists(topography)
        status: fail
        direction: unsafe
        follows: declared.subsoil
        message:
          en: "Category {declared.topography} is declared, but complex relief needs a site response analysis."
          it: "È dichiarata la categoria {declared.topography}, ma una morfologia complessa richiede l'analisi di risposta sismica locale."
      - when: suppose(ST, topography=declared.topography) >= ST
        status: warning
        direction: safe
        message:
          en: "Declared {declared.topography}, but the relief gives {topography}. The amplification is no lower."
          it: "Dichiarata {declared.topography}, ma la morfologia dà {topography}. L'amplificazione non è inferiore."
      - status: fail
        direction: unsafe
        message:
          en: "Declared {declared.topography}, but the relief gives {topography}: on the unsafe side."
          it: "Dichiarata {declared.topography}, ma la morfologia dà {topography}: a sfavore di sicurezza."
