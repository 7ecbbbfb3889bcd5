# Every entry of the list, and both sides of every threshold, in Macerata.
base:
  site: {lat: 43.300, lon: 13.453}
  date: 2018-04-04
  work: {emergency_plans: []}
cases:
  # Allegato A: buildings
  - name: seat of the Region with emergency functions
    project: {work: {uses: [regional_office], hosts_emergency_functions: true}}
    expect: {values.required_use_class: IV}
    matches: ["Allegato A, edifici, 1"]
  - name: seat of a province with emergency functions
    project: {work: {uses: [provincial_office], hosts_emergency_functions: true}}
    expect: {values.required_use_class: IV}
    matches: ["Allegato A, edifici, 2"]
  - name: town hall with emergency functions
    project: {work: {uses: [town_hall], hosts_emergency_functions: true}}
    expect: {values.required_use_class: IV}
    matches: ["Allegato A, edifici, 3"]
  - name: town hall without them
    project: {work: {uses: [town_hall], hosts_emergency_functions: false, significant_crowding: false}}
    expect: {values.required_use_class: II, values.highest_possible_use_class: II}
    not_matches: ["Allegato A, edifici, 3"]
  - name: a town hall is asked about them
    project: {work: {uses: [town_hall]}}
    expect: {values.required_use_class: II, values.highest_possible_use_class: IV}
    asks: [work.hosts_emergency_functions]
  - name: mountain community with emergency functions
    project: {work: {uses: [mountain_community_office], hosts_emergency_functions: true}}
    expect: {values.required_use_class: IV}
    matches: ["Allegato A, edifici, 4"]
  - name: civil protection centre
    project: {work: {uses: [civil_protection_centre]}}
    expect: {values.required_use_class: IV}
    matches: ["Allegato A, edifici, 5", "Allegato A, edifici, 6"]
  - name: school in the municipal plan
    project: {work: {uses: [school], emergency_plans: [municipal]}}
    expect: {values.required_use_class: IV}
    matches: ["Allegato A, edifici, 7"]
  - name: hospital in a plan that holds hazardous substances
    project: {work: {uses: [hospital], hazardous_activity: true, emergency_plans: [provincial]}}
    expect: {values.required_use_class: IV}
    matches: ["Allegato A, edifici, 7"]
  - name: hazardous warehouse in a plan
    project: {work: {uses: [warehouse], hazardous_activity: true, emergency_plans: [provincial]}}
    expect: {values.required_use_class: III, values.highest_possible_use_class: III}
    matches: ["Allegato B, infrastrutture, 4"]
    not_matches: ["Allegato A, edifici, 7"]
  - name: lower-tier plant in a plan
    project: {work: {uses: [factory], major_accident_risk: true, upper_tier_plant: false, emergency_plans: [provincial]}}
    expect: {values.required_use_class: III, values.highest_possible_use_class: III}
    matches: ["Allegato B, infrastrutture, 4"]
    not_matches: ["Allegato A, edifici, 7"]
  - name: harmless factory in a plan
    project: {work: {uses: [factory], hazardous_activity: false, emergency_plans: [provincial]}}
    expect: {values.required_use_class: IV}
    matches: ["Allegato A, edifici, 7"]
  - name: a warehouse in a plan is asked whether it is hazardous
    project: {work: {uses: [warehouse], emergency_plans: [provincial]}}
    expect: {values.required_use_class: III, values.highest_possible_use_class: IV}
    asks: [work.hazardous_activity]
  - name: a warehouse is asked only about plans
    project: {work: {uses: [warehouse], emergency_plans: null}}
    expect: {values.required_use_class: II, values.highest_possible_use_class: IV}
    asks: [work.emergency_plans]
    not_asks: [work.eaves_height_m, work.significant_crowding, work.state_competence, work.hosts_emergency_functions]
  - name: dwelling in no plan
    project: {work: {uses: [dwelling]}}
    expect: {values.required_use_class: II, values.highest_possible_use_class: II}
    not_matches: ["Allegato A, edifici, 7"]
  - name: hospital with an emergency department
    project: {work: {uses: [hospital], emergency_department: true}}
    expect: {values.required_use_class: IV}
    matches: ["Allegato A, edifici, 8"]
  - name: health authority with emergency functions
    project: {work: {uses: [health_authority_office], hosts_emergency_functions: true}}
    expect: {values.required_use_class: IV}
    matches: ["Allegato A, edifici, 9"]
  - name: health authority without them
    project: {work: {uses: [health_authority_office], hosts_emergency_functions: false, significant_crowding: false}}
    expect: {values.required_use_class: II, values.highest_possible_use_class: II}
    not_matches: ["Allegato A, edifici, 9"]
  - name: "118 control room"
    project: {work: {uses: [emergency_call_centre]}}
    expect: {values.required_use_class: IV}
    matches: ["Allegato A, edifici, 10"]
  - name: health centre
    project: {work: {uses: [local_health_centre]}}
    expect: {values.required_use_class: IV}
    matches: ["Allegato A, edifici, 11"]

  # Allegato A: infrastructure
  - name: provincial bridge in a plan
    project: {work: {uses: [road_bridge], state_competence: false, emergency_plans: [provincial]}}
    expect: {values.required_use_class: IV}
    matches: ["Allegato A, infrastrutture, 1"]
  - name: heliport in a plan
    project: {work: {uses: [heliport], state_competence: false, emergency_plans: [regional]}}
    expect: {values.required_use_class: IV}
    matches: ["Allegato A, infrastrutture, 2"]
  - name: heliport in no plan
    project: {work: {uses: [heliport], state_competence: false}}
    expect: {values.required_use_class: II, values.highest_possible_use_class: II}
    not_matches: ["Allegato A, infrastrutture, 2"]
  - name: local substation
    project: {work: {uses: [substation], state_competence: false}}
    expect: {values.required_use_class: IV}
    matches: ["Allegato A, infrastrutture, 3"]
  - name: local gas network
    project: {work: {uses: [fuel_network], state_competence: false}}
    expect: {values.required_use_class: IV}
    matches: ["Allegato A, infrastrutture, 4"]
  - name: local aqueduct
    project: {work: {uses: [aqueduct]}}
    expect: {values.required_use_class: IV}
    matches: ["Allegato A, infrastrutture, 5"]
  - name: local radio tower
    project: {work: {uses: [telecom_tower], state_competence: false}}
    expect: {values.required_use_class: IV}
    matches: ["Allegato A, infrastrutture, 6"]
  - name: "a radio tower is class IV, whoever is competent"
    project: {work: {uses: [telecom_tower]}}
    expect: {values.required_use_class: IV}
    not_asks: [work.state_competence]
  - name: wall in a plan
    project: {work: {uses: [retaining_wall], emergency_plans: [municipal]}}
    expect: {values.required_use_class: IV}
    matches: ["Allegato A, infrastrutture, 7"]
  - name: port in a plan that handles hazardous substances
    project: {work: {uses: [port], hazardous_activity: true, emergency_plans: [provincial]}}
    expect: {values.required_use_class: IV}
    matches: ["Allegato A, infrastrutture, 7"]
  - name: harmless silo in a plan
    project: {work: {uses: [silo], hazardous_activity: false, emergency_plans: [provincial]}}
    expect: {values.required_use_class: IV}
    matches: ["Allegato A, infrastrutture, 7"]
  - name: hazardous silo in a plan
    project: {work: {uses: [silo], hazardous_activity: true, emergency_plans: [provincial]}}
    expect: {values.required_use_class: III, values.highest_possible_use_class: III}
    matches: ["Allegato B, infrastrutture, 4"]
    not_matches: ["Allegato A, infrastrutture, 7"]

  # Allegato B: buildings
  - name: nursery
    project: {work: {uses: [nursery]}}
    expect: {values.required_use_class: III, values.highest_possible_use_class: III}
    matches: ["Allegato B, edifici, 1"]
  - name: cinema of any size
    project: {work: {uses: [cinema], capacity: 20}}
    expect: {values.required_use_class: III, values.highest_possible_use_class: III}
    matches: ["Allegato B, edifici, 2"]
  - name: library
    project: {work: {uses: [library]}}
    expect: {values.required_use_class: III, values.highest_possible_use_class: III}
    matches: ["Allegato B, edifici, 3"]
  - name: unlisted church
    project: {work: {uses: [place_of_worship], heritage_listed: false}}
    expect: {values.required_use_class: III, values.highest_possible_use_class: III}
    matches: ["Allegato B, edifici, 4"]
  - name: listed church
    project: {work: {uses: [place_of_worship], heritage_listed: true}}
    expect: {values.required_use_class: III, values.highest_possible_use_class: III}
    matches: ["Elenco B, 1.3"]
    not_matches: ["Allegato B, edifici, 4"]
  - name: gym
    project: {work: {uses: [gym]}}
    expect: {values.required_use_class: III, values.highest_possible_use_class: III}
    matches: ["Allegato B, edifici, 5"]
  - name: care home
    project: {work: {uses: [care_home]}}
    expect: {values.required_use_class: III, values.highest_possible_use_class: III}
    matches: ["Allegato B, edifici, 6"]
  - name: "a hotel, which the list does not name, is asked about crowding"
    project: {work: {uses: [hotel], capacity: 800}}
    expect: {values.required_use_class: II, values.highest_possible_use_class: III}
    asks: [work.significant_crowding]
  - name: "shop selling on 1,500 m²"
    project: {work: {uses: [shop], sales_area_m2: 1500}}
    expect: {values.required_use_class: II, values.highest_possible_use_class: II}
    not_matches: ["Allegato B, edifici, 7"]
    not_asks: [work.large_retail_structure]
  - name: "a shop selling on 1,501 m² is asked its kind"
    project: {work: {uses: [shop], sales_area_m2: 1501}}
    expect: {values.required_use_class: II, values.highest_possible_use_class: III}
    asks: [work.large_retail_structure]
  - name: "large structure selling on 2,000 m²"
    project: {work: {uses: [shop], sales_area_m2: 2000, large_retail_structure: true}}
    expect: {values.required_use_class: III, values.highest_possible_use_class: III}
    matches: ["Allegato B, edifici, 7"]
  - name: "medium structure selling on 2,500 m²"
    project: {work: {uses: [shop], sales_area_m2: 2500, large_retail_structure: false}}
    expect: {values.required_use_class: II, values.highest_possible_use_class: II}
    not_matches: ["Allegato B, edifici, 7"]
  - name: "shopping centre selling on 2,501 m²"
    project: {work: {uses: [shopping_centre], sales_area_m2: 2501}}
    expect: {values.required_use_class: III, values.highest_possible_use_class: III}
    matches: ["Allegato B, edifici, 7"]
  - name: hazardous factory
    project: {work: {uses: [factory], hazardous_activity: true, major_accident_risk: false}}
    expect: {values.required_use_class: III, values.highest_possible_use_class: III}
    matches: ["Allegato B, edifici, 8"]
  - name: harmless factory
    project: {work: {uses: [factory], hazardous_activity: false}}
    expect: {values.required_use_class: II, values.highest_possible_use_class: II}
    not_matches: ["Allegato B, edifici, 8"]

  # Allegato B: infrastructure
  - name: bus station
    project: {work: {uses: [bus_station], state_competence: false}}
    expect: {values.required_use_class: III, values.highest_possible_use_class: III}
    matches: ["Allegato B, infrastrutture, 1"]
  - name: weir
    project: {work: {uses: [weir], state_competence: false}}
    expect: {values.required_use_class: III, values.highest_possible_use_class: III}
    matches: ["Allegato B, infrastrutture, 2"]
  - name: wastewater plant
    project: {work: {uses: [wastewater_plant]}}
    expect: {values.required_use_class: III, values.highest_possible_use_class: III}
    matches: ["Allegato B, infrastrutture, 3"]
  - name: landfill in a plan
    project: {work: {uses: [landfill], emergency_plans: [provincial]}}
    expect: {values.required_use_class: III, values.highest_possible_use_class: III}
    matches: ["Allegato B, infrastrutture, 4"]
    not_matches: ["Allegato A, edifici, 7", "Allegato A, infrastrutture, 7"]
  - name: landfill in no plan
    project: {work: {uses: [landfill], hazardous_activity: false}}
    expect: {values.required_use_class: II, values.highest_possible_use_class: II}
    not_matches: ["Allegato B, infrastrutture, 4"]

  # Private works, and a work's own offices and stores
  - name: "a house is asked nothing"
    project: {work: {uses: [dwelling], emergency_plans: null}}
    expect: {values.required_use_class: II, values.highest_possible_use_class: II}
    not_asks: [work.emergency_plans]
  - name: "a house that a plan names"
    project: {work: {uses: [dwelling], emergency_plans: [municipal]}}
    expect: {values.required_use_class: IV, values.highest_possible_use_class: IV}
  - name: "a house with its garage and pool is asked nothing"
    project: {work: {uses: [dwelling, private_garage, swimming_pool], emergency_plans: null}}
    expect: {values.required_use_class: II, values.highest_possible_use_class: II}
  - name: "a barn is asked nothing"
    project: {work: {uses: [farm_building, silo], emergency_plans: null}}
    expect: {values.required_use_class: I, values.highest_possible_use_class: I}
  - name: "a garden wall is asked nothing"
    project: {work: {uses: [garden_wall], emergency_plans: null}}
    expect: {values.required_use_class: II, values.highest_possible_use_class: II}
  - name: "public housing is asked about plans"
    project: {work: {uses: [dwelling], publicly_owned: true, emergency_plans: null}}
    expect: {values.required_use_class: II, values.highest_possible_use_class: IV}
    asks: [work.emergency_plans]
  - name: "a retaining wall is asked two things"
    project: {work: {uses: [retaining_wall], emergency_plans: null}}
    expect: {values.required_use_class: II, values.highest_possible_use_class: IV}
    asks: [work.road_type, work.emergency_plans]
    not_asks: [work.state_competence, work.extra_urban, work.regional_road, work.links_provincial_capitals, work.links_settlements]
  - name: "offices do not lift a hazardous plant"
    project: {work: {uses: [hazardous_plant, office], major_accident_risk: false, emergency_plans: [municipal]}}
    expect: {values.required_use_class: III, values.highest_possible_use_class: III}
    not_matches: ["Allegato A, edifici, 7"]
  - name: "offices do not lift a landfill"
    project: {work: {uses: [landfill, office], emergency_plans: [municipal]}}
    expect: {values.required_use_class: III, values.highest_possible_use_class: III}
    not_matches: ["Allegato A, edifici, 7"]
  - name: "a school beside a landfill"
    project: {work: {uses: [landfill, school], emergency_plans: [municipal]}}
    expect: {values.required_use_class: IV, values.highest_possible_use_class: IV}
  - name: "a house with a pool, in words"
    project: {work: {uses: "villetta, piscina"}}
    expect: {values.required_use_class: II, values.highest_possible_use_class: II}
  - name: "a pool alone is asked whether it is public"
    project: {work: {uses: [piscina]}}
    expect: {values.required_use_class: II, values.highest_possible_use_class: III}
    asks: [work.open_to_public]
    not_asks: [work.significant_crowding]
  - name: "a public pool"
    project: {work: {uses: [swimming_pool], open_to_public: true}}
    expect: {values.required_use_class: III, values.highest_possible_use_class: III}
    matches: ["Allegato B, edifici, 5 (piscine e campi)"]
  - name: "a private pool is asked nothing"
    project: {work: {uses: [piscina privata], emergency_plans: null}}
    expect: {values.required_use_class: II, values.highest_possible_use_class: II}
