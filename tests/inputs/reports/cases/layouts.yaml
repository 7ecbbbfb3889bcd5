# Model-written scraps of reports. `reads` must be read so; null means that the fact must be left out.
# A path that starts with a limit state stands under declared.limit_states.
- name: states as columns, two directions under each
  text: |
    Parametri sismici
    Vita nominale     : 50
    Classe d'uso      : 2
                                    SLV         SLC         SLD         SLO
    Tempo di ritorno                475         975         50          30
    Accelerazione sismica           0.251       0.331       0.083       0.063
    Coefficiente Fo                 2.365       2.400       2.330       2.350
    Periodo TC*                     0.361       0.382       0.290       0.275
    Coefficiente Ss                 1.16        1.08        1.20        1.20
    Coefficiente di amplificazione topografica St    1.00    1.00    1.00    1.00
    Prodotto Ss · St                1.16        1.08        1.20        1.20
    Periodo TB                      0.16        0.17        0.14        0.13
    Periodo TC                      0.49        0.51        0.41        0.39
                                    x     y     x     y     x     y     x     y
    Coefficiente η                  0.32  0.32  1.00  1.00  *     *     *     *
  reads: {SLV.ag: 0.251, SLO.TR: 30, SLC.Tc_star: 0.382, SLD.S: 1.2, SLV.TC: 0.49, declared.ST: 1, declared.use_class: II, SLD.eta: null}
- name: a block for each state, Tc without its star
  text: |
    DATI DI PROGETTO
    Normativa                                          NTC-2018
    Vita nominale costruzione                          50 anni
    Classe d'uso costruzione                           III
    Vita di riferimento                                75 anni
    Spettro di risposta                                Stato limite ultimo slv
    Probabilita' di superamento periodo di riferimento 10
    Tempo di ritorno del sisma                         712 anni
    Localita'                                          Udine - (UD)
    ag/g                                               0.243
    F0                                                 2.46
    Tc                                                 0.34
    Categoria del suolo                                B
    Fattore topografico                                1
    STATO LIMITE ULTIMO
    Coefficiente di smorzamento                        5%
    Eccentricita' accidentale                          5%
    Fattore q di struttura per sisma orizzontale       qor=3.12
    Duttilita'                                         Bassa Duttilita'
  reads: {SLV.ag: 0.243, SLV.Tc_star: 0.34, SLV.TC: null, SLV.TR: 712, SLV.PVR: 0.1, declared.VR: 75, declared.ST: 1, structure.q: 3.12, structure.ductility_class: B,
          site.municipality: Udine, edition: NTC2018, structure.damping_pct: 5, analysis.eccentricity_pct: 5}
- name: units in angle brackets, several behaviour factors
  text: |
    Sito di costruzione: Via Verdi, Prato LON. 11.09650 LAT. 43.88050
    Contenuto tra ID reticolo: 19612 19613 19390 19391
    TCC   TR      Ag    FO    FV    TC*   SS    CC    S     TC    TB    TD
                  <g>
    SLD   50    0.0585  2.55  0.83  0.27  1.50  1.62  1.50  0.43  0.14  1.83
    SLV   475   0.1412  2.41  1.22  0.30  1.50  1.56  1.50  0.47  0.16  2.16
    Edificio esistente: No
    Vita nominale VN: 50.00
    Classe d'uso: Classe II
    SL Esercizio: SLO-Pvr No, SLD-Pvr 63.00
    SL Ultimi: SLV-Pvr 10.00, SLC-Pvr No
    Classe di duttilità: Classe B
    Struttura regolare in altezza: No
    Categoria del suolo di fondazione: C
    Categoria topografica: T1 - Superficie pianeggiante, pendii e rilievi isolati con inclinazione media i ≤ 15°
    Coeff. amplificazione topografica ST: 1.00
    Tipologia strutturale: c.a. o prefabbricata a telaio a più piani e più campate
    Fattore di comportamento dissipativo (q): 3.12
    Fattore di comportamento non dissipativo (qND): 1.50
    Fattore di comportamento per SLD (qD): 1.50
    Fattore di comportamento per sisma verticale (qv): 1.50
    Smorzamento spettro: 5.00 <%>
  reads: {site.lat: 43.8805, site.lon: 11.0965, SLD.ag: 0.0585, SLV.TB: 0.16, SLV.Fv: 1.22, declared.use_class: II, declared.subsoil: C, structure.q: 3.12, structure.q_sld: 1.5,
          structure.q_vertical: 1.5, structure.regular_in_height: false, topography.shape: null, declared.ST: 1, structure.ductility_class: B}
