# Conditions that the lists of works share. stated(…) counts a fact when the project gives it, and never asks for it.
values:
  - gives: is_private_work
    title: {en: "A private house, or a farm or garden work", it: "Abitazione privata, opera agricola o di pertinenza"}
    cites: &classes {NTC2008: "§2.4.2", NTC2018: "§2.4.2"}
    first:
      - {when: stated(work.publicly_owned) or stated(work.state_competence) or stated(work.open_to_public), value: false}
      - {when: "has(work.uses, 'dwelling', 'farm_building')", value: "only(work.uses, 'private', 'amenity', 'ancillary')"}
      - {when: given(work.open_to_public), value: "only(work.uses, 'private', 'amenity')"}
      - {value: "only(work.uses, 'private')"}

  - gives: is_plant
    title: {en: "A plant, farm or store, with its own offices", it: "Impianto, azienda agricola o deposito, con i propri uffici"}
    cites: *classes
    value: >-
      has(work.uses, 'industry', 'utility', 'farm_building', 'warehouse', 'silo')
      and only(work.uses, 'industry', 'utility', 'farm_building', 'ancillary')

  # Emergencies
  - gives: in_emergency_plan
    title: {en: Named in an emergency plan, it: Individuata in un piano di emergenza}
    cites: *classes
    value: has(work.emergency_plans, 'municipal', 'provincial', 'regional')

  - gives: has_planned_emergency_role
    title: {en: Houses emergency functions that a plan names, it: Ospita funzioni di emergenza previste da un piano}
    cites: *classes
    # Either fact is asked for only once the other is stated.
    applies: stated(work.hosts_emergency_functions) or given(work.emergency_plans)
    value: in_emergency_plan and work.hosts_emergency_functions

  # Hazardous activities
  - gives: is_stated_hazardous
    title: {en: Hazardous by its use or as stated, it: Pericolosa per destinazione o per dichiarazione}
    cites: *classes
    value: has(work.uses, 'hazardous_plant') or stated(work.hazardous_activity) or stated(work.major_accident_risk)

  - gives: is_hazardous_site
    title: {en: "A hazardous site, used only for industry or storage", it: "Sito pericoloso, a solo uso industriale o di deposito"}
    cites: *classes
    value: >-
      has(work.uses, 'industry', 'warehouse', 'silo') and only(work.uses, 'industry', 'ancillary')
      and (is_stated_hazardous or work.hazardous_activity)

  - gives: is_waste_site
    title: {en: A landfill or an incinerator, it: Discarica o inceneritore}
    cites: *classes
    value: has(work.uses, 'landfill', 'incinerator') and only(work.uses, 'landfill', 'incinerator', 'industry', 'ancillary')

  # Roads
  - gives: may_belong_to_a_road
    title: {en: May belong to a road, it: Può appartenere a una strada}
    cites: *classes
    value: has(work.uses, 'road_work', 'geotechnical') or given(work.road_type) or stated(work.regional_road)

  - gives: belongs_to_a_road
    title: {en: Belongs to a road, it: Appartiene a una strada}
    cites: *classes
    value: has(work.uses, 'road_work') or stated(work.regional_road) or (may_belong_to_a_road and work.road_type != 'no_road')
