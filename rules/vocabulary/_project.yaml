# The outline of a project file. The members of the larger sections are in the files beside this one.
scopes:
  state: {plural: states, keys: [SLO, SLD, SLV, SLC], leading: SLV}
  survey: {plural: surveys, over: ground.surveys}

facts:
  format:
    type: number
    min: 1
    max: 1
    title: {en: Format of the project file, it: Formato del file di progetto}
    hint: {en: "A higher format needs a newer version of the program.", it: "Un formato successivo richiede una versione più recente del programma."}
  name:
    type: text
    title: {en: Project name, it: Nome del progetto}
  edition:
    type: choice
    title: {en: Edition of the code, it: Edizione delle norme}
    choices:
      NTC2008: {en: NTC 2008, it: NTC 2008, also: [2008, NTC08, DM 14/01/2008, DM 2008]}
      NTC2018: {en: NTC 2018, it: NTC 2018, also: [2018, NTC18, DM 17/01/2018, DM 2018]}
  date:
    type: date
    title: {en: Date of the design, it: Data del progetto}
    question: {en: "On what date was the design submitted?", it: "In quale data è stato presentato il progetto?"}
  site:
    type: section
    title: {en: Site, it: Sito}
  work:
    type: section
    title: {en: The work, it: Opera}
  ground:
    type: section
    title: {en: Ground, it: Sottosuolo}
  topography:
    type: section
    title: {en: Topography, it: Topografia}
  structure:
    type: section
    title: {en: Structure, it: Struttura}
  options:
    type: section
    title: {en: Options, it: Opzioni di calcolo}
  declared:
    type: section
    title: {en: What the designer declared, it: Valori dichiarati dal progettista}

  work.type:
    type: choice
    title: {en: Type of construction, it: Tipo di costruzione}
    default: ordinary
    assumed: {en: The work is taken to be an ordinary one (type 2)., it: Si assume un'opera ordinaria (tipo 2).}
    choices:
      temporary: {en: Temporary, it: Temporanea, also: [1, provvisoria, provvisionale]}
      ordinary: {en: Ordinary, it: Ordinaria, also: [2, ordinario]}
      high_performance: {en: High performance, it: Prestazioni elevate, also: [3, grande opera]}
      construction_phase: {en: Construction phase, it: Fase di costruzione, also: [fase costruttiva]}
  work.duration_years:
    type: number
    unit: years
    above: 0
    max: 500
    title: {en: Planned duration, it: Durata prevista}
    question: {en: "For how many years is the temporary work or construction phase planned to last?", it: "Per quanti anni è previsto che duri l'opera temporanea o la fase di costruzione?"}
  work.reusable:
    type: boolean
    title: {en: Dismantled for reuse, it: Smontabile per il riutilizzo}
    question: {en: "Can the structure be dismantled in order to be used again?", it: "La struttura può essere smontata per essere riutilizzata?"}
  work.fatal_outside_plant:
    type: boolean
    title: {en: An accident could kill outside the plant, it: Incidente con possibili vittime all'esterno}
    question: {en: "Could an accident caused by this structure kill people outside the plant?", it: "Un incidente causato da questa struttura può provocare vittime all'esterno dello stabilimento?"}

  options.interpolation:
    type: choice
    title: {en: Interpolation of the grid, it: Interpolazione del reticolo}
    default: inverse_distance
    assumed: {en: The grid is interpolated by inverse distance., it: Il reticolo è interpolato con la media pesata sull'inverso della distanza.}
    choices:
      inverse_distance: {en: inverse distance, it: media pesata, also: [media ponderata, idw]}
      ruled_surface: {en: ruled surface, it: superficie rigata, also: [bilinear, bilineare]}
  options.tolerance_pct:
    type: number
    unit: "%"
    min: 0
    max: 20
    default: 3
    assumed:
      en: "A shortfall of the action of up to 3% only warns. That tolerance is this program's own, not the code's."
      it: "Una sottostima dell'azione fino al 3% dà solo un avviso. La tolleranza è propria di questo programma, non delle norme."
    title: {en: Tolerated shortfall of the action, it: Sottostima tollerata dell'azione}
  options.vertical_floor:
    type: boolean
    title: {en: Apply the 0.2·ag floor to the vertical design spectrum, it: "Applica il minimo 0,2·ag allo spettro di progetto verticale"}
