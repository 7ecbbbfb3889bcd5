# Veneto, DGR 3645 of 28 November 2003: Allegato A (strategic, class IV) and B (relevant, class III).
# Model-transcribed, in the order of the act; the titles are paraphrases.
region: veneto
values:
  - gives: is_low_building
    title: {en: A low building, it: Edificio basso}
    cites: {VEN-DGR-3645-2003: "Allegato B, edifici, altezza"}
    first:
      - {when: given(work.eaves_height_m), value: false}
      - {when: given(work.low_rise), value: work.low_rise}
      - when: only(work.uses, 'farm_building', 'private_garage', 'minor_work', 'garden_wall', 'amenity', 'cemetery')
        value: true
        assumes:
          fact: work.low_rise
          en: The building is taken to be no more than 24 m high at the eaves.
          it: Si assume che l'edificio non superi 24 m alla linea di gronda.
      - {value: false}

lists:
  - act: VEN-DGR-3645-2003
    gives: required_use_class
    entries:
      # Allegato A: buildings used, even in part, for these activities
      - item: "Allegato A, edifici, 1"
        class: IV
        title:
          en: Local civil protection functions named in the plans
          it: Funzioni di protezione civile degli enti territoriali previste nei piani
        uses: [building]
        when: has(work.uses, 'civil_protection_centre', 'civil_protection_depot') or has_planned_emergency_role
      - item: "Allegato A, edifici, 2"
        class: IV
        title:
          en: Health facilities with an emergency department, 118 control rooms and health centres
          it: Strutture sanitarie con pronto soccorso, centrali 118 e presidi sanitari
        uses: [hospital_building, emergency_call_centre, local_health_centre]
        when: has(work.uses, 'emergency_call_centre', 'local_health_centre') or work.emergency_department
      - item: "Allegato A, edifici, 3"
        class: IV
        title:
          en: Seats of the Region, provinces, municipalities and mountain communities
          it: Sedi di Regione, province, comuni e comunità montane
        uses:
          [regional_office, provincial_office, town_hall, mountain_community_office, local_police_station]
        reading:
          en: >-
            A seat is taken to house at least one of the listed functions: council or executive, local
            police, registry, or building and planning offices.
          it: >-
            Si assume che la sede ospiti almeno una delle funzioni elencate: consiglio o giunta, polizia
            municipale, anagrafe, uffici tecnici di edilizia e urbanistica.
      - item: "Allegato A, edifici, 4"
        class: IV
        title: {en: Depots serving strategic buildings, it: Rimesse a servizio degli edifici strategici}
        uses: [equipment_depot]
        when: work.depot_serves == 'strategic_building'

      # Allegato A: infrastructure
      - item: "Allegato A, infrastrutture, 1"
        class: IV
        title: {en: Regional railway stations and lines, it: Stazioni e linee ferroviarie regionali}
        uses: [railway_station, railway_work]
        when: not work.state_competence
        reading:
          en: A work that is not of State competence is taken to be of regional competence.
          it: Si considera di competenza regionale l'opera che non è di competenza statale.
      - item: "Allegato A, infrastrutture, 2"
        class: IV
        title:
          en: Local transport stations in towns of 10,000 or more
          it: Stazioni del trasporto locale in centri da almeno 10.000 abitanti
        uses: [bus_station, boat_station, taxi_station, metro_station]
        threshold: work.town_population >= 10000
      - item: "Allegato A, infrastrutture, 3"
        class: IV
        title: {en: Regional airports and heliports, it: Aeroporti ed eliporti regionali}
        uses: [airport, heliport]
        when: not work.state_competence
        reading:
          en: A work that is not of State competence is taken to be of regional competence.
          it: Si considera di competenza regionale l'opera che non è di competenza statale.
      - item: "Allegato A, infrastrutture, 4"
        class: IV
        title:
          en: Regional sea, river and lake ports and terminals
          it: Porti e stazioni marittime, fluviali e lacuali regionali
        uses: [port, maritime_station, inland_port]
        when: not work.state_competence
        reading:
          en: A work that is not of State competence is taken to be of regional competence.
          it: Si considera di competenza regionale l'opera che non è di competenza statale.
      - item: "Allegato A, infrastrutture, 5"
        class: IV
        title:
          en: Regional roads that provincial or municipal plans call strategic, with their structures
          it: Strade regionali strategiche nei piani provinciali o comunali, con le loro opere d'arte
        uses: [road_work, geotechnical, footbridge]
        when: belongs_to_a_road and not work.state_competence and has(work.emergency_plans, 'provincial', 'municipal')
        reading:
          en: >-
            A road that is not the State's is taken to be of regional competence, and either kind of plan is
            enough.
          it: Si considera di competenza regionale ogni strada non statale, e basta uno dei due tipi di piano.
      - item: "Allegato A, infrastrutture, 6"
        class: IV
        title:
          en: Aqueducts, from the intake to the town mains
          it: Acquedotti, dalla presa alle dorsali cittadine
        uses: [aqueduct]
      - item: "Allegato A, infrastrutture, 7"
        class: IV
        title:
          en: Electricity works, down to medium voltage
          it: Opere per l'energia elettrica, fino alla media tensione
        uses: [power_work]
        when: work.voltage != 'low'
      - item: "Allegato A, infrastrutture, 8"
        class: IV
        title:
          en: Fuel works, as far as the town mains
          it: Opere per i combustibili, fino alle dorsali cittadine
        uses: [fuel_plant, fuel_pipeline]
      - item: "Allegato A, infrastrutture, 9"
        class: IV
        title:
          en: Public radio, telephone and television services
          it: Servizi pubblici di radio, telefonia e televisione
        uses: [telecom_tower, telecom_facility]
        reading:
          en: The installation is taken to carry a public service.
          it: Si assume che l'impianto sia destinato a un servizio pubblico.
      - item: "Allegato A, infrastrutture, 10"
        class: IV
        title:
          en: Depots serving strategic infrastructure
          it: Rimesse a servizio delle infrastrutture strategiche
        uses: [equipment_depot]
        when: work.depot_serves == 'strategic_infrastructure'

      # Allegato B: buildings, by height or when used, even in part, for these activities
      - item: "Allegato B, edifici, altezza"
        class: III
        title: {en: Any building over 24 m at the eaves, it: Qualsiasi edificio oltre 24 m alla gronda}
        uses: [building]
        when: work.eaves_height_m > 24 and not is_low_building
      - item: "Allegato B, edifici, 1"
        class: III
        title: {en: "Nurseries and schools, public or private", it: "Asili e scuole, pubblici o privati"}
        uses: [education]
        reading:
          en: Schools of every level are taken to include universities, conservatories and vocational centres.
          it: >-
            Tra le scuole di ogni ordine e grado si comprendono università, conservatori e centri di
            formazione professionale.
      - item: "Allegato B, edifici, 2"
        class: III
        title: {en: "Stadiums, sports arenas and gyms", it: "Stadi, palasport e palestre"}
        uses: [stadium, grandstand, sports_hall, gym, school_gym]
      - item: "Allegato B, edifici, 3"
        class: III
        title:
          en: Health and social care facilities not in Allegato A
          it: Strutture sanitarie e assistenziali non comprese nell'Allegato A
        uses:
          [hospital_building, residential_care, outpatient_clinic, health_authority_office, day_care_centre]
        when: not stated(work.emergency_department)
      - item: "Allegato B, edifici, 4"
        class: III
        title:
          en: Large, heavily crowded buildings in public use
          it: Grandi edifici a uso pubblico molto affollati
        uses: [public_use]
        when: work.significant_crowding
        defers_to_threshold: true
        reading:
          en: >-
            The item gives no figure: significant crowding decides. It is asked only for uses that have no
            threshold of their own in the list.
          it: >-
            La voce non fissa soglie: decide l'affollamento significativo, che è chiesto solo per gli usi
            privi di una soglia propria nell'elenco.
      - item: "Allegato B, edifici, 5"
        class: III
        title:
          en: Shopping centres, large stores and covered markets of 5,000 m² or more
          it: Centri commerciali, grandi magazzini e mercati coperti da almeno 5.000 m²
        uses: [shopping_centre, department_store, shop, covered_market]
        threshold: work.floor_area_m2 >= 5000
        reading:
          en: >-
            The area is the floor area, not the sales area alone. A single shop of this size counts as a
            large store.
          it: >-
            La superficie è quella utile, non la sola superficie di vendita. Un singolo negozio di queste
            dimensioni conta come grande magazzino.
      - item: "Allegato B, edifici, 6"
        class: III
        title:
          en: Unlisted museums, libraries and exhibition halls of 1,000 m² or more
          it: Musei, biblioteche e sale espositive non vincolati da almeno 1.000 m²
        uses: [museum, library, exhibition_hall, trade_fair]
        when: not work.heritage_listed or not has(work.uses, 'museum', 'library')
        threshold: work.floor_area_m2 >= 1000
        reading:
          en: >-
            Listed buildings are left to State list B, 1.3. That item does not name exhibition halls, so
            these count here even when listed.
          it: >-
            Gli edifici vincolati sono rinviati all'elenco statale B, 1.3. Poiché quella voce non nomina le
            sale espositive, queste contano qui anche se vincolate.
      - item: "Allegato B, edifici, 7"
        class: III
        title:
          en: Halls for shows, meetings and events for more than 100
          it: Sale per spettacoli, convegni ed eventi oltre 100 posti
        uses:
          [theatre, cinema, auditorium, conference_hall, community_centre, parish_hall, nightclub,
           event_canopy, trade_fair, exhibition_hall]
        threshold: work.capacity > 100
      - item: "Allegato B, edifici, 8"
        class: III
        title:
          en: Head offices of banks and financial firms; post offices
          it: Sedi centrali di banche e operatori finanziari; uffici postali
        uses: [bank_head_office, post_office]
        reading:
          en: The wording may mean main post offices only; the stricter reading, every post office, is taken.
          it: >-
            Il testo può riferirsi ai soli uffici postali centrali; si adotta la lettura più cautelativa,
            che li comprende tutti.
      - item: "Allegato B, edifici, 9"
        class: III
        title:
          en: Industry with more than 100 workers, or with hazardous plant or substances
          it: Industrie con oltre 100 addetti, o con impianti o sostanze pericolosi
        uses: [industry]
        when: work.workers > 100 or has(work.uses, 'hazardous_plant', 'nuclear_plant') or work.hazardous_activity
      - item: "Allegato B, edifici, 10"
        class: III
        title: {en: Hotels for 100 or more, it: Alberghi da almeno 100 posti}
        uses: [hotel, guest_house]
        threshold: work.capacity >= 100
      - item: "Allegato B, edifici, 11"
        class: III
        title: {en: Unlisted places of worship, it: Edifici di culto non vincolati}
        uses: [place_of_worship]
        when: not work.heritage_listed
      - item: "Allegato B, edifici, 12"
        class: III
        title: {en: Depots serving relevant buildings, it: Rimesse a servizio degli edifici rilevanti}
        uses: [equipment_depot]
        when: work.depot_serves == 'relevant_building'

      # Allegato B: infrastructure
      - item: "Allegato B, infrastrutture, 1"
        class: III
        title:
          en: Links from provincial capitals to municipalities and on to their villages, with their structures
          it: Collegamenti tra capoluoghi, comuni e frazioni, con le loro opere d'arte
        uses: [road_work, railway_work, geotechnical]
        when: work.links_settlements and (has(work.uses, 'railway_work') or belongs_to_a_road)
      - item: "Allegato B, infrastrutture, 2"
        class: III
        title:
          en: Dams and weirs 10 to 15 m high, or holding 100,000 to 1,000,000 m³
          it: Dighe e traverse alte da 10 a 15 m, o con invaso da 100.000 a 1.000.000 m³
        uses: [dam, weir]
        threshold: 10 <= work.height_m <= 15 or 100000 <= work.reservoir_m3 <= 1000000
        reading:
          en: Both ends of each range are included. Larger dams fall under State list B, 2.2.
          it: >-
            Gli estremi degli intervalli sono compresi. Le dighe maggiori ricadono nell'elenco statale B,
            2.2.
      - item: "Allegato B, infrastrutture, 3"
        class: III
        title:
          en: Depots serving relevant infrastructure
          it: Rimesse a servizio delle infrastrutture rilevanti
        uses: [equipment_depot]
        when: work.depot_serves == 'relevant_infrastructure'
