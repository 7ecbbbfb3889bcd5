# Model-written scraps of reports; see layouts.yaml. Each holds something that only looks like a declaration.
- name: a legend lists the choices
  text: |
    Classe d'uso: II
    Categoria di sottosuolo: C
    Categoria topografica: T2
    Regolarità in pianta: NO
    LEGENDA:
    CD       Classe di duttilità: [A] = Alta - [B] = Media - [ND] = Non dissipativa.
    C.S.T.   Categoria di sottosuolo: [A] = Ammassi rocciosi - [B] = Rocce tenere - [C] = Depositi.
    RP       Regolarità in pianta: [SI] = Struttura regolare - [NO] = Struttura non regolare.
    CTop     Categoria topografica: T1 superficie pianeggiante; T2 pendii; T3 e T4 rilievi.
  reads: {declared.subsoil: C, declared.topography: T2, structure.regular_in_plan: false, structure.ductility_class: null, topography: null}
- name: q by direction and by kind of check
  text: |
    Classe d'uso: II
    Categoria di sottosuolo: C
    Fattori di comportamento utilizzati
                Dissipativi    Non dissipativi
    q SLU x     3.120          1.500
    q SLU y     3.120          1.500
    q SLU z     1.500          -
  reads: {structure.q: 3.12, structure.q_vertical: 1.5, structure.q_y: null}
- name: a general q after the last state's block
  text: |
    Valori per SLV:
    ag    0.158
    Fo    2.43
    Valori per SLD:
    ag    0.061
    Fo    2.50
    Coeff. di amplificazione topografica ST = 1.0
    Fattore di struttura q = 3.9
  reads: {structure.q: 3.9, SLD.q: null, structure.q_sld: null, SLD.ST: null, declared.ST: 1}
- name: the type of work before its life
  text: |
    Vita nominale: 2 - Opere ordinarie, 50 anni
    Classe d'uso: II - Affollamento normale
    Categoria topografica: 1
  reads: {declared.VN: 50, declared.topography: T1}
- name: the theory chapter of a program
  text: |
    SS (amplificazione stratigrafica): 0.90 ≤ SS ≤ 1.80. Il valore di ST dipende dalla categoria topografica:

    T1 (ST = 1.0) T2 (ST = 1.20) T3 (ST = 1.20) T4 (ST = 1.40).

    Allo SLV si ha kh = βm·amax/g e kv = ±0,5 kh. In ogni caso VR deve essere maggiore o uguale a 35 anni.

    Nella vecchia ordinanza S = 1.25 per i suoli B, C ed E.

    Classe d'uso: II
    Categoria di sottosuolo: C
    SL     ag [g]   F0     Tc*
    SLV    0,158    2,43   0,30
  reads: {declared.ST: null, declared.topography: null, declared.VR: null, SLV.S: null, SLV.SS: null, geotechnics: null}
- name: an annex made with older software
  text: |
    Il progetto è redatto secondo le NTC 2018.
    Classe d'uso: II
    SL     ag [g]   F0     Tc*
    SLV    0,158    2,43   0,30

    7. Allegato: prova MASW
    Vs30 [m/s] ................. 312
    Normativa applicata ........ Decreto Ministeriale del 14-01-2008
    Tipo di suolo .............. C
  reads: {edition: NTC2018, declared.vs_eq: 312, declared.subsoil: C}
- name: the hazard at the four nodes
  text: |
    Stato limite SLV
    Nodo     ag [g]    F0      Tc*
    18950    0,201     2,37    0,29
    18951    0,207     2,36    0,29
    19172    0,190     2,39    0,29
    19173    0,196     2,38    0,29
    Sito     0,203     2,372   0,288
  reads: {SLV.ag: 0.203, SLV.F0: 2.372}
- name: on rock and at the surface
  text: |
    Allo SLV l'accelerazione su suolo rigido è ag = 0,158 g; l'accelerazione massima attesa al sito è quindi pari a 0,232 g.
    SL     ag [g]   F0     Tc*    SS
    SLV    0,158    2,43   0,30   1,47
  reads: {SLV.ag: 0.158, SLV.amax: 0.232}
- name: the spectrum on rock beside that of the site
  text: |
    Classe d'uso: II
    Categoria di sottosuolo: C
    Spettro di riferimento su suolo rigido (categoria A)
    SL     ag [g]   F0     Tc*    SS     TB      TC      TD
    SLV    0,158    2,43   0,30   1,00   0,100   0,300   2,232
    Spettro del sito
    SL     ag [g]   F0     Tc*    SS     TB      TC      TD
    SLV    0,158    2,43   0,30   1,47   0,156   0,469   2,232
  reads: {declared.subsoil: C, SLV.SS: 1.47, SLV.TC: 0.469}
