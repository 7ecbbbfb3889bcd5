# Every entry of the list, and both sides of every threshold, in Rome.
base:
  site: {lat: 41.901, lon: 12.501}
  date: 2018-04-04
cases:
  # A) Class IV
  - name: hospital with no emergency department
    project: {work: {uses: [hospital], emergency_department: false}}
    expect: {values.required_use_class: IV}
    matches: ["A) Strutture ospedaliere, a)"]
  - name: clinic in a block of flats
    project: {work: {uses: [dwelling, outpatient_clinic]}}
    expect: {values.required_use_class: IV}
    matches: ["A) Strutture ospedaliere, a)"]
  - name: a care home is asked about health care and crowding
    project: {work: {uses: [care_home], volume_m3: 9000}}
    expect: {values.required_use_class: II, values.highest_possible_use_class: IV}
    asks: [work.residential_health_care, work.significant_crowding]
  - name: nursing home
    project: {work: {uses: [care_home], residential_health_care: true}}
    expect: {values.required_use_class: IV}
    matches: ["A) Strutture ospedaliere, a) (residenze sanitarie)"]
  - name: small home for social care
    project: {work: {uses: [care_home], residential_health_care: false, volume_m3: 9000, significant_crowding: false}}
    expect: {values.required_use_class: II, values.highest_possible_use_class: II}
    not_matches: ["A) Strutture ospedaliere, a) (residenze sanitarie)"]
  - name: health authority
    project: {work: {uses: [health_authority_office]}}
    expect: {values.required_use_class: IV}
    matches: ["A) Strutture ospedaliere, b)"]
  - name: school in the municipal plan
    project: {work: {uses: [school], emergency_plans: [municipal]}}
    expect: {values.required_use_class: IV}
    matches: ["A) Strutture per l'istruzione"]
  - name: school in the provincial plan only
    project: {work: {uses: [school], emergency_plans: [provincial], hosts_emergency_functions: false}}
    expect: {values.required_use_class: III, values.highest_possible_use_class: III}
    not_matches: ["A) Strutture per l'istruzione"]
  - name: a school is asked about plans
    project: {work: {uses: [school]}}
    expect: {values.required_use_class: III, values.highest_possible_use_class: IV}
    asks: [work.emergency_plans]
  - name: town hall
    project: {work: {uses: [town_hall]}}
    expect: {values.required_use_class: IV}
    matches: ["A) Strutture civili, a)"]
  - name: prefecture
    project: {work: {uses: [prefecture]}}
    expect: {values.required_use_class: IV}
    matches: ["A) Strutture civili, b)"]
  - name: civil protection depot
    project: {work: {uses: [civil_protection_depot]}}
    expect: {values.required_use_class: IV}
    matches: ["A) Strutture civili, c)"]
  - name: seat of the Region
    project: {work: {uses: [regional_office]}}
    expect: {values.required_use_class: IV}
    matches: ["A) Strutture civili, d)"]
  - name: State office
    project: {work: {uses: [office], state_competence: true}}
    expect: {values.required_use_class: IV}
    matches: ["A) Strutture civili, e)"]
  - name: private office
    project: {work: {uses: [office], state_competence: false, significant_crowding: false}}
    expect: {values.required_use_class: II, values.highest_possible_use_class: II}
    not_matches: ["A) Strutture civili, e)"]
  - name: a private office is asked about crowding
    project: {work: {uses: [office], state_competence: false, capacity: 1500}}
    expect: {values.required_use_class: II, values.highest_possible_use_class: III}
    asks: [work.significant_crowding]
  - name: a dwelling needs nothing more
    project: {work: {uses: [dwelling]}}
    expect: {values.required_use_class: II, values.highest_possible_use_class: II}
    not_asks: [work.emergency_plans, work.volume_m3, work.state_competence, work.significant_crowding, work.hosts_emergency_functions]
  - name: fire station
    project: {work: {uses: [fire_station]}}
    expect: {values.required_use_class: IV}
    matches: ["A) Strutture militari, a)"]
  - name: major-accident plant
    project: {work: {uses: [factory], hazardous_activity: true, major_accident_risk: true}}
    expect: {values.required_use_class: IV}
    matches: ["A) Strutture industriali, a)"]
    not_matches: ["B) Strutture industriali, a)"]
  - name: a lower-tier plant is class IV here
    project: {work: {uses: [factory], major_accident_risk: true, upper_tier_plant: false}}
    expect: {values.required_use_class: IV}
    matches: ["A) Strutture industriali, a)"]
    not_matches: ["§2.4.2, classe IV, industrie"]
  - name: high-voltage power station
    project: {work: {uses: [power_plant], voltage: high}}
    expect: {values.required_use_class: IV}
    matches: ["A) Infrastrutture, a)"]
  - name: high-voltage cogeneration plant
    project: {work: {uses: [cogeneration_plant], voltage: high}}
    expect: {values.required_use_class: IV}
    matches: ["A) Infrastrutture, a)"]
  - name: medium-voltage cogeneration plant
    project: {work: {uses: [cogeneration_plant], voltage: medium, state_competence: false}}
    expect: {values.required_use_class: III, values.highest_possible_use_class: III}
    matches: ["B) Infrastrutture, a)"]
    not_matches: ["A) Infrastrutture, a)"]
  - name: high-voltage wind turbine
    project: {work: {uses: [wind_turbine], voltage: high, state_competence: false}}
    expect: {values.required_use_class: III, values.highest_possible_use_class: III}
    matches: ["B) Infrastrutture, a)"]
    not_matches: ["A) Infrastrutture, a)"]
  - name: dam for power
    project: {work: {uses: [dam], dam_purposes: [power]}}
    expect: {values.required_use_class: IV}
    matches: ["A) Infrastrutture, b)"]
  - name: tunnel on a type B road
    project: {work: {uses: [road_tunnel], road_type: B}}
    expect: {values.required_use_class: IV}
    matches: ["A) Infrastrutture, c)"]
  - name: bridge on a type C road between provincial capitals
    project: {work: {uses: [road_bridge], road_type: C, links_provincial_capitals: true}}
    expect: {values.required_use_class: IV}
    matches: ["A) Infrastrutture, c)"]
  - name: bridge on a town street
    project: {work: {uses: [road_bridge], road_type: E, state_competence: false, crosses: road, interruption: no_emergency}}
    expect: {values.required_use_class: II, values.highest_possible_use_class: II}
    not_matches: ["A) Infrastrutture, c)"]
  - name: railway bridge
    project: {work: {uses: [railway_bridge]}}
    expect: {values.required_use_class: IV}
    matches: ["A) Infrastrutture, d)"]
  - name: tower of 15 m
    project: {work: {uses: [telecom_tower], height_m: 15}}
    expect: {values.required_use_class: IV}
    matches: ["A) Infrastrutture, e)"]
  - name: tower just under 15 m
    project: {work: {uses: [telecom_tower], height_m: 14.99, state_competence: false}}
    expect: {values.required_use_class: II, values.highest_possible_use_class: II}
    not_matches: ["A) Infrastrutture, e)"]

  # B) Education
  - name: nursery in a block of flats
    project: {work: {uses: [nursery, dwelling], emergency_plans: []}}
    expect: {values.required_use_class: III, values.highest_possible_use_class: III}
    matches: ["B) Strutture per l'istruzione, a)"]
  - name: conservatory
    project: {work: {uses: [conservatory], emergency_plans: []}}
    expect: {values.required_use_class: III, values.highest_possible_use_class: III}
    matches: ["B) Strutture per l'istruzione, b)"]
  - name: orphanage
    project: {work: {uses: [orphanage]}}
    expect: {values.required_use_class: III, values.highest_possible_use_class: III}
    matches: ["B) Strutture per l'istruzione, c)"]
  - name: school gym
    project: {work: {uses: [school_gym], emergency_plans: []}}
    expect: {values.required_use_class: III, values.highest_possible_use_class: III}
    matches: ["B) Strutture per l'istruzione, d)"]
  - name: education authority
    project: {work: {uses: [education_office]}}
    expect: {values.required_use_class: III, values.highest_possible_use_class: III}
    matches: ["B) Strutture per l'istruzione, e)"]
  - name: university
    project: {work: {uses: [university], emergency_plans: []}}
    expect: {values.required_use_class: III, values.highest_possible_use_class: III}
    matches: ["B) Strutture per l'istruzione, f)"]

  # B) Civil buildings
  - name: hotel of any size
    project: {work: {uses: [hotel], capacity: 10}}
    expect: {values.required_use_class: III, values.highest_possible_use_class: III}
    matches: ["B) Strutture civili, a)"]
  - name: shop of 500 m³
    project: {work: {uses: [shop], volume_m3: 500}}
    expect: {values.required_use_class: III, values.highest_possible_use_class: III}
    matches: ["B) Strutture civili, b)"]
  - name: shop of 499 m³
    project: {work: {uses: [shop], volume_m3: 499}}
    expect: {values.required_use_class: II, values.highest_possible_use_class: II}
    not_matches: ["B) Strutture civili, b)"]
  - name: cinema
    project: {work: {uses: [cinema]}}
    expect: {values.required_use_class: III, values.highest_possible_use_class: III}
    matches: ["B) Strutture civili, c)"]
  - name: bank branch
    project: {work: {uses: [bank]}}
    expect: {values.required_use_class: III, values.highest_possible_use_class: III}
    matches: ["B) Strutture civili, d)"]
  - name: bell tower
    project: {work: {uses: [bell_tower]}}
    expect: {values.required_use_class: III, values.highest_possible_use_class: III}
    matches: ["B) Strutture civili, e)"]
  - name: prison
    project: {work: {uses: [prison]}}
    expect: {values.required_use_class: III, values.highest_possible_use_class: III}
    matches: ["B) Strutture civili, f)"]
  - name: community centre of 500 m³
    project: {work: {uses: [community_centre], volume_m3: 500}}
    expect: {values.required_use_class: III, values.highest_possible_use_class: III}
    matches: ["B) Strutture civili, g)"]
  - name: community centre of 499 m³
    project: {work: {uses: [community_centre], volume_m3: 499}}
    expect: {values.required_use_class: II, values.highest_possible_use_class: II}
    not_matches: ["B) Strutture civili, g)"]
  - name: grandstand
    project: {work: {uses: [grandstand]}}
    expect: {values.required_use_class: III, values.highest_possible_use_class: III}
    matches: ["B) Strutture civili, h)"]
  - name: swimming pool
    project: {work: {uses: [sports_facility]}}
    expect: {values.required_use_class: III, values.highest_possible_use_class: III}
    matches: ["B) Strutture civili, h)"]
  - name: "a day centre, which the list does not name, is asked about crowding"
    project: {work: {uses: [day_care_centre], volume_m3: 5000}}
    expect: {values.required_use_class: II, values.highest_possible_use_class: III}
    asks: [work.significant_crowding]
  - name: "public car park of 20,000 m³"
    project: {work: {uses: [public_car_park], volume_m3: 20000}}
    expect: {values.required_use_class: III, values.highest_possible_use_class: III}
    matches: ["B) Strutture civili, i)"]
  - name: "public car park of 19,999 m³"
    project: {work: {uses: [public_car_park], volume_m3: 19999}}
    expect: {values.required_use_class: II, values.highest_possible_use_class: II}
    not_matches: ["B) Strutture civili, i)"]
  - name: "public housing of 20,000 m³"
    project: {work: {uses: [dwelling], publicly_owned: true, volume_m3: 20000}}
    expect: {values.required_use_class: III, values.highest_possible_use_class: III}
    matches: ["B) Strutture civili, i)"]
  - name: "private housing of 20,000 m³"
    project: {work: {uses: [dwelling], publicly_owned: false, volume_m3: 20000}}
    expect: {values.required_use_class: II, values.highest_possible_use_class: II}
    not_matches: ["B) Strutture civili, i)"]
  - name: "housing of 20,000 m³ is asked who owns it"
    project: {work: {uses: [dwelling], volume_m3: 20000}}
    expect: {values.required_use_class: II, values.highest_possible_use_class: III}
    asks: [work.publicly_owned]
  - name: "housing of 19,999 m³"
    project: {work: {uses: [dwelling], volume_m3: 19999}}
    expect: {values.required_use_class: II, values.highest_possible_use_class: II}
    not_asks: [work.publicly_owned]
  - name: gym
    project: {work: {uses: [gym]}}
    expect: {values.required_use_class: III, values.highest_possible_use_class: III}
    matches: ["B) Strutture civili, j)"]
  - name: post office
    project: {work: {uses: [post_office]}}
    expect: {values.required_use_class: III, values.highest_possible_use_class: III}
    matches: ["B) Strutture civili, k)"]
  - name: courthouse
    project: {work: {uses: [courthouse]}}
    expect: {values.required_use_class: III, values.highest_possible_use_class: III}
    matches: ["B) Strutture civili, l)"]

  # B) Industry and infrastructure
  - name: hazardous factory
    project: {work: {uses: [factory], hazardous_activity: true, major_accident_risk: false}}
    expect: {values.required_use_class: III, values.highest_possible_use_class: III}
    matches: ["B) Strutture industriali, a)"]
  - name: medium-voltage power station
    project: {work: {uses: [power_plant], voltage: medium, state_competence: false}}
    expect: {values.required_use_class: III, values.highest_possible_use_class: III}
    matches: ["B) Infrastrutture, a)"]
    not_matches: ["A) Infrastrutture, a)"]
  - name: low-voltage power station
    project: {work: {uses: [power_plant], voltage: low}}
    expect: {values.required_use_class: II, values.highest_possible_use_class: II}
    not_matches: ["B) Infrastrutture, a)"]
  - name: incinerator
    project: {work: {uses: [incinerator]}}
    expect: {values.required_use_class: III, values.highest_possible_use_class: III}
    matches: ["B) Infrastrutture, a)"]
  - name: irrigation dam above a village
    project: {work: {uses: [dam], dam_purposes: [irrigation], dam_failure_significant: true}}
    expect: {values.required_use_class: III, values.highest_possible_use_class: III}
    matches: ["B) Infrastrutture, b)"]
  - name: metro station
    project: {work: {uses: [metro_station]}}
    expect: {values.required_use_class: III, values.highest_possible_use_class: III}
    matches: ["B) Infrastrutture, c)"]
  - name: type C tunnel whose closure causes an emergency
    project: {work: {uses: [road_tunnel], road_type: C, links_provincial_capitals: false, state_competence: false, interruption: emergency}}
    expect: {values.required_use_class: III, values.highest_possible_use_class: III}
    matches: ["B) Infrastrutture, d)"]
  - name: type C tunnel with alternatives
    project: {work: {uses: [road_tunnel], road_type: C, links_provincial_capitals: false, state_competence: false, interruption: no_emergency}}
    expect: {values.required_use_class: III, values.highest_possible_use_class: III}
    matches: ["§2.4.2, classe III, strade"]
    not_matches: ["B) Infrastrutture, d)"]

  # Words and kinds of work
  - name: "a nightclub is a leisure venue"
    project: {work: {uses: [nightclub], volume_m3: 500}}
    expect: {values.required_use_class: III, values.highest_possible_use_class: III}
    matches: ["B) Strutture civili, g)"]
  - name: "an RSA answers its own question"
    project: {work: {uses: [RSA]}}
    expect: {values.required_use_class: IV, values.highest_possible_use_class: IV}
    not_asks: [work.residential_health_care]
  - name: "a house with a pool, in words"
    project: {work: {uses: "villetta, piscina"}}
    expect: {values.required_use_class: II, values.highest_possible_use_class: II}
  - name: "a public pool beside flats"
    project: {work: {uses: [dwelling, swimming_pool], open_to_public: true}}
    expect: {values.required_use_class: III, values.highest_possible_use_class: III}
    matches: ["B) Strutture civili, h) (piscine e campi)"]
  - name: "offices do not lift a hazardous plant of the State"
    project: {work: {uses: [hazardous_plant, office], major_accident_risk: false, state_competence: true}}
    expect: {values.required_use_class: III, values.highest_possible_use_class: III}
    not_matches: ["A) Strutture civili, e)"]
  - name: "a small shop in a large block"
    project: {work: {uses: [dwelling, {use: shop, volume_m3: 499}], volume_m3: 9000}}
    expect: {values.required_use_class: II, values.highest_possible_use_class: II}
  - name: "the whole building counts for 20,000 m³"
    project: {work: {uses: [dwelling, {use: shop, volume_m3: 499}], volume_m3: 20000}}
    expect: {values.required_use_class: III, values.highest_possible_use_class: III}
    matches: ["B) Strutture civili, i)"]
