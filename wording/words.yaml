# The words around the quantities: limit states, units, and the cues that tell a choice from a quotation.
states:
  SLO:
    symbols: [SLO, SLOh, SLOv]
    phrases: [operatività, stato limite immediata? operatività, operational limit state]
    alone: [operativo]
    probability: 0.81
  SLD:
    symbols: [SLD, SLDh, SLDv]
    phrases: [stato limite danno, SL|spettro|spettri|parametri|verifica danno, spettro elastico|progetto danno, damage limitation? limit state]
    alone: [danno, damage]
    loosely: [SLE, stato limite esercizio]
    probability: 0.63
  SLV:
    symbols: [SLV, SLVh, SLVv]
    phrases: [salvaguardia vita, stato limite salvaguardia vita?, stato limite vita, life safety]
    alone: [salvaguardia, vita]
    loosely: [SLU, stato limite ultimo]
    probability: 0.10
  SLC:
    symbols: [SLC, SLCh, SLCv]
    phrases: [prevenzione collasso, stato limite prevenzione? collasso, spettro|spettri|parametri collasso, collapse prevention]
    alone: [collasso, collapse]
    probability: 0.05

# `factor` turns the unit into the project's.
units:
  g: {symbols: [g]}
  m/s2: {symbols: [m/s2, m/s^2, m/sec2, m/sec^2, m/sq, m/s/s, ms-2, m·s-2], factor: 0.10193679918, shown: m/s²}
  cm/s2: {symbols: [cm/s2, cm/s^2, cm/sec2, cm/sec^2, gal], factor: 0.0010193679918, shown: cm/s²}
  g/10: {symbols: [g/10, 1/10g], factor: 0.1}
  percent: {symbols: ["%", "%g", percento, g/100], factor: 0.01, shown: "%"}
  years: {symbols: [anni, anno, years, yr, Jahre]}
  s: {symbols: [s, sec, secondi]}
  m: {symbols: [m, metri, mt]}
  cm: {symbols: [cm], factor: 0.01}
  mm: {symbols: [mm], factor: 0.001}
  m/s: {symbols: [m/s, m/sec, ms-1]}
  cm/s: {symbols: [cm/s], factor: 0.01}
  degrees: {symbols: ["°", gradi, deg]}
  kN: {symbols: [kN]}
  daN: {symbols: [daN], factor: 0.01}
  kg: {symbols: [kg, kgf], factor: 0.00981}
  none: {symbols: ["[-]", "(-)", adim]}
  other:
    symbols: [kPa, MPa, Pa, GPa, Hz, km, mq, mc, m2, m3, cm2, cmq, mm2, kNm, daNm, N/mm2, N/mmq, N/m2, N/mq, N/m, N/cm2, t/m, t/mq, t/m2, t/m3, kN/m, kN/m2, kN/mq, kN/m3, daN/m, daN/m2, daN/cm2, kg/m, kg/m2, kg/m3, kg/cm2, km/s, g/cm3, rad]

# Left out when a phrase is matched.
small_words: [di, d, del, dell, della, dello, dei, degli, delle, a, al, all, alla, allo, per, il, lo, la, l, le, in, da, dal, dalla, nel, un, una, the]
numbers: {dieci: 10, trenta: 30, trentacinque: 35, cinquanta: 50, cinquant: 50, cent: 100, settantacinque: 75, cento: 100, centocinquanta: 150, duecento: 200}
# In the plural these speak of works or sites in general.
generic_subjects: [edifici, costruzioni, opere, strutture, depositi, suoli, siti, pendii, rilievi]
# A full stop after these ends no sentence.
abbreviations: [top, topo, nom, comport, tab, cat, coeff, coef, lat, long, lon, fig, par, art, ing, dott, geol, arch, circ, prov, loc, rif, cfr, es, cap, pag, dir, cl, prof, fatt, amplif, ampl, topogr, strat, stratigr, condiz, accel, acc, prob, sup, max, min, eq, ord, class, vel, salv, prev]
# What may stand just before a value.
links:
  [entrambi, entrambe, è, e, era, pari, a, ad, di, del, dell, della, vale, valgono, valore, valori, risulta, risultano, risultata, risultato, essere, assunto, assunta, assume, adottato,
   adottata, adotta, uguale, circa, ca, la, il, lo, una, un, in, alla, al, come, classe, categoria, cat, tipo, zona, sono, rispettivamente, quindi, pertanto, dunque, perciò,
   fissata, fissato, posto, posta, stato, stata, ottiene, is, of, equal, to, class, type, n, quella, cd, duttilità, profondità]

