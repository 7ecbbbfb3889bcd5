# Every entry of the list, and both sides of every threshold, in Mirabello.
base:
  site: {lat: 44.8267, lon: 11.4628}
  date: 2018-04-04
  work: {emergency_plans: []}
cases:
  # A2.1 and A2.2
  - name: a town hall is asked nothing
    project: {work: {uses: [town_hall], emergency_plans: null}}
    expect: {values.required_use_class: IV}
    matches: ["A2.1.1"]
    not_asks: [work.hosts_emergency_functions, work.emergency_plans, work.significant_crowding]
  - name: environment agency
    project: {work: {uses: [environment_agency]}}
    expect: {values.required_use_class: IV}
    matches: ["A2.1.2"]
  - name: coordination centre
    project: {work: {uses: [civil_protection_centre]}}
    expect: {values.required_use_class: IV}
    matches: ["A2.1.3"]
    not_matches: ["A2.1.2"]
  - name: civil protection depot
    project: {work: {uses: [civil_protection_depot]}}
    expect: {values.required_use_class: IV}
    matches: ["A2.1.4"]
  - name: gym that shelters people under the provincial plan
    project: {work: {uses: [gym], hosts_emergency_functions: true, emergency_plans: [provincial]}}
    expect: {values.required_use_class: IV}
    matches: ["A2.1.4"]
  - name: school in the provincial plan
    project: {work: {uses: [school], emergency_plans: [provincial]}}
    expect: {values.required_use_class: IV}
    matches: ["A2.1.5"]
  - name: hospital in the plan that holds hazardous substances
    project: {work: {uses: [hospital], hazardous_activity: true, emergency_plans: [provincial]}}
    expect: {values.required_use_class: IV}
    matches: ["A2.1.5"]
  - name: hazardous factory in the plan
    project: {work: {uses: [factory], hazardous_activity: true, major_accident_risk: false, emergency_plans: [provincial]}}
    expect: {values.required_use_class: III, values.highest_possible_use_class: III}
    matches: ["B2.3.2"]
    not_matches: ["A2.1.5"]
  - name: harmless warehouse in the plan
    project: {work: {uses: [warehouse], hazardous_activity: false, emergency_plans: [provincial]}}
    expect: {values.required_use_class: IV}
    matches: ["A2.1.5"]
  - name: a warehouse in the plan is asked whether it is hazardous
    project: {work: {uses: [warehouse], emergency_plans: [provincial]}}
    expect: {values.required_use_class: III, values.highest_possible_use_class: IV}
    asks: [work.hazardous_activity]
  - name: warehouse in no plan
    project: {work: {uses: [warehouse]}}
    expect: {values.required_use_class: II, values.highest_possible_use_class: II}
    not_asks: [work.hazardous_activity]
  - name: school in the municipal plan only
    project: {work: {uses: [school], emergency_plans: [municipal], hosts_emergency_functions: false}}
    expect: {values.required_use_class: III, values.highest_possible_use_class: III}
    not_matches: ["A2.1.5"]
  - name: a warehouse is asked only about plans
    project: {work: {uses: [warehouse], emergency_plans: null}}
    expect: {values.required_use_class: II, values.highest_possible_use_class: IV}
    asks: [work.emergency_plans]
    not_asks: [work.eaves_height_m, work.significant_crowding, work.state_competence, work.hosts_emergency_functions]
  - name: dwelling in no plan
    project: {work: {uses: [dwelling]}}
    expect: {values.required_use_class: II, values.highest_possible_use_class: II}
    not_matches: ["A2.1.5"]
  - name: hospital with an emergency department
    project: {work: {uses: [hospital], emergency_department: true}}
    expect: {values.required_use_class: IV}
    matches: ["A2.2.1"]
  - name: "118 control room"
    project: {work: {uses: [emergency_call_centre]}}
    expect: {values.required_use_class: IV}
    matches: ["A2.2.2"]
  - name: health centre with no emergency role
    project: {work: {uses: [local_health_centre], emergency_department: false, hosts_emergency_functions: false, significant_crowding: false}}
    expect: {values.required_use_class: II, values.highest_possible_use_class: II}
    not_matches: ["A2.2.2"]
  - name: a hospital with no emergency department is asked about emergency functions
    project: {work: {uses: [hospital], emergency_department: false}}
    expect: {values.required_use_class: III, values.highest_possible_use_class: IV}
    asks: [work.hosts_emergency_functions]
  - name: hospital with emergency functions
    project: {work: {uses: [hospital], emergency_department: false, hosts_emergency_functions: true}}
    expect: {values.required_use_class: IV}
    matches: ["A2.2.2"]

  # A2.3
  - name: water tank
    project: {work: {uses: [aqueduct]}}
    expect: {values.required_use_class: IV}
    matches: ["A2.3.1"]
  - name: dam for drinking water
    project: {work: {uses: [dam], dam_purposes: [aqueduct]}}
    expect: {values.required_use_class: IV}
    matches: ["A2.3.1"]
  - name: cogeneration plant
    project: {work: {uses: [cogeneration_plant]}}
    expect: {values.required_use_class: IV}
    matches: ["A2.3.2"]
  - name: substation in the provincial plan
    project: {work: {uses: [substation], emergency_plans: [provincial]}}
    expect: {values.required_use_class: IV}
    matches: ["A2.3.2"]
  - name: substation in no plan
    project: {work: {uses: [substation], state_competence: false}}
    expect: {values.required_use_class: II, values.highest_possible_use_class: II}
    not_matches: ["A2.3.2"]
  - name: radio tower in the provincial plan
    project: {work: {uses: [telecom_tower], emergency_plans: [provincial]}}
    expect: {values.required_use_class: IV}
    matches: ["A2.3.3"]
  - name: radio tower in no plan
    project: {work: {uses: [telecom_tower], state_competence: false}}
    expect: {values.required_use_class: II, values.highest_possible_use_class: II}
    not_matches: ["A2.3.3"]
  - name: bridge on a type B road
    project: {work: {uses: [road_bridge], road_type: B}}
    expect: {values.required_use_class: IV}
    matches: ["A2.3.4"]
  - name: regional railway bridge in the provincial plan
    project: {work: {uses: [railway_bridge], state_competence: false, emergency_plans: [provincial]}}
    expect: {values.required_use_class: IV}
    matches: ["A2.3.5"]
  - name: port in the provincial plan
    project: {work: {uses: [port], emergency_plans: [provincial]}}
    expect: {values.required_use_class: IV}
    matches: ["A2.3.6"]
  - name: road in the provincial plan
    project: {work: {uses: [road], emergency_plans: [provincial]}}
    expect: {values.required_use_class: IV}
    matches: ["A2.3.7"]
  - name: harmless silo in the plan
    project: {work: {uses: [silo], hazardous_activity: false, emergency_plans: [provincial]}}
    expect: {values.required_use_class: IV}
    matches: ["A2.3.7"]
  - name: hazardous silo in the plan
    project: {work: {uses: [silo], hazardous_activity: true, emergency_plans: [provincial]}}
    expect: {values.required_use_class: III, values.highest_possible_use_class: III}
    matches: ["B2.3.2"]
    not_matches: ["A2.3.7"]

  # B2.1
  - name: school
    project: {work: {uses: [school]}}
    expect: {values.required_use_class: III, values.highest_possible_use_class: III}
    matches: ["B2.1.1"]
  - name: nursery
    project: {work: {uses: [nursery]}}
    expect: {values.required_use_class: III, values.highest_possible_use_class: III}
    matches: ["B2.1.2"]
  - name: university
    project: {work: {uses: [university]}}
    expect: {values.required_use_class: III, values.highest_possible_use_class: III}
    matches: ["B2.1.3"]
  - name: cinema for 101
    project: {work: {uses: [cinema], capacity: 101}}
    expect: {values.required_use_class: III, values.highest_possible_use_class: III}
    matches: ["B2.1.4"]
  - name: cinema for 100
    project: {work: {uses: [cinema], capacity: 100}}
    expect: {values.required_use_class: II, values.highest_possible_use_class: II}
    not_matches: ["B2.1.4"]
  - name: "museum for 100, for which the list overrides C2.4.2"
    project: {work: {uses: [museum], capacity: 100, heritage_listed: false}}
    expect: {values.required_use_class: II, values.highest_possible_use_class: II}
    not_matches: ["B2.1.4", "C2.4.2, musei"]
  - name: stands for 101
    project: {work: {uses: [stadium], capacity: 101}}
    expect: {values.required_use_class: III, values.highest_possible_use_class: III}
    matches: ["B2.1.5"]
  - name: stands for 100
    project: {work: {uses: [stadium], capacity: 100}}
    expect: {values.required_use_class: II, values.highest_possible_use_class: II}
    not_matches: ["B2.1.5"]
  - name: church
    project: {work: {uses: [place_of_worship]}}
    expect: {values.required_use_class: III, values.highest_possible_use_class: III}
    matches: ["B2.1.6"]
  - name: care home
    project: {work: {uses: [care_home]}}
    expect: {values.required_use_class: III, values.highest_possible_use_class: III}
    matches: ["B2.1.7"]
  - name: hospital with no emergency role
    project: {work: {uses: [hospital], emergency_department: false, hosts_emergency_functions: false}}
    expect: {values.required_use_class: III, values.highest_possible_use_class: III}
    matches: ["B2.1.7"]
    not_matches: ["A2.2.1", "A2.2.2"]
  - name: "shop selling on 1,501 m²"
    project: {work: {uses: [shop], sales_area_m2: 1501}}
    expect: {values.required_use_class: III, values.highest_possible_use_class: III}
    matches: ["B2.1.8"]
  - name: "shop selling on 1,500 m²"
    project: {work: {uses: [shop], sales_area_m2: 1500}}
    expect: {values.required_use_class: II, values.highest_possible_use_class: II}
    not_matches: ["B2.1.8"]
  - name: "a hotel, which the list does not name, is asked about crowding"
    project: {work: {uses: [hotel], capacity: 800}}
    expect: {values.required_use_class: II, values.highest_possible_use_class: III}
    asks: [work.significant_crowding]
  - name: quiet hotel
    project: {work: {uses: [hotel], significant_crowding: false}}
    expect: {values.required_use_class: II, values.highest_possible_use_class: II}
    not_matches: ["§2.4.2, classe III, affollamenti"]
  - name: hotel stated to be crowded
    project: {work: {uses: [hotel], significant_crowding: true}}
    expect: {values.required_use_class: III, values.highest_possible_use_class: III}
    matches: ["§2.4.2, classe III, affollamenti"]

  # B2.2 and B2.3
  - name: only bridge to a village
    project: {work: {uses: [road_bridge], road_type: F, state_competence: false, interruption: emergency, crosses: watercourse}}
    expect: {values.required_use_class: III, values.highest_possible_use_class: III}
    matches: ["B2.2.1"]
    not_matches: ["A2.3.4"]
  - name: town bridge with alternatives
    project: {work: {uses: [road_bridge], road_type: E, state_competence: false, interruption: no_emergency, crosses: watercourse}}
    expect: {values.required_use_class: II, values.highest_possible_use_class: II}
    not_matches: ["B2.2.1"]
  - name: bus station
    project: {work: {uses: [bus_station]}}
    expect: {values.required_use_class: III, values.highest_possible_use_class: III}
    matches: ["B2.2.2"]
  - name: regional railway station
    project: {work: {uses: [railway_station], state_competence: false}}
    expect: {values.required_use_class: III, values.highest_possible_use_class: III}
    matches: ["B2.2.2"]
  - name: irrigation dam in the provincial plan
    project: {work: {uses: [dam], dam_purposes: [irrigation], emergency_plans: [provincial]}}
    expect: {values.required_use_class: III, values.highest_possible_use_class: III}
    matches: ["B2.2.3"]
    not_matches: ["A2.3.7"]
  - name: lower-tier plant in the provincial plan
    project: {work: {uses: [factory], major_accident_risk: true, upper_tier_plant: false, emergency_plans: [provincial]}}
    expect: {values.required_use_class: III, values.highest_possible_use_class: III}
    matches: ["B2.3.1"]
    not_matches: ["A2.1.5"]
  - name: "upper-tier plant in the provincial plan, which §2.4.2 raises"
    project: {work: {uses: [hazardous_plant], major_accident_risk: true, upper_tier_plant: true, emergency_plans: [provincial]}}
    expect: {values.required_use_class: IV}
    matches: ["B2.3.1", "§2.4.2, classe IV, industrie"]
    not_matches: ["A2.1.5"]
  - name: wastewater plant in the provincial plan
    project: {work: {uses: [wastewater_plant], emergency_plans: [provincial]}}
    expect: {values.required_use_class: III, values.highest_possible_use_class: III}
    matches: ["B2.3.2"]
    not_matches: ["A2.3.7"]
  - name: wastewater plant in no plan
    project: {work: {uses: [wastewater_plant]}}
    expect: {values.required_use_class: II, values.highest_possible_use_class: II}
    not_matches: ["B2.3.2"]

  # Private works, and a work's own offices and stores
  - name: "a house is asked nothing"
    project: {work: {uses: [dwelling], emergency_plans: null}}
    expect: {values.required_use_class: II, values.highest_possible_use_class: II}
    not_asks: [work.emergency_plans]
  - name: "a house that a plan names"
    project: {work: {uses: [dwelling], emergency_plans: [provincial]}}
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
    project: {work: {uses: [hazardous_plant, office], major_accident_risk: false, emergency_plans: [provincial]}}
    expect: {values.required_use_class: III, values.highest_possible_use_class: III}
    matches: ["B2.3.2"]
    not_matches: ["A2.1.5"]
  - name: "offices do not lift a sewage works"
    project: {work: {uses: [wastewater_plant, office], emergency_plans: [provincial]}}
    expect: {values.required_use_class: III, values.highest_possible_use_class: III}
    not_matches: ["A2.1.5", "A2.3.7"]
  - name: "offices alone in the plan"
    project: {work: {uses: [office], emergency_plans: [provincial]}}
    expect: {values.required_use_class: IV, values.highest_possible_use_class: IV}
    matches: ["A2.1.5"]
  - name: "public pool for 100"
    project: {work: {uses: [swimming_pool], open_to_public: true, capacity: 100}}
    expect: {values.required_use_class: II, values.highest_possible_use_class: II}
  - name: "public pool for 101"
    project: {work: {uses: [swimming_pool], open_to_public: true, capacity: 101}}
    expect: {values.required_use_class: III, values.highest_possible_use_class: III}
    matches: ["B2.1.5 (piscine e campi)"]
  - name: "the sales area is within a floor area of 1,500 m²"
    project: {work: {uses: [shop], floor_area_m2: 1500}}
    expect: {values.required_use_class: II, values.highest_possible_use_class: II}
    not_asks: [work.sales_area_m2]
  - name: "a floor area of 1,501 m² leaves the sales area open"
    project: {work: {uses: [shop], floor_area_m2: 1501}}
    expect: {values.required_use_class: II, values.highest_possible_use_class: III}
    asks: [work.sales_area_m2]
  - name: "the sales area is within the floor area of the shop"
    project: {work: {uses: [dwelling, {use: shop, floor_area_m2: 300}], floor_area_m2: 4000}}
    expect: {values.required_use_class: II, values.highest_possible_use_class: II}
  - name: "two venues under one item add up"
    project: {work: {uses: [{use: cinema, capacity: 60}, {use: library, capacity: 41}]}}
    expect: {values.required_use_class: III, values.highest_possible_use_class: III}
    matches: ["B2.1.4"]
