# The request for corrections. `rules` are the ids of findings' rules; * stands for any ending.

# Art. 93 is the notice and the design filed for works in a seismic zone, art. 94 the authorisation to begin them.
# Art. 6 lets the officer in charge ask that what is wrong or incomplete be put right. No act cited sets a deadline.
basis:
  procedure:
    en: articles 93 and 94 of DPR 380/2001
    it: artt. 93 e 94 del D.P.R. 6 giugno 2001, n. 380
  deposit:
    en: article 93 of DPR 380/2001
    it: art. 93 del D.P.R. 6 giugno 2001, n. 380
  power:
    en: article 6(1)(b) of Law 241/1990
    it: art. 6, comma 1, lettera b), della legge 7 agosto 1990, n. 241
  NTC2008: {en: ministerial decree of 14 January 2008, it: D.M. 14 gennaio 2008}
  NTC2018: {en: ministerial decree of 17 January 2018, it: D.M. 17 gennaio 2018}

protocol: {en: "Ref. no. {blank} of {blank}", it: "Prot. n. {blank} del {blank}"}
to:
  client: {en: To the client, it: Al committente}
  designer: {en: To the structural designer, it: Al progettista delle strutture}
subject:
  label: {en: Subject, it: Oggetto}
  number: {en: "File {number}", it: "Pratica n. {number}"}
  town: {en: "Municipality of {town}", it: "Comune di {town}"}
  requests: {en: Request for corrections on the seismic action., it: Richiesta di integrazioni sull'azione sismica.}
  none: {en: Outcome of the review of the seismic action., it: Esito dell'esame dell'azione sismica.}
references:
  number: {en: File number, it: Numero della pratica}
  date: {en: Date of the file, it: Data della pratica}
  revision: {en: Revision, it: Revisione}
  office: {en: Office, it: Ufficio}
  client: {en: Client, it: Committente}
  designer: {en: Designer, it: Progettista}
  reviewer: {en: Reviewer, it: Istruttore}
  documents: {en: Documents examined, it: Elaborati esaminati}

opening:
  examined:
    en: "In reviewing this file ({procedure}), the Office has examined the seismic action adopted in the design against the technical standards for construction, {decree} ({code})."
    it: "Nell'ambito dell'istruttoria della pratica in oggetto ({procedure}), questo Ufficio ha esaminato l'azione sismica assunta nel progetto, con riferimento alle Norme tecniche per le costruzioni di cui al {decree} ({code})."
  requests:
    en: "Under {power}, you are asked to complete or correct the documents as set out below."
    it: "Ai sensi dell'{power}, si chiede di integrare o rettificare gli elaborati come di seguito indicato."
  none:
    en: On this aspect there is nothing to request.
    it: Per tale aspetto non si formulano richieste di integrazioni.
  nothing_compared:
    en: The examination covered only the facts of the work and of the site, on which there is nothing to request. The parameters adopted in the calculation were not compared.
    it: L'esame ha riguardato i soli dati dell'opera e del sito, sui quali non si formulano richieste di integrazioni. I parametri adottati nel calcolo non sono stati oggetto di confronto.
headings:
  requests: {en: Requests, it: Richieste}
  observations: {en: Observations, it: Osservazioni}
observations:
  en: The following points are brought to the designer's attention. They call for no reply.
  it: Si segnalano all'attenzione del progettista i punti seguenti, che non costituiscono richiesta di integrazioni.
unverified:
  en: Check it, then delete the mark and this note.
  it: Riscontrarlo, quindi eliminare il segno e questa nota.
deadline:
  en: The documents, signed by the designer, must reach this Office within {blank} days of receipt of this letter, with a note that answers each request and says which documents have changed.
  it: La documentazione integrativa, firmata dal progettista, dovrà pervenire a questo Ufficio entro {blank} giorni dal ricevimento della presente, accompagnata da una nota che risponda a ciascun punto e indichi gli elaborati modificati.
scope:
  en: This letter concerns the seismic action alone. It is no authorisation, and does not rule out requests on other parts of the design.
  it: La presente riguarda la sola definizione dell'azione sismica; non costituisce autorizzazione e non esclude richieste su altre parti del progetto.
greeting: {en: "Yours faithfully,", it: Distinti saluti.}
signature: {en: The officer in charge, it: Il responsabile del procedimento}

labels:
  stated: {en: Stated, it: Indicato negli elaborati}
  required: {en: Required, it: Richiesto dalle norme}
  finding: {en: Finding, it: Rilievo}
  cause: {en: Likely cause, it: Causa probabile}
  reason: {en: The Office's assessment, it: Valutazione dell'Ufficio}
  clause: {en: Clause, it: Riferimento normativo}
  effect: {en: Effect, it: Effetto}
  action: {en: Request, it: Richiesta}

request:
  inferred:
    en: "{value} (not stated, but it follows from the other values given)."
    it: "{value} (valore non esplicitato, desunto dagli altri parametri riportati)."
  table: {en: Stated → required, it: Indicato → richiesto}
  effect: {en: "The seismic action is up to {percent}% too low.", it: "L'azione sismica risulta sottostimata fino al {percent}%."}
  missing:
    en: Some facts needed to define the seismic action could not be drawn from the documents examined.
    it: Dagli elaborati esaminati non è stato possibile desumere alcuni dati necessari a definire l'azione sismica.
  provisional:
    en: What is required may rise once the facts asked for below are supplied.
    it: Quanto richiesto potrà risultare più gravoso in base ai dati di cui si chiede più avanti la precisazione.
  waiting: {en: "The same facts are needed for: {names}.", it: "Dagli stessi dati dipende anche la verifica di: {names}."}
  supply:
    en: "State the following, or say where the documents give it, and update the calculation if it is affected:"
    it: "Precisare quanto segue, o indicare dove è riportato negli elaborati, aggiornando se necessario il calcolo:"
  clarify:
    en: Clarify the point and, if the seismic action changes, resubmit the calculation report.
    it: Fornire chiarimenti in merito e, qualora l'azione sismica ne risulti modificata, ripresentare la relazione di calcolo.
  justify:
    en: Justify the choice in the calculation report, or correct it and resubmit the documents that it affects.
    it: Motivare la scelta nella relazione di calcolo, oppure rettificarla e ripresentare gli elaborati interessati.
  correct: {en: Bring the design into line with the clause cited., it: Adeguare il progetto alla disposizione richiamata.}
  update: {en: "Update the values that follow from it: {names}.", it: "Aggiornare i valori che ne derivano: {names}."}
  update_table: {en: "Update the values in the table, and all that follow from them.", it: Aggiornare i valori in tabella e tutti quelli che ne derivano.}
  resubmit:
    en: Resubmit the calculation report, with the analyses and checks that are affected.
    it: Ripresentare la relazione di calcolo, con le analisi e le verifiche interessate.

# Missing facts that no finding waits for, by their section of the project. Both editions number these clauses alike.
sections:
  site: {en: Position of the site, it: Ubicazione dell'opera, clause: §3.2}
  work: {en: Nominal life and use class, it: Vita nominale e classe d'uso, clause: §2.4}
  ground: {en: Subsoil, it: Caratterizzazione del sottosuolo, clause: §3.2.2}
  topography: {en: Topography, it: Condizioni topografiche, clause: §3.2.2}

# What to do about a failure.
correcting:
  - rules: [review.use_class]
    en: Assign the work to the required use class, or document the facts that rule it out.
    it: Attribuire all'opera la classe d'uso richiesta, ovvero documentare le circostanze che la escludono.
  - rules: [review.VN]
    en: Adopt a nominal life no shorter than that required.
    it: Adottare una vita nominale non inferiore a quella richiesta.
  - rules: [review.subsoil]
    en: Adopt the subsoil category that the surveys give, or document another with further surveys, and make the geotechnical report agree.
    it: Adottare la categoria di sottosuolo che risulta dalle indagini, ovvero documentarne una diversa con ulteriori indagini, rendendo coerente la relazione geotecnica.
  - rules: [review.topography]
    en: Adopt the topographic category that the lie of the land gives, or document another with a survey.
    it: Adottare la categoria topografica che risulta dalla morfologia, ovvero documentarne una diversa con un rilievo.
  - rules: [review.q, review.q_vertical, "behaviour_factor.*"]
    en: Adopt a behaviour factor that the code allows, and show how it is derived.
    it: Adottare un fattore di comportamento ammesso dalle norme, esplicitandone la determinazione.
  - rules: [review.ag, review.F0, review.Tc_star]
    en: Derive the hazard parameters again for the site, stating its coordinates and their datum.
    it: Rideterminare i parametri di pericolosità per il sito dell'opera, indicandone le coordinate e il sistema di riferimento.
  - rules: [review.spectrum, review.vertical_spectrum]
    en: Compute the spectrum again with the code's expressions.
    it: Ricalcolare lo spettro con le espressioni di norma.
  - rules: [review.stated_twice]
    en: Say which value is right, and use it in every document.
    it: Chiarire quale sia il valore corretto e uniformare a esso gli elaborati.
  - rules: ["edition.*"]
    en: Apply the standards in force, or document the grounds for applying others.
    it: Applicare le norme tecniche vigenti, ovvero documentare i presupposti per applicarne di diverse.
  - rules: ["review.*", "zone.*", "site.*"]
    en: Correct the value.
    it: Rettificare il valore indicato.

# What to do about a check that cannot be decided, when no fact is asked for.
clarifying:
  - rules: [site_response.required, site_response.spectrum]
    en: Submit the site response analysis with its spectra in tables, and the calculation report based on them.
    it: Presentare l'analisi di risposta sismica locale, con gli spettri in forma tabellare, e la relazione di calcolo che li adotta.
  - rules: [reading.older_code]
    en: State the grounds for applying those rules, or resubmit the design under the standards in force.
    it: Indicare i presupposti per l'applicazione di tali norme, ovvero ripresentare il progetto secondo quelle vigenti.

# Where the required value is a bound.
bounds:
  - rules: [review.VN, review.use_class, existing.zeta, existing.confidence_factor, analysis.participating_mass, analysis.eccentricity, analysis.combination]
    en: "at least {value}"
    it: "almeno {value}"
  - rules: [review.q, behaviour_factor.limit, behaviour_factor.direction, behaviour_factor.damage_state, behaviour_factor.vertical, analysis.drift]
    en: "at most {value}"
    it: "non oltre {value}"

# A value taken on trust is left out of the letter, unless the designer can document it.
documenting:
  - rules: [review.subsoil]
    en: The surveys on which the category rests should be referred to.
    it: Si raccomanda di richiamare le indagini su cui la categoria si fonda.
  - rules: [review.topography]
    en: The lie of the land should be described.
    it: Si raccomanda di descrivere la morfologia del sito.
  - rules: [behaviour_factor.limit, behaviour_factor.direction, review.q]
    en: The derivation of q should be shown.
    it: Si raccomanda di esplicitare la determinazione di q.

# Warnings about the program, its data or its own analyses. They ask nothing of the designer.
own_limits:
  - rules: ["reading.*", review.decision_lapsed]
  - rules: [zone.unverified, zone.table, zone.abolished, site.region]
  - rules: [use_class.regional_list, use_class.later_regulation, permit.unclear]
  - rules: [site_response.regularised, soil_column.input, soil_column.strain]

# The sentence of a message that gives the effect, which a request shows on a line of its own.
effect:
  en: '(Together with the other differences, t|T)he action falls short by up to [\d.]+%( \(.*?\))?\.'
  it: "(Insieme alle altre differenze, l|L)'azione è sottostimata fino al [\\d,]+%( \\(.*?\\))?\\."

# The program's messages, put in the mouth of an office. Regular expressions, applied in order.
rephrasing:
  en:
    - {from: '^Cannot be judged yet\.', to: "The facts needed to check it could not be drawn from the documents examined."}
    - {from: ", (beyond|within) (this program's own|the chosen) tolerance of [\\d.]+%", to: ""}
    - {from: ', which was adopted', to: ""}
    - {from: 'Ask how they were', to: "Say how they were"}
    - {from: ' ?Is it right\? Check it against the page\.', to: ""}
    - {from: 'Ask for the difference to be explained', to: "The difference should be explained"}
    - {from: 'Give an empty list if none does', to: "If none does, say so"}
    - {from: 'write "not reached"', to: "say so"}
    - {from: 'state structure\.\w+_justified', to: "document it"}
    - {from: 'adopted as site_response', to: "adopted as the site's spectrum"}
    - {from: ", a bound of the program's own| here, and the bound is the program's own", to: ""}
    - {from: ' Answer "not reached" if it is not within 30 m\.', to: ""}
  it:
    - {from: '^Non ancora valutabile\.', to: "Dagli elaborati esaminati non è stato possibile desumere i dati necessari alla verifica."}
    - {from: ', (oltre|entro) la tolleranza (scelta )?del [\d,]+%( propria di questo programma)?', to: ""}
    - {from: ', che è stat[oa] adottat[oa]', to: ""}
    - {from: 'Chiedere come', to: "Occorre chiarire come"}
    - {from: ' ?È corretta\? Controllarla sulla pagina\.', to: ""}
    - {from: 'Chiedere di ', to: "Occorre "}
    - {from: 'Chiedere ', to: "Occorre fornire "}
    - {from: 'indicare un elenco vuoto|scrivere "non raggiunto"', to: "dichiararlo"}
    - {from: 'indicare structure\.\w+_justified', to: "documentarlo"}
    - {from: 'come site_response', to: "come spettro di sito"}
    - {from: ' \(soglia propria del programma\)|, e la soglia è propria del programma', to: ""}
    - {from: ' Rispondere "non raggiunto" se non è entro 30 m\.', to: ""}
