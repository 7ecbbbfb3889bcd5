# Marche, DGR 1520 of 11 November 2003 as amended by DGR 37 of 20 January 2004: Allegato A (strategic,
# class IV) and B (relevant, class III). The items are bullets, numbered here by their position.
# Model-transcribed, in the order of the act; the titles are paraphrases.
region: marche
lists:
  - act: MAR-DGR-1520-2003
    gives: required_use_class
    entries:
      # Allegato A: buildings. By the act's footnote, items 1 to 4 and 9 count only if they house emergency management
      - item: "Allegato A, edifici, 1"
        class: IV
        title:
          en: Seats of the Region with emergency functions
          it: Sedi regionali con funzioni di emergenza
        uses: [regional_office]
        when: work.hosts_emergency_functions
      - item: "Allegato A, edifici, 2"
        class: IV
        title:
          en: Seats of provinces with emergency functions
          it: Sedi provinciali con funzioni di emergenza
        uses: [provincial_office]
        when: work.hosts_emergency_functions
      - item: "Allegato A, edifici, 3"
        class: IV
        title: {en: Municipal seats with emergency functions, it: Sedi comunali con funzioni di emergenza}
        uses: [town_hall, local_police_station]
        when: work.hosts_emergency_functions
      - item: "Allegato A, edifici, 4"
        class: IV
        title:
          en: Seats of mountain communities with emergency functions
          it: Sedi di comunità montane con funzioni di emergenza
        uses: [mountain_community_office]
        when: work.hosts_emergency_functions
      - item: "Allegato A, edifici, 5"
        class: IV
        title:
          en: Emergency operations rooms that are not the State's
          it: Sale operative di emergenza non statali
        uses: [civil_protection_centre]
        when: not stated(work.state_competence)
      - item: "Allegato A, edifici, 6"
        class: IV
        title: {en: Civil protection monitoring centres, it: Centri funzionali della protezione civile}
        uses: [civil_protection_centre]
      - item: "Allegato A, edifici, 7"
        class: IV
        title:
          en: Buildings and works named in emergency plans
          it: Edifici e opere indicati nei piani di emergenza
        when: in_emergency_plan and not (is_hazardous_site or is_waste_site)
        reading:
          en: >-
            A landfill, an incinerator or a hazardous work used only for industry or storage is taken to be
            in the plan for the danger it poses, and is left to Allegato B (class III).
          it: >-
            Discariche, inceneritori e opere pericolose a solo uso industriale o di deposito si intendono
            individuati dal piano per la loro pericolosità e sono rinviati all'Allegato B (classe III).
      - item: "Allegato A, edifici, 8"
        class: IV
        title:
          en: Health facilities with an emergency department
          it: Strutture sanitarie con pronto soccorso
        uses: [hospital_building, local_health_centre]
        when: work.emergency_department
      - item: "Allegato A, edifici, 9"
        class: IV
        title:
          en: Health authority offices with emergency functions
          it: Sedi di aziende sanitarie con funzioni di emergenza
        uses: [health_authority_office]
        when: work.hosts_emergency_functions
      - item: "Allegato A, edifici, 10"
        class: IV
        title: {en: Medical emergency control rooms, it: Centrali del 118}
        uses: [emergency_call_centre]
      - item: "Allegato A, edifici, 11"
        class: IV
        title: {en: Local health centres, it: Presidi sanitari del territorio}
        uses: [local_health_centre]

      # Allegato A: infrastructure
      - item: "Allegato A, infrastrutture, 1"
        class: IV
        title:
          en: Non-State roads and railways in emergency plans, with their structures
          it: Strade e ferrovie non statali nei piani di emergenza, con le loro opere d'arte
        uses: [road_work, railway_work, footbridge]
        when: not work.state_competence and in_emergency_plan
      - item: "Allegato A, infrastrutture, 2"
        class: IV
        title:
          en: Non-State ports, airports and heliports in emergency plans
          it: Porti, aeroporti ed eliporti non statali nei piani di emergenza
        uses: [port, inland_port, maritime_station, airport, heliport]
        when: not work.state_competence and in_emergency_plan
      - item: "Allegato A, infrastrutture, 3"
        class: IV
        title: {en: Non-State electricity works, it: Opere non statali per l'energia elettrica}
        uses: [power_work]
        when: not work.state_competence
      - item: "Allegato A, infrastrutture, 4"
        class: IV
        title: {en: Non-State fuel works, it: Opere non statali per i combustibili}
        uses: [fuel_plant, fuel_pipeline, fuel_network]
        when: not work.state_competence
      - item: "Allegato A, infrastrutture, 5"
        class: IV
        title: {en: Local aqueducts, it: Acquedotti locali}
        uses: [aqueduct, water_network]
        when: not stated(work.state_competence)
      - item: "Allegato A, infrastrutture, 6"
        class: IV
        title:
          en: Non-State radio, telephone and television works
          it: Opere non statali per radio, telefonia e televisione
        uses: [telecom_tower, telecom_facility]
        when: not work.state_competence
      - item: "Allegato A, infrastrutture, 7"
        class: IV
        title:
          en: Other structures named in emergency plans
          it: Altre strutture indicate nei piani di emergenza
        uses: [infrastructure]
        when: in_emergency_plan and not (is_hazardous_site or is_waste_site)
        reading:
          en: >-
            A landfill, an incinerator or a hazardous work used only for industry or storage is taken to be
            in the plan for the danger it poses, and is left to Allegato B (class III).
          it: >-
            Discariche, inceneritori e opere pericolose a solo uso industriale o di deposito si intendono
            individuati dal piano per la loro pericolosità e sono rinviati all'Allegato B (classe III).

      # Allegato B: buildings
      - item: "Allegato B, edifici, 1"
        class: III
        title: {en: Nurseries and schools, it: Nidi e scuole}
        uses: [education]
        reading:
          en: Schools of every level are taken to include universities, conservatories and vocational centres.
          it: >-
            Tra le scuole di ogni ordine e grado si comprendono università, conservatori e centri di
            formazione professionale.
      - item: "Allegato B, edifici, 2"
        class: III
        title: {en: Leisure and entertainment venues, it: Strutture per lo svago e lo spettacolo}
        uses:
          [cinema, theatre, nightclub, exhibition_hall, trade_fair, leisure_centre, play_centre, parish_hall,
           event_canopy]
      - item: "Allegato B, edifici, 3"
        class: III
        title: {en: Cultural venues, it: Strutture per la cultura}
        uses: [museum, library, conference_hall, auditorium, community_centre]
      - item: "Allegato B, edifici, 4"
        class: III
        title:
          en: Places of worship outside State list B, 1.3
          it: Edifici di culto non compresi nell'elenco statale B, 1.3
        uses: [place_of_worship]
        when: not work.heritage_listed and not stated(work.state_competence)
      - item: "Allegato B, edifici, 5"
        class: III
        title: {en: Stadiums and sports facilities, it: Stadi e altri impianti per lo sport}
        uses: [stadium, sports_hall, gym, school_gym, grandstand, sports_facility]
      - item: "Allegato B, edifici, 5 (piscine e campi)"
        class: III
        title: {en: Pools and courts open to the public, it: Piscine e campi aperti al pubblico}
        uses: [amenity]
        when: work.open_to_public
      - item: "Allegato B, edifici, 6"
        class: III
        title:
          en: Health and care facilities for people who depend on care
          it: Strutture sanitarie e assistenziali per persone non autosufficienti
        uses: [hospital_building, residential_care]
      - item: "Allegato B, edifici, 7"
        class: III
        title: {en: Large retail structures, it: Grandi strutture di vendita}
        uses: [shop, shopping_centre, department_store, covered_market]
        threshold: >-
          work.sales_area_m2 > 2500 or stated(work.large_retail_structure)
          or (work.sales_area_m2 > 1500 and work.large_retail_structure)
        reading:
          en: >-
            The item refers to regional law 26/1999, art. 5, whose sizes we have not seen. Those of the
            decree it implements are used (D.Lgs. 114/1998, art. 4): always large over 2,500 m² of sales
            area; between 1,500 and 2,500 m² it depends on the municipality, and the project must say.
          it: >-
            La voce rinvia all'art. 5 della L.R. 26/1999, di cui non abbiamo potuto consultare le soglie. Si
            usano quelle del decreto che essa attua (D.Lgs. 114/1998, art. 4): oltre 2.500 m² di vendita la
            struttura è sempre grande; tra 1.500 e 2.500 m² dipende dal comune e va indicato nel progetto.
        unverified: true
      - item: "Allegato B, edifici, 8"
        class: III
        title:
          en: Non-State industry that makes or stores unhealthy or hazardous products
          it: Industrie non statali che producono o depositano prodotti insalubri o pericolosi
        uses: [industry]
        when: (has(work.uses, 'hazardous_plant') or work.hazardous_activity) and not stated(work.state_competence)

      # Allegato B: infrastructure
      - item: "Allegato B, infrastrutture, 1"
        class: III
        title: {en: Non-State public transport stations, it: Stazioni non statali del trasporto pubblico}
        uses:
          [railway_station, bus_station, metro_station, boat_station, cableway, maritime_station, airport]
        when: not work.state_competence
      - item: "Allegato B, infrastrutture, 2"
        class: III
        title: {en: Non-State water-retaining works, it: Opere di ritenuta non statali}
        uses: [dam, weir]
        when: not work.state_competence
        reading:
          en: Retaining works are read as those that hold back water, not earth-retaining walls.
          it: Per opere di ritenuta si intendono quelle idrauliche, non i muri di sostegno.
      - item: "Allegato B, infrastrutture, 3"
        class: III
        title: {en: Wastewater treatment plants, it: Depuratori}
        uses: [wastewater_plant]
      - item: "Allegato B, infrastrutture, 4"
        class: III
        title:
          en: Other dangerous structures named in emergency plans
          it: Altri manufatti pericolosi indicati nei piani di emergenza
        when: in_emergency_plan and (is_stated_hazardous or is_hazardous_site or has(work.uses, 'landfill', 'incinerator'))
