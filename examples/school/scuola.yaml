# A project whose layer profile is a table beside it. The survey is made up.
name: Scuola primaria, Tolmezzo
date: 20/05/2024
site:
  municipality: Tolmezzo
  lat: 46°24'20"N
  lon: 13°00'55"E
  region: FVG
  zone: 2
work:
  uses: [scuola]
  emergency_plans: []
  hosts_emergency_functions: false
ground:
  reference_depth_m: 1.5
  surveys:
    - name: MASW 1
      method: MASW
      layers: masw.csv
topography:
  shape: pianeggiante
declared:
  VN: 50
  use_class: III
  subsoil: B
