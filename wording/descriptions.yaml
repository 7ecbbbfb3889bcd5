# Facts that reports describe in words rather than label.
cues:
  # Tabulated spectra
  period_axis: [T, periodo, periodi, period]
  ordinate: [Se, Sd, Sa, Sve, Svd, Sdv, Sev, PSA, accelerazione, acc, ordinata, spettro, ag, a/g, acceleration, SLO, SLD, SLV, SLC, SLU, SLE]
  vertical_ordinate: [Sve, Svd, Sdv, Sev]

  # The lie of the land
  land: [area, sito, lotto, terreno, zona, superficie, morfologia, andamento, piano campagna, sorg*, prato, piazzale, cortile, pianura, piana, ubicat*, situat*, trova, cantiere, sedime, topografi*, pendio, versante, site, ground]
  flat: [pianeggiant*, subpianeggiant*, pianura, suborizzontale, sub|pressoché orizzontale, flat]
  slope: [pendio, versante, slope, hillside]
  ridge: [cresta, crinale, dorsale, ridge]
  summit: [sommità, sommital*, ciglio, cima, sulla|in cresta, sul crinale, top]
  foot: [piede, piedi, base pendio|versante|rilievo]
  midway: [metà pendio|versante|altezza, mezza costa]
  height: [alto, alta, altezza, dislivello, eleva, sovrasta, scendono, scende]
  not_land: [falda, falde, copertura, tetto, rampa, paramento, tergo, strada, pista, immerg*, riempimento, rinterro, terrapieno, scavo, scarpata, strati, giacitura, tirant*, tubazion*, carico, scala, rilevato]
  # Relief around the site, rather than under it.
  off_site: [a monte dell|del|della, a valle dell|del|della, a tergo, alle spalle, dista, distante, distanza, km, territorio, circostant*, circondat*, lontan*, antistant*, retrostant*, opposto, geologico, fondovalle, piana]
  # The code's own definition of a topographic category.
  relief_definition: [rilievi isolati, pendii con|e, larghezza cresta, rilievi con, decresc*, decremento, pendio o, sommità o, creste o, configurazioni]

  # Survey methods, by their choice in the project
  masw: [MASW]
  down_hole: [down hole, downhole, DH]
  cross_hole: [cross hole, crosshole]
  seismic_cone: [SCPT, SCPTU, SDMT, cono|dilatometro sismico]
  refraction: [rifrazione]
  passive: [HVSR, ReMi, ESAC, SPAC, sismica passiva, microtremor*, tromograf*]
  correlation: [correlazion*]
  from_surface: [dal piano campagna, dal p c]

  # The structural system
  system: [tipologia strutturale|struttura|edificio|costruttiva, sistema costruttivo|strutturale|sismoresistente|resistente, tipo struttura]
  structure: [struttura, ossatura, edificio, fabbricato, corpo, costruzione, capannone]
  concrete: [cemento|calcestruzzo|conglomerato armato|cementizio, c.a, cls]
  steel: [acciaio, metallic*]
  masonry: [muratura]
  timber: [legno, xlam, lamellare]
  precast: [prefabbricat*]
  frame: [telaio, telai, intelaiat*]
  walls: [pareti, parete, setti, nucleo, nuclei, mista, misto]
  coupled: [pareti accoppiate, equivalente pareti]
  uncoupled: [pareti non accoppiate]
  like_frames: [equivalente telaio|telai]
  torsional: [deformabile|deformabili torsionalmente]
  pendulum: [pendolo]
  pinned: [pilastri incastrati]
  bracing: [controvent*]
  diagonal: [diagonale tesa]
  eccentric: [controventi eccentrici]
  v_bracing: [concentrici V]
  plain: [muratura ordinaria]
  reinforced: [muratura armata|confinata]
  not_regular: [non è|risulta|sono? regolare, irregolare]
  regular: [regolare]
  general_rule: [requisit*, condizioni, criteri, deve, devono, quando, una costruzione|struttura, un edificio]
  definition: [nel caso di, in caso, si definisc*, si intend*, si dice, si dicono, classificate, seguenti tipologie, previste dalle? norme|normativa|NTC, requisit*, quando]
  # Other things that have a system, or are regular.
  other_building: [adiacent*, attigu*, contigu*, limitrof*, confinant*, vicino, vicina, demoli*, preesistent*, pensilina, tettoia, soppalco, recinzione, divisori*, tramezz*, struttura copertura, di falda, scala esterna|sicurezza|antincendio]
  other_shape: [lotto, terreno, area, particella, maglia, tamponament*, tamponatur*, aperture, evitat*, evitare]
  in_plan: [in pianta]
  in_height: [in altezza|elevazione]

  modal: [analisi sismica? dinamica|modale, dinamica lineare|modale, massa partecipante|eccitata, modi vibrare]

  # Pseudo-static coefficients
  wall: [muro|muri sostegno|contenimento|controripa|sottoscarpa|mensola|gravità, retaining wall]
  natural_slope: [stabilità pendii|pendio|versante, pendio naturale]
  cut: [fronte|fronti scavo]
  sheet_wall: [paratia, paratie, berlinese, palancol*]

  interpolation: [interpola*]
  ruled_surface: [superficie rigata, interpolazione bilineare]
  inverse_distance: [media pesata|ponderata, inverso|inversi distanza]
  site_study:
    - spettro|spettri|parametri regolarizzat*|normalizzat*
    - spettro|spettri|parametri ottenut*|derivat*|ricavat*|derivant*? analisi|studio risposta sismica locale
    - spettro|spettri|parametri ottenut*|derivat*|ricavat*|derivant*? analisi|studio? RSL

  temporary: [provvisori*, provvisional*, temporane*]
  permanent: [ordinari*, definitiv*, permanent*]

  # Titles
  subject: [denominazione, oggetto, progetto, intervento, opera, lavori, titolo, commessa]
  use: [destinazione uso, destinazione, destinat*, adibit*, ad uso]
  # The client's name and a drawing's labels have words of uses in them.
  letterhead: [regione, giunta, ministero, dipartimento, università, azienda, agenzia, consorzio, presidenza, provveditorato, direzione, commissario, ufficio genio|speciale, unione, rete ferroviaria, banca, fondazione, ASL, AUSL, ULSS, comando, prefettura, politecnico, sportello]
  company: [S.p.A, spa, S.r.l, srl, S.n.c, snc, S.a.s, sas]
  other_use: [attuale, urbanistic*, catastal*]
  drawing: [tav, tavola, sez, sezione, pianta, scala 1, particolare, elaborato]
  works: [nuovo, nuova, lavori, ampliamento, ristrutturazione, miglioramento, adeguamento, rifacimento, ricostruzione, realizzazione, costruzione di, riguarda, relativa, prevede, consiste, trattasi, si tratta, oggetto presente]
  signatory: [committente, committenza, progettista, direttore, collaudatore, responsabile, proprietà, proprietario, impresa, ditta, geologo, ente, settore, ufficio tecnico, servizio, assessorato, RUP]
  address: [indirizzo, recapito]
  place: [comune, località, ubicazione, sito, luogo, indirizzo, municipality, location, Gemeinde]
  date: [data, date, lì, emissione, revisione, rev]
  act: [circ, legge, decreto, DM, D.M, DPR, circolare, ordinanza, delibera*, DGR, OPCM, prot, protocollo, G.U, gazzetta, licenza]
  occasion: [permesso, sopralluogo, prova, indagine, scadenza, nato, nata, evento, sisma del]
  adopts:
    [secondo, ai sensi, conform*, in accordo, ottemperanza, in base, sulla base, rispetto, redatt*, segue, seguit*, adottat*, applica*, si applica*, si intende, svolt*, eseguit*, condott*,
     calcolat*, progettat*, verificat*, valutat*, according, vigent*]
  code_label: [normativa, norma, norme, metodo analisi|calcolo, regolamento, codice, edizione, code, edition]
  passing: [allegato|allegati A|B, sostitui*, previgent*, precedent*, abrogat*, raffront*, confront*, comprovata, originari*, epoca, Eq, richiama*, superat*, reticolo, classifica*, colloca*, costruit*, realizzat*, fu, furono, venne, adiacent*, vicina]

