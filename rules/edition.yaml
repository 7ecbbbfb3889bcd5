# Which edition applies, and when the earlier one may still be used.
facts:
  transition: {type: section, title: {en: Transitional regime, it: Regime transitorio}}
  transition.public_work:
    type: boolean
    title: {en: Public work, it: Opera pubblica}
    question: {en: "Is it a public work, or one of public utility?", it: "È un'opera pubblica o di pubblica utilità?"}
  transition.stage:
    type: choice
    title: {en: Stage reached before 22 March 2018, it: Stato dell'opera prima del 22 marzo 2018}
    question: {en: "How far had the work got before 22 March 2018?", it: "A che punto era l'opera prima del 22 marzo 2018?"}
    choices:
      under_way: {en: Structural works under way, it: Opere strutturali in corso}
      contract_awarded: {en: Works contract awarded, it: Lavori già affidati}
      design_commissioned: {en: Final or executive design commissioned, it: Progetto definitivo o esecutivo già affidato}
      design_deposited: {en: Executive design deposited, it: Progetto esecutivo già depositato}
      not_begun: {en: None of these, it: Nessuno di questi}
  transition.handover_date:
    type: date
    title: {en: Date of site handover, it: Data di consegna dei lavori}
    question: {en: "On what date was, or will, the site be handed over to the contractor?", it: "In quale data è avvenuta, o avverrà, la consegna dei lavori?"}

values:
  - gives: edition
    in: values
    title: {en: Edition of the code, it: Edizione delle norme}
    choices_of: edition
    cites: {NTC2008: "art. 1", NTC2018: "art. 1"}
    first:
      - when: given(project.edition)
        value: project.edition
      - when: not given(project.date)
        is: NTC2018
        assumes: {fact: edition, en: "With no date and no edition, the newest rules apply.", it: "In mancanza di data ed edizione si applicano le norme più recenti."}
      - value: "'NTC2018' if since('NTC2018') else 'NTC2008'"
        assumes: {fact: edition, en: The edition is the one in force on the project's date., it: Si applica l'edizione in vigore alla data del progetto.}

  - gives: handover_deadline
    only: NTC2008
    title: {en: Deadline for the site handover, it: Termine per la consegna dei lavori}
    value: "'2025-03-22'"
    cites: {DM-2018-01-17: "art. 2, comma 1", DM-2023-03-09: "art. 1"}
    unverified: [DM-2023-03-09]

checks:
  - id: edition.in_force
    title: {en: Edition in force, it: Edizione in vigore}
    subject: edition
    applies: given(project.date)
    declared: edition
    cites: {NTC2008: "art. 1", NTC2018: "art. 1"}
    outcomes:
      - when: not since('NTC2008')
        status: fail
        message:
          en: "On {project.date} neither edition was in force: NTC 2008 came into force on {start('NTC2008')}."
          it: "Il {project.date} nessuna delle due edizioni era in vigore: le NTC 2008 lo sono dal {start('NTC2008')}."
      - when: edition == 'NTC2018' and not since('NTC2018')
        status: fail
        message:
          en: "NTC 2018 came into force on {start('NTC2018')}, after the project's date of {project.date}."
          it: "Le NTC 2018 sono in vigore dal {start('NTC2018')}, dopo la data del progetto ({project.date})."
      - when: edition == 'NTC2018' or not since('NTC2018')
        status: pass
        message: {en: "{edition} was in force on {project.date}.", it: "Le {edition} erano in vigore il {project.date}."}

  - id: edition.transition
    only: NTC2008
    title: {en: Use of the earlier edition, it: Uso dell'edizione precedente}
    subject: edition
    applies: since('NTC2018')
    declared: edition
    cites: {DM-2018-01-17: "art. 2"}
    outcomes:
      - when: not given(project.date) and not given(transition)
        status: warning
        message:
          en: "NTC 2008 was replaced on {start('NTC2018')}. The project has no date, so whether it may still be used was not checked."
          it: "Le NTC 2008 sono state sostituite il {start('NTC2018')}. Il progetto non ha data: non è stato verificato se siano ancora utilizzabili."
      - when: transition.stage == 'under_way'
        status: pass
        message:
          en: "The works were under way before {start('NTC2018')}, so NTC 2008 may be kept."
          it: "I lavori erano in corso prima del {start('NTC2018')}: si possono mantenere le NTC 2008."
      - when: transition.stage == 'not_begun' or not (transition.public_work or transition.stage == 'design_deposited')
        status: fail
        message:
          en: "The work had not reached, before {start('NTC2018')}, a stage that allows NTC 2008 to be kept. NTC 2018 applies."
          it: "Prima del {start('NTC2018')} l'opera non era in uno stato che consenta di mantenere le NTC 2008. Si applicano le NTC 2018."
      - when: not transition.public_work
        status: pass
        cites: {DM-2018-01-17: "art. 2, comma 2"}
        message:
          en: "The executive design of this private work was deposited before {start('NTC2018')}, so NTC 2008 may be kept. A substantial variant would fall under NTC 2018."
          it: "Il progetto esecutivo di quest'opera privata è stato depositato prima del {start('NTC2018')}: si possono mantenere le NTC 2008. Una variante sostanziale ricadrebbe nelle NTC 2018."
      - when: transition.handover_date <= handover_deadline
        status: pass
        cites: {DM-2018-01-17: "art. 2, comma 1", DM-2023-03-09: "art. 1"}
        unverified: [DM-2023-03-09]
        message:
          en: "This public work was already commissioned and its site handover is by {handover_deadline}, so NTC 2008 may be kept."
          it: "L'opera pubblica era già affidata e la consegna dei lavori avviene entro il {handover_deadline}: si possono mantenere le NTC 2008."
      - status: fail
        cites: {DM-2018-01-17: "art. 2, comma 1", DM-2023-03-09: "art. 1"}
        unverified: [DM-2023-03-09]
        message:
          en: "The site handover of {transition.handover_date} is after the deadline of {handover_deadline}. NTC 2018 applies."
          it: "La consegna dei lavori del {transition.handover_date} è successiva al termine del {handover_deadline}. Si applicano le NTC 2018."