- name: one row of abbreviated headings
  text: |
    Dati generali analisi sismica
    Ang   NV   CD   MP   Dir   TS      EcA   IrTmp   C.S.T.   RP   RH   ξ
    [°]                                                                 [%]
    0     15   B    ca   X     [T+C]   S     N       C        NO   SI   5

    Cl Ed   VN    VR    Lat.       Long.      Qg    CTop   ST
            [t]   [t]   [°ssdc]    [°ssdc]    [m]
    3       50    75    40.914400  14.790600  348   T2     1,20
  reads: {declared.subsoil: C, declared.use_class: III, declared.VN: 50, declared.VR: 75, declared.topography: T2, declared.ST: 1.2, site.lat: 40.9144, structure.damping_pct: 5}
- name: headings of several lines, accelerations in m/s²
  text: |
    Coefficienti sismici [N.T.C.]
    Tipo opera:        2 - Opere ordinarie
    Classe d'uso:      Classe II
    Vita nominale:     50,0 [anni]
    Categoria sottosuolo:   C
    S.L.            TR               ag          F0        TC*
    Stato limite    Tempo ritorno    [m/s²]      [-]       [sec]
                    [anni]
    S.L.O.          30,0             0,45        2,48      0,26
    S.L.D.          50,0             0,57        2,48      0,27
    S.L.V.          475,0            1,62        2,40      0,31
    Coefficienti sismici orizzontali e verticali
    Opera:   Stabilità dei pendii e Fondazioni
    S.L.            amax      beta     kh        kv
    Stato limite    [m/s²]    [-]      [-]       [sec]
    S.L.O.          0,675     0,2      0,0138    0,0069
    S.L.V.          2,3696    0,24     0,058     0,029
  reads: {SLV.ag: 0.16514, SLD.TR: 50, SLV.amax: 0.24155, geotechnics.declared.SLV.kh: 0.058, geotechnics.declared.SLV.kv: 0.029}
- name: SLU and SLE in blocks, with formulas
  text: |
    Muro di sostegno a mensola
    Sisma
    Combinazioni SLU
    Accelerazione al suolo ag                                     1.85 [m/s^2]
    Coefficiente di amplificazione per tipo di sottosuolo (S)     1.20
    Coefficiente di amplificazione topografica (St)               1.20
    Coefficiente riduzione (βm)                                   0.24
    Rapporto intensità sismica verticale/orizzontale              0.50
    Coefficiente di intensità sismica orizzontale (percento)      kh=(ag/g*βm*St*S) = 6.52
    Coefficiente di intensità sismica verticale (percento)        kv=0.50 * kh = 3.26
    Combinazioni SLE
    Accelerazione al suolo ag                                     0.71 [m/s^2]
    Coefficiente di amplificazione per tipo di sottosuolo (S)     1.20
    Coefficiente di amplificazione topografica (St)               1.20
  reads: {SLV.ag: 0.18858, SLV.SS: 1.2, SLV.S: null, SLD.ag: 0.07238, declared.ST: 1.2, geotechnics.declared.SLV.kh: 0.0652, geotechnics.declared.SLV.kv: 0.0326}
- name: two states side by side
  text: |
    Azione sismica
    STATO LIMITE     SLD                 STATO LIMITE     SLV
    ag               0,061 g             ag               0,158 g
    Fo               2,501               Fo               2,430
    TC*              0,271 s             TC*              0,297 s
  reads: {SLD.ag: 0.061, SLV.ag: 0.158, SLV.F0: 2.43, SLD.Tc_star: 0.271}
- name: states that span their columns
  text: |
    Pericolosità sismica
                    SLD                       SLV
    Sito      ag/g    F0     Tc*       ag/g    F0     Tc*
    Scuola    0,061   2,501  0,271     0,158   2,430  0,297
  reads: {SLD.ag: 0.061, SLV.ag: 0.158, SLV.F0: 2.43, SLD.Tc_star: 0.271}
