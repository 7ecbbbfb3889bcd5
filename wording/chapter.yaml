# The seismic chapter of a calculation report, in the designer's voice.
title: {en: Seismic action, it: Azione sismica}
table: {en: Table, it: Tabella}
figure: {en: Figure, it: Figura}
state: {en: Limit state, it: Stato limite}
and: {en: "{most} and {last}", it: "{most} e {last}"}
supports: {en: Supports, it: Appoggi}
none: {en: none, it: nessuno}
by_state: {en: Values by limit state, it: Valori per stato limite}
records_figure: {en: Spectra of the records and their target, it: Spettri degli accelerogrammi e spettro di riferimento}
program:
  en: "The values in this chapter were computed with ntc-checker {version}."
  it: "I valori di questo capitolo sono stati calcolati con ntc-checker {version}."
draft:
  non_compliant:
    en: DRAFT, NOT TO BE FILED. The project does not comply; see the comments on the title. The chapter gives the action that the code requires, and the calculation must be made to agree with it.
    it: BOZZA DA NON DEPOSITARE. Il progetto presenta le non conformità elencate nei commenti al titolo. Il capitolo riporta i parametri dell'azione richiesti dalle norme, ai quali va allineato il calcolo.
  incomplete:
    en: DRAFT, NOT TO BE FILED. Facts are missing that may change the values; see the comments on the title.
    it: BOZZA DA NON DEPOSITARE. Mancano i dati elencati nei commenti al titolo, che possono modificare i valori riportati.

