# §2.4.2, C2.4.2 and the State lists, in Florence: Tuscany has no list here, so they decide alone.
base:
  site: {lat: 43.771, lon: 11.254}
  date: 2018-04-04
cases:
  # Class I and class II
  - name: a dwelling needs nothing more
    project: {work: {uses: [dwelling]}}
    expect: {values.required_use_class: II, values.highest_possible_use_class: II}
    not_asks: [work.significant_crowding, work.state_competence, work.hosts_emergency_functions, work.emergency_plans, work.eaves_height_m, work.heritage_listed]
  - name: farm building
    project: {work: {uses: [farm_building]}}
    expect: {values.required_use_class: I, values.highest_possible_use_class: I}
    matches: ["§2.4.2, classe I, edifici agricoli"]
  - name: farm building with a dwelling
    project: {work: {uses: [farm_building, dwelling]}}
    expect: {values.required_use_class: II, values.highest_possible_use_class: II}
    not_matches: ["§2.4.2, classe I, edifici agricoli"]
  - name: farm building storing hazardous substances
    project: {work: {uses: [farm_building], hazardous_activity: true}}
    expect: {values.required_use_class: III}
  - name: warehouse visited now and then
    project: {work: {uses: [warehouse], occasional_presence: true}}
    expect: {values.required_use_class: I, values.highest_possible_use_class: I}
    matches: ["§2.4.2, classe I, presenza occasionale"]
  - name: warehouse
    project: {work: {uses: [warehouse]}}
    expect: {values.required_use_class: II, values.highest_possible_use_class: II}
    not_matches: ["§2.4.2, classe I, presenza occasionale"]
  - name: a dwelling is never class I
    project: {work: {uses: [dwelling], occasional_presence: true}}
    expect: {values.required_use_class: II}
    not_matches: ["§2.4.2, classe I, presenza occasionale"]

  # Crowding
  - name: a hotel is asked about crowding
    project: {work: {uses: [hotel]}}
    expect: {values.required_use_class: II, values.highest_possible_use_class: III}
    asks: [work.significant_crowding]
  - name: crowded hotel
    project: {work: {uses: [hotel], significant_crowding: true}}
    expect: {values.required_use_class: III, values.highest_possible_use_class: III}
    matches: ["§2.4.2, classe III, affollamenti"]
  - name: crowded hotel under the 2008 code
    project: {edition: NTC2008, date: 2012-06-01, work: {uses: [hotel], significant_crowding: true}}
    expect: {values.required_use_class: III, values.highest_possible_use_class: III}
    matches: ["§2.4.2, classe III, affollamenti"]
  - name: quiet office
    project: {work: {uses: [office], significant_crowding: false}}
    expect: {values.required_use_class: II, values.highest_possible_use_class: II}
    not_matches: ["§2.4.2, classe III, affollamenti"]
  - name: crowding stated for a dwelling counts
    project: {work: {uses: [dwelling], significant_crowding: true}}
    expect: {values.required_use_class: III}
    matches: ["§2.4.2, classe III, affollamenti (altri usi)"]
  - name: mixed uses take the highest class
    project: {work: {uses: [dwelling, shop, school]}}
    expect: {values.required_use_class: III, values.highest_possible_use_class: III}
    matches: ["C2.4.2, scuole"]
  - name: school
    project: {work: {uses: [school]}}
    expect: {values.required_use_class: III, values.highest_possible_use_class: III}
    matches: ["C2.4.2, scuole"]
    not_asks: [work.significant_crowding]
  - name: school under the 2008 code
    project: {edition: NTC2008, date: 2012-06-01, work: {uses: [school]}}
    expect: {values.required_use_class: III, values.highest_possible_use_class: III}
    matches: ["C2.4.2, scuole"]
  - name: theatre
    project: {work: {uses: [theatre]}}
    expect: {values.required_use_class: III, values.highest_possible_use_class: III}
    matches: ["C2.4.2, teatri"]
  - name: museum
    project: {work: {uses: [museum]}}
    expect: {values.required_use_class: III, values.highest_possible_use_class: III}
    matches: ["C2.4.2, musei"]
  - name: a hospital is asked about its emergency department
    project: {work: {uses: [hospital]}}
    expect: {values.required_use_class: III, values.highest_possible_use_class: IV}
    matches: ["§2.4.2, classe III, affollamenti (ospedali)"]
    asks: [work.emergency_department]
  - name: hospital with no emergency department
    project: {work: {uses: [hospital], emergency_department: false}}
    expect: {values.required_use_class: III, values.highest_possible_use_class: III}
    matches: ["§2.4.2, classe III, affollamenti (ospedali)"]

  # Strategic functions
  - name: hospital with an emergency department
    project: {work: {uses: [hospital], emergency_department: true}}
    expect: {values.required_use_class: IV}
    matches: ["§2.4.2, classe IV, funzioni strategiche (pronto soccorso)"]
  - name: a town hall is asked about emergency functions
    project: {work: {uses: [town_hall]}}
    expect: {values.required_use_class: II, values.highest_possible_use_class: IV}
    asks: [work.hosts_emergency_functions]
  - name: town hall with emergency functions
    project: {work: {uses: [town_hall], hosts_emergency_functions: true}}
    expect: {values.required_use_class: IV}
    matches: ["§2.4.2, classe IV, funzioni strategiche"]
  - name: town hall without them
    project: {work: {uses: [town_hall], hosts_emergency_functions: false, significant_crowding: false}}
    expect: {values.required_use_class: II, values.highest_possible_use_class: II}
    not_matches: ["§2.4.2, classe IV, funzioni strategiche"]
  - name: emergency functions stated for a dwelling count
    project: {work: {uses: [dwelling], hosts_emergency_functions: true}}
    expect: {values.required_use_class: IV}
    matches: ["§2.4.2, classe IV, funzioni strategiche"]
  - name: a school in a plan is asked about emergency functions
    project: {work: {uses: [school], emergency_plans: [municipal]}}
    expect: {values.required_use_class: III, values.highest_possible_use_class: IV}
    asks: [work.hosts_emergency_functions]
  - name: civil protection centre
    project: {work: {uses: [civil_protection_centre]}}
    expect: {values.required_use_class: IV}
    matches: ["§2.4.2, classe IV, funzioni strategiche"]

  # Industry
  - name: a factory is asked whether it is hazardous
    project: {work: {uses: [factory]}}
    expect: {values.required_use_class: II, values.highest_possible_use_class: IV}
    asks: [work.hazardous_activity]
  - name: harmless factory
    project: {work: {uses: [factory], hazardous_activity: false}}
    expect: {values.required_use_class: II, values.highest_possible_use_class: II}
    not_matches: ["§2.4.2, classe III, industrie"]
  - name: hazardous factory
    project: {work: {uses: [factory], hazardous_activity: true, major_accident_risk: false}}
    expect: {values.required_use_class: III, values.highest_possible_use_class: III}
    matches: ["§2.4.2, classe III, industrie"]
    not_matches: ["§2.4.2, classe IV, industrie"]
  - name: a hazardous plant is asked about major accidents
    project: {work: {uses: [hazardous_plant]}}
    expect: {values.required_use_class: III, values.highest_possible_use_class: IV}
    asks: [work.major_accident_risk]
  - name: a major-accident plant is asked its tier
    project: {work: {uses: [factory], major_accident_risk: true}}
    expect: {values.required_use_class: III, values.highest_possible_use_class: IV}
    matches: ["§2.4.2, classe III, industrie"]
    asks: [work.upper_tier_plant]
  - name: upper-tier plant
    project: {edition: NTC2018, work: {uses: [hazardous_plant], major_accident_risk: true, upper_tier_plant: true, fatal_outside_plant: false}}
    expect: {values.required_use_class: IV, values.CU: 2}
    matches: ["§2.4.2, classe IV, industrie"]
  - name: lower-tier plant under the 2008 code
    project: {edition: NTC2008, date: 2012-06-01, declared: {use_class: III}, work: {uses: [hazardous_plant], major_accident_risk: true, upper_tier_plant: false}}
    expect: {values.required_use_class: III, values.highest_possible_use_class: III, values.CU: 1.5}
    not_matches: ["§2.4.2, classe IV, industrie"]
    not_asks: [work.fatal_outside_plant]
    findings: {declared.use_class: pass}
  - name: a lower-tier plant is class III with the CU of C2.4.3
    project: {edition: NTC2018, declared: {use_class: III, CU: 1.5}, work: {uses: [hazardous_plant], major_accident_risk: true, upper_tier_plant: false, fatal_outside_plant: false}}
    expect: {values.required_use_class: III, values.highest_possible_use_class: III, values.CU: 2, values.provisional: false}
    findings: {declared.use_class: pass, declared.CU: fail}
  - name: lower-tier plant that could kill outside
    project: {edition: NTC2018, work: {uses: [hazardous_plant], major_accident_risk: true, upper_tier_plant: false, fatal_outside_plant: true}}
    expect: {values.required_use_class: III, values.highest_possible_use_class: III, values.CU: 2.5}
  - name: CU is provisional until the consequences are known
    project: {edition: NTC2018, work: {uses: [hazardous_plant], major_accident_risk: true, upper_tier_plant: false}}
    expect: {values.required_use_class: III, values.highest_possible_use_class: III, values.CU: 2, values.provisional: true}
    asks: [work.fatal_outside_plant]
  - name: a plant that is not upper-tier is still asked about major accidents
    project: {edition: NTC2018, work: {uses: [hazardous_plant], upper_tier_plant: false}}
    expect: {values.required_use_class: III, values.highest_possible_use_class: III, values.CU: 1.5, values.provisional: true}
    asks: [work.major_accident_risk]
  - name: structure of an upper-tier plant that cannot cause the accident
    project: {edition: NTC2018, work: {uses: [hazardous_plant], major_accident_risk: false, upper_tier_plant: true}}
    expect: {values.required_use_class: III, values.highest_possible_use_class: III, values.CU: 1.5, values.provisional: false}
    not_matches: ["§2.4.2, classe IV, industrie"]
  - name: a warehouse of an upper-tier plant is asked whether it could
    project: {work: {uses: [warehouse], upper_tier_plant: true}}
    expect: {values.required_use_class: II, values.highest_possible_use_class: IV}
    asks: [work.major_accident_risk]
  - name: an incinerator is asked whether it is hazardous
    project: {work: {uses: [incinerator]}}
    expect: {values.required_use_class: II, values.highest_possible_use_class: III}
    asks: [work.hazardous_activity]
  - name: a landfill is asked whether it is hazardous
    project: {work: {uses: [landfill]}}
    expect: {values.required_use_class: II, values.highest_possible_use_class: III}
    asks: [work.hazardous_activity]
  - name: hazardous incinerator
    project: {work: {uses: [incinerator], hazardous_activity: true}}
    expect: {values.required_use_class: III, values.highest_possible_use_class: III}
    matches: ["§2.4.2, classe III, industrie"]
  - name: harmless landfill
    project: {work: {uses: [landfill], hazardous_activity: false}}
    expect: {values.required_use_class: II, values.highest_possible_use_class: II}
    not_matches: ["§2.4.2, classe III, industrie"]
  - name: nuclear plant
    project: {work: {uses: [nuclear_plant]}}
    expect: {values.required_use_class: IV}
    matches: ["§2.4.2, classe IV, industrie", "Elenco B, 1.2"]
  - name: hazardous State depot
    project: {work: {uses: [warehouse], hazardous_activity: true, state_competence: true}}
    expect: {values.required_use_class: III}
    matches: ["Elenco B, 1.2"]

  # Roads and railways
  - name: bridge on a motorway
    project: {work: {uses: [road_bridge], road_type: A}}
    expect: {values.required_use_class: IV}
    matches: ["§2.4.2, classe IV, strade", "Elenco A, 2.1"]
    not_asks: [work.state_competence, work.crosses]
  - name: bridge on a type B road
    project: {work: {uses: [road_bridge], road_type: B, state_competence: false}}
    expect: {values.required_use_class: IV}
    matches: ["§2.4.2, classe IV, strade"]
    not_matches: ["Elenco A, 2.1"]
  - name: type C road between provincial capitals
    project: {work: {uses: [road], road_type: C, links_provincial_capitals: true, state_competence: false}}
    expect: {values.required_use_class: IV}
    matches: ["§2.4.2, classe IV, strade"]
  - name: other type C road
    project: {work: {uses: [road], road_type: C, links_provincial_capitals: false, state_competence: false}}
    expect: {values.required_use_class: III, values.highest_possible_use_class: III}
    matches: ["§2.4.2, classe III, strade"]
    not_matches: ["§2.4.2, classe IV, strade"]
  - name: local road in the country
    project: {work: {uses: [road], road_type: F, extra_urban: true, state_competence: false}}
    expect: {values.required_use_class: III, values.highest_possible_use_class: III}
    matches: ["§2.4.2, classe III, strade"]
  - name: local road in town
    project: {work: {uses: [road], road_type: F, extra_urban: false, state_competence: false}}
    expect: {values.required_use_class: II, values.highest_possible_use_class: II}
    not_matches: ["§2.4.2, classe III, strade"]
  - name: urban through road
    project: {work: {uses: [road], road_type: D, state_competence: false}}
    expect: {values.required_use_class: II, values.highest_possible_use_class: II}
    not_matches: ["§2.4.2, classe IV, strade"]
    not_asks: [work.extra_urban, work.links_provincial_capitals]
  - name: a bridge is asked about its road
    project: {work: {uses: [road_bridge]}}
    expect: {values.required_use_class: II, values.highest_possible_use_class: IV}
    asks: [work.road_type, work.crosses, work.interruption]
    not_asks: [work.state_competence, work.extra_urban, work.links_provincial_capitals]
  - name: ordinary town bridge
    project: {work: {uses: [road_bridge], road_type: E, state_competence: false, crosses: watercourse, interruption: no_emergency}}
    expect: {values.required_use_class: II, values.highest_possible_use_class: II}
    not_matches: ["§2.4.2, classe IV, ponti e ferrovie", "§2.4.2, classe III, ponti e ferrovie"]
  - name: bridge whose closure causes an emergency
    project: {work: {uses: [road_bridge], road_type: E, state_competence: false, crosses: railway, interruption: emergency}}
    expect: {values.required_use_class: III, values.highest_possible_use_class: III}
    matches: ["§2.4.2, classe III, ponti e ferrovie"]
  - name: critical railway
    project: {work: {uses: [railway], interruption: critical}}
    expect: {values.required_use_class: IV}
    matches: ["§2.4.2, classe IV, ponti e ferrovie"]
  - name: garden wall
    project: {work: {uses: [retaining_wall], road_type: no_road}}
    expect: {values.required_use_class: II, values.highest_possible_use_class: II}
    not_asks: [work.state_competence]
  - name: wall on a motorway
    project: {work: {uses: [retaining_wall], road_type: A}}
    expect: {values.required_use_class: IV}
    matches: ["§2.4.2, classe IV, strade", "Elenco A, 2.1"]
  - name: wall on a State road
    project: {work: {uses: [retaining_wall], road_type: C, state_competence: true}}
    expect: {values.required_use_class: IV}
    matches: ["Elenco A, 2.1"]
  - name: wall on a town street
    project: {work: {uses: [retaining_wall], road_type: E, state_competence: false}}
    expect: {values.required_use_class: II, values.highest_possible_use_class: II}
    not_matches: ["Elenco A, 2.1"]
  - name: State wall that belongs to no road
    project: {work: {uses: [retaining_wall], road_type: no_road, state_competence: true}}
    expect: {values.required_use_class: II, values.highest_possible_use_class: II}
    not_matches: ["Elenco A, 2.1"]
  - name: footbridge of a type C road
    project: {work: {uses: [footbridge], crosses: road, road_type: C, links_provincial_capitals: false, state_competence: false}}
    expect: {values.required_use_class: III, values.highest_possible_use_class: III}
    matches: ["§2.4.2, classe III, strade"]
  - name: footbridge of a town street
    project: {work: {uses: [footbridge], crosses: road, road_type: E, state_competence: false}}
    expect: {values.required_use_class: II, values.highest_possible_use_class: II}
    not_matches: ["§2.4.2, classe III, strade"]
  - name: a footbridge of a road is asked whose road it is
    project: {work: {uses: [footbridge], crosses: road, road_type: E}}
    expect: {values.required_use_class: II, values.highest_possible_use_class: IV}
    asks: [work.state_competence]
  - name: a footbridge of a regional road is asked its type
    project: {work: {uses: [footbridge], crosses: road, regional_road: true}}
    expect: {values.required_use_class: II, values.highest_possible_use_class: IV}
    asks: [work.road_type]
  - name: footbridge that belongs to no road
    project: {work: {uses: [footbridge], crosses: watercourse, road_type: no_road}}
    expect: {values.required_use_class: II, values.highest_possible_use_class: II}
    not_asks: [work.state_competence]

  # Dams
  - name: dam for power
    project: {work: {uses: [dam], dam_purposes: [power]}}
    expect: {values.required_use_class: IV}
    matches: ["§2.4.2, classe IV, dighe"]
  - name: dam for an aqueduct
    project: {work: {uses: [dam], dam_purposes: [irrigation, aqueduct]}}
    expect: {values.required_use_class: IV}
    matches: ["§2.4.2, classe IV, dighe"]
  - name: small dam above a village
    project: {work: {uses: [dam], dam_purposes: [irrigation], dam_failure_significant: true}}
    expect: {values.required_use_class: III, values.highest_possible_use_class: III}
    matches: ["§2.4.2, classe III, dighe"]
  - name: "dam of 15 m holding 1,000,000 m³"
    project: {work: {uses: [dam], dam_purposes: [irrigation], dam_failure_significant: false, height_m: 15, reservoir_m3: 1000000}}
    expect: {values.required_use_class: II, values.highest_possible_use_class: II}
    not_matches: ["Elenco B, 2.2"]
  - name: dam just over 15 m
    project: {work: {uses: [dam], dam_purposes: [irrigation], height_m: 15.01, reservoir_m3: 1000}}
    expect: {values.required_use_class: III, values.highest_possible_use_class: III}
    matches: ["Elenco B, 2.2"]
  - name: "dam holding just over 1,000,000 m³"
    project: {work: {uses: [dam], dam_purposes: [irrigation], height_m: 8, reservoir_m3: 1000001}}
    expect: {values.required_use_class: III, values.highest_possible_use_class: III}
    matches: ["Elenco B, 2.2"]

  # State list A, 1
  - name: ministry with an operations room
    project: {work: {uses: [government_office], hosts_emergency_functions: true}}
    expect: {values.required_use_class: IV}
    matches: ["Elenco A, 1, n. 1"]
  - name: operations room of a government body
    project: {work: {uses: [other_building], operator: government, hosts_emergency_functions: true}}
    expect: {values.required_use_class: IV}
    matches: ["Elenco A, 1, n. 1"]
  - name: a State office is asked about emergency functions
    project: {work: {uses: [office], state_competence: true}}
    expect: {values.required_use_class: II, values.highest_possible_use_class: IV}
    asks: [work.hosts_emergency_functions]
  - name: prefecture
    project: {work: {uses: [prefecture]}}
    expect: {values.required_use_class: IV}
    matches: ["Elenco A, 1, n. 2"]
  - name: fire station
    project: {work: {uses: [fire_station]}}
    expect: {values.required_use_class: IV}
    matches: ["Elenco A, 1, n. 3"]
    not_asks: [work.state_competence, work.hosts_emergency_functions]
  - name: barracks
    project: {work: {uses: [military_barracks]}}
    expect: {values.required_use_class: IV}
    matches: ["Elenco A, 1, n. 4"]
  - name: police station
    project: {work: {uses: [police_station]}}
    expect: {values.required_use_class: IV}
    matches: ["Elenco A, 1, n. 5"]
    not_asks: [work.state_competence, work.hosts_emergency_functions]
  - name: forestry station
    project: {work: {uses: [forestry_station]}}
    expect: {values.required_use_class: IV}
    matches: ["Elenco A, 1, n. 6"]
  - name: operations room of the environment agency
    project: {work: {uses: [office], operator: national_environment_agency, hosts_emergency_functions: true}}
    expect: {values.required_use_class: IV}
    matches: ["Elenco A, 1, n. 7"]
  - name: operations room of the dam registry
    project: {work: {uses: [office], operator: dam_registry, hosts_emergency_functions: true}}
    expect: {values.required_use_class: IV}
    matches: ["Elenco A, 1, n. 8"]
  - name: operations room of INGV
    project: {work: {uses: [office], operator: ingv, hosts_emergency_functions: true}}
    expect: {values.required_use_class: IV}
    matches: ["Elenco A, 1, n. 9"]
  - name: operations room of CNR
    project: {work: {uses: [office], operator: cnr, hosts_emergency_functions: true}}
    expect: {values.required_use_class: IV}
    matches: ["Elenco A, 1, n. 10"]
  - name: operations room of the Red Cross
    project: {work: {uses: [office], operator: red_cross, hosts_emergency_functions: true}}
    expect: {values.required_use_class: IV}
    matches: ["Elenco A, 1, n. 11"]
  - name: operations room of mountain rescue
    project: {work: {uses: [office], operator: mountain_rescue, hosts_emergency_functions: true}}
    expect: {values.required_use_class: IV}
    matches: ["Elenco A, 1, n. 12"]
  - name: operations room of ANAS
    project: {work: {uses: [office], operator: anas, hosts_emergency_functions: true}}
    expect: {values.required_use_class: IV}
    matches: ["Elenco A, 1, n. 13"]
  - name: operations room of RFI
    project: {work: {uses: [office], operator: rfi, hosts_emergency_functions: true}}
    expect: {values.required_use_class: IV}
    matches: ["Elenco A, 1, n. 14"]
  - name: operations room of a grid operator
    project: {work: {uses: [office], operator: electricity_company, hosts_emergency_functions: true}}
    expect: {values.required_use_class: IV}
    matches: ["Elenco A, 1, n. 15"]
  - name: operations room of national volunteers
    project: {work: {uses: [office], operator: multiregional_volunteers, hosts_emergency_functions: true}}
    expect: {values.required_use_class: IV}
    matches: ["Elenco A, 1, n. 16"]
  - name: CNR office with no emergency functions
    project: {work: {uses: [office], operator: cnr, hosts_emergency_functions: false, significant_crowding: false}}
    expect: {values.required_use_class: II, values.highest_possible_use_class: II}
    not_matches: ["Elenco A, 1, n. 10"]

  # State list A, 2
  - name: bridge on a State road
    project: {work: {uses: [road_bridge], road_type: C, state_competence: true}}
    expect: {values.required_use_class: IV}
    matches: ["Elenco A, 2.1", "Elenco B, 2.1"]
  - name: footbridge over a motorway
    project: {work: {uses: [footbridge], crosses: motorway}}
    expect: {values.required_use_class: IV}
    matches: ["Elenco A, 2.1 (sovrappassi)"]
    not_asks: [work.state_competence]
  - name: footbridge over a river
    project: {work: {uses: [footbridge], crosses: watercourse}}
    expect: {values.required_use_class: II, values.highest_possible_use_class: II}
    not_matches: ["Elenco A, 2.1 (sovrappassi)"]
  - name: a footbridge is asked what it spans
    project: {work: {uses: [footbridge]}}
    expect: {values.required_use_class: II, values.highest_possible_use_class: IV}
    asks: [work.crosses]
    not_asks: [work.state_competence, work.road_type, work.interruption]
  - name: restaurant over a motorway
    project: {work: {uses: [restaurant], crosses: motorway}}
    expect: {values.required_use_class: IV}
    matches: ["Elenco A, 2.1 (sovrappassi)"]
  - name: State airport in a plan
    project: {work: {uses: [airport], state_competence: true, emergency_plans: [provincial]}}
    expect: {values.required_use_class: IV}
    matches: ["Elenco A, 2.2"]
  - name: State heliport in no plan
    project: {work: {uses: [heliport], state_competence: true, emergency_plans: []}}
    expect: {values.required_use_class: II, values.highest_possible_use_class: II}
    not_matches: ["Elenco A, 2.2"]
  - name: major station
    project: {work: {uses: [major_railway_station]}}
    expect: {values.required_use_class: IV}
    matches: ["Elenco A, 2.2"]
  - name: State medium-voltage line
    project: {work: {uses: [power_line], state_competence: true, voltage: medium}}
    expect: {values.required_use_class: IV}
    matches: ["Elenco A, 2.3"]
  - name: State low-voltage line
    project: {work: {uses: [power_line], state_competence: true, voltage: low}}
    expect: {values.required_use_class: II, values.highest_possible_use_class: II}
    not_matches: ["Elenco A, 2.3"]
  - name: national gas pipeline
    project: {work: {uses: [fuel_pipeline], state_competence: true}}
    expect: {values.required_use_class: IV}
    matches: ["Elenco A, 2.3"]

  # State list B
  - name: crowded prison
    project: {work: {uses: [prison], significant_crowding: true}}
    expect: {values.required_use_class: III, values.highest_possible_use_class: III}
    matches: ["Elenco B, 1.1"]
  - name: listed church
    project: {work: {uses: [place_of_worship], heritage_listed: true}}
    expect: {values.required_use_class: III, values.highest_possible_use_class: III}
    matches: ["Elenco B, 1.3"]
  - name: small unlisted church
    project: {work: {uses: [place_of_worship], heritage_listed: false, significant_crowding: false}}
    expect: {values.required_use_class: II, values.highest_possible_use_class: II}
    not_matches: ["Elenco B, 1.3"]
  - name: State library
    project: {work: {uses: [library], state_competence: true, heritage_listed: false}}
    expect: {values.required_use_class: III}
    matches: ["Elenco B, 1.3"]
  - name: listed private house
    project: {work: {uses: [dwelling], heritage_listed: true}}
    expect: {values.required_use_class: II, values.highest_possible_use_class: II}
    not_matches: ["Elenco B, 1.3"]
  - name: listed State building
    project: {work: {uses: [other_building], heritage_listed: true, state_competence: true}}
    expect: {values.required_use_class: III}
    matches: ["Elenco B, 1.3"]
  - name: tunnel of the national railway
    project: {work: {uses: [railway_tunnel], state_competence: true, interruption: no_emergency}}
    expect: {values.required_use_class: III, values.highest_possible_use_class: III}
    matches: ["Elenco B, 2.1"]

  # Only what matters is asked
  - name: "a silo declared class I is asked about presence"
    project: {work: {uses: [silo]}, declared: {use_class: I}}
    expect: {values.required_use_class: II, values.highest_possible_use_class: II}
    asks: [work.occasional_presence]
    findings: {review.use_class: unknown}
  - name: "a silo declared class I, and seldom visited"
    project: {work: {uses: [silo], occasional_presence: true}, declared: {use_class: I}}
    expect: {values.required_use_class: I, values.highest_possible_use_class: I}
    findings: {review.use_class: pass}
  - name: "a store declared class I, and manned"
    project: {work: {uses: [warehouse], occasional_presence: false}, declared: {use_class: I}}
    expect: {values.required_use_class: II, values.highest_possible_use_class: II}
    findings: {review.use_class: fail}
  - name: "a store declared class II is not asked about presence"
    project: {work: {uses: [warehouse]}, declared: {use_class: II}}
    expect: {values.required_use_class: II, values.highest_possible_use_class: II}
    not_asks: [work.occasional_presence]
  - name: "a farm with its silo and store"
    project: {work: {uses: [farm_building, silo, warehouse]}}
    expect: {values.required_use_class: I, values.highest_possible_use_class: I}
  - name: "offices declared class III are not held up by crowding"
    project: {work: {uses: [office]}, declared: {use_class: III}}
    expect: {values.required_use_class: II, values.highest_possible_use_class: III}
    not_asks: [work.significant_crowding]
    findings: {review.use_class: pass}
  - name: "offices declared class II are asked about crowding"
    project: {work: {uses: [office]}, declared: {use_class: II}}
    expect: {values.required_use_class: II, values.highest_possible_use_class: III}
    asks: [work.significant_crowding]
  - name: "a town hall declared class III is asked only what could give IV"
    project: {work: {uses: [town_hall]}, declared: {use_class: III}}
    expect: {values.required_use_class: II, values.highest_possible_use_class: IV}
    asks: [work.hosts_emergency_functions]
    not_asks: [work.significant_crowding]
  - name: "a factory is asked first whether it is hazardous"
    project: {work: {uses: [factory, office]}}
    expect: {values.required_use_class: II, values.highest_possible_use_class: IV}
    asks: [work.hazardous_activity]
    not_asks: [work.major_accident_risk, work.upper_tier_plant, work.significant_crowding]
  - name: "a factory whose offices are stated to be crowded"
    project: {work: {uses: [factory, office], hazardous_activity: false, significant_crowding: true}}
    expect: {values.required_use_class: III, values.highest_possible_use_class: III}
  - name: "what the factory answers is not asked of its offices"
    project: {work: {uses: [{use: factory, hazardous_activity: false}, office]}}
    expect: {values.required_use_class: II, values.highest_possible_use_class: II}
  - name: "a fact of one use holds of the work"
    project: {work: {uses: [dwelling, {use: office, significant_crowding: true}]}}
    expect: {values.required_use_class: III, values.highest_possible_use_class: III}
  - name: "a slope follows its road"
    project: {work: {uses: [earthwork], road_type: B}}
    expect: {values.required_use_class: IV, values.highest_possible_use_class: IV}
  - name: "a public pool is asked about crowding"
    project: {work: {uses: [swimming_pool], open_to_public: true}}
    expect: {values.required_use_class: II, values.highest_possible_use_class: III}
    asks: [work.significant_crowding]
  - name: "a crowded public pool"
    project: {work: {uses: [swimming_pool], open_to_public: true, significant_crowding: true}}
    expect: {values.required_use_class: III, values.highest_possible_use_class: III}
    matches: ["§2.4.2, classe III, affollamenti (piscine e campi)"]
  - name: "a school gym is part of the school"
    project: {work: {uses: [school_gym]}}
    expect: {values.required_use_class: III, values.highest_possible_use_class: III}
    matches: ["C2.4.2, scuole"]
  - name: "no word of the regional list for a house"
    project: {work: {uses: [dwelling, office]}}
    findings: {use_class.regional_list: null}
  - name: "no word of the regional list for a canopy"
    project: {work: {uses: [minor_work]}}
    findings: {use_class.regional_list: null}
  - name: "no word of the regional list for a private pool"
    project: {work: {uses: [swimming_pool], open_to_public: false}}
    findings: {use_class.regional_list: null}
  - name: "the regional list could name a shop below flats"
    project: {work: {uses: [dwelling, shop]}}
    findings: {use_class.regional_list: warning}
  - name: "the regional list could name a house of the State"
    project: {work: {uses: [dwelling], state_competence: true}}
    findings: {use_class.regional_list: warning}
  - name: "the regional list could name flats with a public pool"
    project: {work: {uses: [dwelling, swimming_pool], open_to_public: true}}
    findings: {use_class.regional_list: warning}
  - name: "the regional list could name a store"
    project: {work: {uses: [warehouse]}}
    findings: {use_class.regional_list: warning}