- name: single spaces only
  text: |
    Parametri di pericolosità sismica
    Stato limite Tr [anni] ag [g] Fo Tc* [s]
    Operatività (SLO) 30 0,049 2,471 0,255
    Danno (SLD) 50 0,061 2,501 0,271
    Salvaguardia vita (SLV) 475 0,158 2,430 0,297
    Prevenzione collasso (SLC) 975 0,201 2,440 0,305
    Periodo di riferimento per l'azione sismica: 50
  reads: {SLO.TR: 30, SLD.ag: 0.061, SLC.F0: 2.44, SLV.Tc_star: 0.297, declared.VR: 50}
- name: states named only in words
  text: |
    Azione sismica
    Stato limite      PVR    TR     ag/g     F0      T*c
    Operatività       81%    45     0.058    2.49    0.27
    Danno             63%    75     0.072    2.47    0.28
    Vita              10%    712    0.183    2.42    0.30
    Collasso          5%     1.462  0.231    2.44    0.31
  reads: {SLO.PVR: 0.81, SLD.ag: 0.072, SLV.TR: 712, SLC.TR: 1462}
- name: groups of states in the first column
  text: |
    Azione sismica
    Stati limite           TR     ag       F0      Tc*
    SLE        SLO         30     0,049    2,471   0,255
               SLD         50     0,061    2,501   0,271
    SLU        SLV         475    0,158    2,430   0,297
               SLC         975    0,201    2,440   0,305
  reads: {SLO.ag: 0.049, SLD.ag: 0.061, SLV.ag: 0.158, SLC.ag: 0.201}
- name: the nine return periods are no limit states
  text: |
    Classe d'uso: III
    Categoria di sottosuolo: B
    TR [anni]   ag [g]   F0      Tc* [s]
    30          0,049    2,471   0,255
    50          0,061    2,501   0,271
    72          0,071    2,481   0,275
    101         0,083    2,461   0,281
    475         0,158    2,430   0,297
    975         0,201    2,440   0,305
  reads: {declared.limit_states: null}
- name: the vertical sheet is not the horizontal one
  text: |
    Parametri e punti dello spettro di risposta orizzontale per lo stato limite: SLV
    ag      0,175 g
    Fo      2,421
    TC*     0,334 s
    SS      1,200
    q       3,000
    S       1,200
    h       0,333
    TB      0,152 s
    Parametri e punti dello spettro di risposta verticale per lo stato limite: SLV
    STATO LIMITE    SLV
    agv     0,099 g
    SS      1,000
    ST      1,000
    q       1,500
    TB      0,050 s
    TC      0,150 s
    TD      1,000 s
    Fv      1,367
    S       1,000
    η       0,667
    T [s]     Se [g]
    0,000     0,099
    0,050     0,159
    0,150     0,159
    0,235     0,102
    0,320     0,075
    0,405     0,059
    1,000     0,024
  reads: {SLV.SS: 1.2, SLV.TB: 0.152, SLV.TC: null, SLV.TD: null, SLV.q: 3, SLV.eta: 0.333, SLV.Fv: 1.367, structure.q_vertical: 1.5, SLV.spectrum: null, SLV.vertical_spectrum.1: [0.05, 0.159]}
- name: a spectrum for each state in one table, in m/s²
  text: |
    Stato limite   ag [g]   F0     Tc* [s]
    SLD            0.061    2.50   0.27
    SLV            0.158    2.43   0.30
    Ordinate degli spettri
    T [s]    SLD      SLV
    0.00     0.718    1.860
    0.10     1.520    1.600
    0.20     1.795    1.507
    0.40     1.700    1.507
    1.00     0.690    0.630
    2.00     0.320    0.315
  reads: {SLV.spectrum.0: [0, 0.189602], SLD.spectrum.5: [2, 0.03262]}
- name: a spectrum folded into two pairs of columns
  text: |
    SLV: ag = 0,158 g; F0 = 2,43; Tc* = 0,30 s
    Spettro di progetto SLV
    T [s]    Sd [g]      T [s]    Sd [g]
    0,00     0,190       1,00     0,064
    0,14     0,154       2,00     0,032
    0,42     0,154       3,00     0,032
    0,70     0,092       4,00     0,032
  reads: {SLV.spectrum.4: [1, 0.064], SLV.spectrum.7: [4, 0.032], SLV.F0: 2.43}
