# What reports call each quantity. docs/extending.md explains the keys and the syntax of a phrase.

# The choices of the design
VN:
  fact: declared.VN
  symbols: [VN, Vnom]
  phrases: [vita nominale, vita utile, vita progetto, vita Vn, nominal|design|service life, design working life, Nennlebensdauer]
  range: [1, 500]
  units: [years]
  at_least: true
use_class:
  fact: declared.use_class
  symbols: [ClEd, ClUso]
  phrases:
    - classe uso|utilizzo|utilizzazione|importanza|destinazione
    - classe destinazione uso
    - classe edificio|costruzione|struttura|opera|fabbricato
    - categoria uso opera|edificio|costruzione
    - use|usage|importance class
    - class of use
    - Nutzungsklasse
  vague: {phrases: [classe, class], needs: life}
  values:
    I: [I, "1", prima]
    II: [II, "2", seconda]
    III: [III, "3", terza]
    IV: [IV, "4", quarta]
  unless: [other_class]
work_type:
  fact: work.type
  phrases: [tipo|tipologia costruzione|opera]
  values:
    temporary: ["1", opera|costruzione? provvisoria|provvisionale|temporanea]
    ordinary: ["2", opera|costruzione? ordinaria]
    high_performance: ["3", grande opera]
CU:
  fact: declared.CU
  symbols: [CU, Cuso]
  phrases: [coefficiente|fattore uso|utilizzo, coefficiente classe uso, use|usage coefficient|factor, coefficient of use]
  vague: {phrases: [coefficiente], needs: use_class}
  range: [0.5, 2.5]
  unless: [soil_property]
VR:
  fact: declared.VR
  symbols: [VR]
  phrases: [periodo|vita riferimento, periodo Vr, reference period|life]
  range: [1, 1000]
  units: [years]
  seismic: true
subsoil:
  fact: declared.subsoil
  symbols: [CST]
  phrases:
    - categoria|classe|tipo|tipologia|classificazione sismica|stratigrafica? sottosuolo|suolo|terreno fondazione?
    - categoria|classe profilo? stratigrafico|stratigrafica
    - categoria profilo
    - suolo fondazione
    - sottosuolo|suolo|terreno|profilo fondazione|stratigrafico|sismico? tipo|categoria|classe
    - soil|subsoil|ground|site type|category|class
    - Baugrundkategorie|Baugrundklasse
  vague: {phrases: [categoria, cat, tipo, classe, sottosuolo, suolo, category, type], needs: ground}
  values: {A: [A], B: [B], C: [C], D: [D], E: [E], S1: [S1], S2: [S2]}
  unless: [other_category]
topography:
  fact: declared.topography
  symbols: [CTop, CatTop, CatTopo]
  phrases:
    - categoria|classe|condizione|configurazione|zona|caratteristica|superficie|tipo amplificazione? topografica|topografia
    - amplificazione topografica
    - cat top|topo
    - topographic|topographical|topography category|class
  vague: {phrases: [categoria, cat, classe, tipo, topogr, topografica, topografia, topography, morfologia, category], needs: relief}
  values: {T1: [T1, "1"], T2: [T2, "2"], T3: [T3, "3"], T4: [T4, "4"]}
ST:
  fact: declared.ST
  symbols: [ST, Sτ]
  phrases:
    - coefficiente|fattore amplificazione|condizione? topografico|topografia
    - amplificazione topografica
    - topographic amplification? factor|coefficient
  vague: {phrases: [coefficiente amplificazione?, fattore], needs: topography}
  range: [0.5, 2]
  seismic: true
zone:
  fact: site.zone
  phrases: [zona|sottozona classificazione|pericolosità|rischio? sismica|sismicità, classificazione|zonazione sismica, seismic zone]
  vague: {phrases: [zona], needs: zoning}
  values:
    {"1": ["1", I], "2": ["2", II], "3": ["3", III], "4": ["4", IV], 1A: [1A], 1B: [1B], 2A: [2A], 2B: [2B], 2C: [2C], 2D: [2D],
     3A: [3A], 3B: [3B], 3S: [3S], 4A: [4A]}
  unless: [source_zone]
  seismic: true

# By limit state
PVR:
  by_state: true
  symbols: [PVR, Pver, Psup]
  phrases: [probabilità superamento|eccedenza, probabilità superamento periodo|vita riferimento, probabilità superamento VR, probabilità, probability of exceedance, exceedance probability]
  range: [0.01, 99]
  units: [percent]
TR:
  by_state: true
  symbols: [TR, Trit, TRD]
  phrases: [periodo|tempo ritorno, ritorno, ricorre media? ogni, return period]
  range: [5, 10000]
  units: [years]
  seismic: true
ag:
  by_state: true
  symbols: [ag, {ag/g: g}, ag0, ago, agR]
  phrases:
    - accelerazione orizzontale|sismica? massima? orizzontale? attesa? suolo|terreno|base|roccia|riferimento|bedrock|picco
    - accelerazione orizzontale|sismica? massima? orizzontale? attesa? su|sul|sulla suolo|sito|roccia|substrato
    - accelerazione orizzontale? massima orizzontale? attesa? sito
    - accelerazione sismica
    - peak? ground acceleration
  range: [0.005, 70]
  units: [g, m/s2, g/10, percent, cm/s2]
