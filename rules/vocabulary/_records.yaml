# What the office adds to a project, and what the report reader records beside the facts that it read.
facts:
  filing: {type: section, title: {en: File references, it: Riferimenti della pratica}}
  filing.number: {type: text, title: {en: File number, it: Numero della pratica}}
  filing.revision: {type: text, title: {en: Revision, it: Revisione}}
  filing.client: {type: text, title: {en: Client, it: Committente}}
  filing.designer: {type: text, title: {en: Designer, it: Progettista}}
  filing.office: {type: text, title: {en: Office, it: Ufficio}}
  filing.reviewer: {type: text, title: {en: Reviewer, it: Istruttore}}
  filing.date: {type: text, title: {en: Date of the file, it: Data della pratica}}

  decisions: {type: list, recorded: true, title: {en: The reviewer's decisions, it: Decisioni dell'istruttore}}
  decisions.*: {type: section, title: {en: Decision, it: Decisione}}
  decisions.*.subject: {type: text, required: true, title: {en: Subject of the finding, it: Oggetto dell'esito}}
  decisions.*.decision:
    type: choice
    required: true
    title: {en: Decision, it: Decisione}
    choices:
      set_aside: {en: set aside, it: superato, also: [accantonato]}
      uphold: {en: upheld, it: confermato}
  decisions.*.reason: {type: text, required: true, title: {en: Reason, it: Motivazione}}
  decisions.*.concerned: {type: text, title: {en: Digest of the values that it concerned, it: Impronta dei valori a cui si riferiva}}

  evidence: {type: map, open: true, recorded: true, title: {en: Where each fact was read, it: Dove è stato letto ogni dato}}
  evidence.*: {type: list, title: {en: Places of a fact, it: Occorrenze di un dato}}
  evidence.*.*: {type: section, title: {en: Place, it: Occorrenza}}
  evidence.*.*.file: {type: text, title: {en: File, it: File}}
  evidence.*.*.page: {type: number, min: 1, title: {en: Page, it: Pagina}}
  evidence.*.*.text: {type: text, title: {en: Words, it: Testo}}
  evidence.*.*.value: {type: scalar, title: {en: Value stated there, it: Valore ivi indicato}}
  evidence.*.*.box: {type: series, min_items: 4, max_items: 4, title: {en: "Left, top, right and bottom, as fractions of the page", it: "Margini sinistro, superiore, destro e inferiore, in frazioni di pagina"}}
  evidence.*.*.ocr:
    type: choice
    title: {en: Read from a picture, it: Letto da un'immagine}
    choices:
      confirmed: {en: confirmed by other values, it: confermato da altri valori}
      unconfirmed: {en: not confirmed, it: non confermato}

  printed: {type: map, open: true, recorded: true, title: {en: Numbers as the report prints them, it: Numeri come stampati nella relazione}}
  printed.*: {type: text, title: {en: Number as printed, it: Numero come stampato}}