- name: accelerations in tenths of g and in per cent
  text: |
    Azione sismica
    SL     ag [g/10]   F0     Tc*     amax [%g]
    SLD    0,612       2,50   0,27    7,3
    SLV    1,584       2,43   0,30    19,0
  reads: {SLV.ag: 0.1584, SLV.amax: 0.19}
- name: m/s² with no unit, told by TD
  text: |
    Azione sismica
    SL     ag      F0     Tc*     TD
    SLD    0,25    2,55   0,21    1,70
    SLV    0,54    2,66   0,29    1,82
  reads: {SLV.ag: 0.05505, SLD.ag: 0.02548}
- name: m/s² with no unit, told by the site
  text: |
    Latitudine 45.4642  Longitudine 9.1900
    SL     ag      F0     Tc*
    SLD    0,24    2,55   0,19
    SLV    0,49    2,66   0,28
  reads: {SLV.ag: 0.04995}
- name: a wrong number is not repaired
  text: |
    SL     ag [g]   F0     Tc*     TB      TC      TD
    SLV    0,158    2,43   0,30    0,140   0,320   2,232
  reads: {SLV.TC: 0.32, SLV.TB: 0.14}
- name: capacity is not demand
  text: |
    Domanda sismica
    SL     TR     ag [g]   F0     Tc*
    SLV    475    0,158    2,43   0,30
    Capacità della struttura
    SL     TR     ag [g]
    SLV    112    0,087
  reads: {SLV.ag: 0.158, SLV.TR: 475}
- name: a caption under its table names the state
  text: |
    Azione sismica
    ag [g]    F0      Tc* [s]    SS
    0,061     2,501   0,271      1,20
    Tabella 4 - Parametri per lo SLD

    ag [g]    F0      Tc* [s]    SS
    0,158     2,430   0,297      1,20
    Tabella 5 - Parametri per lo SLV
  reads: {SLD.ag: 0.061, SLV.ag: 0.158}
- name: a caption over its table names the state
  text: |
    Tabella 4 - Parametri per lo SLD
    ag [g]    F0      Tc* [s]    SS
    0,061     2,501   0,271      1,20

    Tabella 5 - Parametri per lo SLV
    ag [g]    F0      Tc* [s]    SS
    0,158     2,430   0,297      1,20
  reads: {SLD.ag: 0.061, SLV.ag: 0.158}
- name: description, symbol, value and unit in four columns
  text: |
    Stato limite di salvaguardia della vita
    Descrizione                                        Simbolo   Valore   U.M.
    Accelerazione orizzontale massima del terreno      ag        1,55     m/s²
    Fattore di amplificazione dello spettro            F0        2,43     -
    Periodo di inizio del tratto a velocità costante   TC*       0,30     s
    Coefficiente di sottosuolo                         CC        1,56     -
    Coefficiente che tiene conto del sottosuolo        S         1,47     -
  reads: {SLV.ag: 0.158, SLV.F0: 2.43, SLV.Tc_star: 0.3, SLV.CC: 1.56, SLV.S: 1.47, SLV.SS: null}
- name: symbol, value and description
  text: |
    Parametri allo SLV
    ag = 0,158 g       accelerazione orizzontale massima al sito
    F0 = 2,430         fattore di amplificazione spettrale
    T*C = 0,297 s      periodo di inizio del tratto a velocità costante
    S = SS·ST = 1,47 · 1,0 = 1,47
    TC = CC × T*C = 0,465 s
    TB = TC/3 = 0,155 s
    TD = 4,0·ag/g + 1,6 = 2,232 s
  reads: {SLV.ag: 0.158, SLV.Tc_star: 0.297, SLV.S: 1.47, SLV.TC: 0.465, SLV.TB: 0.155, SLV.TD: 2.232, SLV.SS: 1.47, declared.ST: 1}