# A system needs all the cues of one entry, and none of its `unless`, in the sentences that describe the structure.
systems:
  - {is: concrete_torsionally_flexible, cues: [torsional]}
  - {is: concrete_uncoupled_walls, cues: [uncoupled]}
  - {is: concrete_coupled_walls, cues: [coupled]}
  - {is: concrete_frame, cues: [like_frames]}
  - {is: precast_columns, cues: [pinned]}
  - {is: steel_eccentric_bracing, cues: [eccentric]}
  - {is: steel_v_bracing, cues: [v_bracing]}
  - {is: steel_diagonal_bracing, cues: [diagonal]}
  - {is: concrete_frame, cues: [concrete, frame], unless: [walls, steel, masonry, timber, precast, pendulum]}
  - {is: steel_frame, cues: [steel, frame], unless: [concrete, bracing, masonry, timber, pendulum]}
  - {is: masonry_plain, cues: [plain], unless: [reinforced, concrete, frame]}

# Only beside a nominal life below this, in years, does the word "temporary" tell the type of the work.
ordinary_life: 50

# Regular expressions, matched in lower case. `sep` stands for what may part day, month and year.
# The newest first; no report older than `newest_code_since` can follow it.
newest_code_since: 2018-01-17
codes:
  NTC2018: ['\bt\.?u\.? ?2018', 'n\.?\s?t\.?\s?c\.?\W{0,3}(?:del )?(?:20)?18\b', '17{sep}(?:0?1|gen\w*){sep}(?:20)?18\b', '\bd\.?\s?m\.?\W{0,2}(?:del )?(?:20)?18\b(?![-./ ]+(?:\d|[a-z]+ \d{4}))', 'norme tecniche (?:per le costruzioni )?\W?(?:del )?2018']
  NTC2008: ['\bt\.?u\.? ?2008', 'n\.?\s?t\.?\s?c\.?\W{0,3}(?:del )?(?:20)?08\b', '14{sep}(?:0?1|gen\w*){sep}(?:20)?08\b', '\bd\.?\s?m\.?\W{0,2}(?:del )?(?:20)?08\b(?![-./ ]+(?:\d|[a-z]+ \d{4}))', 'norme tecniche (?:per le costruzioni )?\W?(?:del )?2008']
