# Emilia-Romagna, DGR 1661 of 2 November 2009: list A (strategic, class IV) and B (relevant, class III).
# A1 and B1 only refer to State lists A and B, which apply everywhere: see rules/lists/state.yaml.
# Model-transcribed, in the order of the act; the titles are paraphrases.
region: emilia-romagna
values:
  - gives: is_listed_for_its_danger
    title: {en: A reservoir or a waste or sewage works, it: Invaso o impianto per rifiuti o acque reflue}
    cites: {EMR-DGR-1661-2009: "B2.2.3, B2.3.2"}
    value: >-
      has(work.uses, 'dam', 'weir', 'landfill', 'incinerator', 'wastewater_plant')
      and only(work.uses, 'dam', 'weir', 'landfill', 'incinerator', 'wastewater_plant', 'ancillary')

lists:
  - act: EMR-DGR-1661-2009
    gives: required_use_class
    entries:
      # A2.1: civil protection
      - item: "A2.1.1"
        class: IV
        title:
          en: Seats of the Region, provinces, municipalities and mountain communities
          it: Sedi di Regione, province, comuni e comunità montane
        uses:
          [regional_office, provincial_office, town_hall, mountain_community_office, local_police_station]
        reading:
          en: Every seat counts, whatever it houses; a local police station is a municipal seat.
          it: >-
            Conta ogni sede, quali che siano le funzioni ospitate; quella della polizia locale è una sede
            comunale.
      - item: "A2.1.2"
        class: IV
        title:
          en: Regional agencies for civil protection and the environment
          it: Agenzie regionali di protezione civile e per l'ambiente
        uses: [environment_agency]
      - item: "A2.1.3"
        class: IV
        title:
          en: Civil protection functional and coordination centres
          it: Centri funzionali e di coordinamento della protezione civile
        uses: [civil_protection_centre]
      - item: "A2.1.4"
        class: IV
        title:
          en: Civil protection logistics; buildings that provincial plans assign to helping the population
          it: >-
            Logistica di protezione civile; edifici che i piani provinciali destinano all'assistenza della
            popolazione
        uses: [building]
        when: >-
          has(work.uses, 'civil_protection_depot')
          or (stated(work.hosts_emergency_functions) and has(work.emergency_plans, 'provincial'))
      - item: "A2.1.5"
        class: IV
        title:
          en: Other buildings named in provincial civil protection plans
          it: Altri edifici indicati nei piani provinciali di protezione civile
        uses: [building]
        when: has(work.emergency_plans, 'provincial') and not is_hazardous_site and not is_listed_for_its_danger
        reading:
          en: >-
            A hazardous work used only for industry or storage is taken to be in the plan for the danger it
            poses, and is left to B2.3 (class III). Any other building in the plan counts here.
          it: >-
            Un'opera pericolosa a solo uso industriale o di deposito si intende individuata dal piano per la
            sua pericolosità ed è rinviata a B2.3 (classe III). Ogni altro edificio nel piano conta qui.

      # A2.2: health
      - item: "A2.2.1"
        class: IV
        title:
          en: Health facilities with an emergency department
          it: Strutture sanitarie con pronto soccorso
        uses: [hospital_building, local_health_centre]
        when: work.emergency_department
      - item: "A2.2.2"
        class: IV
        title:
          en: Health buildings that house emergency management or the 118 service
          it: Edifici sanitari che ospitano la gestione dell'emergenza o il 118
        uses:
          [emergency_call_centre, local_health_centre, health_authority_office, hospital_building,
           outpatient_clinic]
        when: has(work.uses, 'emergency_call_centre') or work.hosts_emergency_functions

      # A2.3: infrastructure
      - item: "A2.3.1"
        class: IV
        title:
          en: Works that supply, store or distribute drinking water
          it: Opere di approvvigionamento, accumulo o distribuzione di acqua potabile
        uses: [aqueduct, water_network, dam]
        when: has(work.uses, 'aqueduct', 'water_network') or has(work.dam_purposes, 'aqueduct')
      - item: "A2.3.2"
        class: IV
        title:
          en: Critical fuel and power plants in provincial plans, and cogeneration plants; not networks
          it: Impianti critici per combustibili ed energia nei piani provinciali, e cogenerazione; non le reti
        uses: [fuel_plant, power_plant, thermal_power_plant, wind_turbine, substation, cogeneration_plant]
        when: has(work.uses, 'cogeneration_plant') or has(work.emergency_plans, 'provincial')
        reading:
          en: A plant that a provincial plan names is taken to be of critical importance.
          it: Si considera di importanza critica l'impianto individuato in un piano provinciale.
      - item: "A2.3.3"
        class: IV
        title:
          en: Emergency communications in provincial plans; not networks
          it: Comunicazioni di emergenza nei piani provinciali; non le reti
        uses: [telecom_tower, telecom_facility]
        when: has(work.emergency_plans, 'provincial')
      - item: "A2.3.4"
        class: IV
        title:
          en: Bridges and major structures on type A and B roads
          it: Ponti e opere d'arte maggiori delle strade di tipo A e B
        uses: [road_bridge, road_tunnel]
        when: work.road_type in ['A', 'B'] and not stated(work.state_competence)
      - item: "A2.3.5"
        class: IV
        title:
          en: Structures of critical regional railways in provincial plans
          it: Opere d'arte delle ferrovie regionali critiche nei piani provinciali
        uses: [railway_bridge, railway_tunnel]
        when: not work.state_competence and has(work.emergency_plans, 'provincial')
        reading:
          en: A line that a provincial plan names is taken to be of critical importance.
          it: Si considera di importanza critica la linea individuata in un piano provinciale.
      - item: "A2.3.6"
        class: IV
        title:
          en: Airports, heliports, ports and major stations in provincial plans
          it: Aeroporti, eliporti, porti e grandi stazioni nei piani provinciali
        uses: [airport, heliport, port, inland_port, maritime_station, major_railway_station]
        when: has(work.emergency_plans, 'provincial')
      - item: "A2.3.7"
        class: IV
        title:
          en: Other infrastructure named in provincial civil protection plans
          it: Altre infrastrutture indicate nei piani provinciali di protezione civile
        uses: [infrastructure]
        when: has(work.emergency_plans, 'provincial') and not is_hazardous_site and not is_listed_for_its_danger
        reading:
          en: >-
            Works that a plan names for the danger they pose are left to B2.2.3 and B2.3, which put them in
            class III.
          it: >-
            Le opere che il piano individua per la loro pericolosità sono rinviate a B2.2.3 e B2.3, che le
            pongono in classe III.

      # B2.1: significant crowding
      - item: "B2.1.1"
        class: III
        title: {en: Schools and vocational training centres, it: Scuole e centri di formazione professionale}
        uses: [school, vocational_centre, conservatory, school_gym, school_canteen]
      - item: "B2.1.2"
        class: III
        title: {en: Early childhood services, it: Servizi per la prima infanzia}
        uses: [nursery]
      - item: "B2.1.3"
        class: III
        title: {en: Universities, it: Università}
        uses: [university]
      - item: "B2.1.4"
        class: III
        title:
          en: Fair, leisure, cultural and entertainment venues for more than 100
          it: Strutture per fiere, svago, cultura e spettacolo oltre 100 posti
        uses:
          [trade_fair, exhibition_hall, cinema, theatre, auditorium, conference_hall, nightclub, museum,
           library, community_centre, parish_hall, play_centre, leisure_centre, event_canopy]
        threshold: work.capacity > 100
        reading:
          en: >-
            The act has a footnote on this capacity that we have not seen. The capacity is used as the
            project gives it.
          it: >-
            L'atto reca una nota su questa capienza, che non abbiamo potuto consultare. Si usa la capienza
            indicata nel progetto.
      - item: "B2.1.5"
        class: III
        title:
          en: Sports facilities with stands, even movable, for more than 100
          it: Impianti sportivi con tribune, anche mobili, oltre 100 posti
        uses: [stadium, sports_hall, gym, grandstand, sports_facility]
        threshold: work.capacity > 100
        reading:
          en: >-
            The capacity is taken to be that of the stands. The act has a footnote on it that we have not
            seen.
          it: >-
            Per capienza si intende quella delle tribune. L'atto reca una nota in merito, che non abbiamo
            potuto consultare.
      - item: "B2.1.5 (piscine e campi)"
        class: III
        title: {en: Pools and courts open to the public, it: Piscine e campi aperti al pubblico}
        uses: [amenity]
        when: work.open_to_public
        threshold: work.capacity > 100
      - item: "B2.1.6"
        class: III
        title: {en: Places of worship, it: Edifici di culto}
        uses: [place_of_worship]
      - item: "B2.1.7"
        class: III
        title:
          en: Care homes and health facilities with in-patients
          it: Residenze assistenziali e strutture sanitarie con degenze
        uses: [residential_care, hospital_building]
      - item: "B2.1.8"
        class: III
        title:
          en: Markets, shops and shopping centres with over 1,500 m² of sales area
          it: Mercati, negozi e centri commerciali con oltre 1.500 m² di vendita
        uses: [covered_market, shop, department_store, shopping_centre]
        threshold: work.sales_area_m2 > 1500

      # B2.2: infrastructure
      - item: "B2.2.1"
        class: III
        title:
          en: >-
            Provincial and municipal road bridges with no good alternative, whose closure causes an
            emergency
          it: Ponti provinciali e comunali senza valide alternative, la cui chiusura causa un'emergenza
        uses: [road_bridge]
        when: not work.state_competence and work.interruption in ['emergency', 'critical']
      - item: "B2.2.2"
        class: III
        title:
          en: Regional railway stations and works; tram, bus and metro stations
          it: Stazioni e opere ferroviarie regionali; stazioni di tram, autobus e metropolitana
        uses: [railway_station, railway_work, bus_station, metro_station]
        when: has(work.uses, 'bus_station', 'metro_station') or not work.state_competence
        reading:
          en: A work that is not of State competence is taken to be of regional competence.
          it: Si considera di competenza regionale l'opera che non è di competenza statale.
      - item: "B2.2.3"
        class: III
        title: {en: Dams and reservoirs in provincial plans, it: Dighe e invasi nei piani provinciali}
        uses: [dam, weir]
        when: has(work.emergency_plans, 'provincial')

      # B2.3: activities that endanger the environment
      - item: "B2.3.1"
        class: III
        title:
          en: Major-accident plants in provincial plans
          it: Stabilimenti a rischio di incidente rilevante nei piani provinciali
        when: stated(work.major_accident_risk) and has(work.emergency_plans, 'provincial')
      - item: "B2.3.2"
        class: III
        title:
          en: Landfills, incinerators, wastewater plants and other polluting works in provincial plans
          it: Discariche, inceneritori, depuratori e altre opere inquinanti nei piani provinciali
        when: >-
          has(work.emergency_plans, 'provincial') and (stated(work.hazardous_activity) or is_hazardous_site
          or has(work.uses, 'landfill', 'incinerator', 'wastewater_plant', 'hazardous_plant'))