- name: ticked boxes
  text: |
    Classe d'uso:   ☐ I   ☐ II   ☒ III   ☐ IV
    Categoria di sottosuolo:   ☐ A  ☒ B  ☐ C  ☐ D  ☐ E
    Categoria topografica:  [X] T1  [ ] T2  [ ] T3  [ ] T4
  reads: {declared.use_class: III, declared.subsoil: B, declared.topography: T1}
- name: dotted leaders, and a table of contents
  text: |
    INDICE
    1 Premessa .......................... 2
    2 Vita nominale ..................... 3
    3 Classe d'uso ...................... 4
    4 Periodo di riferimento ............ 5

    1. Premessa
    Dati sismici
    Vita nominale ....................... 50
    Classe d'uso ........................ II
    Categoria di sottosuolo ............. C
  reads: {declared.VN: 50, declared.use_class: II, declared.VR: null, declared.subsoil: C}
- name: values under their labels
  text: |
    Azione sismica
    Classe d'uso
    III
    Categoria di sottosuolo
    C - Depositi mediamente addensati
    Vita nominale
    50 anni
  reads: {declared.VN: 50, declared.use_class: III, declared.subsoil: C}
- name: lost ligatures and split numbers
  text: |
    Categoria topograca: T2
    Coeciente di amplicazione topograca: 1,2
    Stato limite SLV
    ag = 0, 130g
    Fo = 2, 654
  reads: {declared.topography: T2, declared.ST: 1.2, SLV.ag: 0.13, SLV.F0: 2.654}
- name: English
  text: |
    Seismic action according to NTC 2018
    Nominal life: 50 years
    Use class: III
    Ground type: C
    Topographic category: T1
    Behaviour factor q = 1.5
    Limit state   Return period   ag/g    F0     Tc*
    SLV           712             0.183   2.42   0.30
  reads: {declared.VN: 50, declared.use_class: III, declared.subsoil: C, SLV.TR: 712, structure.q: 1.5, edition: NTC2018}
- name: directions with their own q
  text: |
    Classe d'uso: II
    Categoria di sottosuolo: B
    Fattore di comportamento in direzione X (qx):  3,90
    Fattore di comportamento in direzione Y (qy):  3,00
    Fattore di comportamento in direzione Z (qz):  1,50
  reads: {structure.q_x: 3.9, structure.q_y: 3, structure.q_vertical: 1.5, structure.q: null}
- name: keys of an export file
  text: |
    [SISMA]
    VITA_NOMINALE=50
    CLASSE_USO=2
    CAT_SUOLO=C
    LAT=43.7696
    LON=11.2558
    AG_SLV=0.131
    F0_SLV=2.413
    TC*_SLV=0.302
  reads: {declared.VN: 50, declared.use_class: II, declared.subsoil: C, site.lat: 43.7696, SLV.ag: 0.131, SLV.Tc_star: 0.302}
- name: results by combination are no parameters
  text: |
    Classe d'uso: II
    Categoria di sottosuolo: B
    Verifiche sismiche delle travi
    Comb.   S      CC    q
    SLV     1,25   1,10  2,5
    SLV     1,35   2,10  3,5
    SLV     2,25   1,40  2,5
  reads: {declared.limit_states: null, structure.q: null}
- name: the analysis
  text: |
    Miglioramento sismico di una palazzina
    Classe d'uso: II
    Categoria di sottosuolo: B
    Tipo di analisi: Dinamica lineare
    Eccentricità accidentale [%]: 5
    Massa partecipante totale in direzione X: 92,4 %
    Massa partecipante totale in direzione Y: 88,1 %
    Peso sismico totale: 125000 daN
    Periodo fondamentale T1 = 0,42 s
    Livello di conoscenza: LC2
    Fattore di confidenza FC = 1,20
  reads: {analysis.method: modal, analysis.eccentricity_pct: 5, analysis.participating_mass_pct.x: 92.4, analysis.participating_mass_pct.y: 88.1, analysis.weight_kn: 1250,
          structure.period_s: 0.42, existing.knowledge_level: LC2, existing.confidence_factor: 1.2}
