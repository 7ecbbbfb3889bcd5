# Every entry of the list, and both sides of every threshold, in Udine.
base:
  site: {lat: 46.063, lon: 13.236}
  date: 2018-04-04
  work: {emergency_plans: []}
cases:
  # Art. 2(1)
  - name: government office with an operations room
    project: {work: {uses: [government_office], hosts_emergency_functions: true}}
    expect: {values.required_use_class: IV}
    matches: ["art. 2, comma 1, lett. a)"]
  - name: operations room of a government body
    project: {work: {uses: [other_building], operator: government, hosts_emergency_functions: true}}
    expect: {values.required_use_class: IV}
    matches: ["art. 2, comma 1, lett. a)"]
  - name: prefecture
    project: {work: {uses: [prefecture]}}
    expect: {values.required_use_class: IV}
    matches: ["art. 2, comma 1, lett. b)"]
  - name: civil protection depot
    project: {work: {uses: [civil_protection_depot]}}
    expect: {values.required_use_class: IV}
    matches: ["art. 2, comma 1, lett. c)"]
  - name: town hall with an operations room
    project: {work: {uses: [town_hall], hosts_emergency_functions: true}}
    expect: {values.required_use_class: IV}
    matches: ["art. 2, comma 1, lett. c)"]
  - name: base of local volunteers
    project: {work: {uses: [warehouse], operator: local_volunteers, hosts_emergency_functions: true}}
    expect: {values.required_use_class: IV}
    matches: ["art. 2, comma 1, lett. c)"]
  - name: fire station
    project: {work: {uses: [fire_station]}}
    expect: {values.required_use_class: IV}
    matches: ["art. 2, comma 1, lett. d)"]
  - name: operations room of the environment agency
    project: {work: {uses: [environment_agency], hosts_emergency_functions: true}}
    expect: {values.required_use_class: IV}
    matches: ["art. 2, comma 1, lett. e)"]
  - name: barracks
    project: {work: {uses: [military_barracks]}}
    expect: {values.required_use_class: IV}
    matches: ["art. 2, comma 1, lett. f)"]
  - name: police station
    project: {work: {uses: [police_station]}}
    expect: {values.required_use_class: IV}
    matches: ["art. 2, comma 1, lett. g)"]
  - name: forestry station
    project: {work: {uses: [forestry_station]}}
    expect: {values.required_use_class: IV}
    matches: ["art. 2, comma 1, lett. h)"]
  - name: operations room of INGV
    project: {work: {uses: [office], operator: ingv, hosts_emergency_functions: true}}
    expect: {values.required_use_class: IV}
    matches: ["art. 2, comma 1, lett. i)"]
  - name: operations room of CNR
    project: {work: {uses: [office], operator: cnr, hosts_emergency_functions: true}}
    expect: {values.required_use_class: IV}
    matches: ["art. 2, comma 1, lett. j)"]
  - name: operations room of mountain rescue
    project: {work: {uses: [office], operator: mountain_rescue, hosts_emergency_functions: true}}
    expect: {values.required_use_class: IV}
    matches: ["art. 2, comma 1, lett. k)"]
  - name: operations room of OGS
    project: {work: {uses: [office], operator: ogs, hosts_emergency_functions: true}}
    expect: {values.required_use_class: IV}
    matches: ["art. 2, comma 1, lett. l)"]
  - name: operations room of ANAS
    project: {work: {uses: [office], operator: anas, hosts_emergency_functions: true}}
    expect: {values.required_use_class: IV}
    matches: ["art. 2, comma 1, lett. m)"]
  - name: operations room of a motorway company
    project: {work: {uses: [office], operator: motorway_company, hosts_emergency_functions: true}}
    expect: {values.required_use_class: IV}
    matches: ["art. 2, comma 1, lett. n)"]
  - name: operations room of FVG Strade
    project: {work: {uses: [office], operator: fvg_strade, hosts_emergency_functions: true}}
    expect: {values.required_use_class: IV}
    matches: ["art. 2, comma 1, lett. o)"]
  - name: operations room of RFI
    project: {work: {uses: [office], operator: rfi, hosts_emergency_functions: true}}
    expect: {values.required_use_class: IV}
    matches: ["art. 2, comma 1, lett. p)"]
  - name: operations room of a grid operator
    project: {work: {uses: [office], operator: electricity_company, hosts_emergency_functions: true}}
    expect: {values.required_use_class: IV}
    matches: ["art. 2, comma 1, lett. q)"]

  # Art. 2(2)
  - name: hospital with an emergency department
    project: {work: {uses: [hospital], emergency_department: true}}
    expect: {values.required_use_class: IV}
    matches: ["art. 2, comma 2, lett. a)"]
  - name: surgical block
    project: {work: {uses: [critical_hospital], emergency_department: false}}
    expect: {values.required_use_class: IV}
    matches: ["art. 2, comma 2, lett. a)"]
  - name: a hospital is asked about its rank and services
    project: {work: {uses: [hospital], emergency_department: false, hosts_emergency_functions: false}}
    expect: {values.required_use_class: III, values.highest_possible_use_class: IV}
    asks: [work.critical_hospital]
  - name: hospital with intensive care
    project: {work: {uses: [hospital], emergency_department: false, critical_hospital: true}}
    expect: {values.required_use_class: IV}
    matches: ["art. 2, comma 2, lett. a)"]
    not_matches: ["art. 3, comma 2, lett. c)"]
  - name: clinic stated to have surgery
    project: {work: {uses: [private_clinic], critical_hospital: true}}
    expect: {values.required_use_class: IV}
    matches: ["art. 2, comma 2, lett. a)"]
  - name: a warehouse is asked only about plans
    project: {work: {uses: [warehouse], emergency_plans: null}}
    expect: {values.required_use_class: II, values.highest_possible_use_class: IV}
    asks: [work.emergency_plans]
    not_asks: [work.eaves_height_m, work.significant_crowding, work.state_competence, work.hosts_emergency_functions, work.heritage_listed]
  - name: dwelling in no plan
    project: {work: {uses: [dwelling]}}
    expect: {values.required_use_class: II, values.highest_possible_use_class: II}
    not_matches: ["art. 2, comma 2, lett. b)"]
  - name: gym in the municipal plan
    project: {work: {uses: [gym], emergency_plans: [municipal]}}
    expect: {values.required_use_class: IV}
    matches: ["art. 2, comma 2, lett. b)"]
  - name: warehouse in the regional plan
    project: {work: {uses: [warehouse], emergency_plans: [regional]}}
    expect: {values.required_use_class: IV}
    matches: ["art. 2, comma 2, lett. b)"]
  - name: warehouse in a provincial plan only
    project: {work: {uses: [warehouse], emergency_plans: [provincial]}}
    expect: {values.required_use_class: II, values.highest_possible_use_class: II}
    not_matches: ["art. 2, comma 2, lett. b)"]

  # Art. 2(3)
  - name: aqueduct
    project: {work: {uses: [aqueduct]}}
    expect: {values.required_use_class: IV}
    matches: ["art. 2, comma 3, lett. a)"]
  - name: gas network
    project: {work: {uses: [fuel_network]}}
    expect: {values.required_use_class: IV}
    matches: ["art. 2, comma 3, lett. b)"]
  - name: radio link
    project: {work: {uses: [telecom_tower]}}
    expect: {values.required_use_class: IV}
    matches: ["art. 2, comma 3, lett. c)"]
  - name: motorway tunnel
    project: {work: {uses: [road_tunnel], road_type: A}}
    expect: {values.required_use_class: IV}
    matches: ["art. 2, comma 3, lett. d)"]
  - name: bridge on a regional road
    project: {work: {uses: [road_bridge], road_type: C, regional_road: true}}
    expect: {values.required_use_class: IV}
    matches: ["art. 2, comma 3, lett. d)"]
  - name: wall on a regional road
    project: {work: {uses: [retaining_wall], road_type: C, regional_road: true}}
    expect: {values.required_use_class: IV}
    matches: ["art. 2, comma 3, lett. d)"]
  - name: footbridge of a regional road
    project: {work: {uses: [footbridge], regional_road: true}}
    expect: {values.required_use_class: IV}
    matches: ["art. 2, comma 3, lett. d)"]
  - name: a footbridge of a road is asked whether the road is regional
    project: {work: {uses: [footbridge], crosses: road, road_type: E, state_competence: false}}
    expect: {values.required_use_class: II, values.highest_possible_use_class: IV}
    asks: [work.regional_road]
  - name: footbridge of a town street
    project: {work: {uses: [footbridge], crosses: road, road_type: E, state_competence: false, regional_road: false}}
    expect: {values.required_use_class: II, values.highest_possible_use_class: II}
    not_matches: ["art. 2, comma 3, lett. d)"]
  - name: footbridge on its own
    project: {work: {uses: [footbridge], crosses: watercourse}}
    expect: {values.required_use_class: II, values.highest_possible_use_class: II}
    not_asks: [work.regional_road, work.state_competence, work.road_type]
  - name: town street
    project: {work: {uses: [road], road_type: E, state_competence: false, regional_road: false}}
    expect: {values.required_use_class: II, values.highest_possible_use_class: II}
    not_matches: ["art. 2, comma 3, lett. d)", "art. 2, comma 3, lett. e)"]
  - name: garden wall
    project: {work: {uses: [retaining_wall], road_type: no_road}}
    expect: {values.required_use_class: II, values.highest_possible_use_class: II}
    not_matches: ["art. 2, comma 3, lett. d)"]
  - name: town bridge in the plan
    project: {work: {uses: [road_bridge], road_type: E, emergency_plans: [municipal]}}
    expect: {values.required_use_class: IV}
    matches: ["art. 2, comma 3, lett. e)"]
  - name: street wall in the plan
    project: {work: {uses: [retaining_wall], road_type: E, emergency_plans: [municipal]}}
    expect: {values.required_use_class: IV}
    matches: ["art. 2, comma 3, lett. e)"]
  - name: heliport
    project: {work: {uses: [heliport]}}
    expect: {values.required_use_class: IV}
    matches: ["art. 2, comma 3, lett. f)"]
  - name: dam
    project: {work: {uses: [dam]}}
    expect: {values.required_use_class: IV}
    matches: ["art. 2, comma 3, lett. g)"]
  - name: railway bridge
    project: {work: {uses: [railway_bridge]}}
    expect: {values.required_use_class: IV}
    matches: ["art. 2, comma 3, lett. h)"]
  - name: footbridge in a plan
    project: {work: {uses: [footbridge], emergency_plans: [provincial]}}
    expect: {values.required_use_class: IV}
    matches: ["art. 2, comma 3, lett. i)"]

  # Art. 3(1)
  - name: crowded library
    project: {work: {uses: [library], significant_crowding: true}}
    expect: {values.required_use_class: III, values.highest_possible_use_class: III}
    matches: ["art. 3, comma 1, lett. a)"]
  - name: "a hotel, which has no threshold here, is asked about crowding"
    project: {work: {uses: [hotel]}}
    expect: {values.required_use_class: II, values.highest_possible_use_class: III}
    asks: [work.significant_crowding]
  - name: a bank is asked about crowding
    project: {work: {uses: [bank]}}
    expect: {values.required_use_class: II, values.highest_possible_use_class: III}
    asks: [work.significant_crowding]
  - name: the head office of a bank is asked about crowding
    project: {work: {uses: [bank_head_office]}}
    expect: {values.required_use_class: II, values.highest_possible_use_class: III}
    asks: [work.significant_crowding]
  - name: a water-bus station is asked about crowding
    project: {work: {uses: [boat_station]}}
    expect: {values.required_use_class: II, values.highest_possible_use_class: III}
    asks: [work.significant_crowding]
  - name: crowded bank
    project: {work: {uses: [bank], significant_crowding: true}}
    expect: {values.required_use_class: III, values.highest_possible_use_class: III}
    matches: ["art. 3, comma 1, lett. a)"]
  - name: quiet bank
    project: {work: {uses: [bank], significant_crowding: false}}
    expect: {values.required_use_class: II, values.highest_possible_use_class: II}
    not_matches: ["art. 3, comma 1, lett. a)"]
  - name: hazardous landfill
    project: {work: {uses: [landfill], hazardous_activity: true}}
    expect: {values.required_use_class: III, values.highest_possible_use_class: III}
    matches: ["art. 3, comma 1, lett. b)"]
  - name: listed house
    project: {work: {uses: [dwelling], heritage_listed: true}}
    expect: {values.required_use_class: III, values.highest_possible_use_class: III}
    matches: ["art. 3, comma 1, lett. c)"]

  # Art. 3(2)
  - name: busy town hall
    project: {work: {uses: [town_hall], hosts_emergency_functions: false, significant_crowding: true}}
    expect: {values.required_use_class: III, values.highest_possible_use_class: III}
    matches: ["art. 3, comma 2, lett. a)"]
  - name: small town hall
    project: {work: {uses: [town_hall], hosts_emergency_functions: false, significant_crowding: false}}
    expect: {values.required_use_class: II, values.highest_possible_use_class: II}
    not_matches: ["art. 3, comma 2, lett. a)"]
  - name: university with its gym and residence
    project: {work: {uses: [university, gym, student_residence]}}
    expect: {values.required_use_class: III, values.highest_possible_use_class: III}
    matches: ["art. 3, comma 2, lett. b)"]
  - name: a university with a library is asked about exclusive use
    project: {work: {uses: [university, library], significant_crowding: false, heritage_listed: false}}
    expect: {values.required_use_class: II, values.highest_possible_use_class: III}
    asks: [work.exclusive_use]
  - name: university with its own library
    project: {work: {uses: [university, library], exclusive_use: true}}
    expect: {values.required_use_class: III, values.highest_possible_use_class: III}
    matches: ["art. 3, comma 2, lett. b)"]
  - name: nursery in a block of flats
    project: {work: {uses: [nursery, dwelling], exclusive_use: false, significant_crowding: false}}
    expect: {values.required_use_class: II, values.highest_possible_use_class: II}
    not_matches: ["art. 3, comma 2, lett. b)"]
  - name: school in a block of flats
    project: {work: {uses: [school, dwelling]}}
    expect: {values.required_use_class: III, values.highest_possible_use_class: III}
    matches: ["C2.4.2, scuole"]
    not_matches: ["art. 3, comma 2, lett. b)"]
  - name: hospital wing not needed in an emergency
    project: {work: {uses: [hospital], emergency_department: false, hosts_emergency_functions: false, critical_hospital: false}}
    expect: {values.required_use_class: III, values.highest_possible_use_class: III}
    matches: ["art. 3, comma 2, lett. c)"]
  - name: care home
    project: {work: {uses: [care_home]}}
    expect: {values.required_use_class: III, values.highest_possible_use_class: III}
    matches: ["art. 3, comma 2, lett. c)"]
  - name: a care home with a chapel is asked about exclusive use
    project: {work: {uses: [care_home, place_of_worship], floor_area_m2: 60, significant_crowding: false, heritage_listed: false}}
    expect: {values.required_use_class: II, values.highest_possible_use_class: III}
    asks: [work.exclusive_use]
  - name: care home with its own chapel
    project: {work: {uses: [care_home, place_of_worship], exclusive_use: true}}
    expect: {values.required_use_class: III, values.highest_possible_use_class: III}
    matches: ["art. 3, comma 2, lett. c)"]
  - name: health centre with no emergency role
    project: {work: {uses: [local_health_centre], hosts_emergency_functions: false}}
    expect: {values.required_use_class: III, values.highest_possible_use_class: III}
    matches: ["art. 3, comma 2, lett. c)"]
  - name: health centre with an emergency role
    project: {work: {uses: [local_health_centre], hosts_emergency_functions: true}}
    expect: {values.required_use_class: IV}
    matches: ["art. 2, comma 2, lett. a)"]
    not_matches: ["art. 3, comma 2, lett. c)"]
  - name: care home in a block of flats
    project: {work: {uses: [care_home, dwelling], exclusive_use: false, significant_crowding: false}}
    expect: {values.required_use_class: II, values.highest_possible_use_class: II}
    not_matches: ["art. 3, comma 2, lett. c)"]
  - name: church of 201 m²
    project: {work: {uses: [place_of_worship], floor_area_m2: 201}}
    expect: {values.required_use_class: III, values.highest_possible_use_class: III}
    matches: ["art. 3, comma 2, lett. d)"]
  - name: church of 200 m²
    project: {work: {uses: [place_of_worship], floor_area_m2: 200, heritage_listed: false}}
    expect: {values.required_use_class: II, values.highest_possible_use_class: II}
    not_matches: ["art. 3, comma 2, lett. d)"]
  - name: theatre for 101
    project: {work: {uses: [theatre], capacity: 101}}
    expect: {values.required_use_class: III, values.highest_possible_use_class: III}
    matches: ["art. 3, comma 2, lett. e)"]
  - name: "theatre for 100, for which the list overrides C2.4.2"
    project: {work: {uses: [theatre], capacity: 100}}
    expect: {values.required_use_class: II, values.highest_possible_use_class: II}
    not_matches: ["art. 3, comma 2, lett. e)", "C2.4.2, teatri"]
  - name: restaurant of 200 m² for 100
    project: {work: {uses: [restaurant], floor_area_m2: 200, capacity: 100}}
    expect: {values.required_use_class: II, values.highest_possible_use_class: II}
    not_matches: ["art. 3, comma 2, lett. f)"]
  - name: restaurant of 201 m²
    project: {work: {uses: [restaurant], floor_area_m2: 201, capacity: 50}}
    expect: {values.required_use_class: III, values.highest_possible_use_class: III}
    matches: ["art. 3, comma 2, lett. f)"]
  - name: festival canopy for 101
    project: {work: {uses: [event_canopy], floor_area_m2: 150, capacity: 101}}
    expect: {values.required_use_class: III, values.highest_possible_use_class: III}
    matches: ["art. 3, comma 2, lett. f)"]
  - name: parish hall for 101
    project: {work: {uses: [parish_hall], capacity: 101}}
    expect: {values.required_use_class: III, values.highest_possible_use_class: III}
    matches: ["art. 3, comma 2, lett. g)"]
  - name: parish hall for 100
    project: {work: {uses: [parish_hall], capacity: 100}}
    expect: {values.required_use_class: II, values.highest_possible_use_class: II}
    not_matches: ["art. 3, comma 2, lett. g)"]
  - name: stadium
    project: {work: {uses: [stadium]}}
    expect: {values.required_use_class: III, values.highest_possible_use_class: III}
    matches: ["art. 3, comma 2, lett. h)"]
  - name: nightclub for 101
    project: {work: {uses: [nightclub], capacity: 101}}
    expect: {values.required_use_class: III, values.highest_possible_use_class: III}
    matches: ["art. 3, comma 2, lett. i)"]
  - name: nightclub for 100
    project: {work: {uses: [nightclub], capacity: 100}}
    expect: {values.required_use_class: II, values.highest_possible_use_class: II}
    not_matches: ["art. 3, comma 2, lett. i)"]
  - name: "shopping centre of 5,001 m²"
    project: {work: {uses: [shopping_centre], floor_area_m2: 5001}}
    expect: {values.required_use_class: III, values.highest_possible_use_class: III}
    matches: ["art. 3, comma 2, lett. j)"]
  - name: "shopping centre of 5,000 m²"
    project: {work: {uses: [shopping_centre], floor_area_m2: 5000}}
    expect: {values.required_use_class: II, values.highest_possible_use_class: II}
    not_matches: ["art. 3, comma 2, lett. j)"]
  - name: courthouse
    project: {work: {uses: [courthouse]}}
    expect: {values.required_use_class: III, values.highest_possible_use_class: III}
    matches: ["art. 3, comma 2, lett. k)"]
  - name: prison
    project: {work: {uses: [prison]}}
    expect: {values.required_use_class: III, values.highest_possible_use_class: III}
    matches: ["art. 3, comma 2, lett. l)"]
  - name: thermal power station
    project: {work: {uses: [thermal_power_plant], state_competence: false}}
    expect: {values.required_use_class: III, values.highest_possible_use_class: III}
    matches: ["art. 3, comma 2, lett. m)"]
  - name: hazardous factory
    project: {work: {uses: [factory], hazardous_activity: true, major_accident_risk: false}}
    expect: {values.required_use_class: III, values.highest_possible_use_class: III}
    matches: ["art. 3, comma 2, lett. m)"]
  - name: factory with 101 present
    project: {work: {uses: [factory], workers: 101, hazardous_activity: false}}
    expect: {values.required_use_class: III, values.highest_possible_use_class: III}
    matches: ["art. 3, comma 2, lett. n)"]
  - name: factory with 100 present
    project: {work: {uses: [factory], workers: 100, hazardous_activity: false}}
    expect: {values.required_use_class: II, values.highest_possible_use_class: II}
    not_matches: ["art. 3, comma 2, lett. n)"]
  - name: large silo
    project: {work: {uses: [silo], large_silo: true}}
    expect: {values.required_use_class: III, values.highest_possible_use_class: III}
    matches: ["art. 3, comma 2, lett. o)"]
  - name: small silo
    project: {work: {uses: [silo], large_silo: false}}
    expect: {values.required_use_class: II, values.highest_possible_use_class: II}
    not_matches: ["art. 3, comma 2, lett. o)"]
  - name: lower-tier plant
    project: {work: {uses: [hazardous_plant], major_accident_risk: true, upper_tier_plant: false}}
    expect: {values.required_use_class: III, values.highest_possible_use_class: III}
    matches: ["art. 3, comma 2, lett. o)"]
  - name: "upper-tier plant, which §2.4.2 raises"
    project: {work: {uses: [hazardous_plant], major_accident_risk: true, upper_tier_plant: true}}
    expect: {values.required_use_class: IV}
    matches: ["art. 3, comma 2, lett. o)", "§2.4.2, classe IV, industrie"]

  # Art. 3(3)
  - name: bus station
    project: {work: {uses: [bus_station]}}
    expect: {values.required_use_class: III, values.highest_possible_use_class: III}
    matches: ["art. 3, comma 3, lett. a)"]
  - name: cableway
    project: {work: {uses: [cableway]}}
    expect: {values.required_use_class: III, values.highest_possible_use_class: III}
    matches: ["art. 3, comma 3, lett. b)"]
  - name: car park for 301
    project: {work: {uses: [public_car_park], parking_spaces: 301}}
    expect: {values.required_use_class: III, values.highest_possible_use_class: III}
    matches: ["art. 3, comma 3, lett. c)"]
  - name: car park for 300
    project: {work: {uses: [public_car_park], parking_spaces: 300}}
    expect: {values.required_use_class: II, values.highest_possible_use_class: II}
    not_matches: ["art. 3, comma 3, lett. c)"]
  - name: "weir of 5 m holding 50,000 m³"
    project: {work: {uses: [weir], height_m: 5, reservoir_m3: 50000}}
    expect: {values.required_use_class: II, values.highest_possible_use_class: II}
    not_matches: ["art. 3, comma 3, lett. d)"]
  - name: weir just over 5 m
    project: {work: {uses: [weir], height_m: 5.01, reservoir_m3: 1000}}
    expect: {values.required_use_class: III, values.highest_possible_use_class: III}
    matches: ["art. 3, comma 3, lett. d)"]
  - name: "weir holding 50,001 m³"
    project: {work: {uses: [weir], height_m: 3, reservoir_m3: 50001}}
    expect: {values.required_use_class: III, values.highest_possible_use_class: III}
    matches: ["art. 3, comma 3, lett. d)"]
  - name: wastewater plant
    project: {work: {uses: [wastewater_plant]}}
    expect: {values.required_use_class: III, values.highest_possible_use_class: III}
    matches: ["art. 3, comma 3, lett. e)"]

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
  - name: "any public sports facility"
    project: {work: {uses: [sports_facility]}}
    expect: {values.required_use_class: III, values.highest_possible_use_class: III}
    matches: ["art. 3, comma 2, lett. h)"]
  - name: "a gym"
    project: {work: {uses: [gym]}}
    expect: {values.required_use_class: III, values.highest_possible_use_class: III}
    matches: ["art. 3, comma 2, lett. h)"]
  - name: "a public pool"
    project: {work: {uses: [swimming_pool], open_to_public: true}}
    expect: {values.required_use_class: III, values.highest_possible_use_class: III}
    matches: ["art. 3, comma 2, lett. h) (piscine e campi)"]
  - name: "a fair for 101"
    project: {work: {uses: [trade_fair], capacity: 101, floor_area_m2: 900}}
    expect: {values.required_use_class: III, values.highest_possible_use_class: III}
    matches: ["art. 3, comma 2, lett. e)"]
  - name: "an exhibition hall for 101"
    project: {work: {uses: [exhibition_hall], capacity: 101}}
    expect: {values.required_use_class: III, values.highest_possible_use_class: III}
    matches: ["art. 3, comma 2, lett. e)"]
  - name: "an exhibition hall for 100"
    project: {work: {uses: [exhibition_hall], capacity: 100}}
    expect: {values.required_use_class: II, values.highest_possible_use_class: II}
  - name: "a nursery in a shared building"
    project: {work: {uses: [nursery], exclusive_use: false, significant_crowding: false}}
    expect: {values.required_use_class: II, values.highest_possible_use_class: II}
    not_matches: ["art. 3, comma 2, lett. b)"]
  - name: "a care home in a shared building"
    project: {work: {uses: [care_home], exclusive_use: false, significant_crowding: false}}
    expect: {values.required_use_class: II, values.highest_possible_use_class: II}
    not_matches: ["art. 3, comma 2, lett. c)"]
  - name: "a nursery with its offices"
    project: {work: {uses: [nursery, office]}}
    expect: {values.required_use_class: III, values.highest_possible_use_class: III}
    matches: ["art. 3, comma 2, lett. b)"]
  - name: "a care home with its offices"
    project: {work: {uses: [care_home, office]}}
    expect: {values.required_use_class: III, values.highest_possible_use_class: III}
    matches: ["art. 3, comma 2, lett. c)"]
  - name: "a factory's own silo"
    project: {work: {uses: [factory, silo], workers: 20, hazardous_activity: false, emergency_plans: [provincial]}}
    expect: {values.required_use_class: II, values.highest_possible_use_class: II}
  - name: "a factory's silo stated to be large"
    project: {work: {uses: [factory, silo], workers: 20, hazardous_activity: false, large_silo: true}}
    expect: {values.required_use_class: III, values.highest_possible_use_class: III}
    matches: ["art. 3, comma 2, lett. o)"]
  - name: "a station in a provincial plan"
    project: {work: {uses: [bus_station], emergency_plans: [provincial]}}
    expect: {values.required_use_class: IV, values.highest_possible_use_class: IV}
    matches: ["art. 2, comma 3, lett. i)"]
