# Friuli Venezia Giulia, DPReg 0176/Pres of 27 July 2011: art. 2 (class IV) and art. 3 (class III).
# Model-transcribed, in the order of the act; the titles are paraphrases.
region: friuli-venezia-giulia
values:
  - gives: is_in_exclusive_use
    title: {en: The building is the institution's own, it: L'edificio è a uso esclusivo dell'istituto}
    cites: {FVG-DPREG-176-2011: "art. 3, comma 2, lett. b) e c)"}
    first:
      - {when: given(work.exclusive_use), value: work.exclusive_use}
      - {when: "only(work.uses, 'education', 'gym', 'student_residence', 'ancillary')", value: true}
      - {when: "only(work.uses, 'private_clinic', 'residential_care', 'ancillary')", value: true}
      - {value: work.exclusive_use}

  - gives: is_essential_hospital
    title: {en: "A hospital that is major, or essential in an emergency", it: Ospedale di rilievo o essenziale in emergenza}
    cites: {FVG-DPREG-176-2011: "art. 2, comma 2, lett. a)"}
    applies: has(work.uses, 'hospital_building')
    value: >-
      has(work.uses, 'critical_hospital') or work.emergency_department
      or (work.critical_hospital if has(work.uses, 'hospital') else stated(work.critical_hospital))

  - gives: is_stated_essential
    title: {en: Stated to be essential in an emergency, it: Dichiarato essenziale in emergenza}
    cites: {FVG-DPREG-176-2011: "art. 2, comma 2, lett. a)"}
    value: >-
      stated(work.emergency_department) or stated(work.hosts_emergency_functions)
      or (has(work.uses, 'hospital_building') and stated(work.critical_hospital))

  - gives: houses_a_civil_protection_body
    title: {en: Houses a body with civil protection duties, it: Ospita un ente con compiti di protezione civile}
    cites: {FVG-DPREG-176-2011: "art. 2, comma 1, lett. c)"}
    value: >-
      has(work.uses, 'town_hall', 'regional_office')
      or stated(work.operator) in ['local_volunteers', 'multiregional_volunteers']

  - gives: silo_serves_a_building
    title: {en: Its silos serve a building, it: I silos sono a servizio di un edificio}
    cites: {FVG-DPREG-176-2011: "art. 3, comma 2, lett. o)"}
    value: has(work.uses, 'building') and only(work.uses, 'building', 'silo')

lists:
  - act: FVG-DPREG-176-2011
    gives: required_use_class
    entries:
      # Art. 2(1): buildings that house, even in part, the emergency functions of these bodies
      - item: "art. 2, comma 1, lett. a)"
        class: IV
        title:
          en: Emergency functions of government bodies
          it: Funzioni di emergenza di organismi governativi
        uses: [building]
        when: >-
          (has(work.uses, 'government_office') or stated(work.operator) == 'government')
          and work.hosts_emergency_functions
      - item: "art. 2, comma 1, lett. b)"
        class: IV
        title: {en: Prefectures, it: Prefetture}
        uses: [prefecture]
        reading:
          en: Taken to house operational functions by its nature.
          it: Si assume che ospiti per sua natura funzioni operative.
      - item: "art. 2, comma 1, lett. c)"
        class: IV
        title:
          en: Regional and municipal civil protection, and its volunteers
          it: Protezione civile regionale e comunale e suo volontariato
        uses: [building]
        when: >-
          has(work.uses, 'civil_protection_centre', 'civil_protection_depot')
          or (houses_a_civil_protection_body and work.hosts_emergency_functions)
      - item: "art. 2, comma 1, lett. d)"
        class: IV
        title: {en: Fire stations, it: Sedi dei vigili del fuoco}
        uses: [fire_station]
        reading:
          en: Taken to house operational functions by its nature.
          it: Si assume che ospiti per sua natura funzioni operative.
      - item: "art. 2, comma 1, lett. e)"
        class: IV
        title:
          en: Emergency functions of the regional environment agency
          it: Funzioni di emergenza dell'ARPA
        uses: [environment_agency]
        when: work.hosts_emergency_functions
      - item: "art. 2, comma 1, lett. f)"
        class: IV
        title: {en: Buildings of the armed forces, it: Sedi delle forze armate}
        uses: [military_barracks]
        reading:
          en: Taken to house operational functions by its nature.
          it: Si assume che ospiti per sua natura funzioni operative.
      - item: "art. 2, comma 1, lett. g)"
        class: IV
        title: {en: Police stations, it: Sedi delle forze di polizia}
        uses: [police_station]
        reading:
          en: Taken to house operational functions by its nature.
          it: Si assume che ospiti per sua natura funzioni operative.
      - item: "art. 2, comma 1, lett. h)"
        class: IV
        title:
          en: State and regional forestry corps stations
          it: Sedi del corpo forestale statale e regionale
        uses: [forestry_station]
        reading:
          en: Taken to house operational functions by its nature.
          it: Si assume che ospiti per sua natura funzioni operative.
      - item: "art. 2, comma 1, lett. i)"
        class: IV
        title: {en: Emergency functions of INGV, it: Funzioni di emergenza dell'INGV}
        uses: [building]
        when: stated(work.operator) == 'ingv' and work.hosts_emergency_functions
      - item: "art. 2, comma 1, lett. j)"
        class: IV
        title: {en: Emergency functions of CNR, it: Funzioni di emergenza del CNR}
        uses: [building]
        when: stated(work.operator) == 'cnr' and work.hosts_emergency_functions
      - item: "art. 2, comma 1, lett. k)"
        class: IV
        title: {en: Emergency functions of mountain rescue, it: Funzioni di emergenza del soccorso alpino}
        uses: [building]
        when: stated(work.operator) == 'mountain_rescue' and work.hosts_emergency_functions
      - item: "art. 2, comma 1, lett. l)"
        class: IV
        title: {en: Emergency functions of OGS, it: Funzioni di emergenza dell'OGS}
        uses: [building]
        when: stated(work.operator) == 'ogs' and work.hosts_emergency_functions
      - item: "art. 2, comma 1, lett. m)"
        class: IV
        title: {en: Emergency functions of ANAS, it: Funzioni di emergenza dell'ANAS}
        uses: [building]
        when: stated(work.operator) == 'anas' and work.hosts_emergency_functions
      - item: "art. 2, comma 1, lett. n)"
        class: IV
        title:
          en: Emergency functions of motorway companies
          it: Funzioni di emergenza delle società autostradali
        uses: [building]
        when: stated(work.operator) == 'motorway_company' and work.hosts_emergency_functions
      - item: "art. 2, comma 1, lett. o)"
        class: IV
        title: {en: Emergency functions of FVG Strade, it: Funzioni di emergenza di FVG Strade}
        uses: [building]
        when: stated(work.operator) == 'fvg_strade' and work.hosts_emergency_functions
      - item: "art. 2, comma 1, lett. p)"
        class: IV
        title: {en: Emergency functions of RFI, it: Funzioni di emergenza di RFI}
        uses: [building]
        when: stated(work.operator) == 'rfi' and work.hosts_emergency_functions
      - item: "art. 2, comma 1, lett. q)"
        class: IV
        title:
          en: Emergency functions of grid and major power operators
          it: Funzioni di emergenza dei gestori di reti e grandi centrali elettriche
        uses: [building]
        when: stated(work.operator) == 'electricity_company' and work.hosts_emergency_functions

      # Art. 2(2): other strategic buildings
      - item: "art. 2, comma 2, lett. a)"
        class: IV
        title:
          en: Major hospitals, and health buildings essential in an emergency
          it: Ospedali principali ed edifici sanitari essenziali in emergenza
        uses: [hospital_building, emergency_call_centre, health_authority_office, local_health_centre]
        when: has(work.uses, 'emergency_call_centre') or is_essential_hospital or work.hosts_emergency_functions
      - item: "art. 2, comma 2, lett. b)"
        class: IV
        title:
          en: Buildings named in the regional or municipal civil protection plan
          it: Edifici indicati nel piano regionale o comunale di protezione civile
        uses: [building]
        when: has(work.emergency_plans, 'regional', 'municipal')

      # Art. 2(3): strategic works
      - item: "art. 2, comma 3, lett. a)"
        class: IV
        title: {en: Primary aqueduct structures, it: Opere primarie degli acquedotti}
        uses: [aqueduct]
      - item: "art. 2, comma 3, lett. b)"
        class: IV
        title:
          en: Works that make, carry or distribute fuel
          it: Opere per produrre, trasportare o distribuire combustibili
        uses: [fuel_plant, fuel_pipeline, fuel_network]
      - item: "art. 2, comma 3, lett. c)"
        class: IV
        title: {en: National and regional communications, it: Comunicazioni nazionali e regionali}
        uses: [telecom_tower, telecom_facility]
        reading:
          en: The installation is taken to be part of a national or regional service.
          it: Si assume che l'impianto faccia parte di un servizio nazionale o regionale.
      - item: "art. 2, comma 3, lett. d)"
        class: IV
        title:
          en: Motorways, State and regional roads, with their structures
          it: Autostrade, strade statali e regionali, con le loro opere d'arte
        uses: [road_work, geotechnical, footbridge]
        when: belongs_to_a_road and (work.road_type == 'A' or work.state_competence or work.regional_road)
      - item: "art. 2, comma 3, lett. e)"
        class: IV
        title:
          en: Provincial and municipal roads in civil protection plans, with their structures
          it: Strade provinciali e comunali nei piani di protezione civile, con le loro opere d'arte
        uses: [road_work, geotechnical]
        when: >-
          belongs_to_a_road and in_emergency_plan
          and not stated(work.state_competence) and not stated(work.regional_road)
      - item: "art. 2, comma 3, lett. f)"
        class: IV
        title:
          en: Airports, heliports, ports and maritime terminals
          it: Aeroporti, eliporti, porti e stazioni marittime
        uses: [airport, heliport, port, inland_port, maritime_station]
      - item: "art. 2, comma 3, lett. g)"
        class: IV
        title: {en: Dams, it: Dighe}
        uses: [dam]
        reading:
          en: >-
            The item sets no size, so every dam counts. Weirs and other water-retaining works (use "weir")
            fall under art. 3(3)(d).
          it: >-
            La voce non fissa dimensioni, quindi conta ogni diga. Traverse e altre opere di ritenuta (uso
            "traversa") ricadono nell'art. 3, comma 3, lett. d).
      - item: "art. 2, comma 3, lett. h)"
        class: IV
        title:
          en: Major stations, and railways with their structures
          it: Grandi stazioni, e ferrovie con le loro opere d'arte
        uses: [major_railway_station, railway_work]
      - item: "art. 2, comma 3, lett. i)"
        class: IV
        title: {en: Other works named in emergency plans, it: Altre opere indicate nei piani di emergenza}
        uses: [infrastructure]
        when: in_emergency_plan and not (has(work.uses, 'silo') and silo_serves_a_building)

      # Art. 3(1): relevant buildings in general
      - item: "art. 3, comma 1, lett. a)"
        class: III
        title:
          en: Public buildings with large communities or crowds
          it: Edifici pubblici con comunità numerose o grande affollamento
        uses: [public_use, student_residence]
        when: work.significant_crowding
        defers_to_threshold: true
        reading:
          en: >-
            The item gives no figure: significant crowding decides. It is asked only for uses that have no
            threshold of their own in the list.
          it: >-
            La voce non fissa soglie: decide l'affollamento significativo, che è chiesto solo per gli usi
            privi di una soglia propria nell'elenco.
      - item: "art. 3, comma 1, lett. b)"
        class: III
        title:
          en: Structures whose collapse would gravely harm the environment
          it: Strutture il cui collasso causerebbe gravi danni ambientali
        when: >-
          has(work.uses, 'hazardous_plant', 'nuclear_plant') or stated(work.hazardous_activity)
          or (has(work.uses, 'landfill', 'incinerator') and work.hazardous_activity)
      - item: "art. 3, comma 1, lett. c)"
        class: III
        title:
          en: Buildings whose collapse would harm the cultural heritage
          it: Edifici il cui collasso danneggerebbe il patrimonio culturale
        uses: [building]
        when: work.heritage_listed if has(work.uses, 'cultural_heritage') else stated(work.heritage_listed)
        reading:
          en: >-
            Every listed building is taken to count. The item leaves room for the directives on protected
            heritage, which are not checked.
          it: >-
            Si considera compreso ogni edificio vincolato. La voce fa salve le direttive sul patrimonio
            tutelato, che non sono verificate.

      # Art. 3(2): the uses that paragraph 1 includes
      - item: "art. 3, comma 2, lett. a)"
        class: III
        title:
          en: Large public offices with many visitors
          it: Grandi sedi pubbliche con forte afflusso di pubblico
        uses:
          [town_hall, provincial_office, regional_office, mountain_community_office, government_office,
           public_office, environment_agency, education_office, local_police_station, post_office]
        when: work.significant_crowding
        reading:
          en: "The item gives no figure: significant crowding decides."
          it: "La voce non fissa soglie: decide l'affollamento significativo."
      - item: "art. 3, comma 2, lett. b)"
        class: III
        title:
          en: Nurseries, schools and universities in buildings of their own, with their annexes
          it: Nidi, scuole e università in edifici propri, con i locali annessi
        uses: [education]
        when: is_in_exclusive_use
        reading:
          en: >-
            Unless the project says, the use is taken to be exclusive if the work has no other use than
            teaching, with its offices, canteen, gym and student residence.
          it: >-
            Se il progetto non lo indica, l'uso è considerato esclusivo quando l'opera non ha altri usi oltre
            all'istruzione, con uffici, mensa, palestra e casa dello studente.
      - item: "art. 3, comma 2, lett. c)"
        class: III
        title:
          en: Health buildings not needed in an emergency; care homes in buildings of their own
          it: Edifici sanitari non essenziali in emergenza; residenze assistenziali in edifici propri
        uses: [hospital, health_authority_office, local_health_centre, private_clinic, residential_care]
        when: >-
          (has(work.uses, 'hospital', 'health_authority_office', 'local_health_centre') or is_in_exclusive_use)
          and not is_stated_essential
        reading:
          en: >-
            A local health centre is taken to be a seat of the health authority. Unless the project says, the
            use of a clinic or home is taken to be exclusive if the work has no other use than care.
          it: >-
            Un presidio sanitario è considerato sede dell'azienda sanitaria. Se il progetto non lo indica, l'uso
            di una casa di cura o di una residenza è considerato esclusivo quando l'opera non ha altri usi oltre
            all'assistenza.
      - item: "art. 3, comma 2, lett. d)"
        class: III
        title:
          en: Places of worship over 200 m², with their towers
          it: Edifici di culto oltre 200 m², con i loro campanili
        uses: [place_of_worship, bell_tower]
        threshold: work.floor_area_m2 > 200
      - item: "art. 3, comma 2, lett. e)"
        class: III
        title:
          en: Public halls and social centres for more than 100
          it: Sale pubbliche e centri sociali oltre 100 posti
        uses: [auditorium, theatre, cinema, conference_hall, community_centre, day_care_centre, exhibition_hall, trade_fair]
        threshold: work.capacity > 100
      - item: "art. 3, comma 2, lett. f)"
        class: III
        title:
          en: Venues for shows, fairs, dining or leisure over 200 m² or for more than 100
          it: Strutture per spettacoli, sagre, ristorazione o svago oltre 200 m² o 100 posti
        uses: [event_canopy, restaurant, leisure_centre]
        threshold: work.floor_area_m2 > 200 or work.capacity > 100
        reading:
          en: >-
            Restaurants and leisure venues are read as examples in their own right, not only when they stand
            under a fixed canopy.
          it: >-
            Luoghi di ristorazione e attività ricreative sono letti come esempi autonomi, non solo quando
            posti sotto una copertura fissa.
      - item: "art. 3, comma 2, lett. g)"
        class: III
        title: {en: Parish and youth halls for more than 100, it: Oratori e ricreatori oltre 100 posti}
        uses: [parish_hall, play_centre]
        threshold: work.capacity > 100
      - item: "art. 3, comma 2, lett. h)"
        class: III
        title:
          en: Public sports facilities, with their connected works
          it: Impianti sportivi destinati al pubblico, con le opere connesse
        uses: [stadium, sports_hall, grandstand, gym, sports_facility]
        reading:
          en: >-
            Stadiums and arenas are the item's examples: any sports facility for the public counts. So does a
            car park or other work that serves it: give it the facility's use as well as its own.
          it: >-
            Stadi e palazzetti sono esempi: conta ogni impianto sportivo destinato al pubblico. Conta anche il
            parcheggio o altra opera al suo servizio: indicare l'uso dell'impianto oltre al proprio.
      - item: "art. 3, comma 2, lett. h) (piscine e campi)"
        class: III
        title: {en: Pools and courts open to the public, it: Piscine e campi aperti al pubblico}
        uses: [amenity]
        when: work.open_to_public
      - item: "art. 3, comma 2, lett. i)"
        class: III
        title:
          en: Nightclubs and gaming halls for more than 100
          it: Discoteche e sale da gioco oltre 100 posti
        uses: [nightclub]
        threshold: work.capacity > 100
      - item: "art. 3, comma 2, lett. j)"
        class: III
        title:
          en: Shopping centres, large stores, covered markets and fairs over 5,000 m²
          it: Centri commerciali, grandi magazzini, mercati coperti e fiere oltre 5.000 m²
        uses: [shopping_centre, department_store, shop, covered_market, trade_fair]
        threshold: work.floor_area_m2 > 5000
        reading:
          en: >-
            The area is the floor area, not the sales area alone. A single shop of this size counts as a
            large store.
          it: >-
            La superficie è quella utile, non la sola superficie di vendita. Un singolo negozio di queste
            dimensioni conta come grande magazzino.
      - item: "art. 3, comma 2, lett. k)"
        class: III
        title: {en: Courthouses, it: Tribunali}
        uses: [courthouse]
      - item: "art. 3, comma 2, lett. l)"
        class: III
        title: {en: Prisons, it: Carceri}
        uses: [prison]
      - item: "art. 3, comma 2, lett. m)"
        class: III
        title:
          en: Thermal power stations, and industry that endangers the environment
          it: Centrali termoelettriche e industrie pericolose per l'ambiente
        uses: [thermal_power_plant, cogeneration_plant, industry]
        when: >-
          has(work.uses, 'thermal_power_plant', 'cogeneration_plant', 'hazardous_plant', 'nuclear_plant')
          or work.hazardous_activity
      - item: "art. 3, comma 2, lett. n)"
        class: III
        title:
          en: Industrial buildings with more than 100 present on average
          it: Edifici industriali con oltre 100 presenze medie
        uses: [industry]
        threshold: work.workers > 100
      - item: "art. 3, comma 2, lett. o)"
        class: III
        title:
          en: Large silos, and hazardous industry where an earthquake could cause a major accident
          it: Grandi silos e industrie pericolose in cui un sisma può causare un incidente rilevante
        uses: [silo, industry]
        when: >-
          (has(work.uses, 'silo') and (stated(work.large_silo) if silo_serves_a_building else work.large_silo))
          or stated(work.major_accident_risk)
        reading:
          en: The condition of a major accident is read as applying to the industries, not to the silos.
          it: La condizione dell'incidente rilevante è riferita alle industrie, non ai silos.

      # Art. 3(3): other relevant works
      - item: "art. 3, comma 3, lett. a)"
        class: III
        title:
          en: Road and rail public transport stations
          it: Stazioni del trasporto pubblico stradale e su ferro
        uses: [bus_station, railway_station, metro_station]
      - item: "art. 3, comma 3, lett. b)"
        class: III
        title:
          en: Cableway stations and line structures
          it: Stazioni e strutture di linea degli impianti a fune
        uses: [cableway]
      - item: "art. 3, comma 3, lett. c)"
        class: III
        title: {en: Public car parks with more than 300 spaces, it: Autorimesse pubbliche con oltre 300 posti}
        uses: [public_car_park]
        threshold: work.parking_spaces > 300
      - item: "art. 3, comma 3, lett. d)"
        class: III
        title:
          en: Water-retaining works over 5 m high or holding over 50,000 m³
          it: Opere di ritenuta oltre 5 m di altezza o 50.000 m³ di invaso
        uses: [weir, dam]
        threshold: work.height_m > 5 or work.reservoir_m3 > 50000
      - item: "art. 3, comma 3, lett. e)"
        class: III
        title: {en: Primary wastewater treatment plants, it: Depuratori primari}
        uses: [wastewater_plant]
        reading:
          en: "The act does not define \"primary\": every treatment plant is taken to count."
          it: "L'atto non definisce gli impianti \"primari\": si considera compreso ogni depuratore."
