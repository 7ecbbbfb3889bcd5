# Allegato B, Tabella 2, with ag in g.
base:
  date: 2020-06-01
cases:
  # Group 1
  - name: sardegna
    project: {site: {island: sardegna}}
    expect:
      hazard.table:
        - {TR: 30, ag: 0.0186, F0: 2.61, Tc_star: 0.273}
        - {TR: 50, ag: 0.0235, F0: 2.67, Tc_star: 0.296}
        - {TR: 72, ag: 0.0274, F0: 2.7, Tc_star: 0.303}
        - {TR: 101, ag: 0.0314, F0: 2.73, Tc_star: 0.307}
        - {TR: 140, ag: 0.0351, F0: 2.78, Tc_star: 0.313}
        - {TR: 201, ag: 0.0393, F0: 2.82, Tc_star: 0.322}
        - {TR: 475, ag: 0.05, F0: 2.88, Tc_star: 0.34}
        - {TR: 975, ag: 0.0603, F0: 2.98, Tc_star: 0.372}
        - {TR: 2475, ag: 0.0747, F0: 3.09, Tc_star: 0.401}
  - name: arcipelago-toscano
    project: {site: {island: arcipelago-toscano}}
    expect: {hazard.table.8.ag: 0.0747}
  - name: egadi
    project: {site: {island: egadi}}
    expect: {hazard.table.8.ag: 0.0747}
  - name: pantelleria
    project: {site: {island: pantelleria}}
    expect: {hazard.table.8.ag: 0.0747}
  - name: lampedusa
    project: {site: {island: lampedusa}}
    expect: {hazard.table.8.ag: 0.0747}
  - name: linosa
    project: {site: {island: linosa}}
    expect: {hazard.table.8.ag: 0.0747}
  - name: ponza
    project: {site: {island: ponza}}
    expect: {hazard.table.8.ag: 0.0747}
  - name: palmarola
    project: {site: {island: palmarola}}
    expect: {hazard.table.8.ag: 0.0747}
  - name: zannone
    project: {site: {island: zannone}}
    expect: {hazard.table.8.ag: 0.0747}

  # Group 2
  - name: ventotene
    project: {site: {island: ventotene}}
    expect:
      hazard.table:
        - {TR: 30, ag: 0.0239, F0: 2.61, Tc_star: 0.245}
        - {TR: 50, ag: 0.0303, F0: 2.61, Tc_star: 0.272}
        - {TR: 72, ag: 0.0347, F0: 2.61, Tc_star: 0.298}
        - {TR: 101, ag: 0.0389, F0: 2.66, Tc_star: 0.326}
        - {TR: 140, ag: 0.043, F0: 2.69, Tc_star: 0.366}
        - {TR: 201, ag: 0.0481, F0: 2.71, Tc_star: 0.401}
        - {TR: 475, ag: 0.06, F0: 2.92, Tc_star: 0.476}
        - {TR: 975, ag: 0.0707, F0: 3.07, Tc_star: 0.517}
        - {TR: 2475, ag: 0.0852, F0: 3.27, Tc_star: 0.564}
  - name: santo-stefano
    project: {site: {island: santo-stefano}}
    expect: {hazard.table.8.ag: 0.0852}

  # Group 3
  - name: ustica
    project: {site: {island: ustica}}
    expect:
      hazard.table:
        - {TR: 30, ag: 0.0429, F0: 2.5, Tc_star: 0.4}
        - {TR: 50, ag: 0.0554, F0: 2.5, Tc_star: 0.4}
        - {TR: 72, ag: 0.0661, F0: 2.5, Tc_star: 0.4}
        - {TR: 101, ag: 0.0776, F0: 2.5, Tc_star: 0.4}
        - {TR: 140, ag: 0.0901, F0: 2.5, Tc_star: 0.4}
        - {TR: 201, ag: 0.1056, F0: 2.5, Tc_star: 0.4}
        - {TR: 475, ag: 0.15, F0: 2.5, Tc_star: 0.4}
        - {TR: 975, ag: 0.1967, F0: 2.5, Tc_star: 0.4}
        - {TR: 2475, ag: 0.2725, F0: 2.5, Tc_star: 0.4}
  - name: tremiti
    project: {site: {island: tremiti}}
    expect: {hazard.table.8.ag: 0.2725}

  # Group 4
  - name: alicudi
    project: {site: {island: alicudi}}
    expect:
      hazard.table:
        - {TR: 30, ag: 0.035, F0: 2.7, Tc_star: 0.4}
        - {TR: 50, ag: 0.0558, F0: 2.7, Tc_star: 0.4}
        - {TR: 72, ag: 0.0807, F0: 2.7, Tc_star: 0.4}
        - {TR: 101, ag: 0.102, F0: 2.7, Tc_star: 0.4}
        - {TR: 140, ag: 0.1214, F0: 2.7, Tc_star: 0.4}
        - {TR: 201, ag: 0.146, F0: 2.7, Tc_star: 0.4}
        - {TR: 475, ag: 0.2471, F0: 2.7, Tc_star: 0.4}
        - {TR: 975, ag: 0.3212, F0: 2.7, Tc_star: 0.4}
        - {TR: 2475, ag: 0.4077, F0: 2.7, Tc_star: 0.4}
  - name: filicudi
    project: {site: {island: filicudi}}
    expect: {hazard.table.8.ag: 0.4077}

  # Group 5
  - name: panarea
    project: {site: {island: panarea}}
    expect:
      hazard.table:
        - {TR: 30, ag: 0.0618, F0: 2.45, Tc_star: 0.287}
        - {TR: 50, ag: 0.0817, F0: 2.48, Tc_star: 0.29}
        - {TR: 72, ag: 0.0983, F0: 2.51, Tc_star: 0.294}
        - {TR: 101, ag: 0.1166, F0: 2.52, Tc_star: 0.29}
        - {TR: 140, ag: 0.1354, F0: 2.56, Tc_star: 0.29}
        - {TR: 201, ag: 0.158, F0: 2.56, Tc_star: 0.292}
        - {TR: 475, ag: 0.22, F0: 2.58, Tc_star: 0.306}
        - {TR: 975, ag: 0.2823, F0: 2.65, Tc_star: 0.316}
        - {TR: 2475, ag: 0.3746, F0: 2.76, Tc_star: 0.324}
  - name: stromboli
    project: {site: {island: stromboli}}
    expect: {hazard.table.8.ag: 0.3746}
  - name: lipari
    project: {site: {island: lipari}}
    expect: {hazard.table.8.ag: 0.3746}
  - name: vulcano
    project: {site: {island: vulcano}}
    expect: {hazard.table.8.ag: 0.3746}
  - name: salina
    project: {site: {island: salina}}
    expect: {hazard.table.8.ag: 0.3746}
