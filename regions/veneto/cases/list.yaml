# Every entry of the list, and both sides of every threshold, in Verona.
base:
  site: {lat: 45.444, lon: 10.991}
  date: 2018-04-04
  work: {eaves_height_m: 10}
cases:
  # Allegato A: buildings
  - name: civil protection centre
    project: {work: {uses: [civil_protection_centre]}}
    expect: {values.required_use_class: IV}
    matches: ["Allegato A, edifici, 1"]
  - name: school that is the plan's operations centre
    project: {work: {uses: [school], hosts_emergency_functions: true, emergency_plans: [municipal]}}
    expect: {values.required_use_class: IV}
    matches: ["Allegato A, edifici, 1"]
  - name: a warehouse in a plan is asked about emergency functions
    project: {work: {uses: [warehouse], emergency_plans: [municipal]}}
    expect: {values.required_use_class: II, values.highest_possible_use_class: IV}
    asks: [work.hosts_emergency_functions]
  - name: warehouse in a plan with emergency functions
    project: {work: {uses: [warehouse], emergency_plans: [municipal], hosts_emergency_functions: true}}
    expect: {values.required_use_class: IV}
    matches: ["Allegato A, edifici, 1"]
  - name: warehouse in a plan without them
    project: {work: {uses: [warehouse], emergency_plans: [municipal], hosts_emergency_functions: false}}
    expect: {values.required_use_class: II, values.highest_possible_use_class: II}
    not_matches: ["Allegato A, edifici, 1"]
  - name: warehouse in no plan
    project: {work: {uses: [warehouse], emergency_plans: []}}
    expect: {values.required_use_class: II, values.highest_possible_use_class: II}
    not_asks: [work.hosts_emergency_functions]
  - name: hospital with an emergency department
    project: {work: {uses: [hospital], emergency_department: true}}
    expect: {values.required_use_class: IV}
    matches: ["Allegato A, edifici, 2"]
    not_matches: ["Allegato B, edifici, 3"]
  - name: health centre
    project: {work: {uses: [local_health_centre]}}
    expect: {values.required_use_class: IV}
    matches: ["Allegato A, edifici, 2"]
  - name: a town hall is asked nothing
    project: {work: {uses: [town_hall], eaves_height_m: null}}
    expect: {values.required_use_class: IV}
    matches: ["Allegato A, edifici, 3"]
    not_asks: [work.hosts_emergency_functions, work.eaves_height_m, work.significant_crowding, work.emergency_plans]
  - name: depot of a strategic building
    project: {work: {uses: [equipment_depot], depot_serves: strategic_building}}
    expect: {values.required_use_class: IV}
    matches: ["Allegato A, edifici, 4"]

  # Allegato A: infrastructure
  - name: regional railway station
    project: {work: {uses: [railway_station], state_competence: false}}
    expect: {values.required_use_class: IV}
    matches: ["Allegato A, infrastrutture, 1"]
  - name: station of the national railway
    project: {work: {uses: [railway_station], state_competence: true, significant_crowding: false}}
    expect: {values.required_use_class: II, values.highest_possible_use_class: II}
    not_matches: ["Allegato A, infrastrutture, 1"]
  - name: "bus station in a town of 10,000"
    project: {work: {uses: [bus_station], town_population: 10000}}
    expect: {values.required_use_class: IV}
    matches: ["Allegato A, infrastrutture, 2"]
  - name: "bus station in a town of 9,999"
    project: {work: {uses: [bus_station], town_population: 9999, significant_crowding: false}}
    expect: {values.required_use_class: II, values.highest_possible_use_class: II}
    not_matches: ["Allegato A, infrastrutture, 2"]
  - name: the size of the town does not settle crowding
    project: {work: {uses: [bus_station], town_population: 9999}}
    expect: {values.required_use_class: II, values.highest_possible_use_class: III}
    asks: [work.significant_crowding]
  - name: regional heliport
    project: {work: {uses: [heliport], state_competence: false}}
    expect: {values.required_use_class: IV}
    matches: ["Allegato A, infrastrutture, 3"]
  - name: lake port
    project: {work: {uses: [inland_port], state_competence: false}}
    expect: {values.required_use_class: IV}
    matches: ["Allegato A, infrastrutture, 4"]
  - name: bridge in the municipal plan
    project: {work: {uses: [road_bridge], state_competence: false, emergency_plans: [municipal]}}
    expect: {values.required_use_class: IV}
    matches: ["Allegato A, infrastrutture, 5"]
  - name: road wall in the provincial plan
    project: {work: {uses: [retaining_wall], road_type: E, state_competence: false, emergency_plans: [provincial]}}
    expect: {values.required_use_class: IV}
    matches: ["Allegato A, infrastrutture, 5"]
  - name: footbridge of a road in the plan
    project: {work: {uses: [footbridge], road_type: E, state_competence: false, emergency_plans: [municipal]}}
    expect: {values.required_use_class: IV}
    matches: ["Allegato A, infrastrutture, 5"]
  - name: footbridge of a regional road in the plan
    project: {work: {uses: [footbridge], regional_road: true, state_competence: false, emergency_plans: [provincial]}}
    expect: {values.required_use_class: IV}
    matches: ["Allegato A, infrastrutture, 5"]
  - name: footbridge of a road in no plan
    project: {work: {uses: [footbridge], crosses: road, road_type: E, state_competence: false, emergency_plans: []}}
    expect: {values.required_use_class: II, values.highest_possible_use_class: II}
    not_matches: ["Allegato A, infrastrutture, 5"]
  - name: footbridge on its own
    project: {work: {uses: [footbridge], crosses: watercourse}}
    expect: {values.required_use_class: II, values.highest_possible_use_class: II}
    not_asks: [work.emergency_plans, work.state_competence, work.road_type]
  - name: garden wall
    project: {work: {uses: [retaining_wall], road_type: no_road}}
    expect: {values.required_use_class: II, values.highest_possible_use_class: II}
    not_matches: ["Allegato A, infrastrutture, 5"]
  - name: aqueduct
    project: {work: {uses: [aqueduct]}}
    expect: {values.required_use_class: IV}
    matches: ["Allegato A, infrastrutture, 6"]
  - name: water network beyond the mains
    project: {work: {uses: [water_network]}}
    expect: {values.required_use_class: II, values.highest_possible_use_class: II}
    not_matches: ["Allegato A, infrastrutture, 6"]
  - name: medium-voltage substation
    project: {work: {uses: [substation], voltage: medium}}
    expect: {values.required_use_class: IV}
    matches: ["Allegato A, infrastrutture, 7"]
  - name: low-voltage line
    project: {work: {uses: [power_line], voltage: low}}
    expect: {values.required_use_class: II, values.highest_possible_use_class: II}
    not_matches: ["Allegato A, infrastrutture, 7"]
  - name: gas pipeline
    project: {work: {uses: [fuel_pipeline]}}
    expect: {values.required_use_class: IV}
    matches: ["Allegato A, infrastrutture, 8"]
  - name: telephone tower
    project: {work: {uses: [telecom_tower]}}
    expect: {values.required_use_class: IV}
    matches: ["Allegato A, infrastrutture, 9"]
  - name: depot of strategic infrastructure
    project: {work: {uses: [equipment_depot], depot_serves: strategic_infrastructure}}
    expect: {values.required_use_class: IV}
    matches: ["Allegato A, infrastrutture, 10"]

  # Allegato B: buildings
  - name: a dwelling is asked only its height
    project: {work: {uses: [dwelling], eaves_height_m: null}}
    expect: {values.required_use_class: II, values.highest_possible_use_class: III}
    asks: [work.eaves_height_m]
    not_asks: [work.emergency_plans, work.significant_crowding, work.state_competence, work.hosts_emergency_functions]
  - name: dwelling of 24 m
    project: {work: {uses: [dwelling], eaves_height_m: 24}}
    expect: {values.required_use_class: II, values.highest_possible_use_class: II}
    not_matches: ["Allegato B, edifici, altezza"]
  - name: dwelling just over 24 m
    project: {work: {uses: [dwelling], eaves_height_m: 24.01}}
    expect: {values.required_use_class: III, values.highest_possible_use_class: III}
    matches: ["Allegato B, edifici, altezza"]
  - name: farm building
    project: {work: {uses: [farm_building]}}
    expect: {values.required_use_class: I, values.highest_possible_use_class: I}
  - name: farm building over 24 m
    project: {work: {uses: [farm_building], eaves_height_m: 25}}
    expect: {values.required_use_class: III, values.highest_possible_use_class: III}
    matches: ["Allegato B, edifici, altezza"]
  - name: nursery
    project: {work: {uses: [nursery]}}
    expect: {values.required_use_class: III, values.highest_possible_use_class: III}
    matches: ["Allegato B, edifici, 1"]
  - name: gym
    project: {work: {uses: [gym]}}
    expect: {values.required_use_class: III, values.highest_possible_use_class: III}
    matches: ["Allegato B, edifici, 2"]
  - name: care home
    project: {work: {uses: [care_home]}}
    expect: {values.required_use_class: III, values.highest_possible_use_class: III}
    matches: ["Allegato B, edifici, 3"]
  - name: hospital with no emergency department
    project: {work: {uses: [hospital], emergency_department: false}}
    expect: {values.required_use_class: III, values.highest_possible_use_class: III}
    matches: ["Allegato B, edifici, 3"]
  - name: crowded courthouse
    project: {work: {uses: [courthouse], significant_crowding: true}}
    expect: {values.required_use_class: III, values.highest_possible_use_class: III}
    matches: ["Allegato B, edifici, 4"]
  - name: a courthouse is asked about crowding
    project: {work: {uses: [courthouse]}}
    expect: {values.required_use_class: II, values.highest_possible_use_class: III}
    asks: [work.significant_crowding]
  - name: a car park is asked about crowding
    project: {work: {uses: [public_car_park]}}
    expect: {values.required_use_class: II, values.highest_possible_use_class: III}
    asks: [work.significant_crowding]
  - name: crowded car park
    project: {work: {uses: [public_car_park], significant_crowding: true}}
    expect: {values.required_use_class: III, values.highest_possible_use_class: III}
    matches: ["Allegato B, edifici, 4"]
  - name: an office is asked about crowding
    project: {work: {uses: [office]}}
    expect: {values.required_use_class: II, values.highest_possible_use_class: III}
    asks: [work.significant_crowding]
  - name: "shopping centre of 5,000 m²"
    project: {work: {uses: [shopping_centre], floor_area_m2: 5000}}
    expect: {values.required_use_class: III, values.highest_possible_use_class: III}
    matches: ["Allegato B, edifici, 5"]
  - name: "shopping centre of 4,999 m²"
    project: {work: {uses: [shopping_centre], floor_area_m2: 4999}}
    expect: {values.required_use_class: II, values.highest_possible_use_class: II}
    not_matches: ["Allegato B, edifici, 5"]
  - name: "library of 1,000 m²"
    project: {work: {uses: [library], floor_area_m2: 1000, heritage_listed: false}}
    expect: {values.required_use_class: III, values.highest_possible_use_class: III}
    matches: ["Allegato B, edifici, 6"]
  - name: "a library of 1,000 m² is class III, listed or not"
    project: {work: {uses: [library], floor_area_m2: 1000}}
    expect: {values.required_use_class: III, values.highest_possible_use_class: III}
    not_asks: [work.heritage_listed]
  - name: "museum of 999 m², for which the list overrides C2.4.2"
    project: {work: {uses: [museum], floor_area_m2: 999, heritage_listed: false}}
    expect: {values.required_use_class: II, values.highest_possible_use_class: II}
    not_matches: ["Allegato B, edifici, 6", "C2.4.2, musei"]
  - name: listed museum
    project: {work: {uses: [museum], floor_area_m2: 2000, heritage_listed: true}}
    expect: {values.required_use_class: III, values.highest_possible_use_class: III}
    matches: ["Elenco B, 1.3"]
    not_matches: ["Allegato B, edifici, 6"]
  - name: theatre for 101
    project: {work: {uses: [theatre], capacity: 101}}
    expect: {values.required_use_class: III, values.highest_possible_use_class: III}
    matches: ["Allegato B, edifici, 7"]
  - name: "theatre for 100, for which the list overrides C2.4.2"
    project: {work: {uses: [theatre], capacity: 100}}
    expect: {values.required_use_class: II, values.highest_possible_use_class: II}
    not_matches: ["Allegato B, edifici, 7", "C2.4.2, teatri"]
  - name: head office of a bank
    project: {work: {uses: [bank_head_office]}}
    expect: {values.required_use_class: III, values.highest_possible_use_class: III}
    matches: ["Allegato B, edifici, 8"]
  - name: a bank branch is asked about crowding
    project: {work: {uses: [bank]}}
    expect: {values.required_use_class: II, values.highest_possible_use_class: III}
    asks: [work.significant_crowding]
  - name: quiet bank branch
    project: {work: {uses: [bank], significant_crowding: false}}
    expect: {values.required_use_class: II, values.highest_possible_use_class: II}
    not_matches: ["Allegato B, edifici, 8", "Allegato B, edifici, 4"]
  - name: factory with 101 workers
    project: {work: {uses: [factory], workers: 101, hazardous_activity: false}}
    expect: {values.required_use_class: III, values.highest_possible_use_class: III}
    matches: ["Allegato B, edifici, 9"]
  - name: factory with 100 workers
    project: {work: {uses: [factory], workers: 100, hazardous_activity: false}}
    expect: {values.required_use_class: II, values.highest_possible_use_class: II}
    not_matches: ["Allegato B, edifici, 9"]
  - name: small hazardous factory
    project: {work: {uses: [factory], workers: 5, hazardous_activity: true, major_accident_risk: false}}
    expect: {values.required_use_class: III, values.highest_possible_use_class: III}
    matches: ["Allegato B, edifici, 9"]
  - name: a hotel is asked its capacity
    project: {work: {uses: [hotel]}}
    expect: {values.required_use_class: II, values.highest_possible_use_class: III}
    asks: [work.capacity]
    not_asks: [work.significant_crowding]
  - name: hotel for 100
    project: {work: {uses: [hotel], capacity: 100}}
    expect: {values.required_use_class: III, values.highest_possible_use_class: III}
    matches: ["Allegato B, edifici, 10"]
  - name: hotel for 99
    project: {work: {uses: [hotel], capacity: 99}}
    expect: {values.required_use_class: II, values.highest_possible_use_class: II}
    not_matches: ["Allegato B, edifici, 10"]
  - name: hotel for 99 stated to be crowded
    project: {work: {uses: [hotel], capacity: 99, significant_crowding: true}}
    expect: {values.required_use_class: III, values.highest_possible_use_class: III}
    matches: ["Allegato B, edifici, 4", "§2.4.2, classe III, affollamenti"]
  - name: hotel for 99 with flats
    project: {work: {uses: [hotel, dwelling], capacity: 99}}
    expect: {values.required_use_class: II, values.highest_possible_use_class: II}
    not_asks: [work.significant_crowding]
  - name: "hotel for 99 with offices, which have no threshold"
    project: {work: {uses: [hotel, office], capacity: 99}}
    expect: {values.required_use_class: II, values.highest_possible_use_class: III}
    asks: [work.significant_crowding]
  - name: unlisted church
    project: {work: {uses: [place_of_worship], heritage_listed: false}}
    expect: {values.required_use_class: III, values.highest_possible_use_class: III}
    matches: ["Allegato B, edifici, 11"]
  - name: "a church is class III, listed or not"
    project: {work: {uses: [place_of_worship]}}
    expect: {values.required_use_class: III, values.highest_possible_use_class: III}
    not_asks: [work.heritage_listed]
  - name: depot of a relevant building
    project: {work: {uses: [equipment_depot], depot_serves: relevant_building}}
    expect: {values.required_use_class: III, values.highest_possible_use_class: III}
    matches: ["Allegato B, edifici, 12"]
  - name: depot of anything else
    project: {work: {uses: [equipment_depot], depot_serves: unlisted_activity}}
    expect: {values.required_use_class: II, values.highest_possible_use_class: II}
    not_matches: ["Allegato B, edifici, 12", "Allegato A, edifici, 4"]

  # Allegato B: infrastructure
  - name: bridge on the way to a village
    project: {work: {uses: [road_bridge], links_settlements: true}}
    expect: {values.required_use_class: III}
    matches: ["Allegato B, infrastrutture, 1"]
  - name: wall on the way to a village
    project: {work: {uses: [retaining_wall], road_type: E, links_settlements: true}}
    expect: {values.required_use_class: III}
    matches: ["Allegato B, infrastrutture, 1"]
  - name: weir of 10 m
    project: {work: {uses: [weir], height_m: 10, reservoir_m3: 1000}}
    expect: {values.required_use_class: III, values.highest_possible_use_class: III}
    matches: ["Allegato B, infrastrutture, 2"]
  - name: weir just under 10 m
    project: {work: {uses: [weir], height_m: 9.99, reservoir_m3: 1000}}
    expect: {values.required_use_class: II, values.highest_possible_use_class: II}
    not_matches: ["Allegato B, infrastrutture, 2"]
  - name: weir of 15 m
    project: {work: {uses: [weir], height_m: 15, reservoir_m3: 1000}}
    expect: {values.required_use_class: III, values.highest_possible_use_class: III}
    matches: ["Allegato B, infrastrutture, 2"]
  - name: weir just over 15 m
    project: {work: {uses: [weir], height_m: 15.01, reservoir_m3: 1000}}
    expect: {values.required_use_class: III, values.highest_possible_use_class: III}
    matches: ["Elenco B, 2.2"]
    not_matches: ["Allegato B, infrastrutture, 2"]
  - name: "dam holding 100,000 m³"
    project: {work: {uses: [dam], height_m: 5, reservoir_m3: 100000}}
    expect: {values.required_use_class: III}
    matches: ["Allegato B, infrastrutture, 2"]
  - name: "dam holding 99,999 m³"
    project: {work: {uses: [dam], height_m: 5, reservoir_m3: 99999}}
    expect: {values.required_use_class: II}
    not_matches: ["Allegato B, infrastrutture, 2"]
  - name: "dam holding 1,000,000 m³"
    project: {work: {uses: [dam], height_m: 5, reservoir_m3: 1000000}}
    expect: {values.required_use_class: III}
    matches: ["Allegato B, infrastrutture, 2"]
  - name: "dam holding 1,000,001 m³"
    project: {work: {uses: [dam], height_m: 5, reservoir_m3: 1000001}}
    expect: {values.required_use_class: III}
    matches: ["Elenco B, 2.2"]
    not_matches: ["Allegato B, infrastrutture, 2"]
  - name: depot of relevant infrastructure
    project: {work: {uses: [equipment_depot], depot_serves: relevant_infrastructure}}
    expect: {values.required_use_class: III, values.highest_possible_use_class: III}
    matches: ["Allegato B, infrastrutture, 3"]

  # Mixed works
  - name: "a hotel of 80 beds with a hall of 100 seats"
    project: {work: {uses: [{use: hotel, capacity: 80}, {use: conference_hall, capacity: 100}]}}
    expect: {values.required_use_class: II, values.highest_possible_use_class: II}
  - name: "the same with a hall of 101 seats"
    project: {work: {uses: [{use: hotel, capacity: 80}, {use: conference_hall, capacity: 101}]}}
    expect: {values.required_use_class: III, values.highest_possible_use_class: III}
    matches: ["Allegato B, edifici, 7"]
    not_matches: ["Allegato B, edifici, 10"]
  - name: "the capacity of the whole is no use's own"
    project: {work: {uses: [hotel, conference_hall], capacity: 180}}
    expect: {values.required_use_class: II, values.highest_possible_use_class: III}
    asks: [work.uses.0.capacity, work.uses.1.capacity]
  - name: "the capacity of the whole bounds each use's"
    project: {work: {uses: [hotel, conference_hall], capacity: 99}}
    expect: {values.required_use_class: II, values.highest_possible_use_class: II}
  - name: "what one use takes is not the other's"
    project: {work: {uses: [hotel, {use: conference_hall, capacity: 100}], capacity: 180}}
    expect: {values.required_use_class: II, values.highest_possible_use_class: II}
  - name: "a shop's store is part of the shop"
    project: {work: {uses: [shop, warehouse], floor_area_m2: 5000}}
    expect: {values.required_use_class: III, values.highest_possible_use_class: III}
    matches: ["Allegato B, edifici, 5"]
  - name: "an exhibition hall for 101"
    project: {work: {uses: [exhibition_hall], capacity: 101, floor_area_m2: 400}}
    expect: {values.required_use_class: III, values.highest_possible_use_class: III}
    matches: ["Allegato B, edifici, 7"]
  - name: "a guest house for 100"
    project: {work: {uses: [guest_house], capacity: 100}}
    expect: {values.required_use_class: III, values.highest_possible_use_class: III}
    matches: ["Allegato B, edifici, 10"]

  # Height
  - name: "the eaves are within a height of 24 m"
    project: {work: {uses: [dwelling], height_m: 24, eaves_height_m: null}}
    expect: {values.required_use_class: II, values.highest_possible_use_class: II}
  - name: "a height of 25 m leaves the eaves open"
    project: {work: {uses: [dwelling], height_m: 25, eaves_height_m: null}}
    expect: {values.required_use_class: II, values.highest_possible_use_class: III}
    asks: [work.eaves_height_m]
  - name: "a detached house is not asked its height"
    project: {work: {uses: [villetta bifamiliare], eaves_height_m: null}}
    expect: {values.required_use_class: II, values.highest_possible_use_class: II}
  - name: "a barn is not asked its height"
    project: {work: {uses: [farm_building], eaves_height_m: null}}
    expect: {values.required_use_class: I, values.highest_possible_use_class: I}
  - name: "a barn that is not low"
    project: {work: {uses: [farm_building], low_rise: false, eaves_height_m: null}}
    expect: {values.required_use_class: I, values.highest_possible_use_class: III}
    asks: [work.eaves_height_m]
  - name: "a stated height prevails"
    project: {work: {uses: [farm_building], eaves_height_m: 25}}
    expect: {values.required_use_class: III, values.highest_possible_use_class: III}
  - name: "a retaining wall is asked two things"
    project: {work: {uses: [retaining_wall]}}
    expect: {values.required_use_class: II, values.highest_possible_use_class: IV}
    asks: [work.road_type, work.emergency_plans]
    not_asks: [work.state_competence, work.extra_urban, work.regional_road, work.links_provincial_capitals, work.links_settlements]