- name: one space between label and value
  text: |
    * Tipo di Terreno C
    * Vn - Cu - Vr     50 - 1,0 - 50
    * Classe di duttilità impostata Bassa
    * Fattore di struttura q per sisma orizzontale 2.76
    * Smorzamento Viscoso ( 0.05 = 5% ) 0.05
    Spettro SLVh
    * ag/g 0.1441
  reads: {declared.subsoil: C, declared.VR: 50, structure.ductility_class: B, structure.q: 2.76, structure.damping_pct: 5, SLV.ag: 0.1441}
- name: a life among ticked boxes
  text: |
    Vita nominale    ☐ 10 anni ☒ 50 anni ☐ 100 anni
    Categoria di sottosuolo    B
  reads: {declared.VN: 50}
- name: a row of states with no heading over them
  text: |
    Azione sismica
              TR     ag/g     FO       TC*    CC     Ss     Pga (ag*S) (m/s^2)
    SLD       50     0.0915   2.4511   0.26   1.44   1.20   1.077
  reads: {SLD.TR: 50, SLD.ag: 0.0915, SLD.SS: 1.2, SLD.amax: 0.10979}
- name: a form whose headings carry the probabilities
  text: |
    Denominazione    Ospedale civile    Anno    1974
    Parametro relativo a suolo rigido          SLD (63%)    SLV (10%)
    1) Accelerazione massima ag (g)            0,127        0,346
    2) Fattore di amplificazione Fo            2,383        2,368
  reads: {SLD.ag: 0.127, SLV.F0: 2.368, SLV.PVR: 0.1, work.uses: [hospital]}
- name: a row of units, and another table after
  text: |
    S.L.   ag      F0      TC*     TB      TC
    -      g       -       s       s       s
    SLV    0.263   2.437   0.424   0.197   0.591
    Superfici
    Nr     Xc      Yc      R       Fs      Fs,min
    1      0.3     2.5     0.5     0.2     0.9
  reads: {SLV.TC: 0.591, SLV.Tc_star: 0.424}
- name: a form with dotted lines and a box on each line
  text: |
    Comune: ....Avezzano.... Via: ....degli Eroi....
    ■ NTC 2018 □ NTC 2008
    Latitudine ....42,03012.... Longitudine ....13,43114.... □ ED50 ■ WGS84
    Categoria di sottosuolo: A ☐ B ☐ C ☒ D ☐
    Classe d'uso:
    □ I - presenza occasionale di persone
    ■ II - normali affollamenti
    □ III - affollamenti significativi
    Data ....17/10/2022....
  reads: {site.municipality: Avezzano, site.lat: 42.03012, site.datum: WGS84, declared.subsoil: C, declared.use_class: II, edition: NTC2018, date: "2022-10-17"}
- name: boxes as bullets
  text: |
    □ Classe d'uso: II
    □ Categoria di sottosuolo: C
  reads: {declared.use_class: II, declared.subsoil: C}
- name: dots that part statements, and one that multiplies
  text: |
    Vn / Classe / Cu ....: 50 / II / 1.0
    Stato limite SLV
    TR = 475 anni · ag = 0.1828 g · F0 = 2.476
    SS = 1.428 · CC = 1.565 · S = 1.428 · η = 1.000
    kh = 0,062
    kv = 0,5 · kh = 0,031
  reads: {declared.VN: 50, declared.use_class: II, SLV.TR: 475, SLV.ag: 0.1828, SLV.SS: 1.428, SLV.CC: 1.565, SLV.eta: 1, geotechnics.declared.SLV.kv: 0.031}
- name: columns divided by semicolons, one field empty
  text: |
    Stato limite;Tr;ag(g);F0;Tc*(s);Ss;Cc;TB(s)
    SLD;50;0,0914;2,356;0,276;;1,606;0,148
    SLV;475;0,2279;2,385;0,309;1,374;1,547;0,159
  reads: {SLD.SS: null, SLD.CC: 1.606, SLV.ag: 0.2279, SLV.SS: 1.374, SLV.TB: 0.159}
- name: a row of choices with a coefficient in brackets
  text: |
    Vita nominale     Classe d'uso       Sottosuolo     Topografia
    50 anni           III (CU = 1,5)     C              T1

    Sito: E 12.2181, N 46.1452.
  reads: {declared.VN: 50, declared.use_class: III, declared.CU: 1.5, declared.subsoil: C, declared.topography: T1, site.lat: 46.1452}