F0:
  by_state: true
  symbols: [F0, Fo]
  phrases:
    - fattore|coefficiente massimo? amplificazione massima? spettrale|spettro
    - fattore amplificazione massima?
    - amplificazione spettrale
  range: [1.5, 4]
Tc_star:
  by_state: true
  symbols: ["Tc*", "T*c", "T'c", "Tc'", Tcstar, Tcs, "T*", Tcasterisco]
  range: [0.1, 1]
  units: [s]
SS:
  by_state: true
  symbols: [SS]
  phrases:
    - coefficiente|fattore amplificazione? stratigrafico|stratigrafia|litologica
    - amplificazione stratigrafica
    - coefficiente|fattore amplificazione? tipo? sottosuolo
    - coefficiente|fattore amplificazione|tipo suolo
    - stratigraphic amplification? factor|coefficient
  range: [0.5, 3]
  seismic: true
CC:
  by_state: true
  symbols: [CC]
  phrases: [coefficiente funzione categoria]
  range: [0.8, 3.5]
  unless: [soil_property]
  seismic: true
S:
  by_state: true
  symbols: [S, Ss·St, Ss*St, SsxSt, SsSt, Ss×St]
  phrases: [fattore|coefficiente amplificazione? sito, coefficiente|fattore suolo, soil factor]
  yields_to: [SS]
  range: [0.5, 4]
  seismic: true
eta:
  by_state: true
  symbols: [η, eta]
  range: [0.1, 2]
  seismic: true
# η, in a font whose Greek was lost, or as OCR sees it. It counts only where it is what q gives.
eta_as_h: {by_state: true, symbols: [h, n], range: [0.1, 2], seismic: true}
TB:
  by_state: true
  symbols: [TB]
  phrases: [periodo? inizio tratto spettro? ad? accelerazione costante]
  range: [0.02, 1]
  units: [s]
TC:
  by_state: true
  symbols: [TC]
  phrases: [periodo? inizio tratto spettro? velocità costante]
  range: [0.1, 2]
  units: [s]
TD:
  by_state: true
  symbols: [TD, T0, Tp]
  phrases: [periodo? inizio tratto spettro? spostamento costante]
  range: [0.9, 15]
  units: [s]
Fv: {by_state: true, symbols: [Fv], range: [0.2, 4], seismic: true}
amax:
  by_state: true
  symbols: [amax, {amax/g: g}, ag·S, ag*S, agS, agxS, ag×S, S·ag, S*ag]
  phrases: [accelerazione orizzontale? massima? attesa? superficie]
  range: [0.005, 90]
  unless: [other_motion]
  units: [g, m/s2, g/10, percent, cm/s2]
dg: {by_state: true, symbols: [dg], phrases: [spostamento orizzontale? massimo terreno|suolo], range: [0.0005, 1500], units: [m, cm, mm], seismic: true}
vg: {by_state: true, symbols: [vg], phrases: [velocità orizzontale? massima terreno|suolo], range: [0.001, 300], units: [m/s, cm/s], seismic: true}
kh:
  by_state: true
  symbols: [kh]
  phrases: [coefficiente intensità|azione? sismico orizzontale, horizontal seismic coefficient]
  range: [0.001, 90]
  units: [percent, g]
kv:
  by_state: true
  symbols: [kv]
  phrases: [coefficiente intensità|azione? sismico verticale, vertical seismic coefficient]
  range: [0.0005, 50]
  # One program heads the column with seconds.
  units: [percent, g, s]
beta:
  by_state: true
  symbols: [β, βs, βm, beta, betas, betam, bs, bm]
  phrases: [coefficiente riduzione accelerazione? massima? attesa? sito?]
  range: [0.1, 1]

# The structure
q:
  symbols: [q, qor, qh, {qx: x}, {qy: y}, {qz: vertical}, {qv: vertical}, {qvert: vertical}, {qND: non_dissipative}, {qSLV: SLV}, {qSLD: SLD}, qD, {qSLU: SLV}]
  phrases:
    - fattore|coefficiente q? struttura|comportamento
    - fattore q|dissipativo
    - behaviour|behavior factor
    - Verhaltensbeiwert
  vague: {phrases: [quello verticale], needs: q}
  range: [0.5, 8]
  seismic: true
  unless: [other_q]
damping:
  fact: structure.damping_pct
  symbols: [ξ, csi]
  phrases: [smorzamento, coefficiente|rapporto|fattore smorzamento viscoso, coefficiente|rapporto smorzamento, damping]
  range: [0.005, 40]
  units: [percent]
  unless: [soil_damping]
period:
  fact: structure.period_s
  phrases: [periodo proprio|fondamentale|principale, periodo primo modo, primo periodo, periodo T1, periodo stimato? edificio|struttura, fundamental period]
  range: [0.02, 10]
  units: [s]
  unless: [ground_period]
