# Decree 3685 of 21 October 2003, Allegato 1: works of State competence. By C2.4.2, list A (strategic) is
# class IV and list B (relevant) is class III. Model-transcribed; the titles are paraphrases.
values:
  - gives: houses_a_government_body
    title: {en: Houses a government body, it: Ospita un organismo governativo}
    cites: {DPC-3685-2003: "Elenco A, 1, n. 1"}
    value: >-
      has(work.uses, 'government_office') or stated(work.operator) == 'government'
      or (stated(work.state_competence) and has(work.uses, 'office', 'public_office', 'hospital_building') and not is_plant)

lists:
  - act: DPC-3685-2003
    gives: required_use_class
    entries:
      # List A, 1: buildings that house, even in part, the emergency functions of these bodies
      - item: "Elenco A, 1, n. 1"
        class: IV
        title:
          en: Emergency functions of government bodies
          it: Funzioni di emergenza di organismi governativi
        uses: [building]
        when: houses_a_government_body and work.hosts_emergency_functions
      - item: "Elenco A, 1, n. 2"
        class: IV
        title: {en: Prefectures, it: Prefetture}
        uses: [prefecture]
        reading:
          en: Taken to house operational functions by its nature.
          it: Si assume che ospiti per sua natura funzioni operative.
      - item: "Elenco A, 1, n. 3"
        class: IV
        title: {en: Fire stations, it: Sedi dei vigili del fuoco}
        uses: [fire_station]
        reading:
          en: Taken to house operational functions by its nature.
          it: Si assume che ospiti per sua natura funzioni operative.
      - item: "Elenco A, 1, n. 4"
        class: IV
        title: {en: Buildings of the armed forces, it: Sedi delle forze armate}
        uses: [military_barracks]
        reading:
          en: Taken to house operational functions by its nature.
          it: Si assume che ospiti per sua natura funzioni operative.
      - item: "Elenco A, 1, n. 5"
        class: IV
        title: {en: Police stations, it: Sedi delle forze di polizia}
        uses: [police_station]
        reading:
          en: Taken to house operational functions by its nature.
          it: Si assume che ospiti per sua natura funzioni operative.
      - item: "Elenco A, 1, n. 6"
        class: IV
        title: {en: Forestry corps stations, it: Sedi del corpo forestale}
        uses: [forestry_station]
        reading:
          en: Taken to house operational functions by its nature.
          it: Si assume che ospiti per sua natura funzioni operative.
      - item: "Elenco A, 1, n. 7"
        class: IV
        title:
          en: Emergency functions of the national environment agency
          it: Funzioni di emergenza dell'agenzia nazionale per l'ambiente
        uses: [building]
        when: stated(work.operator) == 'national_environment_agency' and work.hosts_emergency_functions
      - item: "Elenco A, 1, n. 8"
        class: IV
        title: {en: Emergency functions of the dam registry, it: Funzioni di emergenza del Registro dighe}
        uses: [building]
        when: stated(work.operator) == 'dam_registry' and work.hosts_emergency_functions
      - item: "Elenco A, 1, n. 9"
        class: IV
        title: {en: Emergency functions of INGV, it: Funzioni di emergenza dell'INGV}
        uses: [building]
        when: stated(work.operator) == 'ingv' and work.hosts_emergency_functions
      - item: "Elenco A, 1, n. 10"
        class: IV
        title: {en: Emergency functions of CNR, it: Funzioni di emergenza del CNR}
        uses: [building]
        when: stated(work.operator) == 'cnr' and work.hosts_emergency_functions
      - item: "Elenco A, 1, n. 11"
        class: IV
        title: {en: Emergency functions of the Red Cross, it: Funzioni di emergenza della Croce Rossa}
        uses: [building]
        when: stated(work.operator) == 'red_cross' and work.hosts_emergency_functions
      - item: "Elenco A, 1, n. 12"
        class: IV
        title: {en: Emergency functions of mountain rescue, it: Funzioni di emergenza del soccorso alpino}
        uses: [building]
        when: stated(work.operator) == 'mountain_rescue' and work.hosts_emergency_functions
      - item: "Elenco A, 1, n. 13"
        class: IV
        title:
          en: Emergency functions of ANAS and motorway companies
          it: Funzioni di emergenza di ANAS e società autostradali
        uses: [building]
        when: stated(work.operator) in ['anas', 'motorway_company'] and work.hosts_emergency_functions
      - item: "Elenco A, 1, n. 14"
        class: IV
        title: {en: Emergency functions of RFI, it: Funzioni di emergenza di RFI}
        uses: [building]
        when: stated(work.operator) == 'rfi' and work.hosts_emergency_functions
      - item: "Elenco A, 1, n. 15"
        class: IV
        title:
          en: Emergency functions of grid and major power operators
          it: Funzioni di emergenza dei gestori di reti e grandi centrali elettriche
        uses: [building]
        when: stated(work.operator) == 'electricity_company' and work.hosts_emergency_functions
      - item: "Elenco A, 1, n. 16"
        class: IV
        title:
          en: Emergency functions of volunteers active in several regions
          it: Funzioni di emergenza del volontariato attivo in più regioni
        uses: [building]
        when: stated(work.operator) == 'multiregional_volunteers' and work.hosts_emergency_functions

      # List A, 2: infrastructure
      - item: "Elenco A, 2.1"
        class: IV
        title:
          en: Motorways and State roads, with their structures
          it: Autostrade e strade statali, con le loro opere d'arte
        uses: [road_work, geotechnical, footbridge]
        when: >-
          (belongs_to_a_road and (work.road_type == 'A' or work.state_competence))
          or (has(work.uses, 'footbridge') and stated(work.state_competence))
      - item: "Elenco A, 2.1 (sovrappassi)"
        class: IV
        title: {en: Works that span a motorway, it: Opere che scavalcano un'autostrada}
        when: (has(work.uses, 'bridge') or given(work.crosses)) and work.crosses == 'motorway'
        reading:
          en: >-
            A work that spans a motorway is treated as one of its structures, whoever owns it: the class
            follows the consequences of a collapse.
          it: >-
            Un'opera che scavalca un'autostrada è trattata come sua opera d'arte, chiunque ne sia il
            proprietario: la classe segue le conseguenze del collasso.
      - item: "Elenco A, 2.2"
        class: IV
        title:
          en: Airports, heliports and ports in emergency plans; major stations
          it: Aeroporti, eliporti e porti nei piani di emergenza; grandi stazioni
        uses: [airport, heliport, port, maritime_station, major_railway_station]
        when: has(work.uses, 'major_railway_station') or (work.state_competence and in_emergency_plan)
      - item: "Elenco A, 2.3"
        class: IV
        title:
          en: Interregional aqueducts, power down to medium voltage, fuel, and national communications
          it: >-
            Acquedotti interregionali, energia elettrica fino alla media tensione, combustibili e
            comunicazioni nazionali
        uses:
          [aqueduct, power_work, fuel_plant, fuel_pipeline, fuel_network, telecom_tower, telecom_facility]
        when: work.state_competence and (not only(work.uses, 'power_work') or work.voltage != 'low')
        reading:
          en: >-
            An aqueduct or a communications service of State competence is taken to be interregional or
            nationwide.
          it: >-
            Si assume che un acquedotto o un servizio di comunicazione di competenza statale sia
            interregionale o a diffusione nazionale.

      # List B, 1: buildings
      - item: "Elenco B, 1.1"
        class: III
        title:
          en: Public buildings with large communities or crowds
          it: Edifici pubblici con comunità numerose o grande affollamento
        uses: [crowd_prone]
        when: >-
          (has(work.uses, 'government_office', 'courthouse', 'prison') or stated(work.state_competence))
          and work.significant_crowding
      - item: "Elenco B, 1.2"
        class: III
        title:
          en: Structures whose collapse would gravely harm the environment
          it: Strutture il cui collasso causerebbe gravi danni ambientali
        when: has(work.uses, 'nuclear_plant') or (stated(work.state_competence) and is_stated_hazardous)
      - item: "Elenco B, 1.3"
        class: III
        title:
          en: Buildings whose collapse would harm the cultural heritage
          it: Edifici il cui collasso danneggerebbe il patrimonio culturale
        uses: [building]
        when: >-
          (has(work.uses, 'cultural_heritage') and (work.heritage_listed or stated(work.state_competence)))
          or (stated(work.heritage_listed) and stated(work.state_competence))
        reading:
          en: >-
            A listed museum, library or church counts whoever owns it, since the State protects it and
            regional lists leave it to this item. Another listed building counts if it is of State
            competence.
          it: >-
            Musei, biblioteche e chiese vincolati contano chiunque ne sia il proprietario, perché la tutela
            è statale e gli elenchi regionali li rinviano a questa voce. Gli altri edifici vincolati contano
            se di competenza statale.

      # List B, 2: infrastructure
      - item: "Elenco B, 2.1"
        class: III
        title:
          en: Structures of the main road and rail network
          it: Opere d'arte della grande viabilità stradale e ferroviaria
        uses: [road_bridge, road_tunnel, railway_bridge, railway_tunnel]
        when: work.state_competence
        reading:
          en: >-
            The collapse of any bridge or tunnel of the State network is taken to cost lives or close the
            route for long.
          it: >-
            Si assume che il collasso di qualsiasi ponte o galleria della rete statale causi vittime o
            lunghe interruzioni.
      - item: "Elenco B, 2.2"
        class: III
        title: {en: Large dams, it: Grandi dighe}
        uses: [dam, weir]
        threshold: work.height_m > 15 or work.reservoir_m3 > 1000000
        reading:
          en: >-
            The list gives no size. That of D.L. 507/1994, art. 1, is used: over 15 m high or over 1,000,000
            m³. Such a dam is of State competence.
          it: >-
            L'elenco non dà dimensioni. Si usano quelle dell'art. 1 del D.L. 507/1994: oltre 15 m di altezza
            o oltre 1.000.000 m³. Una tale diga è di competenza statale.