older_codes:
  OPCM 3274/2003: ['\b3274\b', '\b3431\b']
  D.M. 14/09/2005: ['14{sep}(?:0?9|set\w*){sep}(?:20)?05\b', 'ntc\W?(?:20)?05\b']
  D.M. 16/01/1996: ['16{sep}(?:0?1|gen\w*){sep}(?:19)?96\b', "\\bd\\.?\\s?m\\.?\\W{0,2}(?:19)?96\\b"]
# A sentence with no velocity but these quotes the code.
quoted_velocities: ["100", "180", "360", "800"]
months: [gennaio, febbraio, marzo, aprile, maggio, giugno, luglio, agosto, settembre, ottobre, novembre, dicembre]
municipality: ['\b(?:comune|citt[aà]''?|municipality|gemeinde)\s+(?:di|of)\b\s*', "\\bcomune d'", '\bcomune\s*:\s*', '\bterritorio (?:comunale )?di\s+']
municipality_loosely: ['\b(?:sit[oa]|ubicat[oa]|situat[oa]|realizzar(?:e|si)|sorge|trova)\s+(?:in|ad?)\s+', '^localit[aà]''?\s+']
municipality_in_a_title: ['(?-i:(?:\b(?:in|ad?)|^Ad?(?= [A-Z][a-z]))\s+)', '(?:^|\t|,\s|\s-\s|\bdi\s)(?=[^\d\t,(]{3,40}(?:\(\w\w\))?$)', '\s-\s(?=[^\d\t,(-]{3,40}\s-\s)']
# "A più piani" and "di tre piani" say what the limit on q needs to know.
extents:
  storeys:
    several: ['più piani', 'multipiano', '\b(?:due|tre|quattro|cinque|sei|sette|otto|[2-9]) (?:piani|elevazioni|livelli(?! di)|impalcati)']
    one: ['\bun (?:solo|unico) (?:piano|livello|impalcato)', '\bad? un piano\b(?! (?:semi)?interrato)', 'monopiano']
  bays:
    several: ['più campate', 'multicampata', '\b(?:due|tre|quattro|cinque|sei|[2-9]) campate']
    one: ['\buna (?:sola )?campata', 'campata unica', 'monocampata']
province: ['\b(?:provincia|prov\.|citt[aà]''? metropolitana)\s*(?:autonoma\s+)?(?:di\b|dell''|della\b|del\b|:|\t)\s*']
# The heading of one of several sites or structures, followed by its letter, number or name.
parts: [sito, corpo di fabbrica, corpo, blocco, edificio, fabbricato, struttura, opera, unità strutturale, lotto, muro, ponte, viadotto, cavalcavia, sottopasso, area, intervento, palazzina, torre, cabina]
counts:
  work.capacity: ['^(?:posti letto|capienza|affollamento(?: massimo)?)\s*[\t:]\s*(\d[\d.]*)(?: \w+)?$', '(?:affollamento|capienza|ospit\w+|accogl\w+)(?:(?!superior|oltre|maggior|inferior|più di)\D){0,40}?(\d[\d.]*)\s+(?:persone|occupanti|posti|spettatori|alunni|studenti|bambini|ospiti)', '(?:\b(?:per|da|di|con)|[(,])\s*(?<!più di )(\d[\d.]*)\s+(?:posti(?! auto)|persone|alunni|studenti|bambini|spettatori)']
  work.workers: ['(\d+)\s+(?:addetti|lavoratori|dipendenti)']

# What a check needs. The first path of each entry is listed as not found when none of them was.
sought:
  - [edition]
  - [date]
  - [site.lat]
  - [site.municipality]
  - [work.uses]
  - [declared.VN]
  - [declared.use_class]
  - [declared.subsoil]
  - [ground.surveys]
  - [declared.topography]
  - [topography.shape]
  - [declared.limit_states.SLV.ag]
  - [declared.limit_states.SLV.F0]
  - [declared.limit_states.SLV.Tc_star]
  - [declared.limit_states.SLD.ag]
  - [structure.q, structure.q_x, declared.limit_states.SLV.q, geotechnics]
