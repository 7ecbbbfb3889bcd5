# The declared nominal life and topographic category, against what the law requires.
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

  - id: review.topography
    title: {en: Topographic category, it: Categoria topografica}
    subject: declared.topography
    applies: given(declared.topography)
    declared: declared.topography
    expected: topography_by_shape
    replaces: topography
    cites: {NTC2008: "§3.2.2", NTC2018: "§3.2.2, Tab. 3.2.III"}
    outcomes:
      - when: topography_is_unverified
        status: warning
        trusted: true
        message:
          en: "Category {declared.topography} was adopted as declared, but is unverified: the project does not describe the relief in full."
          it: "La categoria {declared.topography} è stata adottata come dichiarata, ma non è verificata: il progetto non descrive compiutamente la morfologia."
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
