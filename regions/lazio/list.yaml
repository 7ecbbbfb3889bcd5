# Lazio, the 2012 list of structures in class IV (part A) and class III (part B). The number of the act is
# not confirmed. By its footnote, a hospital, civil, military or school use counts even in part of a building.
# Model-transcribed, in the order of the act; the titles are paraphrases.
region: lazio
lists:
  - act: LAZ-DGR-489-2012
    unverified: [LAZ-DGR-489-2012]
    gives: required_use_class
    entries:
      # A) Hospitals
      - item: "A) Strutture ospedaliere, a)"
        class: IV
        title:
          en: Hospitals, clinics and health centres
          it: Ospedali, case di cura, ambulatori e presidi
        uses: [hospital_building, outpatient_clinic, local_health_centre]
      - item: "A) Strutture ospedaliere, a) (residenze sanitarie)"
        class: IV
        title: {en: Homes that are health facilities, it: Residenze sanitarie}
        uses: [care_home]
        when: work.residential_health_care
        reading:
          en: >-
            The list does not name care homes. One that is a health facility, such as an RSA, is counted with
            clinics and health centres; one for social care alone is not.
          it: >-
            L'elenco non nomina le residenze assistenziali. Quelle sanitarie, come le RSA, sono assimilate a
            case di cura e presidi sanitari; quelle solo socio-assistenziali no.
      - item: "A) Strutture ospedaliere, b)"
        class: IV
        title: {en: Health authority offices, it: Sedi delle aziende sanitarie}
        uses: [health_authority_office]

      # A) Education
      - item: "A) Strutture per l'istruzione"
        class: IV
        title: {en: Schools in municipal emergency plans, it: Scuole nei piani comunali di emergenza}
        uses: [education]
        when: has(work.emergency_plans, 'municipal')
        reading:
          en: A school that the municipal plan names is taken to be one that may house strategic functions.
          it: Si assume che una scuola inserita nel piano comunale possa ospitare funzioni strategiche.

      # A) Civil buildings
      - item: "A) Strutture civili, a)"
        class: IV
        title:
          en: Town halls, their branch offices and local police stations
          it: Municipi, sedi decentrate e polizia locale
        uses: [town_hall, local_police_station]
      - item: "A) Strutture civili, b)"
        class: IV
        title: {en: Prefectures, it: Prefetture}
        uses: [prefecture]
      - item: "A) Strutture civili, c)"
        class: IV
        title: {en: Civil protection offices and depots, it: Sedi e depositi della protezione civile}
        uses: [civil_protection_centre, civil_protection_depot]
      - item: "A) Strutture civili, d)"
        class: IV
        title: {en: Seats of the Region and the provinces, it: Sedi della Regione e delle province}
        uses: [regional_office, provincial_office]
      - item: "A) Strutture civili, e)"
        class: IV
        title: {en: State offices, it: Uffici statali}
        uses: [government_office, public_office, office]
        when: has(work.uses, 'government_office') or (not is_plant and work.state_competence)

      # A) Military buildings
      - item: "A) Strutture militari, a)"
        class: IV
        title:
          en: Barracks of the armed forces, police, forestry corps and fire service
          it: Caserme di forze armate, forze di polizia, forestali e vigili del fuoco
        uses: [military_barracks, police_station, forestry_station, fire_station]

      # A) Industry
      - item: "A) Strutture industriali, a)"
        class: IV
        title:
          en: Hazardous industry where an earthquake could cause a major accident
          it: Industrie pericolose in cui un sisma può causare un incidente rilevante
        uses: [industry]
        when: >-
          stated(work.major_accident_risk)
          or ((has(work.uses, 'hazardous_plant') or work.hazardous_activity) and work.major_accident_risk)

      # A) Infrastructure
      - item: "A) Infrastrutture, a)"
        class: IV
        title: {en: High-voltage power stations, it: Centrali in alta tensione}
        uses: [power_plant, thermal_power_plant, cogeneration_plant, substation]
        when: work.voltage == 'high'
        reading:
          en: >-
            Substations are counted with power stations. So is a high-voltage cogeneration plant, although
            part B names cogeneration: the higher class prevails.
          it: >-
            Le stazioni elettriche sono assimilate alle centrali. Conta anche la centrale di cogenerazione in
            alta tensione, benché la parte B nomini la cogenerazione: prevale la classe più alta.
      - item: "A) Infrastrutture, b)"
        class: IV
        title:
          en: Dams that serve aqueducts or power stations
          it: Dighe a servizio di acquedotti o centrali elettriche
        uses: [dam]
        when: has(work.dam_purposes, 'aqueduct', 'power')
      - item: "A) Infrastrutture, c)"
        class: IV
        title:
          en: >-
            Tunnels and bridges on type A and B roads, or on type C roads between provincial capitals that no
            type A or B road serves
          it: >-
            Gallerie e ponti su strade di tipo A e B, o di tipo C tra capoluoghi di provincia non serviti da
            strade di tipo A o B
        uses: [road_tunnel, road_bridge]
        when: work.road_type in ['A', 'B'] or (work.road_type == 'C' and work.links_provincial_capitals)
      - item: "A) Infrastrutture, d)"
        class: IV
        title: {en: Railway tunnels and bridges, it: Gallerie e ponti ferroviari}
        uses: [railway_tunnel, railway_bridge]
      - item: "A) Infrastrutture, e)"
        class: IV
        title:
          en: Telecommunications installations 15 m high or more
          it: Impianti di telecomunicazione alti almeno 15 m
        uses: [telecom_tower, telecom_facility]
        threshold: work.height_m >= 15
        reading:
          en: >-
            The item speaks of installations on shallow or deep foundations; the installation is taken to
            have its own.
          it: >-
            La voce riguarda impianti con fondazione superficiale o profonda; si assume che l'impianto ne
            abbia una propria.

      # B) Education
      - item: "B) Strutture per l'istruzione, a)"
        class: III
        title: {en: Nurseries and schools, it: Nidi e scuole}
        uses: [nursery, school, vocational_centre, school_canteen]
      - item: "B) Strutture per l'istruzione, b)"
        class: III
        title: {en: Conservatories, it: Conservatori}
        uses: [conservatory]
      - item: "B) Strutture per l'istruzione, c)"
        class: III
        title: {en: Orphanages, it: Orfanotrofi}
        uses: [orphanage]
      - item: "B) Strutture per l'istruzione, d)"
        class: III
        title: {en: School gyms, it: Palestre delle scuole}
        uses: [school_gym]
      - item: "B) Strutture per l'istruzione, e)"
        class: III
        title: {en: Education authority offices, it: Provveditorati agli studi}
        uses: [education_office]
      - item: "B) Strutture per l'istruzione, f)"
        class: III
        title: {en: Universities, it: Università}
        uses: [university]

      # B) Civil buildings
      - item: "B) Strutture civili, a)"
        class: III
        title: {en: Hotels, it: Alberghi}
        uses: [hotel]
      - item: "B) Strutture civili, b)"
        class: III
        title: {en: Commercial premises of 500 m³ or more, it: Locali commerciali da almeno 500 m³}
        uses: [shop, department_store, restaurant]
        threshold: work.volume_m3 >= 500
        reading:
          en: Restaurants are counted as commercial premises.
          it: I ristoranti sono considerati attività commerciali.
      - item: "B) Strutture civili, c)"
        class: III
        title: {en: Cultural and entertainment venues, it: Strutture per la cultura e lo spettacolo}
        uses:
          [auditorium, conference_hall, library, cinema, exhibition_hall, trade_fair, play_centre, museum,
           theatre]
        reading:
          en: Conference halls are counted with auditoriums, and trade fairs with exhibition buildings.
          it: Le sale convegni sono assimilate agli auditorium e le fiere agli edifici per mostre.
      - item: "B) Strutture civili, d)"
        class: III
        title: {en: "Banks, shopping centres and markets", it: "Banche, centri commerciali e mercati"}
        uses: [bank, bank_head_office, shopping_centre, covered_market]
      - item: "B) Strutture civili, e)"
        class: III
        title:
          en: Places of worship, bell towers and mortuaries
          it: Edifici di culto, campanili e obitori
        uses: [place_of_worship, bell_tower, mortuary]
      - item: "B) Strutture civili, f)"
        class: III
        title: {en: Prisons, it: Carceri}
        uses: [prison]
      - item: "B) Strutture civili, g)"
        class: III
        title:
          en: Multi-purpose centres and club halls of 500 m³ or more
          it: Centri polifunzionali e sale di circoli da almeno 500 m³
        uses: [community_centre, parish_hall, leisure_centre, nightclub, event_canopy]
        threshold: work.volume_m3 >= 500
        reading:
          en: >-
            Parish halls, nightclubs and other leisure venues are counted with multi-purpose centres.
          it: >-
            Oratori, discoteche e altre strutture ricreative sono assimilati ai centri polifunzionali.
      - item: "B) Strutture civili, h)"
        class: III
        title:
          en: Stadiums, and roofs and stands of sports grounds
          it: Stadi, e coperture e tribune per lo sport
        uses: [stadium, grandstand, sports_facility]
        reading:
          en: The structure of a sports facility is taken to include a roof or a stand.
          it: Si assume che la struttura di un impianto sportivo comprenda una copertura o una tribuna.
      - item: "B) Strutture civili, h) (piscine e campi)"
        class: III
        title: {en: Pools and courts open to the public, it: Piscine e campi aperti al pubblico}
        uses: [amenity]
        when: work.open_to_public
      - item: "B) Strutture civili, i)"
        class: III
        title:
          en: Buildings in public ownership or use of 20,000 m³ or more
          it: Edifici di proprietà o uso pubblico da almeno 20.000 m³
        uses: [building]
        when: >-
          work.volume_m3 >= 20000
          and (has(work.uses, 'public_use') or (work.publicly_owned if given(work.volume_m3) else stated(work.publicly_owned)))
      - item: "B) Strutture civili, j)"
        class: III
        title: {en: Sports arenas and gyms, it: Palasport e palestre}
        uses: [sports_hall, gym]
      - item: "B) Strutture civili, k)"
        class: III
        title: {en: Post offices, it: Uffici postali}
        uses: [post_office]
      - item: "B) Strutture civili, l)"
        class: III
        title: {en: Courthouses, it: Tribunali e altri uffici giudiziari}
        uses: [courthouse]

      # B) Industry
      - item: "B) Strutture industriali, a)"
        class: III
        title:
          en: Industry that endangers the environment, below class IV
          it: Industrie pericolose per l'ambiente non di classe IV
        uses: [industry]
        when: (has(work.uses, 'hazardous_plant') or work.hazardous_activity) and not stated(work.major_accident_risk)

      # B) Infrastructure
      - item: "B) Infrastrutture, a)"
        class: III
        title:
          en: Medium-voltage power stations, cogeneration, wind and waste-to-energy plants
          it: Centrali in media tensione, cogenerazione, eolico e termovalorizzatori
        uses: [power_plant, thermal_power_plant, substation, cogeneration_plant, wind_turbine, incinerator]
        when: has(work.uses, 'cogeneration_plant', 'wind_turbine', 'incinerator') or work.voltage == 'medium'
        reading:
          en: >-
            Substations are counted with power stations. Wind turbines, which the list names apart from power
            stations, stay here at any voltage; their high-voltage substation is class IV.
          it: >-
            Le stazioni elettriche sono assimilate alle centrali. Gli impianti eolici, che l'elenco distingue
            dalle centrali, restano qui a qualsiasi tensione; la loro stazione in alta tensione è in classe IV.
      - item: "B) Infrastrutture, b)"
        class: III
        title:
          en: Other dams whose collapse has serious consequences
          it: Altre dighe il cui collasso ha conseguenze rilevanti
        uses: [dam]
        when: work.dam_failure_significant
      - item: "B) Infrastrutture, c)"
        class: III
        title:
          en: Station, port and airport terminal buildings
          it: Fabbricati di stazioni e di terminali portuali e aeroportuali
        uses:
          [railway_station, major_railway_station, bus_station, metro_station, maritime_station, boat_station,
           airport]
      - item: "B) Infrastrutture, d)"
        class: III
        title:
          en: Tunnels and bridges on other type C roads, whose closure causes an emergency
          it: Gallerie e ponti su altre strade di tipo C, la cui chiusura causa un'emergenza
        uses: [road_tunnel, road_bridge]
        when: work.road_type == 'C' and work.interruption in ['emergency', 'critical']
