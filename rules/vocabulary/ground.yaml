facts:
  ground.reference_depth_m:
    type: number
    unit: m
    min: 0
    max: 500
    default: 0
    assumed: {en: "No reference depth is given: the layers are counted from the surface.", it: "Profondità di riferimento non indicata: gli strati sono considerati dal piano campagna."}
    title: {en: Reference depth, it: Profondità di riferimento}
    question: {en: "How deep is the founding level, or the head of the piles?", it: "A quale profondità si trova il piano di posa, o la testa dei pali?"}
  ground.liquefiable:
    type: boolean
    title: {en: Liquefiable ground, it: Terreno liquefacibile}
    question: {en: "Is the ground susceptible to liquefaction?", it: "Il terreno è suscettibile di liquefazione?"}
  ground.sensitive_clay:
    type: boolean
    title: {en: Sensitive clay, it: Argille sensitive}
  ground.soft_layer:
    type: boolean
    title: {en: Thick soft or organic layer, it: Strato potente soffice o organico}
    question:
      en: "Is there at least 8 m of soft fine-grained soil, or 3 m of peat or highly organic clay?"
      it: "Sono presenti almeno 8 m di terreni a grana fina di bassa consistenza, o 3 m di torba o argille molto organiche?"
  ground.inversion_justified:
    type: boolean
    title: {en: Category justified despite a strong velocity inversion, it: Categoria motivata nonostante una forte inversione di velocità}
    question:
      en: "Does the report justify using a subsoil category despite the strong velocity inversion?"
      it: "La relazione motiva l'uso di una categoria di sottosuolo nonostante la forte inversione di velocità?"
  ground.surveys:
    type: list
    max_items: 100
    title: {en: Ground surveys, it: Indagini sul sottosuolo}
    question:
      en: "What do the ground surveys give? For each: its layers, or its equivalent velocity and the depth of bedrock."
      it: "Quali sono i risultati delle indagini? Per ciascuna: gli strati, oppure la velocità equivalente e la profondità del substrato."
  ground.surveys.*: {type: section, title: {en: Survey, it: Indagine}}
  ground.surveys.*.name: {type: text, title: {en: Name of the survey, it: Nome dell'indagine}}
  ground.surveys.*.method:
    type: choice
    open: true
    title: {en: Method, it: Metodo}
    choices:
      down_hole: {en: Down-hole, it: Down-hole, also: [DH]}
      cross_hole: {en: Cross-hole, it: Cross-hole, also: [CH]}
      seismic_cone: {en: Seismic cone or dilatometer, it: Cono o dilatometro sismico, also: [SCPT, SCPTU, SDMT]}
      masw: {en: MASW, it: MASW}
      refraction: {en: Seismic refraction, it: Sismica a rifrazione, also: [rifrazione]}
      passive: {en: Ambient vibrations, it: Sismica passiva, also: [HVSR, ReMi, ESAC, SPAC]}
      correlation: {en: Correlation with penetration tests, it: Correlazione con prove penetrometriche, also: [correlazione, empirical, SPT, NSPT, CPT, CPTU, DPSH]}
  ground.surveys.*.correlation_justified:
    type: boolean
    title: {en: Use of correlations justified, it: Uso delle correlazioni motivato}
    question:
      en: "Does the report justify estimating Vs from correlations instead of measuring it?"
      it: "La relazione motiva la stima di Vs mediante correlazioni, anziché con misure dirette?"
  ground.surveys.*.layers:
    type: list
    min_items: 1
    max_items: 1000
    from_file: true
    without: [vs_eq_m_s, bedrock_depth_m]
    title: {en: Layers, it: Stratigrafia}
    question:
      en: "What are the layers and their Vs, down to bedrock or to 30 m below the reference depth? A shorter profile is not extrapolated."
      it: "Quali sono gli strati e le loro Vs, fino al substrato o a 30 m sotto la profondità di riferimento? Un profilo più corto non viene estrapolato."
  ground.surveys.*.layers.*: {type: section, title: {en: Layer, it: Strato}}
  ground.surveys.*.layers.*.thickness_m:
    type: number
    unit: m
    above: 0
    max: 999
    required_except_last: true
    title: {en: Thickness, it: Spessore}
    question: {en: "The layer's thickness; leave it out on a last half-space.", it: "Lo spessore dello strato; si omette per il semispazio finale."}
  ground.surveys.*.layers.*.vs_m_s:
    type: number
    symbol: V_S
    unit: m/s
    min: 10
    max: 5000
    hint: {en: "Give m/s, not km/s.", it: "Indicare m/s, non km/s."}
    title: {en: Shear-wave velocity, it: Velocità delle onde di taglio}
  ground.surveys.*.layers.*.n_spt: {type: number, symbol: N_SPT, above: 0, max: 999, title: {en: SPT blow count, it: Numero di colpi SPT}}
  ground.surveys.*.layers.*.cu_kpa: {type: number, symbol: c_u, unit: kPa, above: 0, max: 10000, title: {en: Undrained strength, it: Resistenza non drenata}}
  ground.surveys.*.vs_eq_m_s:
    type: number
    symbol: "V_S,eq"
    unit: m/s
    min: 10
    max: 5000
    hint: {en: "Give m/s, not km/s.", it: "Indicare m/s, non km/s."}
    title: {en: Equivalent velocity, it: Velocità equivalente}
    question:
      en: "What is the equivalent velocity from the reference depth down to bedrock, or to 30 m if bedrock is deeper? Under NTC 2008 it is Vs,30."
      it: "Qual è la velocità equivalente dalla profondità di riferimento al substrato, o a 30 m se il substrato è più profondo? Con le NTC 2008 è la Vs,30."
  ground.surveys.*.bedrock_depth_m:
    type: number
    unit: m
    min: 0
    max: 999
    choices:
      not_reached: {en: not reached, it: non raggiunto, also: [non rilevato, assente]}
    title: {en: Depth of bedrock, it: Profondità del substrato}
    question:
      en: "How far below the reference depth is bedrock? Answer \"not reached\" if it is not within 30 m."
      it: "A quale profondità dal piano di riferimento si trova il substrato? Rispondere \"non raggiunto\" se non è entro 30 m."

  topography.shape:
    type: choice
    title: {en: Shape of the ground, it: Configurazione topografica}
    question: {en: "Is the site flat, on a slope, on a narrow ridge, or on complex relief?", it: "Il sito è pianeggiante, su un pendio, su un rilievo a cresta stretta o su una morfologia complessa?"}
    choices:
      flat: {en: Flat, it: Pianeggiante, also: [piano, pianura]}
      slope: {en: Slope, it: Pendio, also: [versante]}
      ridge: {en: Narrow ridge, it: Rilievo a cresta stretta, also: [cresta, rilievo, dorsale]}
      complex: {en: Complex, it: Complessa, also: [complesso]}
  topography.inclination_deg:
    type: number
    symbol: i
    unit: °
    min: 0
    max: 90
    title: {en: Mean inclination, it: Inclinazione media}
    question: {en: "What is the mean inclination of the slope or ridge, in degrees?", it: "Qual è l'inclinazione media del pendio o del rilievo, in gradi?"}
  topography.height_m:
    type: number
    unit: m
    min: 0
    max: 5000
    title: {en: Height of the relief, it: Altezza del rilievo}
    question: {en: "How high is the slope or ridge, from base to top?", it: "Quanto è alto il pendio o il rilievo, dalla base alla sommità?"}
  topography.relative_height:
    type: number
    symbol: h/H
    min: 0
    max: 1
    fraction_as: "%"
    default: 1
    assumed: {en: The work is taken to stand at the top of the slope or ridge., it: Si assume l'opera alla sommità del pendio o del rilievo.}
    title: {en: Relative height of the site, it: Quota relativa del sito}
    question: {en: "Where does the work stand, from 0 (base) to 1 (top)?", it: "Dove si trova l'opera, da 0 (base) a 1 (sommità)?"}

  site_response:
    type: map
    keys: [SLO, SLD, SLV, SLC]
    title: {en: Spectra from site response analysis, it: Spettri da analisi di risposta sismica locale}
    question: {en: "What elastic spectra does the site response analysis give?", it: "Quali spettri elastici risultano dall'analisi di risposta sismica locale?"}
  site_response.*:
    type: curve
    min_items: 2
    max_items: 20000
    from_file: true
    title: {en: Spectrum from site response analysis, it: Spettro da analisi di risposta sismica locale}
    question:
      en: "What horizontal elastic spectrum does the site response analysis give (pairs of period in s and acceleration in g)?"
      it: "Quale spettro elastico orizzontale risulta dall'analisi di risposta sismica locale (coppie di periodo in s e accelerazione in g)?"
