# Model-written scraps of reports; see layouts.yaml. Each is followed by a class and a category.
- name: grid nodes before the site
  text: |
    Nodi del reticolo
    ID       Lon        Lat        Distanza [m]
    18950    11,3353    44,0152    3684
    18951    11,4048    44,0164    3227
    19172    11,3371    43,9652    4659
    19173    11,4065    43,9664    4308
    Coordinate del sito (ED50)
    Latitudine: 43,997436
    Longitudine: 11,374218
  reads: {site.lat: 43.997436, site.lon: 11.374218, site.datum: ED50}
- name: grid nodes as columns
  text: |
    Longitudine del sito   11.3742
    Latitudine del sito    43.9974
                   Punto 1    Punto 2    Punto 3    Punto 4
    Longitudine    11.3353    11.4048    11.3371    11.4065
    Latitudine     44.0152    44.0164    43.9652    43.9664
  reads: {site.lat: 43.9974, site.lon: 11.3742}
- name: degrees, minutes and seconds
  text: Il lotto ha coordinate 42°21'03.6"N 13°23'56.4"E (WGS84).
  reads: {site.lat: 42.351, site.lon: 13.399, site.datum: WGS84}
- name: UTM
  text: "Coordinate UTM WGS84 fuso 33N: E 368177, N 4689856"
  reads: {site.lat: 42.35, site.lon: 13.3995}
- name: an epicentre is not the site
  text: |
    Il terremoto del 2009, di magnitudo 6,3, ebbe epicentro a latitudine 42,342 e longitudine 13,380.

    Il sito ha latitudine 42,0478 e longitudine 13,9271.
  reads: {site.lat: 42.0478}
- name: the studio's town is not the site's
  text: |
    Studio Tecnico Associato
    Via Roma 12 - 60035 Jesi (AN)
    Tel. 0731 000000

    Nuovo capannone artigianale in Castelfidardo (AN), via dei Mestieri
    Ancona, 3 marzo 2021
  reads: {site.municipality: Castelfidardo, date: "2021-03-03"}
- name: a name of several words
  text: COMUNE DI SAN GIOVANNI IN PERSICETO PROVINCIA DI BOLOGNA
  reads: {site.municipality: San Giovanni in Persiceto}
- name: two towns of one name
  text: |
    Comune di Castro
    Provincia di Lecce
  reads: {site.municipality: Castro, site.province: Lecce}
- name: layers by their bottom, over a half-space
  text: |
    Strato   Profondità [m]   Spessore [m]   Vp [m/s]   Vs [m/s]
    1        2,5              2,5            380        160
    2        9,0              6,5            620        280
    3        ∞                ∞              1800       1.050
  reads: {ground.surveys.0.layers: [{thickness_m: 2.5, vs_m_s: 160}, {thickness_m: 6.5, vs_m_s: 280}, {vs_m_s: 1050}]}
- name: layers by their top
  text: |
    z [m]    Vs [m/s]
    0        160
    4        280
    12       410
  reads: {ground.surveys.0.layers: [{thickness_m: 4, vs_m_s: 160}, {thickness_m: 8, vs_m_s: 280}, {vs_m_s: 410}]}
- name: layers across the page
  text: |
    Modello medio
    Vs (m/s): 160, 280, 410
    Spessore (m): 4.0, 8.0
  reads: {ground.surveys.0.layers: [{thickness_m: 4, vs_m_s: 160}, {thickness_m: 8, vs_m_s: 280}, {vs_m_s: 410}]}
- name: layers as a list
  text: |
    - da 0 a 4 m: limi, Vs = 160 m/s;
    - da 4 a 12 m: sabbie, Vs = 280 m/s;
    - oltre 12 m: ghiaie, Vs = 410 m/s.
  reads: {ground.surveys.0.layers: [{thickness_m: 4, vs_m_s: 160}, {thickness_m: 8, vs_m_s: 280}, {vs_m_s: 410}]}
- name: layers with a total row
  text: |
    Strato      hi (m)    Vsi (m/s)    hi/Vsi
    Riporto     4,0       160          0,025
    Sabbie      8,0       280          0,029
    Substrato   18,0      410          0,044
    Totale      30,0                   0,098
  reads: {ground.surveys.0.layers: [{thickness_m: 4, vs_m_s: 160}, {thickness_m: 8, vs_m_s: 280}, {thickness_m: 18, vs_m_s: 410}]}
- name: a table of surveys
  text: |
    Prova      Vs,eq [m/s]    Categoria
    MASW 1     312            C
    MASW 2     335            C
  reads: {ground.surveys.0.vs_eq_m_s: 312, ground.surveys.1.vs_eq_m_s: 335, declared.vs_eq: null}
- name: layers by their blow counts
  text: |
    Strato   Spessore [m]   NSPT
    1        12             14
    2        18             35
  reads: {ground.surveys.0.layers: [{thickness_m: 12, n_spt: 14}, {thickness_m: 18, n_spt: 35}]}
- name: a date and a use in the opening lines
  text: "Comune di Firenze - nota del 15 febbraio 2019, redatta secondo il DM 17.01.2018.\nEdificio per civile abitazione. Vita nominale VN = 50 anni."
  reads: {date: "2019-02-15", work.uses: [dwelling], edition: NTC2018}
- name: the client is not the use
  text: |
    Dipartimento della Protezione Civile

    Università degli Studi

    Realizzazione di una palazzina residenziale
  reads: {work.uses: [dwelling]}
- name: a drawing's labels are no title
  text: "TAV. S3 - PIANTA FONDAZIONI 1:50\n\nSEZ. A-A magrone sp. 10"
  reads: {work: null}
- name: the edition among ticked boxes
  text: "Norma applicata    ☐ D.M. 14/01/2008    ☒ D.M. 17/01/2018"
  reads: {edition: NTC2018}