# Each cue is a set of phrases. The reader asks whether a sentence, a heading or a row has it.
cues:
  # A bound or a range follows, not a value.
  bound: [tra, fra, compres*, superior*, inferior*, maggior*, minor*, oltre, entro, più, meno, fino, sino, supera, variabil*, varia, divers*, between, dipend*]
  at_least: [almeno, minima, non inferiore, non minore, maggiore o uguale]
  # The sentence states what this design takes.
  asserted:
    [in esame, in oggetto, in questione, caso specie|specifico, nostro caso, assum*, assunt*, adott*, attribu*, classificat*, classificabil*, ricade, ricadono,
     appartiene, appartengono, rientra, rientrano, risulta, risultano, considerat*, scelt*, ascriv*, ascritt*, assegnat*, pertanto, quindi, dunque, ricava, ottiene,
     ottenut*, misurat*, fornit*, indica, utilizzat*, progettat*, colloca*, individua*, riconducibil*, conferma*, assumed, adopted, classified]
  # The sentence is about some other case.
  hedged:
    [se, qualora, laddove, ove, nei casi, esempio, esemplificativo, numero anni, intesa|inteso come, seconda che, ipotetic*, ricadenti,
     può assumere, soltanto, solo su|per|se|nel, possono, consentit*, ammess*, ammette, in genere, generalmente, di norma, di regola,
     normalmente, solitamente, tipicamente, if, would]
  # The sentence is about this work or site, even if its subject is plural.
  own_case: [in esame, in oggetto, in questione, in progetto, caso specie|specifico, nostro caso, sito, area, lotto, indagin*, prova, MASW, misurat*, presenti, pertanto, quindi, dunque, poiché, essendo, trattandosi]
  # The clause is about the past. A verb in the conditional has this cue too.
  former:
    [originari*, previgent*, precedent*, in precedenza, epoca, in passato, inizialmente, già classificat*, risultava, era, vecchia, ante operam, preliminar*, ipotizzava, prevedeva, assumeva]
  # The value was found for another place, and gives way to the site's own.
  borrowed: [adiacent*, limitrof*, confinant*, sito|lotto|cantiere|area|edificio vicino, vicinanze, letteratura, bibliografi*, microzonazione, analoghi]
  # What follows is what was not chosen.
  denied: [anziché, invece che|della|del|di, in luogo, piuttosto che, non è|sono|ricade|rientra|appartiene|può|si, esclu*, ex]
  reference_ground: [rigido, campo libero, affiorante riferimento, sito|suolo|sottosuolo riferimento]
  seismic: [sism*, spettr*, terremot*, seismic, spectr*, earthquake, SLV, SLD, SLO, SLC, VN, vita nominale, classe uso, sottosuolo, dissipativ*, duttilità, fattore struttura|comportamento]
  weather: [vento, neve, wind, snow, rugosità, pressione cinetica, eolic*, idraulic*, piena, pioggia, temperatura aria]
  life: [costruzione|edificio|opera classe, vita nominale, uso, affollament*, CU, VN, VR, periodo riferimento, strategic*, rilevante, latitudine, longitudine]
  ground: [ghiai*, sabbi*, argill*, limi, calcar*, marn*, aren*, tuf*, alluvion*, suolo, sottosuolo, terreno, Vs, Vs30, Vseq, velocità, MASW, stratigra*, deposit*, profilo, geolog*, sedime, substrato, soil, ground, topografica, rocc*]
  relief: [superficie T1|T2|T3|T4, condizioni T1|T2|T3|T4, topogra*, morfolog*, pianeggiant*, pendio, versante, cresta, rilievo, pianura, sottosuolo, suolo, pendenza, inclinazione, crinale]
  zoning: [comune, comunale, O.P.C.M, "3274", sismic*, classificat*, classificazione, OPCM, DGR, ordinanza]
  other_class: [uso attuale|esistente, stato fatto, ante intervento, strada tipo, fattibilità, acustic*, energetic*, legno, lamellare, durabilità, biologic*, paviment*]
  other_category: [sovraccaric*, carichi, ambienti, strade, viarie, rugosità, esposizione, catastal*]
  source_zone: [sismogenetic*, ZS9, microzon*, climatic*, urbanistic*]
  other_q: [fragil*, non struttural*, secondari*, tamponament*, tamponatur*, cinematism*, meccanism* local*, limite superiore, fondazion*, controsoffitt*, parapett*]
  # Parts of a job that may have a q, a class or a life of their own.
  annex: [scala, scale, pensilina, tettoia, ascensore, recinzione, muro|muri sostegno|contenimento|cinta, paratia, provvisional*, collegamenti, connessioni, apparecchi, spalle, vasca, soppalco, passerella, locale tecnico, copertura]
  other_motion: [registrat*, stazione, "3519", omess*, omettere]
  soil_property: [coesione, uniformità, compressione, curvatura]
  one_mode: [primo|secondo|terzo modo, modo fondamentale|principale]
  soil_damping: [terreno, strato, isolator*, curve, decadimento, dissipator*]
  ground_period: [terreno, deposito, sito, suolo, risonanza, HVSR]
  vertical: [vertical*, vert, Z, sussultori*, SLOv, SLDv, SLVv, SLCv]
  horizontal: [orizzontal*, orizz, horizontal, SLOh, SLDh, SLVh, SLCh]
  x: [X, longitudinale, dir 1, direzione 1]
  y: [Y, trasversale, dir 2, direzione 2]
  spectrum: [spettr*, componente, spectr*]
  design_spectrum: [progetto, design, Sd, inelastic*]
  displacement: [spostament*, SDe, displacement]
  overturning: [ribaltamento, rib, overturning]
  non_dissipative: [non dissipativ*, non-dissipative]
  # A structure's capacity is printed with the same symbols as the demand.
  capacity: [capacità, sostenibil*, sopportabil*, indicatore rischio, indice rischio|sicurezza, attivazione, PGAc, CLV, ζE]
  demand: [domanda, capacità portante|dissipativ*, progettazione capacità]
  site_response: [risposta sismica locale, RSL]
  regularised: [regolarizzat*]
  both: [entrambi, entrambe, ambedue]
  older_action: [grado sismicità, coefficiente intensità|protezione sismica]
  caption: [tabella, tab, table]
  figure: [figura, fig, figure, grafico]
  contents: [indice, sommario, contents]

  # Coordinates
  position: [latitudine, longitudine, lat, lon, long, coordinat*, latitude, longitude, WGS84, ED50, georeferenz*, φ, λ]
  own_site: [sito, loc, località, punto esame|indagine, struttura, edificio, opera, site, cantiere]
  node: [nodo, nodi, ID, vertic*, maglia, distanza, siti riferimento, punti reticolo|griglia|che, identificativi, nodes]
  other_place: [epicentr*, magnitudo, Mw, stazione, faglia, sorgente, accelerogramm*, caposaldo, casa comunale]
  WGS84: [WGS84, WGS, ETRS89, ETRF2000, ETRF, ETRS, GPS, "4326"]
  ED50: [ED50, ED 50, ED1950, European Datum, "4230"]

  # Layers
  top: [da, tetto, iniziale, inizio, top, from, superiore]
  bottom: [a, base, letto, finale, fine, fino, bottom, to, inferiore]
  half_space: [semispazio, inf, infinito, indefinito, oo, half space, halfspace, indef, substrato, bedrock]
  not_reached:
    [non è? stato? raggiunt*|rilevat*|rinvenut*|incontrat*|intercettat*|individuat*|riscontrat*|presente|trovat*, non ha|hanno|viene|si|risulta raggiun*|rilev*|rinv*|incontr*|intercett*|individu*|riscontr*|trov*|evidenzi*,
     senza toccare|raggiungere|incontrare|intercettare|rinvenire, senza|nessun substrato|bedrock, assenza, assente, not reached]
  deeper: [oltre, superior*, maggior*, più, sotto]
  rock: [substrato, bedrock, roccia]

  # The documents
  geologist: [relazione geologica|geofisica, modellazione sismica, studio geologico, indagine geofisica|sismica|geologica, geologo, geological report]
  engineer: [relazione calcolo|strutturale|strutture, tabulat*, calcoli strutturali|statici, fascicolo calcoli, relazione tecnica strutturale|strutture]
  studio: [studio, ingegneria, engineering, associati, architettura, tel, fax, PEC, email, mail, P IVA, albo, ordine, sede legale, con sede, residente, nato, nata, domicili*]
  existing: [miglioramento|adeguamento sismico, vulnerabilità, edificio|fabbricato|costruzione|struttura esistente, valutazione sicurezza, intervento miglioramento|adeguamento]