opening:
  NTC2018:
    en: The seismic action is assessed according to the technical standards for construction, D.M. 17/01/2018 (NTC 2018), from the hazard of the site, the characteristics of the work and the local ground conditions.
    it: L'azione sismica è valutata secondo le Norme tecniche per le costruzioni di cui al D.M. 17 gennaio 2018 (NTC 2018), a partire dalla pericolosità di base del sito, dalle caratteristiche dell'opera e dalle condizioni locali.
  NTC2008:
    en: The seismic action is assessed according to the technical standards for construction, D.M. 14/01/2008 (NTC 2008), from the hazard of the site, the characteristics of the work and the local ground conditions.
    it: L'azione sismica è valutata secondo le Norme tecniche per le costruzioni di cui al D.M. 14 gennaio 2008 (NTC 2008), a partire dalla pericolosità di base del sito, dalle caratteristiche dell'opera e dalle condizioni locali.
  work: {en: Work, it: Opera}
  caption: {en: The work, it: Dati dell'opera}

life:
  title: {en: "Nominal life, use class and reference period", it: "Vita nominale, classe d'uso e periodo di riferimento"}
  required:
    en: "The nominal life follows from the type of construction ({life}), and the use class from the work's function ({use})."
    it: "La vita nominale è fissata in base al tipo di costruzione ({life}); la classe d'uso discende dalla funzione dell'opera ({use})."
  chosen:
    en: "The nominal life follows from the type of construction ({life}); the use class is chosen no lower than the work's function requires."
    it: "La vita nominale è fissata in base al tipo di costruzione ({life}); la classe d'uso è scelta non inferiore a quella richiesta dalla funzione dell'opera."
  period:
    en: "The reference period of the seismic action is ({clause}):"
    it: "Il periodo di riferimento dell'azione sismica è dato da ({clause}):"
  caption: {en: Reference period, it: Periodo di riferimento dell'azione sismica}

site:
  title: {en: Seismic hazard of the site, it: Pericolosità sismica di base}
  inverse_distance:
    en: "The hazard is interpolated among the four nodes of the reference grid that surround the site, as a mean weighted by inverse distance ({clause})."
    it: "La pericolosità del sito è ottenuta per interpolazione tra i quattro nodi della maglia del reticolo di riferimento che lo contiene, con media pesata sull'inverso della distanza ({clause})."
  ruled_surface:
    en: "The hazard is interpolated among the four nodes of the reference grid that surround the site, on a ruled surface ({clause})."
    it: "La pericolosità del sito è ottenuta per interpolazione tra i quattro nodi della maglia del reticolo di riferimento che lo contiene, con il metodo della superficie rigata ({clause})."
  island_table:
    en: "The site is on an island outside the reference grid, whose hazard is tabulated ({clause})."
    it: "Il sito ricade su un'isola esterna al reticolo di riferimento, per la quale si adottano i parametri di pericolosità tabellati ({clause})."
  by_name:
    en: The hazard is that of a reference point of the municipality.
    it: La pericolosità è riferita a un punto rappresentativo del territorio comunale.
  municipality: {en: Municipality, it: Comune}
  lat: {en: "Latitude ({datum})", it: "Latitudine ({datum})"}
  lon: {en: "Longitude ({datum})", it: "Longitudine ({datum})"}
  caption: {en: The site, it: Localizzazione del sito}
  states:
    en: "The limit states are operation (SLO), damage (SLD), life safety (SLV) and collapse prevention (SLC). Each has a probability of exceedance PVR ({clause}), which gives its return period:"
    it: "Gli stati limite sono quelli di operatività (SLO), di danno (SLD), di salvaguardia della vita (SLV) e di prevenzione del collasso (SLC). A ciascuno corrisponde una probabilità di superamento PVR ({clause}), da cui si ricava il periodo di ritorno:"
  parameters:
    en: For each return period, the table gives the peak acceleration on flat rock ag, the greatest amplification of the spectrum F0 and the corner period Tc*.
    it: Per ciascun periodo di ritorno la tabella riporta l'accelerazione massima su suolo rigido orizzontale ag, il fattore massimo di amplificazione dello spettro F0 e il periodo Tc*.
  clamped:
    en: A return period beyond those tabulated is taken as the nearest of them.
    it: I periodi di ritorno esterni all'intervallo tabellato sono ricondotti all'estremo più vicino.
  parameters_caption: {en: Hazard parameters, it: Parametri di pericolosità sismica}

ground:
  title: {en: Subsoil category, it: Categoria di sottosuolo}
  NTC2018:
    en: "The subsoil is classified by the equivalent velocity of shear waves in the N layers below the reference level, down to bedrock and no further than thirty metres; H is their whole thickness ({clause})."
    it: "Il sottosuolo è classificato in base alla velocità equivalente delle onde di taglio negli N strati sottostanti il piano di riferimento, fino al substrato e per non più di trenta metri; H è il loro spessore complessivo ({clause})."
  NTC2008:
    en: "The subsoil is classified by the equivalent properties of the first thirty metres below the reference level ({clause})."
    it: "Il sottosuolo è classificato in base alle proprietà equivalenti dei primi trenta metri sotto il piano di riferimento ({clause})."
  layer: {en: Layer, it: Strato}
  half_space: {en: half-space, it: semispazio}
  layers_caption: {en: "{name}: layers, from the surface", it: "{name}: strati, dal piano campagna"}
  survey_caption: {en: "{name}: results", it: "{name}: risultati"}
  profile: {en: Shear-wave velocity against depth, it: Profilo di velocità delle onde di taglio}
  surveyed:
    en: "On the basis of the survey, subsoil category {subsoil} is adopted."
    it: "Sulla base dell'indagine si adotta la categoria di sottosuolo {subsoil}."
  governing:
    en: "On the basis of the surveys, subsoil category {subsoil} is adopted."
    it: "Sulla base delle indagini si adotta la categoria di sottosuolo {subsoil}."
  stated: {en: "Subsoil category {subsoil} is adopted.", it: "Si adotta la categoria di sottosuolo {subsoil}."}
  unclassified:
    en: The simplified approach does not apply to this ground, so the action comes from a site response analysis.
    it: L'approccio semplificato non è applicabile a questo sito; l'azione è quindi valutata con un'analisi di risposta sismica locale.
  caption: {en: The subsoil, it: Classificazione del sottosuolo}

topography:
  title: {en: Topography, it: Condizioni topografiche}
  flat:
    en: "The site is flat. Topographic category {category} is adopted ({clause})."
    it: "Il sito è pianeggiante. Si adotta la categoria topografica {category} ({clause})."
  described:
    en: "Given the lie of the land, topographic category {category} is adopted ({clause})."
    it: "In base alla morfologia del sito si adotta la categoria topografica {category} ({clause})."
  stated:
    en: "Topographic category {category} is adopted ({clause})."
    it: "Si adotta la categoria topografica {category} ({clause})."
  at_top:
    en: The topographic factor is given its greatest value, that of the top.
    it: Al coefficiente topografico si assegna il valore massimo, proprio della sommità.
  caption: {en: Topography, it: Classificazione topografica}

elastic:
  title: {en: Horizontal elastic spectra, it: Spettri elastici delle componenti orizzontali}
  shape:
    en: "The elastic acceleration spectrum of the horizontal components, at period T, is ({clause}):"
    it: "Lo spettro di risposta elastico in accelerazione delle componenti orizzontali, in funzione del periodo T, è definito dalle espressioni seguenti ({clause}):"
  factors:
    en: "With ag in units of g, the factors of the subsoil adopted and the corner periods are ({clause}):"
    it: "Con ag espressa in unità di g, i coefficienti propri del sottosuolo adottato e i periodi che separano i rami dello spettro sono dati da ({clause}):"
  damping:
    en: "A viscous damping ξ = {damping}% is assumed, which enters through the factor:"
    it: "Si assume uno smorzamento viscoso ξ = {damping}%, di cui si tiene conto con il fattore:"
  caption: {en: Parameters of the horizontal elastic spectra, it: Parametri degli spettri elastici orizzontali}
  studied:
    en: "At {states} the spectrum obtained from the site response analysis is adopted ({clause})."
    it: "Per {states} si adotta lo spettro ottenuto dall'analisi di risposta sismica locale ({clause})."
  ordinates: {en: "Spectrum from site response analysis, {state}", it: "Spettro da analisi di risposta sismica locale, {state}"}
  figure: {en: Horizontal elastic spectra, it: Spettri elastici orizzontali}

vertical:
  title: {en: Vertical elastic spectra, it: Spettri elastici della componente verticale}
  shape:
    en: "Where the vertical component must be considered, its elastic spectrum is ({clause}):"
    it: "Nei casi in cui va considerata la componente verticale, il suo spettro di risposta elastico è definito da ({clause}):"
  factors:
    en: "The vertical component has no stratigraphic amplification. Its branches meet at {first} s, {second} s and {third} s at every limit state, and its greatest amplification is:"
    it: "La componente verticale non risente dell'amplificazione stratigrafica. I tre periodi che ne separano i rami sono gli stessi per ogni stato limite (nell'ordine {first} s, {second} s e {third} s); l'amplificazione spettrale massima è data da:"
  caption: {en: Amplification of the vertical spectra, it: Amplificazione degli spettri verticali}
  figure: {en: Vertical elastic spectra, it: Spettri elastici verticali}

design:
  title: {en: Behaviour factor and design spectra, it: Fattore di comportamento e spettri di progetto}
  reduced:
    en: "The structure's capacity to dissipate energy is allowed for by the behaviour factor q. The design spectrum is the elastic one with η replaced by 1/q; its horizontal ordinates are kept no lower than 0.2·ag ({clause})."
    it: "Delle capacità dissipative della struttura si tiene conto con il fattore di comportamento q. Lo spettro di progetto si ottiene da quello elastico sostituendo η con 1/q; le ordinate orizzontali sono assunte non inferiori a 0,2·ag ({clause})."
  regularised:
    en: A site's spectrum is first brought to the code's shape.
    it: Lo spettro di sito è prima ricondotto alla forma di norma.
  structure: {en: The structure, it: Caratteristiche della struttura}
  caption: {en: Behaviour factors adopted, it: Valori adottati del fattore di comportamento}
  elastic:
    en: "At {states} the horizontal design spectrum is the elastic one."
    it: "Per {states} lo spettro di progetto orizzontale coincide con quello elastico."
  figure: {en: Horizontal design spectra, it: Spettri di progetto orizzontali}

# The further topics that define or use the action. Those that check the structure are left to other chapters.
topics:
  existing:
    text:
      en: "The work is an existing one, whose safety is measured against the action defined above ({clause})."
      it: "L'opera è una costruzione esistente, la cui sicurezza è rapportata all'azione sopra definita ({clause})."
    caption: {en: The works on the existing structure, it: Dati dell'intervento}
  geotechnics:
    text:
      en: "In pseudo-static checks the action is represented by the coefficients below ({clause})."
      it: "Nelle verifiche con metodi pseudostatici l'azione sismica è rappresentata dai coefficienti seguenti ({clause})."
    caption: {en: The geotechnical work, it: Dati dell'opera geotecnica}
  spatial_variability:
    text:
      en: "The motion differs between supports, which gives the displacements below ({clause})."
      it: "La variabilità spaziale del moto dà luogo ai seguenti spostamenti tra gli appoggi ({clause})."
    caption: {en: Displacements of the supports, it: Spostamenti degli appoggi}
  records:
    text:
      en: "The action is also represented by accelerograms, which are held against a target spectrum ({clause})."
      it: "L'azione è rappresentata anche mediante accelerogrammi, confrontati con lo spettro di riferimento ({clause})."
    caption: {en: The set of records, it: Dati degli accelerogrammi}

soil_column:
  role:
    en: The response of the soil column was computed for comparison. The spectra adopted are those defined above.
    it: La risposta della colonna di terreno è stata calcolata a titolo di confronto; gli spettri adottati restano quelli sopra definiti.
  tables:
    - {en: The soil column, it: Colonna di terreno}
    - {en: Results for each record, it: Risultati per ciascun accelerogramma}
    - {en: Results of the analysis, it: Risultati dell'analisi}

# What the rules leave to the numerics, in the rules' notation: == is the equals sign, and "if" gives a range.
formulas:
  return_period: ["TR == -(VR / ln(1 - PVR))"]
  velocity_NTC2018: ["vs_eq == H / sum(h_i / Vs_i)"]
  velocity_NTC2008: ["vs_eq == 30 / sum(h_i / Vs_i)"]
  damping: ["eta == sqrt(10 / (5 + xi)) if eta >= 0.55 else None"]
  horizontal:
    - Se(T) == ag * S * eta * F0 * (T / TB + 1 / (eta * F0) * (1 - T / TB)) if 0 <= T < TB else None
    - Se(T) == ag * S * eta * F0 if TB <= T < TC else None
    - Se(T) == ag * S * eta * F0 * (TC / T) if TC <= T < TD else None
    - Se(T) == ag * S * eta * F0 * (TC * TD / T ** 2) if TD <= T else None
  vertical:
    - Sve(T) == ag * ST * eta * Fv * (T / TBv + 1 / (eta * F0) * (1 - T / TBv)) if 0 <= T < TBv else None
    - Sve(T) == ag * ST * eta * Fv if TBv <= T < TCv else None
    - Sve(T) == ag * ST * eta * Fv * (TCv / T) if TCv <= T < TDv else None
    - Sve(T) == ag * ST * eta * Fv * (TCv * TDv / T ** 2) if TDv <= T else None
symbols: {T: T, H: H, h_i: h_i, Vs_i: "V_S,i", xi: ξ, Se: S_e, Sve: S_ve, TBv: "T_B,v", TCv: "T_C,v", TDv: "T_D,v"}
