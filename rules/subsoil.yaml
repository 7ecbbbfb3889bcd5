# §3.2.2: the site's subsoil category, from all its surveys.
values:
  # Not applicable to A, S1 and S2, or with no declared category.
  - gives: declared_category_slowest
    title: {en: Lowest velocity of the declared category, it: Minima velocità della categoria dichiarata}
    unit: m/s
    cites: {NTC2008: "§3.2.2, Tab. 3.2.II", NTC2018: "§3.2.2, Tab. 3.2.II"}
    table: {by: stated(declared.subsoil), rows: {B: 360, C: 180, D: 100, E: 100}}

  - gives: declared_category_fastest
    title: {en: Highest velocity of the declared category, it: Massima velocità della categoria dichiarata}
    unit: m/s
    cites: {NTC2008: "§3.2.2, Tab. 3.2.II", NTC2018: "§3.2.2, Tab. 3.2.II"}
    table: {by: stated(declared.subsoil), rows: {B: 800, C: 360, D: 180, E: 360}}

  - gives: survey_categories
    title: {en: Categories of the surveys, it: Categorie delle indagini}
    value: distinct(survey_category for survey in surveys)
    cites: {NTC2008: "§3.2.2", NTC2018: "§3.2.2"}

  - gives: unstable_ground
    title: {en: Liquefiable or unstable ground, it: Terreno liquefacibile o instabile}
    cites: {NTC2008: "§3.2.2, Tab. 3.2.III", NTC2018: "§3.2.2", CIRC-7-2019: "C3.2.2"}
    first:
      - when: given(ground.liquefiable) or stated(ground.sensitive_clay)
        value: stated(ground.liquefiable) or stated(ground.sensitive_clay)
      - when: given(liquefaction)
        value: false
        assumes: {fact: ground.liquefiable, en: The ground is taken not to be liquefiable., it: Si assume che il terreno non sia liquefacibile.}
      - value: false
        assumes:
          fact: ground.liquefiable
          en: "The project does not raise liquefaction, which was not checked. The subsoil category holds only for ground that is not liquefiable."
          it: "Il progetto non tratta la liquefazione, che non è stata verificata. La categoria di sottosuolo vale solo per terreni non liquefacibili."

  - gives: survey_plateau
    each: survey
    title: {en: Amplification at SLV for the survey, it: Amplificazione a SLV per l'indagine}
    decimals: 3
    value: suppose(SLV.SS, subsoil=survey_category)
    cites: {NTC2008: "§3.2.3.2.1, Tab. 3.2.V", NTC2018: "§3.2.3.2.1, Tab. 3.2.IV"}

  - gives: governing_category
    title: {en: Governing category, it: Categoria determinante}
    choices_of: declared.subsoil
    cites: {NTC2008: "§3.2.2, Tab. 3.2.II", NTC2018: "§3.2.2, Tab. 3.2.II"}
    first:
      - when: any(stated(declared.subsoil) in [survey_category, either(boundary_category, survey_category)] for survey in surveys)
        value: declared.subsoil
      - when: len(survey_categories) == 1
        value: sole(survey_categories)
      - value: first(survey_category for survey in surveys if survey_plateau == max(survey_plateau for survey in surveys))

  # Not applicable, under NTC 2018, when no category fits.
  - gives: surveyed_subsoil
    title: {en: Category by the surveys, it: Categoria secondo le indagini}
    choices_of: declared.subsoil
    editions:
      NTC2008:
        cites: {NTC2008: "§3.2.2, Tab. 3.2.III"}
        first:
          - {when: unstable_ground or any(survey_category == 'S2' for survey in surveys), is: S2}
          - {when: "'S1' in survey_categories", is: S1}
          - {value: governing_category, cites: {NTC2008: "§3.2.2, Tab. 3.2.II"}}
      NTC2018:
        applies: not unstable_ground and all(exists(survey_category) for survey in surveys)
        value: governing_category
        cites: {NTC2018: "§3.2.2, Tab. 3.2.II"}

  - gives: survey_tells_nothing
    each: survey
    title: {en: The survey gives no figure that bears on the category, it: L'indagine non riporta dati utili per la categoria}
    value: >-
      not given(survey.layers) and not given(survey.vs_eq_m_s)
      and (not given(survey.bedrock_depth_m) or survey.bedrock_depth_m == 'not_reached' or survey.bedrock_depth_m > depth_limit)
    cites: {NTC2008: "§3.2.2", NTC2018: "§3.2.2"}

  - gives: subsoil_is_unverified
    title: {en: Category declared with no survey, it: Categoria dichiarata senza indagini}
    value: >-
      given(declared.subsoil) and not unstable_ground
      and (len(either(stated(ground.surveys), [])) == 0 or all(survey_tells_nothing for survey in surveys))
    cites: {NTC2008: "§3.2.2", NTC2018: "§3.2.2"}

  - gives: subsoil
    in: values
    title: {en: Subsoil category, it: Categoria di sottosuolo}
    choices_of: declared.subsoil
    cites: {NTC2008: "§3.2.2, Tab. 3.2.II", NTC2018: "§3.2.2, Tab. 3.2.II"}
    first:
      - when: subsoil_is_unverified and (edition == 'NTC2008' or declared.subsoil not in ['S1', 'S2'])
        value: declared.subsoil
      - value: surveyed_subsoil

  - gives: vs_eq
    in: values
    asks: false
    title: {en: Equivalent shear-wave velocity, it: Velocità equivalente delle onde di taglio}
    symbol: "V_S,eq"
    unit: m/s
    decimals: 1
    cites: {NTC2008: "§3.2.2", NTC2018: "§3.2.2, [3.2.1]"}
    first:
      - {when: subsoil_is_unverified and given(declared.vs_eq), value: declared.vs_eq}
      - value: >-
          either(min(survey_vs_eq for survey in surveys if given(subsoil) and survey_category == subsoil),
          min(survey_vs_eq for survey in surveys))

checks:
  - id: subsoil.surveys_differ
    title: {en: Agreement of the surveys, it: Concordanza delle indagini}
    subject: ground.surveys
    applies: len(survey_categories) > 1 and given(subsoil)
    cites: {NTC2008: "§3.2.2", NTC2018: "§3.2.2"}
    reading:
      en: "When surveys give different categories, the declared one is adopted if it is among them, otherwise the one with the highest plateau at SLV."
      it: "Se le indagini danno categorie diverse, si adotta quella dichiarata se è tra queste, altrimenti quella con il plateau più alto a SLV."
    outcomes:
      - status: warning
        message:
          en: "The surveys give different categories ({survey_categories}). {subsoil} was adopted."
          it: "Le indagini danno categorie diverse ({survey_categories}). È stata adottata la categoria {subsoil}."