# A page with none of these is not laid out. They are matched anywhere, in lower case.
pages_that_matter:
  [nominal, sismicità, "classe d'u", "classe d’u", classe di uso, classe uso, sottosuolo, "categoria suolo", "categoria del suolo", "categoria di suolo", topogra, latitud, longitud, "lat.", "lat:", "lat ", coordinat,
   "tc*", "t*c", "t'c", "tc *", "c*", ag/g, "ag =", "ag=", "ag:", "ag [", "ag (", amax, spettr, spectr, vs30, "vs,", "vs (", "vs [", "vs =", "vs eq", vseq, "vs 30", masw, "m/s",
   di ritorno, zona sismica, di comportamento, di struttura, fattore q, "q =", "q=", duttilit, dissipativ, regolar, smorzament, pianeggiant, pendio, versante, "kh", substrato, bedrock,
   ed50, wgs, comune di, "d.m.", ntc, "n.t.c", ordinanza, destinazione, affollamento, periodo proprio, periodo fondamentale, tipologia struttural, massa partecipante, massa eccitata, eccentricità accidentale, di conoscenza, peso sismico, alla base, "se [g]", "sd [g]"]

# What the numbers of one limit state must satisfy: gives = plus + times * the product of the powers.
# They settle what a label means and confirm OCR. No number is ever corrected by them.
identities:
  - {gives: TC, times: 3, of: {TB: 1}}
  - {gives: TC, of: {CC: 1, Tc_star: 1}}
  - {gives: S, of: {SS: 1, ST: 1}}
  - {gives: TD, plus: 1.6, times: 4, of: {ag: 1}}
  - {gives: Fv, times: 1.35, of: {F0: 1, ag: 0.5}}
  - {gives: amax, of: {S: 1, ag: 1}}
  - {gives: amax, of: {SS: 1, ST: 1, ag: 1}}
  - {gives: eta, of: {q: -1}}
  - {gives: VR, of: {VN: 1, CU: 1}}
  - {gives: kh, of: {beta: 1, amax: 1}}
  - {gives: kv, times: 0.5, of: {kh: 1}}
# The corner periods that mark a block of numbers as the vertical component's.
vertical_periods: {TB: 0.05, TC: 0.15, TD: 1.0}
