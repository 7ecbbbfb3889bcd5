# What the report reader records about the documents themselves, and what the reviewer must be told of it.
scopes:
  document: {plural: documents, over: reading.documents}

facts:
  reading: {type: section, recorded: true, title: {en: Reading of the documents, it: Lettura degli elaborati}}
  reading.documents: {type: list, max_items: 1000, title: {en: Documents read, it: Elaborati letti}}
  reading.documents.*: {type: section, title: {en: Document, it: Elaborato}}
  reading.documents.*.file: {type: text, required: true, title: {en: File, it: File}}
  reading.documents.*.sha256: {type: text, title: {en: SHA-256, it: SHA-256}}
  reading.documents.*.pages: {type: number, min: 0, title: {en: Pages, it: Pagine}}
  reading.documents.*.signed: {type: boolean, title: {en: Filed in a signed envelope, it: Depositato in busta firmata}}
  reading.documents.*.unread_pages: {type: text, title: {en: Pages not read, it: Pagine non lette}}
  reading.skipped: {type: list, title: {en: Files passed over, it: File non letti}}
  reading.skipped.*: {type: section, title: {en: File passed over, it: File non letto}}
  reading.skipped.*.file: {type: text, required: true, title: {en: File, it: File}}
  reading.skipped.*.en: {type: text, title: {en: "Why, in English", it: "Motivo, in inglese"}}
  reading.skipped.*.it: {type: text, title: {en: "Why, in Italian", it: "Motivo, in italiano"}}
  reading.skipped_names: {type: text, title: {en: Names of the files passed over, it: Nomi dei file non letti}}
  reading.not_found: {type: list, title: {en: Looked for and not found, it: Dati cercati e non trovati}}
  reading.not_found.*: {type: text, title: {en: Path of the fact, it: Percorso del dato}}
  reading.sites: {type: list, title: {en: Sites or structures in the documents, it: Siti o strutture negli elaborati}}
  reading.sites.*: {type: section, title: {en: Site or structure, it: Sito o struttura}}
  reading.sites.*.name: {type: text, required: true, title: {en: Name, it: Nome}}
  reading.sites.*.file: {type: text, title: {en: File, it: File}}
  reading.sites.*.page: {type: number, min: 1, title: {en: Page, it: Pagina}}
  reading.site_names: {type: text, title: {en: "Their names, numbered", it: "I loro nomi, numerati"}}
  reading.chosen_site: {type: number, min: 1, title: {en: Site or structure chosen, it: Sito o struttura scelti}}
  reading.older_code: {type: text, title: {en: Earlier code that the report follows, it: Norma previgente seguita dalla relazione}}

checks:
  - id: reading.signature
    each: document
    title: {en: Digital signature, it: Firma digitale}
    subject: reading.documents.*.signed
    applies: stated(document.signed)
    cites: {NTC2008: "§10.1", NTC2018: "§10.1"}
    outcomes:
      - status: warning
        message:
          en: "{document.file} was taken out of a signed envelope. The signature was not validated."
          it: "{document.file} è stato estratto da una busta firmata. La firma non è stata verificata."

  - id: reading.unread_pages
    each: document
    title: {en: Pages not read, it: Pagine non lette}
    subject: reading.documents.*.unread_pages
    applies: given(document.unread_pages)
    cites: {NTC2008: "§10.1", NTC2018: "§10.1"}
    outcomes:
      - status: warning
        message:
          en: "{document.file} has scans or pictures that were not read (pages: {document.unread_pages}). Any values in them were not checked."
          it: "{document.file} contiene scansioni o immagini che non sono state lette (pagine: {document.unread_pages}). Gli eventuali valori che riportano non sono stati verificati."

  - id: reading.skipped
    title: {en: Files not read, it: File non letti}
    subject: reading.skipped
    applies: given(reading.skipped_names)
    cites: {NTC2008: "§10.1", NTC2018: "§10.1"}
    outcomes:
      - status: warning
        message:
          en: "These files were not read: {reading.skipped_names}. Any values in them were not checked."
          it: "Questi file non sono stati letti: {reading.skipped_names}. Gli eventuali valori che riportano non sono stati verificati."

  - id: reading.sites
    title: {en: Several sites or structures, it: Più siti o strutture}
    subject: reading.sites
    applies: given(reading.site_names)
    cites: {NTC2008: "§3.2", NTC2018: "§3.2"}
    outcomes:
      - when: given(reading.chosen_site)
        status: warning
        message:
          en: "The documents cover several sites or structures: {reading.site_names}. Only number {reading.chosen_site} was checked."
          it: "Gli elaborati riguardano più siti o strutture: {reading.site_names}. La verifica riguarda solo il numero {reading.chosen_site}."
      - status: unknown
        message:
          en: "The documents cover several sites or structures: {reading.site_names}. Which is to be checked? Read them again, giving its number (--site)."
          it: "Gli elaborati riguardano più siti o strutture: {reading.site_names}. Quale va verificato? Ripetere la lettura indicandone il numero (--site)."

  - id: reading.older_code
    title: {en: Earlier code, it: Norma previgente}
    subject: reading.older_code
    applies: given(reading.older_code)
    cites: {NTC2008: "§3.2", NTC2018: "§3.2"}
    outcomes:
      - status: unknown
        message:
          en: "The report follows {reading.older_code}, not NTC 2008 or NTC 2018. Its seismic action was not read, and cannot be checked against them."
          it: "La relazione segue {reading.older_code}, non le NTC 2008 o le NTC 2018. La sua azione sismica non è stata letta e non può essere verificata rispetto a queste norme."