ductility:
  fact: structure.ductility_class
  symbols: [CD]
  phrases: [classe duttilità, duttilità, ductility class, comportamento strutturale, tipo comportamento]
  values:
    A: [A, alta, CDA, high, DCH]
    B: [B, bassa, media, CDB, medium, DCM]
    non_dissipative: [non dissipativa, ND]
regular_in_height:
  fact: structure.regular_in_height
  phrases: [regolarità|regolare struttura? altezza|elevazione]
  values: &yes_no
    "yes": [si, sì, regolare, vero, "yes"]
    "no": ["no", non regolare, irregolare, falso]
regular_in_plan:
  fact: structure.regular_in_plan
  phrases: [regolarità|regolare struttura? pianta]
  values: *yes_no

storeys:
  fact: structure.storeys
  phrases: [numero|n piani|orizzontamenti fuori terra]
  range: [1, 60]

# The analysis
method:
  fact: analysis.method
  phrases: [tipo|metodo|dati analisi sismica?, tipo calcolo, analisi sismica eseguita|adottata]
  values:
    modal: [analisi? dinamica lineare|modale, lineare dinamica, analisi? modale, analisi sismica dinamica]
    linear_static: [analisi? statica lineare|equivalente, lineare statica]
    pushover: [analisi? statica non lineare, pushover]
    time_history: [analisi? dinamica non lineare]
eccentricity: {fact: analysis.eccentricity_pct, phrases: [eccentricità accidentale], range: [1, 20], units: [percent]}
participating_mass:
  phrases: [massa partecipante|eccitata|modale totale|complessiva|cumulata, totale massa partecipante|eccitata]
  range: [20, 100.5]
  unless: [one_mode]
  units: [percent]
weight: {fact: analysis.weight_kn, phrases: [peso sismico totale|complessivo?], range: [1, 1.0e+10], units: [kN, daN, kg]}
base_shear: {fact: analysis.base_shear_kn, phrases: [taglio|tagliante sismico? totale? base], range: [0.1, 1.0e+10], units: [kN, daN, kg]}
theta: {fact: analysis.theta, symbols: [θmax, ϑmax, thetamax], range: [0.0001, 0.6]}
drift: {fact: analysis.drift_ratio, symbols: [dr/hmax, "(dr/h)max"], range: [0.00001, 0.03]}
knowledge_level:
  fact: existing.knowledge_level
  phrases: [livello conoscenza]
  values: {LC1: [LC1, LC 1], LC2: [LC2, LC 2], LC3: [LC3, LC 3]}
confidence_factor: {fact: existing.confidence_factor, symbols: [FC], phrases: [fattore confidenza], range: [1, 1.5]}

# The ground
vs_eq:
  fact: declared.vs_eq
  symbols: [Vseq, Vs30, Vseq30, Vs30eq, Vsequivalente, VsH, Veq, Vse, Vseq/Vs30, Vs30/Vseq]
  phrases:
    - velocità media? equivalente
    - velocità propagazione? onde taglio|S equivalente
    - velocità media propagazione? onde taglio|S
    - equivalent shear? wave? velocity
  range: [50, 3000]
  units: [m/s]
vs:
  symbols: [Vs, Vsi, Vsh]
  phrases: [velocità onde? taglio|S|Vs|SH, velocità, shear wave velocity]
  range: [40, 4000]
  units: [m/s]
n_spt: {symbols: [Nspt], range: [1, 200]}
thickness:
  symbols: [hi, Δh, Δz]
  phrases: [spessore, potenza, thickness]
  range: [0.05, 999]
  units: [m]
depth:
  phrases: [profondità, prof, intervallo, depth]
  yields_to: [bedrock_depth, reference_depth]
  range: [0, 999]
  units: [m]
bedrock_depth:
  phrases: [substrato, bedrock, profondità substrato|bedrock]
  range: [0, 999]
  units: [m]
reference_depth:
  phrases: [piano|quota|profondità posa|imposta, piano fondazione|fondale, profondità riferimento, testa pali]
  range: [0, 30]
  units: [m]
inclination:
  fact: topography.inclination_deg
  phrases: [inclinazione, pendenza, acclività, inclinato]
  range: [0, 80]
  units: [degrees, percent]

# Names of other things, so that their numbers are not taken for a neighbour's.
other:
  symbols: [q0, qo, "q*", qlim, qmax, qsk, KR, kw, αu/α1, Vp, agv, agmax, khk, khi, TE, TF, Nspt30, cu30, ct, ce, TRC]
  phrases:
    - valore base|massimo fattore struttura|comportamento
    - fattore struttura|comportamento base|massimo|limite
    - fattore riduttivo|regolarità
    - velocità onde? P|compressione|longitudinali
    - velocità riferimento|base|vento
    - classe rugosità|esposizione|servizio|resistenza|consistenza|durata|rischio|fattibilità|pericolosità|esecuzione|calcestruzzo|acciaio|sezione
    - categoria esposizione|carico|stradale|strada|intervento|catastale|geotecnica
    - coefficiente esposizione|forma|termico|dinamico|sicurezza|Poisson
    - vita nominale residua
    - zona sismogenetica
    - coesione non drenata
