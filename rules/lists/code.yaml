# The use classes of §2.4.2, alike in both editions. Class II is what remains, so it has no entries.
values:
  - gives: may_house_emergency_management
    title: {en: May house emergency management, it: Può ospitare la gestione dell'emergenza}
    cites: {NTC2008: "§2.4.2", NTC2018: "§2.4.2"}
    value: >-
      has(work.uses, 'civic')
      or (given(work.emergency_plans) and in_emergency_plan and has(work.uses, 'crowd_prone') and not is_plant)

  - gives: may_cause_major_accident
    title: {en: May come under the major-accident rules, it: Può ricadere nella disciplina degli incidenti rilevanti}
    cites: {NTC2008: "§2.4.2", NTC2018: "§2.4.2"}
    value: >-
      stated(work.major_accident_risk) or stated(work.upper_tier_plant) or has(work.uses, 'hazardous_plant')
      or (has(work.uses, 'industry') and work.hazardous_activity)

lists:
  - acts: [NTC2008, NTC2018]
    gives: required_use_class
    entries:
      # Class I
      - item: "§2.4.2, classe I, presenza occasionale"
        class: I
        title:
          en: Works where people are only occasionally present
          it: Opere frequentate solo occasionalmente
        when: >-
          only(work.uses, 'low_occupancy')
          and (work.occasional_presence if stated(declared.use_class) == 'I' else stated(work.occasional_presence))
      - item: "§2.4.2, classe I, edifici agricoli"
        class: I
        title: {en: Farm buildings, it: Fabbricati agricoli}
        when: >-
          has(work.uses, 'farm_building')
          and only(work.uses, 'farm_building', 'warehouse', 'silo', 'equipment_depot', 'minor_work', 'garden_wall')

      # Class III
      - item: "§2.4.2, classe III, affollamenti"
        class: III
        title: {en: Works with significant crowds, it: Opere con affollamento significativo}
        uses: [crowd_prone]
        when: stated(work.significant_crowding) if is_plant else work.significant_crowding
        defers_to_threshold: true
        reading:
          en: >-
            The code sets no figure. Where the region's list sets one for the use, that says what is
            significant, and crowding counts besides only if the project states it.
          it: >-
            La norma non fissa una soglia. Se l'elenco regionale ne fissa una per l'uso, è questa a dire che
            cosa è significativo, e l'affollamento conta in aggiunta solo se il progetto lo dichiara.
      - item: "§2.4.2, classe III, affollamenti (piscine e campi)"
        class: III
        title: {en: Public pools and courts with significant crowds, it: Piscine e campi pubblici con affollamento significativo}
        uses: [amenity]
        when: work.open_to_public and work.significant_crowding
        defers_to_threshold: true
      - item: "§2.4.2, classe III, affollamenti (altri usi)"
        class: III
        title:
          en: Other works stated to have significant crowds
          it: Altre opere con affollamento significativo dichiarato
        when: stated(work.significant_crowding) and not has(work.uses, 'crowd_prone')
      - item: "§2.4.2, classe III, affollamenti (ospedali)"
        class: III
        title: {en: Hospitals and clinics with in-patients, it: Ospedali e case di cura}
        uses: [hospital_building]
        reading:
          en: A building with in-patients is taken to hold a significant community by its nature.
          it: Si assume che un edificio con degenze ospiti per sua natura una comunità significativa.
      - item: "§2.4.2, classe III, industrie"
        class: III
        title:
          en: Industry that endangers the environment
          it: Attività industriali pericolose per l'ambiente
        when: is_stated_hazardous or (has(work.uses, 'industry', 'incinerator', 'landfill') and work.hazardous_activity)
      - item: "§2.4.2, classe III, strade"
        class: III
        title: {en: Extra-urban roads below class IV, it: Strade extraurbane non di classe IV}
        uses: [road_work, geotechnical, footbridge]
        when: may_belong_to_a_road and (work.road_type == 'C' or (work.road_type == 'F' and work.extra_urban))
        reading:
          en: >-
            Bridges, tunnels and walls take the class of the road they belong to. Local roads outside
            built-up areas count as extra-urban.
          it: >-
            Ponti, gallerie e muri seguono la classe della strada cui appartengono. Le strade locali fuori
            dai centri abitati contano come extraurbane.
      - item: "§2.4.2, classe III, ponti e ferrovie"
        class: III
        title:
          en: Bridges and railways whose closure causes an emergency
          it: Ponti e ferrovie la cui chiusura causa un'emergenza
        uses: [bridge, railway_work]
        when: >-
          (has(work.uses, 'road_bridge', 'railway_work') or given(work.interruption))
          and work.interruption == 'emergency'
      - item: "§2.4.2, classe III, dighe"
        class: III
        title:
          en: Dams whose collapse has serious consequences
          it: Dighe il cui collasso ha conseguenze rilevanti
        uses: [dam]
        when: work.dam_failure_significant

      # Class IV
      - item: "§2.4.2, classe IV, funzioni strategiche"
        class: IV
        title: {en: Works that house emergency management, it: Opere che ospitano la gestione dell'emergenza}
        when: >-
          has(work.uses, 'civil_protection_centre', 'civil_protection_depot', 'emergency_call_centre')
          or stated(work.hosts_emergency_functions) or (may_house_emergency_management and work.hosts_emergency_functions)
      - item: "§2.4.2, classe IV, funzioni strategiche (pronto soccorso)"
        class: IV
        title:
          en: Health facilities with an emergency department
          it: Strutture sanitarie con pronto soccorso
        when: >-
          stated(work.emergency_department)
          or (has(work.uses, 'hospital_building') and work.emergency_department)
        reading:
          en: An emergency department is taken to be an important strategic function.
          it: Si considera il pronto soccorso una funzione strategica importante.
      - item: "§2.4.2, classe IV, industrie"
        class: IV
        title:
          en: Industry that is especially dangerous to the environment
          it: Attività industriali di particolare pericolo per l'ambiente
        when: >-
          has(work.uses, 'nuclear_plant')
          or (may_cause_major_accident and work.major_accident_risk and work.upper_tier_plant)
        reading:
          en: >-
            The code does not define "especially dangerous". Nuclear plants and upper-tier major-accident
            plants are taken to be so, although the State list and some regional lists put them in class III.
            Lower-tier plants are class III.
          it: >-
            La norma non definisce le attività "particolarmente pericolose". Si considerano tali gli impianti
            nucleari e gli stabilimenti a rischio di incidente rilevante di soglia superiore, benché l'elenco
            statale e alcuni elenchi regionali li pongano in classe III. Gli stabilimenti di soglia inferiore
            sono in classe III.
      - item: "§2.4.2, classe IV, strade"
        class: IV
        title:
          en: Type A and B roads, and type C roads between provincial capitals that no type A or B road serves
          it: Strade di tipo A e B, e di tipo C tra capoluoghi di provincia non serviti da strade di tipo A o B
        uses: [road_work, geotechnical, footbridge]
        when: >-
          may_belong_to_a_road
          and (work.road_type in ['A', 'B'] or (work.road_type == 'C' and work.links_provincial_capitals))
        reading:
          en: Bridges, tunnels and walls take the class of the road they belong to.
          it: Ponti, gallerie e muri seguono la classe della strada cui appartengono.
      - item: "§2.4.2, classe IV, ponti e ferrovie"
        class: IV
        title:
          en: Bridges and railways critical to keeping routes open
          it: Ponti e ferrovie critici per mantenere i collegamenti
        uses: [bridge, railway_work]
        when: >-
          (has(work.uses, 'road_bridge', 'railway_work') or given(work.interruption))
          and work.interruption == 'critical'
      - item: "§2.4.2, classe IV, dighe"
        class: IV
        title:
          en: Dams that serve aqueducts or power stations
          it: Dighe a servizio di acquedotti o centrali elettriche
        uses: [dam]
        when: has(work.dam_purposes, 'aqueduct', 'power')
