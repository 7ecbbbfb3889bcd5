region: lazio
checks:
  - id: use_class.later_regulation
    title: {en: Regional list of works, it: Elenco regionale delle opere}
    subject: values.use_class
    applies: since('LAZ-RR-14-2016') and not (given(work.uses) and is_private_work)
    outcomes:
      - when: since('LAZ-RR-26-2020')
        status: warning
        cites: {LAZ-RR-26-2020: "Allegato A"}
        message:
          en: "The list applied is that of 2012. Regional regulation 26/2020, which replaced regulation 14/2016, has its own list, which was not checked."
          it: "È stato applicato l'elenco del 2012. Il Regolamento regionale 26/2020, che ha sostituito il 14/2016, ha un proprio elenco, che non è stato verificato."
      - status: warning
        cites: {LAZ-RR-14-2016: "regolamento"}
        message:
          en: "The list applied is that of 2012. Regional regulation 14/2016 may have changed it and was not checked."
          it: "È stato applicato l'elenco del 2012. Il Regolamento regionale 14/2016 potrebbe averlo modificato e non è stato verificato."
