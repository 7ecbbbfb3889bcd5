# §3.2.2 and §3.2.3.2.1: topographic category and amplification.
values:
  - gives: flat_but_steep
    title: {en: Flat ground with a steep inclination, it: Terreno pianeggiante con forte inclinazione}
    value: stated(topography.shape) == 'flat' and stated(topography.inclination_deg) > 15
    cites: {NTC2008: "§3.2.2", NTC2018: "§3.2.2, Tab. 3.2.III"}

  # Not applicable to complex relief.
  - gives: topography_by_shape
    title: {en: Category by the shape of the ground, it: Categoria secondo la morfologia}
    cites: {NTC2008: "§3.2.2", NTC2018: "§3.2.2, Tab. 3.2.III"}
    first:
      - {when: flat_but_steep, value: ask(topography.shape)}
      - {when: not given(topography.shape) and stated(topography.inclination_deg) < 15, is: T1}
      - {when: topography.shape == 'complex', value: none}
      - {when: topography.shape == 'flat', is: T1}
      - when: >-
          topography.height_m <= 30 or topography.inclination_deg < 15
          or (topography.shape == 'slope' and topography.inclination_deg == 15)
        is: T1
      - {when: topography.shape == 'slope', is: T2}
      - when: topography.inclination_deg <= 30
        is: T3
        reading:
          en: "A ridge inclined at exactly 15° fits both T1 and T3; T3 is taken."
          it: "Un rilievo inclinato di esattamente 15° rientra sia in T1 sia in T3; si assume T3."
      - {is: T4}

  # What is stated of the relief neither settles the category nor speaks against the declared one.
  - gives: topography_is_unverified
    title: {en: Category declared with too little on the relief, it: Categoria dichiarata con dati insufficienti sulla morfologia}
    value: >-
      given(declared.topography) and not given(exists(topography_by_shape)) and not (given(flat_but_steep) and flat_but_steep)
      and (not given(topography.inclination_deg) or declared.topography == 'T4'
      or (declared.topography != 'T1' and (topography.inclination_deg <= 30 or stated(topography.shape) == 'slope')))
    cites: {NTC2008: "§3.2.2", NTC2018: "§3.2.2, Tab. 3.2.III"}

  - gives: topography
    in: values
    title: {en: Topographic category, it: Categoria topografica}
    cites: {NTC2008: "§3.2.2", NTC2018: "§3.2.2, Tab. 3.2.III"}
    first:
      - {when: topography_is_unverified, value: declared.topography}
      - {value: topography_by_shape}

  - gives: ST_at_top
    title: {en: Topographic factor at the top, it: Coefficiente topografico in sommità}
    symbol: "S_T,max"
    cites: {NTC2008: "§3.2.3.2.1", NTC2018: "§3.2.3.2.1, Tab. 3.2.V"}
    table:
      by: topography
      rows: {T1: 1.0, T2: 1.2, T3: 1.2, T4: 1.4}

  - gives: ST
    in: values
    title: {en: Topographic factor, it: Coefficiente topografico}
    symbol: S_T
    decimals: 3
    cites: {NTC2008: "§3.2.3.2.1", NTC2018: "§3.2.3.2.1, Tab. 3.2.V"}
    applies: exists(topography)
    first:
      - {when: topography == 'T1', value: ST_at_top}
      - {value: 1 + (ST_at_top - 1) * topography.relative_height}

checks:
  - id: topography.not_flat
    title: {en: Shape of the ground, it: Configurazione topografica}
    subject: topography.shape
    applies: flat_but_steep
    cites_from: flat_but_steep
    outcomes:
      - status: unknown
        message:
          en: "The ground is said to be flat, yet inclined at {topography.inclination_deg}°. Say whether it is a slope or a ridge, or correct the inclination."
          it: "Il terreno è indicato come pianeggiante, ma inclinato di {topography.inclination_deg}°. Precisare se è un pendio o un rilievo, oppure correggere l'inclinazione."
