# The usual mistakes. One is named only if it explains every declared number that it touches.
# In `set`, the right-hand sides speak of the correct values.
mistakes:
  - id: metres_per_second_squared
    in_writing: true
    set: {ag: ag * g, amax: amax * g, reviewed_spectrum: "scaled(reviewed_spectrum, g, none)", horizontal_elastic: "scaled(horizontal_elastic, g, none)"}
    message: {en: "The acceleration is in m/s², not in g.", it: "L'accelerazione è in m/s² anziché in g."}

  - id: tenths_of_g
    in_writing: true
    set: {ag: ag * 10, amax: amax * 10, reviewed_spectrum: "scaled(reviewed_spectrum, 10, none)", horizontal_elastic: "scaled(horizontal_elastic, 10, none)"}
    message: {en: "The acceleration is in g/10, as the ministry's table prints it, not in g.", it: "L'accelerazione è in g/10, come nella tabella ministeriale, anziché in g."}

  - id: table_divided_by_gravity
    set: {ag: ag * 10 / g}
    message:
      en: "The table's ag was divided by 9.81 instead of 10."
      it: "Il valore di ag della tabella è stato diviso per 9,81 anziché per 10."

  - id: linear_in_return_period
    set:
      ag: linearly_at_return_period(hazard_table, TR, 'ag')
      F0: linearly_at_return_period(hazard_table, TR, 'F0')
      Tc_star: linearly_at_return_period(hazard_table, TR, 'Tc_star')
    message:
      en: "The hazard was interpolated linearly in TR, instead of on logarithms."
      it: "La pericolosità è stata interpolata linearmente in TR, anziché sui logaritmi."

  - id: nearest_node
    applies: not exists(island)
    set: {nodes: "nearest_nodes(grid_position, 1)"}
    message:
      en: "The nearest node of the grid was used, instead of interpolating in the cell."
      it: "È stato usato il nodo più vicino del reticolo, anziché interpolare nella maglia."

  - id: four_nearest_nodes
    applies: not exists(island)
    set: {nodes: "nearest_nodes(grid_position, 4)"}
    message:
      en: "The four nearest nodes were used, instead of the vertices of the cell that holds the site."
      it: "Sono stati usati i quattro nodi più vicini, anziché i vertici della maglia che contiene il sito."

  - id: wrong_datum
    applies: given(site.datum) or exists(place.datum)
    options: [WGS84, ED50]
    set: {datum: option}
    message: {en: "Wrong datum: the coordinates were taken as {option}.", it: "Datum errato: le coordinate sono state intese in {option}."}

  - id: town_centre
    applies: not place.from_town and not exists(island)
    options: [WGS84, ED50]
    set: {position: "[place.town_lat, place.town_lon]", datum: option}
    message:
      en: "The hazard was taken at the town centre of {municipality}, instead of at the site."
      it: "La pericolosità è stata presa nel centro di {municipality}, anziché nel sito."

  - id: another_class
    options: [I, II, III, IV]
    set: {use_class: option}
    message: {en: "It is the value for use class {option}.", it: "È il valore della classe d'uso {option}."}

  - id: another_limit_state
    each: state
    options: [SLO, SLD, SLV, SLC]
    set: {PVR: "SLO.PVR if option == 'SLO' else SLD.PVR if option == 'SLD' else SLV.PVR if option == 'SLV' else SLC.PVR"}
    message: {en: "It is the value for another limit state, {option}.", it: "È il valore di un altro stato limite, lo {option}."}

  - id: another_subsoil
    options: [A, B, C, D, E]
    set: {subsoil: option}
    message: {en: "It is the value for subsoil category {option}.", it: "È il valore della categoria di sottosuolo {option}."}

  - id: vs30_through_bedrock
    applies: edition == 'NTC2018'
    set: {averaging_depth: depth_limit}
    message:
      en: "Vs,30 was averaged through bedrock, as under NTC 2008. NTC 2018 averages only the ground above it."
      it: "È stata calcolata la Vs,30 attraverso il substrato, come con le NTC 2008. Le NTC 2018 mediano solo i terreni sovrastanti."

  - id: no_floor_on_eta
    set: {eta: eta_unlimited}
    message: {en: "The floor of 0.55 on η (eta) was left out.", it: "È stato omesso il limite inferiore di 0,55 per η."}

  - id: no_floor_on_design_spectrum
    set: {design_floor: none}
    message:
      en: "The floor of 0.2·ag on the design spectrum was left out."
      it: "È stato omesso il minimo di 0,2·ag dello spettro di progetto."

  - id: whole_spectrum_divided_by_q
    options: [floored, unfloored]
    set: {reviewed_spectrum: "scaled(horizontal_elastic, 1 / reviewed_q, design_floor if option == 'floored' else none)"}
    message:
      en: "The whole elastic spectrum was divided by q. The code replaces η with 1/q, which leaves the ordinate at T = 0 unchanged."
      it: "L'intero spettro elastico è stato diviso per q. Le norme sostituiscono η con 1/q, lasciando invariata l'ordinata per T = 0."

  - id: q_at_service_state
    applies: given(structure.q)
    set: {reviewed_q: structure.q}
    message:
      en: "The behaviour factor of the ultimate limit states was applied at a service one."
      it: "Il fattore di comportamento degli stati limite ultimi è stato applicato a uno di esercizio."
