# What is said of something else, denied or only described must not fail a report or hold it up.
- name: a structure found not to be torsionally flexible
  text: |
    Classe d'uso: II
    Categoria di sottosuolo: B
    Fattore di comportamento q = 3,90
    Classe di duttilità: B

    Si è verificato che la struttura non risulta deformabile torsionalmente, essendo r/ls > 1.

    Per le strutture a pareti non accoppiate il valore di q0 è pari a 3,0 in classe B, come indicato dalla norma.

    L'edificio adiacente è una costruzione in muratura ordinaria di due piani, dalla quale il nuovo corpo è giuntato.
    Una struttura a pareti non accoppiate è priva di travi di collegamento. Le pareti divisorie della struttura sono in muratura ordinaria.
  reads: {structure.q: 3.9, structure.system: null}
- name: a described system that would only raise questions
  text: |
    Classe d'uso: II
    Categoria di sottosuolo: B
    Fattore di comportamento q = 3,90

    La struttura in elevazione è costituita da telai in cemento armato con solai in laterocemento.
  reads: {structure.q: 3.9, structure.system: null}
- name: a described system that settles the limit
  text: |
    Classe d'uso: II
    Categoria di sottosuolo: B
    Fattore di comportamento q = 3,90
    Classe di duttilità: B

    La struttura è a telaio in c.a. di tre piani e non è regolare in altezza. I solai sono calcolati come travi a campata unica.
  reads: {structure.system: concrete_frame, structure.regular_in_height: false, structure.bays: null}
- name: irregularity of other things
  text: |
    Classe d'uso: II
    Categoria di sottosuolo: B

    Il fattore KR vale 0,8 nel caso di edificio non regolare in altezza. Il lotto ha forma irregolare in pianta ed è libero da costruzioni.
    La struttura non è irregolare in altezza. Una distribuzione irregolare in altezza dei tamponamenti è stata evitata.
  reads: {structure.regular_in_height: null, structure.regular_in_plan: null}
- name: relief around the site
  text: |
    Classe d'uso: II
    Categoria topografica: T1

    A monte dell'area si sviluppa un versante con pendenza media di 25° e altezza di 120 m. Il terreno a tergo del muro ha una inclinazione di 20°.
    Il sito si trova a circa 3 km dalla dorsale appenninica, che si eleva per oltre 900 m.
  reads: {declared.topography: T1, topography: null}
- name: ground borrowed from a map and a neighbour
  text: |
    Classe d'uso: II
    Categoria di sottosuolo: B

    La carta di microzonazione indica per l'area una categoria di sottosuolo C. In un sito vicino una prova MASW ha fornito Vs30 = 310 m/s.
    La prova eseguita nel lotto ha dato Vs30 = 420 m/s.
  reads: {declared.subsoil: B, declared.vs_eq: 420, ground.surveys.1: null}
- name: uses of an office on the cover, of the past, and denied
  text: |
    Fabbricato B

    Comando Provinciale dei Vigili del Fuoco

    1. Premessa

    La costruzione non è destinata a scuola né a funzioni pubbliche, come dichiarato dal committente.

    Destinazione d'uso precedente: scuola
    Classe d'uso: II
    Categoria di sottosuolo: B
  reads: {work.uses: null}
- name: a title after its issuer
  text: |
    Azienda sanitaria - Nuova palazzina per civile abitazione

    Classe d'uso: II
    Categoria di sottosuolo: B
  reads: {work.uses: [dwelling]}
- name: the filing of a design is no warehouse
  text: |
    TABULATO DI CALCOLO - CIVILE ABITAZIONE
    Deposito del 11/06/2015

    Classe d'uso: II
    Categoria di sottosuolo: B
  reads: {work.uses: [dwelling]}
- name: a client's town whose hazard is not the declared one
  text: |
    Committente: Comune di Sulmona

    Vita nominale: 50 anni
    Classe d'uso: II
    Categoria di sottosuolo: B
    SLV: ag = 0,050 g; F0 = 2,65; Tc* = 0,28 s
  reads: {site.municipality: null, SLV.ag: 0.05}
- name: rules about works in general, and what would follow, contradict nothing
  text: |
    Gli edifici scolastici ricadono in classe d'uso III. I pendii con inclinazione media superiore a 15° ricadono in categoria topografica T2.
    Per velocità equivalenti comprese tra 180 e 360 m/s il sottosuolo è di categoria C. In assenza di indagini si dovrebbe assumere la categoria di sottosuolo D.

    Con una vita nominale di 100 anni si avrebbe TR = 949 anni allo SLV.

    Vita nominale: 50 anni
    Classe d'uso: II
    Categoria di sottosuolo: B
    Categoria topografica: T1
  reads: {declared.VN: 50, declared.use_class: II, declared.subsoil: B, declared.topography: T1, SLV.TR: null}
- name: accelerations that are not the design's
  text: |
    Classe d'uso: II
    Categoria di sottosuolo: B
    SLV: ag = 0,261 g; F0 = 2,364; Tc* = 0,347 s

    L'accelerazione massima del comune è agMax = 0,2632 g. Durante il sisma del 6 aprile 2009 la stazione ha registrato amax = 0,66 g.
  reads: {SLV.ag: 0.261, SLV.amax: null}
- name: the static analysis of gravity loads
  text: |
    Classe d'uso: II
    Categoria di sottosuolo: B
    Tipo di analisi: statica lineare
    Regolarità in altezza: No

    Gli effetti del sisma sono calcolati con analisi dinamica modale.
  reads: {analysis.method: null, structure.regular_in_height: false}
- name: the code that a neighbour was designed to
  text: |
    D.M. 17/01/2018; L.R. 19/2008. La palestra, estranea all'intervento, fu progettata con il D.M. 14/01/2008.

    Classe d'uso: II
    Categoria di sottosuolo: B
  reads: {edition: NTC2018}