- name: both components in one table
  text: |
    Azione sismica
    Componente     SL     ag      F0     SS     TB      TC      TD
    Orizzontale    SLV    0,158   2,43   1,47   0,156   0,469   2,232
    Verticale      SLV    0,158   2,43   1,00   0,050   0,150   1,000
  reads: {SLV.SS: 1.47, SLV.TD: 2.232}
- name: both components as columns
  text: |
    Spettro SLV
    Parametro    Orizzontale    Verticale
    ag           0,158 g        0,085 g
    SS           1,47           1,00
    TB           0,156          0,050
    TD           2,232          1,000
    q            3,00           1,50
  reads: {SLV.ag: 0.158, SLV.SS: 1.47, SLV.TD: 2.232, structure.q: 3, structure.q_y: null}
- name: the life of the construction phase
  text: |
    Per l'opera definitiva si assume una vita nominale di 100 anni e la classe d'uso III; categoria di sottosuolo B.

    Per le opere provvisionali si assume invece una vita nominale di 10 anni.
  reads: {declared.VN: 100}
- name: the class before a change of use
  text: |
    Categoria di sottosuolo: B
    Classe d'uso attuale: II
    Classe d'uso di progetto: III
  reads: {declared.use_class: III}
- name: the frequency of the ground is no F0
  text: |
    Classe d'uso II; categoria di sottosuolo C. Allo SLV la misura HVSR dà f0 = 2,3 Hz e l'argilla ha cu = 1,2 kg/cm² e Cc = 0,25.
  reads: {declared.limit_states: null, declared.CU: null}
- name: a table over two pages
  text: "Studio tecnico - Relazione\nAzione sismica\nSL     TR    ag [g]   F0     Tc*\nSLO    30    0,049    2,47   0,25\nSLD    50    0,061    2,50   0,27\npag. 1\n\fStudio tecnico - Relazione\nSLV    475   0,158    2,43   0,30\nSLC    975   0,201    2,44   0,31\npag. 2\n"
  reads: {SLD.ag: 0.061, SLV.ag: 0.158, SLC.TR: 975}
- name: two columns of text
  text: |
    La struttura in progetto ricade nella          Il terreno di sedime è costituito da
    classe d'uso III e ha dunque una vita          ghiaie addensate e appartiene alla
    nominale di 50 anni, come stabilito            categoria di sottosuolo B, come risulta
    con il committente della nuova opera.          dalle prove eseguite nel mese scorso.
    Per lo stato limite di salvaguardia            Per lo stato limite di danno si ricava
    della vita si ricava dal reticolo un           invece dal reticolo nazionale un valore
    valore di ag pari a 0,158 g, che viene         di ag pari a 0,061 g, che viene usato
    usato per tutte le verifiche svolte.           per le verifiche degli spostamenti.
  reads: {declared.VN: 50, declared.subsoil: B, SLV.ag: 0.158, SLD.ag: 0.061}
- name: a table's headings stop at its title
  text: |
    Classe d'uso: II
    Categoria di sottosuolo: C
    D      Depositi sciolti o molli potenti più di 30 m, con valori di Vs,eq tra 100 e 180 m/s
    Profilo di velocità da indagine MASW
    Strato     Spessore [m]    Vs [m/s]
    1          12              175
    2          18              305
  reads: {ground.surveys.0.layers.1.vs_m_s: 305, ground.surveys.1: null}
- name: a heading that was missed ends the block
  text: |
    Stato limite SLV
    ag = 0,158 g
    F0 = 2,43
    Altro caso
    ag = 0,061 g
    F0 = 2,50
    Tc* = 0,27 s
  reads: {SLV.ag: 0.158, SLV.Tc_star: null, SLD: null}
- name: a row of symbols is no title
  text: |
    Classe di esecuzione     ag/g     Fo      Tc*     Ss
    SLV                      0,136    2,41    0,29    1,50
  reads: {work: null}
- name: a q after the table of the vertical component
  text: |
    Classe d'uso: II
    Categoria di sottosuolo: C
    Spettri elastici verticali
    SS      TB       TC       TD
    1,0     0,05 s   0,15 s   1,0 s
    La struttura in elevazione è calcolata per intero con un valore di q = 3,9.
  reads: {structure.q: 3.9, structure.q_vertical: null}
- name: a class that is argued against
  text: "Trattandosi di una casa non vi è ragione di ricorrere alla classe III: l'edificio è in classe II, con vita nominale di 50 anni, su suolo di tipo C e topografia T1."
  reads: {declared.use_class: II, declared.subsoil: C}
- name: a province is no symbol
  text: "Classe d'uso: II\nCategoria di sottosuolo: C\n\nNegrar (VR), 15 marzo 2021"
  reads: {declared.VR: null}
