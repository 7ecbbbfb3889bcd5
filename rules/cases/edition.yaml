# The dates in force of the two editions, and art. 2 of the decree of 17 January 2018 as amended in 2023.
base:
  site: {lat: 43.771, lon: 11.254}
cases:
  # The edition follows the date
  - name: no date and no edition
    expect: {values.edition: NTC2018}
    findings: {edition.in_force: null, edition.transition: null}
  - name: the day before NTC 2008
    project: {date: 2008-03-04}
    expect: {values.edition: NTC2008}
    findings: {edition.in_force: fail}
    says: {edition.in_force: neither edition}
  - name: the first day of NTC 2008
    project: {date: 2008-03-05}
    expect: {values.edition: NTC2008}
    findings: {edition.in_force: pass, edition.transition: null}
  - name: the last day of NTC 2008
    project: {date: 2018-03-21}
    expect: {values.edition: NTC2008}
    findings: {edition.in_force: pass, edition.transition: null}
  - name: the first day of NTC 2018
    project: {date: 2018-03-22}
    expect: {values.edition: NTC2018}
    findings: {edition.in_force: pass, edition.transition: null}
  - name: NTC 2018 a day early
    project: {date: 2018-03-21, edition: NTC2018}
    expect: {values.edition: NTC2018}
    findings: {edition.in_force: fail}
    says: {edition.in_force: came into force}

  # NTC 2008 after its replacement
  - name: with no date
    project: {edition: NTC2008}
    expect: {values.edition: NTC2008}
    findings: {edition.in_force: null, edition.transition: warning}
    not_asks: [transition.stage]
  - name: with no date, but a stage
    project: {edition: NTC2008, transition: {stage: not_begun}}
    findings: {edition.transition: fail}
  - name: with no stage
    project: {edition: NTC2008, date: 2018-03-22}
    findings: {edition.in_force: null, edition.transition: unknown}
    asks: [transition.stage]
    not_asks: [transition.handover_date]
  - name: works under way, public or not
    project: {transition: {stage: under_way}, edition: NTC2008, date: 2018-03-22}
    findings: {edition.transition: pass}
    says: {edition.transition: under way}
    not_asks: [transition.public_work]
  - name: nothing begun, public or not
    project: {transition: {stage: not_begun}, edition: NTC2008, date: 2018-03-22}
    findings: {edition.transition: fail}
    says: {edition.transition: had not reached}
    not_asks: [transition.public_work]
  - name: private design deposited
    project: {transition: {stage: design_deposited, public_work: false}, edition: NTC2008, date: 2018-03-22}
    findings: {edition.transition: pass}
    says: {edition.transition: private work}
    not_asks: [transition.handover_date]
  - name: design deposited by an owner not stated
    project: {transition: {stage: design_deposited}, edition: NTC2008, date: 2018-03-22}
    findings: {edition.transition: unknown}
    asks: [transition.public_work]
  - name: private, contract awarded
    project: {transition: {stage: contract_awarded, public_work: false}, edition: NTC2008, date: 2018-03-22}
    findings: {edition.transition: fail}
    says: {edition.transition: had not reached}
  - name: public, contract awarded, handed over on the last day
    project: {transition: {stage: contract_awarded, public_work: true, handover_date: 2025-03-22}, edition: NTC2008, date: 2018-03-22}
    findings: {edition.transition: pass}
    says: {edition.transition: public work}
  - name: public, contract awarded, handed over a day late
    project: {transition: {stage: contract_awarded, public_work: true, handover_date: 2025-03-23}, edition: NTC2008, date: 2018-03-22}
    findings: {edition.transition: fail}
    says: {edition.transition: after the deadline}
  - name: private, design commissioned
    project: {transition: {stage: design_commissioned, public_work: false}, edition: NTC2008, date: 2018-03-22}
    findings: {edition.transition: fail}
    says: {edition.transition: had not reached}
  - name: public, design commissioned, handed over on the last day
    project: {transition: {stage: design_commissioned, public_work: true, handover_date: 2025-03-22}, edition: NTC2008, date: 2018-03-22}
    findings: {edition.transition: pass}
    says: {edition.transition: public work}
  - name: public, design commissioned, handed over a day late
    project: {transition: {stage: design_commissioned, public_work: true, handover_date: 2025-03-23}, edition: NTC2008, date: 2018-03-22}
    findings: {edition.transition: fail}
    says: {edition.transition: after the deadline}
  - name: public, with no date of handover
    project: {transition: {stage: contract_awarded, public_work: true}, edition: NTC2008, date: 2018-03-22}
    findings: {edition.transition: unknown}
    asks: [transition.handover_date]

  # The State lists date from 29 October 2003
  - name: a major station on 2003-10-28
    project: {date: 2003-10-28, work: {uses: [major_railway_station]}}
    not_matches: ["Elenco A, 2.2"]
  - name: a major station on 2003-10-29
    project: {date: 2003-10-29, work: {uses: [major_railway_station]}}
    matches: ["Elenco A, 2.2"]
