region: friuli-venezia-giulia
checks:
  - id: use_class.later_regulation
    title: {en: Regional list of works, it: Elenco regionale delle opere}
    subject: values.use_class
    applies: since('FVG-DPREG-165-2024') and not (given(work.uses) and is_private_work)
    cites: {FVG-DPREG-165-2024: "regolamento"}
    outcomes:
      - status: warning
        message:
          en: "The list applied is that of DPReg 0176/2011. DPReg 0165/2024, in force from {start('FVG-DPREG-165-2024')}, may have changed it and was not checked."
          it: "È stato applicato l'elenco del DPReg 0176/2011. Il DPReg 0165/2024, in vigore dal {start('FVG-DPREG-165-2024')}, potrebbe averlo modificato e non è stato verificato."
