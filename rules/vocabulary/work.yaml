# The facts about a work on which its use class turns. A fact is asked only where its answer could
# raise the class; one that is absent is unknown, never false.
facts:
  # Size
  work.capacity:
    type: number
    shared_by: [crowd_prone, dwelling, hospital_building, industry, amenity]
    unit: people
    min: 0
    max: 1000000
    title: {en: Capacity, it: Capienza}
    question:
      en: >-
        How many people is it designed to hold? Count beds in a hotel, and spectators' places in the stands
        of a sports facility.
      it: >-
        Quante persone può ospitare? Contare i posti letto in un albergo e i posti per spettatori nelle
        tribune di un impianto sportivo.
  work.workers:
    type: number
    shared_by: [industry, public_use]
    unit: people
    min: 0
    max: 100000
    title: {en: Workers, it: Addetti}
    question:
      en: How many people work there? In Friuli Venezia Giulia, give the average number present at one time.
      it: Quanti addetti vi lavorano? In Friuli Venezia Giulia indicare la presenza contemporanea media.
  work.floor_area_m2:
    type: number
    shared_by: [crowd_prone, public_use, dwelling, farm_building, industry, amenity]
    unit: m2
    min: 0
    max: 2000000
    title: {en: Floor area, it: Superficie utile}
    question:
      en: >-
        What is the floor area, over all storeys, in m²? For a bell tower, give that of its
        church.
      it: >-
        Qual è la superficie utile, su tutti i piani, in m²? Per un campanile
        indicare quella della chiesa.
  work.sales_area_m2:
    type: number
    shared_by: [shop, shopping_centre, department_store, covered_market]
    at_most: work.floor_area_m2
    unit: m2
    min: 0
    max: 500000
    title: {en: Sales area, it: Superficie di vendita}
    question:
      en: What is the retail sales area in m², leaving out stores and offices?
      it: Qual è la superficie di vendita al dettaglio in m², esclusi magazzini e uffici?
  work.volume_m3:
    type: number
    shared_by: [crowd_prone, public_use, dwelling, farm_building, industry, amenity]
    unit: m3
    min: 0
    max: 20000000
    title: {en: Volume, it: Cubatura}
    question:
      en: What is the volume, in m³?
      it: Qual è la cubatura, in m³?
  work.eaves_height_m:
    type: number
    at_most: work.height_m
    unit: m
    min: 0
    max: 500
    title: {en: Height at the eaves, it: Altezza alla linea di gronda}
    question:
      en: How high is the building at the eaves, in metres?
      it: Qual è l'altezza dell'edificio alla linea di gronda, in metri?
  work.low_rise:
    type: boolean
    title: {en: Low building, it: Edificio di pochi piani}
    question:
      en: Is it a building of a few storeys, such as a detached or terraced house?
      it: È un edificio di pochi piani, come una casa singola o a schiera?
  work.height_m:
    type: number
    unit: m
    min: 0
    max: 500
    title: {en: Height, it: Altezza}
    question:
      en: How high is the structure (the building, dam, weir or tower), in metres?
      it: Qual è l'altezza dell'opera (edificio, diga, traversa o torre), in metri?
  work.parking_spaces:
    type: number
    shared_by: [public_car_park, private_garage]
    min: 0
    max: 50000
    title: {en: Parking spaces, it: Posti auto}
    question: {en: "How many parking spaces does it have?", it: "Di quanti posti auto dispone?"}
  work.reservoir_m3:
    type: number
    unit: m3
    min: 0
    max: 5000000000
    title: {en: Reservoir volume, it: Volume di invaso}
    question: {en: "How much water does it hold back, in m³?", it: "Qual è il volume di invaso, in m³?"}
  work.large_retail_structure:
    type: boolean
    after: [work.sales_area_m2]
    title: {en: Large retail structure, it: Grande struttura di vendita}
    question:
      en: Is it a large retail structure under Marche regional law 26/1999, art. 5(1)(c) or (d)?
      it: >-
        È una grande struttura di vendita ai sensi dell'art. 5, comma 1, lett. c) o d), della L.R. Marche
        26/1999?
  work.large_silo:
    type: boolean
    title: {en: Silo of significant size, it: Silo di dimensioni significative}
    question:
      en: "Is the silo of significant size? The law sets no figure: the designer judges."
      it: >-
        Il silo ha dimensioni significative? La norma non fissa una soglia: la valutazione spetta al
        progettista.

  # People
  work.significant_crowding:
    type: boolean
    after: [work.open_to_public]
    title: {en: Significant crowding, it: Affollamento significativo}
    question:
      en: >-
        Does its use bring significant crowds, or a large community that is normally present? The law sets
        no figure: the client and the designer judge.
      it: >-
        L'uso prevede affollamenti significativi o la presenza abituale di comunità numerose? La norma non
        fissa una soglia: la valutazione spetta a committente e progettista.
  work.open_to_public:
    type: boolean
    presumed:
      when: is_private_work
      value: false
      en: The pool, court or fitness room is taken to be for the residents alone, and not open to the public.
      it: Si assume che la piscina, il campo o la sala fitness siano riservati ai residenti, e non aperti al pubblico.
    title: {en: Pool or court open to the public, it: Piscina o campo aperti al pubblico}
    question:
      en: Is the pool, court or fitness room open to the public, rather than kept for residents or guests?
      it: La piscina, il campo o la sala fitness sono aperti al pubblico, e non riservati a residenti od ospiti?
  work.occasional_presence:
    type: boolean
    after: [work.road_type]
    title: {en: People present only occasionally, it: Presenza solo occasionale di persone}
    question: {en: "Are people present only occasionally?", it: "La presenza di persone è solo occasionale?"}

  # Schools, hospitals and care homes
  work.exclusive_use:
    type: boolean
    title: {en: Building in exclusive use, it: Edificio a uso esclusivo}
    question:
      en: >-
        Is the whole building the school's, university's or care facility's own, so that its other uses (such
        as a library, chapel or offices) only serve it?
      it: >-
        L'edificio è a uso esclusivo della scuola, dell'università o della struttura di cura o assistenza,
        e gli altri usi (ad esempio biblioteca, cappella o uffici) sono solo al suo servizio?
  work.critical_hospital:
    type: boolean
    title: {en: "Major hospital, surgery or intensive care", it: "Ospedale di rilievo, chirurgia o terapia intensiva"}
    question:
      en: >-
        Is the hospital of national or regional rank or highly specialised, or does this building house
        surgery or intensive care?
      it: >-
        L'ospedale è di rilievo nazionale o regionale o di alta specialità, oppure l'edificio ospita aree
        chirurgiche o di terapia intensiva?
  work.residential_health_care:
    type: boolean
    title: {en: Residential health care, it: Assistenza sanitaria residenziale}
    question:
      en: Is the home a health facility, such as a nursing home (RSA), rather than one for social care alone?
      it: La residenza è una struttura sanitaria, come una RSA, e non solo socio-assistenziale?

  # Emergencies
  work.emergency_department:
    type: boolean
    title: {en: Emergency department, it: Pronto soccorso}
    question:
      en: Does it have an accident and emergency department?
      it: È dotata di pronto soccorso o di dipartimento di emergenza, urgenza e accettazione?
  work.hosts_emergency_functions:
    type: boolean
    title: {en: Emergency-management functions, it: Funzioni di gestione dell'emergenza}
    question:
      en: >-
        Does any part of it house emergency management: command or operations rooms, communications, data,
        rescue logistics, or assistance to the population?
      it: >-
        Ospita, anche in parte, funzioni di gestione dell'emergenza: comando, sale operative, trasmissioni,
        banche dati, logistica dei soccorsi o assistenza alla popolazione?
  work.emergency_plans:
    type: choices
    after: [work.open_to_public]
    presumed:
      when: is_private_work
      value: []
      en: As a private work, it is taken to be named in no emergency plan.
      it: Trattandosi di opera privata, si assume che nessun piano di emergenza la individui.
    title: {en: Civil protection plans that name it, it: Piani di protezione civile che la individuano}
    question:
      en: Which civil protection or emergency plans name this work? Give an empty list if none does.
      it: >-
        Quali piani di protezione civile o di emergenza individuano l'opera? Se nessuno, indicare un elenco
        vuoto.
    choices:
      municipal: {en: Municipal, it: Comunale}
      provincial: {en: Provincial, it: Provinciale}
      regional: {en: Regional, it: Regionale}
  work.depot_serves:
    type: choice
    title: {en: Activity the depot serves, it: Attività servita dalla rimessa}
    question:
      en: Which activity of the Veneto lists (DGR 3645/2003) do the vehicles and equipment kept here serve?
      it: >-
        A quale attività degli elenchi del Veneto (DGR 3645/2003) servono i mezzi e le attrezzature
        ricoverati?
    choices:
      strategic_building: {en: That of a strategic building (annex A), it: Quella di un edificio strategico (allegato A)}
      strategic_infrastructure: {en: That of strategic infrastructure (annex A), it: Quella di un'infrastruttura strategica (allegato A)}
      relevant_building: {en: That of a relevant building (annex B), it: Quella di un edificio rilevante (allegato B)}
      relevant_infrastructure: {en: That of relevant infrastructure (annex B), it: Quella di un'infrastruttura rilevante (allegato B)}
      unlisted_activity: {en: None of these, it: Nessuna di queste}

  # Who answers for it
  work.state_competence:
    type: boolean
    after: [work.road_type]
    presumed:
      when: is_private_work
      value: false
      en: As a private work, it is taken not to be of State competence.
      it: Trattandosi di opera privata, si assume che non sia di competenza statale.
    title: {en: State competence, it: Competenza statale}
    question:
      en: Is the work of State competence, like a State office, a State road or a national network?
      it: >-
        L'opera è di competenza statale, come un ufficio dello Stato, una strada statale o una rete
        nazionale?
  work.publicly_owned:
    type: boolean
    title: {en: Public ownership, it: Proprietà pubblica}
    question: {en: "Is the building publicly owned?", it: "L'edificio è di proprietà pubblica?"}
  work.heritage_listed:
    type: boolean
    presumed:
      when: is_private_work
      value: false
      en: The building is taken not to be listed as cultural heritage.
      it: Si assume che l'edificio non sia sottoposto a vincolo monumentale.
    title: {en: Listed as cultural heritage, it: Vincolo monumentale}
    question:
      en: Is the building protected as historic, artistic or cultural heritage?
      it: L'edificio è tutelato come bene storico, artistico o culturale (vincolo monumentale)?
  work.operator:
    type: choice
    title: {en: Body that uses the building, it: Ente che utilizza l'edificio}
    question: {en: "Which body uses the building?", it: "Quale ente utilizza l'edificio?"}
    choices:
      government: {en: A government body, it: Organismo governativo}
      national_environment_agency:
        en: National environment agency
        it: Agenzia nazionale per la protezione dell'ambiente
        also: [APAT, ISPRA]
      dam_registry: {en: Italian dam registry, it: Registro italiano dighe}
      ingv: {en: National geophysics and volcanology institute, it: Istituto nazionale di geofisica e vulcanologia}
      cnr: {en: National research council, it: Consiglio nazionale delle ricerche}
      ogs: {en: National oceanography and geophysics institute, it: Istituto nazionale di oceanografia e di geofisica sperimentale}
      red_cross: {en: Italian Red Cross, it: Croce Rossa Italiana}
      mountain_rescue: {en: National mountain rescue corps, it: Corpo nazionale soccorso alpino}
      anas: {en: National roads agency, it: Ente nazionale per le strade}
      motorway_company: {en: A motorway company, it: Società di gestione autostradale}
      fvg_strade: {en: Friuli Venezia Giulia's road company, it: Friuli Venezia Giulia Strade}
      rfi: {en: National railway network, it: Rete Ferroviaria Italiana}
      electricity_company: {en: An operator of power grids or major power stations, it: Gestore di reti elettriche o di grandi centrali}
      multiregional_volunteers:
        en: Civil protection volunteers active in several regions
        it: Volontariato di protezione civile operativo in più regioni
      local_volunteers: {en: Local civil protection volunteers, it: Volontariato locale di protezione civile}
      other: {en: Another body, it: Altro ente}

  # Hazardous activities
  work.hazardous_activity:
    type: boolean
    title: {en: Hazardous activity, it: Attività pericolosa}
    question:
      en: >-
        Does it make, use or store substances that are unhealthy or dangerous to people or the environment
        (toxic, explosive, radioactive, polluting)?
      it: >-
        Vi si producono, lavorano o depositano sostanze insalubri o pericolose per le persone o per
        l'ambiente (tossiche, esplosive, radioattive, inquinanti)?
  work.major_accident_risk:
    type: boolean
    after: [work.hazardous_activity]
    title: {en: Major-accident plant, it: Rischio di incidente rilevante}
    question:
      en: >-
        Does it serve a plant under the major-accident rules (D.Lgs. 105/2015, formerly 334/1999), where its
        failure could cause such an accident?
      it: >-
        È a servizio di uno stabilimento a rischio di incidente rilevante (D.Lgs. 105/2015, già 334/1999) e
        il suo cedimento può provocare un tale incidente?
  work.upper_tier_plant:
    type: boolean
    after: [work.hazardous_activity, work.major_accident_risk]
    title: {en: Upper-tier plant, it: Stabilimento di soglia superiore}
    question:
      en: >-
        Is the plant upper-tier, with dangerous substances that reach the column 3 quantities of D.Lgs.
        105/2015, Allegato 1?
      it: >-
        Lo stabilimento è di soglia superiore, con sostanze pericolose che raggiungono le quantità di colonna
        3 dell'Allegato 1 al D.Lgs. 105/2015?

  # Roads, railways and stations
  work.road_type:
    type: choice
    title: {en: Type of road, it: Tipo di strada}
    question:
      en: What type of road does the work carry or belong to (D.M. 5/11/2001)?
      it: A quale tipo di strada appartiene l'opera (D.M. 5/11/2001)?
    choices:
      A: {en: "A, motorway", it: "A, autostrada"}
      B: {en: "B, main extra-urban road", it: "B, extraurbana principale"}
      C: {en: "C, secondary extra-urban road", it: "C, extraurbana secondaria"}
      D: {en: "D, urban through road", it: "D, urbana di scorrimento"}
      E: {en: "E, urban district road", it: "E, urbana di quartiere"}
      F: {en: "F, local road", it: "F, locale"}
      no_road: {en: It belongs to no road, it: Non appartiene a una strada, also: [none, nessuna]}
  work.extra_urban:
    type: boolean
    after: [work.road_type]
    title: {en: Extra-urban road, it: Strada extraurbana}
    question:
      en: Does this local road run outside built-up areas?
      it: La strada locale è extraurbana, cioè fuori dai centri abitati?
  work.regional_road:
    type: boolean
    after: [work.road_type]
    title: {en: Regional road, it: Strada regionale}
    question:
      en: Does the work belong to a road classed as regional?
      it: L'opera appartiene a una strada classificata come regionale?
  work.links_provincial_capitals:
    type: boolean
    after: [work.road_type]
    title: {en: Link between provincial capitals, it: Collegamento tra capoluoghi di provincia}
    question:
      en: Is the road part of a route between provincial capitals that no type A or B road also links?
      it: >-
        La strada fa parte di un itinerario tra capoluoghi di provincia non serviti anche da strade di tipo
        A o B?
  work.links_settlements:
    type: boolean
    after: [work.road_type]
    title: {en: Link between settlements, it: Collegamento tra centri abitati}
    question:
      en: >-
        Does the route link a provincial capital to a municipality, or a municipality to its outlying
        villages?
      it: Il tracciato collega un capoluogo di provincia a un comune, o un comune alle sue frazioni?
  work.interruption:
    type: choice
    title: {en: Effect of a closure, it: Effetto di un'interruzione}
    question:
      en: What would follow if the bridge or line were closed, above all after an earthquake?
      it: Che cosa comporterebbe l'interruzione del ponte o della linea, specie dopo un sisma?
    choices:
      no_emergency: {en: No emergency, it: Nessuna situazione di emergenza, also: [none, nessuna]}
      emergency:
        en: "An emergency, such as places cut off for long with no good alternative"
        it: "Un'emergenza, come insediamenti a lungo isolati senza valide alternative"
        also: [emergenza]
      critical:
        en: The loss of a link critical to keeping routes open
        it: La perdita di un collegamento critico per le vie di comunicazione
        also: [critica]
  work.crosses:
    type: choice
    title: {en: What it spans, it: Che cosa scavalca}
    question:
      en: What does the work span? If it spans several things and one is a motorway, answer motorway.
      it: Che cosa scavalca l'opera? Se tra gli ostacoli c'è un'autostrada, indicare autostrada.
    choices:
      motorway: {en: A motorway, it: Autostrada}
      road: {en: Another road, it: Altra strada, also: [strada, local road]}
      railway: {en: A railway, it: Ferrovia}
      watercourse: {en: A watercourse, it: Corso d'acqua, also: [river, fiume]}
      other: {en: "Something else, or nothing", it: "Altro, o nulla", also: [none, nothing, altro]}
  work.town_population:
    type: number
    unit: people
    min: 0
    max: 5000000
    title: {en: Population of the town, it: Abitanti del centro abitato}
    question:
      en: How many people live in the built-up area where the station stands? Give 0 if it is outside any.
      it: >-
        Quanti abitanti ha il centro abitato in cui sorge la stazione? Indicare 0 se è fuori dai centri
        abitati.

  # Dams and power
  work.dam_purposes:
    type: choices
    title: {en: Purposes of the dam, it: Scopi della diga}
    question: {en: "What does the dam serve?", it: "A che cosa serve la diga?"}
    choices:
      aqueduct: {en: An aqueduct, it: Acquedotto}
      power: {en: Power generation, it: Produzione di energia elettrica, also: [idroelettrico]}
      irrigation: {en: Irrigation, it: Irrigazione}
      flood_control: {en: Flood control, it: Laminazione delle piene}
      other: {en: Something else, it: Altro}
  work.dam_failure_significant:
    type: boolean
    title: {en: Serious consequences of a dam failure, it: Conseguenze rilevanti del collasso della diga}
    question:
      en: Would a collapse of the dam have serious consequences?
      it: Il collasso della diga avrebbe conseguenze rilevanti?
  work.voltage:
    type: choice
    title: {en: Voltage, it: Tensione}
    question:
      en: What is the highest voltage of the plant or line?
      it: Qual è il livello di tensione più alto dell'impianto o della linea?
    choices:
      low: {en: Low voltage, it: Bassa tensione, also: [bassa, BT]}
      medium: {en: Medium voltage, it: Media tensione, also: [media, MT]}
      high: {en: High voltage, it: Alta tensione, also: [alta, AT]}
